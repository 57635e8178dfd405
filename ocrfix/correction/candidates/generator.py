"""The second stage: the lexicon's, the document's and the engine's readings join the network's."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache

import regex

from ocrfix.correction.candidates.parting import LOST_SPACE, parted
from ocrfix.correction.candidates.search import Found, search
from ocrfix.correction.candidates.shortlist import shortlist
from ocrfix.correction.context import Context
from ocrfix.correction.detector.lattice import Lattice, Span, has_rare_word
from ocrfix.correction.detector.suspects import Surprisals
from ocrfix.model.resources import LanguageResources
from ocrfix.model.trie import Trie, build_trie
from ocrfix.text.alternatives import Alternative

GOOD_AS_IT_IS, GOOD_READING = math.log(0.7), math.log(0.95)  # the network's; a search adds nothing there
FITS = 0.0  # nats of surprisal
OWN_WORDS_WEIGHT = 30_000  # a word of the document is as likely as if the document had so many
OWN_WORD_LEAD = 4.0  # nats; the language model knows nothing of the document
PLAIN_MISREADING = 2.0  # the cost of one that is a habit of the text, or that the engine considered
_PART = regex.compile(r"[^-—–/]{4,}")  # of a token that holds several words
Offer = tuple[str, float]  # a reading, and the cost of misreading it as the OCR


class CandidateGenerator:
    def __init__(self, resources: LanguageResources, *, channel_search: bool = True) -> None:
        self._searches = channel_search
        self._lexicon, self._table = resources.lexicon, resources.channel.table
        self._model = resources.general_model or resources.local_model
        self._trie = resources.trie
        self._from_lexicon = lru_cache(maxsize=1 << 15)(self._search_lexicon)
        self._from_lexicon("a")  # so that forked processes inherit the compiled search

    def own_words(self, vocabulary: Mapping[str, int]) -> Trie | None:
        """The words that a document repeats and the lexicon hardly knows: mostly its names."""
        counts = self._lexicon.counts
        own = {w: n for w, n in vocabulary.items() if n > 1 and len(w) > 3 and counts.get(w, 0) < 5 * n}
        return build_trie(own, OWN_WORDS_WEIGHT) if own else None

    def surprisals(self, lattice: Lattice) -> Surprisals:
        return self._model.surprisals(lattice.best_tokens)

    def add_candidates(
        self, lattice: Lattice, spans: list[Span], context: Context, own: Trie | None
    ) -> list[Span]:
        """Returns the spans that are still in doubt."""
        alternatives, misreadings = defaultdict(list), []
        for alternative in context.engine.alternatives if context.engine else ():
            alternatives[alternative.start].append(alternative)
        for span in spans:
            offers = self._plain_offers(lattice, span, alternatives)
            offers += self._searched(span, own) if self._searches and self._needs_search(span) else ()
            if context.as_transcribed:
                offers += [(lattice.as_transcribed(span, reading), cost) for reading, cost in offers]
            costs: dict[str, float] = {}
            for reading, cost in offers:
                if reading:
                    span.readings.setdefault(reading)
                    costs[reading] = min(cost, costs.get(reading, math.inf))
            misreadings.append(costs)
        return shortlist(lattice, spans, misreadings, self._model) if spans else []

    def _plain_offers(
        self, lattice: Lattice, span: Span, alternatives: Mapping[int, list[Alternative]]
    ) -> list[Offer]:
        counts = self._lexicon.counts
        if span.first < span.last:
            readings = [span.text.replace(" ", "")]
        else:
            readings = lattice.habitual_readings(span.start, span.end, counts)
        if alternatives:
            readings += [
                text for text in _engine_readings(span, alternatives) if not has_rare_word(text, counts)
            ]
        return [(reading, PLAIN_MISREADING) for reading in readings]

    def _searched(self, span: Span, own: Trie | None) -> list[Offer]:
        token, counts = span.text, self._lexicon.counts
        found = self._from_lexicon(token)
        offers = [(text, misreading) for text, _, misreading in found]
        if own and len(token) > 3 and has_rare_word(token, counts, 20):
            least = found[0].cost + 4 if found else math.inf
            names = search(token, own, self._table, below=least)[:2]
            offers += [(name.text, name.misreading - OWN_WORD_LEAD) for name in names if name.cost < least]
        # A name beside it, which no lexicon has, must not keep a word from being mended.
        for part in _PART.finditer(token) if span.first == span.last else ():
            if len(part[0]) < len(token) - 2 and has_rare_word(part[0], counts):
                before, after = token[: part.start()], token[part.end() :]
                offers += [(before + text + after, cost) for text, _, cost in self._from_lexicon(part[0])[:2]]
        # The network mends what no lexicon can, such as punctuation, so search on from its reading too.
        for reading, score in list(span.readings.items())[1:2]:
            if (score or -9) > -1.5 and " " not in reading and has_rare_word(reading, counts):
                offers += [
                    (text, cost + PLAIN_MISREADING) for text, _, cost in self._from_lexicon(reading)[:2]
                ]
        return offers

    def _search_lexicon(self, token: str) -> list[Found]:
        found = search(token, self._trie, self._table, compounds=self._lexicon.has_compounds)
        found += [Found(word, math.inf, PLAIN_MISREADING) for word in self._with_ligature(token)]
        if spaces := (words := parted(token, self._lexicon)).count(" ") - token.count(" "):
            found.append(Found(words, math.inf, LOST_SPACE * spaces))
        return found

    def _with_ligature(self, token: str) -> list[str]:
        """A lost ffi is more than one step of the search can put back."""
        word, is_word = token.rstrip(".,;:!?").lower(), self._lexicon.is_word
        places = [at + 1 for at, letter in enumerate(word) if letter in "aeiou"] if word.isalpha() else []
        return [
            token[:at] + letters + token[at:]
            for at in places
            for letters in ("ffi", "ffl")
            if is_word(word[:at] + letters + word[at:])
        ]

    def _needs_search(self, span: Span) -> bool:
        for reading, score in list(span.readings.items())[:2] if span.surprisal <= FITS else ():
            is_good = (score or -9) > (GOOD_AS_IT_IS if reading == span.text else GOOD_READING)
            if is_good and not has_rare_word(reading, self._lexicon.counts):
                return False
        return any(map(str.isalpha, span.text))


def _engine_readings(span: Span, alternatives: Mapping[int, list[Alternative]]) -> Iterator[str]:
    for at in range(span.start, span.end):
        for other in alternatives.get(at, [])[:3]:
            if other.end <= span.end and other.text.strip() == other.text:
                yield span.text[: at - span.start] + other.text + span.text[other.end - span.start :]

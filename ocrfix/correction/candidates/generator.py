"""The second stage: the lexicon's, the document's and the engine's readings join the network's."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache

from ocrfix.correction.candidates.search import search
from ocrfix.correction.candidates.trie import Trie, build_trie
from ocrfix.correction.context import Context
from ocrfix.correction.detector.detector import Detector
from ocrfix.correction.detector.lattice import Lattice, Span, has_rare_word
from ocrfix.correction.resources import LanguageResources
from ocrfix.text.alternatives import Alternative

GOOD_AS_IT_IS, GOOD_READING = math.log(0.7), math.log(0.95)  # the network's; a search adds nothing there
OWN_WORDS_WEIGHT = 30_000  # a word of the document is as likely as if the document had so many


class CandidateGenerator:
    def __init__(self, detector: Detector, resources: LanguageResources) -> None:
        self._detector, self._lexicon = detector, resources.lexicon
        self._trie = build_trie(resources.searched_words, resources.lexicon.total)
        self._table = resources.channel.table
        self._from_lexicon = lru_cache(maxsize=1 << 15)(self._search_lexicon)
        self._from_lexicon("a")  # so that forked processes inherit the compiled search

    def own_words(self, vocabulary: Mapping[str, int]) -> Trie | None:
        """The words that a document repeats and the lexicon hardly knows: mostly its names."""
        counts = self._lexicon.counts
        own = {w: n for w, n in vocabulary.items() if n > 1 and len(w) > 3 and counts.get(w, 0) < 5 * n}
        return build_trie(own, OWN_WORDS_WEIGHT) if own else None

    def add_candidates(self, lattice: Lattice, spans: list[Span], context: Context, own: Trie | None) -> None:
        alternatives = defaultdict(list)
        for alternative in context.engine.alternatives if context.engine else ():
            alternatives[alternative.start].append(alternative)
        for span in spans:
            for reading in self._readings(lattice, span, own):
                if context.literal:
                    self._detector.offer(span, lattice.as_transcribed(span, reading), context)
                self._detector.offer(span, reading, context)
            for reading in _engine_readings(span, alternatives) if alternatives else ():
                if not has_rare_word(reading, self._lexicon.counts):
                    self._detector.offer(span, reading, context)

    def _readings(self, lattice: Lattice, span: Span, own: Trie | None) -> list[str]:
        if span.first < span.last:
            readings = [span.text.replace(" ", "")]
        else:
            readings = lattice.habitual_readings(span.start, span.end, self._lexicon.counts)
        if self._needs_search(span):
            readings += self._with_ligature(span.text)
            found = self._from_lexicon(span.text)
            if own and len(span.text) > 3 and has_rare_word(span.text, self._lexicon.counts, 20):
                least = found[0][1] + 4 if found else math.inf
                found = [
                    *found,
                    *(pair for pair in search(span.text, own, self._table)[:2] if pair[1] < least),
                ]
            readings += [reading for reading, _ in found]
            # The network mends what no lexicon can, such as punctuation, so search on from its reading too.
            for reading, score in list(span.readings.items())[1:2]:
                if (
                    (score or -9) > -1.5
                    and " " not in reading
                    and has_rare_word(reading, self._lexicon.counts)
                ):
                    readings += [better for better, _ in self._from_lexicon(reading)[:2]]
        return readings

    def _with_ligature(self, token: str) -> list[str]:
        """A lost ffi is more than one step of the search can put back."""
        places = (at + 1 for at, letter in enumerate(token) if letter in "aeiouAEIOU")
        restored = (token[:at] + letters + token[at:] for at in places for letters in ("ffi", "ffl"))
        return [word for word in restored if not has_rare_word(word, self._lexicon.counts)]

    def _search_lexicon(self, token: str) -> list[tuple[str, float]]:
        return search(token, self._trie, self._table, compounds=self._lexicon.has_compounds)

    def _needs_search(self, span: Span) -> bool:
        for reading, score in list(span.readings.items())[:2]:
            is_good = (score or -9) > (GOOD_AS_IT_IS if reading == span.text else GOOD_READING)
            if is_good and not has_rare_word(reading, self._lexicon.counts):
                return False
        return any(map(str.isalpha, span.text))


def _engine_readings(span: Span, alternatives: Mapping[int, list[Alternative]]) -> Iterator[str]:
    for at in range(span.start, span.end):
        for other in alternatives.get(at, [])[:3]:
            if other.end <= span.end and other.text.strip() == other.text:
                yield span.text[: at - span.start] + other.text + span.text[other.end - span.start :]

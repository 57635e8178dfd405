"""Readings that the lexicon suggests: similar words, splits and joins."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache

import regex

from ocrfix.correction.candidates.lexicon import Lexicon
from ocrfix.correction.candidates.neighbours import Substitutions, TrigramIndex, recase
from ocrfix.text.confusions import Confusions
from ocrfix.text.edits import edit_runs, find_edits
from ocrfix.text.tokens import word_key

COMMON_CONFUSIONS = 250
NEIGHBOURS = 10  # from the index, before the confusions have their say
KEPT = 6
REACH = 9.0  # nats behind the best suggestion, or behind the word itself
_PARTS = regex.compile(r"(['’—-]+)")
_CORE = regex.compile(r"^([^\p{L}\d]*)(.*?)([^\p{L}\p{M}\d]*)$", regex.DOTALL)
_MARKS = regex.compile(r"""^(["'‘“„«(]*)(.*?)([.,;:!?"'’”»)]*)$""", regex.DOTALL)


class SimilarWords:
    def __init__(self, lexicon: Lexicon, confusions: Confusions) -> None:
        self._lexicon = lexicon
        pairs = (
            pair for pair, _ in confusions.counts.most_common() if pair[1].isalpha() and " " not in pair[0]
        )
        common = dict.fromkeys((word_key(read), word_key(meant)) for read, meant in pairs)
        self._substitutions = Substitutions(
            [pair for pair in common if pair[0] != pair[1]][:COMMON_CONFUSIONS]
        )
        self.run_cost = lru_cache(maxsize=1 << 16)(confusions.cost)
        self._similar = lru_cache(maxsize=1 << 15)(self._similar_once)

    def cost(self, ocr: str, reading: str) -> float:
        return sum(self.run_cost(read, meant) for _, read, meant in edit_runs(ocr, find_edits(ocr, reading)))

    def suggest(self, token: str, own_words: TrigramIndex | None, vocabulary: Mapping[str, int]) -> list[str]:
        """The token with one of its words replaced or split. `own_words` are the document's unknown ones."""
        scored: dict[str, float] = {}
        for before, word, after in dict.fromkeys(self._words_in(token)):
            found = self._similar(word)
            if own_words and len(word) > 3:
                found += self._from_document(word, own_words, vocabulary)
            for reading, score in found:
                scored.setdefault(before + reading + after, score)
        ranked = sorted(scored, key=scored.__getitem__, reverse=True)[: KEPT + 2]
        return [reading for reading in ranked if scored[reading] > scored[ranked[0]] - REACH]

    def _words_in(self, token: str) -> Iterator[tuple[str, str, str]]:
        """Ways to see a word in a token: what looks like punctuation may be a misread letter."""
        core, marked = (pattern.findall(token)[0] for pattern in (_CORE, _MARKS))
        for before, word, after in (core, marked):
            if word:
                yield before, word, after
        before, word, after = core
        parts = _PARTS.split(word)
        if len(parts) > 1:
            words = range(0, len(parts), 2)
            at = min(
                words, key=lambda at: (self._lexicon.counts.get(word_key(parts[at]), 0), -len(parts[at]))
            )
            if parts[at]:
                yield before + "".join(parts[:at]), parts[at], "".join(parts[at + 1 :]) + after
        elif word and not self._lexicon.is_word(word_key(word)):
            if after[:1] in (".", ",", ";", ":", "!", "'"):
                yield before, word + after[0], after[1:]
            if before:
                yield "", before + word, after

    def _similar_once(self, word: str) -> tuple[tuple[str, float], ...]:
        key, counts = word_key(word), self._lexicon.counts
        if not key or len(key) > 40 or (key.isdigit() and len(key) > 2):
            return ()
        most_edits = 1 if len(key) < 3 else 2 if len(key) < 6 else 3 if len(key) < 10 else 4
        words = [found for found, _ in self._lexicon.index.similar(key, most_edits, NEIGHBOURS)]
        words += [variant for variant in self._substitutions.variants(key) if variant in counts]
        scores = {
            reading: math.log(counts[found]) - self.cost(word, reading)
            for found in dict.fromkeys(words)
            for reading in _cased(found, word)
            if reading != word
        }
        best = sorted(scores.items(), key=lambda item: -item[1])[:KEPT]
        best += sorted(self._splits(word), key=lambda item: -item[1])[:2]
        least = math.log(counts[key]) - REACH if key in counts else -math.inf
        return tuple((reading, score) for reading, score in best if score > least)

    def _splits(self, word: str) -> Iterator[tuple[str, float]]:
        """Two words run together, or parted by a speck."""
        counts = self._lexicon.counts
        for at in range(1, len(word)):
            if left := counts.get(word_key(word[:at])):
                for skipped in (0, 1):
                    if right := counts.get(word_key(word[at + skipped :])):
                        reading = f"{word[:at]} {word[at + skipped :]}"
                        yield reading, math.log(left * right / self._lexicon.total) - self.cost(word, reading)

    def _from_document(
        self, word: str, own_words: TrigramIndex, vocabulary: Mapping[str, int]
    ) -> tuple[tuple[str, float], ...]:
        key = word_key(word)
        if self._lexicon.counts.get(key, 0) > 20:
            return ()
        similar = [
            found for found, _ in own_words.similar(key, 2, 3) if vocabulary[found] > vocabulary.get(key, 0)
        ]
        # A word of this very document is as likely here as a common one of the language.
        return tuple(
            (reading, math.log(300 * vocabulary[found]) - self.cost(word, reading))
            for found in similar
            for reading in _cased(found, word)
        )


def _cased(found: str, word: str) -> list[str]:
    """Where the first letter was misread, its case says nothing."""
    reading = recase(found, word)
    if word_key(word[0]) == found[0] or (reading.isupper() and len(reading) > 1):
        return [reading]
    return [found, found[0].upper() + found[1:]]

"""Words and how often they occur."""

from collections import Counter
from collections.abc import Mapping
from functools import cached_property, lru_cache
from itertools import compress, islice

import numpy as np

from ocrfix.text.alignment import code_points
from ocrfix.text.tokens import count_words, unbreak

MIN_COUNT = 2  # a word seen once may be a slip of the transcriber
LONG_WORD, COMPOUNDING_SHARE = 14, 0.12  # a language that writes compounds as one word has many long ones
SHORTEST_PART = 4
LEAST_WORDS = 1_000_000  # in a smaller lexicon, every word would seem common


class Lexicon:
    def __init__(self, counts: Mapping[str, int] | None = None) -> None:
        self.counts = counts if type(counts) is dict else dict(counts or {})
        self.count_as_compound = lru_cache(maxsize=1 << 15)(self._count_as_compound)
        self.is_well_formed = lru_cache(maxsize=1 << 15)(self._is_well_formed)

    @staticmethod
    def count(text: str) -> Counter[str]:
        return count_words(unbreak(text))

    @property
    def share_base(self) -> int:
        """What a word's count is divided by, to give its share of running text."""
        return max(LEAST_WORDS, self.total)

    def is_word(self, key: str) -> bool:
        return self.counts.get(key, 0) >= MIN_COUNT

    def _count_as_compound(self, key: str) -> int:
        """The count of the rarer part, in the best way to make the word of known ones; or 0."""
        best = 0
        for at in range(3, min(len(key), 40) - SHORTEST_PART + 1):
            if (first := self.counts.get(key[:at], 0)) > best and (at >= SHORTEST_PART or first > 50):
                for rest in {key[at:], key[at:].removeprefix("s")}:
                    if len(rest) >= SHORTEST_PART:
                        best = max(
                            best, min(first, self.counts.get(rest) or self.count_as_compound(rest) // 4)
                        )
        return best

    @cached_property
    def _sample(self) -> list[str]:
        return list(islice(self.counts, 0, None, 1 + len(self.counts) // 5000))

    @cached_property
    def has_compounds(self) -> bool:
        return sum(len(word) >= LONG_WORD for word in self._sample) > COMPOUNDING_SHARE * len(self._sample)

    @cached_property
    def letters(self) -> list[str]:
        """All but the very rare ones."""
        return sorted(set("".join(self._sample)))

    @cached_property
    def _common(self) -> list[str]:
        """The words that stand more than once in a million."""
        counts = np.fromiter(self.counts.values(), np.int64, len(self.counts))
        return list(compress(self.counts, (counts > self.total // 1_000_000).tolist()))

    @cached_property
    def commonest(self) -> dict[str, int]:
        """Some thousand words, which make up most of any text."""
        least = self.total // 30_000
        return {word: count for word in self._common if (count := self.counts[word]) > least}

    def _is_well_formed(self, key: str) -> bool:
        """Whether every three letters in a row, its ends included, stand so in some common word."""
        padded = f" {key} "
        return all(padded[at : at + 3] in self._trigrams for at in range(len(key)))

    @cached_property
    def _trigrams(self) -> set[str]:
        words = f" {' '.join(self._common)} "
        points = code_points(words).astype(np.int64)
        _, firsts = np.unique(points[:-2] << 42 | points[1:-1] << 21 | points[2:], return_index=True)
        return {words[at : at + 3] for at in firsts.tolist()}

    @cached_property
    def total(self) -> int:
        return max(1, sum(self.counts.values()))

"""Words and how often they occur."""

from collections import Counter
from collections.abc import Mapping
from functools import cached_property

from ocrfix.correction.candidates.neighbours import TrigramIndex
from ocrfix.text.tokens import count_words, unbreak

MIN_COUNT = 2  # a word seen once may be a slip of the transcriber


class Lexicon:
    def __init__(self, counts: Mapping[str, int] | None = None) -> None:
        self.counts = dict(counts or {})

    @staticmethod
    def count(text: str) -> Counter[str]:
        return count_words(unbreak(text))

    def is_word(self, key: str) -> bool:
        return self.counts.get(key, 0) >= MIN_COUNT

    @cached_property
    def index(self) -> TrigramIndex:
        return TrigramIndex(self.counts)

    @cached_property
    def total(self) -> int:
        return max(1, sum(self.counts.values()))

"""Stretches in another language or script than the model's."""

from bisect import bisect_right
from functools import lru_cache
from importlib.resources import files
from itertools import compress

import numpy as np

from ocrfix.correction.spans import ErrorSpan
from ocrfix.model.lexicon import Lexicon
from ocrfix.text.languages import neighbours
from ocrfix.text.tokens import WORD, word_key

SWITCH_COST = 5.0  # in points of evidence; a stray word or two never makes a foreign stretch
COMMON_WORDS = 600


class ForeignFinder:
    """Unknown words alone prove little, as bad OCR is full of them. Another language's small words do."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        counts = np.fromiter(lexicon.counts.values(), np.int64, len(lexicon.counts))
        common = min(COMMON_WORDS, len(counts) // 5)
        self._common_count = int(np.partition(counts, -common)[-common]) if common else 1
        self._letters = set("".join(compress(lexicon.counts, (counts >= self._common_count).tolist())))
        listing = (files("ocrfix") / "rules" / "function-words.txt").read_text(encoding="utf-8")
        self._function_words = {
            w for line in listing.split("\n") if not line.startswith("#") for w in line.split()
        }
        # A neighbour's shortest words are too often this language's, misread.
        self._neighbours_words = {w for other in neighbours().values() for w in other.words if len(w) > 3}
        self._evidence = lru_cache(maxsize=1 << 16)(self._evidence_once)

    def _evidence_once(self, word: str) -> float:
        """Positive for the model's language, negative for any other."""
        key = word_key(word)
        count = self._lexicon.counts.get(key, 0)
        if self._letters.isdisjoint(key) and max(key, default="") > "\u036f":  # beyond Latin
            return -3.0
        if len(key) < 2:
            return 0.0
        if count >= self._common_count:
            return 1.0 if len(key) > 2 else 0.4
        if key in self._function_words:
            return -2.0
        if count * 200 >= self._common_count:
            return 0.7 if len(key) > 3 else 0.0
        if not count and key in self._neighbours_words:
            return -2.0
        return -0.45 if word.islower() else -0.15

    def find(self, text: str) -> list[tuple[int, int]]:
        """The best cut of the text into native and foreign stretches (Viterbi); returns the foreign ones."""
        native, foreign = 0.0, -SWITCH_COST / 2
        # Each path is a linked list of the offsets where it switches.
        native_path: Switches = None
        foreign_path: Switches = (0, None)
        for match in WORD.finditer(text):
            if foreign - SWITCH_COST > native:
                native, native_path = foreign - SWITCH_COST, (match.start(), foreign_path)
            elif native - SWITCH_COST > foreign:
                foreign, foreign_path = native - SWITCH_COST, (match.start(), native_path)
            native += self._evidence(match[0])
        path = (len(text), foreign_path) if foreign > native else native_path
        offsets = []
        while path:
            offsets.append(path[0])
            path = path[1]
        return list(zip(offsets[::-2], offsets[-2::-2], strict=True))


Switches = tuple[int, "Switches"] | None


def outside(foreign: list[tuple[int, int]], spans: list[ErrorSpan]) -> list[ErrorSpan]:
    """The spans that neither begin nor end in a foreign stretch."""
    bounds = [offset for stretch in foreign for offset in stretch]
    return [
        s for s in spans if not (bisect_right(bounds, s.start) % 2 or bisect_right(bounds, s.end - 1) % 2)
    ]


def foreign_warning(text: str, foreign: list[tuple[int, int]]) -> str:
    size = sum(end - start for start, end in foreign)
    start, end = max(foreign, key=lambda stretch: stretch[1] - stretch[0])
    example = text[start : min(end, start + 50)].strip()
    return (
        f"{size:,} characters seem to be in another language or script than the model's and were "
        f"left alone, such as {example!r}"
    )

"""A document's text as a reviewer meets it: pages of a handy length, tokens, and doubts within a line."""

import re
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import regex

from ocrfix.correction.corrector import Corrector
from ocrfix.correction.suggestions import Suggestion
from ocrfix.errors import OcrfixWarning
from ocrfix.formats.document import Sheet

LONGEST_PAGE = 6_000  # characters
TOKEN = re.compile(r"\S+")
LINE_END = re.compile(r"\s*[\r\n\f\v\x1c-\x1e\x85\u2028\u2029]\s*")
_EDGES = regex.compile(r"(?s)([^\p{L}\p{N}]*)(.*?)([^\p{L}\p{N}\p{M}]*)")


def cut_pages(text: str, sheets: Sequence[Sheet]) -> Iterator[tuple[int, int, int]]:
    """The sheet, start and end of each page that has text."""
    for sheet, (start, end) in enumerate(pairwise([*(sheet.start for sheet in sheets), len(text)])):
        while text[start:end].strip():
            parts = -(-(end - start) // LONGEST_PAGE)
            wanted = start + (end - start) // parts
            gap = LINE_END.search(text, wanted, min(end, wanted + 500)) or re.compile(r"\s").search(
                text, wanted, end
            )
            stop = gap.end() if gap else end
            if text[start:stop].strip():
                yield sheet, start, stop
            start = stop


def edges(token: str) -> tuple[str, str, str]:
    """The punctuation before a word, the word, and the punctuation after it."""
    found = _EDGES.fullmatch(token)
    assert found
    return found[1], found[2], found[3]


@dataclass(frozen=True)
class ShownSuggestion:
    start: int
    end: int
    probability: float
    candidates: list[str]
    accepted: bool

    def series(self, text: str) -> tuple[str, str | None]:
        """What was read and what the model takes it for, so that tbe, and tbe. are of one series."""
        token = text[self.start : self.end]
        if not self.accepted:
            return token, None
        (before, read, after), (new_before, meant, new_after) = edges(token), edges(self.candidates[0])
        return (
            (read, meant)
            if (before, after) == (new_before, new_after) and read
            else (token, self.candidates[0])
        )


def find_doubts(
    text: str, corrector: Corrector, confidences: Sequence[float] | None
) -> Iterator[ShownSuggestion]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", OcrfixWarning)  # foreign text shows as having no doubts
        suggestions = corrector.suggest(text, ocr_confidences=confidences)
    done = 0
    for doubt in (doubt for found in suggestions for doubt in _by_line(found, text)):
        if doubt.start >= done:
            yield doubt
            done = doubt.end


def _by_line(found: Suggestion, text: str) -> Iterator[ShownSuggestion]:
    """A decision never spans lines, so the halves of a hyphenated word are doubted apart."""
    start, end = found.start, found.end
    while start and not text[start - 1].isspace():
        start -= 1
    while end < len(text) and not text[end].isspace():
        end += 1
    parts = LINE_END.split(text[start:end])
    readings = [
        LINE_END.split(text[start : found.start] + c.text + text[found.end : end]) for c in found.candidates
    ]
    readings = [reading for reading in readings if len(reading) == len(parts)]
    for at, part in enumerate(parts):
        start = text.index(part, start)
        others = [
            other for other in dict.fromkeys(" ".join(r[at].split()) for r in readings) if other != part
        ]
        changes = bool(readings) and " ".join(readings[0][at].split()) != part
        if part and part == part.strip() and (changes or not readings):
            yield ShownSuggestion(
                start, start + len(part), found.error_probability, others, found.accepted and changes
            )
        start += len(part)

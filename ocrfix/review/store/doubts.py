"""What a model makes of a page: its doubts, each within a line, and what it could not read."""

import threading
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, chain, pairwise
from operator import itemgetter
from pathlib import Path

import regex

from ocrfix.correction.corrector import DEFAULT_CAUTION, WORTH_MENTIONING
from ocrfix.correction.documents import find_changes
from ocrfix.correction.findings import Findings
from ocrfix.correction.passage import Passage
from ocrfix.correction.router import Router
from ocrfix.correction.suggestions import Suggestion
from ocrfix.formats.document import Document
from ocrfix.model.source import ModelSource
from ocrfix.model.word_list import WordList
from ocrfix.recognition.scan import Scan
from ocrfix.review.pages import LINE_END
from ocrfix.text.aligned_reading import AlignedReading
from ocrfix.text.chunks import chunks

Portion = tuple[tuple[int, int], ...]
_EDGES = regex.compile(r"(?s)([^\p{L}\p{N}]*)(.*?)([^\p{L}\p{N}\p{M}]*)")


def edges(token: str) -> tuple[str, str, str]:
    """The punctuation before a word, the word, and the punctuation after it."""
    found = _EDGES.fullmatch(token)
    assert found
    return found[1], found[2], found[3]


@dataclass(frozen=True)
class FlaggedSpan:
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


@dataclass(frozen=True)
class PageCheck:
    doubts: list[FlaggedSpan]
    unchecked: list[tuple[int, int]]  # stretches in which the lack of doubts means nothing
    warning: str
    unusable_scans: list[str]  # why; the text was checked all the same


class Checker:
    """Reads a page amid as much of its document as `correct` does, so that both come to the same changes."""

    def __init__(self, folder: Path | None, words: tuple[WordList, ...] = ()) -> None:
        self._router, self._lock = (
            Router(ModelSource.find(folder) if folder else None, cores=1, words=words),
            threading.Lock(),
        )
        # A document's pages come one by one, and share what was found in it.
        self._whole, self._bounds = lru_cache(maxsize=2)(Passage.of), lru_cache(maxsize=2)(_bounds)
        self._findings = lru_cache(maxsize=4)(self._examine)

    def check(
        self,
        document: Document,
        start: int,
        end: int,
        second: AlignedReading | None = None,
        scan: Scan | None = None,
    ) -> PageCheck:
        """Of the page `document.text[start:end]`. All offsets are into the document's text."""
        with self._lock:
            found = [
                self._findings(document, second, scan, some) for some in self._portions(document, start, end)
            ]
        near = (s for part in found for s in part.suggestions if s.start <= end and s.end >= start)
        doubts: list[FlaggedSpan] = []
        for doubt in (doubt for suggestion in near for doubt in _by_line(suggestion, document.text)):
            if (doubts[-1].end if doubts else start) <= doubt.start and doubt.end <= end:
                doubts.append(doubt)
        unread = [
            (max(a, start), min(b, end)) for part in found for a, b in part.unread if a < end and b > start
        ]
        warnings = [each for part in found for each in part.warnings if each not in document.warnings]
        scanned = {number: fate for part in found for number, fate in part.scanned.items()}
        unusable = scan.part(start, end).outcome(scanned)[1] if scan else []
        return PageCheck(doubts, unread, "; ".join(warnings if unread else ()), unusable)

    def _portions(self, document: Document, start: int, end: int) -> list[Portion]:
        """A table's rows are read together, as they tell each other's language."""
        bounds, is_table = self._bounds(document)
        first, last = (
            bisect_right(bounds, start, key=itemgetter(1)),
            bisect_left(bounds, end, key=itemgetter(0)),
        )
        near = tuple(bounds[first:last])
        return [near] if is_table and near else [(each,) for each in near]

    def _examine(
        self, document: Document, second: AlignedReading | None, scan: Scan | None, portion: Portion
    ) -> Findings:
        whole = self._whole(document, second, scan)
        return find_changes(self._router, document, whole, DEFAULT_CAUTION, portion, WORTH_MENTIONING)


def _bounds(document: Document) -> tuple[list[tuple[int, int]], bool]:
    """The stretches that are corrected apart from each other, and whether they are a table's rows."""
    bounds, portions = list[tuple[int, int]](), document.portions()
    for start, end in chain.from_iterable(portions):
        bounds += pairwise(accumulate(map(len, chunks([document.text[start:end]])), initial=start))
    return bounds, any(len(portion) > 1 for portion in portions)


def _by_line(found: Suggestion, text: str) -> Iterator[FlaggedSpan]:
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
            yield FlaggedSpan(
                start, start + len(part), found.error_probability, others, found.accepted and changes
            )
        start += len(part)

"""Where a stretch of a document's text stands: its page, its line and its boxes."""

import re
from bisect import bisect_left, bisect_right

from ocrfix.formats.boxes import Box, unite
from ocrfix.formats.document import Document

LINE_BREAK = re.compile(r"\r\n|[\r\n\f]")


class Places:
    def __init__(self, document: Document) -> None:
        self.sheets, self._stretches = document.sheets(), document.stretches()
        self.has_boxes = bool(self._stretches)
        self._sheet_starts = [sheet.start for sheet in self.sheets]
        self._line_starts = [0, *(found.end() for found in LINE_BREAK.finditer(document.text))]
        self._starts = [stretch.start for stretch in self._stretches]
        self._ends = [stretch.end for stretch in self._stretches]

    def page_and_line(self, offset: int) -> tuple[int, int]:
        """Both count from 1, the line within its page."""
        page = bisect_right(self._sheet_starts, offset)
        above = bisect_left(self._line_starts, self._sheet_starts[page - 1])
        return page, bisect_right(self._line_starts, offset) - above

    def boxes(self, start: int, end: int) -> list[Box]:
        """One for each line that it touches."""
        by_line: dict[int, list[Box]] = {}
        for stretch in self._stretches[bisect_right(self._ends, start) : bisect_left(self._starts, end)]:
            by_line.setdefault(bisect_right(self._line_starts, stretch.start), []).append(stretch.box)
        return [box for boxes in by_line.values() if (box := unite(boxes))]

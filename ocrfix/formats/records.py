"""One column of CSV or TSV, or one field of JSON Lines. Only the cells that change are written anew."""

import json
import re
import unicodedata
from abc import abstractmethod
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from ocrfix.errors import OcrfixError
from ocrfix.formats.document import Document, split_like
from ocrfix.formats.spreadsheet import FORMULA_STARTS

HEADER_WITHIN = 30  # rows; a title and notes may stand above the header


class Cell(NamedTuple):
    start: int
    end: int
    value: str


class _Records(Document):
    def __init__(self, content: str, cells: list[Cell]) -> None:
        self._content, self._cells = content, cells
        self.text = "\n\n".join(cell.value for cell in cells)

    def passages(self) -> list[tuple[int, int]]:
        starts = accumulate((len(cell.value) + 2 for cell in self._cells), initial=0)
        return [(start, start + len(cell.value)) for start, cell in zip(starts, self._cells, strict=False)]

    @abstractmethod
    def _spell(self, cell: Cell, value: str) -> str: ...

    def rewrite(self, corrected: str) -> str:
        parts, done = [], 0
        for cell, value in zip(
            self._cells, split_like(corrected, [c.value for c in self._cells], "\n\n"), strict=True
        ):
            if value != cell.value:
                parts += [self._content[done : cell.start], self._spell(cell, value)]
                done = cell.end
        return "".join(parts) + self._content[done:]


def _rows(content: str, delimiter: str) -> Iterator[list[Cell]]:
    """The csv module does not tell where a cell stands, which is needed to leave the others untouched."""
    # In TSV a quotation mark is usually just text, so there a quoted cell may not span cells.
    inside = '[^"\t]' if delimiter == "\t" else '[^"]'
    cell = re.compile(f'(?: *"((?:{inside}++|"")*+)" *|([^{delimiter}\r\n]*))({delimiter}|\r\n?|\n|\\Z)')
    row: list[Cell] = []
    for match in cell.finditer(content):
        value = match[2] if match[1] is None else match[1].replace('""', '"')
        row.append(Cell(match.start(), match.start(3), value))
        if match[3] != delimiter:
            yield row
            row = []


def _heading(text: str) -> str:
    return unicodedata.normalize("NFC", text).strip().casefold()


class DelimitedTable(_Records):
    def __init__(self, content: str, name: str, column: str | None) -> None:
        best: tuple[int, int, str, int] | None = None
        headings: list[str] = []
        for delimiter in ",;\t|":
            for number, row in zip(range(HEADER_WITHIN), _rows(content, delimiter), strict=False):
                values = [cell.value.strip() for cell in row]
                headings = max(headings, values, key=len) if number < 4 else headings
                matches = [
                    at for at, value in enumerate(values) if column and _heading(value) == _heading(column)
                ]
                if matches and (not best or len(row) > best[0]):
                    best = len(row), number, delimiter, min(matches, key=lambda at: values[at] != column)
        if not best:
            cause = f"has no column {column!r}" if column else "is a table, so name its text with --column"
            raise OcrfixError(f"{name}: {cause}; it has {', '.join(repr(h[:30]) for h in headings[:12])}")
        width, header, self._delimiter, at = best
        cells = []
        for number, row in enumerate(_rows(content, self._delimiter)):
            if number > header and len(row) > at:
                if width == 1 and not content.startswith('"', row[0].start):  # its commas are text
                    row = [Cell(row[0].start, row[-1].end, content[row[0].start : row[-1].end])]
                elif self._delimiter != "\t" and any(_is_unclosed(content[c.start : c.end]) for c in row):
                    raise OcrfixError(f"{name}: row {number + 1} opens a quotation that never closes")
                cells.append(row[at])
        super().__init__(content, cells)

    def _spell(self, cell: Cell, value: str) -> str:
        raw = self._content[cell.start : cell.end]
        if value.lstrip().startswith(FORMULA_STARTS) and value.lstrip()[0] != cell.value.lstrip()[:1]:
            return raw  # a spreadsheet would run it
        opens_quote = value.lstrip(" ").startswith('"') and not raw.lstrip(" ").startswith('"')
        if raw != cell.value or opens_quote or value.count(self._delimiter) > raw.count(self._delimiter):
            return '"' + value.replace('"', '""') + '"'
        return value


def _is_unclosed(raw: str) -> bool:
    return raw.startswith('"') and raw.count('"') == 1


class JsonLines(_Records):
    def __init__(self, content: str, name: str, field: str | None) -> None:
        cells = []
        fields: dict[str, None] = {}
        for number, line in enumerate(re.finditer(r"^.*$", content, re.MULTILINE), 1):
            if line[0].strip():
                try:
                    members = dict(_members(line[0]))
                except (ValueError, RecursionError) as error:
                    cause = getattr(
                        error, "msg", "nested too deeply" if isinstance(error, RecursionError) else error
                    )
                    raise OcrfixError(f"{name}: line {number} is not a JSON object ({cause})") from None
                fields |= dict.fromkeys(members)
                if field and (cell := members.get(field)):
                    cells.append(Cell(line.start() + cell.start, line.start() + cell.end, cell.value))
        if field not in fields:
            cause = f"has no field {field!r}" if field else "is JSON Lines, so name its text with --column"
            raise OcrfixError(f"{name}: {cause}; it has {', '.join(map(repr, list(fields)[:12]))}")
        super().__init__(content, cells)

    def _spell(self, cell: Cell, value: str) -> str:
        return json.dumps(value, ensure_ascii="\\u" in self._content[cell.start : cell.end])


def _members(line: str) -> Iterator[tuple[str, Cell | None]]:
    """The members of a JSON object, each with where its text stands, if it is text."""
    if not isinstance(json.loads(line), dict):
        raise ValueError("it is another kind of value")
    decoder, gap = json.JSONDecoder(), re.compile(r"\s*[{:,]\s*(?!\s*})")
    at = 0
    while before_key := gap.match(line, at):
        key, at = decoder.raw_decode(line, before_key.end())
        start = (gap.match(line, at) or before_key).end()
        value, at = decoder.raw_decode(line, start)
        yield key, Cell(start, at, value) if isinstance(value, str) else None

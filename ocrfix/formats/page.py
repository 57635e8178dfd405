"""PAGE XML, 2010 to 2019. Regions, lines, words and glyphs may each hold text; the words' is preferred."""

import math
import re
from collections.abc import Iterator

from ocrfix.formats.boxes import Box, around, numbers
from ocrfix.formats.layout import LayoutDocument, Line, Unit, WordLine, share
from ocrfix.formats.markup import Element
from ocrfix.text.alternatives import Alternative

FIRST_WITH_ALTERNATIVES = 2016  # earlier schemas allow one TextEquiv


def _index(element: Element) -> float:
    return next(iter(numbers(element.get("index"))), math.inf)


class Part(Unit):
    """A region, line, word or glyph."""

    def _reading(self) -> Element | None:
        return min(self.element.children("TextEquiv"), key=_index, default=None)

    def own_text(self) -> str:
        reading = self._reading()
        unicode = reading and reading.child("Unicode")
        return unicode.text if unicode else ""

    def read(self) -> str:
        return self.own_text() or "".join(glyph.read() for glyph in self.glyphs())

    def write(self, text: str) -> None:
        if reading := self._reading():
            for holder in reading.children("Unicode", "PlainText"):
                if holder.text:
                    holder.text = text

    def confidence(self) -> float:
        reading = self._reading()
        return share(reading.get("conf") if reading else None)

    def glyphs(self) -> list["Part"]:
        return [Part(element) for element in self.element.children("Glyph")]

    def other_readings(self) -> Iterator[tuple[str, float]]:
        for reading in sorted(self.element.children("TextEquiv"), key=_index)[1:]:
            yield from ((text.text, share(reading.get("conf"))) for text in reading.children("Unicode"))

    def box(self) -> Box | None:
        coords = self.element.child("Coords")
        points = (point.get(axis) for point in coords.children("Point") for axis in "xy") if coords else ()
        return around(numbers(coords.get("points") if coords else None, *points))

    def place(self, box: Box) -> None:
        for coords in self.element.children("Coords"):
            if points := coords.children("Point"):
                for x, y in reversed(box.corners()):
                    points[0].add_after(corner := points[0].copy())
                    corner.set("x", x)
                    corner.set("y", y)
                for point in points:
                    point.remove()
            else:
                coords.set("points", " ".join(",".join(corner) for corner in box.corners()))

    def remember(self, old: str) -> None:
        readings = sorted(self.element.children("TextEquiv"), key=_index)
        if not self.own_text() or _schema_year(self.element) < FIRST_WITH_ALTERNATIVES:
            return
        self.element.children("TextEquiv")[-1].add_after(alternative := readings[0].copy())
        for unicode in alternative.children("Unicode"):
            unicode.text = old
        alternative.set("index", None)
        last = max((int(_index(reading)) for reading in readings if _index(reading) < math.inf), default=0)
        for number, reading in enumerate(
            (r for r in (*readings, alternative) if _index(r) == math.inf), last + 1
        ):
            reading.set("index", str(number))
        readings[0].set("conf", None)  # the engine's confidence was in the old reading

    def forget(self) -> None:
        main = self._reading()
        for reading in self.element.children("TextEquiv"):
            if reading is not main:
                reading.remove()

    def replace(self, text: str) -> None:
        if self.own_text() != text:
            self.remember(self.own_text())
            self.write(text)


def _schema_year(element: Element) -> int:
    while element.parent and element.tag != "PcGts":
        element = element.parent
    prefix = element.name.removesuffix(element.tag).rstrip(":")
    year = re.search(r"pagecontent/(\d{4})", element.get(f"xmlns:{prefix}" if prefix else "xmlns") or "")
    return int(year[1]) if year else 0


class _WithWords(WordLine):
    def __init__(self, line: Part, words: list[Part]) -> None:
        super().__init__(words, spelled=line.own_text())
        self._line = line

    def rewrite(self, text: str) -> None:
        super().rewrite(text)
        self._line.replace(text)


class _WithoutWords(Line):
    def __init__(self, part: Part) -> None:
        self._part, self.text = part, part.own_text()

    def anchor(self) -> Element:
        return self._part.element

    def boxes(self) -> Iterator[tuple[int, Box | None]]:
        yield len(self.text), self._part.box()

    def confidences(self) -> list[float]:
        return [self._part.confidence()] * len(self.text)

    def alternatives(self) -> Iterator[Alternative]:
        return (Alternative(0, len(self.text), *reading) for reading in self._part.other_readings())

    def rewrite(self, text: str) -> None:
        self._part.replace(text)


def _line(element: Element) -> Line:
    line, words = Part(element), [Part(word) for word in element.children("Word")]
    # Where only some words have text, the line's is the fuller.
    spelled = sum(len(word.read().strip()) for word in words)
    return (
        _WithWords(line, words)
        if spelled and 2 * spelled >= len(line.own_text().strip())
        else _WithoutWords(line)
    )


def _ordered_ids(group: Element) -> Iterator[str | None]:
    for member in sorted(group.children(), key=_index):
        yield member.get("regionRef")
        yield from _ordered_ids(member)


class Page(LayoutDocument):
    def __init__(self, root: Element) -> None:
        order = [name for group in root.descendants("ReadingOrder") for name in _ordered_ids(group) if name]
        rank = {name: at for at, name in enumerate(order)}

        def place(region: Element | None) -> int:
            """A table's cells are read where the table is; regions outside the order come last."""
            return rank.get(region.get("id") or "", place(region.parent)) if region else len(order)

        self._regions: dict[Part, list[Line]] = {}
        lines: list[Line] = []
        for element in sorted(root.descendants("TextRegion", "TableCell"), key=place):
            region = Part(element)
            self._regions[region] = [
                line for child in element.children("TextLine") if (line := _line(child)).text.strip()
            ]
            lines += self._regions[region] or [_WithoutWords(region)]
        super().__init__(root, lines)

    def pages(self) -> dict[Element, tuple[str | None, list[float]]]:
        return {
            page: (page.get("imageFilename"), numbers(page.get("imageWidth"), page.get("imageHeight")))
            for page in self.root.descendants("Page")
        }

    def finish(self, changed: dict[Line, str]) -> None:
        for region, lines in self._regions.items():
            if not changed.keys().isdisjoint(lines):
                old, texts = region.own_text(), [changed.get(line, line.text) for line in lines]
                region.replace(next((end for end in ("\r\n", "\n") if end in old), " ").join(texts))

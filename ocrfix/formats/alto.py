"""ALTO 2 to 4."""

import string
from collections.abc import Iterator
from typing import Self

from ocrfix.formats.boxes import Box, around, number, numbers
from ocrfix.formats.layout import LayoutDocument, Line, Unit, WordLine, share
from ocrfix.formats.markup import Element
from ocrfix.text.conventions import HYPHENS

_POSITION = ("HPOS", "VPOS", "WIDTH", "HEIGHT")
_PARTS = {"HypPart2": 0, "HypPart1": -1}  # where in its line each half of a hyphenated word stands


class Glyph(Unit):
    def read(self) -> str:
        return self.element.get("CONTENT") or ""

    def write(self, text: str) -> None:
        self.element.set("CONTENT", text)

    def box(self) -> Box | None:
        values = numbers(*map(self.element.get, _POSITION))
        if len(values) == 4:
            return Box(values[0], values[1], values[0] + values[2], values[1] + values[3])
        return around(numbers(*(polygon.get("POINTS") for polygon in self._polygons())))

    def place(self, box: Box) -> None:
        for name, value in zip(
            _POSITION, (box.left, box.top, box.right - box.left, box.bottom - box.top), strict=True
        ):
            if (old := numbers(self.element.get(name))) and old != [value]:
                self.element.set(name, number(value))
        for polygon in self._polygons():
            comma = "," if "," in (polygon.get("POINTS") or "") else " "
            polygon.set("POINTS", " ".join(comma.join(corner) for corner in box.corners()))

    def _polygons(self) -> list[Element]:
        return [polygon for shape in self.element.children("Shape") for polygon in shape.children("Polygon")]

    def other_readings(self) -> Iterator[tuple[str, float]]:
        for other in self.element.children("ALTERNATIVE", "Variant"):
            yield other.get("CONTENT") or other.text.strip(), share(other.get("VC"))

    def forget(self) -> None:
        for other in self.element.children("ALTERNATIVE", "Variant"):
            other.remove()


class AltoWord(Glyph):
    def write(self, text: str) -> None:
        if len(text) != len(self.read()):  # a confidence for each character no longer fits
            self.element.set("CC", None)
        super().write(text)

    def confidence(self) -> float:
        return share(self.element.get("WC"))

    def glyphs(self) -> list[Glyph]:
        return [Glyph(element) for element in self.element.children("Glyph")]

    def remember(self, old: str) -> None:
        alternative = self.element.sibling("ALTERNATIVE")
        alternative.text = old
        # The schema's order: Shape, ALTERNATIVE, Glyph.
        if before := self.element.children("Shape", "ALTERNATIVE"):
            before[-1].add_after(alternative)
        else:
            self.element.insert(0, alternative)

    def twin(self) -> Self:
        twin = super().twin()
        page = self.element
        while page.parent:
            page = page.parent
        if next(page.descendants("SP"), None):
            self.element.add_after(self.element.sibling("SP"))
        return twin

    def remove(self) -> None:
        siblings = self.element.parent.children() if self.element.parent else []
        at = siblings.index(self.element)
        spaces = [s for s in (*siblings[max(at - 1, 0) : at], *siblings[at + 1 : at + 2]) if s.tag == "SP"]
        for element in (self.element, *spaces[:1]):
            element.remove()


class TextLine(WordLine):
    def __init__(self, element: Element) -> None:
        self._element = element
        words = [word for child in element.children("String") if (word := AltoWord(child)).read().strip()]
        # Each half of a hyphenated word, as it was: SUBS_CONTENT repeats it.
        self.halves = {
            part: (words[at].read(), words[at].element.get("SUBS_CONTENT"))
            for part, at in _PARTS.items()
            if words and words[at].element.get("SUBS_TYPE") == part
        }
        is_broken = words and (element.child("HYP") or "HypPart1" in self.halves)
        super().__init__(
            words, ending="-" if is_broken and words[-1].read().strip()[-1] not in HYPHENS else ""
        )

    def half(self, part: str) -> Element:
        return self.words[_PARTS[part]].element

    def rewrite(self, text: str) -> None:
        super().rewrite(text)
        if not self.words:  # the schema allows no line without a word
            self._element.remove()
            self.halves = {}
        for part, (_, whole) in self.halves.items():  # after a split or a join, another word is the half
            for word in self.words:
                if word.element is self.half(part) or word.element.get("SUBS_TYPE") == part:
                    is_half = word.element is self.half(part)
                    word.element.set("SUBS_TYPE", part if is_half else None)
                    word.element.set("SUBS_CONTENT", whole if is_half else None)


class Alto(LayoutDocument):
    def __init__(self, root: Element) -> None:
        self._lines = [line for element in root.descendants("TextLine") if (line := TextLine(element)).words]
        super().__init__(root, self._lines, id_attribute="ID")

    def pages(self) -> dict[Element, tuple[str | None, list[float]]]:
        sources = (source.child("fileName") for source in self.root.descendants("sourceImageInformation"))
        image = next((name.text.strip() for name in sources if name), None)
        return {p: (image, numbers(p.get("WIDTH"), p.get("HEIGHT"))) for p in self.root.descendants("Page")}

    def finish(self, changed: dict[Line, str]) -> None:
        for above, below in zip([None, *self._lines], [*self._lines, None], strict=True):
            halves = [
                (line, part)
                for line, part in ((above, "HypPart1"), (below, "HypPart2"))
                if line and part in line.halves
            ]
            for line, part in halves:
                if line in changed:
                    old, new = line.halves[part][0], line.half(part).get("CONTENT") or ""
                    for element in (other.half(other_part) for other, other_part in halves):
                        if whole := element.get("SUBS_CONTENT"):
                            element.set("SUBS_CONTENT", _replace_half(whole, old, new, part))


def _replace_half(whole: str, old: str, new: str, part: str) -> str:
    """Producers differ in whether SUBS_CONTENT keeps the hyphen and the punctuation, so follow this one."""
    for marks in (HYPHENS, HYPHENS + string.punctuation + "«»„“”‘’"):
        was, now = old.strip(marks), new.strip(marks)
        if part == "HypPart1" and whole.startswith(was):
            return now + whole.removeprefix(was)
        if part == "HypPart2" and whole.endswith(was):
            return whole.removesuffix(was) + now
    return whole

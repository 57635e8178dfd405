"""ABBYY FineReader XML: lines of characters, or lines of bare text."""

import math
from collections.abc import Iterator

from ocrfix.formats.boxes import Box, around, number, numbers
from ocrfix.formats.layout import LayoutDocument, Line, Unit, alternatives_in, respell, share
from ocrfix.formats.markup import Element
from ocrfix.text.alternatives import Alternative
from ocrfix.text.edits import distribute

_EDGES = "ltrb"
_WORD_START = ("wordStart", "wordFirst")


class Character(Unit):
    def read(self) -> str:
        return self.element.text.strip() or " "

    def write(self, text: str) -> None:
        self.element.text = text

    def confidence(self) -> float:
        return share(self.element.get("charConfidence"), whole=100)

    def box(self) -> Box | None:
        return around(numbers(*map(self.element.get, _EDGES)))

    def place(self, box: Box) -> None:
        for edge, value in zip(_EDGES, box, strict=True):
            self.element.set(edge, number(value))

    def other_readings(self) -> Iterator[tuple[str, float]]:
        for variant in self.element.descendants("charRecVariant"):
            yield variant.text.strip(), share(variant.get("charConfidence"), whole=100)

    def forget(self) -> None:
        for variants in self.element.children("charRecVariants"):
            variants.remove()


class _Runs(Line):
    _runs: list[Element]

    def anchor(self) -> Element:
        return self._runs[0]


class _Characters(_Runs):
    def __init__(self, runs: list[Element]) -> None:
        self._runs = runs
        self.text = "".join(character.read() for character in self._characters())

    def _characters(self) -> list[Character]:
        return [Character(element) for run in self._runs for element in run.children("charParams")]

    def _word_starts(self) -> dict[Element, bool]:
        characters = self._characters()
        before = [" ", *(character.read() for character in characters)]
        return {c.element: left == " " != c.read() for c, left in zip(characters, before, strict=False)}

    def boxes(self) -> Iterator[tuple[int, Box | None]]:
        return ((len(character.read()), character.box()) for character in self._characters())

    def confidences(self) -> list[float]:
        return [character.confidence() for character in self._characters() for _ in character.read()]

    def alternatives(self) -> Iterator[Alternative]:
        yield from alternatives_in(self._characters())
        start = 0
        for element in (child for run in self._runs for child in run.children()):
            if element.tag == "charParams":
                start += len(Character(element).read())
            elif element.tag == "wordRecVariants":  # they stand before their word
                end = start + len(self.text[start:].partition(" ")[0])
                for variant in element.descendants("variantText"):
                    yield Alternative(start, end, variant.text.strip(), math.nan)

    def rewrite(self, text: str) -> None:
        before = self._word_starts()
        respell(self._characters(), text)
        for element, starts in self._word_starts().items():
            for name in _WORD_START:
                if (old := element.get(name)) and before.get(element) != starts:
                    element.set(name, str(int(starts)) if old.isdigit() else str(starts).lower())


class _BareText(_Runs):
    def __init__(self, runs: list[Element]) -> None:
        self._runs, self.text = runs, "".join(run.text for run in runs)

    def boxes(self) -> Iterator[tuple[int, Box | None]]:
        line = self._runs[0].parent
        yield len(self.text), around(numbers(*map(line.get, _EDGES))) if line else None

    def rewrite(self, text: str) -> None:
        for run, new in zip(self._runs, distribute([run.text for run in self._runs], text), strict=True):
            if new != run.text:
                run.text = new


class Abbyy(LayoutDocument):
    def __init__(self, root: Element) -> None:
        lines = [line.children("formatting") for line in root.descendants("line")]
        has_characters = [any(run.child("charParams") for run in runs) for runs in lines]
        super().__init__(
            root,
            [
                (_Characters if has else _BareText)(runs)
                for runs, has in zip(lines, has_characters, strict=True)
            ],
        )

    def pages(self) -> dict[Element, tuple[str | None, list[float]]]:
        return {p: (None, numbers(p.get("width"), p.get("height"))) for p in self.root.descendants("page")}

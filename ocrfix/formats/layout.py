"""What ALTO, PAGE, hOCR and ABBYY share: lines of boxed words and glyphs, and how to correct them."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import accumulate, count
from typing import Self

from ocrfix.formats.boxes import Box, divide, numbers, unite
from ocrfix.formats.document import Document, Sheet, Stretch, split_like
from ocrfix.formats.markup import Element
from ocrfix.text.alternatives import Alternative
from ocrfix.text.edits import distribute


class Unit(ABC):
    """A word or a glyph."""

    def __init__(self, element: Element) -> None:
        self.element = element

    @abstractmethod
    def read(self) -> str: ...

    @abstractmethod
    def write(self, text: str) -> None: ...

    @abstractmethod
    def box(self) -> Box | None: ...

    @abstractmethod
    def place(self, box: Box) -> None: ...

    def confidence(self) -> float:
        return math.nan

    def glyphs(self) -> Sequence["Unit"]:
        return []

    def other_readings(self) -> Iterator[tuple[str, float]]:
        """The engine's other readings of all of it, each with its confidence."""
        yield from ()

    def alternatives(self) -> Iterator[Alternative]:
        """Its other readings and its glyphs', at offsets in its own text."""
        text, glyphs = self.read().strip() or self.read(), self.glyphs()
        yield from (Alternative(0, len(text), *reading) for reading in self.other_readings())
        if "".join(glyph.read() for glyph in glyphs) == text:
            yield from alternatives_in(glyphs)

    def remember(self, old: str) -> None:
        """Keep the old reading, where the format has a place for it."""
        return

    def forget(self) -> None:
        """Drop other readings, which a copy does not share with its original."""
        return

    def twin(self) -> Self:
        """A copy, placed after this unit."""
        twin = type(self)(self.element.copy())
        twin.forget()
        self.element.add_after(twin.element)
        return twin

    def remove(self) -> None:
        self.element.remove()

    def absorb(self, other: Self) -> None:
        if box := unite([self.box(), other.box()]):
            self.place(box)
        if own := self.glyphs():
            for glyph in reversed(other.glyphs()):
                own[-1].element.add_after(glyph.element)
        other.remove()


def alternatives_in(glyphs: Sequence[Unit]) -> Iterator[Alternative]:
    start = 0
    for glyph in glyphs:
        yield from (alternative.shifted(start) for alternative in glyph.alternatives())
        start += len(glyph.read())


def share(text: str | None, whole: float = 1.0) -> float:
    """A confidence from 0 to 1, from an attribute that may be missing, or in per cent."""
    value = next(iter(numbers(text)), math.nan)
    return min(value / (100 if value > whole else whole), 1.0) if value >= 0 else math.nan


def respell(glyphs: Sequence[Unit], text: str) -> None:
    """Make the glyphs spell `text`: each stays, changes, goes, or divides its box among new ones."""
    olds = [glyph.read() for glyph in glyphs]
    for at, (glyph, old, new) in enumerate(zip(glyphs, olds, distribute(olds, text), strict=True)):
        if new != old and not new:
            # In rn for m, the glyph that goes was half of its neighbour.
            neighbours = [n for n in (at - 1, at + 1) if 0 <= n < len(glyphs) and glyphs[n].read() != olds[n]]
            if neighbours and (box := unite([glyphs[neighbours[0]].box(), glyph.box()])):
                glyphs[neighbours[0]].place(box)
            glyph.remove()
        elif new != old:
            pieces = [new] if len(old) > 1 else list(new)  # a ligature may stay one glyph
            for unit, piece in zip(_multiply(glyph, pieces, gap=0), pieces, strict=True):
                unit.write(piece)


def _multiply(unit: Unit, pieces: list[str], gap: int) -> list[Unit]:
    units, box = [unit], unit.box()
    for _ in pieces[1:]:
        units.append(units[-1].twin())
    if box and len(pieces) > 1:
        for part, part_box in zip(units, divide(box, pieces, gap), strict=True):
            part.place(part_box)
    return units


def _reword(group: Sequence[Unit], old: str, new: str) -> list[Unit]:
    """Turn neighbouring words into those of `new`."""
    first = group[0]
    holds_phrase = any(len(word.read().split()) > 1 for word in group)
    pieces = [new.strip()] if holds_phrase else new.split()
    for other in group[1:]:
        first.absorb(other)
    respell(first.glyphs(), "".join(pieces))
    words, start = _multiply(first, pieces, gap=1), 0
    for word, piece in zip(words, pieces, strict=True):
        at = 0
        for glyph in word.glyphs():  # each copy has them all, and keeps its own
            if not start <= at < start + len(piece):
                glyph.remove()
            at += len(glyph.read())
        if len(words) > 1 and (box := unite(glyph.box() for glyph in word.glyphs())):
            word.place(box)
        start += len(piece)
        if word is first:
            word.remember(old)
        word.write(piece)
    return words


class Line(ABC):
    text: str

    @abstractmethod
    def anchor(self) -> Element:
        """Any element of the line, to tell its page by."""

    @abstractmethod
    def boxes(self) -> Iterator[tuple[int, Box | None]]:
        """Its text part by part: how long each is, and where."""

    def confidences(self) -> list[float]:
        return [math.nan] * len(self.text)

    def alternatives(self) -> Iterator[Alternative]:
        yield from ()

    @abstractmethod
    def rewrite(self, text: str) -> None: ...


class WordLine(Line):
    def __init__(self, words: Sequence[Unit], spelled: str = "", ending: str = "") -> None:
        """`spelled`, the line's own text, tells where words touch. `ending` is a hyphen outside them."""
        self.words = [word for word in words if word.read().strip()]
        self._texts, self._ending = [word.read().strip() for word in self.words], ending
        self._gaps = [" "] * (len(self.words) - 1) + [""]
        if "".join(spelled.split()) == "".join(self._texts):
            rest = spelled.strip()
            for at, text in enumerate(self._texts):
                rest = rest.removeprefix(text)
                self._gaps[at], rest = " " * rest[:1].isspace(), rest.lstrip()
        self.text = "".join(text + gap for text, gap in zip(self._texts, self._gaps, strict=False)) + ending

    def anchor(self) -> Element:
        return self.words[0].element

    def boxes(self) -> Iterator[tuple[int, Box | None]]:
        for word, text, gap in zip(self.words, self._texts, self._gaps, strict=False):
            yield from ((len(text), word.box()), (len(gap), None))

    def confidences(self) -> list[float]:
        values: list[float] = []
        for word, text, gap in zip(self.words, self._texts, self._gaps, strict=False):
            values += [word.confidence()] * len(text) + [math.nan] * len(gap)
        return values + values[-1:] * len(self._ending)

    def alternatives(self) -> Iterator[Alternative]:
        start = 0
        for word, text, gap in zip(self.words, self._texts, self._gaps, strict=False):
            yield from (alternative.shifted(start) for alternative in word.alternatives())
            start += len(text + gap)

    def rewrite(self, text: str) -> None:
        parts = [part for pair in zip(self._texts, self._gaps, strict=True) for part in pair]
        news = distribute(parts, text.removesuffix(self._ending))
        words: list[Unit] = []
        group: list[Unit] = []
        old = new = ""
        for word, was, gap, now, new_gap in zip(
            self.words, self._texts, self._gaps, news[::2], news[1::2], strict=True
        ):
            if now.strip() or new_gap.strip():
                group.append(word)
                old, new = old + was + gap, new + now + new_gap
            else:  # a speck, whose box belongs to no word
                word.remove()
            if group and (new_gap[-1:] == " " or not gap):
                words += group if old.strip() == new.strip() else _reword(group, old.strip(), new)
                group, old, new = [], "", ""
        self.words = words


class LayoutDocument(Document):
    escapes = True

    def __init__(self, root: Element, lines: Sequence[Line], id_attribute: str = "id") -> None:
        self.root, self._id = root, id_attribute
        self.lines = [line for line in lines if line.text.strip()]
        self.text = "\n".join(line.text for line in self.lines)
        self.confidences = [value for line in self.lines for value in (math.nan, *line.confidences())][1:]

    @abstractmethod
    def pages(self) -> dict[Element, tuple[str | None, list[float]]]:
        """The element of each page, with its image's name and its width and height."""

    def _line_starts(self) -> Iterator[tuple[int, Line]]:
        return zip(
            accumulate((len(line.text) + 1 for line in self.lines), initial=0), self.lines, strict=False
        )

    def sheets(self) -> list[Sheet]:
        pages, starts = self.pages(), dict[Element, int]()
        for start, line in self._line_starts():
            element = line.anchor()
            while element.parent and element not in pages:
                element = element.parent
            starts.setdefault(element, start)
        sheets, start = [], len(self.text)
        for element, (image, size) in reversed(pages.items()):  # a blank page starts where the next does
            start = min(start, starts.get(element, start))
            sheets.append(Sheet(start, image, (size[0], size[1]) if len(size) == 2 and all(size) else None))
        first, *others = sheets[::-1] or [Sheet(0)]
        return [first._replace(start=0), *others]

    def stretches(self) -> list[Stretch]:
        stretches = []
        for start, line in self._line_starts():
            for length, box in line.boxes():
                if box:
                    stretches.append(Stretch(start, start + length, box))
                start += length
        return stretches

    def alternatives(self) -> list[Alternative]:
        found = (other.shifted(start) for start, line in self._line_starts() for other in line.alternatives())
        others = (other for other in found if other.text not in ("", self.text[other.start : other.end]))
        return sorted(others, key=lambda other: other.start)

    def rewrite(self, corrected: str) -> str:
        originals = set(self.root.descendants())
        texts = split_like(corrected, [line.text for line in self.lines])
        changed = {line: text for line, text in zip(self.lines, texts, strict=True) if text != line.text}
        for line, text in changed.items():
            line.rewrite(text)
        self.finish(changed)
        self._name_copies(originals)
        return str(self.root)

    def finish(self, changed: dict[Line, str]) -> None:
        """Bring up to date what repeats the lines' text."""
        return

    def _name_copies(self, originals: set[Element]) -> None:
        taken = {element.get(self._id) for element in originals}
        present = {element.get(self._id) for element in self.root.descendants() if element in originals}
        for element in self.root.descendants():
            if element not in originals and (name := element.get(self._id)):
                if name in present:
                    name = next(f"{name}_{n}" for n in count(2) if f"{name}_{n}" not in taken)
                    element.set(self._id, name)
                taken.add(name)
                present.add(name)

"""hOCR, well-formed or not."""

import re
from collections.abc import Iterator
from typing import Self

from ocrfix.formats.boxes import Box, around, number, numbers
from ocrfix.formats.hocr_choices import (
    character_choices,
    is_choice,
    is_read,
    rejected_readings,
    texts,
    title_property,
)
from ocrfix.formats.layout import LayoutDocument, Line, Unit, WordLine, share
from ocrfix.formats.markup import Element, Text
from ocrfix.text.alternatives import Alternative
from ocrfix.text.edits import distribute

_WORDS = {"ocrx_word", "ocr_word"}
_LINES = {"ocr_line", "ocrx_line", "ocr_caption", "ocr_header", "ocr_footer", "ocr_textfloat"}
_IMAGE = re.compile(r"""\b(?:image|file)\s+(?:"([^"]*)"|([^;]+))""")
_PER_CHARACTER = re.compile(r"[;,]\s*(?:x_confs|x_bboxes|cuts)\s[^;]*")


def _is(element: Element, classes: set[str]) -> bool:
    return not classes.isdisjoint((element.get("class") or "").split())


def _spread(texts: list[Text], corrected: str) -> None:
    for text, value in zip(texts, distribute([text.value for text in texts], corrected), strict=True):
        text.write(value)


class HocrWord(Unit):
    def _letters(self) -> list[Text]:
        return [text for text in texts(self.element) if text.value.strip()]

    def read(self) -> str:
        return "".join(text.value for text in self._letters())

    def write(self, text: str) -> None:
        old = self.read()
        if len(text) != len(old.strip()) and (title := self.element.get("title")):
            self.element.set("title", _PER_CHARACTER.sub("", title))
        _spread(self._letters(), old.replace(old.strip(), text))
        for choices in [element for element in self.element.descendants() if is_choice(element)]:
            choices.remove()

    def alternatives(self) -> Iterator[Alternative]:
        text = self.read().strip()
        yield from character_choices(self.element, text)
        yield from rejected_readings(self.element, text)

    def confidence(self) -> float:
        return share(title_property(self.element, "x_wconf"), whole=100)

    def box(self) -> Box | None:
        return around(numbers(title_property(self.element, "bbox")))

    def place(self, box: Box) -> None:
        if old := title_property(self.element, "bbox"):
            title = self.element.get("title") or ""
            self.element.set("title", title.replace(f"bbox{old}", "bbox " + " ".join(map(number, box)), 1))

    def twin(self) -> Self:
        twin = type(self)(self.element.copy())
        self.element.add_after(twin.element, least_gap=" ")
        return twin


class _BareLine(Line):
    """Text that is in no word element."""

    def __init__(self, holder: Element, texts: list[Text]) -> None:
        self._holder, self._texts, self._whole = holder, texts, "".join(text.value for text in texts)
        self.text = self._whole.strip()

    def anchor(self) -> Element:
        return self._holder

    def boxes(self) -> Iterator[tuple[int, Box | None]]:
        yield len(self.text), HocrWord(self._holder).box()

    def rewrite(self, text: str) -> None:
        _spread(self._texts, self._whole.replace(self.text, text))


def _words(element: Element) -> Iterator[HocrWord]:
    for child in filter(is_read, element.children()):
        yield from [HocrWord(child)] if _is(child, _WORDS) else _words(child)


def _lines(element: Element, on_page: bool = False) -> Iterator[Line]:
    """Any element that holds words or text of its own is a line, whatever its class."""
    if _is(element, _LINES) and not any(_is(inner, _LINES) for inner in element.descendants()):
        words = list(_words(element))
        yield WordLine(words) if words else _BareLine(element, list(texts(element)))
        return
    on_page = on_page or (element.get("class") or "").startswith("ocr")
    words = []
    for node in element.content:
        if isinstance(node, Element) and _is(node, _WORDS):
            words.append(HocrWord(node))
        elif isinstance(node, Element) or (on_page and node.value.strip()):
            yield WordLine(words)
            words = []
            if isinstance(node, Text):
                yield _BareLine(element, [node])
            elif is_read(node):
                yield from _lines(node, on_page)
    yield WordLine(words)


class Hocr(LayoutDocument):
    def __init__(self, root: Element) -> None:
        super().__init__(root, list(_lines(root)))

    def pages(self) -> dict[Element, tuple[str | None, list[float]]]:
        pages = {}
        for page in (element for element in self.root.descendants() if _is(element, {"ocr_page"})):
            image, box = _IMAGE.search(page.get("title") or ""), HocrWord(page).box()
            pages[page] = (image and (image[1] or image[2]), [box.right, box.bottom] if box else [])
        return pages

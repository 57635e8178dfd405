"""What every format is read into."""

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from ocrfix.formats.boxes import Box
from ocrfix.text.alternatives import Alternative


class Sheet(NamedTuple):
    """One page of a document."""

    start: int  # in the text
    image: str | None = None  # the name that the file gives it
    size: tuple[float, float] | None = None  # in the unit of the boxes


class Stretch(NamedTuple):
    """The smallest part of the text that the file has a box for: a character, a word or a line."""

    start: int
    end: int
    box: Box


class Document(ABC):
    text: str  # in reading order, a line of print to a line
    confidences: Sequence[float] | None = None  # the engine's, 0 to 1 for each character, or NaN
    escapes = False  # whether it can hold characters that its encoding lacks

    def sheets(self) -> list[Sheet]:
        return [Sheet(0), *(Sheet(feed.end()) for feed in re.finditer("\f", self.text))]

    def stretches(self) -> list[Stretch]:
        return []

    def alternatives(self) -> list[Alternative]:
        """The engine's other readings, in the order of the text. None repeats the reading that it chose."""
        return []

    def passages(self) -> list[tuple[int, int]]:
        """The start and end of each part of the text that must be corrected apart from the others."""
        return [(0, len(self.text))]

    @abstractmethod
    def rewrite(self, corrected: str) -> str:
        """The file's content with `corrected`, which has the same line breaks, for `text`. Call it once."""


def split_like(corrected: str, parts: Sequence[str], separator: str = "\n") -> list[str]:
    """Cut the correction of `separator.join(parts)` back into its parts, by counting line breaks."""
    lines, pieces = iter(corrected.split("\n")), []
    for part in parts:
        pieces.append("\n".join(islice(lines, part.count("\n") + 1)))
        for _ in range(separator.count("\n") - 1):
            next(lines, None)
    return pieces

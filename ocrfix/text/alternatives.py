"""The readings that an OCR engine weighed and did not choose."""

from typing import NamedTuple, Self


class Alternative(NamedTuple):
    """Another reading of `text[start:end]`, which is a character or a whole word (or, rarely, a line)."""

    start: int
    end: int
    text: str
    confidence: float  # the engine's, from 0 to 1, or NaN

    def shifted(self, offset: int) -> Self:
        return self._replace(start=self.start + offset, end=self.end + offset)

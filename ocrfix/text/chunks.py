"""Cutting a text of any length into pieces that fit in memory."""

import re
from collections.abc import Iterable, Iterator

from ocrfix.text.conventions import HYPHENS

CHUNK = 500_000  # characters; each is corrected as one document, with its own vocabulary
_SEARCH = 5_000
# After white space that does not follow a hyphen, so that no word is cut; best after a line break.
_PLACES = [re.compile(rf"(?<=[^{HYPHENS}\s]){gap}(?=\S)") for gap in (r"\s*\n\s*", r"\s+")]


def chunks(blocks: Iterable[str]) -> Iterator[str]:
    """The same pieces however the text arrives, each at most CHUNK long."""
    text = ""
    for block in blocks:
        text += block
        start = 0
        while len(text) - start > CHUNK:
            places = (pattern.search(text, start + CHUNK - _SEARCH, start + CHUNK) for pattern in _PLACES)
            end = next((place.end() for place in places if place), start + CHUNK)
            yield text[start:end]
            start = end
        text = text[start:]
    if text:
        yield text

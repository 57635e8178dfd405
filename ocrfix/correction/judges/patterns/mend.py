"""What a pattern finds."""

from collections.abc import Sequence
from typing import NamedTuple

from ocrfix.correction.features.extractor import CONTEXT_TOKENS
from ocrfix.model.language_model import Place


class Mend(NamedTuple):
    """Of a word or less. Offsets are into the flow's text."""

    start: int
    end: int
    text: str
    confidence: float


def token_around(text: str, start: int, end: int) -> tuple[int, int]:
    space = text.find(" ", end)
    return text.rfind(" ", 0, start) + 1, len(text) if space < 0 else space


def place_of(text: str, start: int, end: int, readings: Sequence[str]) -> Place:
    """For the language model: readings of a part of a token, each within that token."""
    low, high = token_around(text, start, end)
    before, after = text[max(0, low - 50) : low].split(), text[high : high + 50].split()
    tokens = [text[low:start] + reading + text[end:high] for reading in readings]
    return before[-CONTEXT_TOKENS:], tokens, after[:CONTEXT_TOKENS]

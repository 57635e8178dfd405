"""Sharing a text, or several, among the cores."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import TypeVar

from ocrfix.parallel import map_on_cores

SECTION = 12_000  # characters
LONG_TEXT = 8 * SECTION
Result = TypeVar("Result")


def sections(text: str) -> Iterator[tuple[int, int]]:
    """Stretches of equal length, parted by spaces that belong to neither."""
    count = 1 + len(text) // SECTION
    cuts = [-1]
    for number in range(1, count):
        wanted = len(text) * number // count
        space = text.find(" ", wanted, wanted + SECTION // 4)
        cuts.append(space if space >= 0 else wanted)
    return ((start + 1, end) for start, end in pairwise([*cuts, len(text)]) if end > start + 1)


def map_texts(work: Callable[[int], Result], texts: Sequence[str]) -> Iterator[Result]:
    """`work` on the number of each text, in order. Short texts share the cores; a long one takes them all."""
    for is_long, run in groupby(range(len(texts)), lambda at: len(texts[at]) > LONG_TEXT):
        numbers = list(run)
        yield from map(work, numbers) if is_long else map_on_cores(work, numbers)

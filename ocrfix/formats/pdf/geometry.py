"""From a page's own coordinates to the page as it is shown."""

from collections.abc import Iterable
from typing import Any

import pikepdf
from pikepdf import Matrix

from ocrfix.formats.boxes import Box


def box_of(matrix: Matrix, rectangle: Iterable[Any]) -> Box:
    """The upright box around a rectangle, given by two opposite corners, once it is transformed."""
    left, top, right, bottom = map(float, rectangle)
    xs, ys = zip(*(matrix.transform((x, y)) for x in (left, right) for y in (top, bottom)), strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def is_upright(matrix: Matrix) -> bool:
    """Whether rectangles keep their sides along the page's, so that `box_of` adds nothing."""
    return matrix.b == matrix.c == 0 or matrix.a == matrix.d == 0


def overlap(box: Box, other: Box) -> Box:
    """Its sides are swapped if there is none."""
    return Box(
        max(box.left, other.left),
        max(box.top, other.top),
        min(box.right, other.right),
        min(box.bottom, other.bottom),
    )


def view_of(page: pikepdf.Page) -> tuple[Matrix, tuple[float, float]]:
    """The way to points from the top left of the cropped and turned page, and that page's size."""
    shown = overlap(box_of(Matrix(), page.mediabox), box_of(Matrix(), page.cropbox))
    turns = [
        Matrix(1, 0, 0, -1, 0, 0),
        Matrix(0, 1, 1, 0, 0, 0),
        Matrix(-1, 0, 0, 1, 0, 0),
        Matrix(0, -1, -1, 0, 0, 0),
    ]
    turn = turns[int(page.obj.get("/Rotate", 0)) // 90 % 4]
    left, top, right, bottom = box_of(turn, shown)
    return turn @ Matrix(1, 0, 0, 1, -left, -top), (right - left, bottom - top)

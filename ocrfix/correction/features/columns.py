"""Feature columns by name.

A model stores the names of the columns that it was fitted on. So columns may be added, but a name never
changes its meaning.
"""

import struct
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Column = NDArray[Any]
Columns = dict[str, Column]
Matrix = NDArray[np.float32]


def named(names: Iterable[str], rows: Any) -> Columns:
    return dict(zip(names, np.asarray(rows, dtype=np.float32).T, strict=True))


class Row:
    """Values packed into bytes, which are small to keep and at once an array when joined."""

    def __init__(self, names: Sequence[str]) -> None:
        self._names, self.pack = names, struct.Struct(f"{len(names)}f").pack

    def columns(self, rows: Iterable[bytes]) -> Columns:
        return named(self._names, np.frombuffer(b"".join(rows), np.float32).reshape(-1, len(self._names)))


def squashed(columns: Columns) -> Columns:
    """Linear near zero and logarithmic far from it, so that a garbled token does not swamp the rest."""
    return {name: 4 * np.arcsinh(column / 4) for name, column in columns.items()}


class Groups:
    """Rows of readings, span after span. Each span's first reading is the OCR's."""

    def __init__(self, sizes: Sequence[int] | NDArray[np.intp]) -> None:
        self.sizes = np.asarray(sizes, dtype=np.intp)
        self.owner = np.repeat(np.arange(len(sizes)), sizes)
        self.firsts = np.cumsum(sizes) - sizes

    def spread(self, columns: Columns) -> Columns:
        """From a value for each span to one for each reading."""
        return {name: column[self.owner] for name, column in columns.items()}

    # The reranker could learn these differences, but it has little data to learn them from.
    def over_ocr(self, columns: Columns) -> Columns:
        firsts = self.firsts[self.owner]
        return squashed({f"{name}_over_ocr": column - column[firsts] for name, column in columns.items()})

    def behind_best(self, columns: Columns) -> Columns:
        return squashed({f"{name}_behind_best": self.behind(column) for name, column in columns.items()})

    def softmax(self, scores: Column) -> Column:
        weights = np.exp(self.behind(scores))
        shares: Column = weights / np.add.reduceat(weights, self.firsts)[self.owner]
        return shares

    def behind(self, column: Column) -> Column:
        """Less the best of its span."""
        behind: Column = column - np.maximum.reduceat(column, self.firsts)[self.owner]
        return behind

"""Sliding windows over a text, and one answer per character from the windows that overlap there."""

import numpy as np
from numpy.typing import NDArray

from ocrfix.text.alphabet import PADDING

AGGREGATIONS = ("last", "majority", "centre")


def cut_windows(inputs: NDArray[np.int16], length: int, step: int) -> NDArray[np.int16]:
    """(positions, channels) to (windows, length, channels), padded at the end."""
    count = 1 + max(0, -(-(len(inputs) - length) // step))
    missing = (count - 1) * step + length - len(inputs)
    padded = np.pad(inputs, ((0, missing), (0, 0)), constant_values=PADDING)
    return np.lib.stride_tricks.sliding_window_view(padded, length, axis=0)[::step].transpose(0, 2, 1)


class Aggregator:
    """Takes the windows' probabilities in order, so that they never all need to be in memory."""

    def __init__(self, method: str, positions: int, length: int, step: int) -> None:
        self._method, self._positions, self._step = method, positions, step
        self._sums = np.zeros((0, 0), dtype=np.float32)
        self._weights = np.zeros((positions + length, 1), dtype=np.float32)
        self._start = 0
        # A character is read best with context on both sides.
        margin = np.minimum(np.arange(length), np.arange(length)[::-1]) + 1
        weights = np.minimum(margin, 16) ** 2 if method == "centre" else np.ones(length)
        self._window_weights = weights.astype(np.float32)[:, None]

    def add(self, windows: NDArray[np.float32]) -> None:
        """`windows` is (windows, length, classes)."""
        if not self._start:
            self._sums = np.zeros((len(self._weights), windows.shape[-1]), dtype=np.float32)
        if self._method == "majority":  # the probabilities only break ties
            votes = windows == windows.max(axis=-1, keepdims=True)
            windows = 0.999 * votes.astype(np.float32) + 0.001 * windows
        for window in windows:
            covered = slice(self._start, self._start + len(window))
            if self._method == "last":
                self._sums[covered], self._weights[covered] = window, 1
            else:
                self._sums[covered] += window * self._window_weights
                self._weights[covered] += self._window_weights
            self._start += self._step

    def result(self) -> NDArray[np.float32]:
        """(positions, classes). It takes the place of the sums, so ask only once."""
        sums = self._sums[: self._positions]
        return np.divide(sums, self._weights[: self._positions], out=sums)

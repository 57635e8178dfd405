"""How much a score owes to the choice of files."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ocrfix.evaluation.metrics.icdar import FileScore

RESAMPLES = 1000


@dataclass(frozen=True)
class Difference:
    result: float
    against: float
    difference: float
    interval: tuple[float, float] | None  # one document gives none


def paired_difference(counts: NDArray[np.float64]) -> Difference:
    """With a 95 % percentile interval. Each resample takes the same documents from both systems.

    A row of `counts` is a document: a measure's numerator and denominator for one system, then for the other.
    """
    rng, size = np.random.default_rng(0), len(counts)
    draws = (np.bincount(rng.integers(size, size=size), minlength=size) for _ in range(RESAMPLES))
    sums = np.array([counts.sum(axis=0), *(draw @ counts for draw in draws)])
    result, against = (sums[:, ::2] / sums[:, 1::2].clip(min=1)).T
    low, high = np.percentile((result - against)[1:], [2.5, 97.5]).tolist()
    return Difference(
        float(result[0]), float(against[0]), float(result[0] - against[0]), (low, high) if size > 1 else None
    )


def intervals(files: list[FileScore]) -> dict[str, tuple[float, float]]:
    """95 % percentile intervals of F1 and improvement, from files drawn with replacement."""
    if not files:
        return {}
    counts = np.array([(f.f1 * f.tokens, f.tokens, f.distance_before, f.distance_after_top1) for f in files])
    draws = np.random.default_rng(0).multinomial(len(files), np.full(len(files), 1 / len(files)), RESAMPLES)
    found, tokens, before, after = (draws @ counts).T
    scores = {"f1": found / tokens.clip(min=1), "improvement": 100 * (before - after) / before.clip(min=1)}
    return {
        name: (float(np.percentile(values, 2.5)), float(np.percentile(values, 97.5)))
        for name, values in scores.items()
    }

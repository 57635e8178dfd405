"""How much a score owes to the choice of files."""

import numpy as np

from ocrfix.evaluation.metrics.icdar import FileScore

RESAMPLES = 1000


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

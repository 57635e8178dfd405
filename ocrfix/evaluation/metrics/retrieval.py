"""Average precision, with ties that favour nobody."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

TIE = 1e-5  # scores this close differ by rounding alone


@dataclass(frozen=True)
class Judgements:
    """A candidate may stand for many equal words on the pages, of which only some answer a query."""

    weights: NDArray[np.integer]  # (candidates,) words that each stands for
    hits: list[dict[int, int]]  # for each query: its candidates, and how many of their words answer it
    totals: list[int]  # for each query: the words that answer it, found among the candidates or not


def average_precisions(scores: NDArray[np.floating], judgements: Judgements) -> NDArray[np.float64]:
    """For each row of (queries, candidates): the exact mean over every order that its ties could take."""
    weights = judgements.weights.astype(np.float64)
    harmonic = np.concatenate([[0], np.cumsum(1 / np.arange(1, weights.sum() + 1))])
    precisions = np.zeros(len(scores))
    for query, (row, hits) in enumerate(zip(scores, judgements.hits, strict=True)):
        levels = [(float(row[candidate]), count) for candidate, count in hits.items()]
        for level, count in levels:
            above = int((row > level + TIE) @ weights)
            tied = int((row >= level - TIE) @ weights) - above
            right_above = sum(n for other, n in levels if other > level + TIE)
            right_tied = sum(n for other, n in levels if other >= level - TIE) - right_above
            # A hit at place j of the tie has right_above + 1 + (j - 1) * density hits among above + j words.
            density = (right_tied - 1) / max(1, tied - 1)
            inverse_ranks = harmonic[above + tied] - harmonic[above]
            total = density * tied + (right_above + 1 - density * (above + 1)) * inverse_ranks
            precisions[query] += count * total / tied
    return precisions / judgements.totals

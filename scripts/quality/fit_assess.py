"""Fit the weights of `ocrfix assess`. Run it again if a change to the bundled models makes them drift.

    python scripts/quality/fit_assess.py DATA

DATA holds the archives that samples.py names. It needs Tesseract with eng, fra, spa, nld and ita. The table
gives each set's estimate by weights that were fitted on the other collections.
"""

import argparse
import json
from itertools import chain
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from samples import Scored, fitting_sets, proofread_sets, scored
from scipy.optimize import nnls

from ocrfix.correction.quality.estimate import NOISE_LEVELS, WEIGHTS, terms, word_errors
from ocrfix.correction.quality.evidence import COLUMNS
from ocrfix.correction.router import Router

LEAST_RATE = 0.01  # a miss counts relative to the rate, but not to one below this
ROUNDS, SMOOTHNESS = 6, 0.06


def fit(sets: list[list[Scored]]) -> NDArray[np.float64]:
    """Least relative squares, with all sets equally heavy. More noise never makes a weight smaller."""
    pages = list(chain(*sets))
    words = np.array([len(page.evidence.rows) for page in pages])
    rates = np.array([page.errors / page.words for page in pages]).clip(max=1)
    shares = words / np.repeat(
        [sum(len(p.evidence.rows) for p in each) for each in sets], list(map(len, sets))
    )
    # The unknowns are the steps from one level's weights to the next.
    steps = (
        np.array([terms(page.evidence)[::-1].cumsum(axis=0)[::-1].ravel() for page in pages]) / words[:, None]
    )
    penalty = SMOOTHNESS * np.eye(steps.shape[1])
    expected = rates
    for _ in range(ROUNDS):
        scale = np.sqrt(shares) / (expected + LEAST_RATE)
        found = nnls(np.vstack([steps * scale[:, None], penalty]), np.append(rates * scale, 0 * penalty[0]))[
            0
        ]
        expected = steps @ found
    weights: NDArray[np.float64] = found.reshape(len(NOISE_LEVELS), -1).cumsum(axis=0)
    return weights


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--cache", type=Path, default=Path("runs/quality"))
    args = parser.parse_args()
    router = Router(None)
    named = chain(fitting_sets(args.data, args.cache), proofread_sets(args.data, args.cache, fitting=True))
    sets = {
        name: [page for page in scored(pairs, router, args.cache) if len(page.evidence.rows)]
        for name, pairs in named
    }
    for name, pages in sets.items():
        weights = fit([others for other, others in sets.items() if other[:3] != name[:3]])
        true = sum(page.errors for page in pages) / sum(page.words for page in pages)
        errors = sum(word_errors(page.evidence, weights) for page in pages)
        estimate = errors / sum(len(page.evidence.rows) for page in pages)
        print(
            f"{name:28} true {true:7.2%}  estimated {estimate:7.2%}"
            + f"  {estimate / (true or 1):.2f}" * bool(true)
        )
    rows = zip(COLUMNS, fit(list(sets.values())).T.round(4).tolist(), strict=True)
    WEIGHTS.write_text("{\n" + ",\n".join(f' "{name}": {json.dumps(row)}' for name, row in rows) + "\n}\n")


if __name__ == "__main__":
    main()

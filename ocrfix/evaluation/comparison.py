"""Whether a trained model is better than the one that it started from."""

import numpy as np

from ocrfix.evaluation.results import Result

LEAST_ERRORS, LEAST_FILES = 50, 3  # character errors and files of a test set that can tell two models apart


def verdict(new: Result, start: Result) -> str:
    """It is better, not better or unclear. Better is by two standard errors, counted over the files."""
    pairs = zip(new.files, start.files, strict=True)
    gains = np.array([old.distance_after_top1 - file.distance_after_top1 for file, old in pairs])
    if new.errors < LEAST_ERRORS:
        return "not better" if gains.sum() <= -LEAST_ERRORS / 5 else "unclear"
    if gains.sum() <= 0:
        return "not better"
    error = np.sqrt(len(gains)) * gains.std(ddof=1) if len(gains) >= LEAST_FILES else np.inf
    return "better" if gains.sum() > 2 * error else "unclear"


def explain(name: str, new: Result, start: Result | None, init: str | None) -> str:
    """What a reader must know about a test set's scores, if anything."""
    left = [sum(file.distance_after_top1 for file in result.files) for result in (new, start or new)]
    said = []
    if not new.errors:
        said.append(f"The OCR of {name} has no errors, so it cannot show what a model mends.")
        said.append(f"The model brought {left[0]:,.0f} character errors into it.")
    if start:
        said.append(f"Of {new.errors:,.0f} character errors in {name}, the new model leaves {left[0]:,.0f}")
        said.append(f"and the starting model, {init}, leaves {left[1]:,.0f}.")
        said.append(
            {
                "better": "The new model is better.",
                "not better": f"WARNING: the new model is not better. Keep {init}, or train on more text.",
                "unclear": "WARNING: there is too little held-out text to tell which is better.",
            }[verdict(new, start)]
        )
    return " ".join(said)

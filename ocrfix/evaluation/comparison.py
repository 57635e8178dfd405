"""Whether a trained model is better than the one that it started from."""

from collections.abc import Sequence

import numpy as np

from ocrfix.evaluation.correcting import WordResult
from ocrfix.evaluation.results import Result

# What a test set needs to tell two models apart.
LEAST_CHARACTER_ERRORS, LEAST_WORD_ERRORS, LEAST_PARTS = 50, 20, 3
_ADVICE = {
    "better": "The new model is better.",
    "not better": "WARNING: the new model is not better. Keep {init}, or train on more text.",
    "unclear": "WARNING: there is too little held-out text to tell which is better.",
}


def _verdict(new: Sequence[float], start: Sequence[float], errors: float, least: int) -> str:
    """From the errors left in each part of a test set. Better is by two standard errors over the parts."""
    gains = np.subtract(start, new)
    if errors < least:
        return "not better" if gains.sum() <= -least / 5 else "unclear"
    if gains.sum() <= 0:
        return "not better"
    error = np.sqrt(len(gains)) * gains.std(ddof=1) if len(gains) >= LEAST_PARTS else np.inf
    return "better" if gains.sum() > 2 * error else "unclear"


def verdict(new: Result, start: Result) -> str:
    """Through `export`: it is better, not better or unclear."""
    left = ([file.distance_after_top1 for file in result.files] for result in (new, start))
    return _verdict(next(left), next(left), new.errors, LEAST_CHARACTER_ERRORS)


def word_verdict(new: WordResult, start: WordResult) -> str:
    """The same through `correct`."""
    return _verdict(new.left, start.left, new.counts["errors_before"], LEAST_WORD_ERRORS)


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
        said.append(_ADVICE[verdict(new, start)].format(init=init))
    return " ".join(said)


def explain_words(name: str, new: WordResult, start: WordResult | None, init: str | None) -> str:
    said = [f"The test set {name!r} has {new.counts['errors_before']:,} word errors."]
    said.append(f"With the new model, `correct` {_effect(new)}.")
    if start:
        said.append(f"With the starting model, {init}, it {_effect(start)}.")
        said.append(_ADVICE[word_verdict(new, start)].format(init=init))
    return " ".join(said)


def _effect(result: WordResult) -> str:
    counts, shares = result.counts, result.metrics()
    before, after = counts["errors_before"], counts["errors_after"]
    if after > before or not before:
        effect = f"adds {after - before:,}"
    else:
        effect = f"removes {shares['errors_removed']:.1f} % of them"
    if not counts["new_words"]:
        return f"{effect}, and writes no new word"
    return f"{effect}, and {shares['right']:.0f} % of its {counts['new_words']:,} new words are right"

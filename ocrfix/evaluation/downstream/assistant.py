"""A simulated person who looks at what the model flags (sections 3.5 and 6.3 of Salimzadeh, 2019)."""

import random
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from tqdm import tqdm

from ocrfix.evaluation.downstream.tag_errors import TASKS, TaggedPassage, errors
from ocrfix.evaluation.downstream.taggers import Tagger
from ocrfix.evaluation.errors.pieces import Piece
from ocrfix.parallel import map_on_cores

ERROR_RATES = tuple(range(90, -1, -10))  # per cent
SHARES_REVIEWED = (0, 1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 100)
# Each file is tagged again at every error rate, so only so much is.
MOST_FILES, MOST_PIECES = 100, 1_000


def assisted(pieces: Sequence[Piece], error_rate: float, seed: int) -> list[str]:
    """The OCR, with each flagged piece made right unless the assistant slips, from 0 to 1, and leaves it.

    With one seed, a more careful assistant mends all that a less careful one does.
    """
    rng = random.Random(seed)
    return [piece.gold if rng.random() >= error_rate and piece.doubt else piece.ocr for piece in pieces]


def downstream_gains(files: Sequence[list[Piece]], tagger: Tagger) -> list[dict[str, Any]]:
    """For each error rate: the share of wrong tokens mended, and each file's gain in per cent."""
    files = [pieces[:MOST_PIECES] for pieces in files[:: 1 + (len(files) - 1) // MOST_FILES] if pieces]

    def simulate(number: int) -> list[dict[str, int]]:
        passage, counts = TaggedPassage(files[number], tagger), []
        for rate in (100, *ERROR_RATES):
            readings = assisted(passage.pieces, rate / 100, number)
            wrong = sum(
                p.is_usable and text != p.gold for text, p in zip(readings, passage.pieces, strict=True)
            )
            compared = passage.compare(readings)
            counts.append({"tokens": wrong} | {task: errors(task, compared[task].counts()) for task in TASKS})
        return counts

    simulated = map_on_cores(simulate, range(len(files)))
    results = list(tqdm(simulated, "Simulating", len(files), unit="file", delay=2, leave=False, disable=None))
    levels = []
    for at, rate in enumerate(ERROR_RATES, 1):
        before, after = (sum(file[level]["tokens"] for file in results) for level in (0, at))
        gains = {
            task: [100 * (1 - file[at][task] / file[0][task]) for file in results if file[0][task]]
            for task in TASKS
        }
        corrected = 100 * (before - after) / max(1, before)
        levels.append({"assistant_error_rate": rate, "share_corrected": corrected, "improvement": gains})
    return levels


def review_curve(files: Sequence[list[Piece]]) -> dict[str, list[float]]:
    """Per cent of the OCR's wrong tokens that are left after a faultless look at a share of all tokens.

    Tokens of equal doubt, the unflagged among them, have no order, so their errors go evenly.
    """
    pieces = [piece for file in files for piece in file if piece.is_usable]
    sizes = Counter(piece.doubt for piece in pieces)
    order = sorted(sizes, reverse=True)
    reviewed = np.cumsum([0, *(sizes[doubt] for doubt in order)]) * 100 / max(1, len(pieces))
    at_first = max(1, sum(piece.ocr != piece.gold for piece in pieces))
    curve = {"share_reviewed": [float(share) for share in SHARES_REVIEWED]}
    for side in ("ocr", "corrected"):
        wrong = Counter(piece.doubt for piece in pieces if getattr(piece, side) != piece.gold)
        left = wrong.total() - np.cumsum([0, *(wrong[doubt] for doubt in order)])
        curve[side] = np.interp(SHARES_REVIEWED, reviewed, 100 * left / at_first).tolist()
    return curve

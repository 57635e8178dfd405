"""The noisy channel: what it costs, in nats, to read one run of characters where another is printed."""

import math
import string
from collections import Counter
from collections.abc import Iterable
from functools import cache, cached_property, lru_cache
from itertools import groupby, islice
from operator import itemgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ocrfix.text.confusions import Confusions
from ocrfix.text.conventions import fold
from ocrfix.text.edits import edit_runs, find_edits
from ocrfix.text.shapes import shape_confusions
from ocrfix.text.tokens import UNACCENTED

# For what neither the model nor the table of shapes has seen.
SUBSTITUTION, SPECK, LOSS, ACCENT, CASE = 11.0, 11.5, 10.0, 7.5, 7.0
LONGEST_READ, LONGEST_MEANT = 3, 2
LIGATURES, LOST_LIGATURE = ("ff", "fi", "fl", "ffi", "ffl"), 6.0  # text taken from a PDF often lacks them
MOST_PER_READ = 60
SMOOTHING = 200  # occurrences without the confusion, added to those seen
Confusion = tuple[str, str]  # what was read, what was meant; either may be empty
Explanation = tuple[tuple[Confusion, float], ...]  # confusions, each with its cost


class ChannelTable(NamedTuple):
    """The confusions that give letters or a space, by what was read and then from the cheapest."""

    reads: NDArray[np.int64]  # 16 bits a character
    meant: NDArray[np.uint16]  # (confusions, 4): both characters as printed, then in lower case; or 0
    costs: NDArray[np.float32]
    slots: NDArray[np.uint8]  # a small number for each letter that has confusions or an accent, else 0
    plain: NDArray[np.uint16]  # for each slot, its letter without the accent


def bare(read: str, meant: str) -> Confusion:
    """Without the unchanged character that carries an insertion."""
    if len(meant) > len(read) == 1 and read in (meant[0], meant[-1]):
        return "", meant[1:] if read == meant[0] else meant[:-1]
    return read, meant


def _costs(confusions: Confusions) -> dict[Confusion, float]:
    counts, chances = Counter[Confusion](), confusions.chances
    for run, count in confusions.counts.items():
        counts[bare(*run)] += count
    characters = max(chances[""], sum(count for meant, count in chances.items() if len(meant) == 1))
    return {
        (read, meant): math.log((max(chances[meant] if meant else characters, count) + SMOOTHING) / count)
        for (read, meant), count in counts.items()
        if len(read) <= LONGEST_READ and len(meant) <= LONGEST_MEANT and (not meant or chances[meant])
    }


@lru_cache(maxsize=1 << 14)
def _unseen_cost(read: str, meant: str) -> float:
    """Of one character or none on each side."""
    if not (read and meant):
        return SPECK if read else LOSS
    if fold(read) == fold(meant):
        return 0.0
    if read.lower() == meant.lower():
        return CASE
    return ACCENT if read.translate(UNACCENTED) == meant.translate(UNACCENTED) else SUBSTITUTION


@cache
def _first_confusions(read: int, meant: int) -> list[tuple[int, int]]:
    """How many of so many characters, on each side, one confusion may take."""
    return [
        (taken, given)
        for taken in range(min(read, LONGEST_READ) + 1)
        for given in range(not taken, min(meant, LONGEST_MEANT + (not taken)) + 1)
    ]


class Channel:
    def __init__(
        self, confusions: Confusions, letters: Iterable[str] = string.ascii_lowercase + "àèéäöü"
    ) -> None:
        """`letters` are the language's."""
        self._letters = [ord(letter) for letter in letters if letter <= "\uffff"]
        self.costs = _costs(confusions)
        for confusion, cost in _costs(shape_confusions()).items():
            self.costs[confusion] = min(cost + 1, self.costs.get(confusion, math.inf))
        self.costs |= {("", ligature): LOST_LIGATURE for ligature in LIGATURES}
        self._parts = lru_cache(maxsize=1 << 16)(self._cheapest_parts)
        self.explain = lru_cache(maxsize=1 << 15)(self._explain)  # each judge and guard asks again

    def cost(self, read: str, meant: str) -> float:
        """Of one confusion."""
        cost = self.costs.get((read, meant), math.inf)
        return cost if len(read) > 1 or len(meant) > 1 else min(cost, _unseen_cost(read, meant))

    def _explain(self, ocr: str, reading: str) -> Explanation:
        """The likeliest confusions that turn `reading` into `ocr`, each with its cost."""
        runs = edit_runs(ocr, find_edits(ocr, reading))
        return tuple(part for _, read, meant in runs for part in self.parts(read, meant))

    def parts(self, read: str, meant: str) -> Explanation:
        """The same for one run of neighbouring edits."""
        return self._parts(read, meant)[1]

    def _cheapest_parts(self, read: str, meant: str) -> tuple[float, Explanation]:
        if read == meant:
            return 0.0, ()
        if max(len(read), len(meant)) > 5:  # past telling apart
            cost = 7.0 * max(len(read), len(meant))
            return cost, (((read, meant), cost),)
        best: tuple[float, Explanation] = math.inf, ()
        for taken, given in _first_confusions(len(read), len(meant)):
            first = read[:taken], meant[:given]
            cost = self.cost(*first)
            if cost <= best[0] and cost < math.inf:
                rest, parts = self._parts(read[taken:], meant[given:])
                if cost + rest <= best[0]:
                    best = min(
                        best, (cost + rest, ((first, cost), *parts) if first[0] != first[1] else parts)
                    )
        return best

    @cached_property
    def table(self) -> ChannelTable:
        rows = sorted(
            (sum(ord(c) << 16 * at for at, c in enumerate(read)), cost, meant.ljust(2, "\0"))
            for (read, meant), cost in self.costs.items()
            if (
                meant in ("", " ")
                or (meant.isalpha() and meant == fold(meant) and len(meant.lower()) == len(meant))
            )
            and max(read + meant) <= "\uffff"
            and len(meant) <= LONGEST_MEANT
            and cost < SUBSTITUTION + 2 * (len(read) > 1 or len(meant) > 1)
        )
        rows = [row for _, alike in groupby(rows, itemgetter(0)) for row in islice(alike, MOST_PER_READ)]
        letters = [[ord(c) for c in meant + meant.lower()] for _, _, meant in rows]
        known = list(dict.fromkeys([*(row[2] for row in letters if row[2]), *self._letters]))[:255]
        slots = np.zeros(1 << 16, np.uint8)
        slots[known] = range(1, len(known) + 1)
        return ChannelTable(
            np.array([row[0] for row in rows], np.int64),
            np.array(letters, np.uint16).reshape(-1, 4),
            np.array([row[1] for row in rows], np.float32),
            slots,
            np.array([0, *(ord(chr(letter).translate(UNACCENTED)) for letter in known)], np.uint16),
        )

"""What the network thinks of a section: where it doubts, and what it would read there."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from math import inf
from operator import itemgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ocrfix.correction.detector.codecs import Prediction
from ocrfix.text.alignment import code_points
from ocrfix.text.alphabet import KEEP_ID, OTHER_ID
from ocrfix.text.conventions import fold
from ocrfix.text.edits import KEEP, distribute
from ocrfix.text.tokens import token_spans, word_keys

LEAST_PROBABILITY = 0.003  # of an edit worth following
OPTIONS, BEAM = 5, 6
UNDOUBTED_SPACE = -8.0  # the log probability of dropping it
READING_REACH = 3.5  # nats behind the best other than the OCR's
RARE = 3  # occurrences in the lexicon
HABIT_COUNT, HABIT_RATE = 3, 0.03  # of a character's occurrences in a section
LONGEST_SPAN = 120


@dataclass
class Span:
    """Tokens `first` to `last`, inclusive."""

    first: int
    last: int
    start: int
    end: int
    text: str
    wrong: float
    # Each with the network's log probability, if the network proposed it. The OCR's own comes first.
    readings: dict[str, float | None] = field(default_factory=dict)
    surprisal: float = 0  # how badly it goes with its neighbours, in nats


class _Path(NamedTuple):
    """The likeliest form of each character, and the ways to depart from that."""

    forms: list[str]
    score_until: list[float]
    detours: list[tuple[float, int, int]]  # by position: the nats that it costs more, the position, the label
    detours_until: list[int]


class Lattice:
    def __init__(self, text: str, prediction: Prediction) -> None:
        self.text, self.prediction = text, prediction
        self.tokens = token_spans(text)
        starts, ends = np.array(self.tokens).T
        self.log_keep = np.log(np.maximum(prediction.edits[:, KEEP_ID], 1e-6))
        self.kept_until = np.concatenate([[0], np.cumsum(self.log_keep, dtype=np.float64)])
        self._kept_until = self.kept_until.tolist()
        wrong_until = np.concatenate([[0], np.cumsum(prediction.wrong, dtype=np.float64)])
        self.wrong = (wrong_until[ends] - wrong_until[starts]) / np.maximum(ends - starts, 1)
        self.doubted = np.flatnonzero(prediction.edits[:, KEEP_ID] < 1 - LEAST_PROBABILITY)

        # The edits worth following, by position and then from the likeliest.
        likely = np.flatnonzero(prediction.edits > LEAST_PROBABILITY)
        positions, labels = np.divmod(likely, len(prediction.labels))
        has_choice = np.bincount(positions[labels > OTHER_ID], minlength=len(text)) > 0
        followed = has_choice[positions] & (labels != OTHER_ID)
        positions, labels = positions[followed], labels[followed]
        scores = np.log(prediction.edits[positions, labels])
        order = np.lexsort((-scores, positions))
        self._edits = positions[order], labels[order], scores[order]

    @cached_property
    def _likeliest(self) -> _Path:
        """A reading that spans a space must change it, so here no space stays."""
        positions, labels, scores = self._edits
        is_space = code_points(self.text) == ord(" ")
        stays = np.array([label in (KEEP, " ") for label in self.prediction.labels])
        is_option = np.arange(len(positions)) - np.searchsorted(positions, positions) < OPTIONS
        is_option &= ~(is_space[positions] & stays[labels])
        positions, labels, scores = (array[is_option] for array in self._edits)
        is_best = np.diff(positions, prepend=-1) > 0

        forms = ["" if character == " " else character for character in self.text]
        for at, label in zip(positions[is_best].tolist(), labels[is_best].tolist(), strict=True):
            forms[at] = self.prediction.labels[label].replace(KEEP, self.text[at])
        best = np.where(is_space, UNDOUBTED_SPACE, self.log_keep).astype(np.float64)
        best[positions[is_best]] = scores[is_best]
        others = (array[~is_best].tolist() for array in (best[positions] - scores, positions, labels))
        firsts = np.searchsorted(positions[~is_best], np.arange(len(self.text) + 1))
        return _Path(forms, [0, *best.cumsum().tolist()], list(zip(*others, strict=True)), firsts.tolist())

    def _forms(self, chosen: NDArray[np.bool_]) -> dict[int, list[str]]:
        """What these of the edits make of the characters at their positions."""
        forms = defaultdict(list)
        for at, label in zip(*(array[chosen].tolist() for array in self._edits[:2]), strict=True):
            forms[at].append(self.prediction.labels[label].replace(KEEP, self.text[at]))
        return dict(forms)

    @cached_property
    def _styled(self) -> dict[int, list[str]]:
        return self._forms(_is_typography(self.prediction.labels)[self._edits[1]])

    @cached_property
    def _habits(self) -> dict[int, list[str]]:
        """Where the section's commonest misreadings could have struck again, and what was then meant.

        The network sees one window, so it trusts font even on a page that has f for every long s.
        """
        (positions, labels, scores), names = self._edits, self.prediction.labels
        pairs, pair_of = np.unique(
            code_points(self.text)[positions].astype(np.int64) * len(names) + labels, return_inverse=True
        )
        expected = np.bincount(pair_of, np.exp(scores), len(pairs))
        is_habit = expected >= HABIT_COUNT
        for number in np.flatnonzero(is_habit):
            point, label = divmod(int(pairs[number]), len(names))
            form, chances = names[label].replace(KEEP, chr(point)), self.text.count(chr(point))
            is_habit[number] = (
                form != chr(point) and form.isalpha() and expected[number] >= HABIT_RATE * chances
            )
        return self._forms(is_habit[pair_of])

    def habitual_readings(self, start: int, end: int, lexicon: Mapping[str, int]) -> list[str]:
        """Readings that undo one such misreading and leave only known words."""
        readings = (
            self.text[start:at] + form + self.text[at + 1 : end]
            for at in range(start, end)
            for form in self._habits.get(at, ())
        )
        return [reading for reading in readings if not has_rare_word(reading, lexicon)]

    def kept(self, start: int, end: int) -> float:
        """The log probability that nothing changes."""
        return float(self._kept_until[end] - self._kept_until[start])

    def readings(self, start: int, end: int) -> dict[str, float]:
        """The likeliest, with their log probabilities. Between tokens, the spaces must change."""
        path, ocr = self._likeliest, self.text[start:end]
        # None of the best few readings takes a detour that is not among the cheapest few.
        beam: list[tuple[float, dict[int, int]]] = [(path.score_until[start] - path.score_until[end], {})]
        detours = sorted(path.detours[path.detours_until[start] : path.detours_until[end]])
        for more, at, label in detours[: BEAM - 1]:
            beam += [(cost + more, taken | {at: label}) for cost, taken in beam if at not in taken]
            beam = sorted(beam, key=itemgetter(0))[:BEAM]

        readings, styled, reach = dict[str, float](), self._styled_within(start, end), inf
        for cost, taken in beam:
            if cost >= reach:
                break
            forms = path.forms[start:end]
            for at, label in taken.items():
                forms[at - start] = self.prediction.labels[label].replace(KEEP, self.text[at])
            reading = "".join(forms)
            if not (styled and _breaks_ligature(ocr, reading, styled)):
                readings.setdefault(reading, -cost)
                reach = reach if reading == ocr else min(reach, cost + READING_REACH)
        return readings

    def _styled_within(self, start: int, end: int) -> list[tuple[int, str]]:
        styled = self._styled
        return [(at - start, form) for at in range(start, end) if at in styled for form in styled[at]]

    def as_transcribed(self, span: Span, reading: str) -> str:
        """A reading with the long s and the ligatures that the network expects the gold to have there."""
        styled = self._styled_within(span.start, span.end)
        if not styled:
            return reading
        pieces = [*distribute(span.text, reading), ""]
        for at, form in styled:
            if pieces[at] == fold(form):
                pieces[at] = form
            elif pieces[at] + pieces[at + 1] == fold(form):
                pieces[at : at + 2] = form, ""
        return "".join(pieces)

    @cached_property
    def best_tokens(self) -> list[str]:
        """Every token with the edits that are more likely than not."""
        characters = list(self.text)
        for at, forms in self._forms((self._edits[2] > -0.7) & (self._edits[1] != KEEP_ID)).items():
            characters[at] = forms[0] if characters[at] != " " else " "
        return ["".join(characters[start:end]) for start, end in self.tokens]

    def span(self, first: int, last: int, surprisal: float = 0) -> Iterator[Span]:
        start, end = self.tokens[first][0], self.tokens[last][1]
        if 0 < end - start <= LONGEST_SPAN:
            text = self.text[start:end]
            wrong = float(self.wrong[first] if first == last else self.wrong[first : last + 1].min())
            yield Span(first, last, start, end, text, wrong, {text: self.kept(start, end)}, surprisal)


def has_rare_word(text: str, lexicon: Mapping[str, int], common: int = RARE) -> bool:
    keys = word_keys(text)
    if len(keys) == 1:  # as nearly always
        return lexicon.get(keys[0], 0) < common
    return any(lexicon.get(key, 0) < common for key in keys)


@lru_cache(maxsize=8)
def _is_typography(labels: tuple[str, ...]) -> NDArray[np.bool_]:
    return np.array([fold(label) != label for label in labels])


def _breaks_ligature(ocr: str, reading: str, styled: list[tuple[int, str]]) -> bool:
    """The network makes a ligature's two edits apart: fine may become ﬁne, never fne or ﬁine."""
    for at, form in styled:
        letters = fold(form)
        if len(letters) > 1 and ocr.startswith(letters, at):
            found = "".join(distribute(ocr, reading)[at : at + len(letters)])
            if found != form and (form in found or len(found) < len(letters)):
                return True
    return False

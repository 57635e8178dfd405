"""What the network thinks of a section: where it doubts, and what it would read there."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ocrfix.correction.detector.codecs import Prediction
from ocrfix.text.alphabet import KEEP_ID, OTHER_ID
from ocrfix.text.conventions import fold
from ocrfix.text.edits import KEEP, distribute
from ocrfix.text.tokens import token_spans, word_keys

LEAST_PROBABILITY = 0.003  # of an edit worth following
OPTIONS, BEAM = 5, 6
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

        self._options: dict[int, list[tuple[str, float]]] = {}
        rows, labels = np.nonzero(prediction.edits[self.doubted] > LEAST_PROBABILITY)
        positions = self.doubted[rows]
        scores = np.log(prediction.edits[positions, labels])
        order = np.argsort(-scores, kind="stable")
        for at, label, score in zip(
            *(array[order].tolist() for array in (positions, labels, scores)), strict=True
        ):
            options = self._options.setdefault(at, [])
            if label != OTHER_ID and len(options) < OPTIONS:
                options.append((prediction.labels[label].replace(KEEP, text[at]), score))
        self._styled = {
            at: forms
            for at, options in self._options.items()
            if (forms := [form for form, _ in options if form != text[at] and fold(form) != form])
        }

    @cached_property
    def _habits(self) -> dict[int, list[str]]:
        """Where the section's commonest misreadings could have struck again, and what was then meant.

        The network sees one window, so it trusts font even on a page that has f for every long s.
        """
        expected: dict[tuple[str, str], float] = defaultdict(float)
        for at, options in self._options.items():
            for form, score in options:
                if form != self.text[at] and form.isalpha():
                    expected[self.text[at], form] += math.exp(score)
        habits = {
            pair
            for pair, count in expected.items()
            if count >= max(HABIT_COUNT, HABIT_RATE * self.text.count(pair[0]))
        }
        found = {
            at: [form for form, _ in options if (self.text[at], form) in habits]
            for at, options in self._options.items()
        }
        return {at: forms for at, forms in found.items() if forms}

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
        beam, done = [(0.0, "")], start
        for at in range(start, end):
            options = self._options.get(at)
            if self.text[at] == " ":
                options = [option for option in options or () if option[0] != " "] or [("", -8.0)]
            if options:
                between, cost = self.text[done:at], self.kept(done, at)
                beam = [(s + cost + score, t + between + edit) for s, t in beam for edit, score in options]
                beam, done = sorted(beam, reverse=True)[:BEAM], at + 1
        rest, cost = self.text[done:end], self.kept(done, end)
        readings: dict[str, float] = {}
        for score, text in beam:
            if not self._breaks_ligature(start, end, text + rest):
                readings.setdefault(text + rest, score + cost)
        best = max((score for text, score in readings.items() if text != self.text[start:end]), default=0)
        return {text: score for text, score in readings.items() if score > best - READING_REACH}

    def _styled_within(self, start: int, end: int) -> list[tuple[int, str]]:
        return [(at - start, form) for at in range(start, end) for form in self._styled.get(at, ())]

    def _breaks_ligature(self, start: int, end: int, reading: str) -> bool:
        """The network makes a ligature's two edits apart: fine may become ﬁne, never fne or ﬁine."""
        ocr = self.text[start:end]
        for at, form in self._styled_within(start, end):
            letters = fold(form)
            if len(letters) > 1 and ocr.startswith(letters, at):
                found = "".join(distribute(ocr, reading)[at : at + len(letters)])
                if found != form and (form in found or len(found) < len(letters)):
                    return True
        return False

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

    def best_tokens(self) -> list[str]:
        """Every token with the edits that are more likely than not."""
        characters = list(self.text)
        for at, options in self._options.items():
            if options and options[0][1] > -0.7 and characters[at] != " ":
                characters[at] = options[0][0]
        return ["".join(characters[start:end]) for start, end in self.tokens]

    def span(self, first: int, last: int) -> Iterator[Span]:
        start, end = self.tokens[first][0], self.tokens[last][1]
        if 0 < end - start <= LONGEST_SPAN:
            text = self.text[start:end]
            wrong = float(self.wrong[first : last + 1].min())
            yield Span(first, last, start, end, text, wrong, {text: self.kept(start, end)})


def has_rare_word(text: str, lexicon: Mapping[str, int], common: int = RARE) -> bool:
    return any(lexicon.get(key, 0) < common for key in word_keys(text))

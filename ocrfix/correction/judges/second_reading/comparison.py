"""A second reading set against the text as the model reads it, in the input's typography and spelling."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

import numpy as np
import regex
from rapidfuzz.distance import Levenshtein

from ocrfix.correction.judges.stand_ins import language_model_of
from ocrfix.formats.changes import Change, apply_changes
from ocrfix.model.parts import Model
from ocrfix.text.aligned_reading import AlignedReading, Difference
from ocrfix.text.conventions import HYPHENS, without_conventions
from ocrfix.text.edits import distribute
from ocrfix.text.flow import Flow
from ocrfix.text.tokens import plain_words, word_keys

SPECK = 12  # characters; what the second reading lacks is a passage, unless it is so short and no word
LEAST_SLACK, SLACK = 3, 0.4  # characters and their share, by which a misreading may be longer or shorter
LEAST_EDITS, MOST_EDITS = 2, 0.34  # characters and their share, by which one word may be misread as another
NONSENSE, MOST_EDITS_IN_NONSENSE = 6.0, 0.75  # the nats that a reading must gain for this share to be allowed
NEAR = 40  # characters of context on each side
PLAIN_COUNT = 20  # a lexicon's rarer words may be misreadings
_EDGES = regex.compile(r"(?s)([^\p{L}\p{N}]*)(.*?)([^\p{L}\p{N}\p{M}]*)")
_WORD_LIKE = regex.compile(r"\p{L}\p{Ll}{3}|\p{Lu}{4}")
_PLAIN = regex.compile(r"\W*(?:\p{L}\p{Ll}+|\p{Lu}{2,})(?:\W+\p{L}\p{Ll}+)*\W*")


def _hyphens(text: str) -> int:
    return sum(map(text.count, HYPHENS))


def edges(token: str) -> tuple[str, ...]:
    """The marks before its first letter or digit, the rest, and the marks after its last."""
    found = _EDGES.fullmatch(token)
    return found.groups() if found else ("", token, "")


def _between_signs(text: str, difference: Difference) -> Difference:
    """As "Chemists" for the first token of "Chemist ,". The guards keep a sign that stands apart."""
    start, end, reading = difference
    (before, old, after), (_, new, _) = edges(text[start:end]), edges(reading)
    if " " not in before + after or not (old and new) or plain_words(old) == plain_words(new):
        return difference
    left, right = before.rpartition(" ")[2], after.partition(" ")[0]
    return Difference(start + len(before) - len(left), end - len(after) + len(right), left + new + right)


class Comparison:
    """All offsets are into `flow.text`, and all stretches are whole tokens of it."""

    def __init__(self, flow: Flow, reading: AlignedReading, model: Model) -> None:
        self.flow, self.text, self._model = flow, flow.text, model
        self._covered = np.zeros(len(flow.text), dtype=bool)
        for start, end in np.searchsorted(flow.starts, reading.covered).tolist():
            self._covered[start:end] = True
        self.verbatim = list(self._in_tokens(reading.differences))  # with the reading's own hyphens
        self.differences: list[Difference] = []
        self.modernised = self.reworded = 0  # the places that are no differences, but tell of the source
        for difference in self._by_token(self.verbatim):
            if self._is_misreading(difference):
                self._add(difference)
            else:
                self.reworded += 1
                self._covered[difference.start : difference.end] = False
        self._starts, self._ends = ([each[side] for each in self.differences] for side in (0, 1))

    def _in_tokens(self, differences: tuple[Difference, ...]) -> Iterator[Difference]:
        text, groups = self.text, list[tuple[int, int, list[Difference]]]()
        bounds = np.searchsorted(self.flow.starts, [each[:2] for each in differences]).tolist()
        for difference, (start, end) in zip(differences, bounds, strict=True):
            if start == end:
                continue
            start, space = text.rfind(" ", 0, start) + 1, text.find(" ", end)
            end, members = len(text) if space < 0 else space, [difference]
            if groups and start < groups[-1][1]:
                start, _, earlier = groups.pop()
                members = earlier + members
            groups.append((start, end, members))
        for start, end, members in groups:
            low, high = self.flow.source_span(start, end)
            changes = [Change(max(0, a - low), b - low, other) for a, b, other in members]
            yield Difference(start, end, apply_changes(self.flow.source[low:high], changes).strip())

    def _by_token(self, differences: list[Difference]) -> Iterator[Difference]:
        """Cut at the spaces that both have, as the guards judge tokens that stay apart one by one."""
        for start, end, verbatim in differences:
            token = self.text[start:end]
            pieces = distribute(token, self._restyled(token, verbatim))
            cuts = [at for at, piece in enumerate(pieces) if piece == token[at] == " "]
            for before, stop in pairwise([-1, *cuts, len(token)]):
                if (reading := "".join(pieces[before + 1 : stop]).strip()) != token[before + 1 : stop]:
                    yield Difference(start + before + 1, start + stop, reading)

    def _restyled(self, token: str, reading: str) -> str:
        if "\n" in reading or _hyphens(reading) > _hyphens(token):  # else they are the input's, and stay
            reading = Flow(reading, self._model.lexicon.is_word, layout=True).text.strip()
        if not reading:
            return ""
        old = self._model.spelling.keep_old(token, reading := without_conventions(token, reading))
        self.modernised += old != reading
        return old

    def _is_misreading(self, difference: Difference) -> bool:
        """Unlike a word that was dropped, added or exchanged for another."""
        token, reading = self.text[difference.start : difference.end], difference.text
        if not reading:
            is_word = any(len(key) > 2 and self._model.lexicon.is_word(key) for key in word_keys(token))
            return len(token) <= SPECK and not is_word and not _WORD_LIKE.search(token)
        if not reading.isprintable() or self._drops_a_half(difference):
            return False
        return self._is_close(token, reading) or self._is_called_for(difference)

    def _drops_a_half(self, difference: Difference) -> bool:
        """Of a divided word. Where a line is lost the halves do not fit, and an LLM leaves one out."""
        source = self.flow.source[slice(*self.flow.source_span(difference.start, difference.end))]
        halves = [plain_words(half) for half in source.split("\n")]
        return len(halves) > 1 and all(halves) and plain_words(difference.text) in halves

    def _is_called_for(self, difference: Difference) -> bool:
        """As "being" for "hiring": a more distant reading, where the input makes no sense."""
        (start, end, reading), text = difference, self.text
        old, new = plain_words(text[start:end]), plain_words(reading)
        if not (model := language_model_of(self._model)) or len(new) > len(old) or set(new) < set(old):
            return False
        if Levenshtein.normalized_distance("".join(old), "".join(new)) > MOST_EDITS_IN_NONSENSE:
            return False
        before, after = text[max(0, start - NEAR) : start].split()[-3:], text[end : end + NEAR].split()[:2]
        was, now = model.score(*model.encode([(before, (text[start:end], reading), after)])).sum(axis=1)
        return bool(now - was > NONSENSE)

    def _is_close(self, token: str, reading: str) -> bool:
        old, new = "".join(plain_words(token)), "".join(plain_words(reading))
        slack = max(LEAST_SLACK, SLACK * len(token))
        if not len(old) - slack <= len(new) <= len(token) + slack:
            return False
        if not self.is_plain(token):
            return True  # garbage may have been anything
        return Levenshtein.distance(old, new) <= max(LEAST_EDITS, MOST_EDITS * len(old))

    def _add(self, difference: Difference) -> None:
        """A speck goes with the token before it, as no reading may be empty."""
        start, end, text = difference
        if text:
            self.differences.append(_between_signs(self.text, difference))
        elif self.differences and self.differences[-1].end == start - 1:
            self.differences[-1] = self.differences[-1]._replace(end=end)
        elif start > 1 and self._covered[start - 2]:
            before = self.text.rfind(" ", 0, start - 1) + 1
            self.differences.append(Difference(before, end, self.text[before : start - 1]))

    def is_plain(self, token: str) -> bool:
        """Whether it holds only well-known words, and looks as if nothing were wrong with it."""
        counts = (self._model.lexicon.counts.get(key, 0) for key in word_keys(token))
        return bool(_PLAIN.fullmatch(token)) and min(counts, default=0) >= PLAIN_COUNT

    def covers(self, start: int, end: int) -> bool:
        return bool(self._covered[start:end].all())

    def overlapping(self, start: int, end: int) -> list[Difference]:
        return self.differences[bisect_right(self._ends, start) : bisect_left(self._starts, end)]

    def widened(self, start: int, end: int) -> tuple[int, int]:
        """So that no difference is cut."""
        found = self.overlapping(start, end)
        return (min(start, found[0].start), max(end, found[-1].end)) if found else (start, end)

    def reading(self, start: int, end: int) -> str:
        """What the second reading has there. A difference that is cut stays as the input has it."""
        whole = (each for each in self.overlapping(start, end) if start <= each.start and each.end <= end)
        return apply_changes(self.text[start:end], (Change(a - start, b - start, new) for a, b, new in whole))

    @cached_property
    def size(self) -> int:
        """How many tokens are covered."""
        return 1 + sum(self._covered[[at for at, mark in enumerate(self.text) if mark == " "]].tolist())

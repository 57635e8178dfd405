"""Putting a reading back between the line breaks and hyphens of its source."""

from collections.abc import Set
from copy import copy
from functools import cached_property

from ocrfix.text.conventions import VISIBLE_HYPHENS, Habits
from ocrfix.text.edits import KEEP, Edits, find_edits
from ocrfix.text.flow import Flow


class Hyphenation:
    """All hyphens are layout and stay, but for those that a judge has found to divide a word.

    Of these the `stray` ones, within a line, are to go. Those `at_line_end` stay, but are no part of their
    word. Offsets are into the flow's text, where a hidden hyphen has that of the letter before it.
    """

    def __init__(
        self, flow: Flow, stray: Set[int] = frozenset(), at_line_end: Set[int] = frozenset()
    ) -> None:
        shown = {at for at in stray if flow.text[at] in VISIBLE_HYPHENS}
        self.stray = stray
        self.hidden, self._at_line_end, self._text = stray - shown, at_line_end, flow.text
        self._layout = _unfixed(flow, shown | {at + 1 for at in shown if flow.text[at + 1] == " "})
        self.flow = _unfixed(self._layout, at_line_end)  # for the guards, which keep what is `fixed`

    @cached_property
    def _habits(self) -> Habits:
        return Habits(self.flow.source)

    def rewrite(self, start: int, end: int, reading: str) -> str:
        """The source of a stretch with `reading` in its place."""
        edits = self._habits.follow(self._text[start:end], self._edits(start, end, reading))
        return self._layout.rewrite(start, end, edits, self.hidden)

    def _edits(self, start: int, end: int, reading: str) -> Edits:
        """A hyphen that stays at a line's end must not stand for a letter, which would then be lost."""
        token = self._text[start:end]
        staying = [at for at in range(len(token)) if start + at in self._at_line_end]
        if not staying:
            return find_edits(token, reading)
        others = [at for at in range(len(token)) if at not in staying]
        if reading.count("-") >= token.count("-"):  # then the reading has it too
            return {at: KEEP if at in staying else edit for at, edit in find_edits(token, reading).items()}
        edits = find_edits("".join(token[at] for at in others), reading)
        return {others[at]: edit for at, edit in edits.items()}


def _unfixed(flow: Flow, offsets: Set[int]) -> Flow:
    if not offsets:
        return flow
    freed = copy(flow)
    freed.fixed = flow.fixed.copy()
    freed.fixed[list(offsets)] = False
    return freed

"""Text as it is read rather than as it is laid out, with the way back to the source."""

import unicodedata
from collections.abc import Callable, Collection, Iterator
from functools import cached_property

import numpy as np
import regex
from numpy.typing import NDArray

from ocrfix.text.conventions import HYPHENS, VISIBLE_HYPHENS
from ocrfix.text.edits import KEEP, Edits
from ocrfix.text.tokens import word_key

_BREAK = (
    rf"(?=[{HYPHENS}])(?<=(?P<left>\p{{L}}[\p{{L}}\p{{M}}]{{0,40}}))"
    r"(?P<hyphen>.)(?P<gap>\s*)(?=(?P<right>\p{L}[\p{L}\p{M}]{0,40}))"
)
_WORD_BREAKS = regex.compile(_BREAK)
_PAST_PLAIN_WORDS = r"(?:[A-Za-z0-9.,;]{1,20}+ (?=\S))++(*SKIP)(*FAIL)"  # only for speed
_LAYOUT = regex.compile(
    rf"{_PAST_PLAIN_WORDS}|{_BREAK}"
    r"|(?P<space>\s{2,}|[^\S ])|(?P<unseen>[\ufeff\u200b\u2060])|(?P<cluster>\p{L}\p{M}+)"
    rf"|(?P<dangling>[{VISIBLE_HYPHENS}])(?=[ \t]*(?:[\r\n\f]|$))"
)
_LINE_END = regex.compile(r" *(?:\r\n?|\n)[ \t]*")


class Flow:
    """`text` is the source with hyphenated words closed up.

    With `layout`, each line break or indentation is also one space and accents are composed. Character i of
    `text` stands for `source[starts[i]:ends[i]]`; where `fixed[i]`, it is layout that must stay.
    """

    def __init__(self, source: str, is_word: Callable[[str], bool], *, layout: bool) -> None:
        self.source = source
        shown = np.ones(len(source), dtype=bool)
        fixed = np.zeros(len(source), dtype=bool)
        ends = np.arange(1, len(source) + 1)
        parts, done = [], 0
        for start, end, stand_in, is_layout in _stand_ins(source, is_word, layout):
            parts += [source[done:start], stand_in]
            done = end
            shown[start + len(stand_in) : end] = False
            fixed[start:end] = is_layout
            if stand_in:
                ends[start + len(stand_in) - 1] = end
        self.text = "".join(parts) + source[done:]
        self.starts = np.flatnonzero(shown)
        self.ends, self.fixed = ends[shown], fixed[shown]

    @cached_property
    def line_ends(self) -> NDArray[np.bool_]:
        """The spaces of `text` that stand for one line break: where a word may have lost its hyphen."""
        found = np.zeros(len(self.text), dtype=bool)
        for at in np.flatnonzero(self.fixed).tolist():
            found[at] = bool(_LINE_END.fullmatch(self.source, self.starts[at], self.ends[at]))
        return found

    @cached_property
    def hyphen(self) -> str:
        """The one that the source divides its words with."""
        return max(
            VISIBLE_HYPHENS, key=lambda mark: self.source.count(mark + "\n") + self.source.count(mark + "\r")
        )

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        return int(self.starts[start]), int(self.ends[end - 1])

    def rewrite(self, start: int, end: int, edits: Edits, closed: Collection[int] = ()) -> str:
        """The source of `text[start:end]` with `edits`, counted from `start`, made around its layout.

        The hyphen that is hidden after each character in `closed` is left out.
        """
        parts = []
        for at in range(start, end):
            original = self.source[self.starts[at] : self.ends[at]]
            hidden = self.source[self.ends[at] : self.starts[at + 1]] if at + 1 < end else ""
            hidden = "" if at in closed else hidden
            edit = edits.get(at - start, KEEP)
            if self.fixed[at]:  # to join two lines' words is to give back the hyphen that the OCR lost
                is_lost = not edit and self.line_ends[at] and not self.fixed[at - 1]
                edit = self.hyphen + KEEP if is_lost else KEEP
            if hidden:  # a hyphen already parts the word here
                edit = edit.rstrip(" -")
            parts += [edit.replace(KEEP, original), hidden]
        return "".join(parts)


def _stand_ins(
    source: str, is_word: Callable[[str], bool], layout: bool
) -> Iterator[tuple[int, int, str, bool]]:
    matches = list((_LAYOUT if layout else _WORD_BREAKS).finditer(source))
    has_kept_lines = layout and not any(_is_former_line_end(match, is_word) for match in matches)
    for match in matches:
        start, end = match.span()
        if match["hyphen"]:
            if has_kept_lines and _is_misread_compound(match, is_word):
                continue
            if _breaks_a_word(match, is_word):
                yield start, end, "", True
            elif layout:
                yield start, end, "- " if match["gap"] == " " else "-", True
        elif match["cluster"]:
            composed = unicodedata.normalize("NFC", match[0])
            if len(composed) == 1:
                yield start, end, composed, False
        else:
            yield start, end, " " if match["space"] else match["dangling"] or "", True


def _breaks_a_word(match: "regex.Match[str]", is_word: Callable[[str], bool]) -> bool:
    """Tell con-tent from well-known. Texts that lost their line breaks have such hyphens anywhere."""
    left, right = word_key(match["left"]), word_key(match["right"])
    if match["hyphen"] == "\xad" or is_word(left + right):
        return True
    return match["right"][0].islower() and not (is_word(left) and is_word(right))


def _is_former_line_end(match: "regex.Match[str]", is_word: Callable[[str], bool]) -> bool:
    """As in impor-tant."""
    if not match["hyphen"] or match["gap"]:
        return False
    left, right = word_key(match["left"]), word_key(match["right"])
    return is_word(left + right) and not (is_word(left) and is_word(right))


def _is_misread_compound(match: "regex.Match[str]", is_word: Callable[[str], bool]) -> bool:
    """As in mouutain-ash. Its hyphen is no layout, and may itself be part of a letter, as in destroj-ed."""
    left, right = word_key(match["left"]), word_key(match["right"])
    is_inside_line = match["hyphen"] == "-" and not match["gap"]
    return is_inside_line and is_word(left) != is_word(right) and not is_word(left + right)

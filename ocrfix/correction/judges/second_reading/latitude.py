"""What a second reading may change that the model, which only guesses, may not."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

import numpy as np
import regex
from numpy.typing import NDArray

from ocrfix.correction.guards.numbers import number_stretches
from ocrfix.correction.guards.signs import sign_stretches
from ocrfix.correction.guards.words import drops_word, glues_words, is_old_spelling, moves_accents
from ocrfix.correction.judges.second_reading.opinions import words
from ocrfix.model.parts import Model
from ocrfix.text.edits import distribute
from ocrfix.text.flow import Flow
from ocrfix.text.tokens import count_words

SHAPES = {  # what is read for each digit, and the other way round
    "0": "OoQDCcUuJ°öôОо",
    "1": "lIi|!jJtTfrL[]/\\íìîïІі",
    "2": "zZsaä",
    "3": "SsJjZzgyЗз",
    "4": "Aad",
    "5": "Ssj$",
    "6": "fbGöóéeб",
    "7": "Ty?",
    "8": "BSsHR&В",
    "9": "gq",
    "11": "HnuUM",
    **dict.fromkeys("¼½¾", "Jj£$^%{}|"),
}
NEW_MARKS = " .,;:!?'’-"  # all that may be brought in; brackets and quotation marks would upset their pairs
_RUN = regex.compile(r"[\p{L}\p{M}\p{N}]+")
_POUNDS = regex.compile(r"\d+1\.")  # 101. for 10l.
_BETWEEN_DIGITS = regex.compile(r"(?<=\d)[^\p{L}\p{N}]+(?=\d)")


class Latitude:
    """Real words, long runs, spaces, and letters that stand for digits. Numbers and signs still stay."""

    def __init__(self, flow: Flow, model: Model) -> None:
        self._flow, self._model = flow, model

    def allows(self, start: int, end: int, reading: str) -> bool:
        token = self._flow.text[start:end]
        if words(token) == words(reading) or self._is_convention(token, reading):
            return False
        pieces = distribute(token, reading)
        return (
            self._keeps_signs(start, token, pieces)
            and not _drops_long_word(token, pieces, self._share)
            and self._keeps_lines(start, pieces)
            and self._keeps_numbers(start, token, pieces)
            and all(map(_is_no_new_number, token, pieces))
        )

    def _is_convention(self, token: str, reading: str) -> bool:
        """As in to for into, or the free accents of old print."""
        if "".join(words(token)) == "".join(words(reading)):
            return glues_words(token, reading, self._share)
        return moves_accents(token, reading, self._model.spelling) and self._is_old

    def _keeps_signs(self, start: int, token: str, pieces: list[str]) -> bool:
        for at, (character, piece) in enumerate(zip(token, pieces, strict=True)):
            if self._signs[start + at] and character not in piece + " " and not _is_in_word(pieces, at):
                return False
            new = [mark for mark in piece if not mark.isalnum() and mark != character]
            if any(mark not in NEW_MARKS for mark in new) or ("-" in new and character == " "):
                return False
        return True

    def _keeps_lines(self, start: int, pieces: list[str]) -> bool:
        """A line break can only be a space, or a hyphen that the OCR has lost."""
        ends = np.flatnonzero(self._flow.line_ends[start : start + len(pieces)]).tolist()
        return all(pieces[at] == " " or (not pieces[at] and _is_in_word(pieces, at, 2)) for at in ends)

    def _keeps_numbers(self, start: int, token: str, pieces: list[str]) -> bool:
        """A digit may give way only to a word: in a garbled one, or as in w'11 and in 13 for is."""
        if any("".join(pieces[slice(*gap.span())]) != gap[0] for gap in _BETWEEN_DIGITS.finditer(token)):
            return False
        reading, reread = "".join(pieces), False
        for run in _RUN.finditer(token):
            old, new = run[0], pieces[run.start() : run.end()]
            lost = [(digit, p) for digit, p in zip(old, new, strict=True) if digit.isnumeric() and p != digit]
            if not lost or (_POUNDS.match(token, run.start()) and "".join(new) == old[:-1] + "l"):
                continue
            letters = sum(map(str.isalpha, token))
            if any(map(str.isnumeric, "".join(new))) or len(lost) > max(2, letters):
                return False
            if self._numbers[start + run.start()]:
                has_shape = all(piece and piece in SHAPES.get(digit, "") for digit, piece in lost)
                is_absorbed = 0 < letters < sum(map(str.isalpha, reading)) and len(words(reading)) < len(
                    words(token)
                )
                if not (is_absorbed or (has_shape and len(old) == 2 and self._share("".join(new).lower()))):
                    return False
            reread = True
        marks = (at for at, c in enumerate(token) if self._numbers[start + at] and not c.isalnum())
        return reread or all(token[at] in pieces[at] or pieces[at].isdigit() for at in marks)

    def _share(self, key: str) -> float:
        return self._model.lexicon.counts.get(key, 0) / self._model.lexicon.share_base

    @cached_property
    def _is_old(self) -> bool:
        return is_old_spelling(count_words(self._flow.text), self._model.lexicon.counts, self._model.spelling)

    @cached_property
    def _signs(self) -> NDArray[np.bool_]:
        return self._mask(sign_stretches(self._flow.source, self._share))

    @cached_property
    def _numbers(self) -> NDArray[np.bool_]:
        return self._mask(number_stretches(self._flow.source))

    def _mask(self, stretches: Iterable[tuple[int, int]]) -> NDArray[np.bool_]:
        mask = np.zeros(len(self._flow.source) + 1, dtype=bool)
        for start, end in stretches:
            mask[start:end] = True
        return mask[self._flow.starts]


def _drops_long_word(token: str, pieces: list[str], share: Callable[[str], float]) -> bool:
    """A single letter is often a speck, or a misread mark."""
    return drops_word(token, pieces, lambda key: share(key) * (len(key) > 1))


def _is_no_new_number(character: str, piece: str) -> bool:
    """A digit comes only in the place of a letter that looks like it."""
    digits = "".join(filter(str.isnumeric, piece))
    return digits in ("", character) or (piece.strip(" .,") == digits and character in SHAPES.get(digits, ""))


def _is_in_word(pieces: Sequence[str], at: int, letters: int = 1) -> bool:
    """Whether the character becomes part of a word, or vanishes between so many letters."""
    near = "".join(pieces[:at])[-letters:] + "".join(pieces[at + 1 :])[:letters]
    if pieces[at]:
        return pieces[at].isalnum() and any(map(str.isalnum, near))
    return len(near) == 2 * letters and near.isalpha()

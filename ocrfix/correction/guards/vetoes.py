"""What no reading may do, however sure a model is of it."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ocrfix.correction.context import Context
from ocrfix.correction.guards.names import loses_name
from ocrfix.correction.guards.numbers import keeps_digits, keeps_numbers
from ocrfix.correction.guards.signs import keeps_signs
from ocrfix.correction.guards.words import drops_word, gives_back_hyphen, glues_words, is_elision
from ocrfix.correction.spans import ErrorSpan, Reading
from ocrfix.model.channel import Channel
from ocrfix.model.parts import Model
from ocrfix.text.edits import KEEP, find_edits
from ocrfix.text.tokens import word_keys

_STOPS = ".,;:"


class Vetoes:
    def __init__(
        self, model: Model, channel: Channel, count: Callable[[str], int], share: Callable[[str], float]
    ) -> None:
        """`count` and `share` tell how common a word is."""
        self._lexicon, self._spelling, self._resources = model.lexicon, model.spelling, model.resources
        self._channel, self._count, self._share = channel, count, share
        self._collection = model.resources.collection.words if model.resources else {}
        self._taught = model.resources.collection.habits() if model.resources else set()
        self._taught_digits = {
            c for read, meant in self._taught if not meant.isdigit() for c in read if c.isdigit()
        }

    def passed(
        self, text: str, span: ErrorSpan, reading: Reading, frozen: NDArray[np.bool_], context: Context
    ) -> str | None:
        """The reading less its changes to the `frozen` characters of `text`, if it is then allowed."""
        ocr, new, kept = text[span.start : span.end], reading.text, frozen[span.start : span.end].tolist()
        if any(kept) or not _changes_only_letters(ocr, new):
            pieces = _spare(ocr, new, kept)
            new = "".join(pieces)
            if " " in ocr and all(" " in piece for at, piece in enumerate(pieces) if ocr[at] == " "):
                return None  # the tokens stay apart, so each is its own span's affair
            if new == ocr or not new or new != new.strip() or word_keys(new) != word_keys(reading.text):
                return None
            if reading.vouched_by:
                return new if keeps_digits(ocr, pieces) else None
            if not self._keeps_all_but_letters(ocr, pieces, span, context):
                return None
        return new if reading.vouched_by or self._writes_words(text, span, new, context) else None

    def _writes_words(self, text: str, span: ErrorSpan, reading: str, context: Context) -> bool:
        """Garbage that shows is better than garbage that passes for a word. Only a name may be new."""
        old = word_keys(text[span.start : span.end])
        for word in word_keys(reading):
            if not (word in old or self._is_word(word, context) or word.capitalize() in reading):
                return False
        return not (self._resources and loses_name(text, span.start, span.end, reading, self._resources))

    def _keeps_all_but_letters(self, ocr: str, pieces: list[str], span: ErrorSpan, context: Context) -> bool:
        """`pieces` has what each character becomes."""
        reading = "".join(pieces)
        closed = [at for at, piece in enumerate(pieces) if piece != ocr[at] == " "]
        line_ends = [at for at in closed if context.ends_line(span.start + at)]
        # Halves such as him self are words only by chance, and I he is no two words if it is read as The.
        may_glue = line_ends or "".join(word_keys(ocr)) != "".join(word_keys(reading))
        return bool(
            keeps_numbers(ocr, pieces, self._count, self._taught_digits)
            and (keeps_signs(ocr, pieces, line_ends) or self._is_taught(ocr, reading))
            and not is_elision(ocr, reading, self._spelling, self._share)
            and not drops_word(ocr, pieces, self._share)
            and all(gives_back_hyphen(pieces, at) for at in line_ends)
            and (may_glue or not glues_words(ocr, reading, self._share))
        )

    def _is_taught(self, ocr: str, reading: str) -> bool:
        """What the user's own pages show the engine to do outweighs a general rule."""
        return bool(self._taught) and all(
            pair in self._taught for pair, _ in self._channel.explain(ocr, reading)
        )

    def _is_word(self, key: str, context: Context) -> bool:
        if self._count(key) or max(context.vocabulary.get(key, 0), self._collection.get(key, 0)) > 1:
            return True
        return self._lexicon.has_compounds and self._lexicon.count_as_compound(key) > 1


def _changes_only_letters(ocr: str, reading: str) -> bool:
    """As most readings do."""
    old, new = ocr.rstrip(_STOPS), reading.rstrip(_STOPS)
    return old != new and old.isalpha() and new.isalpha() and ocr[len(old) :] == reading[len(new) :]


def _spare(ocr: str, reading: str, frozen: list[bool]) -> list[str]:
    """What each character of `ocr` becomes in `reading`, unless it is frozen."""
    start, end = 0, len(ocr)
    while start < end and frozen[start] and not ocr[start].isalnum():
        reading, start = reading.removeprefix(ocr[start]), start + 1
    while start < end and frozen[end - 1] and not ocr[end - 1].isalnum():
        reading, end = reading.removesuffix(ocr[end - 1]), end - 1
    pieces = list(ocr)
    for offset, edit in find_edits(ocr[start:end], reading).items() if start < end else ():
        at = start + offset
        before, kept, after = edit.partition(KEEP)
        free = [0 <= near < len(ocr) and not frozen[near] for near in (at - 1, at, at + 1)]
        if all(free) if ocr[at] == " " else free[1]:
            pieces[at] = edit.replace(KEEP, ocr[at])
        elif kept:  # a neighbour that may change may also grow
            pieces[at] = before * free[0] + ocr[at] + after * free[2]
    return pieces

"""Whether a change undoes the work of an engine or of a writer: engines go by shape, writers by sound."""

from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import groupby
from operator import itemgetter, sub
from typing import NamedTuple

import regex

from ocrfix.model.channel import Channel, Confusion
from ocrfix.text.confusions import Confusions
from ocrfix.text.tokens import UNACCENTED, word_keys

UNLIKE = 13.0  # nats; the cost of a confusion between shapes that have nothing in common
_SOUNDS = str.maketrans("yjvwcqzxß", "iiuukksss", "h")
_CONSONANTS = str.maketrans("", "", "aeiou")
_INNER_STOP = regex.compile(r"\p{L}\.\p{L}")


class Kind(NamedTuple):
    """Its fields are feature columns."""

    shape_cost: float
    dearest_shape: float
    same_but_accents: bool
    accents_added: int
    same_sound: bool
    same_consonants: bool
    spells_out: bool  # as for an abbreviation
    stops_added: int
    inner_stops_added: int
    apostrophes_added: int
    capitals_added: int
    words_added: int

    @property
    def is_respelling(self) -> bool:
        """Whether a writer is as likely a cause as an engine."""
        is_like_writing = self.same_sound or self.same_consonants or self.spells_out
        return is_like_writing and not self.same_but_accents and self.dearest_shape > UNLIKE / 1.4


_NO_CHANGE = Kind._make([0] * len(Kind._fields))


@cache
def _shapes() -> Channel:
    return Channel(Confusions())


class _Text(NamedTuple):
    letters: str
    bare: str  # without accents
    sound: str
    consonants: str
    accents: int
    marks: tuple[int, int, int, int, int]  # as in the last fields of a `Kind`


@lru_cache(maxsize=1 << 15)
def _text(text: str) -> _Text:
    words = word_keys(text)
    letters = "".join(words)
    accents = 0 if letters.isascii() else sum(not letter.isascii() for letter in letters)
    bare = letters.translate(UNACCENTED) if accents else letters
    sound = "".join(map(itemgetter(0), groupby(bare.translate(_SOUNDS))))
    inner_stops = len(_INNER_STOP.findall(text)) if "." in text else 0
    apostrophes, capitals = text.count("'") + text.count("’"), sum(map(str.isupper, text))
    marks = text.count("."), inner_stops, apostrophes, capitals, len(words)
    return _Text(letters, bare, sound, sound.translate(_CONSONANTS), accents, marks)


@lru_cache(maxsize=1 << 14)
def _shape_cost(confusion: Confusion) -> float:
    return min(UNLIKE, _shapes().cost(*confusion))


def kind_of(ocr: str, reading: str, confusions: Iterable[tuple[Confusion, float]]) -> Kind:
    if ocr == reading:
        return _NO_CHANGE
    costs = [0.0, *[_shape_cost(confusion) for confusion, _ in confusions]]
    old, new = _text(ocr), _text(reading)
    differs, remaining = old.letters != new.letters, iter(new.letters)
    return Kind(
        sum(costs),
        max(costs),
        differs and old.bare == new.bare,
        new.accents - old.accents,
        differs and old.sound == new.sound,
        differs and old.consonants == new.consonants,
        len(old.letters) < len(new.letters) and all(letter in remaining for letter in old.letters),
        *map(sub, new.marks, old.marks),
    )

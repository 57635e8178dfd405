"""Whether a change undoes the work of an engine or of a writer: engines go by shape, writers by sound."""

from functools import cache, lru_cache
from typing import NamedTuple

import regex

from ocrfix.model.channel import Channel, Confusion
from ocrfix.text.confusions import Confusions
from ocrfix.text.tokens import UNACCENTED, word_keys

UNLIKE = 13.0  # nats; the cost of a confusion between shapes that have nothing in common
_SOUNDS = str.maketrans("yjvwcqzxß", "iiuukksss", "h")
_DOUBLE = regex.compile(r"(.)\1+")
_VOWEL = regex.compile("[aeiou]")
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


@cache
def _shapes() -> Channel:
    return Channel(Confusions())


@lru_cache(maxsize=1 << 15)
def _sounds(text: str) -> tuple[str, str, str, str]:
    """Its letters; without accents; as they sound; and the consonants of that."""
    letters = "".join(word_keys(text))
    bare = letters.translate(UNACCENTED)
    sound = _DOUBLE.sub(r"\1", bare.translate(_SOUNDS))
    return letters, bare, sound, _VOWEL.sub("", sound)


@lru_cache(maxsize=1 << 15)
def kind_of(ocr: str, reading: str, confusions: tuple[tuple[Confusion, float], ...]) -> Kind:
    costs = [0.0, *(min(UNLIKE, _shapes().cost(*confusion)) for confusion, _ in confusions)]
    old, new = _sounds(ocr), _sounds(reading)
    differs, remaining = old[0] != new[0], iter(new[0])

    def added(marks: str) -> int:
        return sum(map(reading.count, marks)) - sum(map(ocr.count, marks))

    return Kind(
        sum(costs),
        max(costs),
        differs and old[1] == new[1],
        sum(not c.isascii() for c in new[0]) - sum(not c.isascii() for c in old[0]),
        differs and old[2] == new[2],
        differs and old[3] == new[3],
        differs and all(letter in remaining for letter in old[0]),
        added("."),
        len(_INNER_STOP.findall(reading)) - len(_INNER_STOP.findall(ocr)) if "." in ocr else 0,
        added("'’"),
        sum(map(str.isupper, reading)) - sum(map(str.isupper, ocr)),
        len(word_keys(reading)) - len(word_keys(ocr)),
    )

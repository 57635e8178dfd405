"""Spellings that sound alike, as the variants of a name do and as misreadings seldom do."""

import re
from itertools import groupby

from ocrfix.text.tokens import word_key

VOWELS = "aeiouy"
_SAME_SOUNDS = [
    (re.compile(spellings), sound)
    for spellings, sound in (
        ("ph|v", "f"),
        ("ck|k", "c"),
        ("z", "s"),
        ("(?<=m)p(?=[st])|(?<=[tr])h|d(?=t)|(?<=[aeiou])h$", ""),
        (f"[{VOWELS}]+", "a"),
        ("(?<=.)a", ""),
    )
]


def sound_alike(first: str, second: str) -> bool:
    """As Smith and Smythe, Wiliams and Williams, or Stephen and Steven; but not Auna and Anna."""
    if _consonants(first) != _consonants(second):
        return False
    changed = [pair for pair in zip(first.lower(), second.lower(), strict=False) if pair[0] != pair[1]]
    is_one_for_another = len(first) == len(second) and len(changed) == 1
    return not is_one_for_another or sum(letter in VOWELS for letter in changed[0]) != 1


def _consonants(word: str) -> str:
    key = "".join(letter for letter, _ in groupby(word_key(word)))
    for spellings, sound in _SAME_SOUNDS:
        key = spellings.sub(sound, key)
    return key

"""The words of a text as search sees them: whole across line ends, without case or edge punctuation."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import regex

from ocrfix.text.conventions import HYPHENS, fold

LONGEST = 48  # characters of a term; more is a rule or a row of dots that the OCR took for letters
SHORTEST_PART = 3
_LETTER = r"[\p{L}\p{N}\p{M}]"
_LINE_END = r"[ \t]*+(?:\r\n|[\r\n\f])[ \t\f]*+"
# The hyphen of "Haupt- und Nebenkosten" stands for a word. A query still finds "thous- and" as a split word.
_CONJUNCTION = r"(?:[uv]nd|u\.|oder|[sſ]owie|bzw\.?|bis|and|n?or|et|ou|en|of|lub|[yeoi&])\s+\p{L}"
# A hyphen joins across a line end. Across a blank line or a space, it does so if no capital follows.
_BREAK = (
    rf"(?<=[\p{{L}}\p{{M}}])[{HYPHENS}]"
    rf"(?:{_LINE_END}(?=\p{{L}})|(?:(?:{_LINE_END}){{2,4}}+| )(?=\p{{Ll}}))(?!{_CONJUNCTION})"
)
_WORD = regex.compile(rf"{_LETTER}+(?:(?:{_BREAK}|(?:(?!--)[^\s\p{{L}}\p{{N}}\p{{M}}—–])+){_LETTER}+)*")
_JOINTS = regex.compile(rf"[{HYPHENS}]\s*|[\u200b-\u200d]")
_PART = regex.compile(rf"{_LETTER}+(?:(?:{_BREAK}|\xad){_LETTER}+)*")


class Word(NamedTuple):
    start: int
    end: int
    term: str


@lru_cache(maxsize=1 << 16)
def term_of(word: str) -> str:
    return fold(word if word.isalnum() else _JOINTS.sub("", word)).casefold()[:LONGEST]


def words_in(text: str) -> Iterator[Word]:
    return (Word(*found.span(), term_of(found[0])) for found in _WORD.finditer(text))


def parts_of(text: str, word: Word) -> list[Word]:
    """What else finds a word: État in l'État, known in well-known."""
    if text[word.start : word.end].isalnum():
        return []
    parts = (Word(*found.span(), term_of(found[0])) for found in _PART.finditer(text, word.start, word.end))
    return [part for part in parts if len(part.term) >= SHORTEST_PART and part.term != word.term]

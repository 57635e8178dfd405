"""Tokens lie between single spaces; words are runs of letters."""

import re
import unicodedata
from collections import Counter
from functools import lru_cache

import regex

from ocrfix.text.conventions import HYPHENS, VISIBLE_HYPHENS, fold

WORD = regex.compile(r"\p{L}[\p{L}\p{M}]*")
_ASCII_WORD = re.compile("[a-z]+")
_PLAIN_WORD = regex.compile(r"[\p{L}\p{M}\p{N}]+")
TITLES = (  # before a name, in the bundled languages
    *(
        "Mr",
        "Mrs",
        "Ms",
        "Miss",
        "Dr",
        "Messrs",
        "Sir",
        "Rev",
        "Prof",
        "Capt",
        "St",
        "M",
        "MM",
        "Mme",
        "Mlle",
    ),
    *(
        "Herr",
        "Herrn",
        "Frau",
        "Hr",
        "Sr",
        "Sra",
        "Don",
        "Sig",
        "sig",
        "dott",
        "cav",
        "Mevr",
        "heer",
        "Pan",
        "Pani",
    ),
)
UNACCENTED = {point: unicodedata.normalize("NFD", chr(point))[0] for point in range(0xC0, 0x250)}
_TITLE_BEFORE = regex.compile(rf"\b(?:(?:{'|'.join(TITLES)})\.?|\p{{Lu}}\.) (?:\p{{Lu}}\p{{Ll}}+\.? )?\Z")
_ABBREVIATION = regex.compile(r"\W?(?:\p{L}+['’])?\p{L}{1,7}\.(?:[,;]| [\p{Ll}\d]|\p{L}{1,3}\b)")
_BROKEN_WORD = regex.compile(rf"(?<=[\p{{L}}\p{{M}}])(?:[{VISIBLE_HYPHENS}]\s+|[¬⸗\xad]\s*)(?=\p{{Ll}})")
_DIVIDED = regex.compile(rf"(?<=[\p{{L}}\p{{M}}])(?:[{HYPHENS}][ \t]*\r?\n\s*|\xad)(?=\p{{L}})")


def token_spans(text: str) -> list[tuple[int, int]]:
    """Start and end of each token. Two spaces enclose an empty one, as in the competition."""
    spans, start = [], 0
    for token in text.split(" "):
        spans.append((start, start + len(token)))
        start += len(token) + 1
    return spans


def surroundings(text: str, start: int, end: int, width: int) -> tuple[int, int]:
    """Up to `width` characters more on each side, and no half tokens where there is a space to stop at."""
    low, high = max(0, start - width), min(len(text), end + width)
    if low:
        low = next((at for at in range(low, start + 1) if text[at - 1].isspace()), low)
    if high < len(text):
        high = next((at for at in range(high, end - 1, -1) if text[at].isspace()), high)
    return low, high


@lru_cache(maxsize=1 << 17)
def word_key(word: str) -> str:
    """The form under which a word is counted: lower case, without typography."""
    return word.lower() if word.isascii() else unicodedata.normalize("NFC", fold(word).lower())


@lru_cache(maxsize=1 << 16)
def word_keys(token: str) -> tuple[str, ...]:
    if token.isascii():
        return (token.lower(),) if token.isalpha() else tuple(_ASCII_WORD.findall(token.lower()))
    return tuple(map(word_key, WORD.findall(token)))


def plain_words(text: str, *, keep_case: bool = False) -> list[str]:
    """Words and numbers, with case, typography and punctuation ignored."""
    text = unicodedata.normalize("NFC", fold(text))
    return _PLAIN_WORD.findall(text if keep_case else text.casefold())


def starts_sentence(text: str, start: int) -> bool:
    return text[max(0, start - 2) : start] in ("", ". ", "! ", "? ")


def unbreak(text: str) -> str:
    """Close up words that were hyphenated at the end of a line."""
    return _BROKEN_WORD.sub("", text)


def undivided(text: str) -> str:
    """Without the hyphens that end a line, whatever follows them, and without soft hyphens."""
    return _DIVIDED.sub("", text)


def count_words(text: str) -> Counter[str]:
    counts: Counter[str] = Counter()
    for token, count in Counter(text.split()).items():
        for key in word_keys(token):
            counts[key] += count
    return counts


def follows_title(text: str, start: int) -> bool:
    """Whether a name is due: after a title or an initial, or after a first name that follows one."""
    return bool(_TITLE_BEFORE.search(text[max(0, start - 30) : start]))


def is_abbreviation(text: str, start: int, end: int) -> bool:
    """Whether a token has a full stop that ends no sentence, as in `amt. of` and `sig.ra`."""
    return "." in text[start:end] and bool(_ABBREVIATION.match(text[start : end + 2]))

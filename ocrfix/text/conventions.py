"""Typographic conventions: differences between two texts that are not errors in either."""

import re
import unicodedata
from functools import lru_cache

from ocrfix.text.edits import KEEP, Edits, apply_edits, edit_runs, find_edits

VISIBLE_HYPHENS = "-‐‑¬⸗"  # the plain one first, so that these can open a character class
HYPHENS = VISIBLE_HYPHENS + "\xad"
LINE_BREAKS = r"\r\n\f\v\x1c-\x1e\x85\u2028\u2029"  # those of str.splitlines, for a character class
BARE_CAPITALS = str.maketrans("ÀÂÉÈÊÎÔ", "AAEEEIO")  # as many printers set them
JOINED_LETTERS = {"æ": "ae", "Æ": "Ae", "œ": "oe", "Œ": "Oe"}
_PLAIN_FORMS = str.maketrans(
    {"ſ": "s", "ꝛ": "r", "ʒ": "z", "…": "...", "\xad": ""}
    | JOINED_LETTERS
    | {"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "ﬅ": "st", "ﬆ": "st", "ĳ": "ij", "Ĳ": "IJ"}
    | {"ⱥ": "ą", "Ⱥ": "Ą", "ɇ": "ę", "Ɇ": "Ę"}  # early Polish print has a stroke for the tail
    | {"\u0364": "\u0308", "\u2060": "", "\ufeff": ""}  # a small e above is an umlaut
    | dict.fromkeys("‘’‚ʼ", "'")
    | dict.fromkeys("“”„", '"')
    | dict.fromkeys("‐‑–—⸗¬", "-")
    | dict.fromkeys("\xa0\u2009\u200a\u202f", " ")
)
# Spaces that one printer sets and another does not.
_OPTIONAL_SPACE = re.compile(r"""(?<! ) ++(?=[,.;:!?)\]»«"'/-])|(?<=[(\[«»"/-]) +""")
_HYPHEN_RUN = re.compile("--+")
_SURROGATE = re.compile("[\ud800-\udfff]")
_SHARP_S_AVOIDED = re.compile("(?:ro|tra|au|ei|ie)ss")  # as Swiss print and many typewriters do
_TYPOGRAPHY = re.compile(f"[\u0300-\U0010ffff{''.join(map(chr, _PLAIN_FORMS))}]|--|[AO]E| \\W|\\W ")


def without_surrogates(text: str) -> str:
    """Of the same length. JSON can hold half an emoji, which neither UTF-8 nor a library in C can take."""
    return text if text.isascii() else _SURROGATE.sub("\ufffd", text)


def fold(text: str) -> str:
    """The text without long s, ligatures, curly quotes and kinds of dash."""
    return text if text.isascii() else unicodedata.normalize("NFC", text.translate(_PLAIN_FORMS))


@lru_cache(maxsize=1 << 10)
def _substance(text: str) -> str:
    return _OPTIONAL_SPACE.sub("", _HYPHEN_RUN.sub("-", fold(text))).replace("OE", "Oe").replace("AE", "Ae")


def without_conventions(ocr: str, reading: str) -> str:
    """`reading`, keeping its corrections of `ocr` but none of its differences in typography."""
    if ocr and not _TYPOGRAPHY.search(ocr + reading):
        return reading
    if not ocr or _substance(ocr) == _substance(reading):
        return ocr
    # Dashes have a plain form only for comparison: a dash that was misread comes back as a dash.
    reading = "—".join(fold(part) for part in reading.split("—"))
    edits = find_edits(ocr, reading)
    substance = _substance(reading)
    for start, read, meant in list(edit_runs(ocr, edits)):
        others = {at: edit for at, edit in edits.items() if not start <= at < start + len(read)}
        if _substance(apply_edits(ocr, others)) == substance:
            edits = others
        elif len(read) > 1 or len(meant) > 1:
            edits = others | _spare_typography(read, meant, start)
    return apply_edits(ocr, edits)


def _spare_typography(read: str, meant: str, start: int) -> Edits:
    """The edits of one run, less the typographic ones at its ends: ſc -> se keeps the long s."""
    if len(read) > 1 and fold(read[0]) != read[0] and meant.startswith(fold(read[0])):
        return _spare_typography(read[1:], meant[len(fold(read[0])) :], start + 1)
    if len(read) > 1 and fold(read[-1]) != read[-1] and meant.endswith(fold(read[-1])):
        return _spare_typography(read[:-1], meant[: len(meant) - len(fold(read[-1]))], start)
    if len(read) == 1 and fold(read) and fold(read) in meant:
        return {start: meant.replace(fold(read), KEEP, 1)}
    return {start + at: edit for at, edit in find_edits(read, meant).items()}


class Habits:
    """A document's own typography, for the characters that a correction brings into it."""

    def __init__(self, text: str) -> None:
        self._apostrophe = "’" if text.count("’") > text.count("'") else "'"
        self._long_s = text.count("ſ") > len(re.findall("s[a-z]", text)) if "ſ" in text else False
        self._double_s = "ß" not in text and bool(_SHARP_S_AVOIDED.search(text))
        self._decomposed = not unicodedata.is_normalized("NFC", text) and unicodedata.is_normalized(
            "NFD", text
        )

    def follow(self, text: str, edits: Edits) -> Edits:
        followed = {}
        for at, edit in edits.items():
            edit = edit.replace("'", self._apostrophe)
            edit = edit.replace("ß", "ss") if self._double_s else edit
            if self._long_s and text[at] == "f" and edit == "s" and text[at + 1 : at + 2].isalpha():
                edit = "ſ"
            followed[at] = unicodedata.normalize("NFD", edit) if self._decomposed else edit
        return followed

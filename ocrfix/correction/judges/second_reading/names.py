"""An LLM takes Katherin Smyth for Katherine Smith. A name's commoner spelling is no evidence."""

import regex

from ocrfix.correction.judges.second_reading.comparison import edges
from ocrfix.model.parts import Model
from ocrfix.text.sounds import sound_alike
from ocrfix.text.tokens import word_key

NO_NAME = 4e-4  # the share of all words from which a word is too common for a name
_NAME = regex.compile(r"(?:Ma?c|[OD]['’])?\p{Lu}(?:\p{Ll}{2,}|\p{Lu}{2,})(?:['’]s)?")
_AFTER_CAPITAL = regex.compile(r"(?<!\p{L})\p{Lu}(?:\p{Ll}{0,2}\.|\p{L}+) \Z")


def respells_name(text: str, start: int, end: int, reading: str, model: Model) -> bool:
    """Whether a well-formed name gives way to one that sounds much the same."""
    old, new = edges(text[start:end])[1], edges(reading)[1]
    if not (_NAME.fullmatch(old) and _NAME.fullmatch(new)) or word_key(old) == word_key(new):
        return False
    lexicon = model.lexicon
    if not sound_alike(old, new) or lexicon.counts.get(word_key(new), 0) > NO_NAME * lexicon.total:
        return False
    if model.about.get("language") == "de" or old.isupper():  # any noun, or any word, has capitals
        return bool(_AFTER_CAPITAL.search(text, max(0, start - 30), start))
    return True

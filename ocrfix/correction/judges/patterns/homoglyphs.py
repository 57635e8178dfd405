"""Letters of another script that look like the word's own, as an engine for several scripts writes them."""

from collections.abc import Iterator

import regex

from ocrfix.correction.judges.patterns.mend import Mend
from ocrfix.model.lexicon import Lexicon
from ocrfix.text.tokens import WORD, word_key

_LATIN, _CYRILLIC = "ABCEHIJKMOPSTXYaceijopsxyëïäöè", "АВСЕНІЈКМОРЅТХУасеіјорѕхуёїӓӧѐ"
_GREEK, _LIKE_GREEK = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον", "ABEZHIKMNOPTYXov"
_TWINS = {
    regex.compile(r"\p{Latin}"): str.maketrans(_CYRILLIC + _GREEK, _LATIN + _LIKE_GREEK),
    regex.compile(r"\p{Cyrillic}"): str.maketrans(_LATIN, _CYRILLIC),
    regex.compile(r"\p{Greek}"): str.maketrans(_LIKE_GREEK, _GREEK),
}
_OTHER_SCRIPT = regex.compile("[Ͱ-ԯ]")
CONFIDENCE = 0.99


def homoglyphs(text: str, lexicon: Lexicon) -> Iterator[Mend]:
    """Each word that mixes scripts, and that is a known word or mostly the language's once it does not."""
    if text.isascii() or not _OTHER_SCRIPT.search(text):
        return
    letters = "".join(lexicon.commonest)
    script = max(_TWINS, key=lambda script: len(script.findall(letters)))
    for word in WORD.finditer(text):
        mended = word[0].translate(_TWINS[script])
        if mended != word[0] and len(script.findall(mended)) == len(mended):
            own = len(script.findall(word[0]))
            if own > max(2, len(mended) / 2) or (own and lexicon.is_word(word_key(mended))):
                yield Mend(*word.span(), mended, CONFIDENCE)

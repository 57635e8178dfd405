"""Words that must stay apart, stay whole, or stay as garbled as they are."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence

import regex

from ocrfix.correction.spans import ErrorSpan, Reading
from ocrfix.text.flow import Flow
from ocrfix.text.spelling import Spelling
from ocrfix.text.tokens import UNACCENTED, token_spans, word_key, word_keys

_LETTER_SPACED = regex.compile(
    r"(?<![\p{L}\p{N}'’-])\p{L}(?: (?:(?:c[hk]|[sſ]t|tz) )?\p{L}(?![\p{L}\p{N}'’])){2,}"
)
_LABEL = regex.compile(r"\p{Lu}[.,;:]?|\p{L}{2,}\.")  # as in Company K, or an abbreviation
_ELIDED = regex.compile(r"\p{L}{2,}['’]\p{Ll}+")
COMMON, PLAIN = 2e-5, 1e-6  # shares of all words
VOWELS = "aeiouyàáèéóú" + "аеиіоуяѝ"  # the letters that can be words
OLD_SHARE = 0.02


def letter_spaced(flow: Flow, count: Callable[[str], int]) -> Iterator[ErrorSpan]:
    """Each run of single letters. It is closed up if it makes a known word, and left whole if not."""
    for match in _LETTER_SPACED.finditer(flow.text):
        span, word = ErrorSpan(*match.span(), 0.0), match[0].replace(" ", "")
        is_set_as_word = word[1:].islower() or word.isupper()
        is_list = list(word.lower()) == sorted(word.lower())  # a b c d
        on_one_line = not flow.fixed[slice(*match.span())].any()
        if len(word) > 3 and is_set_as_word and on_one_line and not is_list and count(word_key(word)) > 2:
            span.wrong, span.readings = 0.9, [Reading(word, 0.85, len(word), 0.85)]
        yield span


def glues_words(ocr: str, reading: str, share: Callable[[str], float]) -> bool:
    """Whether two right words become one. Half of a split word is often a rare word by chance."""
    if " " not in ocr:
        return False
    old, new = word_keys(ocr), word_keys(reading)
    if len(new) >= len(old):
        return reading.count(" ") < ocr.count(" ") and old == new and not regex.search(r" \P{L}|\P{L} ", ocr)
    least, joined = min(map(share, old)), min(map(share, new), default=0)
    if any(not _can_be_word(word, share) or (len(word) == 1 and share(word) < 50 * COMMON) for word in old):
        return False  # the lexicon counts initials and the ends of contractions
    return least > max(COMMON, joined / 30) or least > max(PLAIN, joined)


def drops_word(ocr: str, pieces: Sequence[str], share: Callable[[str], float]) -> bool:
    """Whether a word or an initial vanishes like a speck. `pieces` has what each character becomes."""
    lost = (
        ocr[start:end]
        for start, end in token_spans(ocr)
        if not any(map(str.isalnum, "".join(pieces[start:end])))
    )
    return any(
        _LABEL.fullmatch(token) or (share(word_key(token)) > COMMON and _can_be_word(word_key(token), share))
        for token in lost
    )


def gives_back_hyphen(pieces: Sequence[str], at: int) -> bool:
    """Whether the line break at `at` is closed up inside a word. Nothing else may happen to it."""
    left, right = "".join(pieces[:at]), "".join(pieces[at + 1 :])
    is_inside = len(left) > 1 < len(right) and (left[-2:] + right[:2]).isalpha()
    return not pieces[at] and is_inside and (left.isupper() or not right[0].isupper())


def _can_be_word(key: str, share: Callable[[str], float]) -> bool:
    """Of the consonants, those that are prepositions in a Slavic language, and no mere initials there."""
    return len(key) > 1 or key in VOWELS + "вкс" or (key in "wzvз" and share(key) > 200 * COMMON)


def is_elision(ocr: str, reading: str, spelling: Spelling, share: Callable[[str], float]) -> bool:
    """Whether a word such as flow'r, which is a common one with an apostrophe for a letter, is reread."""
    word = _ELIDED.search(ocr) if "'" in ocr or "’" in ocr else None
    return bool(
        word
        and word[0] not in reading
        and any(share(form) > PLAIN for form in spelling.modern_forms(word_key(word[0])))
    )


def is_old_spelling(vocabulary: Mapping[str, int], lexicon: Mapping[str, int], spelling: Spelling) -> bool:
    """Whether a fair share of a document's commonest words are old spellings of far commoner ones."""
    common = Counter(vocabulary).most_common(300)
    old = [
        count
        for word, count in common
        if any(lexicon.get(form, 0) > 5 * lexicon.get(word, 0) + 5 for form in spelling.modern_forms(word))
    ]
    return len(old) > 1 and sum(old) > OLD_SHARE * sum(count for _, count in common)


def moves_accents(ocr: str, reading: str, spelling: Spelling) -> bool:
    """Whether two words differ in their accents alone, or besides that in the age of their spelling."""
    was, now = word_key(ocr), word_key(reading).translate(UNACCENTED)
    forms = (was, *spelling.modern_forms(was))
    return was != word_key(reading) and any(form.translate(UNACCENTED) == now for form in forms)

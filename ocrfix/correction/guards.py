"""What a correction may never do, whatever the odds."""

import re
from collections import Counter
from collections.abc import Mapping
from functools import lru_cache

from ocrfix.text.conventions import fold, without_conventions
from ocrfix.text.spelling import Spelling
from ocrfix.text.tokens import UNACCENTED, word_key

_NUMBER = re.compile(r"(?<!\w)\d+(?:[.,:/]\d+)*(?!\w)")
_UNIT = re.compile("[£$€§°%]")
_SIGN = re.compile(r"[^\W\d]|[!?]")
_LONGEST_LOOKALIKE = 2  # 1 is often I and 11 Il, but 111 is a number
OLD_SHARE = 0.02
# How many times better the odds must be before such a token changes.
NUMBER_CARE, NAME_CARE = 3.0, 1.5


class Guard:
    def __init__(self, spelling: Spelling, characters: str | None) -> None:
        """`characters` are those that the model has seen; any other passes through."""
        self._spelling = spelling
        self._seen = None if characters is None else frozenset(characters)
        self.permitted = lru_cache(maxsize=1 << 16)(self._permitted)

    def _permitted(self, ocr: str, reading: str, literal: bool) -> str:
        """As much of `reading` as may replace `ocr`."""
        if not literal:
            if not (ocr.isascii() and reading.isascii() and ocr.isalpha() and reading.isalpha()):
                reading = without_conventions(ocr, reading)
                if _alters_number(ocr, reading):
                    return ocr
            if ocr.lower() == reading.lower() and ocr[1:].islower() and not reading[1:].islower():
                return ocr  # some transcribers write small capitals as capitals
            reading = self._spelling.keep_old(ocr, reading)
            # A rule for an apostrophe, as in return'd, spans two runs of letters.
            if "'" in fold(ocr) and word_key(reading) in self._spelling.modern_forms(word_key(ocr)):
                return ocr
        if self._seen is not None and not self._seen.issuperset(ocr):
            unseen = set(ocr) - self._seen
            if [c for c in ocr if c in unseen] != [c for c in reading if c in unseen]:
                return ocr
        return reading


def is_old_spelling(vocabulary: Counter[str], lexicon: Mapping[str, int], spelling: Spelling) -> bool:
    """Whether a fair share of a document's commonest words are old spellings of far commoner ones."""
    common = vocabulary.most_common(300)
    old = sum(
        count
        for word, count in common
        if any(lexicon.get(form, 0) > 5 * lexicon.get(word, 0) + 5 for form in spelling.modern_forms(word))
    )
    return old > OLD_SHARE * sum(count for _, count in common)


def moves_accents(ocr: str, reading: str, spelling: Spelling) -> bool:
    """Whether two words differ in their accents alone, or besides that in the age of their spelling."""
    was, now = word_key(ocr), word_key(reading).translate(UNACCENTED)
    return any(
        form.translate(UNACCENTED) == now for form in (was, *spelling.modern_forms(was))
    ) and was != word_key(reading)


def _alters_number(ocr: str, reading: str) -> bool:
    """No language model knows which number was printed, so one may only become a word that looks like it."""
    before, after = _NUMBER.findall(ocr), _NUMBER.findall(reading)
    if not before or before == after:
        return False
    if after or _UNIT.search(ocr) or any(len(number) > _LONGEST_LOOKALIKE for number in before):
        return True
    return len(_SIGN.findall(reading)) <= len(_SIGN.findall(ocr))  # it was dropped, not reread


def keep_ends(reading: str, text: str, start: int, end: int) -> str:
    """Training passages begin and end mid-sentence, but a text keeps its first capital and last full stop."""
    if start == 0 and reading[:1] == text[0].lower():
        reading = text[0] + reading[1:]
    if not text[end : end + 2].strip() and text[end - 1] == "." and reading.endswith(","):
        reading = reading[:-1] + "."
    return reading


def with_care(confidence: float, token: str, starts_sentence: bool) -> float:
    """The confidence in changing a token, lowered for numbers and names."""
    is_name = not starts_sentence and token[:1].isupper() and token[1:2].islower()
    care = NUMBER_CARE if _NUMBER.search(token) else NAME_CARE if is_name else 1.0
    return lowered(confidence, care)


def lowered(confidence: float, care: float) -> float:
    """With its odds divided by `care`."""
    return confidence / (confidence + care * (1 - confidence))

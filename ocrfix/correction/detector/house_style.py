"""A reading mends errors. In typography and in the age of its spelling it follows the OCR."""

from functools import lru_cache

from ocrfix.text.conventions import BARE_CAPITALS, fold, without_conventions
from ocrfix.text.spelling import Spelling
from ocrfix.text.tokens import word_key


class HouseStyle:
    def __init__(self, spelling: Spelling, characters: str | None) -> None:
        """`characters` are those that the model has seen; any other passes through."""
        self._spelling = spelling
        self._seen = None if characters is None else frozenset(characters)
        self.follow = lru_cache(maxsize=1 << 16)(self._follow)

    def _follow(self, ocr: str, reading: str, as_transcribed: bool) -> str:
        """As much of `reading` as is a correction of `ocr`."""
        if not as_transcribed:
            reading = without_conventions(ocr, reading)
            if ocr.lower() == reading.lower() and ocr[1:].islower() and not reading[1:].islower():
                return ocr  # some transcribers write small capitals as capitals
            if ocr.replace("ß", "ss") == reading.replace("ß", "ss"):
                return ocr
            if reading.translate(BARE_CAPITALS) == ocr and len(word_key(ocr)) > 1:
                return ocr  # many printers set no accents on capitals, as in Etats
            reading = self._spelling.keep_old(ocr, reading)
            # A rule for an apostrophe, as in return'd, spans two runs of letters.
            if "'" in fold(ocr) and word_key(reading) in self._spelling.modern_forms(word_key(ocr)):
                return ocr
        if self._seen is not None and not self._seen.issuperset(ocr):
            unseen = set(ocr) - self._seen
            if [c for c in ocr if c in unseen] != [c for c in reading if c in unseen]:
                return ocr
        return reading

"""The letters æ and œ are typography, and so are left to the OCR, unless the user's ground truth has them."""

from collections.abc import Iterator

import regex

from ocrfix.correction.judges.patterns.mend import Mend
from ocrfix.model.profile import Profile
from ocrfix.text.conventions import JOINED_LETTERS
from ocrfix.text.tokens import WORD, word_key

CONFIDENCE = 0.95


class JoinedLetters:
    def __init__(self, collection: Profile) -> None:
        words = collection.words
        joined = {word: count for word, count in words.items() if not JOINED_LETTERS.keys().isdisjoint(word)}
        # A word's key is counted for both of its forms.
        self._keys = {word_key(word) for word, count in joined.items() if 2 * count > words[word_key(word)]}
        self._letters = {
            apart: letter for letter, apart in JOINED_LETTERS.items() if letter.lower() in "".join(joined)
        }
        self._apart = regex.compile("|".join(self._letters) or "(?!)")

    def find(self, text: str) -> Iterator[Mend]:
        """The words that the truth has with such a letter."""
        for word in WORD.finditer(text) if self._keys else ():
            if word_key(word[0]) in self._keys and (joined := self._joined(word[0])) != word[0]:
                yield Mend(*word.span(), joined, CONFIDENCE)

    def restore(self, ocr: str, reading: str) -> str:
        """Also in a word that the truth lacks, where the OCR garbled the letter, as in Csesar."""
        if "ae" in self._letters and "ae" not in word_key(ocr):  # oe is mostly two letters, as in does
            reading = reading.replace("ae", "æ").replace("Ae", "Æ")
        return WORD.sub(
            lambda word: self._joined(word[0]) if word_key(word[0]) in self._keys else word[0], reading
        )

    def is_taught(self) -> bool:
        return bool(self._keys)

    def _joined(self, word: str) -> str:
        return self._apart.sub(lambda apart: self._letters[apart[0]], word)

"""Historical spelling rules: what tells an old word from a misread one."""

import re
from collections.abc import Iterable
from functools import lru_cache
from operator import contains

from ocrfix.text.tokens import WORD, word_key, word_keys

MAX_RULES_PER_WORD = 3
MAX_FORMS = 200


class Spelling:
    def __init__(self, rules: Iterable[tuple[str, str]] = ()) -> None:
        """Each rule is a regular expression for an old spelling, and the modern letters for it."""
        self.rules = [(old, modern) for old, modern in rules]
        self._patterns = [(re.compile(old), modern) for old, modern in self.rules]
        self._any = re.compile("|".join(f"(?:{old})" for old, _ in self.rules) or "(?!)")
        self.modern_forms = lru_cache(maxsize=1 << 14)(self._modern_forms)

    def _modern_forms(self, key: str) -> set[str]:
        """Every spelling that a few rules make of a lower-case word."""
        forms: set[str] = set()
        newest = {key} if self._any.search(key) else set()
        for _ in range(MAX_RULES_PER_WORD):
            newest = {
                form[: match.start()] + modern + form[match.end() :]
                for form in newest
                for pattern, modern in self._patterns
                for match in pattern.finditer(form)
            } - forms
            forms |= newest
            if len(forms) > MAX_FORMS:
                break
        return forms - {key}

    def keep_old(self, ocr: str, reading: str) -> str:
        """`reading`, with each word that is only a newer spelling of the one in `ocr` put back."""
        old_keys, new_keys = word_keys(ocr), word_keys(reading)
        if len(old_keys) != len(new_keys) or not any(
            map(contains, map(self.modern_forms, old_keys), new_keys)
        ):
            return reading
        remaining = iter(WORD.findall(ocr))

        def choose(new: str) -> str:
            old = next(remaining)
            return old if old != new and word_key(new) in self.modern_forms(word_key(old)) else new

        return WORD.sub(lambda match: choose(match[0]), reading)

"""Spelling dictionaries."""

from collections import Counter

from spellchecker import SpellChecker

# The lists come from subtitles. Their rare short words are mostly noise, and are what misreadings look like.
SHORT_WORD, SHORT_WORDS_FROM_RANK = 3, 15_000


def word_list(language: str | None) -> list[str]:
    if not language or language not in SpellChecker.languages():
        return []
    ranked = Counter(SpellChecker(language=language).word_frequency.dictionary).most_common()
    return [
        word
        for rank, (word, _) in enumerate(ranked)
        if len(word) > SHORT_WORD or rank < SHORT_WORDS_FROM_RANK
    ]

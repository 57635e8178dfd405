"""Which language each passage of a text is in, from a small table of common words and letter trigrams."""

import json
import re
from collections.abc import Collection
from functools import cache, lru_cache
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ocrfix.text.tokens import WORD, word_key

TABLE = Path(__file__).resolve().parents[1] / "rules" / "languages.json"
NEIGHBOURS = TABLE.with_name("neighbours.txt")
PER = 1_000_000  # the table's counts are per so many
UNKNOWN = "und"  # ISO 639's code for an undetermined language
NAMES = {
    "de": "German",
    "en": "English",
    "es": "Spanish",
    "fr": "French",
    "it": "Italian",
    "la": "Latin",
    "nl": "Dutch",
    "pl": "Polish",
    "pt": "Portuguese",
}

# Costs are in nats. No word counts for much, as it may be misread, and a name counts for less.
MOST_FROM_WORD, MOST_FROM_NAME = 4.0, 1.0
SWITCH_IN_SENTENCE, SWITCH_AFTER_SENTENCE, SWITCH_AFTER_PARAGRAPH = 24.0, 12.0, 8.0
UNEXPECTED = 4.0  # for a language that the caller does not expect, to open a text
RARE_WORD, RARE_TRIGRAM = 8, 10  # the counts of those that the table lacks
TRIGRAM_WEIGHT = 0.4  # trigrams overlap, so that each letter would count three times
# A neighbour's words are counted by Zipf's law. It may have a relative's word too, unless that is so common
# that its own list would hold it.
COMMONEST, MOST_UNLISTED, SHARED = 60_000, 600, 0.4
_SENTENCE_END = re.compile(r"[.!?:;\n\r\f]")
_PARAGRAPH_END = re.compile(r"\n\s*\n|\f")
LAST_LATIN = "\u036f"

Scores = NDArray[np.float64]  # one for each language
Profile = dict[str, dict[str, int]]  # the counts of its "words" and of its "trigrams"


class LanguageRun(NamedTuple):
    start: int
    end: int
    language: str


class Neighbour(NamedTuple):
    """A language of which little more is known than how it differs from its relatives in the table."""

    name: str
    relatives: list[str]
    words: list[str]  # from the commonest


@cache
def neighbours() -> dict[str, Neighbour]:
    found = {}
    for entry in NEIGHBOURS.read_text(encoding="utf-8").split("\n\n")[1:]:
        heading, words = entry.split("\n", 1)
        language, relatives = heading.split(": ")
        code, name = language.split(" ", 1)
        found[code] = Neighbour(name, relatives.split(), words.split())
    return found


def language_name(code: str) -> str:
    return neighbours()[code].name if code in neighbours() else NAMES.get(code, code)


def trigrams(word: str) -> list[str]:
    spaced = f" {word} "
    return [spaced[at : at + 3] for at in range(len(word))]


class LanguageTable:
    def __init__(self, profiles: dict[str, Profile], others: dict[str, Neighbour]) -> None:
        self.languages = [*profiles, *others]
        self._is_unknown = np.array([language == UNKNOWN for language in self.languages])
        related = [[self.languages.index(code) for code in other.relatives] for other in others.values()]
        own = [_zipf(other.words) for other in others.values()]
        keys, words = _counts([*(profile["words"] for profile in profiles.values()), *own])
        for column, relatives in zip(words[len(profiles) :], related, strict=True):
            shared = SHARED * np.minimum(words[relatives].max(axis=0), MOST_UNLISTED)
            np.copyto(column, shared, where=column == 0)
        self._words = _fits(keys, words, RARE_WORD)
        keys, spelling = _counts([profile["trigrams"] for profile in profiles.values()])
        spelling = np.vstack([spelling, *(spelling[relatives].mean(axis=0) for relatives in related)])
        self._trigrams = _fits(keys, spelling, RARE_TRIGRAM)
        self.costs = lru_cache(maxsize=1 << 16)(self._costs)

    def knows(self, key: str) -> bool:
        """Whether the word is among the commonest of any language."""
        return key in self._words

    def _costs(self, word: str) -> Scores:
        """How much worse each language explains a word than the best one does."""
        key, most, nothing = word_key(word), MOST_FROM_WORD, np.zeros(len(self.languages))
        known = [self._trigrams[trigram] for trigram in trigrams(key) if trigram in self._trigrams]
        if key in self._words:
            fit = self._words[key]
        elif len(key) < 2:
            fit = nothing
        elif not known and min(key) > LAST_LATIN:
            fit = most * self._is_unknown
        else:
            fit = TRIGRAM_WEIGHT * sum(known, nothing)
            most = MOST_FROM_NAME if word[0].isupper() else most
        costs: Scores = np.minimum(fit.max() - fit, most)
        return costs


def _zipf(words: list[str]) -> dict[str, int]:
    return {word: COMMONEST // rank for rank, word in enumerate(words, 2)}


def _counts(languages: list[dict[str, int]]) -> tuple[list[str], NDArray[np.float64]]:
    """All their keys, and a row of counts for each language."""
    places = {key: at for at, key in enumerate(dict.fromkeys(chain(*languages)))}
    table = np.zeros((len(languages), len(places)))
    for row, counts in zip(table, languages, strict=True):
        row[[places[key] for key in counts]] = list(counts.values())
    return list(places), table


def _fits(keys: list[str], counts: NDArray[np.float64], rare: int) -> dict[str, Scores]:
    """The log of how much commoner each word or trigram is in each language than a rare one."""
    return dict(zip(keys, np.log1p(counts.T.copy() / rare), strict=True))


@cache
def language_table() -> LanguageTable:
    return LanguageTable(json.loads(TABLE.read_bytes()), neighbours())


def recognise(text: str, expected: Collection[str] = ()) -> list[LanguageRun]:
    """The cheapest cut of a text into languages (Viterbi). A text without words has no passages."""
    table = language_table()
    totals = np.array([UNEXPECTED * (language not in expected) for language in table.languages])
    # For each language, the best cut that ends in it: its last passage's start, and the cut before that.
    cuts: list[_Cut] = [_Cut(0, language, None) for language in table.languages]
    last = None
    for word in WORD.finditer(text):
        if last is not None:
            gap, best = text[last : word.start()], int(totals.argmin())
            switched = totals[best] + _switch_cost(gap)
            start = last + len(gap) - len(gap.rpartition(" ")[2].rpartition("\n")[2])
            for column in np.flatnonzero(totals > switched).tolist():
                cuts[column] = _Cut(start, table.languages[column], cuts[best])
            np.minimum(totals, switched, out=totals)
        totals += table.costs(word[0])
        last = word.end()

    passages, end = [], len(text)
    cut = None if last is None else cuts[int(totals.argmin())]
    while cut:
        passages.append(LanguageRun(cut.start, end, cut.language))
        end, cut = cut.start, cut.before
    return passages[::-1]


class _Cut(NamedTuple):
    start: int
    language: str
    before: "_Cut | None"


def _switch_cost(gap: str) -> float:
    if gap == " " or not _SENTENCE_END.search(gap):
        return SWITCH_IN_SENTENCE if any(map(str.isspace, gap)) else np.inf
    return SWITCH_AFTER_PARAGRAPH if _PARAGRAPH_END.search(gap) else SWITCH_AFTER_SENTENCE

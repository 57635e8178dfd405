"""Divided words that the second reading has whole. Text that has lost its line breaks is full of them."""

from functools import cached_property

import regex
from rapidfuzz.distance import Levenshtein

from ocrfix.correction.guards.markup import markup_stretches
from ocrfix.correction.guards.words import COMMON
from ocrfix.correction.judges.second_reading.comparison import Comparison
from ocrfix.correction.judges.second_reading.opinions import words
from ocrfix.model.language_model import LanguageModel
from ocrfix.model.lexicon import Lexicon
from ocrfix.text.conventions import HYPHENS, VISIBLE_HYPHENS
from ocrfix.text.edits import distribute
from ocrfix.text.tokens import word_key, word_keys

CLEAR_GAIN = 6.0  # nats by which one word must be likelier than two; to-day and any thing are below
FAIR_GAIN = 4.2  # enough if a half is no small word, as in hand some; any where is below
SOME_GAIN = 2.0  # enough if a half is rare, as in Dere ham
SMALL_WORD = 1e-3  # the share of all words from which two are joined only by habit, as in to
HABIT = 2  # plain cases that show the whole text to have lost its line breaks
_WORD = r"(\p{L}[\p{L}\p{M}]{0,40})"
_HYPHEN = regex.compile(rf"(?=[{VISIBLE_HYPHENS}])(?<={_WORD}).( ?|[ \t\r]*\n\s*)(?={_WORD})")


class Divisions:
    """Offsets are into the flow's text. A hyphen that the flow hides has that of the letter before it."""

    def __init__(
        self, comparison: Comparison, lexicon: Lexicon, language_model: LanguageModel | None
    ) -> None:
        self._comparison, self._lexicon, self._language_model = comparison, lexicon, language_model
        self.stray: set[int] = set()  # hyphens within a line, which are to go
        self.at_line_end: set[int] = set()  # hyphens that stay, though they are no part of their word
        self.seconded: set[int] = set()  # the stray ones that the second reading lacks
        self._compare()
        if sum(not self._is_shown(at) for at in self.seconded) >= HABIT:
            self._add_overlooked()

    def _compare(self) -> None:
        flow = self._comparison.flow
        for start, end, reading in self._comparison.verbatim:
            low, high = flow.source_span(start, end)
            token = flow.source[low:high]
            if not (found := list(_HYPHEN.finditer(token))) or words(token) == words(reading):
                continue
            if not self._comparison.covers(start, end):  # other words say nothing about this hyphen
                continue
            pieces = distribute(token, regex.sub(r"\S\s*\n\s*", "", reading))
            for hyphen in found:
                (left, gap, right), near = (
                    hyphen.groups(),
                    pieces[max(0, hyphen.start() - 2) : hyphen.end() + 2],
                )
                if not set(HYPHENS).isdisjoint("".join(near)) or low + hyphen.start() in self._markup:
                    continue
                if "\n" in gap:
                    self.at_line_end.add(self._offset(low + hyphen.start()))
                elif word_key(left + right) not in word_keys(reading) or self._is_one_word(left, "-", right):
                    self.seconded.add(self._offset(low + hyphen.start()))
        self.stray |= self.seconded
        self.at_line_end = set(filter(self._is_shown, self.at_line_end))

    def _add_overlooked(self) -> None:
        for hyphen in _HYPHEN.finditer(self._comparison.flow.source):
            (left, gap, right), at = hyphen.groups(), self._offset(hyphen.start())
            is_plain = self._lexicon.is_word(word_key(left + right)) and right.islower()
            if is_plain and "\n" not in gap and at not in self.stray and self._comparison.covers(at, at + 1):
                is_stray = self._is_clearly_likelier(f"{left}-{right}", left + right)
                self.stray.update([at] if is_stray and hyphen.start() not in self._markup else [])

    def is_mended_by(self, token: str, reading: str) -> bool:
        """Whether the reading joins halves that are words by chance. Common ones need more evidence."""
        old, new = word_keys(token), word_keys(reading)
        if len(old) != 2 or len(new) != 1 or Levenshtein.distance("".join(old), new[0]) > 1:
            return False
        share = min(self._lexicon.counts.get(half, 0) for half in old) / self._lexicon.total
        if share < COMMON:
            return self._is_clearly_likelier(token, reading, SOME_GAIN)
        if share < SMALL_WORD:
            return self._is_clearly_likelier(token, reading, FAIR_GAIN)
        return self._splits_words and self._is_clearly_likelier(token, reading)

    @cached_property
    def _splits_words(self) -> bool:
        text, found = self._comparison.text, 0
        for start, end, reading in self._comparison.differences:
            halves = word_keys(text[start:end])
            if " " in text[start:end] and len(halves) == 2 and ("".join(halves),) == word_keys(reading):
                found += self._is_clearly_likelier(text[start:end], reading)
        return found > HABIT

    def _is_one_word(self, left: str, gap: str, right: str) -> bool:
        are_words = self._lexicon.is_word(word_key(left)) and self._lexicon.is_word(word_key(right))
        return not are_words or self._is_clearly_likelier(left + gap + right, left + right)

    def _is_clearly_likelier(self, divided: str, whole: str, gain: float = CLEAR_GAIN) -> bool:
        if not (model := self._language_model):
            return not all(map(self._lexicon.is_word, word_keys(divided)))
        apart, together = model.score(*model.encode([((), (divided, whole), ())]))[:, 0].tolist()
        return bool(together - apart > gain)

    def _offset(self, in_source: int) -> int:
        return int(self._comparison.flow.starts.searchsorted(in_source, "right")) - 1

    def _is_shown(self, at: int) -> bool:
        return self._comparison.text[at] in VISIBLE_HYPHENS

    @cached_property
    def _markup(self) -> set[int]:
        counts, total = self._lexicon.counts, self._lexicon.total
        stretches = markup_stretches(self._comparison.flow.source, lambda key: counts.get(key, 0) / total)
        return {at for start, end in stretches for at in range(start, end)}

"""What can be said of replacing one text with another, wherever that happens."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import regex

from ocrfix.correction.detector.lattice import Span
from ocrfix.correction.features.columns import Columns, Row
from ocrfix.model.channel import Confusion, Explanation
from ocrfix.model.resources import LanguageResources
from ocrfix.text.alphabet import OTHER_ID, Alphabet
from ocrfix.text.conventions import fold
from ocrfix.text.edits import edit_runs, find_edits
from ocrfix.text.tokens import word_keys

TYPICAL_LEXICON = 10_000_000  # words; frequencies are scaled to it, so that they mean the same in any model
COLUMNS = (
    *("channel_cost", "frequency", "dearest_confusion", "edits", "edited_characters", "is_ocr", "words"),
    *("unknown_words", "words_seen_once", "same_letters", "same_but_case", "same_but_typography"),
    *(
        "characters_added",
        "spaces_added",
        "hyphens_added",
        "digits_added",
        "capitalised",
        "last_letter_added",
    ),
    *("edits_last", "edits_first", "typography_added", "smoothed_cost", "dearest_smoothed", "confusions"),
    *("new_word_frequency", "old_word_frequency", "compound_frequency", "oddities", "letters"),
)
# A capital after a small letter, a letter beside a digit, a mark inside a word, a sign that prose lacks.
_ODDITY = regex.compile(
    r"""\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}|\d\p{L}|\p{L}\d|\p{L}[^\w\s'’—-]+\p{L}|[\^~\\{}<>|■•]"""
)


_ROW = Row(COLUMNS)
Labelled = tuple[tuple[int, int], ...]  # the offset and label of each edit


class Replacement(NamedTuple):
    words: tuple[str, ...]  # of the reading
    confusions: Explanation


class _Text(NamedTuple):
    words: tuple[str, ...]
    counts: tuple[int, ...]
    frequency: float  # of its rarest word
    folded: str
    typography: int
    digits: int
    letters: int
    oddities: int
    compound_frequency: float  # the same, where an unknown word counts as a compound


class ReplacementDescriber:
    def __init__(self, resources: LanguageResources, alphabet: Alphabet) -> None:
        self._lexicon, self._channel, self._labels = resources.lexicon, resources.channel, alphabet.label_ids
        self.scale = TYPICAL_LEXICON / resources.lexicon.total
        self._confusions = resources.confusions
        self._text = lru_cache(maxsize=1 << 15)(self._describe_text)
        self._run = lru_cache(maxsize=1 << 15)(self._describe_run)
        self._pair = lru_cache(maxsize=1 << 15)(self._describe_pair)

    def describe(self, spans: list[Span]) -> tuple[list[Replacement], Sequence[Labelled], Columns]:
        """Of each reading of each span."""
        pairs = [self._pair(span.text, reading) for span in spans for reading in span.readings]
        replacements, edits, rows = zip(*pairs, strict=True)
        return list(replacements), edits, _ROW.columns(rows)

    def _describe_text(self, text: str) -> _Text:
        words, folded = word_keys(text), fold(text)
        counts = tuple([self._lexicon.counts.get(word, 0) for word in words])
        is_plain = text.isalpha() and text[1:].islower()
        least = min(counts or [0])
        as_compounds = (n or self._lexicon.count_as_compound(w) for w, n in zip(words, counts, strict=True))
        return _Text(
            words,
            counts,
            math.log1p(self.scale * least),
            folded,
            0 if folded == text else sum(fold(character) != character for character in text),
            0 if is_plain else sum(map(str.isdigit, text)),
            sum(map(len, words)),
            0 if is_plain else len(_ODDITY.findall(text)),
            math.log1p(least or min(as_compounds, default=0)),
        )

    def _describe_run(self, read: str, meant: str) -> tuple[float, Explanation]:
        return self._confusions.cost(read, meant), self._channel.parts(read, meant)

    def _describe_pair(self, ocr: str, reading: str) -> tuple[Replacement, Labelled, bytes]:
        old, new, edits = self._text(ocr), self._text(reading), find_edits(ocr, reading)
        costs = [0.0]
        confusions: list[tuple[Confusion, float]] = []
        for _, read, meant in edit_runs(ocr, edits):
            cost, parts = self._run(read, meant)
            costs.append(cost)
            confusions += parts
        smoothed = [0.0, *[cost for _, cost in confusions]]
        brought = [n for word, n in zip(new.words, new.counts, strict=True) if word not in old.words]
        taken = [n for word, n in zip(old.words, old.counts, strict=True) if word not in new.words]
        row = _ROW.pack(
            sum(costs),
            new.frequency,
            max(costs),
            len(edits),
            sum([len(edit) or 1 for edit in edits.values()]),
            not edits,
            len(new.words),
            new.counts.count(0),
            new.counts.count(1),
            "".join(new.words) == "".join(old.words),
            ocr.lower() == reading.lower(),
            old.folded == new.folded,
            len(reading) - len(ocr),
            reading.count(" ") - ocr.count(" "),
            reading.count("-") - ocr.count("-"),
            new.digits - old.digits,
            reading[:1].isupper(),
            reading[-1:].isalpha() - ocr[-1:].isalpha(),
            len(ocr) - 1 in edits,
            0 in edits,
            new.typography - old.typography,
            sum(smoothed),
            max(smoothed),
            len(confusions),
            math.log1p(min(brought)) if brought else -1,
            math.log1p(min(taken)) if taken else -1,
            new.compound_frequency,
            new.oddities,
            new.letters,
        )
        labelled = tuple([(at, self._labels.get(edit, OTHER_ID)) for at, edit in edits.items()])
        return Replacement(new.words, tuple(confusions)), labelled, row

"""Counting the errors of a reading against its gold. docs/studies.md defines each count."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from rapidfuzz.distance import Levenshtein

from ocrfix.evaluation.errors.pieces import Piece
from ocrfix.text.edits import edit_runs, find_edits, operations

LENGTHS = ("0", "1", "2", "3", "4", "5", "6", "7+")
CLASSES = ("glyph", "case", "punctuation", "segmentation")
OPERATIONS = {"insert": "insertions", "delete": "deletions", "replace": "substitutions"}
COMMONEST = 100


def error_class(read: str, meant: str) -> str:
    """Of one edit. Either side is one character, or empty."""
    if any(character.isspace() for character in read + meant):
        return "segmentation"
    if read.lower() == meant.lower():
        return "case"
    is_punctuation = all(unicodedata.category(character)[0] in "PS" for character in read + meant)
    return "punctuation" if is_punctuation else "glyph"


def _length(count: int) -> str:
    return LENGTHS[min(count, len(LENGTHS) - 1)]


@dataclass
class ErrorCounts:
    totals: Counter[str] = field(default_factory=Counter)
    by_length: Counter[str] = field(default_factory=Counter)
    by_wrong_characters: Counter[str] = field(default_factory=Counter)
    confusions: dict[str, Counter[tuple[str, str]]] = field(default_factory=lambda: defaultdict(Counter))

    def add(self, readings: Iterable[tuple[str, Piece]]) -> None:
        for text, piece in readings:
            if not piece.has_gold:
                self.totals["unreadable"] += len(piece.ocr)
            elif not piece.is_aligned:
                self.totals["unaligned"] += max(len(piece.ocr), len(piece.gold))
            else:
                self.totals["compared_tokens"] += bool((piece.ocr + piece.gold).strip())
                self.totals["compared_characters"] += len(piece.gold)
                if text != piece.gold:
                    self._add_error(text, piece.gold)

    def _add_error(self, text: str, gold: str) -> None:
        for kind, at, gold_at in operations(text, gold):
            read, meant = "" if kind == "insert" else text[at], "" if kind == "delete" else gold[gold_at]
            self.totals.update(("erroneous_characters", OPERATIONS[kind], error_class(read, meant)))
        text, gold = text.removesuffix(" "), gold.removesuffix(" ")
        for _, read, meant in edit_runs(text, find_edits(text, gold)) if text else ():
            if read in (meant[:1], meant[-1:]):  # an insertion, which rides on the character beside it
                read, meant = "", meant[1:] if meant[0] == read else meant[:-1]
            if (size := max(len(read), len(meant))) <= 2:
                self.confusions["characters" if size == 1 else "bigrams"][read, meant] += 1
        self.totals["erroneous_tokens"] += 1
        self.confusions["tokens"][text, gold] += 1
        self.by_length[_length(len(text))] += 1
        wrong = Levenshtein.distance("".join(text.split()), "".join(gold.split()))
        self.by_wrong_characters[_length(wrong)] += 1

    def update(self, other: "ErrorCounts") -> None:
        self.totals.update(other.totals)
        self.by_length.update(other.by_length)
        self.by_wrong_characters.update(other.by_wrong_characters)
        for kind, pairs in other.confusions.items():
            self.confusions[kind].update(pairs)

    def metrics(self) -> dict[str, Any]:
        totals = self.totals
        counted = ("compared_tokens", "erroneous_tokens", "compared_characters", "erroneous_characters")
        return {name: totals[name] for name in counted} | {
            "token_error_rate": totals["erroneous_tokens"] / max(1, totals["compared_tokens"]),
            "character_error_rate": totals["erroneous_characters"] / max(1, totals["compared_characters"]),
            "operations": {name: totals[name] for name in (*OPERATIONS.values(), "unreadable", "unaligned")},
            "classes": {name: totals[name] for name in CLASSES},
            "by_length": {length: self.by_length[length] for length in LENGTHS},
            "by_wrong_characters": {length: self.by_wrong_characters[length] for length in LENGTHS},
            "confusions": {
                kind: [
                    {"read": read, "meant": meant, "count": count}
                    for (read, meant), count in self.confusions[kind].most_common(COMMONEST)
                ]
                for kind in ("tokens", "characters", "bigrams")
            },
        }

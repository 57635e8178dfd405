"""What a first round of correction shows about a document or a collection."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from ocrfix.model.channel import Confusion
from ocrfix.text.tokens import WORD, word_key

MOST_PER_TOKEN = 3.0  # one token, however often it is repeated, is weak evidence of a confusion


@dataclass
class Profile:
    words: Counter[str] = field(default_factory=Counter)  # of the corrected text
    pairs: Counter[str] = field(default_factory=Counter)  # its neighbouring words, parted by a space
    characters: Counter[str] = field(default_factory=Counter)
    # For each OCR token that was changed into known words: its confusions, weighed by confidence.
    mended: dict[str, dict[Confusion, float]] = field(default_factory=dict)

    def add_text(self, corrected: str) -> None:
        words = list(map(word_key, WORD.findall(corrected)))
        self.words.update(words)
        self.pairs.update(map(" ".join, pairwise(words)))
        self.characters.update(corrected)

    def add_change(self, token: str, confusions: Iterable[Confusion], weight: float) -> None:
        known = self.mended.setdefault(token, {})
        for confusion in confusions:
            known[confusion] = min(MOST_PER_TOKEN, known.get(confusion, 0) + weight)

    def update(self, other: "Profile") -> None:
        self.words.update(other.words)
        self.pairs.update(other.pairs)
        self.characters.update(other.characters)
        for token, confusions in other.mended.items():
            for confusion, weight in confusions.items():
                self.add_change(token, [confusion], weight)

    def chances(self, meant: str) -> float:
        """About how often a run of characters was printed. Nothing was printed between any two of them."""
        return (
            min(map(self.characters.__getitem__, meant)) / len(meant) ** 2
            if meant
            else self.characters.total()
        )

    def confusions(self) -> dict[Confusion, float]:
        totals: dict[Confusion, float] = defaultdict(float)
        for confusions in self.mended.values():
            for confusion, weight in confusions.items():
                totals[confusion] += weight
        return dict(totals)

    def habits(self) -> set[Confusion]:
        """The confusions that have struck more than one word."""
        struck = Counter(confusion for confusions in self.mended.values() for confusion in confusions)
        return {confusion for confusion, words in struck.items() if words > 1}

    @classmethod
    def from_json(cls, table: dict[str, Any]) -> "Profile":
        mended = {token: {(r, m): weight for r, m, weight in rows} for token, rows in table["mended"].items()}
        return cls(Counter(table["words"]), Counter(table["pairs"]), Counter(table["characters"]), mended)

    def to_json(self) -> dict[str, Any]:
        mended = {
            token: [[*confusion, round(weight, 2)] for confusion, weight in confusions.items()]
            for token, confusions in self.mended.items()
        }
        return {"words": self.words, "pairs": self.pairs, "characters": self.characters, "mended": mended}

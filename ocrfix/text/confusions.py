"""How often an OCR engine reads one run of characters for another: rn for m, li for h."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from ocrfix.text.edits import Edits, apply_edits, edit_runs

MAX_RUN = 3
UNSEEN_COST = 12.0  # per character, in nats


@dataclass
class Confusions:
    counts: Counter[tuple[str, str]] = field(default_factory=Counter)  # (read, meant)
    chances: Counter[str] = field(default_factory=Counter)  # how often each `meant` stands in the gold

    @classmethod
    def learn(cls, texts: Iterable[tuple[str, Edits]]) -> "Confusions":
        counts: Counter[tuple[str, str]] = Counter()
        golds = []
        for text, edits in texts:
            golds.append(apply_edits(text, edits))
            runs = ((read, meant) for _, read, meant in edit_runs(text, edits))
            counts.update(run for run in runs if max(map(len, run)) <= MAX_RUN and run[0] != run[1])
        counts = Counter({run: count for run, count in counts.items() if count > 1})
        gold = "\n".join(golds)
        sample = "\n".join(golds[:: 1 + len(gold) // 1_000_000])  # a million characters tell enough
        chances: Counter[str] = Counter()
        for (_, meant), count in counts.items():
            chances[meant] += count
        for meant in chances:
            chances[meant] += sample.count(meant) * len(gold) // max(1, len(sample))
        return cls(counts, chances)

    @classmethod
    def from_json(cls, table: dict[str, Any]) -> "Confusions":
        return cls(
            Counter({(read, meant): n for read, meant, n in table["counts"]}), Counter(table["chances"])
        )

    def to_json(self) -> dict[str, Any]:
        return {"counts": [[*pair, count] for pair, count in self.counts.items()], "chances": self.chances}

    def __add__(self, other: "Confusions") -> "Confusions":
        return Confusions(self.counts + other.counts, self.chances + other.chances)

    def __or__(self, other: "Confusions") -> "Confusions":
        """For tables that were counted on some of the same text."""
        return Confusions(self.counts | other.counts, self.chances | other.chances)

    def cost(self, read: str, meant: str) -> float:
        """Minus the log probability of reading `read` where `meant` is printed."""
        if count := self.counts.get((read, meant)):
            return math.log((self.chances[meant] + 200) / count)
        if len(read) > 1 and meant:  # two misreadings side by side
            return min(
                self.cost(read[0], meant[:taken]) + self.cost(read[1:], meant[taken:])
                for taken in ((1,) if len(read) > MAX_RUN else (0, 1, 2))
            )
        return 0.0 if read == meant else UNSEEN_COST * max(len(read), len(meant) - (read in meant))

"""How the source of a second reading behaves, as counts that add up over texts."""

from typing import NamedTuple


class Conduct(NamedTuple):
    tokens: float = 0
    # What it has where the model is sure of a change: the same, the OCR's words, or something else.
    agrees: float = 0
    overlooks: float = 0
    differs: float = 0
    # Its changes to words, and some kinds of these.
    changes: float = 0
    undoubted: float = 0
    to_unknown: float = 0
    from_unknown: float = 0
    breaks: float = 0
    more_fluent: float = 0
    less_fluent: float = 0
    # Its other differences.
    marks: float = 0
    modernised: float = 0
    reworded: float = 0

    def plus(self, other: "Conduct") -> "Conduct":
        return Conduct(*(mine + theirs for mine, theirs in zip(self, other, strict=True)))

    def scaled_to(self, tokens: float) -> "Conduct":
        """As if it had been seen in no more than so many."""
        return Conduct(*(count * min(1, tokens / max(1, self.tokens)) for count in self))

"""What the models make of a passage."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

from ocrfix.correction.conduct import Conduct
from ocrfix.correction.suggestions import Suggestion

LEFT_ALONE = "-"  # in place of a model's name, for text that no model read
MOST_WARNINGS = 3


@dataclass
class Findings:
    suggestions: list[Suggestion] = field(default_factory=list)
    models: list[str] = field(default_factory=list)  # of each suggestion
    characters: Counter[str] = field(default_factory=Counter)  # that each model read, or LEFT_ALONE
    unread: list[tuple[int, int]] = field(default_factory=list)  # where the lack of doubts means nothing
    scanned: dict[int, str] = field(default_factory=dict)  # as an examination has it
    warnings: list[str] = field(default_factory=list)
    conduct: Conduct = field(default_factory=Conduct)  # of the second reading

    def add(self, part: "Findings", offset: int) -> None:
        """Take in all but the warnings of the part that begins at `offset`."""
        self.suggestions += [replace(s, start=offset + s.start, end=offset + s.end) for s in part.suggestions]
        self.models += part.models
        self.characters.update(part.characters)
        self.scanned |= part.scanned
        self.unread += [(offset + start, offset + end) for start, end in part.unread]


def condense(findings: Sequence[Findings]) -> list[str]:
    """The warnings of many texts, such as a table's rows, in a few lines."""
    warned = [found.warnings for found in findings if found.warnings]
    rest = len(warned) - MOST_WARNINGS
    return [*chain(*warned[:MOST_WARNINGS]), *[f"the like holds for {rest:,} more of the texts"] * (rest > 0)]

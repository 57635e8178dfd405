"""Stretches of text that may be wrong, and which of them to change."""

from dataclasses import dataclass, field

IDLE_CHANGE_HARM = 0.15  # one wrong word for another saves nothing, and hides that it is wrong


@dataclass
class ErrorSpan:
    """One token, or several that may belong together. Offsets are into the text as read, not as laid out."""

    start: int
    end: int
    wrong: float  # the probability of an error
    readings: list[tuple[str, float]] = field(default_factory=list)  # others than the OCR's, the best first
    gain: float = 0.0  # character errors that the best reading is expected to save
    confidence: float = 0.0  # its expected good, as a share of its expected good and harm


def settle(doubts: list[ErrorSpan], change: float, flag: float) -> list[tuple[ErrorSpan, bool]]:
    """Doubts that do not overlap, in order, each with whether to change it or only to flag it."""
    changes = sorted((d for d in doubts if d.readings and d.confidence >= change), key=lambda d: -d.gain)
    flags = sorted((d for d in doubts if d.wrong >= flag), key=lambda d: d.end - d.start)
    taken: set[int] = set()
    settled = []
    for doubt, changed in [(d, True) for d in changes] + [(d, False) for d in flags]:
        covered = range(doubt.start, doubt.end + 1)
        if taken.isdisjoint(covered):
            taken.update(covered)
            settled.append((doubt, changed))
    return sorted(settled, key=lambda pair: pair[0].start)

"""Stretches of text that may be wrong, and which of them to change."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

MODEL = "model"  # the source of a reading that no other evidence proposed
SCAN = "scan"  # that of one which the judges of the text would not have chosen
IDLE_CHANGE_HARM = 0.15  # one wrong word for another saves nothing, and hides that it is wrong


class Reading(NamedTuple):
    text: str
    probability: float  # that this is exactly what was printed
    gain: float  # errors that it is expected to save
    confidence: float  # that it improves the text
    source: str | None = None  # who proposed it, in the words of the change log
    vouched_by: str | None = None  # the judge that answers for it: only markup, layout and digits bind it
    laid_out: str | None = None  # the span's source as it is to be, line breaks and hyphens and all, if known

    def penalised(self, penalty: float) -> "Reading":
        """With the odds of its confidence divided by `penalty`."""
        sure = (
            0.0
            if penalty == math.inf
            else self.confidence / (self.confidence + penalty * (1 - self.confidence))
        )
        return self._replace(confidence=sure)


@dataclass
class ErrorSpan:
    """One token, or several that may belong together. Offsets are into the text as read, not as laid out."""

    start: int
    end: int
    wrong: float  # the probability of an error
    readings: list[Reading] = field(default_factory=list)  # others than the OCR's, the best first
    image: bytes | None = None  # of its print, where the scan proposed the first reading

    def shifted(self, offset: int) -> "ErrorSpan":
        return ErrorSpan(self.start + offset, self.end + offset, self.wrong, self.readings, self.image)


def settle(spans: list[ErrorSpan], change: float, flag: float) -> list[tuple[ErrorSpan, bool]]:
    """Spans that do not overlap, in order, each with whether to change it or only to flag it."""
    sure = (span for span in spans if span.readings and span.readings[0].confidence >= change)
    changes = sorted(sure, key=lambda span: -span.readings[0].gain)
    flags = sorted((span for span in spans if span.wrong >= flag), key=lambda span: span.end - span.start)
    taken: set[int] = set()
    settled = []
    for span, changed in [(span, True) for span in changes] + [(span, False) for span in flags]:
        covered = range(span.start, span.end + 1)
        if taken.isdisjoint(covered):
            taken.update(covered)
            settled.append((span, changed))
    return sorted(settled, key=lambda pair: pair[0].start)

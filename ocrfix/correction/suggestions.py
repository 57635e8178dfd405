"""What a corrector says about a text."""

from collections.abc import Iterable
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Candidate:
    text: str
    probability: float  # that this is exactly what was printed


@dataclass(frozen=True)
class Suggestion:
    """A doubtful stretch, `text[start:end]` of the text that was given."""

    start: int
    end: int
    text: str
    error_probability: float
    candidates: tuple[Candidate, ...]  # other readings, the best first; there may be none
    confidence: float  # that the first candidate does more good than harm
    accepted: bool  # whether `correct` makes that change
    source: str | None = None  # who proposed the first candidate, if other evidence than the text had a say
    image: bytes | None = field(default=None, repr=False)  # a PNG of the print, if the scan proposed it


def apply_suggestions(text: str, suggestions: Iterable[Suggestion]) -> str:
    parts, done = [], 0
    for suggestion in suggestions:
        if suggestion.accepted:
            parts += [text[done : suggestion.start], suggestion.candidates[0].text]
            done = suggestion.end
    return "".join(parts) + text[done:]

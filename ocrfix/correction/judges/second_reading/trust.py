"""How a second reading behaves, where the model and the lexicon can tell."""

from collections import Counter
from collections.abc import Callable, Sequence
from math import log

from ocrfix.correction.conduct import Conduct
from ocrfix.correction.judges.second_reading.comparison import Comparison
from ocrfix.correction.judges.second_reading.opinions import Opinions, words
from ocrfix.correction.spans import ErrorSpan, settle
from ocrfix.text.tokens import word_keys

SURE, UNDOUBTED = 0.7, 0.1  # the confidence of a change, and the probability of an error
CLEAR_GAIN = 3.0  # nats
PRIOR = 2  # cases of each kind, so that a short text proves little
PRIOR_TOKENS = 100
SELDOM = 0.15


def conduct_in(
    comparison: Comparison,
    spans: list[ErrorSpan],
    opinions: Opinions,
    count: Callable[[str], int],
    fluency: Sequence[float],
) -> Conduct:
    """`fluency` is what each difference gains by the language model."""
    text, seen = comparison.text, Counter(modernised=comparison.modernised, reworded=comparison.reworded)

    def is_known(stretch: str) -> bool:
        return all(count(key) > 1 for key in word_keys(stretch))

    for span, _ in settle(spans, SURE, 2.0):
        old, new = words(text[span.start : span.end]), words(span.readings[0].text)
        if old != new and comparison.covers(span.start, span.end):
            other = words(comparison.reading(span.start, span.end))
            seen["agrees" if other == new else "overlooks" if other == old else "differs"] += 1
    for (start, end, reading), gain in zip(comparison.differences, fluency, strict=True):
        token = text[start:end]
        if words(token) == words(reading):
            seen["marks"] += 1
            continue
        seen["changes"] += 1
        seen["undoubted"] += bool(opinions.doubt(start, end) < UNDOUBTED)
        seen["to_unknown"] += not is_known(reading)
        seen["from_unknown"] += not is_known(token)
        seen["breaks"] += is_known(token) and not is_known(reading)
        seen["more_fluent"] += gain > CLEAR_GAIN
        seen["less_fluent"] += gain < 0

    return Conduct(tokens=comparison.size, **seen)


def trust_features(conduct: Conduct) -> dict[str, float]:
    seen = conduct._asdict() | {"sure": conduct.agrees + conduct.overlooks + conduct.differs}

    def odds(kind: str, among: str) -> float:
        return log((seen[kind] + PRIOR / 2) / (seen[among] - seen[kind] + PRIOR))

    of_changes = ("undoubted", "to_unknown", "from_unknown", "breaks", "more_fluent", "less_fluent")
    rates = ("sure", "marks", "changes", "undoubted", "modernised", "reworded")
    return {
        **{f"trust_{kind}": odds(kind, "sure") for kind in ("agrees", "overlooks", "differs")},
        **{f"trust_{kind}": odds(kind, "changes") for kind in of_changes},
        **{f"rate_{kind}": log((seen[kind] + 1) / (conduct.tokens + PRIOR_TOKENS)) for kind in rates},
    }


def is_idle(conduct: Conduct) -> bool:
    """Whether it leaves so many misreadings that its leaving a word means nothing."""
    return not conduct.changes or conduct.overlooks > conduct.agrees + PRIOR


def is_thorough(conduct: Conduct) -> bool:
    """Whether it leaves so few that a word which it leaves is all but surely right."""
    return bool(conduct.changes) and conduct.overlooks <= PRIOR + SELDOM * conduct.agrees

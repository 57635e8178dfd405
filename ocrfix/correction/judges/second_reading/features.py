"""The candidates where both readings are known, and the evidence for each."""

from collections.abc import Callable, Iterator, Sequence
from math import log, log1p

from rapidfuzz.distance import Levenshtein

from ocrfix.correction.conduct import Conduct
from ocrfix.correction.judges.second_reading.comparison import NEAR, Comparison, edges
from ocrfix.correction.judges.second_reading.opinions import Opinions, words
from ocrfix.correction.judges.second_reading.trust import conduct_in, trust_features
from ocrfix.correction.spans import ErrorSpan
from ocrfix.model.channel import Channel
from ocrfix.model.language_model import LanguageModel
from ocrfix.text.aligned_reading import Difference
from ocrfix.text.sounds import sound_alike
from ocrfix.text.tokens import UNACCENTED, count_words, word_keys

OWN_READINGS, LEAST_PROBABILITY = 3, 0.03  # of the model's, for each span


def candidates(comparison: Comparison, spans: list[ErrorSpan]) -> list[Difference]:
    """The second reading's, also with the input's punctuation and capitals, and the model's own."""
    found = [
        Difference(start, end, variant)
        for start, end, reading in comparison.differences
        for variant in _variants(comparison.text[start:end], reading)
    ]
    found += [
        Difference(span.start, span.end, reading.text)
        for span in spans
        if comparison.covers(span.start, span.end)
        for rank, reading in enumerate(span.readings[:OWN_READINGS])
        if reading.probability > LEAST_PROBABILITY or (rank == 0 and reading.confidence > 0.2)
    ]
    return [each for each in dict.fromkeys(found) if each.text != comparison.text[each.start : each.end]]


def _variants(token: str, reading: str) -> Iterator[str]:
    yield reading
    (before, old, after), (_, new, _) = edges(token), edges(reading)
    if old and new and words(old) != words(new):
        yield before + new + after
        if len(old) > 3 and old.isupper():
            yield before + new.upper() + after


def _logit(probability: float) -> float:
    return log((probability + 0.003) / (1.003 - min(1.0, probability)))


def _squashed(value: float) -> float:
    return log1p(value / 3) if value > 0 else -log1p(-value / 3)


class Evidence:
    """`count` tells how often a word occurs in the language. Not every model has a language model."""

    def __init__(
        self,
        comparison: Comparison,
        spans: list[ErrorSpan],
        count: Callable[[str], int],
        channel: Channel,
        language_model: LanguageModel | None,
    ) -> None:
        self._comparison, self._text, self._count = comparison, comparison.text, count
        self._channel, self._language_model = channel, language_model
        self._opinions = Opinions(self._text, spans)
        self._vocabulary = count_words(self._text)
        self._second_vocabulary = count_words(comparison.reading(0, len(self._text)))
        gains = [new - old for old, new, _ in self._fluency(comparison.differences)]
        self.conduct = conduct_in(comparison, spans, self._opinions, count, gains)

    def rows(self, found: Sequence[Difference], conduct: Conduct) -> Iterator[dict[str, float]]:
        trust = trust_features(conduct)
        for candidate, (old, new, second) in zip(found, self._fluency(found), strict=True):
            token = self._text[candidate.start : candidate.end]
            yield {
                "has_language_model": self._language_model is not None,
                "fluency_gain": _squashed(new - old),
                "fluency_over_second": _squashed(new - second),
                "fluency": _squashed(new),
                **self._shape(token, candidate.text),
                **self._frequency(token, candidate.text),
                **self._agreement(candidate),
                **trust,
            }

    def _fluency(self, found: Sequence[Difference]) -> list[list[float]]:
        """Log probabilities of the input, the candidate and the second reading, in the last's context."""
        if not (self._language_model and found):
            return [[0.0] * 3] * len(found)
        text, reading, places = self._text, self._comparison.reading, []
        for start, end, new in found:
            low, high = self._comparison.widened(start, end)
            options = text[low:high], text[low:start] + new + text[end:high], reading(low, high)
            before, after = reading(max(0, low - NEAR), low), reading(high, high + NEAR)
            places.append((before.split()[-3:], options, after.split()[:2]))
        scores = self._language_model.score(*self._language_model.encode(places))
        rows: list[list[float]] = scores.sum(axis=1).reshape(-1, 3).tolist()
        return rows

    def _shape(self, token: str, reading: str) -> dict[str, float]:
        old, new = words(token), words(reading)
        letters, new_letters = "".join(old), "".join(new)
        (before, core, after), (new_before, new_core, new_after) = edges(token), edges(reading)
        costs = [cost for _, cost in self._channel.explain(token, reading)]
        edits = Levenshtein.distance(letters, new_letters)
        return {
            "cost": _squashed(sum(costs)),
            "dearest_confusion": min(15.0, max(costs, default=0.0)),
            "length": log1p(len(token)),
            "letter_edits": log1p(edits),
            "edited_share": edits / max(1, len(letters), len(new_letters)),
            "growth": _squashed(3 * (len(new_letters) - len(letters))),
            "words_gained": max(-2, min(2, len(new) - len(old))),
            "has_space": " " in token,
            "same_words": old == new,
            "same_letters": letters == new_letters,
            "same_but_accents": letters.translate(UNACCENTED) == new_letters.translate(UNACCENTED),
            "new_ending": edits > 0 and len(letters) > 3 and letters[:-2] == new_letters[: len(letters) - 2],
            "marks_changed": (before, after) != (new_before, new_after),
            "marks_gained": _squashed(3 * (len(new_before + new_after) - len(before + after))),
            "inner_marks": sum(not (c.isalpha() or c == " ") for c in core) > 0,
            "has_digit": any(map(str.isdigit, token)),
            "digits_gained": max(-2, min(2, sum(map(str.isdigit, reading)) - sum(map(str.isdigit, token)))),
            "is_number": new_core[:1].isdigit(),
            "same_sound": sound_alike(letters, new_letters),
            "is_capitalised": new_core[:1].isupper(),
            "case_changed": core[:1].isupper() != new_core[:1].isupper(),
            "odd_case": not (core[1:].islower() or core.isupper() or len(core) < 2),
        }

    def _frequency(self, token: str, reading: str) -> dict[str, float]:
        old, new = word_keys(token), word_keys(reading)
        lost = [key for key in old if key not in new] or old
        gained = [key for key in new if key not in old] or new

        def least(count: Callable[[str], int], keys: Sequence[str]) -> float:
            return log1p(min(map(count, keys), default=0))

        return {
            "old_count": least(self._count, lost),
            "new_count": least(self._count, gained),
            "old_is_unknown": not least(self._count, lost),
            "new_is_unknown": not least(self._count, gained),
            "old_in_input": min(2.0, least(self._vocabulary.__getitem__, lost)),
            "new_in_input": min(2.0, least(self._vocabulary.__getitem__, gained)),
            "old_in_second": min(2.0, least(self._second_vocabulary.__getitem__, lost)),
        }

    def _agreement(self, candidate: Difference) -> dict[str, float]:
        (start, end, reading), text, comparison = candidate, self._text, self._comparison
        low, high = comparison.widened(start, end)
        old, new = text[low:high], text[low:start] + reading + text[end:high]
        second = comparison.reading(low, high)
        probability, confidence, rival = self._opinions.support(start, end, reading)
        own = [r for s in self._opinions.about(start, end) for r in s.readings if r.text == reading]
        near = comparison.overlapping(start - NEAR, end + NEAR)
        others = [each for each in near if each.end <= low or each.start >= high]
        edits = sum(Levenshtein.distance(text[a:b], other) for a, b, other in others)
        return {
            "own_doubt": _logit(self._opinions.doubt(start, end)),
            "own_probability": _logit(probability),
            "own_confidence": _logit(confidence),
            "own_rival": _logit(rival),
            "own_exact": _logit(own[0].probability if own else 0.0),
            "is_second": new == second,
            "has_second_words": words(new) == words(second),
            "second_keeps_words": words(old) == words(second),
            "second_keeps_all": old == second,
            "cuts_difference": (low, high) != (start, end),
            "from_second": log1p(Levenshtein.distance(new, second)),
            "nears_second": _squashed(
                3 * (Levenshtein.distance(old, second) - Levenshtein.distance(new, second))
            ),
            "second_count": log1p(min(map(self._count, word_keys(second)), default=0)),
            "edits_near": log1p(edits),
            "neighbours_differ": sum(each.end == low - 1 or each.start == high + 1 for each in others),
            "is_covered_near": comparison.covers(max(0, start - NEAR // 4), end + NEAR // 4),
        }

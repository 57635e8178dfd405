"""The model's verdicts and a second reading, made into one set of error spans."""

from collections import defaultdict
from collections.abc import Iterator

from ocrfix.correction.conduct import Conduct
from ocrfix.correction.examination import Examination
from ocrfix.correction.hyphenation import Hyphenation
from ocrfix.correction.judges.base import Judge
from ocrfix.correction.judges.second_reading.comparison import Comparison, edges
from ocrfix.correction.judges.second_reading.divisions import Divisions
from ocrfix.correction.judges.second_reading.features import Evidence, candidates
from ocrfix.correction.judges.second_reading.latitude import Latitude
from ocrfix.correction.judges.second_reading.names import respells_name
from ocrfix.correction.judges.second_reading.network import forecast
from ocrfix.correction.judges.second_reading.opinions import Opinions, words
from ocrfix.correction.judges.second_reading.trust import is_idle, is_thorough
from ocrfix.correction.judges.stand_ins import channel_of, language_model_of
from ocrfix.correction.spans import MODEL, ErrorSpan, Reading

SECOND_READING, BOTH = "second reading", "model and second reading"  # sources
EXACT_WORTH = 3.0  # a wrong word for garbage saves errors too, but the reader wants the right one
TRUSTED = 0.6  # the confidence from which the judge answers for a change that the second reading has
# The confidence that the model needs against both readings; if the second is thorough; and what it keeps.
SURE, BEYOND_DOUBT, OUTVOTED = 0.8, 0.97, 0.05
ABBREVIATION = 5  # letters, at most
POOLED_TOKENS = 600  # what the rest of the run counts for; a long text thus speaks for itself
STRAY_HYPHEN = 0.9  # the confidence in taking one out


class SecondReadingJudge(Judge):
    """Where the second reading has nothing to say, the spans stay as they are."""

    name = "second_reading"

    def judge(self, examination: Examination) -> None:
        if not (aligned := examination.passage.second_reading):
            return
        flow, model = examination.flow, self.model
        comparison = Comparison(flow, aligned, model)
        divisions = Divisions(comparison, model.lexicon, language_model_of(model))
        opinions = Opinions(flow.text, examination.spans)
        spans = _merged(examination.spans, self._weigh(examination, comparison, divisions, opinions))
        stray = divisions.stray | examination.hyphenation.stray
        examination.hyphenation = Hyphenation(flow, stray, divisions.at_line_end)
        examination.spans = [
            *(_credited(span, comparison, opinions) for span in spans),
            *_stray_hyphens(comparison, divisions, examination.hyphenation),
        ]

    def _weigh(
        self, examination: Examination, comparison: Comparison, divisions: Divisions, opinions: Opinions
    ) -> dict[tuple[int, int], list[Reading]]:
        """The readings of both sources, by their stretches."""
        spans, model, counts = examination.spans, self.model, self.model.lexicon.counts
        evidence = Evidence(
            comparison, spans, lambda key: counts.get(key, 0), channel_of(model), language_model_of(model)
        )
        found, judged = candidates(comparison, spans), defaultdict[tuple[int, int], list[Reading]](list)
        examination.conduct = evidence.conduct
        conduct = evidence.conduct.plus((examination.passage.conduct or Conduct()).scaled_to(POOLED_TOKENS))
        latitude = Latitude(comparison.flow, model)
        vouched = {(s.start, s.end, r.text): r for s in spans for r in s.readings if r.vouched_by}
        for candidate, verdict in zip(found, forecast(evidence.rows(found, conduct)), strict=True):
            (start, end, text), reading = candidate, Reading(candidate.text, *verdict)
            token, second = comparison.text[start:end], comparison.reading(start, end)
            _, alone, _ = opinions.support(start, end, text)
            if text.count("-") > max(token.count("-"), second.count("-")):
                reading = reading._replace(confidence=0.0)
            elif words(second) == words(token) != words(text):
                reading = reading._replace(confidence=_unseconded(token, reading.confidence, alone, conduct))
            elif respells_name(comparison.text, start, end, text, model):
                reading = reading._replace(confidence=min(reading.confidence, alone))
            elif words(text) == words(second) and (
                divisions.is_mended_by(token, text)
                or (reading.confidence > TRUSTED and latitude.allows(start, end, text))
            ):
                reading = reading._replace(vouched_by=self.name)
            if earlier := vouched.get(candidate):
                reading = reading._replace(vouched_by=earlier.vouched_by, laid_out=earlier.laid_out)
            judged[start, end].append(reading)
        return judged


def _unseconded(token: str, merged: float, alone: float, conduct: Conduct) -> float:
    """The confidence in a change of the model's own, where both readings have the same words."""
    if is_idle(conduct):
        return alone
    word = edges(token)[1]
    may_be_meant = len(word) <= ABBREVIATION or not word.islower()
    is_outvoted = word.isalpha() and alone < (BEYOND_DOUBT if may_be_meant and is_thorough(conduct) else SURE)
    return min(merged, alone, OUTVOTED if is_outvoted else 1.0)


def _merged(spans: list[ErrorSpan], judged: dict[tuple[int, int], list[Reading]]) -> list[ErrorSpan]:
    own = {(span.start, span.end): span for span in spans}
    merged = [span for place, span in own.items() if place not in judged]
    for (start, end), readings in judged.items():
        readings.sort(key=lambda reading: -reading.gain - EXACT_WORTH * reading.probability)
        span = own.get((start, end), ErrorSpan(start, end, 0.0))
        texts = {reading.text for reading in readings}
        # A reviewer may still want the model's long shots.
        readings += [r._replace(confidence=0.0) for r in span.readings if r.text not in texts]
        merged.append(ErrorSpan(start, end, max(span.wrong, readings[0].confidence), readings))
    return merged


def _credited(span: ErrorSpan, comparison: Comparison, opinions: Opinions) -> ErrorSpan:
    """With a source for each reading that has the second reading's words."""
    start, end, readings = span.start, span.end, list(span.readings)
    if (second := comparison.reading(start, end)) == comparison.text[start:end]:
        return span
    for at, reading in enumerate(readings):
        if words(reading.text) == words(second):
            _, confidence, rival = opinions.support(start, end, reading.text)
            readings[at] = reading._replace(source=BOTH if confidence > max(rival, 0.5) else SECOND_READING)
    return ErrorSpan(start, end, span.wrong, readings)


def _stray_hyphens(
    comparison: Comparison, divisions: Divisions, hyphenation: Hyphenation
) -> Iterator[ErrorSpan]:
    """Each token that hides one. Any other change to it comes first, and takes the hyphen out too."""
    text = comparison.text
    for start, space in sorted(
        {(text.rfind(" ", 0, at) + 1, text.find(" ", at)) for at in hyphenation.hidden}
    ):
        end = len(text) if space < 0 else space
        if len(words(comparison.reading(start, end))) == len(words(token := text[start:end])):
            source = MODEL if divisions.seconded.isdisjoint(range(start, end)) else SECOND_READING
            laid_out = hyphenation.rewrite(start, end, token)
            reading = Reading(token, STRAY_HYPHEN, 0.0, STRAY_HYPHEN, source, laid_out=laid_out)
            yield ErrorSpan(start, end, STRAY_HYPHEN, [reading])

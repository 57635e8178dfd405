"""A listed word stays, whatever the model, a second reading or the scan makes of it."""

from dataclasses import replace

from ocrfix.correction.examination import Examination
from ocrfix.correction.judges.base import Judge
from ocrfix.correction.judges.word_lists.listed import Listed, hyphened_parts
from ocrfix.correction.spans import ErrorSpan
from ocrfix.model.word_list import TERM
from ocrfix.text.conventions import HYPHENS
from ocrfix.text.flow import Flow


class KeepingJudge(Judge):
    name = "listed_words"
    overrules_guards = True

    def judge(self, examination: Examination) -> None:
        if listed := Listed.of(examination.passage, self.model):
            spans = (_spared(span, examination.flow, listed) for span in examination.spans)
            examination.spans = [span for span in spans if span]


def _spared(span: ErrorSpan, flow: Flow, listed: Listed) -> ErrorSpan | None:
    """Without the readings that lose a listed word, other than to join it into a longer one."""
    text, terms = flow.text, list(TERM.finditer(flow.text, span.start, span.end))
    parts = [text[a:b] for term in terms for a, b in hyphened_parts(flow, *term.span())]
    parts = [part for part in parts if part[0].isupper() and listed.has(part)]
    is_divided = any(hyphen in text[span.start : span.end] for hyphen in HYPHENS)
    if not (parts or is_divided or any(listed.forms(term[0]) or listed.may_pair(term[0]) for term in terms)):
        return span
    kept = [text[start:end] for start, end in set(listed.stretches(text, span.start, span.end))]
    if not (kept or parts):
        return span

    def keeps(reading: str) -> bool:
        new = TERM.findall(reading)
        is_joined = new == ["".join(term[0] for term in terms)] and listed.has(new[0])
        has_all = all(new.count(word) >= kept.count(word) for word in kept)
        return is_joined or (has_all and all(part in reading for part in parts))

    readings = [reading for reading in span.readings if keeps(reading.text)]
    if readings and readings[0] is span.readings[0]:
        return replace(span, readings=readings)
    # The others were weighed as rivals of the first, and are no changes to make in its place.
    readings = [reading._replace(confidence=0.0) for reading in readings]
    return None if len(kept) == len(terms) else ErrorSpan(span.start, span.end, span.wrong, readings)

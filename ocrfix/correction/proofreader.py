"""From the pipeline's verdicts to suggestions that fit the text as it is laid out."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ocrfix.correction.detector.codecs import Probabilities
from ocrfix.correction.foreign import ForeignFinder
from ocrfix.correction.guards import is_old_spelling, keep_ends, moves_accents, with_care
from ocrfix.correction.model import Model
from ocrfix.correction.pipeline import Pipeline
from ocrfix.correction.reranker.features import starts_sentence
from ocrfix.correction.spans import ErrorSpan, settle
from ocrfix.correction.suggestions import Candidate, Suggestion
from ocrfix.errors import OcrfixError
from ocrfix.text.chunks import chunks
from ocrfix.text.conventions import Habits
from ocrfix.text.edits import find_edits
from ocrfix.text.flow import Flow
from ocrfix.text.tokens import count_words

MOST_CANDIDATES = 6


class Proofreader:
    def __init__(self, model: Model, cores: int | None = None) -> None:
        self._pipeline = Pipeline(model, cores)
        self._foreign = ForeignFinder(model.lexicon)

    def suggest(
        self,
        text: str,
        caution: float,
        ocr_confidences: Sequence[float] | None,
        warn: Callable[[str], None],
        flag: float = np.inf,
    ) -> list[Suggestion]:
        """The changes, and the stretches whose error probability reaches `flag`."""
        if not 0 <= caution <= 1:
            raise OcrfixError(f"caution is from 0 to 1, not {caution}")
        if ocr_confidences is not None and len(ocr_confidences) != len(text):
            raise OcrfixError(f"{len(ocr_confidences)} OCR confidences for {len(text)} characters")
        confidences = None if ocr_confidences is None else np.asarray(ocr_confidences, dtype=np.float32)
        suggestions, offset = [], 0
        for chunk in chunks([text]):
            known = None if confidences is None else confidences[offset : offset + len(chunk)]
            for found in self._suggest(chunk, caution, known, warn, flag):
                suggestions.append(replace(found, start=found.start + offset, end=found.end + offset))
            offset += len(chunk)
        return suggestions

    def _suggest(
        self,
        source: str,
        caution: float,
        confidences: Probabilities | None,
        warn: Callable[[str], None],
        flag: float,
    ) -> Iterator[Suggestion]:
        flow, habits = Flow(source, self._pipeline.model.lexicon.is_word, layout=True), Habits(source)
        shown = None if confidences is None else confidences[flow.starts]
        doubts = self._native_only(
            flow.text, self._pipeline.error_spans(flow.text, literal=False, confidences=shown), warn
        )
        model = self._pipeline.model
        # Old print sets its accents freely, so there a missing one is no error.
        is_old = is_old_spelling(count_words(flow.text), model.lexicon.counts, model.spelling)
        for doubt in doubts:
            token = flow.text[doubt.start : doubt.end]
            if is_old and doubt.readings and moves_accents(token, doubt.readings[0][0], model.spelling):
                doubt.confidence = 0.0
            doubt.confidence = with_care(doubt.confidence, token, starts_sentence(flow.text, doubt.start))
        for doubt, accepted in settle(doubts, caution if caution < 1 else np.inf, flag):
            start, end = flow.source_span(doubt.start, doubt.end)
            token, original = flow.text[doubt.start : doubt.end], source[start:end]
            readings: dict[str, float] = {}
            for reading, probability in doubt.readings[:MOST_CANDIDATES]:
                reading = keep_ends(reading, flow.text, doubt.start, doubt.end)
                edits = habits.follow(token, find_edits(token, reading))
                readings.setdefault(flow.rewrite(doubt.start, doubt.end, edits), probability)
            if next(iter(readings), None) == original:  # only the layout was in doubt, and that stays
                continue
            candidates = tuple(Candidate(text, p) for text, p in readings.items() if text != original)
            yield Suggestion(start, end, original, doubt.wrong, candidates, doubt.confidence, accepted)

    def _native_only(
        self, text: str, doubts: list[ErrorSpan], warn: Callable[[str], None]
    ) -> list[ErrorSpan]:
        foreign = self._foreign.find(text)
        if not foreign:
            return doubts
        size, (start, end) = (
            sum(end - start for start, end in foreign),
            max(foreign, key=lambda s: s[1] - s[0]),
        )
        warn(
            f"{size:,} characters seem to be in another language or script than the model's and were left "
            f"alone, such as {text[start : min(end, start + 50)].strip()!r}"
        )
        bounds = [offset for stretch in foreign for offset in stretch]
        return [
            d
            for d in doubts
            if not (bisect_right(bounds, d.start) % 2 or bisect_right(bounds, d.end - 1) % 2)
        ]

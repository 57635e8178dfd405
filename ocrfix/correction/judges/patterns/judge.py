"""The judge that answers for what the patterns find."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain

import numpy as np

from ocrfix.correction.examination import Examination
from ocrfix.correction.hyphenation import Hyphenation
from ocrfix.correction.judges.base import Judge
from ocrfix.correction.judges.patterns.divided import mangled_divisions, stray_hyphens
from ocrfix.correction.judges.patterns.homoglyphs import homoglyphs
from ocrfix.correction.judges.patterns.joined_letters import JoinedLetters
from ocrfix.correction.judges.patterns.lost_letters import LostLetters
from ocrfix.correction.judges.patterns.mend import Mend, token_around
from ocrfix.correction.judges.patterns.strokes import bars_for_i, capital_is, dates, sums
from ocrfix.correction.spans import ErrorSpan, Reading
from ocrfix.model.parts import Model
from ocrfix.model.profile import Profile

STRAY_HYPHEN = 0.95  # the confidence of taking one out


class PatternJudge(Judge):
    """Its evidence is the text's own shape, the lexicon and the language model."""

    name = "patterns"

    def __init__(self, model: Model, cores: int | None = None) -> None:
        super().__init__(model, cores)
        self._language = model.resources and (model.resources.general_model or model.resources.local_model)
        self._lost = self._language and LostLetters(model.lexicon, self._language, model.spelling)
        self._joined = JoinedLetters(model.resources.collection if model.resources else Profile())

    def judge(self, examination: Examination) -> None:
        """A lexicon model counts misreadings as words, so it has no evidence for this judge."""
        if examination.passage.as_transcribed or not (self._language and self._lost):
            return
        flow, lexicon = examination.flow, self.model.lexicon
        for span in examination.spans if self._joined.is_taught() else ():
            token = flow.text[span.start : span.end]
            span.readings = [r._replace(text=self._joined.restore(token, r.text)) for r in span.readings]
        mends = chain(
            self._joined.find(flow.text),
            homoglyphs(flow.text, lexicon),
            self._lost.find(flow.text, examination.context.vocabulary),
            bars_for_i(flow.text, self._language),
            capital_is(flow.text, lexicon),
            dates(flow.text, lexicon),
            sums(flow.text),
        )
        spans = [*self._by_token(flow.text, mends), *self._divided(examination)]
        if spans:
            is_taken = np.zeros(len(flow.text), dtype=bool)
            for span in spans:
                is_taken[span.start : span.end] = True
            examination.spans = [s for s in examination.spans if not is_taken[s.start : s.end].any()] + spans
        if stray := set(stray_hyphens(flow, lexicon, self._language)):
            examination.hyphenation = Hyphenation(flow, stray)
            examination.spans += self._closed_up(examination, stray)

    def _by_token(self, text: str, mends: Iterable[Mend]) -> Iterator[ErrorSpan]:
        tokens = defaultdict[tuple[int, int], list[Mend]](list)
        for mend in mends:
            tokens[token_around(text, mend.start, mend.end)].append(mend)
        for (start, end), some in tokens.items():
            reading, done = "", start
            for mend in sorted(some):
                if mend.start >= done:
                    reading, done = reading + text[done : mend.start] + mend.text, mend.end
            yield self._span(start, end, reading + text[done:end], max(mend.confidence for mend in some))

    def _divided(self, examination: Examination) -> Iterator[ErrorSpan]:
        flow, done = examination.flow, 0
        for mend, laid_out in mangled_divisions(flow, self.model.lexicon):
            start, end = token_around(flow.text, mend.start, mend.end)
            if start >= done:
                (low, high), (first, last) = (
                    flow.source_span(start, end),
                    flow.source_span(mend.start, mend.end),
                )
                reading = flow.text[start : mend.start] + mend.text + flow.text[mend.end : end]
                source = flow.source[low:first] + laid_out + flow.source[last:high]
                yield self._span(start, end, reading, mend.confidence, source)
                done = end

    def _closed_up(self, examination: Examination, stray: set[int]) -> Iterator[ErrorSpan]:
        """These gain least, so that a reading which also mends the word goes first."""
        text = examination.flow.text
        for start, end in sorted({token_around(text, at, at + 1) for at in stray}):
            laid_out = examination.hyphenation.rewrite(start, end, text[start:end])
            reading = Reading(text[start:end], STRAY_HYPHEN, -np.inf, STRAY_HYPHEN, laid_out=laid_out)
            yield ErrorSpan(start, end, STRAY_HYPHEN, [reading])

    def _span(self, start: int, end: int, text: str, sure: float, laid_out: str | None = None) -> ErrorSpan:
        return ErrorSpan(start, end, sure, [Reading(text, sure, sure, sure, None, self.name, laid_out)])

"""The first judge: a small network says what each reading is likely to do to the text."""

from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from ocrfix.correction.features.columns import Groups, Matrix
from ocrfix.correction.features.extractor import FeatureExtractor, Features
from ocrfix.correction.judges.base import Judge
from ocrfix.correction.proposer import Section
from ocrfix.correction.spans import IDLE_CHANGE_HARM, ErrorSpan, Reading
from ocrfix.model.parts import Model, StoredReranker
from ocrfix.runtime import open_session

GAINS = np.arange(-3, 5)  # the classes of one output: character errors that a reading saves


class Outcome(IntEnum):
    """The classes of the other: what a reading does to the words, with case and punctuation ignored."""

    BREAKS = 0  # a word that was right
    SPOILS = 1  # the same words, with worse punctuation or case
    SWAPS = 2  # one wrong word for another
    TIDIES = 3  # the same words, with better punctuation or case
    MENDS = 4
    MENDS_SEVERAL = 5
    PATCHES = 6  # fewer wrong words, as when two pieces are joined, but a new one among them


WORTH = np.array([-1.5, -0.4, -0.3, 0.4, 1.4, 2.7, 0.3])  # about the word errors saved, plus 0.4 a character
LONG_SHOT = 0.05  # of the likeliest reading's probability; below it, the forecasts are poorly trained
GOOD = np.array([0, 0, 0, 1, 1, 1, 0.5])  # the confidence is the chance of these


class RerankerJudge(Judge):
    """Its evidence is the detector's probabilities, the language's resources and the engine's own doubts."""

    name = "reranker"

    def __init__(self, model: Model, cores: int | None = None) -> None:
        super().__init__(model, cores)
        self._reranker = Reranker(model.rerankers[0]) if model.rerankers else None
        if model.network and model.resources:
            self._extractor = FeatureExtractor(model.resources, model.network.alphabet, model.spelling)

    def judge_section(self, section: Section) -> None:
        if self._reranker and section.lattice and section.doubts:
            context = section.context
            section.features = self._extractor.extract(
                section.lattice, section.doubts, context, section.offset
            )
            section.spans = self._reranker.rank(section.features, as_transcribed=context.as_transcribed)


class Reranker:
    def __init__(self, stored: StoredReranker) -> None:
        self._columns, self._session = stored.features, open_session(stored.graph.onnx)

    def rank(self, features: Features, *, as_transcribed: bool) -> list[ErrorSpan]:
        """A verdict on each span."""
        groups = features.groups
        right, gains, wrong, *outcomes = self._predict(features.select(self._columns), groups)
        if outcomes and not as_transcribed:
            gain, good, harm = (outcomes[0] @ weights for weights in (WORTH, GOOD, 1 - GOOD))
        else:  # the competition counts characters, and so does a reranker of model format 1
            good = gains @ np.maximum(GAINS, 0)
            harm = gains @ (np.maximum(-GAINS, 0) + IDLE_CHANGE_HARM * (GAINS == 0))
            gain = good - harm
        judged = zip(right.tolist(), gain.tolist(), (good / (good + harm + 1e-9)).tolist(), strict=True)
        verdicts = []
        for span, doubt in zip(features.spans, wrong.tolist(), strict=True):
            readings = [Reading(text, *next(judged)) for text in span.readings][1:]
            least = LONG_SHOT * max((reading.probability for reading in readings), default=0)
            likely = (reading for reading in readings if reading.probability >= least)
            best = max(likely, key=lambda reading: reading.gain + reading.probability, default=None)
            readings.sort(key=lambda reading: (reading is not best, -reading.probability))
            verdicts.append(
                ErrorSpan(span.start, span.end, (doubt + span.wrong) / 2, readings)
            )  # two opinions
        return verdicts

    def _predict(self, rows: Matrix, groups: Groups) -> list[NDArray[np.float32]]:
        """The graph's outputs, a row for each reading or span. Spans of one size go together, unpadded."""
        outputs: list[NDArray[np.float32]] = []
        for size in set(groups.sizes.tolist()):
            spans = np.flatnonzero(groups.sizes == size)
            places = groups.firsts[spans, None] + np.arange(size)
            parts = self._session.run(None, {"features": rows[places], "real": places >= 0})
            outputs = outputs or [
                np.empty((len(rows) if part.ndim > 1 else len(groups.sizes), *part.shape[2:]), np.float32)
                for part in parts
            ]
            for output, part in zip(outputs, parts, strict=True):
                output[places if part.ndim > 1 else spans] = part
        return outputs

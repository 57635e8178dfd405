"""The third stage: a small network says how many errors each reading is likely to save."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ocrfix.correction.detector.codecs import Context
from ocrfix.correction.detector.inference import open_session
from ocrfix.correction.detector.lattice import Lattice, Span
from ocrfix.correction.model import StoredReranker
from ocrfix.correction.reranker.features import FeatureExtractor, Matrix
from ocrfix.correction.spans import IDLE_CHANGE_HARM, ErrorSpan

GAINS = np.arange(-3, 5)  # the reranker's classes: character errors that a reading saves


def pad_rows(rows: NDArray[np.floating], sizes: Sequence[int]) -> tuple[Matrix, NDArray[np.bool_]]:
    """Rows span after span, as (spans, readings, columns) with a mask of the real ones."""
    real = np.arange(max(sizes)) < np.array(sizes)[:, None]
    padded = np.zeros((*real.shape, rows.shape[1]), dtype=np.float32)
    padded[real] = rows
    return padded, real


class Reranker:
    def __init__(self, stored: StoredReranker, features: FeatureExtractor) -> None:
        self._columns, self._features = stored.features, features
        self._session = open_session(stored.graph.onnx)

    def rank(self, lattice: Lattice, spans: list[Span], context: Context) -> list[ErrorSpan]:
        if not spans:
            return []
        rows = self._features.extract(lattice, spans, context, self._columns)
        features, real = pad_rows(rows, [len(span.readings) for span in spans])
        right, gains, wrong = self._session.run(None, {"features": features, "real": real})
        good, harm = gains @ np.maximum(GAINS, 0), gains @ np.maximum(-GAINS, 0)
        harm += IDLE_CHANGE_HARM * gains @ (GAINS == 0)
        gain, confidence = (good - harm).tolist(), (good / (good + harm + 1e-9)).tolist()
        doubts = []
        for at, (span, chances) in enumerate(zip(spans, right.tolist(), strict=True)):
            doubt = ErrorSpan(
                span.start, span.end, (float(wrong[at]) + span.wrong) / 2
            )  # two opinions beat one
            if others := range(1, len(span.readings)):
                best = max(others, key=lambda k: gain[at][k] + chances[k])
                texts = list(span.readings)
                order = sorted(others, key=lambda k: (k != best, -chances[k]))
                doubt.readings = [(texts[k], chances[k]) for k in order]
                doubt.gain, doubt.confidence = gain[at][best], confidence[at][best]
            doubts.append(doubt)
        return doubts

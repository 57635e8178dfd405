"""The first stage: where the network doubts a text, and what it would read there."""

import math

from ocrfix.correction.context import Context
from ocrfix.correction.detector.codecs import CODECS
from ocrfix.correction.detector.house_style import HouseStyle
from ocrfix.correction.detector.inference import Inference
from ocrfix.correction.detector.lattice import Lattice, Span
from ocrfix.correction.detector.suspects import suspect_spans
from ocrfix.correction.model import StoredNetwork
from ocrfix.correction.spans import IDLE_CHANGE_HARM, ErrorSpan, Reading
from ocrfix.text.spelling import Spelling

MOST_READINGS = 14


class Detector:
    def __init__(self, network: StoredNetwork, spelling: Spelling) -> None:
        layout = network.layout
        codec = CODECS[layout.network](network.alphabet)
        self._inference = Inference(network.graph.onnx, codec, layout.window, layout.step, layout.aggregation)
        self._style = HouseStyle(spelling, codec.seen_characters())

    def detect(self, text: str, context: Context) -> tuple[Lattice, list[Span]]:
        """The spans may overlap."""
        lattice = Lattice(text, self._inference.read(text, context))
        spans = list(suspect_spans(lattice, context))
        for span in spans:
            for reading, score in lattice.readings(span.start, span.end).items():
                self.offer(span, reading, context, score)
        return lattice, spans

    def offer(self, span: Span, reading: str, context: Context, score: float | None = None) -> None:
        # Dropping a lone token would leave two spaces; the span that includes one of them does that.
        if reading and reading not in span.readings and len(span.readings) < MOST_READINGS:
            span.readings.setdefault(self._style.follow(span.text, reading, context.literal), score)


def believe_network(span: Span) -> ErrorSpan:
    """The verdict of a model that has no reranker."""
    (_, kept), *others = ((reading, math.exp(score or 0)) for reading, score in span.readings.items())
    readings = [
        Reading(text, p, p - kept, p / (p + kept + IDLE_CHANGE_HARM * max(0, 1 - p - kept) + 1e-12))
        for text, p in others
    ]
    return ErrorSpan(span.start, span.end, span.wrong, readings)

"""The first stage: where the network doubts a text, and what it would read there."""

import math
from collections.abc import Sequence

from ocrfix.correction.detector.codecs import CODECS, Context
from ocrfix.correction.detector.inference import Inference
from ocrfix.correction.detector.lattice import Lattice, Span
from ocrfix.correction.guards import Guard
from ocrfix.correction.model import StoredNetwork
from ocrfix.correction.spans import IDLE_CHANGE_HARM, ErrorSpan
from ocrfix.text.spelling import Spelling

MOST_READINGS = 14


class Detector:
    def __init__(self, network: StoredNetwork, spelling: Spelling) -> None:
        layout = network.layout
        codec = CODECS[layout.network](network.alphabet)
        self._inference = Inference(network.graph.onnx, codec, layout.window, layout.step, layout.aggregation)
        self._guard = Guard(spelling, codec.seen_characters())

    def detect(
        self, text: str, context: Context, insist: Sequence[tuple[int, int]] = ()
    ) -> tuple[Lattice, list[Span]]:
        """Spans may overlap. Tokens in the `insist` stretches are known to be wrong."""
        lattice = Lattice(text, self._inference.read(text, context))
        spans = list(lattice.spans(context, insist))
        for span in spans:
            for reading, score in lattice.readings(span.start, span.end).items():
                self.offer(span, reading, context, score)
        return lattice, spans

    def offer(self, span: Span, reading: str, context: Context, score: float | None = None) -> None:
        # Dropping a lone token would leave two spaces; the span that includes one of them does that.
        if reading and reading not in span.readings and len(span.readings) < MOST_READINGS:
            span.readings.setdefault(self._guard.permitted(span.text, reading, context.literal), score)


def believe_network(span: Span) -> ErrorSpan:
    """The verdict of a model that has no reranker."""
    (_, kept), *others = ((reading, math.exp(score or 0)) for reading, score in span.readings.items())
    best = others[0][1] if others else 0.0
    confidence = best / (best + kept + IDLE_CHANGE_HARM * max(0, 1 - best - kept) + 1e-12)
    return ErrorSpan(span.start, span.end, span.wrong, others, best - kept, confidence)

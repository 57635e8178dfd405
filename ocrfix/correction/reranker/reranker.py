"""Examiners built on the network: alone, or with language resources and a ranker."""

import math
from collections.abc import Mapping, Sequence
from threading import Lock

import numpy as np
from numpy.typing import NDArray

from ocrfix.correction.candidates.generator import Suggester
from ocrfix.correction.candidates.neighbours import TrigramIndex
from ocrfix.correction.detector.codecs import Context
from ocrfix.correction.detector.inference import Inference, open_session
from ocrfix.correction.detector.lattice import Lattice, Span, has_rare_word
from ocrfix.correction.guards import Guard
from ocrfix.correction.reranker.features import FeatureExtractor, Matrix
from ocrfix.correction.resources import LanguageResources
from ocrfix.correction.spans import ErrorSpan
from ocrfix.text.alphabet import Alphabet
from ocrfix.text.spelling import Spelling

GAINS = np.arange(-3, 5)  # the ranker's classes: character errors that a reading saves
MOST_READINGS = 14
GOOD_AS_IT_IS, GOOD_READING = math.log(0.3), math.log(0.6)
WORTH_A_SEARCH = 0.15  # the probability of an error
IDLE_CHANGE_HARM = 0.15  # one wrong word for another saves nothing, and hides that it is wrong


class NetworkExaminer:
    """Believes the network."""

    def __init__(self, reader: Inference, guard: Guard) -> None:
        self._reader, self._guard = reader, guard

    def propose(
        self, text: str, context: Context, insist: Sequence[tuple[int, int]]
    ) -> tuple[Lattice, list[Span]]:
        lattice = Lattice(text, self._reader.read(text, context))
        spans = list(lattice.spans(context, insist))
        for span in spans:
            for reading, score in lattice.readings(span.start, span.end).items():
                self.offer(span, reading, context, score)
        return lattice, spans

    def offer(self, span: Span, reading: str, context: Context, score: float | None = None) -> None:
        # Dropping a lone token would leave two spaces; the span that includes one of them does that.
        if reading and reading not in span.readings and len(span.readings) < MOST_READINGS:
            span.readings.setdefault(self._guard.permitted(span.text, reading, context.literal), score)

    def examine(self, text: str, context: Context, insist: Sequence[tuple[int, int]] = ()) -> list[ErrorSpan]:
        doubts = []
        for span in self.propose(text, context, insist)[1]:
            (_, kept), *others = ((reading, math.exp(score or 0)) for reading, score in span.readings.items())
            best = others[0][1] if others else 0.0
            confidence = best / (best + kept + IDLE_CHANGE_HARM * max(0, 1 - best - kept) + 1e-12)
            doubts.append(ErrorSpan(span.start, span.end, span.wrong, others, best - kept, confidence))
        return doubts


class Investigator:
    """Adds the lexicon's readings to the network's, and gathers the evidence for each."""

    def __init__(
        self, network: NetworkExaminer, resources: LanguageResources, alphabet: Alphabet, spelling: Spelling
    ):
        self._network, self._lexicon = network, resources.lexicon
        self._suggester = Suggester(resources.lexicon, resources.confusions)
        self._evidence = FeatureExtractor(resources, self._suggester, alphabet, spelling)
        self._document: tuple[Mapping[str, int], TrigramIndex | None] = ({}, None)
        self._lock = Lock()

    def investigate(
        self, text: str, context: Context, insist: Sequence[tuple[int, int]] = ()
    ) -> tuple[list[Span], Matrix]:
        lattice, spans = self._network.propose(text, context, insist)
        if not spans:
            return [], np.zeros((0, 0), np.float32)
        own_words = self._own_words(context.vocabulary)
        suggested: dict[str, list[str]] = {}
        for span in spans:
            # Start from the network's best too: it mends what no lexicon can, such as punctuation.
            likely = [reading for reading, score in list(span.readings.items())[1:2] if (score or -9) > -1.5]
            joined = span.text.replace(" ", "")
            habitual = (
                lattice.habitual_readings(span.start, span.end, context.lexicon)
                if joined == span.text
                else []
            )
            for reading in (joined, *habitual):
                self._network.offer(span, reading, context)
            for token in dict.fromkeys([joined, *likely]) if self._needs_search(span) else ():
                if " " not in token and (token == joined or not self._lexicon.is_word(token)):
                    if token not in suggested:
                        suggested[token] = self._suggester.suggest(token, own_words, context.vocabulary)
                    for reading in suggested[token]:
                        if context.literal:
                            self._network.offer(span, lattice.in_house_style(span, reading), context)
                        self._network.offer(span, reading, context)
        return spans, self._evidence.gather(lattice, spans, context)

    def _needs_search(self, span: Span) -> bool:
        """The search is the costly part. It adds little where the network already has a good word."""
        counts = self._lexicon.counts
        for reading, score in list(span.readings.items())[:2]:
            if (score or -9) > (
                GOOD_AS_IT_IS if reading == span.text else GOOD_READING
            ) and not has_rare_word(reading, counts):
                return False
        return span.wrong > WORTH_A_SEARCH

    def _own_words(self, vocabulary: Mapping[str, int]) -> TrigramIndex | None:
        """The words that a document repeats and the lexicon hardly knows: mostly its names."""
        with self._lock:
            if self._document[0] is not vocabulary:
                counts = self._lexicon.counts
                own = {
                    w: n for w, n in vocabulary.items() if n > 1 and len(w) > 3 and counts.get(w, 0) < 5 * n
                }
                self._document = vocabulary, TrigramIndex(own) if own else None
            return self._document[1]


def pad_rows(rows: NDArray[np.floating], sizes: Sequence[int]) -> tuple[Matrix, NDArray[np.bool_]]:
    """Rows span after span, as (spans, readings, columns) with a mask of the real ones."""
    real = np.arange(max(sizes)) < np.array(sizes)[:, None]
    padded = np.zeros((*real.shape, rows.shape[1]), dtype=np.float32)
    padded[real] = rows
    return padded, real


class RankingExaminer:
    """Lets the ranker say how many errors each reading is likely to save."""

    def __init__(self, investigator: Investigator, ranker: bytes) -> None:
        self._investigator, self._session = investigator, open_session(ranker)

    def examine(self, text: str, context: Context, insist: Sequence[tuple[int, int]] = ()) -> list[ErrorSpan]:
        spans, rows = self._investigator.investigate(text, context, insist)
        if not spans:
            return []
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

"""The second stage: the lexicon's and the document's readings join the network's."""

import math
from collections.abc import Mapping
from threading import Lock

from ocrfix.correction.candidates.neighbours import TrigramIndex
from ocrfix.correction.candidates.similar_words import SimilarWords
from ocrfix.correction.detector.codecs import Context
from ocrfix.correction.detector.detector import Detector
from ocrfix.correction.detector.lattice import Lattice, Span, has_rare_word
from ocrfix.correction.resources import LanguageResources

GOOD_AS_IT_IS, GOOD_READING = math.log(0.3), math.log(0.6)
WORTH_A_SEARCH = 0.15  # the probability of an error


class CandidateGenerator:
    def __init__(self, detector: Detector, resources: LanguageResources) -> None:
        self._detector, self._lexicon = detector, resources.lexicon
        self.similar_words = SimilarWords(resources.lexicon, resources.confusions)
        self._document: tuple[Mapping[str, int], TrigramIndex | None] = ({}, None)
        self._lock = Lock()

    def add_candidates(self, lattice: Lattice, spans: list[Span], context: Context) -> None:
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
                self._detector.offer(span, reading, context)
            for token in dict.fromkeys([joined, *likely]) if self._needs_search(span) else ():
                if " " not in token and (token == joined or not self._lexicon.is_word(token)):
                    if token not in suggested:
                        suggested[token] = self.similar_words.suggest(token, own_words, context.vocabulary)
                    for reading in suggested[token]:
                        if context.literal:
                            self._detector.offer(span, lattice.in_house_style(span, reading), context)
                        self._detector.offer(span, reading, context)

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

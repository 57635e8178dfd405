"""A model at work on a document: detector, candidates, reranker. The guards come after it."""

from collections.abc import Sequence

from ocrfix.correction.candidates.generator import CandidateGenerator
from ocrfix.correction.detector.codecs import Context, Probabilities
from ocrfix.correction.detector.detector import Detector, believe_network
from ocrfix.correction.guards import Guard
from ocrfix.correction.model import Model
from ocrfix.correction.reranker.features import FeatureExtractor
from ocrfix.correction.reranker.reranker import Reranker
from ocrfix.correction.rule_based import RuleBasedDetector
from ocrfix.correction.sections import sections
from ocrfix.correction.spans import ErrorSpan
from ocrfix.parallel import map_on_cores
from ocrfix.text.tokens import count_words


class Pipeline:
    def __init__(self, model: Model, cores: int | None = None) -> None:
        self.model, self._cores = model, cores
        if model.rules:
            guard = Guard(model.spelling, None)
            self._rules = RuleBasedDetector(model.rules, model.lexicon, model.spelling, guard)
        if model.network:
            self.detector = Detector(model.network, model.spelling)
        if model.network and model.resources:
            self.generator = CandidateGenerator(self.detector, model.resources)
            words, alphabet = self.generator.similar_words, model.network.alphabet
            self.features = FeatureExtractor(model.resources, words, alphabet, model.spelling)
            if model.reranker:
                self._reranker = Reranker(model.reranker, self.features)

    def _examine(self, text: str, context: Context, insist: Sequence[tuple[int, int]]) -> list[ErrorSpan]:
        if self.model.rules:
            return self._rules.examine(text, context, insist)
        lattice, spans = self.detector.detect(text, context, insist)
        if not self.model.reranker:
            return [believe_network(span) for span in spans]
        self.generator.add_candidates(lattice, spans, context)
        return self._reranker.rank(lattice, spans, context)

    def error_spans(
        self,
        text: str,
        *,
        literal: bool,
        insist: Sequence[tuple[int, int]] = (),
        confidences: Probabilities | None = None,
    ) -> list[ErrorSpan]:
        vocabulary = count_words(text)

        def examine(section: tuple[int, int]) -> list[ErrorSpan]:
            start, end = section
            known = None if confidences is None else confidences[start:end]
            context = Context(self.model.lexicon.counts, vocabulary, literal, confidences=known)
            inside = [(low - start, high - start) for low, high in insist if low < end and high > start]
            doubts = self._examine(text[start:end], context, inside)
            for doubt in doubts:
                doubt.start, doubt.end = doubt.start + start, doubt.end + start
            # A token too long for one section was cut, and its pieces are not tokens.
            return [
                d for d in doubts if text[d.start - 1 : d.start] in " " and text[d.end : d.end + 1] in " "
            ]

        found = map_on_cores(examine, list(sections(text)), self._cores)
        return [doubt for doubts in found for doubt in doubts]

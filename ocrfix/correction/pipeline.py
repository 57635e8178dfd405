"""Putting a model's parts together and running them over a document, a section on each core."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import TypeVar

from ocrfix.correction.detector.codecs import CODECS, Context, Probabilities
from ocrfix.correction.detector.inference import Inference
from ocrfix.correction.guards import Guard
from ocrfix.correction.model import Model, StoredNetwork
from ocrfix.correction.reranker.reranker import Investigator, NetworkExaminer, RankingExaminer
from ocrfix.correction.rule_based import RuleBasedDetector
from ocrfix.correction.spans import ErrorSpan, Examiner
from ocrfix.parallel import map_on_cores
from ocrfix.text.spelling import Spelling
from ocrfix.text.tokens import count_words

SECTION = 12_000  # characters
LONG_TEXT = 8 * SECTION
Result = TypeVar("Result")


def network_examiner(network: StoredNetwork, spelling: Spelling) -> NetworkExaminer:
    layout = network.layout
    codec = CODECS[layout.network](network.alphabet)
    reader = Inference(network.graph.onnx, codec, layout.window, layout.step, layout.aggregation)
    return NetworkExaminer(reader, Guard(spelling, codec.seen_characters()))


def build_examiner(model: Model) -> Examiner:
    if model.rules:
        return RuleBasedDetector(model.rules, model.lexicon, model.spelling, Guard(model.spelling, None))
    assert model.network
    examiner = network_examiner(model.network, model.spelling)
    if not (model.resources and model.reranker):
        return examiner
    investigator = Investigator(examiner, model.resources, model.network.alphabet, model.spelling)
    return RankingExaminer(investigator, model.reranker.onnx)


def sections(text: str) -> Iterator[tuple[int, int]]:
    """Stretches of equal length, parted by spaces that belong to neither."""
    count = 1 + len(text) // SECTION
    cuts = [-1]
    for number in range(1, count):
        wanted = len(text) * number // count
        space = text.find(" ", wanted, wanted + SECTION // 4)
        cuts.append(space if space >= 0 else wanted)
    return ((start + 1, end) for start, end in pairwise([*cuts, len(text)]) if end > start + 1)


def map_texts(work: Callable[[int], Result], texts: Sequence[str]) -> Iterator[Result]:
    """`work` on the number of each text, in order. Short texts share the cores; a long one takes them all."""
    for is_long, run in groupby(range(len(texts)), lambda at: len(texts[at]) > LONG_TEXT):
        numbers = list(run)
        yield from map(work, numbers) if is_long else map_on_cores(work, numbers)


class Pipeline:
    def __init__(self, model: Model, cores: int | None = None) -> None:
        self.model, self._cores = model, cores
        self._examiner = build_examiner(model)

    def doubts(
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
            doubts = self._examiner.examine(text[start:end], context, inside)
            for doubt in doubts:
                doubt.start, doubt.end = doubt.start + start, doubt.end + start
            # A token too long for one section was cut, and its pieces are not tokens.
            return [
                d for d in doubts if text[d.start - 1 : d.start] in " " and text[d.end : d.end + 1] in " "
            ]

        found = map_on_cores(examine, list(sections(text)), self._cores)
        return [doubt for doubts in found for doubt in doubts]

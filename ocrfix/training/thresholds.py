"""Choosing a model's thresholds on validation text."""

from collections.abc import Callable
from dataclasses import replace

from ocrfix.corpus.splits import Passage
from ocrfix.correction.analysis import Analyser
from ocrfix.correction.export import Examined
from ocrfix.correction.model import Model, Thresholds
from ocrfix.evaluation.scoring import Score, Scorer, summarise

MOST_CHARACTERS = 250_000
# The likeliest value comes first and wins ties.
CHANGE = (0.5, 0.55, 0.6, 0.45, 0.7, 0.8, 0.9, 0.97)
FLAG = (0.4, 0.35, 0.3, 0.5, 0.25, 0.2, 0.6, 0.7, 0.85)
CHANGE_GIVEN = (0.2, 0.1, 0.3, 0.05, 0.02, 0.5)


def choose_thresholds(model: Model, passages: list[Passage]) -> tuple[Thresholds, Score]:
    """The thresholds that score best on `passages`, and that score."""
    size = sum(len(passage.document.ocr) for passage in passages)
    documents = [passage.document for passage in passages[:: 1 + size // MOST_CHARACTERS]]
    analyser, scorers = Analyser(model), [Scorer(document) for document in documents]
    blind = [Examined(analyser, document.ocr) for document in documents]
    told = [
        Examined(analyser, d.ocr, s.positions(s.erroneous)) for d, s in zip(documents, scorers, strict=True)
    ]

    def score(examined: list[Examined], thresholds: Thresholds) -> Score:
        return summarise([s.score(e.entries(thresholds)) for s, e in zip(scorers, examined, strict=True)])

    def best(
        examined: list[Examined], options: list[Thresholds], merit: Callable[[Score], float]
    ) -> Thresholds:
        return max(options, key=lambda option: merit(score(examined, option)))

    chosen = best(blind, [Thresholds(change=value) for value in CHANGE], lambda s: s.improvement)
    chosen = best(blind, [replace(chosen, flag=value) for value in FLAG], lambda s: s.f1)
    chosen = best(
        told, [replace(chosen, change_given=value) for value in CHANGE_GIVEN], lambda s: s.improvement
    )
    return chosen, score(blind, chosen)

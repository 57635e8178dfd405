"""What each part of a bundled model adds, on its test sets. Takes the settings that built the model.

    python scripts/models/ablate.py +experiment=bundled_en init=en data.root=... data.clean_text=...

Parts are switched on one after another, and the ranker is fitted anew for each row. Nothing is chosen here.
"""

import sys
from contextlib import ExitStack
from dataclasses import replace
from typing import Any
from unittest.mock import patch

import numpy as np

from ocrfix.correction.candidates.similar_words import SimilarWords
from ocrfix.correction.model import Model, load_model
from ocrfix.correction.reranker.edit_table import EditTable
from ocrfix.correction.reranker.features import FeatureExtractor
from ocrfix.correction.reranker.language_model import LanguageModel
from ocrfix.evaluation.results import evaluate
from ocrfix.text.confusions import Confusions
from ocrfix.training.config import load_config
from ocrfix.training.data.splits import DataSplits
from ocrfix.training.data.training_data import TrainingData
from ocrfix.training.detector.stages import build_network
from ocrfix.training.graphs import network_graph, weights_of
from ocrfix.training.reranker.resources import ResourceBuilder


def switches() -> dict[str, list[Any]]:
    """For each part, the patches that take it out."""
    gather = FeatureExtractor.extract
    return {
        "lexicon candidates and splits": [patch.object(SimilarWords, "suggest", lambda *_: [])],
        "learned confusions": [patch.object(Confusions, "cost", lambda _, a, b: 6.0 * max(len(a), len(b)))],
        "language models": [
            patch.object(
                LanguageModel, "score", lambda _, places: np.zeros((sum(len(p[1]) for p in places), 2))
            )
        ],
        "the document's own words and confusions": [
            patch.object(SimilarWords, "_from_document", lambda *_: ()),
            patch.object(EditTable, "_habit", lambda self, _: np.zeros((self._readings, 2))),
            patch.object(
                FeatureExtractor,
                "extract",
                lambda self, at, spans, c, names: gather(self, at, spans, replace(c, vocabulary={}), names),
            ),
        ],
    }


def main() -> None:
    config = load_config(sys.argv[1:])
    model, splits = load_model(config.init or config.name), DataSplits(config.data, config.seed)
    assert model.network

    def show(row: str, variant: Model) -> None:
        scores = [evaluate(variant, documents, name).score for name, documents in splits.tests.items()]
        print(
            f"| {row} |", *(f"{score.f1:.3f} / {score.improvement:.1f} % |" for score in scores), flush=True
        )

    print("| |", *(f"{name} |" for name in splits.tests))
    show("network alone", replace(model, reranker=None))
    layout = model.network.layout
    module = build_network(layout, model.network.alphabet, weights_of(model.network.graph))
    unquantised = replace(model.network, graph=network_graph(module, layout.window, 4, int8=False))
    show("as bundled, but float32", replace(model, network=unquantised))

    builder = ResourceBuilder(TrainingData(config, splits, model.spelling, {}), None, same_language=False)
    for count, row in enumerate(["a ranker, with word frequencies", *switches()]):
        with ExitStack() as stack:
            for patches in list(switches().values())[count:]:
                for switch in patches:
                    stack.enter_context(switch)
            ranker = builder.with_reranker(model, splits.validation[config.data.target]).reranker
            show(f"+ {row}", replace(model, reranker=ranker))


if __name__ == "__main__":
    main()

"""The test of a trained model, through `export` and through `correct`, beside the model it started from."""

import logging
from dataclasses import dataclass
from typing import Any

from ocrfix.corpus.splits import cut, thin
from ocrfix.correction.router import Router
from ocrfix.evaluation.comparison import explain, explain_words, verdict, word_verdict
from ocrfix.evaluation.correcting import evaluate_correct
from ocrfix.evaluation.results import Result, evaluate
from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.model.parts import Model
from ocrfix.training.config import Config
from ocrfix.training.new_language.testing import HeldOut, describe, measure_clean_text

log = logging.getLogger(__name__)
Tests = dict[str, list[IcdarDocument]]
LONGEST_EXCERPT = 20_000  # characters, where a test set is too large to correct whole


@dataclass
class Scores:
    exported: dict[str, Result]
    metrics: dict[str, Any]  # for metrics.json
    notes: list[str]


def score_model(
    config: Config, model: Model, init: Model | None, tests: Tests, held_out: HeldOut | None
) -> Scores:
    results, starts = {}, {}
    for name, documents in tests.items():
        log.info("Testing on %s", name)
        results[name] = evaluate(model, documents, name)
        if init:
            starts[name] = evaluate(init, documents, name)
            results[name].baselines["starting_model"] = starts[name].score
    scores = Scores(results, {"test": {name: result.metrics() for name, result in results.items()}}, [])
    if config.correct_characters:  # the verdict is then that of `correct`, which is what the user will run
        _add_correct(scores, config, model, init, held_out.real | held_out.synthetic if held_out else tests)
        starts = {}
    if held_out:
        scores.metrics["clean_text"] = measure_clean_text(Router(model), held_out)
        scores.notes += describe(held_out, scores.metrics["clean_text"])
        for name, counts in scores.metrics.get("correct", {}).items():
            counts["is_synthetic"] = name in held_out.synthetic
    scores.notes += [explain(name, result, starts.get(name), config.init) for name, result in results.items()]
    if starts:
        scores.metrics["against_init"] = {name: verdict(results[name], starts[name]) for name in starts}
    return scores


def _add_correct(scores: Scores, config: Config, model: Model, init: Model | None, tests: Tests) -> None:
    router, rival = Router(model), Router(init) if init else None
    for name, documents in tests.items():
        log.info("Testing `correct` on %s", name)
        sample = _at_most(config.correct_characters, documents)
        new, start = evaluate_correct(router, sample), evaluate_correct(rival, sample) if rival else None
        scores.metrics.setdefault("correct", {})[name] = new.metrics()
        if start:
            scores.metrics.setdefault("correct_of_init", {})[name] = start.metrics()
            scores.metrics.setdefault("against_init", {})[name] = word_verdict(new, start)
        label = name if sample is documents else f"{name} (a sample)"
        scores.notes.append(explain_words(label, new, start, config.init))


def _at_most(characters: int, documents: list[IcdarDocument]) -> list[IcdarDocument]:
    if sum(len(document.ocr) for document in documents) <= characters:
        return documents
    excerpts = [excerpt for document in documents for excerpt in cut(document, LONGEST_EXCERPT)]
    return [excerpt.document for excerpt in thin(excerpts, characters)]

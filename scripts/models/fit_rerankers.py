"""Fit the rerankers of the bundled models: first on the text of all their languages, then each on its own.

    python scripts/models/fit_rerankers.py WORK en fr de nl es it pl pt

`make models` prepares WORK. A reranker's columns mean the same in every
language. So it learns from the other languages' engines and collections too, and is then less surprised by
those that it has never seen. The models are read from WORK/LANGUAGE/model, and overwritten there.
"""

import argparse
import gc
import logging
import pickle
from dataclasses import replace
from itertools import chain
from pathlib import Path

from ocrfix.corpus.splits import k_fold
from ocrfix.files.atomic import atomic_file
from ocrfix.model.folder import load_model, save_model
from ocrfix.model.parts import Model, StoredReranker
from ocrfix.text.spelling import Spelling
from ocrfix.training.config import Config, load_config
from ocrfix.training.data.splits import DataSplits
from ocrfix.training.data.training_data import TrainingData
from ocrfix.training.fitting import THRESHOLD_FOLDS
from ocrfix.training.new_language.fitting import read_new_language
from ocrfix.training.new_language.resources import NewLanguageResources
from ocrfix.training.reranker.examples import RerankerExamples
from ocrfix.training.reranker.fitting import fit_reranker
from ocrfix.training.reranker.resources import ResourceBuilder
from ocrfix.training.reranker.rounds import Gathered, Judged, first_round, gather, second_round
from ocrfix.training.warm_start import read_rules

log = logging.getLogger(__name__)
POOLED_PASSES, POOLED_AGAIN, OWN_PASSES = 3, 5, 1.2


def builder_for(config: Config, model: Model, run: Path) -> tuple[TrainingData, ResourceBuilder]:
    assert model.resources
    if config.method == "new_language":
        new_data, _ = read_new_language(config, run)
        return new_data, NewLanguageResources(new_data, model)
    splits = DataSplits(config.data, config.seed)
    data = TrainingData(config, splits, model.spelling, model.lexicon.counts, model.resources.confusions)
    builder = ResourceBuilder(data, model, same_language=True)
    builder.general = model.resources.general_model  # which has not seen the held-out books
    return data, builder


def gathered_for(config: Config, model: Model, run: Path, *, resume: bool) -> tuple[Model, Gathered]:
    """The model with resources that have not seen its rerankers' texts, and the candidates in these."""
    if resume and (run / "gathered.pickle").exists():
        return load_model(run / "blind"), pickle.loads((run / "gathered.pickle").read_bytes())
    data, builder = builder_for(config, model, run)
    validation = data.splits.validation[config.data.target]
    held_out = k_fold([validation], THRESHOLD_FOLDS, 0, config.seed)[0] if validation else []
    blind, examples = builder.reranker_texts(model, held_out)
    log.info("Gathering the candidates in %s characters", f"{sum(len(e.text) for e in examples):,}")
    gathered = gather(blind, examples)
    save_model(blind, run / "blind")
    with atomic_file(run / "gathered.pickle") as file:
        pickle.dump(gathered, file)
    return blind, gathered


def fit(judged: Judged, start: StoredReranker, passes: float) -> StoredReranker:
    examples = RerankerExamples.join(examples for examples, _ in judged)
    log.info("Fitting a reranker on %s spans", f"{len(examples.sizes):,}")
    return fit_reranker(examples, judged[0][1], start, None, 0, passes)


def fit_pooled(runs: list[tuple[Model, Gathered]]) -> list[tuple[StoredReranker, StoredReranker]]:
    """It continues the rerankers of the first model."""
    start, judged = runs[0][0].rerankers, [first_round(*run) for run in runs]
    pooled = fit(list(chain(*judged)), start[0], POOLED_PASSES)
    firsts = [fit(own, pooled, OWN_PASSES) for own in judged]
    judged = [second_round(*run, first) for run, first in zip(runs, firsts, strict=True)]
    pooled = fit(list(chain(*judged)), start[-1], POOLED_AGAIN)
    return [(first, fit(own, pooled, OWN_PASSES)) for first, own in zip(firsts, judged, strict=True)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("work", type=Path)
    parser.add_argument("languages", nargs="+")
    parser.add_argument(
        "--resume", action="store_true", help="take the candidates that an earlier run gathered"
    )
    args = parser.parse_args()
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    models, runs = [], []
    for language in args.languages:
        log.info("Reading the texts of %s", language)
        config = load_config((args.work / f"{language}.settings").read_text().splitlines())
        model = load_model(args.work / language / "model")
        models.append(replace(model, spelling=Spelling(read_rules(config, "spelling"))))
        runs.append(gathered_for(config, models[-1], args.work / language, resume=args.resume))
        gc.freeze()  # or each collection would walk these millions of objects again
    for language, model, rerankers in zip(args.languages, models, fit_pooled(runs), strict=True):
        save_model(replace(model, rerankers=rerankers), args.work / language / "model")


if __name__ == "__main__":
    main()

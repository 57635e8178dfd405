"""From aligned text to a model: the network, then its language resources, then its thresholds."""

import logging
from collections.abc import Callable
from dataclasses import asdict, fields, replace
from functools import partial
from pathlib import Path

from ocrfix.corpus.splits import k_fold
from ocrfix.correction.detector.codecs import CODECS
from ocrfix.model.lexicon import Lexicon
from ocrfix.model.parts import Layout, Model, StoredNetwork
from ocrfix.text.alphabet import Alphabet
from ocrfix.training.config import Config
from ocrfix.training.data.splits import DataSplits
from ocrfix.training.data.training_data import TrainingData
from ocrfix.training.detector.stages import Curves, Trained, build_network, run_stages
from ocrfix.training.graphs import network_graph, weights_of
from ocrfix.training.reranker.resources import ResourceBuilder
from ocrfix.training.thresholds import choose_thresholds
from ocrfix.training.warm_start import speaks_like, spelling_for

log = logging.getLogger(__name__)
THRESHOLD_FOLDS = 5  # one part of the validation text chooses the thresholds, the others fit the reranker


def fit_model(
    config: Config, splits: DataSplits, init: Model | None, run_dir: Path
) -> tuple[Model, Curves] | None:
    """None in all but the main process of a distributed run."""
    target = config.data.target
    relative = init if init and speaks_like(init, splits, target) else None
    spelling = spelling_for(config, relative)
    confusions = relative.resources.confusions if relative and relative.resources else None
    training_data = TrainingData(
        config, splits, spelling, relative.lexicon.counts if relative else {}, confusions
    )
    trained = Trained(Alphabet(), None, {})
    if init and init.network:
        trained = Trained(init.network.alphabet, weights_of(init.network.graph), {})
    make_builder = partial(ResourceBuilder, training_data, init, relative is not None)
    return fit_parts(training_data, trained, make_builder, run_dir)


def fit_parts(
    training_data: TrainingData, trained: Trained, make_builder: Callable[[], ResourceBuilder], run_dir: Path
) -> tuple[Model, Curves] | None:
    """The same, from a network to start with."""
    config, splits, spelling = training_data.config, training_data.splits, training_data.spelling
    target = config.data.target
    trained = run_stages(config, training_data, trained, run_dir)
    if not trained.is_main_process:
        return None

    layout = Layout(**{field.name: getattr(config.model, field.name) for field in fields(Layout)})
    module = build_network(config.model, trained.alphabet, trained.weights)
    graph = network_graph(module, layout.window, CODECS[layout.network].channels)
    model = Model(
        Lexicon(training_data.lexicon(target)), spelling, StoredNetwork(layout, trained.alphabet, graph)
    )

    validation = for_thresholds = splits.validation[target]
    builder = make_builder() if config.model.knowledge else None
    spare = []
    if builder:
        for_reranker = validation
        if len({(passage.origin, passage.number) for passage in validation}) > 1:
            for_reranker, for_thresholds = k_fold([validation], THRESHOLD_FOLDS, 0, config.seed)
            spare = for_reranker
        model = builder.with_rerankers(model, for_reranker)
    if validation:  # synthetic errors would tell no more than the defaults do
        log.info("Choosing thresholds on validation text")
        thresholds, score = choose_thresholds(model, for_thresholds, spare)
        about = {"validation": asdict(score), "gold_shared_with_tests": round(splits.overlap_dropped, 5)}
        model = replace(model, thresholds=thresholds, about=about)
    if builder and model.rerankers:  # nothing is left to choose, so the resources may now see all the text
        passages = training_data.own_language(splits.training) + training_data.own_language(splits.validation)
        model = builder.knowing(model, passages, training_data.reranker_books)
    return model, trained.curves

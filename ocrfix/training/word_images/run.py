"""A run of `method=word_fusion`: train the word-image networks, save them, and test them."""

import hashlib
import json
import logging
import math
import shutil
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import pytorch_lightning as pl
import torch

from ocrfix.evaluation.reports import plots
from ocrfix.evaluation.reports.run import loss_plot
from ocrfix.evaluation.reports.study import Figure, Section, Table, markdown, write_study
from ocrfix.evaluation.search.word_recognition import KS, accuracies, recognise
from ocrfix.evaluation.search.word_retrieval import retrieval_maps
from ocrfix.files.atomic import atomic_folder, write_text
from ocrfix.imaging.words import HEIGHT, WIDTH
from ocrfix.search.embedding.phoc import Phoc
from ocrfix.search.index.manifest import WORD_MANIFEST
from ocrfix.search.query.fusion import FONT, FORMAT_VERSION, WordModel
from ocrfix.training.config import Config, fingerprint
from ocrfix.training.graphs import trace
from ocrfix.training.trainer import fit_in_rounds
from ocrfix.training.word_images.module import BATCH, WordData, WordLearner
from ocrfix.training.word_images.sources import WordSources, word_sources

log = logging.getLogger(__name__)
ROUNDS = 6
MOST_CHARACTERS = 128
# Table 2 of Bansal et al. (2020), on scanned Hindi books.
PAPER = {
    "edit_distance": 82.15,
    "qbs_text": 90.18,
    "qbs_image": 92.80,
    "qbe_image": 96.52,
    "naive_merge": 92.10,
    "query_expansion": 93.18,
    "average_fusion": 93.07,
    "max_fusion": 92.79,
}


def run_word_fusion(config: Config, run_dir: Path) -> str | None:
    """Returns the closing summary, or None in a distributed run's other processes."""
    words, sources = config.words, word_sources(config)
    training = sources.samples["training"]
    phoc = Phoc.of_corpus((term for term, _ in training), MOST_CHARACTERS)
    per_round = math.ceil(config.model.budget * words.passes * len(training) / (BATCH * ROUNDS))
    log.info("Training on %s word images, %s batches", f"{len(training):,}", f"{per_round * ROUNDS:,}")
    digest = hashlib.sha256()
    for term, image in training:
        digest.update(term.encode() + image.tobytes())
    key = fingerprint(config.seed, asdict(words), per_round, config.trainer, digest.hexdigest())
    pl.seed_everything(config.seed, verbose=False)
    learner = WordLearner(phoc, words.dimensions, words.learning_rate)
    data = WordData(sources, phoc, per_round, config.seed)
    state, is_main = fit_in_rounds(
        config, "words", run_dir / "checkpoints" / f"words-{key}", ROUNDS, learner, data
    )
    if not is_main:
        return None
    learner.load_state_dict(state)
    _save(learner, phoc, sources.label_font, words.dimensions, run_dir / "model")
    write_text(run_dir / "settings.json", json.dumps(asdict(config), indent=1) + "\n")

    log.info("Testing on %s word images", f"{len(sources.samples['test']):,}")
    metrics: dict[str, Any] = _test(WordModel(run_dir / "model"), sources) | {
        "rendered": not config.data.root
    }
    notice = (
        "The test words are rendered, in fonts and of words that training has not seen." * metrics["rendered"]
    )
    retrieval, recognition = _tables(metrics)
    curves = {method: list(by_k.values()) for method, by_k in metrics["recognition"].items()}
    plot = Figure("Word accuracy against K", plots.lines(KS, curves, "K", "word accuracy, %"))
    sections = [
        Section("Retrieval", "The paper's figures are for scanned Hindi books.", [retrieval]),
        Section("Recognition", "Case and punctuation are ignored.", [plot, recognition]),
        Section("Loss", "", [Figure("", loss_plot(learner.history))]),
    ]
    write_study(run_dir, config.name, notice, sections, metrics)
    paths = f"Model: {run_dir / 'model'}\nReport: {run_dir / 'report.html'}"
    return "\n\n".join(filter(None, [markdown(retrieval), markdown(recognition), notice, paths]))


def _save(learner: WordLearner, phoc: Phoc, font: Path, dimensions: int, folder: Path) -> None:
    images, phocs = torch.zeros(2, HEIGHT, WIDTH), torch.zeros(2, phoc.size)
    graphs = {
        "recogniser": trace(learner.recogniser, {"images": images}, ["frames"], [0]),
        "image": trace(learner.image, {"images": images}, ["embedding", "attributes"], [0]),
        "label": trace(learner.label, {"phocs": phocs, "renderings": images}, ["embedding"], [0]),
    }
    manifest = {"format_version": FORMAT_VERSION, "characters": phoc.characters, "dimensions": dimensions}
    with atomic_folder(folder) as draft:
        for name, graph in graphs.items():
            (draft / f"{name}.onnx").write_bytes(graph)
        shutil.copyfile(font, draft / FONT)
        write_text(draft / WORD_MANIFEST, json.dumps(manifest, indent=1, ensure_ascii=False) + "\n")


def _test(model: WordModel, sources: WordSources) -> dict[str, Any]:
    truths = [term for term, _ in sources.samples["test"]]
    images = np.stack([image for _, image in sources.samples["test"]])
    hypotheses = recognise(model, images)
    return {
        "test_images": len(truths),
        "retrieval": retrieval_maps(model, images, [some[0][0] for some in hypotheses], truths),
        "recognition": accuracies(model, images, truths, hypotheses, sources.lexicon),
    }


def _tables(metrics: dict[str, Any]) -> tuple[Table, Table]:
    maps = [[method, value, PAPER.get(method)] for method, value in metrics["retrieval"].items()]
    rows = [[method, *by_k.values()] for method, by_k in metrics["recognition"].items()]
    return (
        Table("retrieval", "", ("method", "mAP, %", "the paper"), maps),
        Table("recognition", "Word accuracy, %", ("choice by", *(f"K = {k}" for k in KS)), rows),
    )

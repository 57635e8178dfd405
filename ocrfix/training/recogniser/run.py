"""A run of `method=recogniser`: train the line recogniser, save it, and test it."""

import hashlib
import json
import logging
import math
import random
from collections import defaultdict
from dataclasses import asdict
from pathlib import Path

import pytorch_lightning as pl
import torch
from rapidfuzz.distance import Levenshtein
from safetensors.torch import load
from torch.optim.swa_utils import update_bn

from ocrfix.evaluation.reports.run import loss_plot
from ocrfix.evaluation.reports.study import Figure, Section, Table, markdown, write_study
from ocrfix.files.atomic import write_text
from ocrfix.imaging.lines import line_ink
from ocrfix.model.card import CARD, Terms, inherited_terms, new_card
from ocrfix.model.parts import Graph
from ocrfix.networks.lines import LineNetwork
from ocrfix.recognition.recogniser import BUNDLED, MANIFEST, Recogniser, head_of, save_recogniser
from ocrfix.recognition.transcription import LONG_S, transcribe
from ocrfix.training.config import Config, fingerprint
from ocrfix.training.graphs import line_graph
from ocrfix.training.recogniser.batches import TrainingStrips, validation_strips
from ocrfix.training.recogniser.module import LineData, LineLearner
from ocrfix.training.recogniser.sources import LineSources, line_sources
from ocrfix.training.recogniser.true_lines import TrueLine
from ocrfix.training.trainer import fit_in_rounds

log = logging.getLogger(__name__)
LINES_PER_BATCH = 25
BATCHES_PER_ROUND = 1_000  # at most; a stopped run loses no more
FEWEST_ROUNDS = 4
SETTLING, CALIBRATING = 150, 4  # batches
MOST_VALIDATED, RENDERED_TESTS = 600, 100  # lines


def run_recogniser(config: Config, run_dir: Path) -> str | None:
    """Returns the closing summary, or None in a distributed run's other processes."""
    settings, sources = config.recogniser, line_sources(config)
    pl.seed_everything(config.seed, verbose=False)
    learner = LineLearner(_network(sources), sources.learning_rate)
    batches = math.ceil(config.model.budget * sources.lines_to_show / LINES_PER_BATCH)
    rounds = max(FEWEST_ROUNDS, math.ceil(batches / BATCHES_PER_ROUND))
    log.info(
        "Training on %s real lines and rendered ones, %s batches",
        f"{len(sources.training):,}",
        f"{batches:,}",
    )
    strips = TrainingStrips(
        sources.training, sources.fonts, sources.wording, sources.settings, sources.characters, config.seed
    )
    held_out = sources.held_out or [
        strips.rendered(random.Random(f"held out {n}"), 0.5) for n in range(RENDERED_TESTS)
    ]
    validation = held_out[:: 1 + len(held_out) // MOST_VALIDATED]
    data = LineData(
        strips,
        validation_strips(validation, sources.settings.height, sources.characters),
        math.ceil(batches / rounds),
    )
    texts = hashlib.sha256(json.dumps([line.text for line in sources.training]).encode()).hexdigest()
    key = fingerprint(config.seed, asdict(settings), batches, config.trainer, config.init, texts)
    # The validation loss is too noisy to choose a round by: a few slips in the truth make up most of it.
    checkpoints = run_dir / "checkpoints" / f"lines-{key}"
    state, is_main = fit_in_rounds(config, "lines", checkpoints, rounds, learner, data, keep_last=True)
    if not is_main:
        return None
    learner.load_state_dict(state)
    graph = _settled(learner.network, strips, batches)
    about = {"name": config.name, "real_lines": len(sources.training), "batches": batches}
    recogniser = Recogniser(
        sources.characters, sources.layout, graph.onnx, head_of(graph.weights), graph.weights, about
    )
    card = new_card(
        run_dir / "model", f"A line recogniser, from the run `{config.name}`.", _terms(config.init)
    )
    save_recogniser(recogniser, run_dir / "model")
    if card:
        write_text(run_dir / "model" / CARD, card.decode())
    write_text(run_dir / "settings.json", json.dumps(asdict(config), indent=1) + "\n")

    log.info("Testing on %s lines", f"{len(held_out):,}")
    tested = {"this run": recogniser} | ({"at the start": sources.init} if sources.init else {})
    rates = {name: error_rates(each, held_out) for name, each in tested.items()}
    rows: list[list[str | float]] = [
        [name, *(100 * rate[name] for rate in rates.values())] for name in rates["this run"]
    ]
    table = Table("lines", "Character error rate on the held-out lines, %", ("set", *rates), rows)
    notice = "" if sources.held_out else "The test lines are rendered, and so synthetic."
    sections = [Section("Errors", "", [table]), Section("Loss", "", [Figure("", loss_plot(learner.history))])]
    losses = [[None if math.isnan(loss) else loss for loss in pair] for pair in learner.history]
    write_study(run_dir, config.name, notice, sections, {"character_error_rate": rates, "losses": losses})
    paths = f"Recogniser: {run_dir / 'model'}\nReport: {run_dir / 'report.html'}"
    return "\n\n".join(filter(None, [markdown(table), notice, paths]))


def _terms(init: str | None) -> Terms:
    start = BUNDLED if init == "bundled" else Path(init or "")
    return inherited_terms([start if (start / MANIFEST).is_file() else start / "model"] if init else [])


def _network(sources: LineSources) -> LineNetwork:
    network = LineNetwork(**sources.layout, characters=len(sources.characters))
    if sources.init:
        weights = load(sources.init.weights)
        for name, fresh in network.classes.state_dict(prefix="classes.").items():  # new characters come last
            weights[name] = torch.cat([weights[name], fresh[len(weights[name]) :]])
        network.load_state_dict(weights)
    return network


def _settled(network: LineNetwork, strips: TrainingStrips, batches: int) -> Graph:
    """Its running statistics are those of the last few batches, whose typefaces are a matter of chance."""
    strips.numbers = range(min(SETTLING, batches))
    update_bn((strips[at].ink for at in strips.numbers), network)
    return line_graph(network, [strips[at].ink for at in strips.numbers[:CALIBRATING]])


def error_rates(recogniser: Recogniser, lines: list[TrueLine]) -> dict[str, float]:
    """For each set. Sets differ in whether they keep the long s, so it counts as an s."""
    errors, lengths = defaultdict[str, int](int), defaultdict[str, int](int)
    for line in lines:
        read = recogniser.read(line_ink(line.image, len(line.text), recogniser.height))
        truth, name = transcribe(line.text, recogniser.characters), line.book.partition("/")[0]
        errors[name] += Levenshtein.distance(truth.replace(LONG_S, "s"), read.replace(LONG_S, "s"))
        lengths[name] += len(truth)
    return {name: errors[name] / max(length, 1) for name, length in lengths.items()}

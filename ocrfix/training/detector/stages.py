"""Training a network through the stages of a run, resuming wherever a checkpoint is found."""

import logging
import math
from collections import Counter
from dataclasses import asdict, dataclass
from pathlib import Path

import pytorch_lightning as pl
from torch import Tensor, nn

from ocrfix.correction.detector.codecs import CODECS, ThesisCodec
from ocrfix.errors import OcrfixError
from ocrfix.networks.base import inherit
from ocrfix.networks.editor import Editor
from ocrfix.networks.thesis import ThesisNetwork
from ocrfix.text.alphabet import Alphabet
from ocrfix.training.config import PAIRS, SYNTHETIC, Config, ModelConfig, StageConfig, fingerprint
from ocrfix.training.data.training_data import TrainingData
from ocrfix.training.detector.datamodule import WindowData
from ocrfix.training.detector.own_network import make_module, source_digest
from ocrfix.training.detector.windows import Stream, encode
from ocrfix.training.module import Learner
from ocrfix.training.trainer import fit_in_rounds

log = logging.getLogger(__name__)
ROUND_CHARACTERS = 1_500_000  # between checkpoints
MIN_ROUNDS = 4
REAL_PASSES, LEAST_SYNTHETIC = 2, 0.1  # with `prefer_real`
_PLACES = ("root", "tests", "encoding", "column", "clean_text", "rendered", "rendered_pages", "pairs")
Curves = dict[str, list[tuple[float, float]]]  # per stage, training and validation loss after each round


@dataclass
class Trained:
    alphabet: Alphabet
    weights: dict[str, Tensor] | None
    curves: Curves
    is_main_process: bool = True


def build_network(model: ModelConfig, alphabet: Alphabet, weights: dict[str, Tensor] | None) -> nn.Module:
    network: nn.Module
    if model.network == "thesis":
        network = ThesisNetwork(alphabet.size, model.embedding, model.cells, reverse=model.reverse)
    elif model.network == "own":
        network = make_module(model.module, alphabet.size, len(alphabet.labels))
    else:
        network = Editor(alphabet.size, len(alphabet.labels), model.embedding, model.cells)
    if weights:
        inherit(network, weights, (alphabet.size, len(alphabet.labels)))
    return network


def data_key(config: Config, training_data: TrainingData) -> str:
    """A checkpoint belongs to what the data holds, wherever that lies, and to how it is gone through."""
    data = {key: value for key, value in asdict(config.data).items() if key not in _PLACES}
    return fingerprint(
        config.seed, data, training_data.digest(), config.trainer, training_data.spelling.rules
    )


def run_stages(config: Config, training_data: TrainingData, trained: Trained, run_dir: Path) -> Trained:
    start = [float(tensor.double().sum()) for tensor in (trained.weights or {}).values()]
    source = source_digest(config.model.module) if config.model.module else None
    key = fingerprint(
        data_key(config, training_data), asdict(config.model) | {"knowledge": None}, source, start
    )
    for number, (name, stage) in enumerate(config.stages.items()):
        # A checkpoint is reused only by a stage with the same settings and the same stages before it.
        key = fingerprint(key, asdict(stage))
        pl.seed_everything(config.seed + number, verbose=False)
        _run_stage(config, name, training_data, trained, run_dir / "checkpoints" / f"{name}-{key}")
    return trained


def _extend(
    alphabet: Alphabet, model: ModelConfig, training_data: TrainingData, corpora: list[str]
) -> Alphabet:
    characters: Counter[str] = Counter()
    labels: Counter[str] = Counter()
    for example in (example for corpus in corpora for example in training_data.training(corpus)):
        if model.network == "thesis":
            characters.update(ThesisCodec.simplify(example.text + example.gold(0, len(example.text))))
        else:
            characters.update(example.text)
            labels.update(example.edits.values())
    return alphabet.extended(characters, labels, model.labels)


def shares_of(stage: StageConfig, training_data: TrainingData) -> dict[str, float]:
    shares = {corpus: share for corpus, share in stage.mix.items() if share > 0}
    if not training_data.config.data.pairs:
        shares.pop(PAIRS, None)
    if stage.real_passes is not None and SYNTHETIC in shares:
        shares = _without_repeating(shares, stage.real_passes, stage, training_data)
    real = [corpus for corpus in shares if corpus != SYNTHETIC]
    if stage.prefer_real and real and SYNTHETIC in shares:
        size = sum(len(example.text) for corpus in real for example in training_data.training(corpus))
        filled = min(REAL_PASSES * size / stage.characters, 1 - LEAST_SYNTHETIC)
        rest = sum(shares[corpus] for corpus in real) * (1 - filled) / max(filled, 1e-9)
        shares[SYNTHETIC] = min(shares[SYNTHETIC], rest)
    return shares


def _without_repeating(
    shares: dict[str, float], passes: float, stage: StageConfig, training_data: TrainingData
) -> dict[str, float]:
    """Synthetic text takes the share that a corpus cannot fill in so many `passes`."""
    sizes = {corpus: sum(len(e.text) for e in training_data.training(corpus)) for corpus in shares}
    characters = max(1, min(stage.characters, stage.passes * sum(sizes.values())))
    real = {
        corpus: min(share / sum(shares.values()), passes * sizes[corpus] / characters)
        for corpus, share in shares.items()
        if corpus != SYNTHETIC and sizes[corpus]
    }
    return {SYNTHETIC: 1 - sum(real.values()), **real}


def _batches(stage: StageConfig, model: ModelConfig, mix: list[tuple[Stream, float]]) -> int:
    """`passes` over the stage's corpora, or `characters` if that is less."""
    characters = min(stage.characters, stage.passes * sum(len(stream) for stream, _ in mix)) * model.budget
    return math.ceil(characters / (model.window * model.batch_size))


def _run_stage(
    config: Config, name: str, training_data: TrainingData, trained: Trained, folder: Path
) -> None:
    stage, model = config.stages[name], config.model
    shares = shares_of(stage, training_data)
    trained.alphabet = _extend(trained.alphabet, model, training_data, list(shares))
    codec = CODECS[model.network](trained.alphabet)
    training, validation = [], []
    for corpus, share in shares.items():
        parts = training_data.training(corpus), training_data.validation(corpus)
        learn, check = (encode(examples, codec, training_data.lexicon(corpus)) for examples in parts)
        if len(learn) and len(check):
            training.append((learn, share))
            validation.append((check, share))
        elif corpus != SYNTHETIC or len(shares) == 1:  # texts of a few words each give no synthetic passages
            raise OcrfixError(f"{training_data.splits.root}: {corpus!r} has too little text with usable gold")

    batches = _batches(stage, model, training)
    characters = batches * model.window * model.batch_size
    rounds = max(MIN_ROUNDS, round(characters / (ROUND_CHARACTERS * min(1, model.budget))))
    per_round = max(1, math.ceil(batches / rounds))
    mixture = ", ".join(f"{share / sum(shares.values()):.0%} {corpus}" for corpus, share in shares.items())
    log.info("Stage %s: %s characters in %d rounds; %s", name, f"{characters:,}", rounds, mixture)

    network = build_network(model, trained.alphabet, trained.weights)
    learner = Learner(network, model.optimizer, model.learning_rate * stage.rate)
    data = WindowData(training, validation, model, per_round, config.seed + list(config.stages).index(name))
    state, trained.is_main_process = fit_in_rounds(config, name, folder, rounds, learner, data)
    trained.weights = {key.removeprefix("network."): tensor for key, tensor in state.items()}
    trained.curves[name] = learner.history

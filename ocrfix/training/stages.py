"""Training a network through the stages of a run, resuming wherever a checkpoint is found."""

import hashlib
import json
import logging
import math
from collections import Counter
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import pytorch_lightning as pl
import torch
from lightning_fabric.utilities.exceptions import MisconfigurationException
from pytorch_lightning.callbacks import ModelCheckpoint, TQDMProgressBar
from torch import Tensor

from ocrfix.correction.encoding import CODECS, ThesisCodec
from ocrfix.correction.model import Layout
from ocrfix.errors import OcrfixError
from ocrfix.networks.base import Network
from ocrfix.networks.editor import Editor
from ocrfix.networks.thesis import ThesisNetwork
from ocrfix.text.alphabet import Alphabet
from ocrfix.training.config import SYNTHETIC, Config, ModelConfig, StageConfig
from ocrfix.training.datamodule import WindowData
from ocrfix.training.loggers import close_logger, make_logger
from ocrfix.training.material import Material
from ocrfix.training.module import Learner
from ocrfix.training.windows import Stream, encode

log = logging.getLogger(__name__)
ROUND_CHARACTERS = 1_500_000  # between checkpoints
MIN_ROUNDS = 4
Curves = dict[str, list[tuple[float, float]]]  # per stage, training and validation loss after each round


@dataclass
class Trained:
    alphabet: Alphabet
    weights: dict[str, Tensor] | None
    curves: Curves
    is_main_process: bool = True


def build_network(
    model: ModelConfig | Layout, alphabet: Alphabet, weights: dict[str, Tensor] | None
) -> Network:
    network: Network
    if model.network == "thesis":
        network = ThesisNetwork(alphabet.size, model.embedding, model.cells)
    else:
        network = Editor(alphabet.size, len(alphabet.labels), model.embedding, model.cells)
    if weights:
        network.inherit(weights)
    return network


def fingerprint(*settings: Any) -> str:
    return hashlib.sha256(json.dumps(settings, sort_keys=True).encode()).hexdigest()[:8]


def run_stages(config: Config, material: Material, trained: Trained, run_dir: Path) -> Trained:
    start = [float(tensor.double().sum()) for tensor in (trained.weights or {}).values()]
    data = asdict(config.data) | {"root": material.sources.digest(), "tests": None}
    del data["encoding"], data["column"]
    key = fingerprint(config.seed, data, asdict(config.model), start, material.spelling.rules)
    for number, (name, stage) in enumerate(config.stages.items()):
        # A checkpoint is reused only by a stage with the same settings and the same stages before it.
        key = fingerprint(key, asdict(stage))
        pl.seed_everything(config.seed + number, verbose=False)
        _run_stage(config, name, material, trained, run_dir / "checkpoints" / f"{name}-{key}")
    return trained


def _extend(alphabet: Alphabet, model: ModelConfig, material: Material, corpora: list[str]) -> Alphabet:
    characters: Counter[str] = Counter()
    labels: Counter[str] = Counter()
    for example in (example for corpus in corpora for example in material.training(corpus)):
        if model.network == "thesis":
            characters.update(ThesisCodec.simplify(example.text + example.gold(0, len(example.text))))
        else:
            characters.update(example.text)
            labels.update(example.edits.values())
    return alphabet.extended(characters, labels, model.labels)


def _batches(stage: StageConfig, model: ModelConfig, mix: list[tuple[Stream, float]]) -> int:
    """`passes` over the stage's corpora, or `characters` if that is less."""
    characters = min(stage.characters, stage.passes * sum(len(stream) for stream, _ in mix)) * model.budget
    return math.ceil(characters / (model.window * model.batch_size))


def _run_stage(config: Config, name: str, material: Material, trained: Trained, folder: Path) -> None:
    stage, model = config.stages[name], config.model
    shares = {corpus: share for corpus, share in stage.mix.items() if share > 0}
    trained.alphabet = _extend(trained.alphabet, model, material, list(shares))
    codec = CODECS[model.network](trained.alphabet)
    training, validation = [], []
    for corpus, share in shares.items():
        parts = material.training(corpus), material.validation(corpus)
        learn, check = (encode(examples, codec, material.lexicon(corpus)) for examples in parts)
        if len(learn) and len(check):
            training.append((learn, share))
            validation.append((check, share))
        elif corpus != SYNTHETIC or len(shares) == 1:  # texts of a few words each give no synthetic passages
            raise OcrfixError(f"{material.sources.root}: {corpus!r} has too little text with usable gold")

    batches = _batches(stage, model, training)
    characters = batches * model.window * model.batch_size
    rounds = max(MIN_ROUNDS, round(characters / (ROUND_CHARACTERS * min(1, model.budget))))
    per_round = max(1, math.ceil(batches / rounds))
    mixture = ", ".join(f"{share / sum(shares.values()):.0%} {corpus}" for corpus, share in shares.items())
    log.info("Stage %s: %s characters in %d rounds; %s", name, f"{characters:,}", rounds, mixture)

    best = ModelCheckpoint(
        folder, "best", "validation_loss", save_weights_only=True, enable_version_counter=False
    )
    latest = ModelCheckpoint(folder, "latest", save_on_train_epoch_end=True, enable_version_counter=False)
    logger = make_logger(config, folder.parents[1], name)
    trainer = _trainer(
        config, max_epochs=rounds, logger=logger, callbacks=[best, latest, TQDMProgressBar(20)]
    )
    network = build_network(model, trained.alphabet, trained.weights)
    steps = rounds * math.ceil(per_round / trainer.world_size)
    learner = Learner(network, model.optimizer, model.learning_rate * stage.rate, steps)
    checkpoint = folder / "latest.ckpt"
    if checkpoint.exists():
        log.info("Resuming from %s", checkpoint)
    data = WindowData(training, validation, model, per_round, config.seed + list(config.stages).index(name))
    trainer.fit(
        learner, datamodule=data, ckpt_path=checkpoint if checkpoint.exists() else None, weights_only=True
    )
    close_logger(logger)

    trainer.strategy.barrier()
    saved = torch.load(folder / "best.ckpt", "cpu", weights_only=True) if trainer.is_global_zero else {}
    state = trainer.strategy.broadcast(saved)["state_dict"]
    trained.weights = {key.removeprefix("network."): tensor for key, tensor in state.items()}
    trained.curves[name] = learner.history
    trained.is_main_process = trainer.is_global_zero


def _trainer(config: Config, **fixed: Any) -> pl.Trainer:
    settings = dict(config.trainer)
    if settings.get("precision") == "auto":  # bfloat16 is faster only where the processor has it
        on_gpu = torch.cuda.is_available() and settings.get("accelerator") != "cpu"
        fast = torch.cuda.is_bf16_supported() if on_gpu else torch.cpu._is_avx512_bf16_supported()
        settings["precision"] = "bf16-mixed" if fast else "32-true"
    try:
        return pl.Trainer(
            reload_dataloaders_every_n_epochs=1,
            num_sanity_val_steps=0,
            enable_model_summary=False,
            **settings | fixed,
        )
    except (TypeError, ValueError, MisconfigurationException) as error:
        raise OcrfixError(f"bad trainer setting: {error}") from None

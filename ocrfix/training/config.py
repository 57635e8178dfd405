"""The settings of a run. Hydra composes them; past this module they are plain dataclasses."""

import hashlib
import json
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, cast

import torch
from omegaconf import MISSING, OmegaConf

from ocrfix.correction.detector.aggregation import AGGREGATIONS
from ocrfix.correction.detector.codecs import CODECS
from ocrfix.errors import OcrfixError
from ocrfix.formats.detection import ReadOptions
from ocrfix.training.composing import check_config_dir, compose_settings, in_plain_words
from ocrfix.training.optimizer import has_fast_bfloat16

# Corpora that a stage can name besides data.corpora.
SYNTHETIC, RENDERED, PAIRS = "synthetic", "rendered", "pairs"
METHODS = ("network", "new_language", "lexicon", "word_fusion", "recogniser", "huggingface")


def _by_speed(fast: int, slow: int) -> int:
    """For `${by_speed:FAST,SLOW}`. It goes by the kind of processor, not a clock, so that runs repeat."""
    return fast if torch.cuda.is_available() or has_fast_bfloat16(on_gpu=False) else slow


OmegaConf.register_new_resolver("by_speed", _by_speed, replace=True)


@dataclass
class DataConfig:
    root: str | None = MISSING
    sample_allowed: bool = MISSING
    encoding: str | None = MISSING
    column: str | None = MISSING
    corpora: dict[str, list[str]] = MISSING
    target: str = MISSING
    tests: dict[str, list[str]] = MISSING
    folds: int = MISSING
    fold: int = MISSING
    most_characters: int | None = MISSING
    clean_text: Any = MISSING  # a path, or a list of them
    rendered: str | None = MISSING
    rendered_pages: int = MISSING
    pairs: str | None = MISSING
    borrowed_confusions: list[str] = MISSING
    synthetic_characters: int = MISSING

    def reading(self) -> ReadOptions:
        return ReadOptions(self.encoding, self.column)

    def clean_sources(self) -> list[Path]:
        paths = self.clean_text if isinstance(self.clean_text, list) else [self.clean_text]
        return [Path(str(path)).expanduser() for path in paths if path]


@dataclass
class ModelConfig:
    network: str = MISSING
    embedding: int = MISSING
    cells: int = MISSING
    window: int = MISSING
    step: int = MISSING
    aggregation: str = MISSING
    labels: int = MISSING
    batch_size: int = MISSING
    optimizer: str = MISSING
    learning_rate: float = MISSING
    budget: float = MISSING
    knowledge: bool = MISSING
    reverse: bool = False
    module: dict[str, Any] = field(default_factory=dict)  # for Hydra's `instantiate`


@dataclass
class StageConfig:
    mix: dict[str, float] = MISSING
    characters: int = MISSING
    passes: float = MISSING
    rate: float = 1.0
    prefer_real: bool = False  # synthetic text gives way where there is real text enough
    real_passes: float | None = None  # at most; synthetic text fills in where there is too little real text


@dataclass
class ResourcesConfig:
    subwords: int = MISSING
    ngrams: int = MISSING
    ranker_characters: int = MISSING
    ranker_borrows: int = MISSING
    ranker_passes: float = MISSING
    ranker_width: int | None = MISSING
    word_list: bool = MISSING
    most_megabytes: float | None = MISSING


@dataclass
class RulesConfig:
    spelling: str | None = None
    substitutions: str | None = None
    word_lists: list[str] = field(default_factory=list)
    toponyms: list[str] = field(default_factory=list)


@dataclass
class WordsConfig:
    word_list: str = MISSING
    fonts: list[str] = MISSING
    test_fonts: list[str] = MISSING
    label_font: str = MISSING
    packages: str = MISSING
    page_images: str | None = MISSING
    images: int = MISSING
    test_images: int = MISSING
    passes: float = MISSING
    dimensions: int = MISSING
    learning_rate: float = MISSING


@dataclass
class RecogniserConfig:
    height: int = MISSING
    channels: int = MISSING
    width: int = MISSING
    blocks: int = MISSING
    lines: int | None = MISSING
    learning_rate: float | None = MISSING
    rendered: float = MISSING
    wear: float = MISSING
    page_images: str | None = MISSING
    held_out: list[str] = MISSING
    languages: list[str] = MISSING
    font_folders: list[str] = MISSING
    fonts: dict[str, list[str]] = MISSING


@dataclass
class HuggingFaceConfig:
    model: str = MISSING
    prefix: str = MISSING
    segment: int = MISSING
    batch_size: int = MISSING
    learning_rate: float = MISSING


@dataclass
class Config:
    name: str = MISSING
    method: str = MISSING
    language: str | None = MISSING
    seed: int = MISSING
    init: str | None = MISSING
    from_scratch: bool = MISSING
    run_dir: str | None = MISSING
    overwrite: bool = MISSING
    correct_characters: int = MISSING
    data: DataConfig = MISSING
    model: ModelConfig = MISSING
    stages: dict[str, StageConfig] = MISSING
    knowledge: ResourcesConfig = MISSING
    rules: RulesConfig = MISSING
    words: WordsConfig = MISSING
    recogniser: RecogniserConfig = MISSING
    huggingface: HuggingFaceConfig = MISSING
    trainer: dict[str, Any] = MISSING
    logger: dict[str, Any] = MISSING


def fingerprint(*settings: Any) -> str:
    return hashlib.sha256(json.dumps(settings, sort_keys=True).encode()).hexdigest()[:8]


def identity(settings: dict[str, Any]) -> str:
    """Equal for runs that make the same model."""
    idle = {"run_dir", "overwrite", "logger", "correct_characters", "recogniser", "huggingface"}
    return fingerprint(
        {k: value for k, value in settings.items() if k not in idle - {settings.get("method")}}
    )


def load_config(overrides: list[str], config_dir: Path | None = None) -> Config:
    """`config_dir` holds the user's own experiments and models, laid out as conf/ is."""
    if config_dir:
        check_config_dir(config_dir)
    with in_plain_words():
        composed = compose_settings(overrides, config_dir)
        config = cast(Config, OmegaConf.to_object(OmegaConf.merge(OmegaConf.structured(Config), composed)))
    _check(config)
    if config.model.module:  # its code may lie beside its settings, or in the working folder
        places = (str(place.resolve()) for place in (config_dir, Path()) if place)
        sys.path += [place for place in places if place not in sys.path]
    return config


def _check(config: Config) -> None:
    model, data, words, lines = config.model, config.data, config.words, config.recogniser
    corpora, megabytes = {*data.corpora, SYNTHETIC, RENDERED, PAIRS}, config.knowledge.most_megabytes
    seq2seq = config.huggingface
    demands = {
        f"method is one of {', '.join(METHODS)}": config.method in METHODS,
        "knowledge.most_megabytes is positive": megabytes is None or megabytes > 0,
        "correct_characters is not negative": config.correct_characters >= 0,
        "data.rendered_pages is not negative": data.rendered_pages >= 0,
        "words has positive sizes": min(words.test_images, words.passes, words.dimensions) > 0,
        "words.images is positive, or 0 beside data.root": words.images >= (not data.root),
        "recogniser.height is a multiple of 8, from 16": lines.height >= 16 and lines.height % 8 == 0,
        "recogniser has positive sizes": min(lines.channels, lines.width, lines.blocks, lines.lines or 1) > 0,
        "recogniser.rendered is from 0 to 1, and recogniser.wear from 0 to 2": 0 <= lines.rendered <= 1
        and 0 <= lines.wear <= 2,
        "recogniser.languages is not empty": bool(lines.languages),
        "word_fusion has no init": not (config.init and config.method == "word_fusion"),
        "method=huggingface starts from huggingface.model, and has no init": not (
            config.init and config.method == "huggingface"
        ),
        "huggingface has positive sizes": min(seq2seq.segment, seq2seq.batch_size, seq2seq.learning_rate) > 0,
        "from_scratch goes with method=new_language, and without init or data.borrowed_confusions": not (
            config.from_scratch
            and (config.method != "new_language" or config.init or data.borrowed_confusions)
        ),
        "logger.kind is csv or wandb": config.logger.get("kind") in ("csv", "wandb"),
        f"model.network is one of {', '.join(CODECS)}": model.network in CODECS,
        "model=own has a model.module._target_": model.network != "own" or bool(model.module.get("_target_")),
        "model.module goes with model=own": model.network == "own" or not model.module,
        "model.reverse goes with model=thesis": model.network == "thesis" or not model.reverse,
        "model.optimizer is muon or adam": model.optimizer in ("muon", "adam"),
        f"model.aggregation is one of {', '.join(AGGREGATIONS)}": model.aggregation in AGGREGATIONS,
        "model.step is from 1 to model.window": 1 <= model.step <= model.window,
        "model sizes and budget are positive": min(model.embedding, model.cells, model.batch_size) > 0
        and model.budget > 0,
        "data.fold is below data.folds, which is 2 or more": 0 <= data.fold < data.folds and data.folds > 1,
        "data.target is one of data.corpora": data.target in data.corpora,
        "data.most_characters is positive": data.most_characters is None or data.most_characters > 0,
        "data.root is not empty": data.root != "",
        "a run without stages has init=MODEL": bool(
            config.stages or config.init or config.method != "network"
        ),
    }
    for name, stage in config.stages.items():
        demands[f"stages.{name}.mix names only {', '.join(sorted(corpora))}"] = stage.mix.keys() <= corpora
        shares = list(stage.mix.values())
        demands[f"stages.{name}.mix has positive shares"] = sum(shares) > 0 and min(shares) >= 0
    for demand, met in demands.items():
        if not met:
            raise OcrfixError(f"bad setting: make sure that {demand}")

"""Where the losses go: CSV files, or Weights & Biases when asked."""

import os
from dataclasses import asdict
from importlib.util import find_spec
from pathlib import Path

from pytorch_lightning.loggers import CSVLogger, Logger, WandbLogger

from ocrfix.errors import OcrfixError
from ocrfix.training.config import Config


def make_logger(config: Config, run_dir: Path, stage: str) -> Logger:
    settings = dict(config.logger)
    if settings.pop("kind") != "wandb":
        return CSVLogger(run_dir / "logs", name=stage, **settings)
    if not find_spec("wandb"):
        raise OcrfixError("logger=wandb needs the wandb extra: pip install '.[wandb]'")
    os.environ.setdefault("WANDB_ERROR_REPORTING", "false")
    return WandbLogger(stage, run_dir, group=run_dir.name, config=asdict(config), **settings)


def close_logger(logger: Logger) -> None:
    if isinstance(logger, WandbLogger):  # or the next stage would log into this one's run
        logger.experiment.finish()

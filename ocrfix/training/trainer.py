"""Lightning's Trainer as every run uses it: in rounds, each with a checkpoint to resume from."""

import logging
from pathlib import Path
from typing import Any

import pytorch_lightning as pl
import torch
from lightning_fabric.utilities.exceptions import MisconfigurationException
from pytorch_lightning.callbacks import ModelCheckpoint, TQDMProgressBar
from torch import Tensor

from ocrfix.errors import OcrfixError
from ocrfix.training.config import Config
from ocrfix.training.loggers import make_logger
from ocrfix.training.optimizer import has_fast_bfloat16

log = logging.getLogger(__name__)


def fit_in_rounds(
    config: Config,
    name: str,
    folder: Path,
    rounds: int,
    learner: pl.LightningModule,
    data: pl.LightningDataModule,
    *,
    keep_last: bool = False,
) -> tuple[dict[str, Tensor], bool]:
    """The weights of the best round or else the last, and whether this is the main process."""
    best = ModelCheckpoint(
        folder,
        "best",
        "validation_loss",
        save_weights_only=True,
        save_on_train_epoch_end=False,
        enable_version_counter=False,
    )
    latest = ModelCheckpoint(folder, "latest", save_on_train_epoch_end=True, enable_version_counter=False)
    checkpoint = folder / "latest.ckpt"
    resumed = checkpoint if checkpoint.exists() else None
    if resumed:
        log.info("Resuming from %s", checkpoint)
    done = torch.load(checkpoint, "cpu", weights_only=True, mmap=True)["global_step"] if resumed else 0
    logger = make_logger(config, folder, name, done)
    trainer = _trainer(
        config, max_epochs=rounds, logger=logger, callbacks=[best, latest, TQDMProgressBar(20)]
    )
    trainer.fit(learner, datamodule=data, ckpt_path=resumed, weights_only=True)

    trainer.strategy.barrier()
    # Rounds after the last validation have not been compared, and are the furthest trained.
    is_compared = best.best_model_path and rounds % (trainer.check_val_every_n_epoch or 1) == 0
    chosen = folder / "best.ckpt" if is_compared and not keep_last else checkpoint
    saved = torch.load(chosen, "cpu", weights_only=True) if trainer.is_global_zero else {}
    return trainer.strategy.broadcast(saved)["state_dict"], trainer.is_global_zero


def _trainer(config: Config, **fixed: Any) -> pl.Trainer:
    settings = dict(config.trainer)
    if (
        config.method in ("word_fusion", "recogniser")
        and settings.get("accelerator") == "auto"
        and not torch.cuda.is_available()
    ):
        settings["accelerator"] = "cpu"  # Apple's MPS has no CTC loss
    if settings.get("precision") == "auto":
        on_gpu = torch.cuda.is_available() and settings.get("accelerator") != "cpu"
        settings["precision"] = "bf16-mixed" if has_fast_bfloat16(on_gpu) else "32-true"
    try:
        return pl.Trainer(
            reload_dataloaders_every_n_epochs=1,
            num_sanity_val_steps=0,
            enable_model_summary=False,
            **settings | fixed,
        )
    except (TypeError, ValueError, MisconfigurationException) as error:
        raise OcrfixError(f"bad trainer setting: {error}") from None

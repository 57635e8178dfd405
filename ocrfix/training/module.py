"""The loss, the optimizer and the loss history of one stage."""

import math
from abc import abstractmethod
from collections.abc import Sequence
from typing import Any

import pytorch_lightning as pl
import torch
from pytorch_lightning.utilities.types import OptimizerLRScheduler
from torch import Tensor, nn
from torch.nn import functional

from ocrfix.training.optimizer import MuonWithAdam

IGNORE = -100  # the label of a position that gives no loss

DETECTION_WEIGHT = 0.25


class Recorder(pl.LightningModule):
    """Learns at a rate that warms up and then falls to nothing, and keeps its losses."""

    def __init__(self) -> None:
        super().__init__()
        self.history: list[tuple[float, float]] = []  # training and validation loss after each round
        self._losses: list[Tensor] = []
        self._is_validated = False  # in this round

    @abstractmethod
    def _loss(self, batch: Sequence[Tensor]) -> Tensor: ...

    def training_step(self, batch: Sequence[Tensor]) -> Tensor:
        loss = self._loss(batch)
        self._losses.append(loss.detach())
        self.log("train_loss", loss, prog_bar=True)
        return loss

    def validation_step(self, batch: Sequence[Tensor]) -> None:
        self._is_validated = True
        self.log("validation_loss", self._loss(batch), prog_bar=True, sync_dist=True, batch_size=1)

    def on_train_epoch_end(self) -> None:
        training = torch.stack(self._losses).mean()
        validation = self.trainer.callback_metrics["validation_loss"] if self._is_validated else math.nan
        self._is_validated = False
        self.history.append((float(training), float(validation)))
        self._losses.clear()

    def on_save_checkpoint(self, checkpoint: dict[str, Any]) -> None:
        checkpoint["history"] = self.history

    def on_load_checkpoint(self, checkpoint: dict[str, Any]) -> None:
        self.history = checkpoint["history"]

    def _scheduled(self, optimizer: torch.optim.Optimizer) -> OptimizerLRScheduler:
        steps = max(1, int(self.trainer.estimated_stepping_batches))
        warm_up = min(50, steps // 10 + 1)
        schedule = torch.optim.lr_scheduler.LambdaLR(
            optimizer, lambda step: min((step + 1) / warm_up, max(0.01, 1 - step / steps))
        )
        return {"optimizer": optimizer, "lr_scheduler": {"scheduler": schedule, "interval": "step"}}


class Learner(Recorder):
    def __init__(self, network: nn.Module, optimizer: str, rate: float) -> None:
        super().__init__()
        self.network = network
        self._optimizer, self._rate = optimizer, rate

    def _loss(self, batch: Sequence[Tensor]) -> Tensor:
        inputs, classes, wrong = batch
        class_logits, wrong_logits = self.network(inputs)
        editing = functional.cross_entropy(
            class_logits.float().flatten(0, 1), classes.flatten(), ignore_index=IGNORE, reduction="sum"
        )
        detection = functional.binary_cross_entropy_with_logits(
            wrong_logits.float(), wrong.clamp(min=0), weight=(wrong != IGNORE).float(), reduction="sum"
        )
        return (editing + DETECTION_WEIGHT * detection) / (classes != IGNORE).sum().clamp(min=1)

    def configure_optimizers(self) -> OptimizerLRScheduler:
        if self._optimizer == "muon":
            return self._scheduled(MuonWithAdam(self.network, self._rate))
        return self._scheduled(torch.optim.Adam(self.network.parameters(), self._rate))

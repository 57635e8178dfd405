"""The loss, the optimizer and the loss history of one stage."""

from typing import Any

import pytorch_lightning as pl
import torch
from pytorch_lightning.utilities.types import OptimizerLRScheduler
from torch import Tensor
from torch.nn import functional

from ocrfix.networks.base import Network
from ocrfix.training.optimizer import MuonWithAdam
from ocrfix.training.windows import IGNORE, Batch

DETECTION_WEIGHT = 0.25


class Learner(pl.LightningModule):
    def __init__(self, network: Network, optimizer: str, rate: float, steps: int) -> None:
        super().__init__()
        self.network = network
        self._optimizer, self._rate, self._steps = optimizer, rate, steps
        self.history: list[tuple[float, float]] = []  # training and validation loss after each round
        self._losses: list[Tensor] = []

    def _loss(self, batch: Batch) -> Tensor:
        inputs, classes, wrong = batch
        class_logits, wrong_logits = self.network(inputs)
        editing = functional.cross_entropy(
            class_logits.float().flatten(0, 1), classes.flatten(), ignore_index=IGNORE, reduction="sum"
        )
        detection = functional.binary_cross_entropy_with_logits(
            wrong_logits.float(), wrong.clamp(min=0), weight=(wrong != IGNORE).float(), reduction="sum"
        )
        return (editing + DETECTION_WEIGHT * detection) / (classes != IGNORE).sum().clamp(min=1)

    def training_step(self, batch: Batch) -> Tensor:
        loss = self._loss(batch)
        self._losses.append(loss.detach())
        self.log("train_loss", loss, prog_bar=True)
        return loss

    def validation_step(self, batch: Batch) -> None:
        self.log("validation_loss", self._loss(batch), prog_bar=True, sync_dist=True, batch_size=1)

    def on_train_epoch_end(self) -> None:
        training = torch.stack(self._losses).mean()
        self.history.append((float(training), float(self.trainer.callback_metrics["validation_loss"])))
        self._losses.clear()

    def on_save_checkpoint(self, checkpoint: dict[str, Any]) -> None:
        checkpoint["history"] = self.history

    def on_load_checkpoint(self, checkpoint: dict[str, Any]) -> None:
        self.history = checkpoint["history"]

    def configure_optimizers(self) -> OptimizerLRScheduler:
        optimizer: torch.optim.Optimizer
        if self._optimizer == "muon":
            optimizer = MuonWithAdam(self.network, self._rate)
        else:
            optimizer = torch.optim.Adam(self.network.parameters(), self._rate)
        warm_up = min(50, self._steps // 10 + 1)
        schedule = torch.optim.lr_scheduler.LambdaLR(
            optimizer, lambda step: min((step + 1) / warm_up, max(0.01, 1 - step / self._steps))
        )
        return {"optimizer": optimizer, "lr_scheduler": {"scheduler": schedule, "interval": "step"}}

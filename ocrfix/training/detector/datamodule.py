"""One stage's mixture of corpora, for Lightning."""

import pytorch_lightning as pl
from torch.utils.data import DataLoader

from ocrfix.training.config import ModelConfig
from ocrfix.training.detector.windows import Batch, Batches, Stream

VALIDATION_CHARACTERS = 100_000


class WindowData(pl.LightningDataModule):
    """An epoch here is a round of batches between two checkpoints, not a pass over the data."""

    def __init__(
        self,
        training: list[tuple[Stream, float]],
        validation: list[tuple[Stream, float]],
        model: ModelConfig,
        batches_per_round: int,
        seed: int,
    ) -> None:
        super().__init__()
        self._training, self._validation = training, validation
        self._model, self._batches_per_round, self._seed = model, batches_per_round, seed

    def train_dataloader(self) -> DataLoader[Batch]:
        first = (self.trainer.current_epoch if self.trainer else 0) * self._batches_per_round
        return self._loader(self._training, range(first, first + self._batches_per_round))

    def val_dataloader(self) -> DataLoader[Batch]:
        characters = min(VALIDATION_CHARACTERS, sum(len(stream) for stream, _ in self._validation))
        batches = min(
            characters // (self._model.window * self._model.batch_size), self._batches_per_round // 3
        )
        return self._loader(self._validation, range(max(1, batches)))

    def _loader(self, mix: list[tuple[Stream, float]], numbers: range) -> DataLoader[Batch]:
        model = self._model
        batches = Batches(mix, model.window, model.step, model.batch_size, numbers, self._seed)
        return DataLoader(batches, batch_size=None)

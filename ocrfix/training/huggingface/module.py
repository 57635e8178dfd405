"""The pretrained model with its tokenizer, and its batches, for Lightning."""

import random
from collections.abc import Sequence
from typing import Any

import pytorch_lightning as pl
import torch
from pytorch_lightning.utilities.types import OptimizerLRScheduler
from torch import Tensor
from torch.utils.data import DataLoader, Dataset
from transformers import AutoModelForSeq2SeqLM, AutoTokenizer

from ocrfix.errors import OcrfixError
from ocrfix.training.config import HuggingFaceConfig
from ocrfix.training.module import IGNORE, Recorder

Pairs = list[tuple[str, str]]  # OCR and gold
Mix = list[tuple[Pairs, float]]  # each corpus with its share
VALIDATION_BATCHES = 8
SPARE_TOKENS = 8  # by which an answer may be longer than its question


class Seq2Seq:
    def __init__(self, settings: HuggingFaceConfig) -> None:
        self.settings = settings
        try:
            self.model = AutoModelForSeq2SeqLM.from_pretrained(
                settings.model, trust_remote_code=False
            ).float()
            self.tokenizer = AutoTokenizer.from_pretrained(settings.model, trust_remote_code=False)
        except (OSError, ValueError) as error:
            cause = str(error).strip().partition("\n")[0]
            raise OcrfixError(f"{settings.model}: does not load as a seq2seq model ({cause})") from None

    def questions(self, texts: Sequence[str]) -> Any:
        prompts = [self.settings.prefix + text for text in texts]
        return self.tokenizer(
            prompts, padding=True, truncation=True, max_length=self._most, return_tensors="pt"
        )

    def batch(self, pairs: Pairs) -> tuple[Tensor, Tensor, Tensor]:
        asked, golds = self.questions([ocr for ocr, _ in pairs]), [gold for _, gold in pairs]
        told = self.tokenizer(
            text_target=golds, padding=True, truncation=True, max_length=self._most, return_tensors="pt"
        )
        return (
            asked.input_ids,
            asked.attention_mask,
            told.input_ids.masked_fill(told.attention_mask == 0, IGNORE),
        )

    def answers(self, texts: Sequence[str]) -> list[str]:
        """By greedy search, whatever the model's own settings say of beams and repeats."""
        asked = self.questions(texts).to(self.model.device)
        written = self.model.generate(
            input_ids=asked.input_ids,
            attention_mask=asked.attention_mask,
            max_new_tokens=asked.input_ids.shape[1] + SPARE_TOKENS,
            **{"do_sample": False, "num_beams": 1, "min_length": 0, "no_repeat_ngram_size": 0},
        )
        return [self._decode(ids) for ids in written]

    def respell(self, text: str) -> str:
        return self._decode(self.tokenizer(text).input_ids)

    def _decode(self, ids: Any) -> str:
        return str(self.tokenizer.decode(ids, skip_special_tokens=True, clean_up_tokenization_spaces=False))

    @property
    def _most(self) -> int:
        """Tokens of a segment, even as bytes; only one endless word has more."""
        return 4 * (len(self.settings.prefix) + self.settings.segment)


class Seq2SeqLearner(Recorder):
    def __init__(self, network: torch.nn.Module, rate: float) -> None:
        super().__init__()
        self.network, self._rate = network.train(), rate

    def _loss(self, batch: Sequence[Tensor]) -> Tensor:
        ids, mask, labels = batch
        loss: Tensor = self.network(input_ids=ids, attention_mask=mask, labels=labels).loss
        return loss

    def configure_optimizers(self) -> OptimizerLRScheduler:
        return self._scheduled(torch.optim.AdamW(self.network.parameters(), self._rate))


class _Batches(Dataset[tuple[Tensor, ...]]):
    """Batch n depends on n and the seed alone, so a resumed run sees what an unbroken one would."""

    def __init__(self, seq2seq: Seq2Seq, mix: Mix, numbers: range, seed: int) -> None:
        self._seq2seq, self._mix, self._numbers, self._seed = seq2seq, mix, numbers, seed

    def __len__(self) -> int:
        return len(self._numbers)

    def __getitem__(self, index: int) -> tuple[Tensor, ...]:
        rng = random.Random(f"{self._seed} {self._numbers[index]}")
        corpora, shares = zip(*self._mix, strict=True)
        drawn = rng.choices(corpora, shares, k=self._seq2seq.settings.batch_size)
        return self._seq2seq.batch([rng.choice(pairs) for pairs in drawn])


class SegmentData(pl.LightningDataModule):
    """An epoch here is a round of batches between two checkpoints."""

    def __init__(self, seq2seq: Seq2Seq, training: Mix, validation: Mix, per_round: int, seed: int) -> None:
        super().__init__()
        self._seq2seq, self._training, self._validation = seq2seq, training, validation
        self._per_round, self._seed = per_round, seed

    def train_dataloader(self) -> DataLoader[tuple[Tensor, ...]]:
        first = (self.trainer.current_epoch if self.trainer else 0) * self._per_round
        return self._loader(self._training, range(first, first + self._per_round))

    def val_dataloader(self) -> DataLoader[tuple[Tensor, ...]]:
        return self._loader(self._validation, range(min(VALIDATION_BATCHES, self._per_round)))

    def _loader(self, mix: Mix, numbers: range) -> DataLoader[tuple[Tensor, ...]]:
        return DataLoader(_Batches(self._seq2seq, mix, numbers, self._seed), batch_size=None)

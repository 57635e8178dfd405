"""Fine-tuning the pretrained model through the stages of a run, and its answers to a test set."""

import logging
import math
from dataclasses import asdict
from itertools import chain
from pathlib import Path

import pytorch_lightning as pl
import torch
from tqdm import tqdm

from ocrfix.corpus.examples import Example
from ocrfix.errors import OcrfixError
from ocrfix.evaluation.results import Result, score_entries
from ocrfix.files.atomic import atomic_folder
from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.formats.icdar.submission import Entries
from ocrfix.text.alignment import unpad
from ocrfix.training.config import SYNTHETIC, Config, fingerprint
from ocrfix.training.data.splits import DataSplits
from ocrfix.training.data.training_data import TrainingData
from ocrfix.training.detector.stages import MIN_ROUNDS, Curves, data_key, shares_of
from ocrfix.training.huggingface.module import Mix, Pairs, SegmentData, Seq2Seq, Seq2SeqLearner
from ocrfix.training.huggingface.segments import entries_of, segments, training_pairs
from ocrfix.training.optimizer import has_fast_bfloat16
from ocrfix.training.trainer import fit_in_rounds
from ocrfix.training.warm_start import spelling_for

log = logging.getLogger(__name__)
BATCHES_PER_ROUND = 500  # at most; a stopped run loses no more
ANSWERED_AT_ONCE = 64  # segments


def fine_tune(config: Config, splits: DataSplits, run_dir: Path) -> tuple[Seq2Seq, Curves] | None:
    """None in all but the main process of a distributed run."""
    settings, curves, is_main = config.huggingface, dict[str, list[tuple[float, float]]](), True
    seq2seq, data = Seq2Seq(settings), TrainingData(config, splits, spelling_for(config, None), {})
    start = [float(tensor.detach().double().sum()) for tensor in seq2seq.model.parameters()]
    key = fingerprint(data_key(config, data), asdict(settings), config.model.budget, start)
    for number, (name, stage) in enumerate(config.stages.items()):
        key = fingerprint(key, asdict(stage))
        training, validation = _mixes(data, shares_of(stage, data), settings.segment)
        size = sum(len(ocr) for pairs, _ in training for ocr, _ in pairs)
        characters = round(min(stage.characters, stage.passes * size) * config.model.budget)
        batches = math.ceil(characters / (settings.segment * settings.batch_size))
        rounds = max(MIN_ROUNDS, math.ceil(batches / BATCHES_PER_ROUND))
        log.info("Stage %s: about %s characters in %d rounds", name, f"{characters:,}", rounds)

        pl.seed_everything(config.seed + number, verbose=False)
        learner = Seq2SeqLearner(seq2seq.model, settings.learning_rate * stage.rate)
        loaders = SegmentData(
            seq2seq, training, validation, max(1, math.ceil(batches / rounds)), config.seed + number
        )
        state, is_main = fit_in_rounds(
            config, name, run_dir / "checkpoints" / f"{name}-{key}", rounds, learner, loaders
        )
        learner.load_state_dict(state)
        curves[name] = learner.history
    return (seq2seq, curves) if is_main else None


def _mixes(data: TrainingData, shares: dict[str, float], length: int) -> tuple[Mix, Mix]:
    def pairs(examples: list[Example]) -> Pairs:
        return list(chain(*(training_pairs(example, length) for example in examples)))

    training, validation = [], []
    for corpus, share in shares.items():
        learn, check = pairs(data.training(corpus)), pairs(data.validation(corpus))
        if learn and check:
            training.append((learn, share))
            validation.append((check, share))
        elif corpus != SYNTHETIC or len(shares) == 1:
            raise OcrfixError(f"{data.splits.root}: {corpus!r} has too little text with usable gold")
    return training, validation


def save(seq2seq: Seq2Seq, folder: Path) -> None:
    with atomic_folder(folder) as draft:
        seq2seq.model.save_pretrained(draft)
        seq2seq.tokenizer.save_pretrained(draft)


def evaluate(seq2seq: Seq2Seq, config: Config, documents: list[IcdarDocument], name: str) -> Result:
    on_gpu = torch.cuda.is_available() and config.trainer.get("accelerator") != "cpu"
    device = "cuda" if on_gpu else "cpu"
    seq2seq.model.eval().to(device)
    questions = [
        (number, tokens, text)
        for number, document in enumerate(documents)
        for tokens in segments(document.ocr, seq2seq.settings.segment)
        if (text := unpad(document.ocr[tokens[0][0] : tokens[-1][1]])).strip()
    ]
    # A batch takes as long as its longest answer.
    questions.sort(key=lambda question: len(seq2seq.tokenizer(question[2]).input_ids))
    found: list[Entries] = [{} for _ in documents]
    is_halved = config.trainer.get("precision") == "auto" and has_fast_bfloat16(on_gpu)
    with torch.no_grad(), torch.autocast(device, torch.bfloat16, enabled=is_halved):
        firsts = range(0, len(questions), ANSWERED_AT_ONCE)
        for first in tqdm(firsts, f"Testing on {name}", unit="batch", leave=False, disable=None):
            batch = questions[first : first + ANSWERED_AT_ONCE]
            answers = seq2seq.answers([text for _, _, text in batch])
            for (number, tokens, _), answer in zip(batch, answers, strict=True):
                found[number] |= entries_of(documents[number].ocr, tokens, answer, seq2seq.respell)
    return score_entries(documents, lambda number: dict(sorted(found[number].items())), name)

"""Fitting the ranker on spans whose gold is known."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import torch
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein
from torch import Tensor
from torch.nn import functional
from tqdm import tqdm

from ocrfix.corpus.examples import Example
from ocrfix.correction.detector.codecs import Context
from ocrfix.correction.detector.detector import MOST_READINGS
from ocrfix.correction.pipeline import Pipeline
from ocrfix.correction.reranker.reranker import GAINS
from ocrfix.correction.sections import sections
from ocrfix.networks.reranker import RerankerNetwork
from ocrfix.parallel import map_on_cores

BATCH = 256
PASSES, LEAST_STEPS = 8, 300
NO_GOLD = -2  # in place of the right reading, for a span that teaches detection only


@dataclass
class RerankerExamples:
    """Judged readings, span after span."""

    features: NDArray[np.float16]  # (readings, columns)
    gains: NDArray[np.int8]  # (readings,)
    sizes: NDArray[np.int8]  # (spans,)
    right: NDArray[np.int8]  # (spans,) the exact reading, -1 if there is none, or NO_GOLD
    wrong: NDArray[np.int8]  # (spans,) 1 or 0, or -1 where the competition does not judge

    @classmethod
    def join(cls, parts: Iterable["RerankerExamples"]) -> "RerankerExamples":
        return cls(
            *(np.concatenate(arrays) for arrays in zip(*(vars(p).values() for p in parts), strict=True))
        )


def _without_hyphens(text: str) -> str:
    """The competition overlooks hyphens, so neither a gain nor a loss may come from one."""
    return (text + " ").replace(" -", "").replace("- ", "").replace("-", "")


def _judge(pipeline: Pipeline, example: Example, columns: tuple[str, ...]) -> list[RerankerExamples]:
    lessons, wrong_tokens = [], example.wrong_tokens().tolist()
    for offset, stop in sections(example.text):
        context = Context(pipeline.model.lexicon.counts, example.vocabulary, example.literal)
        lattice, spans = pipeline.detector.detect(example.text[offset:stop], context)
        if not spans:
            continue
        pipeline.generator.add_candidates(lattice, spans, context)
        rows = pipeline.features.extract(lattice, spans, context, columns)
        usable, gains, sizes, right, wrong = [], [], [], [], []
        for span in spans:
            start, end = offset + span.start, offset + span.end
            known = bool(example.known[start : end + 1].all())
            adrift = bool(example.adrift[start:end].any()) and "-" not in span.text
            usable += [known or adrift] * len(span.readings)
            if adrift:
                gains += [0] * len(span.readings)
                sizes.append(len(span.readings))
                right.append(NO_GOLD)
                wrong.append(1)
            elif known:
                texts = [example.gold(start, end), *span.readings]
                gold, *readings = map(_without_hyphens, texts) if example.literal else texts
                distances = [Levenshtein.distance(reading, gold) for reading in readings]
                gains += [distances[0] - distance for distance in distances]
                sizes.append(len(readings))
                right.append(distances.index(0) if 0 in distances else -1)
                overlooked = example.literal and "-" in span.text
                wrong.append(
                    -1 if overlooked else wrong_tokens[start] if " " not in span.text else distances[0] > 0
                )
        if sizes:
            judged = (np.clip(gains, GAINS[0], GAINS[-1]), sizes, right, wrong)
            lessons.append(
                RerankerExamples(
                    rows[usable].astype(np.float16), *(np.array(a, dtype=np.int8) for a in judged)
                )
            )
    return lessons


def gather_examples(
    pipeline: Pipeline, examples: list[Example], columns: tuple[str, ...]
) -> RerankerExamples | None:
    judged = map_on_cores(lambda example: _judge(pipeline, example, columns), examples)
    progress = tqdm(judged, "Judging candidates", len(examples), leave=False, disable=None)
    parts = [part for some in progress for part in some]
    return RerankerExamples.join(parts) if parts else None


def fit_reranker(lessons: RerankerExamples, start: dict[str, Tensor] | None, seed: int) -> RerankerNetwork:
    torch.manual_seed(seed)
    features, gains = (
        torch.from_numpy(lessons.features),
        torch.from_numpy(lessons.gains).long() - int(GAINS[0]),
    )
    sizes, right, wrong = (torch.from_numpy(a).long() for a in (lessons.sizes, lessons.right, lessons.wrong))
    firsts = sizes.cumsum(0) - sizes
    ranker = RerankerNetwork(features.shape[1], len(GAINS))
    if start:
        ranker.load_state_dict(start)
    else:
        sample = features[:: 1 + len(features) // 200_000].float()
        ranker.mean, ranker.spread = sample.mean(dim=0), sample.std(dim=0, correction=0).clamp(min=0.3)

    steps = max(LEAST_STEPS, PASSES * math.ceil(len(sizes) / BATCH))
    optimizer = torch.optim.AdamW(ranker.parameters(), weight_decay=0.1)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimizer, 1e-3 if start else 4e-3, steps, pct_start=0.05)
    places = torch.arange(MOST_READINGS)
    for _ in tqdm(range(steps), "Fitting the ranker", leave=False, disable=None):
        spans = torch.randint(len(sizes), (BATCH,))
        real = places < sizes[spans, None]
        rows = firsts[spans, None] + places * real
        right_logits, gain_logits, wrong_logits = ranker(features[rows].float(), real)
        # Only readings with a chance of being picked need an accurate gain.
        attention = (right_logits.detach()[:, 1:-1].softmax(dim=1) + 0.05) * real[:, 1:]
        gain_losses = functional.cross_entropy(gain_logits.mT, gains[rows], reduction="none")[:, 1:]
        judged = (wrong[spans] >= 0).float()
        choice = right[spans].clamp(min=-1) % (MOST_READINGS + 1)
        choosing = functional.cross_entropy(right_logits, choice, reduction="none")
        correction = (choosing + (gain_losses * attention).sum(dim=1)) * (right[spans] != NO_GOLD)
        loss = correction.mean() + functional.binary_cross_entropy_with_logits(
            wrong_logits, wrong[spans].clamp(min=0).float(), judged
        )
        optimizer.zero_grad()
        loss.backward()
        optimizer.step()
        schedule.step()
    return ranker

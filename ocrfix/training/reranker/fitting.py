"""Fitting a reranker network."""

import math
import re

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional
from tqdm import tqdm

from ocrfix.correction.judges.reranker import GAINS, Outcome
from ocrfix.model.parts import StoredReranker
from ocrfix.networks.reranker import RerankerNetwork
from ocrfix.training.graphs import reranker_graph, weights_of
from ocrfix.training.optimizer import has_fast_bfloat16
from ocrfix.training.reranker.examples import NO_GOLD, RerankerExamples

BATCH = 384
LEAST_STEPS = 300
RATE, CONTINUING, MANY_SPANS = 4e-3, 0.4, 100_000
WIDTH = 96
# On another collection the detector is less reliable than on its own, so its columns are blurred in training.
_DETECTOR = re.compile(r"network.*|from_lexicon|least_likely_edit|edit_expected.*|wrong|space_\w+_changes")
BLUR = 0.5  # standard deviations


def fit_reranker(
    examples: RerankerExamples,
    names: tuple[str, ...],
    start: StoredReranker | None,
    width: int | None,
    seed: int,
    passes: float,
) -> StoredReranker:
    """It continues `start`, unless that has another `width`."""
    torch.manual_seed(seed)
    weights = weights_of(start.graph) if start else {}
    inherited = len(weights["compared.bias"]) if start else None
    network = RerankerNetwork(len(names), width or inherited or WIDTH, len(GAINS), len(Outcome))
    sample = torch.from_numpy(examples.features[:: 1 + len(examples.features) // 200_000]).float()
    network.mean, network.spread = sample.mean(dim=0), sample.std(dim=0, correction=0).clamp(min=0.3)
    continues = start is not None and width in (None, inherited)
    if start and continues:
        network.inherit(weights, start.features, names)

    steps, rate = math.ceil(passes * len(examples.sizes) / BATCH), RATE
    if continues:  # a few pages must not undo what millions of characters taught
        rate *= CONTINUING * min(1, max(0.1, len(examples.sizes) / MANY_SPANS) ** 0.5)
    steps = max(steps, LEAST_STEPS // 10 if continues else LEAST_STEPS)
    optimizer = torch.optim.AdamW(network.parameters(), weight_decay=0.1, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimizer, rate, steps, pct_start=0.05)
    firsts, rng = np.cumsum(examples.sizes, dtype=np.intp) - examples.sizes, np.random.default_rng(seed)
    blur = BLUR * network.spread * torch.tensor([bool(_DETECTOR.fullmatch(name)) for name in names])
    for _ in tqdm(range(steps), "Fitting the reranker", leave=False, disable=None):
        drawn = rng.integers(len(firsts), size=BATCH)
        # Spans of like size go together, or most of the work would be padding.
        buckets = np.split(drawn[np.argsort(examples.sizes[drawn])], [BATCH // 2, 7 * BATCH // 8])
        losses = [_loss(network, examples, spans, firsts[spans], blur) for spans in buckets]
        optimizer.zero_grad()
        (torch.stack(losses).sum() / BATCH).backward()
        optimizer.step()
        schedule.step()
    return StoredReranker(reranker_graph(network), names)


def _loss(
    network: RerankerNetwork, examples: RerankerExamples, spans: np.ndarray, firsts: np.ndarray, blur: Tensor
) -> Tensor:
    places = np.arange(max(2, examples.sizes[spans].max()))
    is_real = places < examples.sizes[spans, None]
    rows, real = firsts[:, None] + places * is_real, torch.from_numpy(is_real)
    gains, outcomes, right, wrong = (
        torch.from_numpy(values).long()
        for values in (
            examples.gains[rows] - GAINS[0],
            examples.outcomes[rows],
            examples.right[spans],
            examples.wrong[spans],
        )
    )
    features, blurred = torch.from_numpy(examples.features[rows]).float(), blur > 0
    features[..., blurred] += blur[blurred] * torch.randn(*rows.shape, int(blurred.sum()))
    with torch.autocast("cpu", torch.bfloat16, has_fast_bfloat16(on_gpu=False)):
        logits = network(features, real)
    right_logits, gain_logits, wrong_logits, outcome_logits = (some.float() for some in logits)
    # Only readings with a chance of being picked need an accurate forecast.
    attention = (right_logits.detach()[:, 1:-1].softmax(dim=1) + 0.05) * real[:, 1:]
    forecasts = _surprise(gain_logits, gains) / 2
    forecasts += _surprise(outcome_logits, outcomes)
    choosing = functional.cross_entropy(
        right_logits, right.clamp(min=-1) % (len(places) + 1), reduction="none"
    )
    correction = (choosing + (forecasts[:, 1:] * attention).sum(dim=1)) * (right != NO_GOLD)
    detection = functional.binary_cross_entropy_with_logits(
        wrong_logits, wrong.clamp(min=0).float(), (wrong >= 0).float(), reduction="sum"
    )
    loss: Tensor = correction.sum() + detection
    return loss


def _surprise(logits: Tensor, classes: Tensor) -> Tensor:
    return -logits.log_softmax(dim=-1).gather(-1, classes[..., None]).squeeze(-1)

"""The reranker: weighs each reading of a span against the OCR's and against its rivals."""

from collections.abc import Mapping, Sequence

import torch
from torch import Tensor, nn


class RerankerNetwork(nn.Module):
    mean: Tensor
    spread: Tensor

    def __init__(self, features: int, width: int, gains: int, outcomes: int) -> None:
        super().__init__()
        self.register_buffer("mean", torch.zeros(features))
        self.register_buffer("spread", torch.ones(features))
        self.alone = nn.Sequential(nn.Linear(features, width), nn.SiLU(), nn.Linear(width, width), nn.SiLU())
        self.span = nn.Sequential(nn.Linear(2 * width, width), nn.SiLU())
        self.compared = nn.Linear(width, width)
        self.against = nn.Linear(width, width)
        self.reading_output = nn.Sequential(nn.SiLU(), nn.Linear(width, 1 + gains))
        self.outcome_output = nn.Sequential(nn.SiLU(), nn.Linear(width, outcomes))
        self.span_output = nn.Linear(width, 2)

    def forward(self, features: Tensor, real: Tensor) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        """From (spans, readings, features), the OCR's reading first, to logits of:

        which reading is right, the last meaning none (spans, readings + 1); the character errors that each
        saves (spans, readings, gains); the span being wrong (spans,); and what each does to the words
        (spans, readings, outcomes).
        """
        alone = self.alone((features - self.mean) / self.spread)
        strongest = alone.masked_fill(~real[..., None], -1).amax(dim=1)
        span = self.span(torch.cat([alone[:, 0], strongest], dim=-1))
        compared = self.compared(alone) + self.against(span)[:, None]
        readings = self.reading_output(compared)
        none, wrong = self.span_output(span).unbind(dim=-1)
        right = torch.cat([readings[..., 0].masked_fill(~real, -1e4), none[:, None]], dim=1)
        return right, readings[..., 1:], wrong, self.outcome_output(compared)

    def inherit(self, weights: Mapping[str, Tensor], theirs: Sequence[str], ours: Sequence[str]) -> None:
        """Take the weights of a reranker with other columns. Those that it lacked begin with no say."""
        places = [ours.index(name) for name in theirs]
        state = self.state_dict()
        state["alone.0.weight"].zero_()
        for name, tensor in weights.items():
            if name in ("mean", "spread", "alone.0.weight"):
                state[name][..., places] = tensor
            else:
                state[name].copy_(tensor)

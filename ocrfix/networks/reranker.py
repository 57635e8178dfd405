"""The ranker: weighs each reading of a span against the OCR's and against its rivals."""

import torch
from torch import Tensor, nn

WIDTH = 96


class RerankerNetwork(nn.Module):
    mean: Tensor
    spread: Tensor

    def __init__(self, features: int, gains: int) -> None:
        super().__init__()
        self.register_buffer("mean", torch.zeros(features))
        self.register_buffer("spread", torch.ones(features))
        self.alone = nn.Sequential(nn.Linear(features, WIDTH), nn.SiLU(), nn.Linear(WIDTH, WIDTH), nn.SiLU())
        self.span = nn.Sequential(nn.Linear(2 * WIDTH, WIDTH), nn.SiLU())
        self.compared = nn.Linear(WIDTH, WIDTH)
        self.against = nn.Linear(WIDTH, WIDTH)
        self.reading_output = nn.Sequential(nn.SiLU(), nn.Linear(WIDTH, 1 + gains))
        self.span_output = nn.Linear(WIDTH, 2)

    def forward(self, features: Tensor, real: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        """From (spans, readings, features), the OCR's reading first, to logits of:

        which reading is right, the last meaning none (spans, readings + 1);
        the errors that each saves (spans, readings, gains); and the span being wrong (spans,).
        """
        alone = self.alone((features - self.mean) / self.spread)
        strongest = alone.masked_fill(~real[..., None], -1).amax(dim=1)
        span = self.span(torch.cat([alone[:, 0], strongest], dim=-1))
        readings = self.reading_output(self.compared(alone) + self.against(span)[:, None])
        none, wrong = self.span_output(span).unbind(dim=-1)
        right = torch.cat([readings[..., 0].masked_fill(~real, -1e4), none[:, None]], dim=1)
        return right, readings[..., 1:], wrong

"""A small Transformer for ocrfix to train: docs/research.md."""

import torch
from torch import Tensor, nn

HINT_SIZES = (16, 6, 3)  # values of the three channels after the character


class Transformer(nn.Module):
    def __init__(self, characters: int, labels: int, window: int, width: int, layers: int) -> None:
        super().__init__()
        self.channels = nn.ModuleList(nn.Embedding(size, width) for size in (characters, *HINT_SIZES))
        self.positions = nn.Parameter(0.1 * torch.randn(window, width))
        self.convolution = nn.Conv1d(width, width, 5, padding=2)  # attention is slow to find neighbours
        layer = nn.TransformerEncoderLayer(width, 4, 2 * width, 0.0, batch_first=True, norm_first=True)
        self.encoder = nn.TransformerEncoder(layer, layers, nn.LayerNorm(width), enable_nested_tensor=False)
        self.edit, self.wrong = nn.Linear(width, labels), nn.Linear(width, 1)
        with torch.no_grad():
            self.edit.bias[0] = 6  # label 0 keeps the character, so it starts by copying

    def forward(self, windows: Tensor) -> tuple[Tensor, Tensor]:
        embedded = torch.stack([table(windows[..., at]) for at, table in enumerate(self.channels)]).mean(
            dim=0
        )
        local = embedded + self.convolution(embedded.transpose(1, 2)).transpose(1, 2).relu()
        state = self.encoder(local + self.positions)  # (batch, window, width)
        return self.edit(state), self.wrong(state).squeeze(-1)

"""The default network: an encoder-decoder that predicts an edit per character."""

import torch
from torch import Tensor, nn

from ocrfix.text.alphabet import KEEP_ID

HINT_SIZES = (16, 6, 3)  # values of the channels after the character
HINT_WIDTH = 16
SUMMARY_WIDTH = 32


class Editor(nn.Module):
    def __init__(self, characters: int, labels: int, embedding: int, cells: int) -> None:
        super().__init__()
        self.embedding = nn.Embedding(characters, embedding)
        self.hints = nn.ModuleList(nn.Embedding(size, HINT_WIDTH) for size in HINT_SIZES)
        self.convolution = nn.Linear(5 * (embedding + HINT_WIDTH), cells)
        self.convolution_norm = nn.LayerNorm(cells)
        self.encoder = nn.LSTM(cells, cells, batch_first=True, bidirectional=True)
        self.summary = nn.Linear(2 * cells, SUMMARY_WIDTH)
        self.decoder = nn.LSTM(2 * cells + SUMMARY_WIDTH, cells, batch_first=True, bidirectional=True)
        self.mix = nn.Linear(5 * cells, cells)
        self.mix_norm = nn.LayerNorm(cells)
        self.edit = nn.Linear(cells, labels)
        self.wrong = nn.Linear(cells, 1)
        with torch.no_grad():  # start by copying, and let labels added later start unlikely
            self.edit.bias.fill_(-4)
            self.edit.bias[KEEP_ID] = 4

    def forward(self, windows: Tensor) -> tuple[Tensor, Tensor]:
        hints = torch.stack([table(windows[..., 1 + at]) for at, table in enumerate(self.hints)]).sum(dim=0)
        embedded = torch.cat([self.embedding(windows[..., 0]), hints / 2], dim=-1)
        # A width-5 convolution as a matrix product, which int8 runtimes do far faster.
        padded, length = nn.functional.pad(embedded, (0, 0, 2, 2)), windows.shape[1]
        stacked = torch.cat([padded[:, shift : shift + length] for shift in range(5)], dim=-1)
        local = self.convolution_norm(self.convolution(stacked).relu())  # (batch, length, cells)
        encoded, _ = self.encoder(local)  # (batch, length, 2 * cells)
        summary = self.summary(encoded.mean(dim=1, keepdim=True)).expand(-1, length, -1)
        decoded, _ = self.decoder(torch.cat([encoded, summary], dim=-1))
        state = self.mix_norm(self.mix(torch.cat([decoded, encoded, local], dim=-1)).relu())
        return self.edit(state), self.wrong(state).squeeze(-1)

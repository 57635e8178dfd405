"""The network of Salimzadeh (2019), section 3.3."""

from torch import Tensor, nn

from ocrfix.networks.base import Network


class ThesisNetwork(Network):
    """Embedding, LSTM, RepeatVector, two LSTMs, and a character per position."""

    def __init__(self, characters: int, embedding: int, cells: int) -> None:
        super().__init__()
        self.embedding = nn.Embedding(characters, embedding)
        self.encoder = nn.LSTM(embedding, cells, batch_first=True)
        self.decoder = nn.LSTM(cells, cells, num_layers=2, batch_first=True)
        self.output = nn.Linear(cells, characters)

    def forward(self, windows: Tensor) -> tuple[Tensor, Tensor]:
        encoded, _ = self.encoder(self.embedding(windows[..., 0]))  # (batch, length, cells)
        decoded, _ = self.decoder(encoded[:, -1:].expand_as(encoded))
        logits = self.output(decoded)  # (batch, length, characters)
        return logits, logits[..., 0] * 0  # no detector: errors are where the output differs

"""The network of Salimzadeh (2019), section 3.3."""

from torch import Tensor, nn


class ThesisNetwork(nn.Module):
    """Embedding, LSTM, RepeatVector, two LSTMs, and a character per position.

    With `reverse` the encoder reads backwards, as in Sutskever et al. (2014), so that what it has read last
    is what the decoder must write first.
    """

    def __init__(self, characters: int, embedding: int, cells: int, *, reverse: bool = False) -> None:
        super().__init__()
        self.embedding = nn.Embedding(characters, embedding)
        self.encoder = nn.LSTM(embedding, cells, batch_first=True)
        self.decoder = nn.LSTM(cells, cells, num_layers=2, batch_first=True)
        self.output = nn.Linear(cells, characters)
        self._reverse = reverse

    def forward(self, windows: Tensor) -> tuple[Tensor, Tensor]:
        characters = windows[..., 0].flip(1) if self._reverse else windows[..., 0]
        encoded, _ = self.encoder(self.embedding(characters))  # (batch, length, cells)
        decoded, _ = self.decoder(encoded[:, -1:].expand_as(encoded))
        logits = self.output(decoded)  # (batch, length, characters)
        return logits, logits[..., 0] * 0  # no detector: errors are where the output differs

"""The interface of the sequence networks."""

from collections.abc import Mapping

import torch
from torch import Tensor, nn


class Network(nn.Module):
    """Maps windows (batch, length, channels) to class logits (batch, length, classes) and to
    logits that the token is wrong (batch, length).
    """

    def inherit(self, weights: Mapping[str, Tensor]) -> None:
        """Take the weights of a network with a smaller alphabet. New rows keep their fresh values."""
        with torch.no_grad():
            for name, tensor in self.state_dict().items():
                tensor[: len(weights[name])] = weights[name]

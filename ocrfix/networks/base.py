"""What all sequence networks share.

Each maps windows (batch, length, channels) to class logits (batch, length, classes) and to logits that the
token is wrong (batch, length). docs/research.md has the contract.
"""

from collections.abc import Collection, Mapping

import torch
from torch import Tensor, nn

from ocrfix.errors import OcrfixError


def inherit(network: nn.Module, weights: Mapping[str, Tensor], growing: Collection[int]) -> None:
    """Take the weights of a network with a smaller alphabet. New rows keep their fresh values.

    `growing` are the lengths of the axes that may have grown: the numbers of characters and of labels.
    """
    own = network.state_dict()
    if odd := sorted(own.keys() ^ weights.keys()):
        raise OcrfixError(f"init: is a network of another kind; only one of the two has {odd[0]!r}")
    for name, tensor in own.items():
        old, new = tuple(weights[name].shape), tuple(tensor.shape)
        axes = zip(old, new, strict=False)
        if len(old) != len(new) or not all(a == b or (a < b and b in growing) for a, b in axes):
            raise OcrfixError(f"init: is a network of another size; its {name!r} is {old}, and not {new}")
        with torch.no_grad():
            tensor[tuple(map(slice, old))] = weights[name]

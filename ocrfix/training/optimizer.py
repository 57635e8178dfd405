"""Muon for the hidden matrices and AdamW for the rest, as the one optimizer that Lightning expects."""

from collections.abc import Callable
from typing import Any

import torch
from torch import nn


class MuonWithAdam(torch.optim.Optimizer):
    def __init__(self, network: nn.Module, rate: float) -> None:
        hidden = [
            parameter
            for name, parameter in network.named_parameters()
            if parameter.ndim == 2 and name.startswith(("convolution", "encoder", "decoder", "mix"))
        ]
        others = [parameter for parameter in network.parameters() if all(parameter is not p for p in hidden)]
        self._parts = [
            torch.optim.Muon(hidden, rate, weight_decay=0.05, ns_steps=4, adjust_lr_fn="match_rms_adamw"),
            torch.optim.AdamW(others, rate, betas=(0.9, 0.98), weight_decay=0.0),
        ]
        super().__init__([group for part in self._parts for group in part.param_groups], {})

    def step(self, closure: Callable[[], Any] | None = None) -> Any:
        loss = closure() if closure else None
        # Loading a checkpoint replaces the groups and the state, so lend them anew at every step.
        for part, group in zip(self._parts, self.param_groups, strict=True):
            part.param_groups, part.state = [group], self.state
            part.step()
        return loss

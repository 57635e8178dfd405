"""Muon for the hidden matrices and AdamW for the rest, as the one optimizer that Lightning expects."""

from collections.abc import Callable
from typing import Any

import torch
from torch import Tensor, nn

from ocrfix.errors import OcrfixError

HIDDEN_LAYERS = ("convolution", "encoder", "decoder", "mix")
NEWTON_SCHULZ_STEPS = 4
COEFFICIENTS = (3.4445, -4.775, 2.0315)  # of each step's polynomial, from Jordan et al. (2024)


def has_fast_bfloat16(on_gpu: bool) -> bool:
    """Without the instructions for it, bfloat16 is several times slower than float32."""
    if on_gpu:
        return bool(torch.cuda.is_bf16_supported(including_emulation=False))
    return bool(torch.cpu._is_avx512_bf16_supported())


def _orthogonalised(matrix: Tensor, coefficients: tuple[float, float, float]) -> Tensor:
    """The matrix with every singular value moved near 1."""
    if matrix.shape[0] > matrix.shape[1]:
        return _orthogonalised(matrix.T, coefficients).T
    linear, cubic, quintic = coefficients
    matrix = matrix.bfloat16() if has_fast_bfloat16(matrix.is_cuda) else matrix
    matrix = matrix / matrix.norm().clamp(min=1e-7)
    for _ in range(NEWTON_SCHULZ_STEPS):
        square = matrix @ matrix.T
        polynomial = torch.addmm(square, square, square, beta=cubic, alpha=quintic)
        matrix = torch.addmm(matrix, polynomial, matrix, beta=linear)
    return matrix


class Muon(torch.optim.Optimizer):
    """torch's own takes no convolutions, and insists on bfloat16, which is slow on an older processor."""

    def __init__(self, matrices: list[nn.Parameter], rate: float, weight_decay: float) -> None:
        super().__init__(matrices, {"lr": rate, "momentum": 0.95, "weight_decay": weight_decay})

    @torch.no_grad()
    def step(self, closure: None = None) -> None:  # type: ignore[override]
        for group in self.param_groups:
            rate, momentum = group["lr"], group["momentum"]
            for matrix in (each for each in group["params"] if each.grad is not None):
                average = self.state[matrix].setdefault("momentum_buffer", torch.zeros_like(matrix))
                average.lerp_(matrix.grad, 1 - momentum)
                update = _orthogonalised(matrix.grad.lerp(average, momentum).flatten(1), COEFFICIENTS)
                like_adam = 0.2 * max(update.shape) ** 0.5  # so that one learning rate suits both
                matrix.mul_(1 - rate * group["weight_decay"])
                matrix.add_(update.reshape(matrix.shape), alpha=-rate * like_adam)


class MuonWithAdam(torch.optim.Optimizer):
    def __init__(self, network: nn.Module, rate: float) -> None:
        hidden = [
            parameter
            for name, parameter in network.named_parameters()
            if parameter.ndim in (2, 4) and name.startswith(HIDDEN_LAYERS)
        ]
        if not hidden:
            names = ", ".join(HIDDEN_LAYERS)
            raise OcrfixError(f"model.optimizer=muon is for layers whose names start with one of {names}")
        others = [parameter for parameter in network.parameters() if all(parameter is not p for p in hidden)]
        self._parts = [
            Muon(hidden, rate, weight_decay=0.05),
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

"""A user's own `nn.Module`. Only the settings of a run can name one, and never a model folder."""

import hashlib
import inspect
from pathlib import Path
from typing import Any

import numpy as np
import torch
from hydra.errors import InstantiationException
from hydra.utils import get_object, instantiate
from torch import Tensor, nn

from ocrfix.correction.detector.codecs import EditCodec
from ocrfix.errors import OcrfixError
from ocrfix.runtime import open_session
from ocrfix.training.config import ModelConfig
from ocrfix.training.graphs import network_graph

TRIAL_CHARACTERS, TRIAL_LABELS, TRIAL_BATCH = 11, 7, 3  # unlike each other, and the batch of the export
TOLERANCE = 1e-3


def make_module(settings: dict[str, Any], characters: int, labels: int) -> nn.Module:
    try:
        module = instantiate(settings, characters=characters, labels=labels, _convert_="all")
    except InstantiationException as error:
        raise OcrfixError(f"model.module: cannot make {settings['_target_']}: {_cause(error)}") from None
    if not isinstance(module, nn.Module):
        raise OcrfixError(f"model.module: {settings['_target_']} is no torch.nn.Module")
    return module


def source_digest(settings: dict[str, Any]) -> str:
    """Of the file that defines the module, so that a run never resumes with other code."""
    file = inspect.getsourcefile(get_object(settings["_target_"]))
    return hashlib.sha256(Path(file).read_bytes()).hexdigest() if file else ""


def check_contract(model: ModelConfig) -> None:
    """Run and export a fresh network, so that a fault shows before the training and not after it."""
    module, name = make_module(model.module, TRIAL_CHARACTERS, TRIAL_LABELS).eval(), model.module["_target_"]
    shape = (TRIAL_BATCH, model.window)
    windows = torch.randint(3, (*shape, EditCodec.channels), generator=torch.Generator().manual_seed(0))
    outputs = module(windows)  # if this fails, the user needs the traceback into their own code
    parts = outputs if isinstance(outputs, tuple | list) else [outputs]
    shapes = [tuple(part.shape) if isinstance(part, Tensor) else type(part).__name__ for part in parts]
    if shapes != (wanted := [(*shape, TRIAL_LABELS), shape]):
        raise OcrfixError(
            f"model.module: {name} must return logits of the shapes (batch, window, labels) and "
            f"(batch, window), which are {wanted} here, but it returns {shapes}"
        )
    try:
        graph = network_graph(module, model.window, EditCodec.channels, int8=False)
        exported = open_session(graph.onnx).run(None, {"windows": windows.numpy()})
    except Exception as error:  # the exporter and the runtime have no common kind of error
        raise OcrfixError(f"model.module: {name} cannot be exported to ONNX: {_cause(error)}") from None
    for ours, theirs in zip((outputs[0].softmax(dim=-1), outputs[1].sigmoid()), exported, strict=True):
        if ours.shape != theirs.shape or not np.allclose(ours.detach(), theirs, atol=TOLERANCE):
            raise OcrfixError(
                f"model.module: {name} gives other results once it is exported. The export traces one call, "
                "so `forward` must not branch on its input, or fix the size of the batch"
            )


def _cause(error: BaseException) -> str:
    while error.__cause__:
        error = error.__cause__
    return f"{type(error).__name__}: {' '.join(str(error).split())[:300]}"

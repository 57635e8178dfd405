"""From torch modules to the ONNX graphs and safetensors of a model folder."""

import io
import logging
import tempfile
import warnings
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import torch
from onnxruntime.quantization import QuantFormat, QuantType, quantize_dynamic, quantize_static
from safetensors.torch import load, save
from torch import Tensor, nn

from ocrfix.model.parts import Graph
from ocrfix.networks.lines import LineNetwork
from ocrfix.networks.reranker import RerankerNetwork


class _Probabilities(nn.Module):
    def __init__(self, network: nn.Module) -> None:
        super().__init__()
        self.network = network

    def forward(self, windows: Tensor) -> tuple[Tensor, Tensor]:
        classes, wrong = self.network(windows)
        return classes.softmax(dim=-1), wrong.sigmoid()


class _RerankerProbabilities(nn.Module):
    def __init__(self, reranker: RerankerNetwork) -> None:
        super().__init__()
        self.reranker = reranker

    def forward(self, features: Tensor, real: Tensor) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        right, gains, wrong, outcomes = self.reranker(features, real)
        return right.softmax(dim=-1)[:, :-1], gains.softmax(dim=-1), wrong.sigmoid(), outcomes.softmax(dim=-1)


def trace(module: nn.Module, inputs: dict[str, Tensor], outputs: list[str], free_axes: list[int]) -> bytes:
    graph = io.BytesIO()
    axes = {name: {axis: f"axis{axis}" for axis in free_axes} for name in inputs}
    with warnings.catch_warnings():
        # The tracing exporter is deprecated, but it keeps an LSTM as one operator, which int8 needs.
        warnings.simplefilter("ignore")
        torch.onnx.export(
            module.eval(),
            tuple(inputs.values()),
            graph,  # type: ignore[arg-type]
            input_names=list(inputs),
            output_names=outputs,
            dynamic_axes=axes,
            opset_version=17,
            dynamo=False,
        )
    return graph.getvalue()


def _in_int8(onnx: bytes, quantize: Callable[..., None]) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "network.onnx")
        path.write_bytes(onnx)
        logging.disable(logging.WARNING)  # advice on optimising, which the runtime does at loading
        try:
            # Seven bits of range keep processors without VNNI from overflowing.
            quantize(path, path, per_channel=True, reduce_range=True)
        finally:
            logging.disable(logging.NOTSET)
        return path.read_bytes()


def line_graph(network: LineNetwork, inks: Sequence[Tensor]) -> Graph:
    """Convolutions are quick in int8 only if their ranges are known beforehand, which `inks` show."""
    onnx = trace(network, {"ink": inks[0]}, ["features"], [3])
    examples = SimpleNamespace(get_next=partial(next, ({"ink": ink.numpy()} for ink in inks), None))
    settings = {"quant_format": QuantFormat.QOperator, "activation_type": QuantType.QUInt8}
    onnx = _in_int8(onnx, partial(quantize_static, calibration_data_reader=examples, **settings))
    weights = network.state_dict().items()
    return Graph(
        onnx, save({name: tensor.half().contiguous() if tensor.ndim else tensor for name, tensor in weights})
    )


def network_graph(network: nn.Module, window: int, channels: int, *, int8: bool = True) -> Graph:
    example = torch.zeros(2, window, channels, dtype=torch.long)
    onnx = trace(_Probabilities(network), {"windows": example}, ["classes", "wrong"], [0])
    if int8:
        onnx = _in_int8(onnx, partial(quantize_dynamic, op_types_to_quantize=["MatMul", "LSTM"]))
    return Graph(onnx, _in_float16(network))


def _in_float16(network: nn.Module) -> bytes:
    """Each tensor is a copy, since safetensors refuses those that share memory."""
    tensors = network.state_dict().items()
    return save(
        {name: (t.half() if t.is_floating_point() else t).contiguous().clone() for name, t in tensors}
    )


def reranker_graph(reranker: RerankerNetwork) -> Graph:
    inputs = {"features": torch.zeros(2, 3, len(reranker.mean)), "real": torch.ones(2, 3, dtype=torch.bool)}
    onnx = trace(_RerankerProbabilities(reranker), inputs, ["right", "gains", "wrong", "outcomes"], [0, 1])
    return Graph(onnx, save(reranker.state_dict()))


def weights_of(graph: Graph) -> dict[str, Tensor]:
    return {name: tensor.float() for name, tensor in load(graph.weights).items()}

"""A recogniser's folder, and its network at work. docs/models.md lists the files."""

import hashlib
import json
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from safetensors import SafetensorError
from safetensors.numpy import load

from ocrfix.errors import OcrfixError
from ocrfix.files.atomic import atomic_folder
from ocrfix.imaging.lines import Ink
from ocrfix.recognition.ctc import best_path
from ocrfix.runtime import open_session

FORMAT_VERSION = 1
MANIFEST = "recogniser.json"
FILES = (MANIFEST, "recogniser.onnx", "recogniser.safetensors")
BUNDLED = Path(__file__).with_name("bundled")
MARGIN = 8  # blank columns at either end of a line
Features = NDArray[np.float32]  # (frames, features)
Head = NDArray[np.float32]  # the last layer: (features + 1, 1 + characters), with the bias in the last row


@dataclass(frozen=True, eq=False, repr=False)
class Recogniser:
    """The last layer is kept apart from the graph, so that it can be tuned to a typeface without PyTorch."""

    characters: str
    layout: dict[str, int]  # the arguments of its network
    graph: bytes
    head: Head
    weights: bytes  # to go on training from
    about: dict[str, Any] = field(default_factory=dict)

    @property
    def height(self) -> int:
        return self.layout["height"]

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.weights).hexdigest()[:24]

    def __reduce__(self) -> tuple[Any, ...]:
        return Recogniser, (self.characters, self.layout, self.graph, self.head, self.weights, self.about)

    @cached_property
    def _session(self) -> Any:
        return open_session(self.graph)

    def features(self, ink: Ink) -> Features:
        [features] = self._session.run(None, {"ink": np.pad(ink, ((0, 0), (MARGIN, MARGIN)))[None, None]})
        return np.asarray(features, dtype=np.float32)

    def read(self, ink: Ink) -> str:
        """Unaided: the likeliest class of each frame."""
        return best_path(probabilities(self.features(ink), self.head), self.characters).text


def probabilities(features: Features, head: Head) -> NDArray[np.float32]:
    """Of each class at each frame."""
    logits = features @ head[:-1] + head[-1]
    odds = np.exp(np.maximum(logits - logits.max(axis=1, keepdims=True), -40))  # denormal numbers are slow
    return np.asarray(odds / odds.sum(axis=1, keepdims=True), dtype=np.float32)


@cache
def bundled_recogniser() -> Recogniser:
    return load_recogniser(BUNDLED)


def load_recogniser(path: Path) -> Recogniser:
    """From its folder, or from that of the run that made it."""
    folder = next((folder for folder in (path, path / "model") if (folder / MANIFEST).is_file()), None)
    if folder is None:
        raise OcrfixError(f"{path}: is no recogniser's folder, as it has no {MANIFEST}")
    try:
        manifest = json.loads((folder / MANIFEST).read_bytes())
        if manifest["format_version"] != FORMAT_VERSION:
            raise OcrfixError(
                f"{folder}: has format version {manifest['format_version']}, and this ocrfix reads "
                f"version {FORMAT_VERSION}; upgrade ocrfix"
            )
        weights = (folder / "recogniser.safetensors").read_bytes()
        graph = (folder / "recogniser.onnx").read_bytes()
        return Recogniser(
            manifest["characters"], manifest["layout"], graph, head_of(weights), weights, manifest["about"]
        )
    except (OSError, KeyError, TypeError, ValueError, SafetensorError) as error:
        raise OcrfixError(f"{folder}: the recogniser is damaged ({type(error).__name__}: {error})") from None


def head_of(weights: bytes) -> Head:
    tensors = load(weights)
    return np.vstack([tensors["classes.weight"].T, tensors["classes.bias"]]).astype(np.float32)


def save_recogniser(recogniser: Recogniser, folder: Path) -> None:
    manifest = {"format_version": FORMAT_VERSION, "characters": recogniser.characters}
    manifest |= {"layout": recogniser.layout, "about": recogniser.about}
    with atomic_folder(folder, FILES if (folder / MANIFEST).is_file() else ()) as draft:
        (draft / "recogniser.onnx").write_bytes(recogniser.graph)
        (draft / "recogniser.safetensors").write_bytes(recogniser.weights)
        (draft / MANIFEST).write_text(json.dumps(manifest, indent=1, ensure_ascii=False) + "\n", "utf-8")

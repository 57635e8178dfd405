"""Reading and writing a model folder. docs/models.md describes the format."""

import gzip
import json
import zlib
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
from safetensors import SafetensorError
from safetensors.numpy import load_file, save

from ocrfix.errors import OcrfixError
from ocrfix.files.atomic import atomic_folder
from ocrfix.formats.word_lists import format_pairs, read_pairs, read_words
from ocrfix.model.bundled import BUNDLED, POOLED, find_model
from ocrfix.model.card import CARD
from ocrfix.model.language_model import LanguageModel
from ocrfix.model.lexicon import Lexicon
from ocrfix.model.parts import (
    Graph,
    Layout,
    Model,
    Rules,
    StoredNetwork,
    StoredReranker,
    Thresholds,
    Typeface,
)
from ocrfix.model.profile import Profile
from ocrfix.model.resources import LanguageResources
from ocrfix.model.versions import FORMAT_VERSION, open_folder, read_json
from ocrfix.model.word_list import WordList
from ocrfix.text.alphabet import Alphabet
from ocrfix.text.confusions import Confusions
from ocrfix.text.spelling import Spelling

RERANKER_FILES = ("ranker", "ranker2")
_FILES_OF_PARTS = {  # beside a part's graph and weights
    "ranker": ("confusions.json", "local.safetensors"),
    "collection": ("collection.json.gz",),
    "rules": ("words.txt", "toponyms.txt", "substitutions.txt"),
    "word_list": ("word-list.txt",),
}


def load_model(name: str | Path) -> Model:
    folder = find_model(name)
    try:
        return _read(folder)
    except FileNotFoundError as error:
        raise OcrfixError(f"{folder}: the model is incomplete ({error})") from None
    except (
        OSError,
        KeyError,
        TypeError,
        ValueError,
        RuntimeError,
        EOFError,
        zlib.error,
        SafetensorError,
    ) as error:
        raise OcrfixError(f"{folder}: the model is damaged ({type(error).__name__}: {error})") from None


def load_confusions(name: str | Path) -> Confusions | None:
    """Only a model with resources has them."""
    path = find_model(name) / "confusions.json"
    try:
        return Confusions.from_json(json.loads(path.read_bytes())) if path.exists() else None
    except (KeyError, TypeError, ValueError) as error:
        raise OcrfixError(f"{path}: is damaged ({error})") from None


def load_language_model(name: str) -> LanguageModel:
    """The larger one of a bundled model, without the rest of it."""
    general, local = (BUNDLED / name / f"{kind}.safetensors" for kind in ("general", "local"))
    return LanguageModel(load_file(general if general.exists() else local))


def pooled_confusions() -> Confusions:
    """For text of which nothing is known."""
    return sum((load_confusions(BUNDLED / name) or Confusions() for name in POOLED), Confusions())


def model_files(folder: Path) -> list[Path]:
    """Those of the model that is there, if one is. The user may keep others beside them."""
    try:
        parts = read_json(folder / "model.json")["parts"]
        names = [f"{part}.{suffix}" for part in parts for suffix in ("onnx", "safetensors")]
        names += [name for part in parts for name in _FILES_OF_PARTS.get(part, ())]
    except (OSError, ValueError, LookupError, TypeError):
        return []
    names += ["model.json", "lexicon.json", "lexicon.json.gz", "spelling.txt"]
    return [folder / name for name in names if (folder / name).is_file()]


def _read(folder: Path) -> Model:
    def read_graph(name: str) -> Graph:
        return Graph((folder / f"{name}.onnx").read_bytes(), (folder / f"{name}.safetensors").read_bytes())

    stored = open_folder(folder)
    manifest, lexicon = stored.manifest, Lexicon(stored.word_counts())
    parts = manifest["parts"]
    network = resources = rules = None
    if "network" in parts:
        alphabet = Alphabet(manifest["characters"], tuple(manifest["labels"]))
        network = StoredNetwork(Layout(**manifest["layout"]), alphabet, read_graph("network"))
    if "ranker" in parts:
        confusions = Confusions.from_json(read_json(folder / "confusions.json"))
        general = LanguageModel(load_file(folder / "general.safetensors")) if "general" in parts else None
        local = LanguageModel(load_file(folder / "local.safetensors"))
        collection = (
            Profile.from_json(read_json(folder / "collection.json.gz"))
            if "collection" in parts
            else Profile()
        )
        resources = LanguageResources(lexicon, confusions, local, general, collection)
    if "rules" in parts:
        words, toponyms = (read_words(folder / f"{name}.txt") for name in ("words", "toponyms"))
        rules = Rules(words, toponyms, read_pairs(folder / "substitutions.txt"), manifest["compounds"])
    spelling = Spelling(read_pairs(folder / "spelling.txt", patterns=True))
    rerankers = tuple(StoredReranker(read_graph(n), stored.columns(n)) for n in RERANKER_FILES if n in parts)
    thresholds = Thresholds(**manifest["thresholds"])
    typeface = None
    if "typeface" in parts:
        typeface = Typeface(manifest["recogniser"], load_file(folder / "typeface.safetensors")["head"])
    listed = WordList.read(folder / "word-list.txt") if "word_list" in parts else None
    about = manifest["about"]
    return Model(lexicon, spelling, network, resources, rerankers, rules, thresholds, about, typeface, listed)


def save_model(model: Model, folder: Path, card: bytes | None = None) -> None:
    def to_json(value: Any, indent: int | None = None) -> bytes:
        separators = None if indent else (",", ":")
        return (
            json.dumps(value, ensure_ascii=False, indent=indent, separators=separators).encode(
                errors="surrogatepass"
            )
            + b"\n"
        )

    parts: list[str] = []
    manifest = {"format_version": FORMAT_VERSION, "parts": parts, "about": model.about}
    manifest["thresholds"] = asdict(model.thresholds)
    words = sorted(model.lexicon.counts)
    listing = {"words": " ".join(words), "counts": [model.lexicon.counts[word] for word in words]}
    files = {
        "lexicon.json.gz": gzip.compress(to_json(listing), 6, mtime=0),
        "spelling.txt": format_pairs(model.spelling.rules).encode(),
    }
    rerankers = dict(zip(RERANKER_FILES, model.rerankers, strict=False))
    manifest["features"] = {name: reranker.features for name, reranker in rerankers.items()}
    graphs = {name: reranker.graph for name, reranker in rerankers.items()}
    for name, graph in {"network": model.network and model.network.graph, **graphs}.items():
        if graph:
            parts.append(name)
            files |= {f"{name}.onnx": graph.onnx, f"{name}.safetensors": graph.weights}
    if model.network:
        manifest |= {"layout": asdict(model.network.layout), **asdict(model.network.alphabet)}
    if resources := model.resources:
        files["confusions.json"] = to_json(resources.confusions.to_json())
        files["local.safetensors"] = save(resources.local_model.tables)
        if resources.general_model:
            parts.append("general")
            files["general.safetensors"] = save(resources.general_model.tables)
        if resources.collection.words:
            parts.append("collection")
            files["collection.json.gz"] = gzip.compress(to_json(resources.collection.to_json()), 6, mtime=0)
    if rules := model.rules:
        parts.append("rules")
        manifest["compounds"] = rules.compounds
        files["substitutions.txt"] = format_pairs(rules.substitutions).encode()
        for name, words in (("words", rules.words), ("toponyms", rules.toponyms)):
            files[f"{name}.txt"] = "".join(f"{word}\n" for word in words).encode()
    if typeface := model.typeface:
        parts.append("typeface")
        manifest["recogniser"] = typeface.recogniser
        files["typeface.safetensors"] = save({"head": np.ascontiguousarray(typeface.head)})
    if model.word_list:
        parts.append("word_list")
        files["word-list.txt"] = model.word_list.text.encode()
    earlier = [path.name for path in model_files(folder)]
    if card:
        files[CARD] = card
        earlier.append(CARD)
    with atomic_folder(folder, earlier) as draft:
        for name, content in (files | {"model.json": to_json(manifest, 1)}).items():
            (draft / name).write_bytes(content)

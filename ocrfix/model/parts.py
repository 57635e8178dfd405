"""A model and its parts, as they are in memory."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ocrfix.model.lexicon import Lexicon
from ocrfix.model.resources import LanguageResources
from ocrfix.model.word_list import WordList
from ocrfix.text.alphabet import Alphabet
from ocrfix.text.spelling import Spelling


@dataclass(frozen=True)
class Thresholds:
    """For submissions; chosen on validation data."""

    change: float = 0.5
    flag: float = 0.4
    change_given: float = 0.2  # where the token is known to be wrong


@dataclass(frozen=True)
class Layout:
    """A network's kind and size, and how it slides over a text."""

    network: str
    embedding: int
    cells: int
    window: int
    step: int
    aggregation: str


@dataclass(frozen=True)
class Graph:
    """One torch module in two forms, neither of them a pickle."""

    onnx: bytes  # to run
    weights: bytes  # safetensors, to train on


@dataclass(frozen=True)
class StoredNetwork:
    layout: Layout
    alphabet: Alphabet
    graph: Graph


@dataclass(frozen=True)
class StoredReranker:
    graph: Graph
    features: tuple[str, ...]  # the names of its input columns


@dataclass(frozen=True)
class Rules:
    words: list[str]
    toponyms: list[str]
    substitutions: list[tuple[str, str]]  # what was read, what was meant
    compounds: bool  # whether the language writes them as one word


@dataclass(frozen=True, eq=False)
class Typeface:
    """A line recogniser's last layer, as `ocrfix adapt` has tuned it to a collection."""

    recogniser: str  # its digest
    head: NDArray[np.float32]


@dataclass(frozen=True)
class Model:
    """Either a network, perhaps with resources and a reranker, or rules."""

    lexicon: Lexicon
    spelling: Spelling
    network: StoredNetwork | None = None
    resources: LanguageResources | None = None
    rerankers: tuple[StoredReranker, ...] = ()  # for the first round, and for the second if there is one
    rules: Rules | None = None
    thresholds: Thresholds = Thresholds()
    about: dict[str, Any] = field(default_factory=dict)
    typeface: Typeface | None = None
    word_list: WordList | None = None  # the user's own names and terms

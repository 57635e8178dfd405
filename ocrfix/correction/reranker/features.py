"""The evidence for each reading of each span, as the numbers that the ranker weighs.

A model stores the names of the columns that it was fitted on. So columns may be added, but a name never
changes its meaning.
"""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ocrfix.correction.candidates.similar_words import SimilarWords
from ocrfix.correction.detector.codecs import Context
from ocrfix.correction.detector.lattice import Lattice, Span
from ocrfix.correction.reranker.columns import VERSION_1
from ocrfix.correction.reranker.edit_table import EditTable
from ocrfix.correction.resources import LanguageResources
from ocrfix.text.alphabet import OTHER_ID, Alphabet
from ocrfix.text.conventions import fold
from ocrfix.text.edits import edit_runs, find_edits
from ocrfix.text.spelling import Spelling
from ocrfix.text.tokens import WORD, word_key

Matrix = NDArray[np.float32]
TYPICAL_LEXICON = 10_000_000  # words; frequencies are scaled to it, so that they mean the same in any model

_KINDS: tuple[Callable[[str], bool], ...] = (
    lambda label: not label,
    lambda label: label.isalpha() and fold(label) == label,
    lambda label: "ſ" in label,
    lambda label: "ſ" not in label and fold(label) != label,
    lambda label: " " in label,
    lambda label: any(mark in label for mark in ",.;:!?'"),
)


class Change(NamedTuple):
    """What can be said of replacing one text with another, wherever that happens."""

    edits: tuple[tuple[int, int], ...]  # offset and label
    words: tuple[str, ...]  # of the reading
    columns: tuple[float, ...]  # the first is the cost under the learned confusions


class FeatureExtractor:
    def __init__(
        self, resources: LanguageResources, suggester: SimilarWords, alphabet: Alphabet, spelling: Spelling
    ) -> None:
        self._resources, self._suggester, self._alphabet, self._spelling = (
            resources,
            suggester,
            alphabet,
            spelling,
        )
        self._scale = TYPICAL_LEXICON / resources.lexicon.total
        self._kinds = np.array([[kind(label) for kind in _KINDS] for label in alphabet.labels], np.float32)
        self._change = lru_cache(maxsize=1 << 15)(self._describe_change)
        self._token = lru_cache(maxsize=1 << 15)(self._describe_token)

    def extract(self, lattice: Lattice, spans: list[Span], context: Context, names: Sequence[str]) -> Matrix:
        """A row per reading, span after span."""
        sizes = [len(span.readings) for span in spans]
        owner = np.repeat(np.arange(len(spans)), sizes)
        firsts = np.cumsum(sizes) - sizes
        changes = [self._change(span.text, reading) for span in spans for reading in span.readings]
        general = np.array([change.columns for change in changes], dtype=np.float32)
        vocabulary = context.vocabulary
        in_document = np.log1p(
            [min([vocabulary.get(w, 0) for w in change.words] or [0]) for change in changes]
        )
        edits = EditTable(lattice, spans, [change.edits for change in changes], self._alphabet)
        network = edits.network_scores()
        language = self._language(lattice, spans)

        # The ranker could learn these sums and differences, but it has little data to learn them from.
        overall = language[:, :2].sum(axis=1), language[:, 2:].sum(axis=1)
        channel = 0.6 * overall[0] + 0.3 * overall[1] - general[:, 0]
        scores = np.column_stack([*overall, channel, network[:, 0], network[:, 0] + 0.5 * overall[0]])
        over_ocr = scores - scores[firsts][owner]
        behind_best = scores - np.maximum.reduceat(scores, firsts)[owner]
        compared = np.column_stack([language[:, 1], language[:, 3], general[:, 1], in_document])
        columns = [
            _squash(np.column_stack([general, network, language, over_ocr, behind_best])),
            _squash(compared - compared[firsts][owner]),
            in_document,
            edits.support(_softmax(scores[:, 2] + 0.3 * network[:, 0], firsts, owner)),
            self._surroundings(lattice, spans, context)[owner],
        ]
        named = dict(zip(VERSION_1, np.column_stack(columns).T, strict=True))
        return np.column_stack([named[name] for name in names]).astype(np.float32)

    def _describe_change(self, ocr: str, reading: str) -> Change:
        edits = find_edits(ocr, reading)
        costs = [self._suggester.run_cost(read, meant) for _, read, meant in edit_runs(ocr, edits)]
        words = tuple(word_key(word) for word in WORD.findall(reading))
        counts = [self._resources.lexicon.counts.get(word, 0) for word in words]
        letters = "".join(words) == "".join(word_key(word) for word in WORD.findall(ocr))
        columns = (
            sum(costs),
            math.log1p(self._scale * min(counts, default=0)),
            max(costs, default=0),
            len(edits),
            sum(len(edit) or 1 for edit in edits.values()),
            not edits,
            len(words),
            counts.count(0),
            counts.count(1),
            letters,
            ocr.lower() == reading.lower(),
            fold(ocr) == fold(reading),
            len(reading) - len(ocr),
            reading.count(" ") - ocr.count(" "),
            reading.count("-") - ocr.count("-"),
            sum(map(str.isdigit, reading)) - sum(map(str.isdigit, ocr)),
            reading[:1].isupper(),
            reading[-1:].isalpha() - ocr[-1:].isalpha(),
            len(ocr) - 1 in edits,
            0 in edits,
            _typography(reading) - _typography(ocr),
        )
        labels = self._alphabet.label_ids
        return Change(tuple((at, labels.get(edit, OTHER_ID)) for at, edit in edits.items()), words, columns)

    def _language(self, lattice: Lattice, spans: list[Span]) -> Matrix:
        tokens = lattice.best_tokens()
        places = [
            (
                " ".join(tokens[max(0, s.first - 3) : s.first]),
                list(s.readings),
                " ".join(tokens[s.last + 1 : s.last + 4]),
            )
            for s in spans
        ]
        local = self._resources.local_model.score(places)
        general = self._resources.general_model.score(places) if self._resources.general_model else local
        return np.column_stack([general, local])

    def _describe_token(self, token: str) -> tuple[float, ...]:
        counts = self._resources.lexicon.counts
        keys = [word_key(word) for word in WORD.findall(token)]
        rarest = min(keys, key=lambda key: counts.get(key, 0), default="")
        modern = max((counts.get(form, 0) for form in self._spelling.modern_forms(rarest)), default=0)
        return (
            math.log(len(token)),
            token.count(" "),
            sum(map(str.isalpha, token)) / len(token),
            sum(map(str.isdigit, token)) / len(token),
            sum(map(str.isupper, token)) / len(token),
            token[0].isupper(),
            "-" in token,
            math.log1p(self._scale * counts.get(rarest, 0)),
            math.log1p(self._scale * modern),
            modern > counts.get(rarest, 0),
        )

    def _surroundings(self, lattice: Lattice, spans: list[Span], context: Context) -> Matrix:
        """The token itself, and how bad the OCR is beside it, near it and in the whole section."""
        first, last, start, end = np.array([(s.first, s.last, s.start, s.end) for s in spans]).T
        wrong = np.pad(lattice.wrong, 1, constant_values=0.01)
        until = np.concatenate([[0], np.cumsum(lattice.wrong)])
        low, high = np.maximum(first - 15, 0), np.minimum(last + 16, len(lattice.wrong))
        own, count = until[last + 1] - until[first], last + 1 - first
        near = (until[high] - until[low] - own + 0.1) / (high - low - count + 2)
        section = (until[-1] - own + 0.5) / (len(lattice.wrong) - count + 10)
        certain = np.full(len(spans), ((lattice.wrong > 0.9).sum() + 0.2) / (len(lattice.wrong) + 10))
        changed = np.pad(1 - np.exp(lattice.log_keep), 1)
        odds = np.column_stack(
            [
                own / count,
                wrong[first],
                wrong[last + 2],
                near,
                section,
                certain,
                changed[start],
                changed[end + 1],
            ]
        ).clip(1e-4, 1 - 1e-4)
        words = max(1, len(context.vocabulary))
        return np.column_stack(
            [
                np.log(odds / (1 - odds)),
                [self._token(span.text) for span in spans],
                [starts_sentence(lattice.text, span.start) for span in spans],
                np.broadcast_to([context.literal, math.log(words)], (len(spans), 2)),
                np.broadcast_to(self._profile(lattice), (len(spans), len(_KINDS))),
            ]
        ).astype(np.float32)

    def _profile(self, lattice: Lattice) -> Matrix:
        """How often the network expects each kind of edit in this section: what sort of source it is."""
        expected = lattice.reading.edits[lattice.doubted].sum(axis=0) @ self._kinds
        rates: Matrix = np.log((expected + 0.05) / (len(lattice.text) + 100))
        return rates


def _typography(text: str) -> int:
    return 0 if text.isascii() else sum(fold(character) != character for character in text)


def _softmax(scores: NDArray[np.floating], firsts: NDArray[np.intp], owner: NDArray[np.intp]) -> Matrix:
    weights = np.exp(scores - np.maximum.reduceat(scores, firsts)[owner])
    shares: Matrix = weights / np.add.reduceat(weights, firsts)[owner]
    return shares


def starts_sentence(text: str, start: int) -> bool:
    return text[max(0, start - 2) : start] in ("", ". ", "! ", "? ")


def _squash(values: NDArray[np.floating]) -> NDArray[np.floating]:
    """Linear near zero and logarithmic far from it, so that a garbled token does not swamp the rest."""
    squashed: NDArray[np.floating] = 4 * np.arcsinh(values / 4)
    return squashed

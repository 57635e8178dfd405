"""An n-gram model over subwords, so that a name or a compound never seen whole still gets a fair score."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain

import numpy as np
import sentencepiece
from numpy.typing import NDArray

from ocrfix.text.conventions import fold

ORDER = 4
STEPS_PER_NAT = 12  # probabilities are stored as one byte of minus their logarithm
Tables = dict[str, NDArray[np.uint8] | NDArray[np.uint32]]
_PROBABILITY = np.exp(-np.arange(256, dtype=np.float32) / STEPS_PER_NAT)
_INNER_APOSTROPHE = re.compile(r"(?<=\w)'(?=\w)")
_SHOUTED = re.compile(r"\b[A-ZÀ-Þ]{3,}\b")


def simplify(text: str) -> str:
    """Text as the model sees it. All numbers look alike, so that it never prefers one to another."""
    text = _SHOUTED.sub(lambda word: word[0].capitalize(), re.sub(r"\d", "0", fold(text)))
    return _INNER_APOSTROPHE.sub("ꞌ", text)  # a Latin letter, which lets l' and 's be subwords


def hash_ngrams(codes: NDArray[np.uint64]) -> NDArray[np.uint32]:
    """An n-gram's code holds 16 bits per subword. Half of that is enough to tell it from the others."""
    mixed = codes * np.uint64(0x9E3779B97F4A7C15)
    mixed ^= mixed >> np.uint64(29)
    return ((mixed * np.uint64(0xBF58476D1CE4E5B9)) >> np.uint64(32)).astype(np.uint32)


class LanguageModel:
    """Interpolated Kneser-Ney: p(w | h) = own(hw) + rest(h) * p(w | shorter h).

    `tables` has the SentencePiece model `subwords`, and per order `own`, `rest` and their hashed `keys`.
    """

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self._subwords = sentencepiece.SentencePieceProcessor(model_proto=tables["subwords"].tobytes())
        self._encode = lru_cache(maxsize=1 << 16)(self._encode_once)

    def _encode_once(self, text: str) -> tuple[int, ...]:
        return tuple(self._subwords.encode(" ".join(simplify(text).split())))

    def score(self, places: Sequence[tuple[str, Sequence[str], str]]) -> NDArray[np.float32]:
        """A row per reading of each (left, readings, right): its log probability, and that of the right."""
        parts: list[tuple[int, ...]] = []
        for left, readings, right in places:
            before, after = self._encode_words(left)[1 - ORDER :], self._encode_words(right)[: ORDER - 1]
            for reading in readings:
                parts += (before, self._encode(reading), after)
        lengths = np.fromiter(map(len, parts), np.intp, len(parts))
        ids = np.fromiter(chain.from_iterable(parts), np.uint64, int(lengths.sum()))
        row_lengths = lengths.reshape(-1, 3).sum(axis=1)
        depths = np.arange(len(ids)) - np.repeat(np.cumsum(row_lengths) - row_lengths, row_lengths)
        part = np.repeat(np.arange(len(parts)), lengths)
        sums = np.bincount(part, self._log_probabilities(ids, depths), len(parts))
        return sums.reshape(-1, 3)[:, 1:].astype(np.float32)

    def _encode_words(self, text: str) -> tuple[int, ...]:
        return tuple(chain.from_iterable(map(self._encode, text.split())))

    def _log_probabilities(self, ids: NDArray[np.uint64], depths: NDArray[np.intp]) -> NDArray[np.float32]:
        """Of each subword after the `depths` before it."""
        probability = _PROBABILITY[self.tables["own1"][ids]]
        rest = _PROBABILITY[self.tables["rest1"][ids]]
        codes, found = ids, np.ones(len(ids), dtype=bool)
        for order in range(2, ORDER + 1):
            codes = (np.roll(codes, 1) << np.uint64(16)) | ids
            has_history = depths >= order - 1
            probability *= np.where(has_history, np.roll(rest, 1), 1)
            # An n-gram is stored only if both of its shorter parts are.
            asked = np.flatnonzero(found & np.roll(found, 1) & has_history)
            keys, wanted = self.tables[f"keys{order}"], hash_ngrams(codes[asked])
            in_order = np.argsort(wanted)  # searching in order stays in the cache
            asked, wanted = asked[in_order], wanted[in_order]
            rows = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
            hits = keys[rows] == wanted
            asked, rows = asked[hits], rows[hits]
            probability[asked] += _PROBABILITY[self.tables[f"own{order}"][rows]]
            found = np.zeros(len(ids), dtype=bool)
            found[asked] = True
            if order < ORDER:
                rest = np.ones(len(ids), dtype=np.float32)
                rest[asked] = _PROBABILITY[self.tables[f"rest{order}"][rows]]
        logarithms: NDArray[np.float32] = np.log(probability)
        return logarithms

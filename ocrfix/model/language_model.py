"""An n-gram model over subwords, so that a name or a compound never seen whole still gets a fair score."""

import re
from array import array
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, chain
from typing import Any

import numpy as np
import regex
import sentencepiece
from numpy.typing import NDArray

from ocrfix.model.ngram_codes import ORDER, STEPS_PER_NAT, hash_ngrams
from ocrfix.text.conventions import fold

__all__ = ["ORDER", "STEPS_PER_NAT", "LanguageModel", "Place", "Tables", "hash_ngrams", "simplify"]
Tables = dict[str, NDArray[Any]]
Ids = NDArray[np.uint16]
Numbers = NDArray[np.int64]
Place = tuple[Sequence[str], Sequence[str], Sequence[str]]  # tokens before, readings, tokens after
MOST_REMEMBERED = 1 << 16  # texts whose subwords are kept
WORTH_A_BATCH = 200  # texts; a batch halves the time for each, but starts a thread
_INNER_APOSTROPHE = re.compile(r"(?<=\w)'(?=\w)")
_SHOUTED = regex.compile(r"\b\p{Lu}{3,}\b")
_TO_SIMPLIFY = re.compile("[1-9']|[A-Z]{3}")
_DIGIT = re.compile(r"\d")


def simplify(text: str) -> str:
    """Text as the model sees it. All numbers look alike, so that it never prefers one to another."""
    if text.isascii() and not _TO_SIMPLIFY.search(text):
        return text
    text = _SHOUTED.sub(lambda word: word[0].capitalize(), _DIGIT.sub("0", fold(text)))
    return _INNER_APOSTROPHE.sub("ꞌ", text)  # a Latin letter, which lets l' and 's be subwords


def _plain(text: str) -> str:
    return " ".join(simplify(text).split())


class Subwords:
    def __init__(self, proto: bytes) -> None:
        self._encoder = sentencepiece.SentencePieceProcessor(model_proto=proto)
        self._remembered: dict[str, bytes] = {}

    def of(self, text: str) -> list[int]:
        ids: list[int] = self._encoder.encode(_plain(text))
        return ids

    def encode(self, texts: Sequence[str]) -> tuple[Ids, Numbers]:
        """The subwords of all texts, end to end, and where each text starts and the last one ends."""
        if len(self._remembered) > MOST_REMEMBERED:
            self._remembered = {}
        known = self._remembered
        if new := list(set(texts).difference(known)):
            is_batch = len(new) >= WORTH_A_BATCH
            found = (
                self._encoder.encode(list(map(_plain, new)), num_threads=1) if is_batch else map(self.of, new)
            )
            known.update(zip(new, [array("H", ids).tobytes() for ids in found], strict=True))
        encoded = list(map(known.__getitem__, texts))
        starts = np.fromiter(accumulate(map(len, encoded), initial=0), np.int64, len(texts) + 1) // 2
        return np.frombuffer(b"".join(encoded), np.uint16), starts


_subwords = lru_cache(maxsize=2)(Subwords)  # the two language models of a model mostly share theirs


class LanguageModel:
    """Interpolated Kneser-Ney: p(w | h) = own(hw) + rest(h) * p(w | shorter h).

    `tables` has the SentencePiece model `subwords`, and per order `own` and `rest`, sorted by the n-gram's
    hash. `keys` are the hashes' lower halves, and `buckets` tell where each upper half begins.
    """

    def __init__(self, tables: Tables) -> None:
        self.tables = tables = dict(tables)
        for order in range(2, ORDER + 1):
            if (hashes := tables[f"keys{order}"]).dtype == np.uint32:  # whole, as they are counted
                firsts = np.searchsorted(hashes, np.arange(1 << 16, dtype=np.uint32) << 16)
                tables[f"buckets{order}"] = np.append(firsts, len(hashes)).astype(np.uint32)
                tables[f"keys{order}"] = hashes.astype(np.uint16)
        self.subwords = _subwords(tables["subwords"].tobytes())
        own, rest, buckets, keys = (
            tuple(tables[f"{name}{order}"] for order in range(1, ORDER + 1) if f"{name}{order}" in tables)
            for name in ("own", "rest", "buckets", "keys")
        )
        self._ngrams = own, rest, buckets, keys

    def encode(self, places: Sequence[Place]) -> tuple[Ids, Numbers, Numbers]:
        """What `score` takes. It serves any model that has the same subwords."""
        parts = list(chain.from_iterable(places))
        sizes = np.fromiter(map(len, parts), np.int64, len(parts)).reshape(-1, 3)
        return *self.subwords.encode(list(chain.from_iterable(parts))), sizes

    def score(self, ids: Ids, starts: Numbers, sizes: Numbers) -> NDArray[np.float32]:
        """A row for each reading: its log probability, and that of the subwords after it."""
        from ocrfix.model.ngram_table import score_places  # Numba takes a while to import

        return score_places(self._ngrams, ids, starts, sizes)

    def alone(self, token: str) -> float:
        """About its log probability anywhere, from its subwords' own."""
        return -sum(map(self.tables["own1"].item, self.subwords.of(token))) / STEPS_PER_NAT

    def surprisals(self, tokens: Sequence[str]) -> NDArray[np.float64]:
        """For each token, how much less likely it and the next are side by side than anywhere, in nats."""
        from ocrfix.model.ngram_table import score_text

        ids, starts = self.subwords.encode(tokens)
        losses = np.append(self.tables["own1"][ids] / -STEPS_PER_NAT - score_text(self._ngrams, ids), 0)
        return np.asarray(losses[starts[:-1]] + losses[starts[1:]], np.float64)

"""Finding n-grams by their hashes, and scoring runs of subwords with them."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ocrfix.compiled import compiled, inner
from ocrfix.model.ngram_codes import ORDER, STEPS_PER_NAT, hash_ngrams

_PROBABILITY = np.exp(-np.arange(256, dtype=np.float32) / STEPS_PER_NAT)


class History(NamedTuple):
    """The subwords so far."""

    code: np.uint64  # 16 bits for each of the last ones
    known: int  # the length of the longest stored n-gram that they end in
    rows: tuple[int, int, int]  # of the last one, two and three, as far as they are known


Ngrams = tuple[  # `own` and `rest` from order 1 on, `buckets` and `keys` from order 2 on
    tuple[NDArray[np.uint8], ...],
    tuple[NDArray[np.uint8], ...],
    tuple[NDArray[np.uint32], ...],
    tuple[NDArray[np.uint16], ...],
]


inner(hash_ngrams)


@compiled
def score_text(ngrams: Ngrams, ids: NDArray[np.uint16]) -> NDArray[np.float32]:
    """The log probability of each subword after those before it."""
    scores, history = np.empty(len(ids), np.float32), History(np.uint64(0), 0, (0, 0, 0))
    for at in range(len(ids)):
        scores[at], history = _read(ngrams, history, ids, at, at + 1)
    return scores


@compiled
def score_places(
    ngrams: Ngrams, ids: NDArray[np.uint16], starts: NDArray[np.int64], places: NDArray[np.int64]
) -> NDArray[np.float32]:
    """For each reading, its log probability and that of the subwords after it.

    Text i is `ids[starts[i]:starts[i + 1]]`. A place is so many texts before, readings, and texts after.
    """
    scores, row, text = np.empty((places[:, 1].sum(), 2), np.float32), 0, 0
    for before, readings, after in places:
        first, following = text + before, text + before + readings
        start, nothing = max(starts[text], starts[first] - (ORDER - 1)), History(np.uint64(0), 0, (0, 0, 0))
        _, history = _read(ngrams, nothing, ids, start, starts[first])
        text = following + after
        end = min(starts[text], starts[following] + ORDER - 1)
        for reading in range(first, following):
            scores[row, 0], with_reading = _read(ngrams, history, ids, starts[reading], starts[reading + 1])
            scores[row, 1], _ = _read(ngrams, with_reading, ids, starts[following], end)
            row += 1
    return scores


@inner
def _read(
    ngrams: Ngrams, history: History, ids: NDArray[np.uint16], start: int, end: int
) -> tuple[float, History]:
    """The log probability of `ids[start:end]`, and the history that they leave."""
    (own, rest, buckets, keys), total = ngrams, 0.0
    for at in range(start, end):
        code = (history.code << np.uint64(16)) | np.uint64(ids[at])
        probability, known, rows = _PROBABILITY[own[0][ids[at]]], 1, (np.int64(ids[at]).item(), 0, 0)
        for shorter in range(history.known):
            probability *= _PROBABILITY[rest[shorter][history.rows[shorter]]]
            if known > shorter:  # an n-gram is stored only if both of its shorter parts are
                unused = np.uint64(16 * (ORDER - 2 - shorter))
                row = _find(buckets[shorter], keys[shorter], int(hash_ngrams(code << unused >> unused)))
                if row >= 0:
                    probability += _PROBABILITY[own[known][row]]
                    rows = rows[0], row if known == 1 else rows[1], row if known == 2 else rows[2]
                    known += 1
        total += math.log(probability)
        history = History(code, min(known, ORDER - 1), rows)
    return total, history


@inner
def _find(buckets: NDArray[np.uint32], keys: NDArray[np.uint16], hashed: int) -> int:
    """The row, or -1. A bucket's keys are spread evenly, so a key tells about where it stands."""
    bucket, key = np.int64(hashed) >> 16, np.int64(hashed) & 0xFFFF
    start, end = np.int64(buckets[bucket]), np.int64(buckets[bucket + 1])
    row = start + ((end - start) * key >> 16)
    while row > start and keys[row - 1] >= key:
        row -= 1
    while row < end and keys[row] < key:
        row += 1
    return int(row) if row < end and keys[row] == key else -1

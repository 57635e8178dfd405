"""Finding the words that a misread one may have been."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

import numpy as np
from numpy.typing import NDArray
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from ocrfix.text.alignment import code_points
from ocrfix.text.tokens import UNACCENTED

SHORTLIST = 150  # words, by shared n-grams, whose edit distance is measured
SHORT_WORD = 2  # letters; such words share too few n-grams, and are few enough to measure them all


class Substitutions:
    """Undoes common confusions: pairs of what was read and what was meant."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self._meant = defaultdict(list)
        for read, meant in pairs:
            self._meant[read].append(meant)
        self._widths = sorted({len(read) for read in self._meant})

    def variants(self, word: str, depth: int = 1, start: int = 0) -> Iterator[str]:
        """`word` with up to `depth` substitutions."""
        for at in range(start, len(word)):
            for width in self._widths:
                for meant in self._meant.get(word[at : at + width], ()) if at + width <= len(word) else ():
                    variant = word[:at] + meant + word[at + width :]
                    yield variant
                    if depth > 1:
                        yield from self.variants(variant, depth - 1, at + len(meant))


def _gram_codes(padded: str) -> tuple[NDArray[np.uint16], NDArray[np.uint16]]:
    """Hashes of the trigram at each position, and of that trigram with its middle letter left open."""
    points = code_points(padded)
    ends = points[:-2] * np.uint32(4099) + points[2:]
    return (ends + points[1:-1] * np.uint32(67)).astype(np.uint16), ends.astype(np.uint16)


class TrigramIndex:
    def __init__(self, counts: Mapping[str, int]) -> None:
        self._words = sorted(counts, key=len)
        text = "  " + "  ".join(self._words).translate(UNACCENTED) + "  "
        self._plain = np.array(text.split("  ")[1 : len(self._words) + 1], dtype=object)
        self._lengths = np.fromiter(map(len, self._words), np.int32, len(self._words))
        self._frequency = np.log(
            np.fromiter(map(counts.__getitem__, self._words), np.float32, len(self._words))
        )
        self._first_of_length = np.searchsorted(self._lengths, np.arange(100)).tolist()
        owners = np.repeat(np.arange(len(self._words), dtype=np.int32), self._lengths + 2)
        grams = np.stack(_gram_codes(text), axis=1)[: len(owners)].ravel()
        self._postings = np.repeat(owners, 2)[np.argsort(grams, kind="stable")]
        self._starts = [0, *np.cumsum(np.bincount(grams, minlength=1 << 16)).tolist()]

    def similar(self, word: str, most_edits: int, limit: int) -> list[tuple[str, int]]:
        """Close and frequent words first, each with its distance. Accents count for nothing."""
        if len(word) > 90:
            return []
        plain = word.translate(UNACCENTED)
        low = self._first_of_length[max(0, len(word) - min(most_edits, 2))]
        high = self._first_of_length[len(word) + min(most_edits, 2) + 1]
        if len(word) <= SHORT_WORD:
            ids = np.arange(low, high)
        else:
            grams = {gram for codes in _gram_codes(f"  {plain}  ") for gram in codes.tolist()}
            # Words are in order of length, so those of about the right length are one stretch of each list.
            bounds = np.array((low, high), dtype=np.int32)
            lists = (self._postings[self._starts[gram] : self._starts[gram + 1]] for gram in grams)
            shared = np.bincount(
                np.concatenate([ids[slice(*ids.searchsorted(bounds).tolist())] for ids in lists]) - low
            )
            ids = np.flatnonzero(shared >= max(2, shared.max(initial=0) // 3))
            if len(ids) > SHORTLIST:
                merit = shared[ids] + 0.5 * (
                    self._frequency[ids + low] - abs(self._lengths[ids + low] - len(word))
                )
                ids = ids[np.argpartition(-merit, SHORTLIST)[:SHORTLIST]]
            ids += low
        distances = process.cdist(
            [plain], self._plain[ids].tolist(), scorer=Levenshtein.distance, dtype=np.int32
        )[0]
        ids, distances = ids[distances <= most_edits], distances[distances <= most_edits]
        best = np.argsort(4.5 * distances - self._frequency[ids], kind="stable")[:limit]
        return [
            (self._words[at], edits)
            for at, edits in zip(ids[best].tolist(), distances[best].tolist(), strict=True)
        ]


def recase(word: str, like: str) -> str:
    """A lower-case word in the case of the one it replaces."""
    capitals = sum(map(str.isupper, like))
    if capitals > 1 and capitals > sum(map(str.islower, like)) + 1:
        return word.upper()
    return word[:1].upper() + word[1:] if like[:1].isupper() else word

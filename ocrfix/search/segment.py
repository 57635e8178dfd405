"""The documents that were added at one time: arrays that never change. See docs/search-index.md."""

import json
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ocrfix.formats.atomic import atomic_folder, write_text
from ocrfix.search.entries import Entry
from ocrfix.search.phoc import Phoc
from ocrfix.search.vocabulary import Vocabulary, compact, spell

_VOCABULARY = ("letters", "bounds", "counts", "planes")


def write_segment(folder: Path, entries: Sequence[Entry]) -> None:
    first_words = np.cumsum([0, *(len(entry.terms) for entry in entries)])
    terms = [term for entry in entries for term in entry.terms]
    words = np.arange(len(terms))
    parts = [(t, first + at) for e, first in zip(entries, first_words, strict=False) for t, at in e.parts]
    terms += [term for term, _ in parts]
    words = np.concatenate([words, np.array([word for _, word in parts], dtype=words.dtype)])
    numbers: dict[str, int] = {}
    owners = np.fromiter((numbers.setdefault(term, len(numbers)) for term in terms), np.uint32, len(terms))
    counts = np.bincount(owners, minlength=len(numbers))
    vocabulary = Vocabulary.of(dict(zip(numbers, counts.tolist(), strict=True)))
    arrays: dict[str, NDArray[Any]] = {name: getattr(vocabulary, name) for name in _VOCABULARY} | {
        "postings": words[np.argsort(owners, kind="stable")].astype(np.uint32),
        "first_postings": np.concatenate([[0], np.cumsum(counts)]).astype(np.uint32),
        "places": np.concatenate([entry.places for entry in entries]),
        "boxes": np.concatenate([entry.boxes for entry in entries]),
        "text": compact("".join(entry.text for entry in entries)),
        "starts": np.cumsum(
            [(0, 0, 0), *((len(e.terms), len(e.boxes), len(e.text)) for e in entries)], axis=0
        ),
    }
    if embeddings := [entry.embeddings for entry in entries if entry.embeddings is not None]:
        arrays["embeddings"] = np.concatenate(embeddings)
    with atomic_folder(folder) as draft:
        write_text(draft / "segment.json", json.dumps({"characters": vocabulary.phoc.characters}))
        for name, array in arrays.items():
            with (draft / f"{name}.npy").open("wb") as file:
                np.save(file, array)
                file.flush()
                os.fsync(file.fileno())


class Segment:
    def __init__(self, folder: Path, files: dict[int, str]) -> None:
        """`files` names the documents that have not been replaced since, by their number here."""

        def load(name: str) -> NDArray[Any]:
            return np.asarray(np.load(folder / f"{name}.npy", mmap_mode="r"))

        phoc = Phoc(json.loads((folder / "segment.json").read_bytes())["characters"])
        self.vocabulary, self.files = Vocabulary(phoc, *map(load, _VOCABULARY)), files
        self._postings, self._first_postings = load("postings"), load("first_postings")
        self.places, self._boxes, self._text = load("places"), load("boxes"), load("text")
        self._first_words, self._first_boxes, self._first_characters = np.array(load("starts").T)
        self.embeddings = load("embeddings") if (folder / "embeddings.npy").exists() else None
        self._is_current = np.isin(np.arange(len(self._first_words) - 1), list(files))

    def documents(self, words: NDArray[np.integer]) -> NDArray[np.intp]:
        return np.searchsorted(self._first_words, words, side="right") - 1

    def is_current(self, words: NDArray[np.integer]) -> NDArray[np.bool_]:
        return self._is_current[self.documents(words)]

    def occurrences(self, term: int) -> NDArray[np.intp]:
        words = self._postings[self._first_postings[term] : self._first_postings[term + 1]].astype(np.intp)
        return words if len(self.files) == len(self._is_current) else words[self.is_current(words)]

    def text(self, document: int, start: int, end: int) -> str:
        whole = self._text[self._first_characters[document] : self._first_characters[document + 1]]
        return spell(whole[max(0, start) : end])

    def boxes(self, document: int, words: Iterable[int]) -> list[tuple[float, float, float, float]]:
        rows = self._boxes[self._first_boxes[document] : self._first_boxes[document + 1]]
        found = (
            box for word in words if len(rows) for box in rows[word - self._first_words[document]].tolist()
        )
        return [
            (round(a, 2), round(b, 2), round(c, 2), round(d, 2)) for a, b, c, d in found if not np.isnan(a)
        ]

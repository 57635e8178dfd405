"""The documents that were added at one time: arrays that never change. See docs/search.md."""

import json
import math
import os
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from operator import itemgetter
from pathlib import Path
from tokenize import TokenError
from typing import Any

import numpy as np
from numpy.lib.format import open_memmap
from numpy.typing import NDArray

from ocrfix.files.atomic import atomic_folder, write_text
from ocrfix.search.index.entries import Entry, terms_and_parts
from ocrfix.search.index.integrity import check_sizes, check_values, checksum
from ocrfix.search.index.manifest import DamagedIndexError, Manifest
from ocrfix.search.index.runs import Words
from ocrfix.search.index.vocabulary import Vocabulary
from ocrfix.search.spellings import compact, frozen, spell
from ocrfix.search.terms import Word, term_of
from ocrfix.text.alignment import code_points

Numbers = NDArray[np.intp]
CHECKED_BYTES = 500_000_000  # of an index, that are read whenever it is opened for searching
_TERMS, _TRIES = ("letters", "bounds", "counts"), ("alphabet", "forwards", "backwards")
_WORDS = ("postings", "first_postings", "places", "boxes", "text", "starts")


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
    arrays: dict[str, NDArray[Any]] = {name: getattr(vocabulary, name) for name in _TERMS + _TRIES} | {
        "postings": words[np.argsort(owners, kind="stable")].astype(np.uint32),
        "first_postings": np.concatenate([[0], np.cumsum(counts)]).astype(np.uint32),
        "places": np.concatenate([entry.places for entry in entries]),
        "boxes": np.concatenate([entry.boxes for entry in entries]),
        "text": compact(code_points("".join(entry.text for entry in entries))),
        "starts": np.cumsum(
            [(0, 0, 0), *((len(e.terms), len(e.boxes), len(e.text)) for e in entries)], axis=0
        ),
    }
    if embeddings := [entry.embeddings for entry in entries if entry.embeddings is not None]:
        arrays["embeddings"] = np.concatenate(embeddings)
    with atomic_folder(folder) as draft:
        for name, array in arrays.items():
            with (draft / f"{name}.npy").open("wb") as file:
                np.save(file, array)
                file.flush()
                os.fsync(file.fileno())
        checksums = {path.name: checksum(path) for path in sorted(draft.iterdir())}
        write_text(draft / "segment.json", json.dumps({"checksums": checksums}))


class Segment:
    def __init__(self, folder: Path, files: dict[int, str], budget: float = math.inf) -> None:
        """`files` names the documents that have not been replaced or removed since, by their number here.

        If it has more bytes than `budget`, only the arrays that have changed since are read for damage.
        """
        self.folder, self.files = folder, files
        with self._reading("segment.json") as path:
            description, written = json.loads(path.read_bytes()), path.stat().st_mtime_ns
            self.is_outdated = "characters" in description  # of format 1, which has no tries
            is_oldest = self.is_outdated and "checksums" not in description
            checksums = {} if is_oldest else dict(description["checksums"])
        names = _TERMS + _WORDS + _TRIES * (not self.is_outdated)
        names += ("embeddings",) * ("embeddings.npy" in checksums or (folder / "embeddings.npy").exists())
        self._arrays = arrays = {name: self._load(name) for name in names}
        self.size = sum(array.nbytes for array in arrays.values())
        for name in () if is_oldest else names:
            with self._reading(f"{name}.npy") as path:
                is_due = self.size <= budget or path.stat().st_mtime_ns > written
                if is_due and checksum(path) != checksums[path.name]:
                    raise ValueError("its checksum is wrong")
        with self._reading("*.npy"):
            check_sizes(arrays)
            if is_oldest:
                check_values(arrays)
            self._first_words, _, self._first_characters = arrays["starts"].T.copy()
            if max(files) >= len(self._first_words) - 1:
                raise ValueError("it lacks a file")
        self._postings, self._first_postings = arrays["postings"], arrays["first_postings"]
        self.places, self._boxes, self._text = arrays["places"], arrays["boxes"], arrays["text"]
        self.embeddings = arrays.get("embeddings")
        self._starts: list[list[int]] = arrays["starts"].tolist()  # quicker to read one by one
        self._is_current = np.isin(np.arange(len(self._first_words) - 1), list(files))

    @cached_property
    def vocabulary(self) -> Vocabulary:
        if self.is_outdated:
            return Vocabulary.of_points(*(self._arrays[name] for name in _TERMS))
        return Vocabulary(**{name: self._arrays[name] for name in _TERMS + _TRIES})

    @cached_property
    def words(self) -> Words:
        return Words(
            self._postings,
            self._first_postings,
            frozen(self.places.view(np.uint32).reshape(-1, 4)),
            frozen(self._text.view(np.uint8)),
            self._text.itemsize,
            self._first_words,
            self._first_characters,
            self._is_current,
        )

    @contextmanager
    def _reading(self, name: str) -> Iterator[Path]:
        try:
            yield self.folder / name
        except (
            FileNotFoundError,
            EOFError,
            ValueError,
            LookupError,
            TypeError,
            SyntaxError,
            TokenError,
        ) as error:
            cause = "it is missing" if isinstance(error, FileNotFoundError) else error
            raise DamagedIndexError(self.folder.parent, f"{self.folder.name}/{name}: {cause}") from None

    def _load(self, name: str) -> NDArray[Any]:
        with self._reading(f"{name}.npy") as path:
            return np.asarray(open_memmap(path, mode="r"))

    @property
    def has_unused_text(self) -> bool:
        return len(self.files) < len(self._is_current)

    def documents(self, words: NDArray[np.integer]) -> NDArray[np.intp]:
        return np.asarray(self._first_words.searchsorted(words, "right") - 1)

    def document_of(self, word: int) -> int:
        return bisect_right(self._starts, word, key=itemgetter(0)) - 1

    def is_current(self, words: NDArray[np.integer]) -> NDArray[np.bool_]:
        return self._is_current[self.documents(words)]

    def occurrences(self, terms: Sequence[int] | NDArray[np.intp]) -> tuple[Numbers, Numbers]:
        """The words that these terms find, and for each word which of them does."""
        numbers = np.asarray(terms, dtype=np.intp)
        firsts = self._first_postings[numbers].astype(np.intp)
        counts = self._first_postings[numbers + 1] - firsts
        owners = np.arange(len(numbers)).repeat(counts)
        skipped = firsts - (counts.cumsum() - counts)
        words = self._postings[np.arange(len(owners)) + skipped[owners]].astype(np.intp)
        kept = self.is_current(words) if self.has_unused_text else slice(None)
        return words[kept], owners[kept]

    def lengths(self, words: Numbers) -> Numbers:
        """In characters of the text, with any hyphens."""
        return np.asarray(self.places["end"][words] - self.places["start"][words], dtype=np.intp)

    def text(self, document: int, start: int = 0, end: int | None = None) -> str:
        first, last = self._starts[document][2], self._starts[document + 1][2]
        return spell(self._text[first + max(0, start) : last if end is None else min(first + end, last)])

    def excerpts(self, firsts: Numbers, lasts: Numbers, margin: int = 0) -> list[tuple[str, str, str]]:
        """The text before each run of words, of it, and after it."""
        starts, ends = self.places["start"][firsts].tolist(), self.places["end"][lasts].tolist()
        excerpts = []
        for document, start, end in zip(self.documents(firsts).tolist(), starts, ends, strict=True):
            text, low = self.text(document, start - margin, end + margin), min(start, margin)
            excerpts.append((text[:low], text[low : low + end - start], text[low + end - start :]))
        return excerpts

    def entry(self, document: int) -> Entry:
        """A document as it went in, to be written into another segment."""
        words, boxes, _ = map(slice, *self._starts[document : document + 2])
        text, places = self.text(document), self.places[words]
        found = [Word(start, end, term_of(text[start:end])) for start, end, *_ in places.tolist()]
        embeddings = None if self.embeddings is None else self.embeddings[words]
        return Entry(text, [], *terms_and_parts(text, found), places, self._boxes[boxes], embeddings)

    def boxes(self, document: int, words: Iterable[int]) -> list[tuple[float, float, float, float]]:
        (first_word, first_box, _), (_, end, _) = self._starts[document : document + 2]
        if first_box == end:
            return []
        found = (box for word in words for box in self._boxes[first_box + word - first_word].tolist())
        return [
            (round(a, 2), round(b, 2), round(c, 2), round(d, 2)) for a, b, c, d in found if not math.isnan(a)
        ]


def open_segments(folder: Path, manifest: Manifest, budget: float = math.inf) -> list[Segment]:
    """`budget` is how many bytes are read for damage, besides those of arrays that have changed."""
    segments = []
    for name, files in manifest.segments().items():
        segments.append(segment := Segment(folder / name, files, budget))
        budget -= segment.size * (segment.size <= budget)
    return segments

"""The files under review, and what the store knows of each."""

import hashlib
import json
import logging
import os
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from threading import Lock

from ocrfix.batch.scans import ScanFinder, ScanOptions
from ocrfix.correction.router import main_model
from ocrfix.errors import OcrfixError
from ocrfix.formats.detection import ReadOptions, input_files, read_document
from ocrfix.formats.document import Document
from ocrfix.model.bundled import BUNDLED, find_model
from ocrfix.model.word_list import WordList
from ocrfix.recognition.scan import Scan
from ocrfix.review.pages import TOKEN, cut_pages
from ocrfix.review.rereading.stored_reading import (
    StoredReading,
    is_other_column,
    may_have_been_prose,
    read_like,
)
from ocrfix.review.store.database import Conflict, NotFound, Row, Store
from ocrfix.review.store.doubts import Checker
from ocrfix.review.store.second_readings import PairedReadings
from ocrfix.version import __version__

log = logging.getLogger(__name__)
LARGEST_ID = (1 << 63) - 1


@dataclass(frozen=True)
class ReviewSettings:
    inputs: Sequence[Path]
    model: str | None  # None to recognise each passage's language
    store: Path
    images: Path | None
    reading: ReadOptions
    second_reading: Path | None = None
    scans: ScanOptions | None = None  # for the model; the reviewer is shown the images in any case
    words: tuple[WordList, ...] = ()


@dataclass(frozen=True)
class Source:
    number: int
    path: Path
    relative: str  # to the folder that all share
    key: str | bytes  # in the store, whose text must be UTF-8

    @property
    def name(self) -> str:
        return printable(self.relative)


def printable(path: str | Path) -> str:
    """With each byte that is not UTF-8 spelled out."""
    return os.fspath(path).encode(errors="surrogateescape").decode(errors="backslashreplace")


class Collection:
    """Reads nothing until it is asked for, so that a review of any size starts at once."""

    def __init__(self, settings: ReviewSettings, *, in_background: bool = False) -> None:
        self.settings, self._model = (
            settings,
            find_model(settings.model).absolute() if settings.model else None,
        )
        self._home = home = settings.store.resolve()
        files = input_files(settings.inputs, settings.reading.column, report=not in_background)
        found = {path.resolve(): path.absolute() for path in files}
        for path in filter(None, (each.path for each in settings.words)):
            found.pop(path.resolve(), None)
        # The store's exports may lie among the inputs.
        paths = {real: path for real, path in found.items() if not real.is_relative_to(home / "export")}
        if not paths:
            raise OcrfixError(f"{settings.inputs[0]}: holds nothing but the review's own exports")
        plain = {real: Path(os.path.normpath(path)) for real, path in paths.items()}
        root = os.path.commonpath([path.parent for path in plain.values()])
        self.sources = [
            Source(
                number,
                path,
                plain[real].relative_to(root).as_posix(),
                self._key_of(real),
            )
            for number, (real, path) in enumerate(paths.items())
        ]
        self._by_key = {source.key: source for source in self.sources}
        self.store, self._model_lock = Store(settings.store, durable=not in_background), Lock()
        self.text = lru_cache(maxsize=4)(self._text_of)  # a stored text never changes
        self._read = lru_cache(maxsize=8)(lambda path, _digest: read_document(path, settings.reading))
        self._reviewed = lru_cache(maxsize=8)(self._reading_of)
        self._seconds = PairedReadings(settings.second_reading, settings.inputs, settings.reading)
        self._scans = (
            ScanFinder(settings.inputs, settings.scans, settings.reading) if settings.scans else None
        )
        self.scan = lru_cache(maxsize=2)(self._scan_of)
        if not in_background:
            self._seconds.report_unpaired(source.path for source in self.sources)

    def model_key(self) -> str:
        """It changes with the other evidence, and with the model's files also while the server runs."""
        paths = self._model.iterdir() if self._model else BUNDLED.glob("*/model.json")
        files = (path for path in sorted(paths) if path.is_file() and path.name[0] != ".")
        identity = " ".join([__version__, *map(_digest, files)]) + self._seconds.stamp
        identity += "".join(each.digest for each in self.settings.words)
        if scans := self.settings.scans:
            identity += repr(
                (scans.images and scans.images.resolve(), scans.recogniser and scans.recogniser.digest)
            )
        return hashlib.sha256(identity.encode()).hexdigest()[:16]

    def has_scan(self, source: Source) -> bool:
        return self._scans is not None and self._scans.has_scan(source.path)

    def _scan_of(self, source: Source, document: Document) -> Scan | None:
        if not (self._scans and self.settings.scans and document.has_boxes):
            return None
        images = self._scans.later(source.path)(document.sheets())
        return Scan.of(document, images, self.settings.scans.recogniser)

    def checker(self, model_key: str) -> Checker:
        with self._model_lock:
            return _checker(self._model, self.settings.words, model_key)

    def model_to_teach(self) -> str | None:
        """The one in use, or else the bundled one for most of what has been finished."""
        finished = "SELECT document FROM pages WHERE finished_by IS NOT NULL"
        query = (
            f"SELECT substr(text, 1, 5000) AS text FROM documents ORDER BY id IN ({finished}) DESC LIMIT 5"
        )
        return self.settings.model or main_model("\f".join(row["text"] for row in self.store.rows(query)))

    def source(self, number: int) -> Source:
        if number >= len(self.sources):
            raise NotFound("This collection has no such document.")
        return self.sources[number]

    def _key_of(self, real: Path) -> str | bytes:
        path = Path(os.path.relpath(real, self._home)).as_posix()
        return path if printable(path) == path else os.fsencode(path)

    def source_at(self, path: Path) -> Source | None:
        """However the path is spelled."""
        return self._by_key.get(self._key_of(path.resolve()))

    def unavailable(self) -> dict[int, str]:
        """By its number, what is wrong with each file that is gone, or has changed during its review."""
        rows = self.in_review(self.store.rows("SELECT path, digest FROM documents WHERE is_current"))
        digests, problems = {row["source"]: row["digest"] for row in rows}, {}
        for source in self.sources:
            try:
                if (digest := self.digest(source)) != digests.get(source.number, digest):
                    problems[source.number] = f"{source.name}: has changed since its review began"
            except OSError as error:
                problems[source.number] = f"{source.name}: {error.strerror}"
        return problems

    def digest(self, source: Source) -> str:
        return _digest(source.path)

    def document(self, source: Source) -> Document:
        return self._read(source.path, self.digest(source))

    def record(self, source: Source) -> Row:
        """Its row of `documents` without the text, made if there is none yet."""
        query = "SELECT id, digest, is_inherited FROM documents WHERE path = ? AND is_current"
        if not self.store.rows(query, source.key):
            self.document(source)  # outside the transaction, which keeps others waiting
            with self.store.transaction():
                if not self.store.rows(query, source.key):
                    self.take_in(source)
        return self.store.rows(query, source.key)[0]

    def take_in(self, source: Source) -> int:
        digest, document = self.digest(source), self.document(source)
        key = self.store.insert("documents", path=source.key, digest=digest, text=document.text)
        for number, (sheet, start, end) in enumerate(cut_pages(document.text, document.sheets()), 1):
            words = len(TOKEN.findall(document.text, start, end))
            self.store.insert(
                "pages", document=key, number=number, sheet=sheet, start=start, end=end, words=words
            )
        return key

    def pages(self, source: Source) -> list[Row]:
        return self.store.rows(
            "SELECT * FROM pages WHERE document = ? ORDER BY number", self.record(source)["id"]
        )

    def page(self, key: int) -> tuple[Source, Row]:
        """Of a file that is as it was when its review began."""
        query = "SELECT p.*, path, digest, is_current FROM pages p JOIN documents d ON d.id = document"
        rows = self.store.rows(f"{query} WHERE p.id = ?", key) if 0 < key <= LARGEST_ID else []
        if not rows or not (source := self._by_key.get(rows[0]["path"])):
            raise NotFound("This collection has no such page.")
        if not rows[0]["is_current"] or self.digest(source) != rows[0]["digest"]:
            raise _changed(source)
        return source, rows[0]

    def _text_of(self, document: int) -> str:
        return str(self.store.rows("SELECT text FROM documents WHERE id = ?", document)[0]["text"])

    def has_changed(self, source: Source) -> bool:
        return bool(self.record(source)["digest"] != self.digest(source))

    def as_reviewed(self, source: Source) -> Document | None:
        """An unchanged file with its stored text, or None if today's --column is not the one in the store."""
        return self._reviewed(source, self.record(source)["id"], self.digest(source))

    def _reading_of(self, source: Source, record: int, _digest: str) -> Document | None:
        stored = self.text(record)
        try:
            current = self.document(source)
        except OcrfixError:
            current = None
        if not current or (current.text != stored and may_have_been_prose(current)):
            current = read_like(stored, source.path, self.settings.reading)
        if current.text == stored:
            return current
        pages = self.store.rows("SELECT * FROM pages WHERE document = ? ORDER BY number", record)
        return None if is_other_column(stored, current) else StoredReading(stored, pages, current)

    def opened(self, key: int) -> tuple[Source, Row, Document]:
        """A page with its document, in whose text the page's offsets hold."""
        source, page = self.page(key)
        if not (document := self.as_reviewed(source)):
            raise _changed(source)
        return source, page, document

    def analyse(self, key: int) -> None:
        """Have the model's findings about a page in the store."""
        if self.page(key)[1]["model"] == (model_key := self.model_key()):
            return
        source, page, document = self.opened(key)
        second, problem = self._seconds.aligned(source.path, document.text)
        check, rows = (
            self.checker(model_key).check(
                document, page["start"], page["end"], second, self.scan(source, document)
            ),
            [],
        )
        for cause in check.unusable_scans:
            log.warning("ocrfix: warning: %s: %s", source.name, cause)
        for doubt in check.doubts:
            read, meant = doubt.series(document.text)
            readings = {"candidates": json.dumps(doubt.candidates), "read": read, "meant": meant}
            rows.append(vars(doubt) | {"page": key} | readings)
        unchecked = json.dumps(check.unchecked)
        words = sum(len(TOKEN.findall(document.text, start, end)) for start, end in check.unchecked)
        with self.store.transaction():  # short, as a reviewer's decision may be waiting
            self.store.rows("DELETE FROM doubts WHERE page = ?", key)
            for row in rows:
                self.store.insert("doubts", **row)
            self.store.rows(
                "UPDATE pages SET model = ?, unchecked = ?, unchecked_words = min(words, ?), warning = ? "
                "WHERE id = ?",
                *(
                    model_key,
                    unchecked,
                    words,
                    "; ".join(filter(None, (check.warning, printable(problem)))),
                    key,
                ),
            )

    def in_review(self, rows: list[Row]) -> list[Row]:
        """The rows whose `path` is among today's files, with their `source` and `name` in its place."""
        pairs = ((row, self._by_key.get(row.pop("path"))) for row in rows)
        return [row | {"source": source.number, "name": source.name} for row, source in pairs if source]


def _changed(source: Source) -> Conflict:
    return Conflict(
        f"{source.name} has changed since its review began, or is read differently now. "
        "Open it from the list of documents."
    )


@lru_cache(maxsize=2)
def _checker(model: Path | None, words: tuple[WordList, ...], _key: str) -> Checker:
    return Checker(model, words)


def _digest(path: Path) -> str:
    status = path.stat()
    return _digest_once(path, (status.st_size, status.st_mtime_ns, status.st_ctime_ns))


@lru_cache(maxsize=1 << 16)
def _digest_once(path: Path, _stamp: tuple[int, ...]) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()

"""The files under review, and what the store knows of each."""

import hashlib
import json
import os
import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path

from ocrfix.correction.corrector import Corrector
from ocrfix.correction.model import find_model, load_model
from ocrfix.errors import OcrfixError
from ocrfix.formats.detection import ReadOptions, input_files, read_document
from ocrfix.formats.document import Document
from ocrfix.review.pages import TOKEN, cut_pages, find_doubts
from ocrfix.review.store import Conflict, Row, Store


@dataclass(frozen=True)
class ReviewSettings:
    inputs: Sequence[Path]
    model: str
    store: Path
    images: Path | None
    reading: ReadOptions


@dataclass(frozen=True)
class Source:
    number: int
    path: Path
    name: str  # below the folder that all share
    key: str  # in the store


class Collection:
    """Reads nothing until it is asked for, so that a review of any size starts at once."""

    def __init__(self, settings: ReviewSettings) -> None:
        self.settings, model = settings, find_model(settings.model)
        described = [(path.name, path.stat().st_size) for path in sorted(model.iterdir())]
        self.model_key = hashlib.sha256(
            f"{described}".encode() + (model / "model.json").read_bytes()
        ).hexdigest()[:16]
        home = settings.store.resolve()
        found = {path.resolve(): path.absolute() for path in input_files(settings.inputs)}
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
                Path(os.path.relpath(real, home)).as_posix(),
            )
            for number, (real, path) in enumerate(paths.items())
        ]
        self._by_key = {source.key: source for source in self.sources}
        self.store, self._model_lock = Store(settings.store), threading.Lock()
        self._read = lru_cache(maxsize=8)(lambda path, _digest: read_document(path, settings.reading))

    @cached_property
    def _corrector(self) -> Corrector:
        return Corrector(load_model(self.settings.model), cores=1)

    def digest(self, source: Source) -> str:
        status = source.path.stat()
        return _digest(source.path, (status.st_size, status.st_mtime_ns, status.st_ctime_ns))

    def document(self, source: Source) -> Document:
        return self._read(source.path, self.digest(source))

    def record(self, source: Source) -> Row:
        """Its row of `documents` without the text, made if there is none yet."""
        query = "SELECT id, digest FROM documents WHERE path = ? AND is_current"
        if not self.store.rows(query, source.key):
            self.document(source)  # outside the transaction, which keeps others waiting
            with self.store.transaction():
                if not self.store.rows(query, source.key):
                    self.take_in(source)
        return self.store.rows(query, source.key)[0]

    def take_in(self, source: Source) -> int:
        digest, document = self.digest(source), self.document(source)
        try:
            key = self.store.insert("documents", path=source.key, digest=digest, text=document.text)
        except UnicodeEncodeError:
            raise OcrfixError(f"{source.path}: its name or its text is not valid Unicode") from None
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
        rows = self.store.rows(f"{query} WHERE p.id = ?", key)
        if not rows or not (source := self._by_key.get(rows[0]["path"])):
            raise LookupError(key)
        if not rows[0]["is_current"] or self.digest(source) != rows[0]["digest"]:
            raise Conflict(
                f"{source.name} has changed since its review began. Open it from the list of documents."
            )
        return source, rows[0]

    def text(self, page: Row) -> str:
        """Of the page's whole document."""
        return str(self.store.rows("SELECT text FROM documents WHERE id = ?", page["document"])[0]["text"])

    def has_changed(self, source: Source) -> bool:
        return bool(self.record(source)["digest"] != self.digest(source))

    def analyse(self, key: int) -> None:
        """Have the model's doubts about a page in the store."""
        source, page = self.page(key)
        if page["model"] == self.model_key:
            return
        document, span = self.document(source), slice(page["start"], page["end"])
        text, confidences = document.text[span], document.confidences and document.confidences[span]
        with self._model_lock:
            doubts = list(find_doubts(text, self._corrector, confidences or None))
        with self.store.transaction():
            self.store.rows("DELETE FROM doubts WHERE page = ?", key)
            for doubt in doubts:
                read, meant = doubt.series(text)
                moved = replace(doubt, start=span.start + doubt.start, end=span.start + doubt.end)
                columns = vars(moved) | {"candidates": json.dumps(doubt.candidates)}
                self.store.insert("doubts", page=key, read=read, meant=meant, **columns)
            self.store.rows("UPDATE pages SET model = ? WHERE id = ?", self.model_key, key)

    def in_review(self, rows: list[Row]) -> list[Row]:
        """The rows whose `path` is among today's files, with their `source` and `name` in its place."""
        pairs = ((row, self._by_key.get(row.pop("path"))) for row in rows)
        return [row | {"source": source.number, "name": source.name} for row, source in pairs if source]


@lru_cache(maxsize=1 << 16)
def _digest(path: Path, _stamp: tuple[int, ...]) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()

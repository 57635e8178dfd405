"""The SQLite file that holds a review. schema.sql has its tables."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from importlib.resources import files
from pathlib import Path
from typing import Any

from ocrfix.errors import OcrfixError

FORMAT_VERSION = 1
APPLICATION_ID = 0x4F435246  # OCRF
Row = dict[str, Any]


class Conflict(OcrfixError):  # noqa: N818
    """What the reviewer saw is no longer so. Nothing was stored."""


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


class Store:
    def __init__(self, folder: Path) -> None:
        self.folder, self._path, self._threads = (
            folder.absolute(),
            folder / "review.sqlite",
            threading.local(),
        )
        if folder.exists() and not folder.is_dir():
            raise OcrfixError(f"{folder}: is a file; a review store is a folder")
        folder.mkdir(parents=True, exist_ok=True)
        try:
            self._prepare()
        except sqlite3.Error as error:
            raise OcrfixError(f"{self._path}: cannot be opened as a review store ({error})") from None

    def _prepare(self) -> None:
        def pragma(name: str) -> Any:
            return self._connection.execute(f"PRAGMA {name}").fetchone()[0]

        if not self.rows("SELECT 1 FROM sqlite_master"):
            pragma("journal_mode = WAL")
            marks = f"PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {FORMAT_VERSION};"
            schema = (files("ocrfix.review") / "schema.sql").read_text("utf-8")
            self._connection.executescript(f"BEGIN IMMEDIATE; {schema} {marks} COMMIT;")
        if pragma("application_id") != APPLICATION_ID:
            raise OcrfixError(f"{self._path}: is a database, but not a review store")
        if (version := pragma("user_version")) != FORMAT_VERSION:
            raise OcrfixError(
                f"{self._path}: has format version {version}, and this ocrfix reads version "
                f"{FORMAT_VERSION}; upgrade ocrfix"
            )

    @property
    def _connection(self) -> sqlite3.Connection:
        if not hasattr(self._threads, "connection"):
            self._threads.connection = sqlite3.connect(self._path, timeout=30, isolation_level=None)
            self._threads.connection.row_factory = sqlite3.Row
            # A commit returns only when it is on the disk.
            self._threads.connection.executescript("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON;")
        connection: sqlite3.Connection = self._threads.connection
        return connection

    def rows(self, query: str, *values: object) -> list[Row]:
        return [dict(row) for row in self._connection.execute(query, values)]

    def insert(self, table: str, **columns: object) -> int:
        query = f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({', '.join('?' * len(columns))})"
        return self._connection.execute(query, list(columns.values())).lastrowid or 0

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """All or nothing, with every other writer kept out from the first read on."""
        with self._connection:
            self._connection.execute("BEGIN IMMEDIATE")
            yield

"""A search index on disk."""

import json
from collections.abc import Iterable
from os import PathLike, fspath
from pathlib import Path

from ocrfix.errors import OcrfixError, needs_extra
from ocrfix.search.channel import Channel
from ocrfix.search.hits import Hit
from ocrfix.search.manifest import CONFUSIONS, MANIFEST, WORD_MODEL, Manifest
from ocrfix.search.searcher import Searcher
from ocrfix.search.segment import Segment
from ocrfix.search.terms import words_in
from ocrfix.text.confusions import Confusions

StrPath = str | PathLike[str]
MOST_TERMS = 30


class Index:
    """The index in a folder, which the first `add` makes."""

    def __init__(self, folder: StrPath) -> None:
        self._folder = Path(folder)
        self._opened: tuple[object, Searcher] | None = None

    def add(
        self,
        inputs: StrPath | Iterable[StrPath],
        *,
        model: StrPath | None = None,
        images: StrPath | None = None,
        encoding: str | None = None,
        column: str | None = None,
    ) -> None:
        """Add files and folders. A file that the index has is read again only if it has changed.

        Files that cannot be read raise an OcrfixError after all the others are in.
        """
        from ocrfix.formats.detection import ReadOptions
        from ocrfix.formats.encoding import codec_name
        from ocrfix.search.building import add_files

        paths = [Path(path) for path in ([inputs] if isinstance(inputs, str | PathLike) else inputs)]
        reading = ReadOptions(encoding and codec_name(encoding), column)
        named = None if model is None else fspath(model)
        if failures := add_files(self._folder, paths, named, Path(images) if images else None, reading):
            raise OcrfixError("\n".join(failures))

    def search(self, query: str, *, limit: int = 10) -> list[Hit]:
        """The likeliest places where the query's words were printed, the best first."""
        terms = [word.term for word in words_in(query)]
        if not 0 < len(terms) <= MOST_TERMS:
            raise OcrfixError(f"a query needs from 1 to {MOST_TERMS} words or numbers, not {len(terms)}")
        if limit < 1:
            raise OcrfixError(f"the limit is 1 or more, not {limit}")
        return self._searcher().search(terms, limit)

    def _searcher(self) -> Searcher:
        """Opened anew once the index has changed, here or in another process."""
        path = self._folder / MANIFEST
        status = path.stat() if path.is_file() else None
        stamp = status and (status.st_ino, status.st_mtime_ns, status.st_size)
        if not self._opened or self._opened[0] != stamp:
            self._opened = stamp, open_searcher(self._folder)
        return self._opened[1]


def open_searcher(folder: Path) -> Searcher:
    manifest, word_model = Manifest.read(folder), None
    if manifest.has_word_model:
        with needs_extra("imaging"):
            from ocrfix.search.fusion import WordModel
        word_model = WordModel(folder / WORD_MODEL)
    try:
        segments = [Segment(folder / name, files) for name, files in manifest.segments().items()]
        confusions = Confusions.from_json(json.loads((folder / CONFUSIONS).read_bytes()))
    except (OSError, ValueError, KeyError, EOFError) as error:
        raise OcrfixError(f"{folder}: the index is damaged ({error}); make it anew") from None
    return Searcher(segments, Channel(confusions), word_model)

"""Aligned corpora on disk: folders, the zips as distributed, or folders that hold such zips."""

import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import partial
from pathlib import Path, PurePosixPath

from ocrfix.errors import OcrfixError
from ocrfix.formats.icdar import PREFIXES, IcdarDocument, parse
from ocrfix.formats.plain import decode

MAX_MEMBER_BYTES = 256 << 20  # a hundred times the largest competition file
_NOTES = ("readme", "licence", "license")
_EVALUATION_FOLDERS = ("*evaluation*", "eval", "test", "testing")


def _is_document(name: str) -> bool:
    path = PurePosixPath(name.lower())
    hidden = any(part.startswith((".", "__macosx")) for part in path.parts)
    return path.suffix == ".txt" and not hidden and not path.name.startswith(_NOTES)


def is_evaluation(name: str) -> bool:
    folders = PurePosixPath(name.lower()).parent.parts
    return any(fnmatchcase(folder, pattern) for folder in folders for pattern in _EVALUATION_FOLDERS)


class Corpus:
    """The ICDAR files under a path, named relative to it and read on demand."""

    def __init__(self, root: Path) -> None:
        if not root.exists():
            raise OcrfixError(f"{root}: no such folder or zip")
        self.root = root
        self._readers = dict(_find_files(root))
        self.names = sorted(self._readers)
        self._by_file_name: dict[str, list[str]] = {}
        for name in self.names:
            self._by_file_name.setdefault(PurePosixPath(name).name, []).append(name)
        if not self.names:
            raise OcrfixError(f"{root}: holds no ICDAR files (*.txt, in folders or zips)")

    def read(self, name: str, *, need_gold: bool = False) -> IcdarDocument:
        document = parse(self._content(name), self._place(name))
        if need_gold and not document.has_gold:
            raise OcrfixError(f"{self._place(name)}: has the OCR line only, and this needs the aligned gold")
        return replace(document, name=name)

    def read_any(self, name: str) -> IcdarDocument:
        """An ICDAR file, or plain text as a document without gold."""
        content = self._content(name)
        return (
            self.read(name)
            if content.startswith(PREFIXES[0])
            else IcdarDocument(name, content, has_gold=False)
        )

    def _place(self, name: str) -> str:
        return str(self.root if self.root.suffix.lower() == ".txt" else self.root / name)

    def _content(self, name: str) -> str:
        try:
            return decode(self._readers[name](), self._place(name))
        except (OSError, zipfile.BadZipFile, zlib.error, RuntimeError) as error:
            raise OcrfixError(f"{self._place(name)}: cannot be read ({error})") from None

    def resolve(self, key: str) -> str:
        """The file that a submission means. Its keys may leave out leading folders."""
        key = key.replace("\\", "/").removeprefix("./")
        if key in self._readers:
            return key
        alike = self._by_file_name.get(PurePosixPath(key).name, [])
        inside = f"/{self.root.resolve().name}/"
        matches = [name for name in alike if name.endswith(f"/{key}") or f"/{key}".endswith(inside + name)]
        matches = list(filter(is_evaluation, matches)) or matches
        if len(matches) != 1:
            cause = f"could mean {matches[0]} or {matches[1]}" if matches else "is not there"
            raise OcrfixError(f"{self.root}: {key!r} {cause}")
        return matches[0]

    def select(self, patterns: Iterable[str]) -> list[str]:
        """Names whose folder, with the root's own name before it, matches a pattern in any case."""
        lowered = [pattern.lower() for pattern in patterns]
        root = self.root.resolve().name
        return [
            name
            for name in self.names
            if any(fnmatchcase(str(PurePosixPath(root, name).parent).lower(), p) for p in lowered)
        ]


def _find_files(root: Path) -> Iterator[tuple[str, Callable[[], bytes]]]:
    if root.is_file():
        yield from [(root.name, root.read_bytes)] if root.suffix.lower() == ".txt" else _members(root)
        return
    files = {path.relative_to(root).as_posix(): path for path in _walk(root, frozenset())}
    loose = {name: path.read_bytes for name, path in files.items() if _is_document(name)}
    yield from loose.items()
    for name, path in files.items():
        if path.suffix.lower() == ".zip":
            beside = PurePosixPath(name).parent
            for member, read in _members(path):
                # A zip that was unpacked where it lies counts once.
                if not {str(beside / member), str(beside / path.stem / member)} & loose.keys():
                    yield f"{name}/{member}", read


def _walk(folder: Path, above: frozenset[Path]) -> Iterator[Path]:
    """Files below a folder, through links too, as large data sets are often linked in."""
    if folder.resolve() in above:
        return
    for path in folder.iterdir():
        if not path.name.startswith("."):
            yield from _walk(path, above | {folder.resolve()}) if path.is_dir() else [path]


def _members(path: Path) -> Iterator[tuple[str, Callable[[], bytes]]]:
    try:
        archive = zipfile.ZipFile(path)
    except (zipfile.BadZipFile, OSError) as error:
        raise OcrfixError(f"{path}: not a readable zip ({error})") from None
    for member in archive.infolist():
        name = member.filename.replace("\\", "/")
        if _is_document(name):
            if member.file_size > MAX_MEMBER_BYTES:
                raise OcrfixError(f"{path}/{name}: unpacks to more than {MAX_MEMBER_BYTES >> 20} MB")
            yield name, partial(archive.read, member)

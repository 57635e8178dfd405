"""Writes that leave either the old content or the new, never a part."""

import glob
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from ocrfix.errors import OcrfixError


def _beside(path: Path, purpose: str) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    return path.with_name(f".{path.name}.{os.getpid()}.ocrfix-{purpose}")


def remove_drafts(path: Path) -> None:
    """Clear away what a killed run left unfinished, of one file or of all in a folder."""
    drafts = (
        path.rglob(".*.ocrfix-new")
        if path.is_dir()
        else path.parent.glob(f".{glob.escape(path.name)}.*.ocrfix-new")
    )
    for draft in drafts:
        if draft.is_file():
            draft.unlink()


@contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    if path.is_dir():
        raise OcrfixError(f"{path}: is a folder; give the name of a file to write")
    if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
        with path.open("wb") as file:
            yield file
        return
    path = path.resolve()
    draft = _beside(path, "new")
    try:
        with draft.open("wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    with atomic_file(path) as file:
        file.write(text.encode())


@contextmanager
def atomic_folder(path: Path) -> Iterator[Path]:
    """Yield an empty folder that takes the place of `path` once the block has succeeded."""
    draft, old = _beside(path, "new"), _beside(path, "old")
    draft.mkdir()
    try:
        yield draft
        if path.exists():
            path.rename(old)
        draft.rename(path)
        shutil.rmtree(old, ignore_errors=True)
    finally:
        shutil.rmtree(draft, ignore_errors=True)

"""The reviewed text, in each file's own format and as training data."""

import io
import json
from dataclasses import dataclass, field
from pathlib import Path

from tqdm import tqdm

from ocrfix.errors import OcrfixError, describe
from ocrfix.formats.atomic import atomic_file, write_text
from ocrfix.formats.detection import read_document
from ocrfix.formats.encoding import Encoding, detect
from ocrfix.formats.icdar import IcdarDocument, serialise
from ocrfix.review.collection import Collection, Source
from ocrfix.review.store import Row

Change = tuple[int, int, str]


@dataclass
class Exported:
    folder: str
    files: int = 0
    training_pages: int = 0
    problems: list[str] = field(default_factory=list)


def _changes(collection: Collection, page: Row, with_model: bool) -> list[Change]:
    """On a finished page, a doubt that was left open stands as the OCR read it."""
    store, key = collection.store, page["id"]
    rows = store.rows("SELECT * FROM decisions WHERE page = ? AND stands", key)
    changes = [(row["start"], row["end"], row["text"]) for row in rows]
    if with_model and not page["finished_by"]:
        collection.analyse(key)
        rows = store.rows("SELECT * FROM open_doubts WHERE page = ? AND accepted", key)
        changes += [(row["start"], row["end"], json.loads(row["candidates"])[0]) for row in rows]
    return sorted(changes)


def _apply(text: str, changes: list[Change], start: int, end: int) -> str:
    parts: list[str] = []
    for low, high, new in changes:
        parts.append(text[start:low])
        if new:  # a decision to keep the OCR keeps its spacing too
            parts.append(text[low:high] if new.split() == text[low:high].split() else new)
        elif text[high : high + 1] == " ":  # a deleted word takes one space with it
            high += 1
        else:
            parts = ["".join(parts).removesuffix(" ")]
        start = high
    return "".join(parts) + text[start:end]


def reviewed_file(collection: Collection, source: Source, with_model: bool = False) -> bytes:
    """As it was saved; but in UTF-8 if its encoding lacks a character that was typed."""
    if collection.has_changed(source):
        raise OcrfixError(
            f"{source.name}: has changed since its review began; open it to carry the decisions over"
        )
    content, reading = source.path.read_bytes(), collection.settings.reading
    document = read_document(source.path, reading)  # its own, since rewriting uses a document up
    changes = [
        change for page in collection.pages(source) for change in _changes(collection, page, with_model)
    ]
    text = _apply(document.text, changes, 0, len(document.text))
    if text == document.text:
        return content
    encoding, rewritten = (
        detect(io.BytesIO(content), str(source.path), reading.encoding),
        document.rewrite(text),
    )
    if not (document.escapes or encoding.can_write(rewritten)):
        encoding = Encoding()
    return encoding.mark + rewritten.encode(encoding.name, "xmlcharrefreplace")


def _write_training(collection: Collection, source: Source, folder: Path) -> int:
    written = 0
    for page in collection.pages(source):
        # One flat folder: a subfolder that happened to be called `test` would never be trained on.
        path = folder / f"{source.name.replace('%', '%25').replace('/', '%2F')}-{page['number']}.txt"
        if page["finished_by"]:
            text, span = collection.text(page), (page["start"], page["end"])
            ocr, gold = text[slice(*span)], _apply(text, _changes(collection, page, False), *span)
            pair = IcdarDocument.from_texts(path.name, " ".join(ocr.split()), " ".join(gold.split()))
            write_text(path, serialise(pair))
            written += 1
        else:
            path.unlink(missing_ok=True)  # it was finished at an earlier export
    return written


def export(collection: Collection, folder: Path, with_model: bool) -> Exported:
    """Every file into corrected/, and every finished page into training/."""
    exported, inputs = Exported(str(folder)), {source.path.resolve() for source in collection.sources}
    for source in tqdm(collection.sources, "Exporting", unit="file", delay=2, leave=False, disable=None):
        try:
            target = folder / "corrected" / source.name
            if target.resolve() in inputs:
                raise OcrfixError(f"{target}: is under review, and the export would replace it")
            content = reviewed_file(collection, source, with_model)
            with atomic_file(target) as file:
                file.write(content)
            exported.files += 1
            exported.training_pages += _write_training(collection, source, folder / "training")
        except (OcrfixError, OSError) as error:
            exported.problems.append(describe(error))
    return exported

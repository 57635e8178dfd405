"""Adding files to an index."""

import hashlib
import json
import logging
import shutil
from collections.abc import Callable, Sequence
from pathlib import Path

from filelock import FileLock, Timeout
from tqdm import tqdm

from ocrfix.correction.model import find_model, load_confusions, pooled_confusions
from ocrfix.errors import OcrfixError, describe, needs_extra
from ocrfix.formats.atomic import write_text
from ocrfix.formats.detection import ReadOptions, input_files, read_document
from ocrfix.parallel import map_on_cores
from ocrfix.search.entries import Entry
from ocrfix.search.manifest import (
    CONFUSIONS,
    LOCK,
    MANIFEST,
    SEGMENT,
    WORD_MANIFEST,
    WORD_MODEL,
    Indexed,
    Manifest,
)
from ocrfix.search.segment import write_segment

log = logging.getLogger(__name__)
SEGMENT_WORDS = 4_000_000  # bounds the memory, and what a killed run loses


def add_files(
    folder: Path, inputs: Sequence[Path], model: str | None, images: Path | None, reading: ReadOptions
) -> list[str]:
    """Returns what was wrong with the files that were left out."""
    files = {str(path.resolve()): path for path in input_files(inputs)}
    is_ours = (folder / LOCK).exists() or (folder / MANIFEST).exists()
    if folder.exists() and not is_ours and (not folder.is_dir() or any(folder.iterdir())):
        raise OcrfixError(f"{folder}: is there already and is not a search index; give another name")
    source = _model_folder(model) if model else None
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with FileLock(folder / LOCK, timeout=0):
            manifest = (
                Manifest.read(folder) if (folder / MANIFEST).exists() else _start(folder, model, source)
            )
            if model and model != manifest.model:
                made = f"the model {manifest.model}" if manifest.model else "no model"
                raise OcrfixError(f"{folder}: was made with {made}; for {model}, make a new index")
            if images and not manifest.has_word_model:
                raise OcrfixError(f"{folder}: page images need an index made with a word-image model (-m)")
            embed = _embedder(folder, inputs, images) if manifest.has_word_model else None
            return _add(folder, manifest, files, reading, embed)
    except Timeout:
        raise OcrfixError(f"{folder}: another process is adding to this index; try again after it") from None


def _model_folder(model: str) -> Path:
    places = (Path(model), Path(model) / "model")
    return next((place for place in places if (place / WORD_MANIFEST).is_file()), None) or find_model(model)


def _start(folder: Path, model: str | None, source: Path | None) -> Manifest:
    """The index takes a copy of what it ranks with, so that it depends on nothing outside."""
    manifest = Manifest(model, has_word_model=bool(source and (source / WORD_MANIFEST).is_file()))
    confusions = load_confusions(source) if source and not manifest.has_word_model else None
    write_text(folder / CONFUSIONS, json.dumps((confusions or pooled_confusions()).to_json()))
    if source and manifest.has_word_model:
        shutil.copytree(source, folder / WORD_MODEL, dirs_exist_ok=True)
    return manifest


def _embedder(folder: Path, inputs: Sequence[Path], images: Path | None) -> Callable[[Path, Entry], None]:
    with needs_extra("imaging"):
        from ocrfix.imaging.pages import ImageFinder
        from ocrfix.search.fusion import WordModel

    model, finder = WordModel(folder / WORD_MODEL), ImageFinder(inputs, images)

    def embed(path: Path, entry: Entry) -> None:
        pages = finder.find(path, entry.sheets) if len(entry.boxes) else []
        if not any(pages):
            log.warning(
                "ocrfix: warning: %s: has no page image or no boxes, so only its text is indexed", path
            )
        entry.embeddings = model.embed_entry(entry, pages)

    return embed


def _add(
    folder: Path,
    manifest: Manifest,
    files: dict[str, Path],
    reading: ReadOptions,
    embed: Callable[[Path, Entry], None] | None,
) -> list[str]:
    def read(key: str) -> tuple[str, Entry | None] | str:
        """The file's digest, and its entry unless the index has it already; or else what is wrong."""
        try:
            with files[key].open("rb") as file:
                digest = (
                    f"{hashlib.file_digest(file, 'sha256').hexdigest()} {reading.encoding} {reading.column}"
                )
            if key in manifest.files and manifest.files[key].digest == digest:
                return digest, None
            entry = Entry.of(read_document(files[key], reading))
            if embed:
                embed(files[key], entry)
        except (OcrfixError, OSError) as error:
            return describe(error)
        return digest, entry

    def flush() -> None:
        manifest.segments_made += 1
        name = f"{SEGMENT}{manifest.segments_made:06}"
        write_segment(folder / name, [entry for _, _, entry in batch])
        for number, (key, digest, _) in enumerate(batch):
            manifest.files[key] = Indexed(str(files[key]), digest, name, number)
        manifest.write(folder)
        batch.clear()

    batch: list[tuple[str, str, Entry]] = []
    failures, added, words = [], 0, 0
    results = tqdm(map_on_cores(read, list(files)), total=len(files), unit="file", delay=2, disable=None)
    for result, key in zip(results, files, strict=True):
        if isinstance(result, str):
            failures.append(result)
        elif entry := result[1]:
            batch.append((key, result[0], entry))
            added, before, words = added + 1, words, words + len(entry.terms)
            if words // SEGMENT_WORDS > before // SEGMENT_WORDS:
                flush()
    if batch:
        flush()
    log.info("Files added to %s: %d (%s words); in all: %d", folder, added, f"{words:,}", len(manifest.files))
    return failures

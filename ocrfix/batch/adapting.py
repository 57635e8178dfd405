"""Adapting a model to the files of a collection."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path

from tqdm import tqdm

from ocrfix.batch.scanned_files import ScannedFiles
from ocrfix.batch.scans import ScanOptions
from ocrfix.correction.adaptation import adapted, common_confusions, new_words, read_collection
from ocrfix.correction.examination import Examination
from ocrfix.correction.passage import Passage
from ocrfix.errors import OcrfixError, describe
from ocrfix.files.compression import decompressed, inner_name
from ocrfix.files.encoding import detect, read_blocks
from ocrfix.files.outputs import check_model_folder
from ocrfix.formats.detection import ReadOptions, input_files, load_document
from ocrfix.formats.kinds import is_pdf, kind_of
from ocrfix.model.bundled import find_model
from ocrfix.model.card import inherited_terms, new_card
from ocrfix.model.folder import load_model, save_model
from ocrfix.model.word_list import WordList
from ocrfix.recognition.scan import summary
from ocrfix.text.chunks import chunks
from ocrfix.text.terminal import printable

log = logging.getLogger(__name__)
SHOWN = 25


def adapt(
    inputs: list[Path],
    model_name: str,
    output: Path,
    options: ReadOptions,
    cores: int | None,
    scans: ScanOptions | None = None,
    lists: Sequence[WordList] = (),
) -> tuple[str, int]:
    """Write the adapted model. Returns what it has learned, and how many files could not be read."""
    if output.resolve() == find_model(model_name).resolve():
        raise OcrfixError(f"{output}: is the model to start from; give another folder")
    check_model_folder(output)
    model, failed, foreign = load_model(model_name), list[Path](), list[str]()
    model = replace(model, word_list=WordList.joined([model.word_list, *lists]))
    own = {each.path.resolve() for each in lists if each.path}
    files = [path for path in input_files(inputs, options.column, report=True) if path.resolve() not in own]
    scanned = ScannedFiles(inputs, files, scans, options)
    # Pages without a scan are read as one text, as they are evidence for each other.
    texts = map(
        Passage, chunks(_blocks([path for path in files if path not in scanned.files], options, failed))
    )

    def listen(examination: Examination) -> None:
        foreign.extend(examination.warnings)
        scanned.note(examination)

    profile = read_collection(model, chain(texts, scanned.passages(failed)), cores, listen)
    if not profile.words:
        raise OcrfixError(f"{inputs[0]}: holds no text to learn from")
    if foreign:
        log.warning("ocrfix: warning: %s", foreign[0])
    about = model.about | {"adapted_to_words": profile.words.total()}
    typeface = scanned.typeface()
    card = new_card(output, "Made by `ocrfix adapt`.", inherited_terms([find_model(model_name)]))
    save_model(
        replace(adapted(model, profile), about=about, typeface=typeface or model.typeface), output, card
    )

    confusions, words = common_confusions(profile), new_words(model, profile)
    misreadings = [
        f"{read!r} for {meant!r} ({count:,})" for (read, meant), count in confusions.most_common(SHOWN)
    ]
    commonest = [f"{word} ({count:,})" for word, count in words.most_common(SHOWN)]
    lines = [
        f"Read {profile.words.total():,} words in {len(files) - len(failed):,} files.",
        f"Confusions ({len(confusions):,}): {', '.join(misreadings) or 'none'}",
        f"New words ({len(words):,}): {', '.join(commonest) or 'none'}",
        *[f"Typeface: {'learned' if typeface else 'not learned'}; {summary(scanned.pages)}"]
        * bool(scanned.pages),
        *([f"Listed words: {model.word_list.size:,}"] if model.word_list else []),
        f"Model: {output}",
    ]
    return "\n".join(map(printable, lines)), len(failed)


def _blocks(files: list[Path], options: ReadOptions, failed: list[Path]) -> Iterator[str]:
    sizes = [path.stat().st_size if path.exists() else 0 for path in files]
    with tqdm(desc="Reading", total=sum(sizes), unit="B", unit_scale=True, delay=2, disable=None) as progress:
        for path, size in zip(files, sizes, strict=True):
            try:
                for block in _text_of(path, options):
                    yield block
                    step = min(size, len(block))
                    size -= step
                    progress.update(step)
            except (OcrfixError, OSError) as error:
                log.error("ocrfix: %s", describe(error))
                failed.append(path)
            progress.update(size)
            yield "\n\n"


def _text_of(path: Path, options: ReadOptions) -> Iterator[str]:
    """Plain text comes a block at a time, so that a file may be of any size."""
    name = inner_name(str(path))
    with path.open("rb") as file, decompressed(file, str(path)) as source:
        encoding = None if is_pdf(source) else detect(source, name, options.encoding)
        blocks = read_blocks(source, encoding, name) if encoding else None
        if blocks and kind_of(head := next(blocks), name, options.column) == "plain":
            yield head
            yield from blocks
        else:
            yield load_document(source, name, options, encoding).text

"""From page images to ALTO files."""

import logging
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import fmean

import numpy as np
from PIL import Image
from tqdm import tqdm

from ocrfix.errors import OcrfixError, describe
from ocrfix.formats.atomic import write_text
from ocrfix.formats.new_alto import ReadPage, new_alto
from ocrfix.imaging.cleanup import clean
from ocrfix.imaging.pages import PageImage, frame_count, images_in, open_page
from ocrfix.imaging.tesseract import check_language, read_words

log = logging.getLogger(__name__)
DARK = 64  # of 255: paper below it is to blame if the reading fails
LEGIBLE = 0.6  # Tesseract's mean confidence


def scan_page(image: Image.Image, language: str, *, clean_up: bool = True) -> ReadPage | None:
    """None for a page that is too dark to read."""
    grey = image.convert("L")
    cleaned = clean(np.asarray(grey))
    if clean_up:
        words = read_words(Image.fromarray(cleaned.page), language, (cleaned.left, cleaned.top))
    else:
        words = read_words(grey, language)
    if cleaned.paper < DARK and fmean([word.confidence for word in words] or [0]) < LEGIBLE:
        return None
    return ReadPage(image.width, image.height, words)


def _scan_file(source: Path, target: Path, language: str, clean_up: bool) -> None:
    pages, dark = [], []
    for frame in range(frame_count(source)):
        image = open_page(PageImage(source, frame))
        try:
            page = scan_page(image, language, clean_up=clean_up)
        except OcrfixError as error:
            raise OcrfixError(f"{source}: {error}") from None
        pages.append(page or ReadPage(image.width, image.height, []))
        dark += [] if page else [str(frame + 1)]
    if len(dark) == len(pages):
        raise OcrfixError(f"{source}: is too dark to read; scan it again with more light")
    write_text(target, new_alto(source.name, pages))
    if dark:
        raise OcrfixError(
            f"{source}: page {', '.join(dark)} is too dark to read, and is left blank in {target}"
        )
    if not any(page.words for page in pages):
        log.warning("ocrfix: warning: %s: no text was found", source)


def _plan(inputs: Sequence[Path], output: Path) -> dict[Path, Path]:
    sources: dict[Path, Path] = {}
    for place in inputs:
        images = images_in(place) if place.is_dir() else [place]
        if not images:
            raise OcrfixError(f"{place}: holds no images")
        for image in images:
            name = image.relative_to(place if place.is_dir() else place.parent).with_suffix(".xml")
            if sources.setdefault(output / name, image) != image:
                raise OcrfixError(f"{image} and {sources[output / name]} would both become {output / name}")
    return sources


def scan_files(
    inputs: Sequence[Path], output: Path, language: str, *, clean_up: bool, overwrite: bool, jobs: int
) -> int:
    """An ALTO file for each image. One that fails is reported; returns how many did."""
    check_language(language)
    planned = _plan(inputs, output)
    # An ALTO file may have been corrected since, so it is never replaced unasked.
    targets = [target for target in planned if overwrite or not target.exists()]
    if kept := len(planned) - len(targets):
        log.info("Kept %d files that are already in %s; --overwrite reads their images again", kept, output)

    def fails(target: Path) -> bool:
        try:
            _scan_file(planned[target], target, language, clean_up)
        except (OcrfixError, OSError) as error:
            log.error("ocrfix: %s", describe(error))
            return True
        return False

    pool = ThreadPoolExecutor(jobs)
    try:
        failures = sum(
            tqdm(pool.map(fails, targets), total=len(targets), unit="image", delay=2, disable=None)
        )
    finally:
        pool.shutdown(cancel_futures=True)
    log.info("Read %d of %d images into %s", len(targets) - failures, len(targets), output)
    return failures

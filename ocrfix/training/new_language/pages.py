"""Pages of the clean text for Tesseract to read, where it has the language."""

import logging
from collections import Counter
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from ocrfix.corpus.clean import BookSplit
from ocrfix.corpus.pages import read_pages
from ocrfix.errors import OcrfixError
from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.imaging.fonts import fonts_for
from ocrfix.imaging.tesseract import check_language, tesseract_name
from ocrfix.parallel import core_count
from ocrfix.training.config import Config, fingerprint
from ocrfix.training.data.rendering import PAGE_LENGTH, PARTS, render_pages

log = logging.getLogger(__name__)
SHARES = (2, 2, 1)  # of the pages, for each of the parts
UNREADABLE = 0.4  # the character error rate from which a page teaches nothing


def tesseract_pages(
    config: Config, sources: list[BookSplit], letters: Counter[str], run_dir: Path
) -> dict[str, list[IcdarDocument]]:
    """The pages of each of `PARTS`, or nothing. They are kept in `run_dir`, so that a run resumes."""
    books = [[text for part in parts for text in part.values()] for parts in zip(*sources, strict=True)]
    size = sum(len(text) for part in books for text in part)
    count = min(config.data.rendered_pages, max(sum(SHARES), size // PAGE_LENGTH))
    if not count or not size:
        return {}
    try:
        if not config.language:
            raise OcrfixError("give language=CODE, such as language=bg, to tell it the language")
        check_language(language := tesseract_name(config.language))
        if not (fonts := fonts_for(letters)):
            raise OcrfixError("no installed font has this text's letters")
    except OcrfixError as error:
        log.warning("Going on without pages read by Tesseract: %s", error)
        return {}

    log.info("Rendering %d pages in %d fonts for Tesseract to read", count, len(fonts))
    folder = run_dir / f"pages-{fingerprint(books, language, count, [font.name for font in fonts])}"
    render_pages(books, SHARES, count, language, fonts, folder, core_count())
    pages = {part: _readable(folder / part) for part in PARTS}
    if not (pages["fit"] and pages["validation"]):
        log.warning("Going on without the pages in %s: Tesseract read too few of them", folder)
        return {}
    return pages


def _readable(folder: Path) -> list[IcdarDocument]:
    pages = read_pages(folder) if folder.is_dir() else []
    return [page for page in pages if Levenshtein.normalized_distance(page.ocr, page.gold) < UNREADABLE]

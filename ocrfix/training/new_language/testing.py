"""The test that a new language's model gives itself, through `correct`."""

import random
import textwrap
from dataclasses import dataclass, replace

from ocrfix.correction.corrector import DEFAULT_CAUTION
from ocrfix.correction.passage import Passage
from ocrfix.correction.router import Router
from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.training.config import RENDERED, SYNTHETIC
from ocrfix.training.data.synthetic import Recipe, shelve
from ocrfix.training.new_language.data import NewLanguageData

PAGES = Recipe((2_000,), 0, 0.15, 0, 0.7)
NOISY_CHARACTERS, CLEAN_CHARACTERS, CLEAN_LENGTH = 60_000, 150_000, 5_000
_MADE_BY = {
    SYNTHETIC: "held-out text with errors like those that the model learned from",
    RENDERED: "held-out text that was rendered and read by Tesseract, as some of the training text was",
}


@dataclass(frozen=True)
class HeldOut:
    real: dict[str, list[IcdarDocument]]
    synthetic: dict[str, list[IcdarDocument]]
    clean: list[str]

    def for_export(self) -> dict[str, list[IcdarDocument]]:
        """A submission knows no lines."""
        return self.real | {name: list(map(_on_one_line, some)) for name, some in self.synthetic.items()}


def _on_one_line(page: IcdarDocument) -> IcdarDocument:
    ocr, aligned = (text.replace("\n", " ") for text in (page.ocr, page.aligned_ocr))
    return IcdarDocument(page.name, ocr, aligned, page.aligned_gold)


def hold_out(data: NewLanguageData, pages: list[IcdarDocument]) -> HeldOut:
    size = sum(map(len, data.untouched))
    rng = random.Random(data.config.seed)
    made = data.synthesiser.documents(shelve(data.untouched), min(NOISY_CHARACTERS, 2 * size), PAGES, rng)
    misread = [replace(document, name=f"{number}.txt") for number, (document, _) in enumerate(made)]
    synthetic = {name: some for name, some in ((SYNTHETIC, misread), (RENDERED, pages)) if some}
    return HeldOut(data.splits.tests, synthetic, sample_of(data.untouched, CLEAN_CHARACTERS))


def sample_of(books: list[str], characters: int) -> list[str]:
    """Stretches of a few pages from all over the books, with at most about so many characters."""
    wrapper = textwrap.TextWrapper(CLEAN_LENGTH, replace_whitespace=False, break_on_hyphens=False)
    parts = [part for book in books for part in wrapper.wrap(book)]
    return parts[:: 1 + sum(map(len, books)) // characters]


def measure_clean_text(router: Router, held_out: HeldOut) -> dict[str, int]:
    findings = router.examine(list(map(Passage, held_out.clean)), DEFAULT_CAUTION)
    changed = sum(len(s.text.split()) for found in findings for s in found.suggestions if s.accepted)
    words = sum(len(text.split()) for text in held_out.clean)
    return {"words": words, "changed": changed}


def describe(held_out: HeldOut, clean_text: dict[str, int]) -> list[str]:
    lines = [f"The test set {name!r} is synthetic: {_MADE_BY[name]}." for name in held_out.synthetic]
    if words := clean_text["words"]:
        changed = clean_text["changed"]
        lines.append(
            f"In held-out clean text `correct` changes {changed:,} of {words:,} words, {changed / words:.2%}."
        )
    if not held_out.real:
        lines.append(
            "No real OCR was tested, so expect less on your own pages. To test some, give data.root=PATH."
        )
    return lines

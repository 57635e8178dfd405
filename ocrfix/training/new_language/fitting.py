"""From clean text to a model, and to the text that it will be tested on."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from ocrfix.corpus.splits import Excerpt
from ocrfix.errors import OcrfixError
from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.model.parts import Model
from ocrfix.training.config import PAIRS, RENDERED, SYNTHETIC, Config
from ocrfix.training.data.splits import DataSplits
from ocrfix.training.data.training_data import gold_texts
from ocrfix.training.detector.stages import Curves
from ocrfix.training.fitting import fit_parts
from ocrfix.training.new_language.books import read_books
from ocrfix.training.new_language.confusions import ExpectedConfusions
from ocrfix.training.new_language.data import NewLanguageData
from ocrfix.training.new_language.pages import tesseract_pages
from ocrfix.training.new_language.resources import NewLanguageResources
from ocrfix.training.new_language.start import carried_over, nearest_bundled
from ocrfix.training.new_language.testing import HeldOut, hold_out


def fit_new_language(
    config: Config, init: Model | None, run_dir: Path
) -> tuple[Model, Curves, HeldOut] | None:
    """None in all but the main process of a distributed run."""
    data, pages = read_new_language(config, run_dir)
    splits, expected, target = data.splits, data.expected, config.data.target
    start = None if config.from_scratch else init or nearest_bundled(data.lexicon(target), config.model)
    examples = (example for corpus in (SYNTHETIC, target) for example in data.training(corpus))
    edits = {edit for example in examples for edit in example.edits.values()}
    network = carried_over(start, expected.letters, edits, config.seed)
    if not (fitted := fit_parts(data, network, partial(NewLanguageResources, data, start), run_dir)):
        return None
    model, curves = fitted
    about = {"trained_on_real_ocr": bool(_real(splits)), "started_from": start and start.about.get("name")}
    return replace(model, about=model.about | about), curves, hold_out(data, pages)


def read_new_language(config: Config, run_dir: Path) -> tuple[NewLanguageData, list[IcdarDocument]]:
    """What there is to learn from, and the rendered pages to test on."""
    splits, target = DataSplits(config.data, config.seed, needs_root=False), config.data.target
    tested = [document for documents in splits.tests.values() for document in documents]
    sources = read_books(config.data, [passage.document for passage in _real(splits)] + tested)
    texts = [text for source in sources for text in source.learning.values()]
    expected = ExpectedConfusions(texts + gold_texts(splits.training[target]), pooled=not config.from_scratch)
    pages = {} if config.data.rendered else tesseract_pages(config, sources, expected.letters, run_dir)
    if pages:
        splits.add_pages(RENDERED, pages["fit"], pages["validation"])
    if config.from_scratch and not (pages or _real(splits) or config.data.rendered):
        raise OcrfixError(
            "from_scratch needs errors to learn from: pages read by Tesseract, or data.root=PATH"
        )
    return NewLanguageData(config, splits, sources, expected), pages.get("evaluation", [])


def _real(splits: DataSplits) -> list[Excerpt]:
    return splits.whole_passages + splits.training.get(PAIRS, []) + splits.validation.get(PAIRS, [])

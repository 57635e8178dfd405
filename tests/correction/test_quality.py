"""The quality gate, on model-written prose that Tesseract has read and no bundled model has seen."""

from collections import Counter
from functools import cache

import pytest
from conftest import ROOT, SAMPLE

import ocrfix
from ocrfix.corpus.aligned import Corpus
from ocrfix.evaluation.metrics.word_errors import compare_words, errors_removed, new_words_right
from ocrfix.model.bundled import bundled_names
from ocrfix.text.alignment import unpad
from ocrfix.text.languages import language_name

SAMPLES = {"en": SAMPLE / "evaluation" / "eng_sample", "fr": SAMPLE / "training" / "fr_sample"}
# Per cent of the word errors removed.
FLOORS = {"en": 52, "fr": 45, "de": 54, "nl": 48, "es": 33, "it": 31, "pl": 45, "pt": 45}
LEAST_RIGHT, MOST_CHANGED = 85, 0.05  # per cent of the new words, and of the words of clean text
pytestmark = [pytest.mark.parametrize("language", bundled_names()), pytest.mark.xdist_group("quality")]


@cache
def corrector_of(language):
    return ocrfix.load(language, cores=1)


@cache
def pages_of(language):
    corpus = Corpus(SAMPLES.get(language, ROOT / "tests" / "stored" / language_name(language).lower()))
    return [corpus.read(name) for name in corpus.names[:12]]


def shortfalls(language, output_of):
    """The gate: what is wrong with the output for the pages of a language."""
    counts = sum(
        (compare_words(page.ocr, output_of(page), page.gold) for page in pages_of(language)), Counter()
    )
    met = {
        "mends too little": errors_removed(counts) >= FLOORS[language],
        "writes wrong words": new_words_right(counts) >= LEAST_RIGHT,
    }
    return [fault for fault, is_met in met.items() if not is_met]


def test_it_mends_enough_and_writes_right_words(language):
    assert not shortfalls(language, lambda page: corrector_of(language).correct(page.ocr))


def test_it_leaves_clean_text_alone(language):
    corrector = corrector_of(language)
    texts = [path.read_text() for path in sorted((ROOT / "data" / "prose" / language).iterdir())]
    changes = [change for text in texts for change in corrector.suggest(text) if change.accepted]
    assert len(changes) <= MOST_CHANGED / 100 * sum(len(text.split()) for text in texts)


def test_the_gate_passes_the_truth_and_fails_bad_output(language):
    """No model has a part in this, so it holds however good they become."""

    def timid(page):  # the truth for the first quarter of a page only
        cut = page.aligned_ocr.index(" ", len(page.aligned_ocr) // 4)
        return unpad(page.aligned_gold[:cut] + page.aligned_ocr[cut:])

    def rash(page):  # the truth, with every tenth word spoilt
        return " ".join(word if at % 10 else f"x{word}" for at, word in enumerate(page.gold.split(" ")))

    assert not shortfalls(language, lambda page: page.gold)
    assert "mends too little" in shortfalls(language, lambda page: page.ocr)
    assert shortfalls(language, timid) == ["mends too little"]
    assert "writes wrong words" in shortfalls(language, rash)

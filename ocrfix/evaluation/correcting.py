"""A model's results through `correct`, with its guards, as a user will run it."""

from collections import Counter
from dataclasses import dataclass

from ocrfix.correction.corrector import DEFAULT_CAUTION
from ocrfix.correction.passage import Passage
from ocrfix.correction.router import Router
from ocrfix.correction.suggestions import apply_suggestions
from ocrfix.evaluation.metrics.word_errors import (
    compare_words,
    errors_by_stretch,
    errors_removed,
    new_words_right,
    with_gold,
)
from ocrfix.formats.icdar.aligned import IcdarDocument


@dataclass(frozen=True)
class WordResult:
    counts: Counter[str]  # of `compare_words`
    left: list[int]  # word errors, in each stretch of the truth

    def metrics(self) -> dict[str, float]:
        """Shares are in per cent."""
        shares = {"errors_removed": errors_removed(self.counts), "right": new_words_right(self.counts)}
        return {**self.counts, **shares}


def evaluate_correct(router: Router, documents: list[IcdarDocument]) -> WordResult:
    pairs = [with_gold(document) for document in documents]
    findings = router.examine([Passage(ocr) for ocr, _ in pairs], DEFAULT_CAUTION)
    counts, left = Counter[str](), list[int]()
    for (ocr, gold), found in zip(pairs, findings, strict=True):
        corrected = apply_suggestions(ocr, found.suggestions)
        counts.update(compare_words(ocr, corrected, gold))
        left += errors_by_stretch(corrected, gold)
    return WordResult(counts, left)

"""Two systems on the same documents: how far they differ, how surely, and where."""

import logging
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from tqdm import tqdm

from ocrfix.corpus.aligned import Corpus
from ocrfix.corpus.pairs import pair_files
from ocrfix.errors import OcrfixError
from ocrfix.evaluation.metrics.bootstrap import Difference, paired_difference
from ocrfix.evaluation.metrics.error_rates import count_errors
from ocrfix.evaluation.metrics.file_rates import read_parts
from ocrfix.evaluation.metrics.icdar import FileScore, score_submission
from ocrfix.evaluation.metrics.match_rate import count_matches
from ocrfix.evaluation.metrics.word_errors import ignoring
from ocrfix.formats.detection import ReadOptions

log = logging.getLogger(__name__)
Ratios = dict[str, tuple[float, float]]  # a document's share of each measure's numerator and denominator
FEW_DOCUMENTS = 10


@dataclass(frozen=True)
class Errors:
    """The character errors that each system leaves in one document."""

    document: str
    result: int
    against: int


@dataclass(frozen=True)
class TwoSystems:
    measures: dict[str, Difference]
    documents: list[Errors]  # those that differ most come first


def compare_texts(
    truth: Path,
    result: Path,
    against: Path,
    options: tuple[ReadOptions, ReadOptions],
    ignored: Collection[str],
) -> TwoSystems:
    """A document is a file, or a row of a table."""
    documents, ratios = [], []
    for name, files in tqdm(pair_files(truth, result, against).items(), unit="file", delay=2, disable=None):
        parts = read_parts(files, options)
        for row, (right, *texts) in enumerate(parts, 1):
            ours, theirs = (_text_ratios(text, right, ignored) for text in texts)
            label = f"{name}, row {row}" if len(parts) > 1 else name
            documents.append(Errors(label, int(ours["cer"][0]), int(theirs["cer"][0])))
            ratios.append((ours, theirs))
    if not any(ours["cer"][1] for ours, _ in ratios):
        raise OcrfixError(f"{truth}: holds no text to compare with")
    return _compared(documents, ratios)


def _text_ratios(text: str, truth: str, ignored: Collection[str]) -> Ratios:
    counts, matches = (
        count_errors(ignoring(ignored, text), ignoring(ignored, truth)),
        count_matches(text, truth),
    )
    return {
        "cer": (counts["character_errors"], counts["characters"]),
        "wer": (counts["word_errors"], counts["words"]),
        "cmer": (matches.edits, matches.columns),
    }


def compare_submissions(corpus: Corpus, result: Path, against: Path) -> TwoSystems:
    ours, theirs = (
        {corpus.resolve(key): score for key, score in score_submission(corpus, path).items()}
        for path in (result, against)
    )
    if not (names := sorted(ours.keys() & theirs.keys())):
        raise OcrfixError(f"{result}: names none of the files that {against} does")
    if alone := sorted(ours.keys() ^ theirs.keys()):
        log.warning(
            "ocrfix: warning: %d files are in one submission only and are left out, such as %s",
            len(alone),
            alone[0],
        )
    documents = [Errors(n, ours[n].distance_after_top1, theirs[n].distance_after_top1) for n in names]
    return _compared(documents, [(_icdar_ratios(ours[n]), _icdar_ratios(theirs[n])) for n in names])


def _icdar_ratios(file: FileScore) -> Ratios:
    ratios: Ratios = {
        name: (getattr(file, name) * file.tokens, file.tokens) for name in ("precision", "recall", "f1")
    }
    return ratios | {
        "improvement": (100 * (file.distance_before - file.distance_after_top1), file.distance_before)
    }


def _compared(documents: list[Errors], ratios: list[tuple[Ratios, Ratios]]) -> TwoSystems:
    if len(documents) < FEW_DOCUMENTS:
        log.warning("ocrfix: warning: an interval needs %d documents or more to be trusted", FEW_DOCUMENTS)
    measures = {
        name: paired_difference(
            np.array([(*ours[name], *theirs[name]) for ours, theirs in ratios], dtype=float)
        )
        for name in ratios[0][0]
    }
    return TwoSystems(measures, sorted(documents, key=lambda each: -abs(each.result - each.against)))

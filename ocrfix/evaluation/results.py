"""A model's results on a test set, beside those of doing nothing and of flagging everything."""

from collections import Counter
from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import Any

from tqdm import tqdm

from ocrfix.correction.pipeline import Pipeline
from ocrfix.correction.sections import map_texts
from ocrfix.correction.submission import SubmissionDraft
from ocrfix.evaluation.metrics.bootstrap import intervals
from ocrfix.evaluation.metrics.icdar import FileScore, Score, Scorer, summarise
from ocrfix.evaluation.metrics.wrong_words import count_word_errors
from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.formats.icdar.submission import Entries, Submission, token_range
from ocrfix.model.parts import Model
from ocrfix.text.alignment import NO_GOLD, unpad
from ocrfix.text.tokens import token_spans

SAMPLES = 15
CONTEXT_TOKENS = 5


@dataclass(frozen=True)
class Correction:
    before: str
    ocr: str
    after: str
    corrected: str
    gold: str


@dataclass(frozen=True)
class Result:
    submission: Submission
    files: list[FileScore]
    baselines: dict[str, Score]
    word_errors: dict[str, int]
    samples: list[Correction]  # evenly spaced, not picked

    @property
    def score(self) -> Score:
        return summarise(self.files)

    @property
    def errors(self) -> float:
        """Character errors of the OCR."""
        return sum(file.distance_before for file in self.files)

    def metrics(self) -> dict[str, Any]:
        baselines = {name: asdict(score) for name, score in self.baselines.items()}
        errors, symbols = sum(f.distance_after_top1 for f in self.files), sum(f.symbols for f in self.files)
        more = {"character_accuracy": 1 - errors / max(1, symbols), "intervals": intervals(self.files)}
        return asdict(self.score) | more | self.word_errors | {"baselines": baselines}


def evaluate(model: Model, documents: list[IcdarDocument], name: str) -> Result:
    pipeline = Pipeline(model)
    return score_entries(
        documents, lambda at: SubmissionDraft(pipeline, documents[at].ocr).entries(model.thresholds), name
    )


def score_entries(documents: list[IcdarDocument], entries_of: Callable[[int], Entries], name: str) -> Result:
    """Of any system, which gives the entries for a document's number."""

    def test(number: int) -> tuple[Entries, list[FileScore], Counter[str], list[Correction]]:
        document = documents[number]
        entries, scorer = entries_of(number), Scorer(document)
        scores = [scorer.score(tried) for tried in (entries, {}, scorer.flag_everything())]
        return entries, scores, count_word_errors(scorer.readings(entries)), _corrections(document, entries)

    tested = map_texts(test, [document.ocr for document in documents])
    progress = tqdm(tested, f"Testing on {name}", len(documents), unit="file", leave=False, disable=None)
    submission, scores, corrections = {}, [], []
    word_errors: Counter[str] = Counter()
    for document, (entries, three_scores, words, made) in zip(documents, progress, strict=True):
        submission[document.name] = entries
        scores.append(three_scores)
        word_errors.update(words)
        corrections += made
    ours, nothing, everything = ([three[at] for three in scores] for at in range(3))
    baselines = {"do_nothing": summarise(nothing), "flag_everything": summarise(everything)}
    samples = corrections[:: 1 + len(corrections) // SAMPLES]
    return Result(submission, ours, baselines, dict(word_errors), samples)


def _corrections(document: IcdarDocument, entries: Entries) -> list[Correction]:
    tokens, aligned = document.ocr.split(" "), token_spans(document.aligned_ocr)
    offsets = [start for start, _ in token_spans(document.ocr)]
    corrections = []
    for position, candidates in entries.items():
        first, last = token_range(position, offsets)
        ocr, corrected = " ".join(tokens[first : last + 1]), next(iter(candidates))
        gold = unpad(document.aligned_gold[aligned[first][0] : aligned[last][1]])
        if corrected != ocr and NO_GOLD not in gold:
            before = " ".join(tokens[max(0, first - CONTEXT_TOKENS) : first])
            corrections.append(
                Correction(
                    before, ocr, " ".join(tokens[last + 1 : last + 1 + CONTEXT_TOKENS]), corrected, gold
                )
            )
    return corrections

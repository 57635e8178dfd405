"""Error rates of files against their truth, each by itself and all together."""

from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from tqdm import tqdm

from ocrfix.corpus.pairs import matching_parts, pair_files, truth_of
from ocrfix.errors import OcrfixError
from ocrfix.evaluation.metrics.error_rates import ErrorRates, count_errors
from ocrfix.evaluation.metrics.match_rate import Matches, count_matches
from ocrfix.evaluation.metrics.word_errors import ignoring
from ocrfix.formats.detection import ReadOptions, read_document
from ocrfix.formats.icdar.aligned import IcdarDocument, IcdarFile
from ocrfix.text.alignment import NO_GOLD, pieces_between_spaces, unpad
from ocrfix.text.edits import distribute


@dataclass(frozen=True)
class FileRates:
    name: str
    after: ErrorRates
    before: ErrorRates | None  # where the OCR is known
    matches_after: Matches
    matches_before: Matches = field(default_factory=Matches)

    def figures(self) -> dict[str, float]:
        figures: dict[str, float] = {"characters": self.after.characters, "words": self.after.words}
        times = {"before": (self.before, self.matches_before), "after": (self.after, self.matches_after)}
        for time, (rates, matches) in times.items():
            if rates:
                figures |= {f"cer_{time}": rates.cer, f"wer_{time}": rates.wer, f"cmer_{time}": matches.cmer}
        return figures


class FileComparison:
    """The OCR is `ocr`, or the first line of an ICDAR truth, or unknown."""

    def __init__(
        self,
        truth: Path,
        corrected: Path,
        ocr: Path | None,
        options: tuple[ReadOptions, ReadOptions],
        ignored: Collection[str] = (),
    ) -> None:
        self._options, self.ignored = options, ignored
        self.pairs = pair_files(truth, corrected, *([ocr] if ocr else []))
        rows = [self._rate(name) for name in tqdm(self.pairs, unit="file", delay=2, disable=None)]
        self.rows = sorted(rows, key=lambda row: -row.after.cer)  # the worst first
        befores = [row.before for row in rows if row.before]
        self.total = FileRates(
            "all",
            sum((row.after for row in rows), ErrorRates()),
            sum(befores, ErrorRates()) if len(befores) == len(rows) else None,
            sum((row.matches_after for row in rows), Matches()),
            sum((row.matches_before for row in rows), Matches()),
        )
        if not self.total.after.characters:
            raise OcrfixError(f"{truth}: holds no text to compare with")

    def parts(self, name: str) -> list[tuple[str, ...]]:
        """The truth, the corrected text and any OCR, of a page or of each row of a table.

        They are read anew, so that memory stays flat.
        """
        parts = read_parts(self.pairs[name], self._options)
        return [tuple(ignoring(self.ignored, text) for text in part) for part in parts]

    def _rate(self, name: str) -> FileRates:
        files = self.pairs[name]
        truths, *readings = zip(*read_parts(files, self._options) or [("",) * len(files)], strict=True)
        rates, matches = [], []
        for texts in readings:
            pairs = list(zip(texts, truths, strict=True))
            counts = (count_errors(*(ignoring(self.ignored, text) for text in pair)) for pair in pairs)
            rates.append(sum((ErrorRates(**each) for each in counts), ErrorRates()))
            matches.append(sum((count_matches(*pair) for pair in pairs), Matches()))
        return FileRates(name, rates[0], rates[1] if rates[1:] else None, *matches)


def read_parts(files: list[Path], options: tuple[ReadOptions, ReadOptions]) -> list[tuple[str, ...]]:
    """The texts of a truth and of up to two readings. An ICDAR truth's own OCR stands in for the second."""
    truth_file, *others = files
    truth = read_document(truth_file, options[1])
    documents = [read_document(path, options[0]) for path in others]
    if not isinstance(truth, IcdarFile):
        return matching_parts([truth, *documents], files)
    truth_of(truth, str(truth_file))  # which refuses a file without gold
    compared = [_where_gold_exists(truth.document, each.text) for each in [*documents, truth][:2]]
    return [(compared[0][1], *(text for text, _ in compared))]


def _where_gold_exists(document: IcdarDocument, text: str) -> tuple[str, str]:
    """A reading of an ICDAR document, and its gold, without the stretches that have no gold."""
    pieces = pieces_between_spaces(document.aligned_ocr, document.aligned_gold)
    readings = distribute([unpad(top) for top, _ in pieces], text)
    kept = [
        (read, unpad(gold)) for read, (_, gold) in zip(readings, pieces, strict=True) if NO_GOLD not in gold
    ]
    return "".join(reading for reading, _ in kept), "".join(gold for _, gold in kept)

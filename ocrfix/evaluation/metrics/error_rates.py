"""Character and word error rates against a truth. A character is a grapheme cluster."""

import unicodedata
from collections import Counter
from pathlib import Path

import regex
from rapidfuzz.distance import Levenshtein
from tqdm import tqdm

from ocrfix.corpus.pairs import pair_files, truth_of
from ocrfix.errors import OcrfixError
from ocrfix.formats.detection import ReadOptions, read_document
from ocrfix.formats.icdar import IcdarDocument, IcdarFile
from ocrfix.text.alignment import NO_GOLD, pieces_between_spaces, unpad
from ocrfix.text.books import matching_stretches
from ocrfix.text.edits import distribute

EXACT_UP_TO = 200_000  # characters; longer texts are compared between the phrases that they share
_CLUSTER = regex.compile(r"\X")


def _tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).split())


def count_errors(text: str, truth: str) -> Counter[str]:
    """Any run of white space counts as one space."""
    text, truth = _tidy(text), _tidy(truth)
    counts = Counter(characters=len(_CLUSTER.findall(truth)), words=len(truth.split()))
    for read, meant in matching_stretches(text, truth) if len(truth) > EXACT_UP_TO else [(text, truth)]:
        if read != meant:
            for name, split in (("character_errors", _CLUSTER.findall), ("word_errors", str.split)):
                counts[name] += Levenshtein.distance(split(read), split(meant), score_hint=len(meant) // 50)
    return counts


def _where_gold_exists(document: IcdarDocument, text: str) -> tuple[str, str]:
    """A reading of an ICDAR document, and its gold, without the stretches that have no gold."""
    pieces = pieces_between_spaces(document.aligned_ocr, document.aligned_gold)
    readings = distribute([unpad(top) for top, _ in pieces], text)
    kept = [
        (read, unpad(gold)) for read, (_, gold) in zip(readings, pieces, strict=True) if NO_GOLD not in gold
    ]
    return "".join(reading for reading, _ in kept), "".join(gold for _, gold in kept)


def compare_files(
    truth: Path, corrected: Path, ocr: Path | None, options: tuple[ReadOptions, ReadOptions]
) -> dict[str, float]:
    """Rates from 0 to 1 over all files. The OCR is `ocr`, or the first line of an ICDAR truth, or unknown."""
    totals = {"before": Counter[str](), "after": Counter[str]()}
    pairs = pair_files(truth, corrected, *([ocr] if ocr else []))
    for truth_file, *others in tqdm(pairs.values(), unit="file", delay=2, disable=None):
        document = read_document(truth_file, options[1])
        gold = truth_of(document, str(truth_file))
        texts = {
            time: read_document(path, options[0]).text
            for time, path in zip(("after", "before"), others, strict=False)
        }
        if isinstance(document, IcdarFile):
            texts.setdefault("before", document.text)
        for time, text in texts.items():
            compared = (
                _where_gold_exists(document.document, text)
                if isinstance(document, IcdarFile)
                else (text, gold)
            )
            totals[time].update(count_errors(*compared))
    after = totals["after"]
    if not after["characters"]:
        raise OcrfixError(f"{truth}: holds no text to compare with")
    rates: dict[str, float] = {
        "files": len(pairs),
        "characters": after["characters"],
        "words": after["words"],
    }
    for time, counts in totals.items():
        if counts["characters"] == after["characters"]:
            rates[f"cer_{time}"] = counts["character_errors"] / counts["characters"]
            rates[f"wer_{time}"] = counts["word_errors"] / counts["words"]
    return rates

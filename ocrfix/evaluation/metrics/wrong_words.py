"""Wrong words, before and after correction."""

from collections import Counter
from collections.abc import Iterable

from rapidfuzz.distance import LCSseq

from ocrfix.text.conventions import fold
from ocrfix.text.tokens import WORD


def count_word_errors(pieces: Iterable[tuple[str, str, str]]) -> Counter[str]:
    """From (OCR, corrected, gold): how many of the gold's words and tokens each of the others lacks.

    A word is a run of letters, as in Furrer and Volk's measure; a token includes its punctuation.
    """
    counts = Counter(
        {f"wrong_{unit}_{time}": 0 for unit in ("words", "tokens") for time in ("before", "after")}
    )
    for ocr, corrected, gold in pieces:
        if not ocr == corrected == gold:
            for unit, split in (("words", WORD.findall), ("tokens", str.split)):
                truth = split(fold(gold))
                for time, text in (("before", ocr), ("after", corrected)):
                    counts[f"wrong_{unit}_{time}"] += len(truth) - LCSseq.similarity(split(fold(text)), truth)
    return counts

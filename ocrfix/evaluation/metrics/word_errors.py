"""What correction does to the words, as a reader or a search engine meets them.

Case and punctuation are ignored, and words that are divided at the end of a line are joined.
"""

from collections import Counter
from collections.abc import Collection

from rapidfuzz.distance import Levenshtein

from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.text.alignment import NO_GOLD, pieces_between_spaces, unpad
from ocrfix.text.tokens import plain_words, undivided

STRETCH = 25  # words; errors further apart are taken to be independent


def words_of(text: str) -> list[str]:
    return plain_words(undivided(text))


def ignoring(ignored: Collection[str], text: str) -> str:
    """Without its `case`, its `punctuation`, or both, which leaves `words_of`."""
    if "punctuation" in ignored:
        return " ".join(plain_words(undivided(text), keep_case="case" not in ignored))
    return text.casefold() if "case" in ignored else text


def with_gold(document: IcdarDocument) -> tuple[str, str]:
    """The OCR and its truth, without the stretches that have none."""
    pieces = [
        p for p in pieces_between_spaces(document.aligned_ocr, document.aligned_gold) if NO_GOLD not in p[1]
    ]
    return unpad("".join(ocr for ocr, _ in pieces)), unpad("".join(gold for _, gold in pieces))


def _agreeing(words: list[str], others: list[str]) -> set[int]:
    blocks = Levenshtein.opcodes(words, others).as_list()
    return {at for kind, start, end, _, _ in blocks if kind == "equal" for at in range(start, end)}


def compare_words(ocr: str, corrected: str, truth: str) -> Counter[str]:
    """Counts that add up over documents. A new word is one that the OCR did not have at its place."""
    before, after, right = words_of(ocr), words_of(corrected), words_of(truth)
    new = set(range(len(after))) - _agreeing(after, before)
    return Counter(
        words=len(right),
        errors_before=Levenshtein.distance(before, right),
        errors_after=Levenshtein.distance(after, right),
        new_words=len(new),
        new_words_right=len(new & _agreeing(after, right)),
    )


def errors_by_stretch(text: str, truth: str) -> list[int]:
    """Word errors along the truth, so that two corrections of even one page can be compared in pairs."""
    right = words_of(truth)
    errors = [0] * (len(right) // STRETCH + 1)
    for edit in Levenshtein.editops(right, words_of(text)):
        errors[edit.src_pos // STRETCH] += 1
    return errors


def errors_removed(counts: Counter[str]) -> float:
    """In per cent."""
    return 100 * (1 - counts["errors_after"] / max(1, counts["errors_before"]))


def new_words_right(counts: Counter[str]) -> float:
    """In per cent."""
    return 100 * counts["new_words_right"] / max(1, counts["new_words"])

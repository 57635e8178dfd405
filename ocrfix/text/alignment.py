"""Character alignments in the ICDAR notation: two lines of equal length, padded with `@`."""

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

PAD = "@"
NO_GOLD = "#"
# A gap this long is a passage that one side lacks, not a misreading.
UNALIGNED = re.compile(PAD + "{20,}")
# Two unrelated texts agree in about a third of their aligned columns, and the worst OCR in two thirds.
LEAST_AGREEMENT, AGREEMENT_REACH = 0.5, 20


def code_points(text: str) -> NDArray[np.uint32]:
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), dtype=np.uint32)


def unpad(line: str) -> str:
    return line.replace(PAD, "")


def align(ocr: str, gold: str) -> tuple[str, str]:
    """Pad both texts to one length. The notation cannot hold a real `@`, so those are dropped."""
    ocr, gold = unpad(ocr), unpad(gold)
    top, bottom = [], []
    for _, start, end, gold_start, gold_end in Levenshtein.opcodes(ocr, gold).as_list():
        width = max(end - start, gold_end - gold_start)
        top.append(ocr[start:end].ljust(width, PAD))
        bottom.append(gold[gold_start:gold_end].ljust(width, PAD))
    return "".join(top), "".join(bottom)


def spans_in_gold(text: str, gold: str) -> Iterator[tuple[int, int]]:
    """For each character of `text`, the stretch of the gold that it stands for, which may be empty."""
    for _, start, end, gold_start, gold_end in Levenshtein.opcodes(text, gold).as_list():
        for step in range(end - start):
            yield min(gold_start + step, gold_end), min(gold_start + step + 1, gold_end)


def shared_spaces(ocr: str, gold: str) -> NDArray[np.intp]:
    """Where both aligned lines have a space: the places where an alignment can be cut."""
    return np.flatnonzero((code_points(ocr) == ord(" ")) & (code_points(gold) == ord(" ")))


def unrelated(ocr: str, gold: str) -> NDArray[np.bool_]:
    """For each character of the bare OCR, whether the gold around it is some other text."""
    top, bottom = code_points(ocr), code_points(gold)
    agrees = np.pad((top == bottom) | (bottom == ord(NO_GOLD)), AGREEMENT_REACH, constant_values=True)
    until, width = np.concatenate([[0], np.cumsum(agrees)]), 2 * AGREEMENT_REACH + 1
    result: NDArray[np.bool_] = (until[width:] - until[:-width] < LEAST_AGREEMENT * width)[top != ord(PAD)]
    return result


def pieces_between_spaces(ocr: str, gold: str) -> list[tuple[str, str]]:
    """Both aligned lines, cut after each shared space."""
    bounds = pairwise([0, *(shared_spaces(ocr, gold) + 1).tolist(), len(ocr)])
    return [(ocr[start:end], gold[start:end]) for start, end in bounds]


def differing_pieces(ocr: str, gold: str) -> Iterator[tuple[int, str, str]]:
    """Each stretch between shared spaces that differs or has no gold, after its offset in the bare OCR.

    A piece includes its closing space, so it always has an OCR character to carry its edits.
    """
    top, bottom = code_points(ocr), code_points(gold)
    offsets = np.concatenate([[0], np.cumsum(top != ord(PAD))])
    cuts = shared_spaces(ocr, gold) + 1
    bounds = np.concatenate([[0], cuts[offsets[cuts] < offsets[-1]], [len(ocr)]])
    marked = np.flatnonzero((top != bottom) | (bottom == ord(NO_GOLD)))
    for piece in np.unique(np.searchsorted(bounds, marked, side="right")).tolist():
        start, end = bounds[piece - 1], bounds[piece]
        yield int(offsets[start]), ocr[start:end], gold[start:end]

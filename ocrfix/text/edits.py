"""Edits: what each OCR character should become.

An edit is the text that stands for one character, with KEEP for the character itself:
"" deletes, "e" replaces, KEEP + " " inserts a space after. `Edits` lists only the characters that change.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import cast

from rapidfuzz.distance import Levenshtein

KEEP = "\0"
Edits = dict[int, str]


def operations(ocr: str, gold: str) -> list[tuple[str, int, int]]:
    """Each insert, delete or replace of a shortest way from `ocr` to `gold`, with its offset in both."""
    # A long text is mostly right, and the hint keeps the search near the diagonal.
    found = Levenshtein.editops(ocr, gold, score_hint=len(ocr) // 100 if len(ocr) > 10_000 else None)
    return cast("list[tuple[str, int, int]]", found.as_list())


def find_edits(ocr: str, gold: str) -> Edits:
    """A shortest set of edits from `ocr`, which must not be empty, to `gold`."""
    edits: Edits = {}
    if ocr == gold:
        return edits
    insertions: dict[int, str] = {}
    for kind, position, gold_position in operations(ocr, gold):
        if kind == "insert":
            insertions[position] = insertions.get(position, "") + gold[gold_position]
        else:
            edits[position] = gold[gold_position] if kind == "replace" else ""
    for position, inserted in insertions.items():
        # An insertion joins a neighbour that changes anyway (m -> rn), and stays off spaces if it can.
        if position < len(ocr) and (
            position == 0 or ocr[position - 1] == " " or (position in edits and ocr[position] != " ")
        ):
            edits[position] = inserted + edits.get(position, KEEP)
        else:
            edits[position - 1] = edits.get(position - 1, KEEP) + inserted
    return edits


def apply_edits(text: str, edits: Edits) -> str:
    characters = list(text)
    for position, edit in edits.items():
        characters[position] = edit.replace(KEEP, text[position])
    return "".join(characters)


def edit_runs(text: str, edits: Edits) -> Iterator[tuple[int, str, str]]:
    """Neighbouring edits as one confusion: its offset, what was read and what was meant."""
    for start in sorted(edits):
        if start - 1 not in edits:
            end, meant = start, ""
            while end in edits:
                meant += edits[end].replace(KEEP, text[end])
                end += 1
            yield start, text[start:end], meant


def distribute(parts: Sequence[str], corrected: str) -> list[str]:
    """Cut the correction of `"".join(parts)` at the same places."""
    text = "".join(parts)
    if not text:
        return list(parts)
    characters = list(text)
    for at, edit in find_edits(text, corrected).items():
        characters[at] = edit.replace(KEEP, text[at])
    return ["".join(characters[start:end]) for start, end in pairwise([0, *accumulate(map(len, parts))])]

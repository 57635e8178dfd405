"""Text in segments that a seq2seq model can take, and its answers as the entries of a submission."""

from collections.abc import Callable, Iterator

from rapidfuzz.distance import Levenshtein

from ocrfix.corpus.examples import Example
from ocrfix.formats.icdar.submission import Entries
from ocrfix.text.alignment import unpad
from ocrfix.text.edits import distribute
from ocrfix.text.tokens import token_spans

Spans = list[tuple[int, int]]
ASTRAY = 0.5  # the share of a segment that an answer changes when it has lost its way


def segments(text: str, length: int) -> Iterator[Spans]:
    """The tokens of each, which span at most `length` characters unless there is only one."""
    tokens: Spans = []
    for start, end in token_spans(text):
        if tokens and end - tokens[0][0] > length:
            yield tokens
            tokens = []
        tokens.append((start, end))
    yield tokens


def training_pairs(example: Example, length: int) -> Iterator[tuple[str, str]]:
    """OCR and gold of the segments that have usable gold throughout, and part where the gold does."""
    for tokens in segments(example.text, length):
        start, end = tokens[0][0], tokens[-1][1]
        is_whole = start - 1 not in example.edits and end not in example.edits
        if is_whole and example.text[start:end].strip() and example.known[start:end].all():
            yield example.text[start:end], example.gold(start, end)


def entries_of(ocr: str, tokens: Spans, answer: str, respell: Callable[[str], str]) -> Entries:
    """`respell` takes text through the tokenizer and back. What that alone changes is no correction."""
    parts = [unpad(ocr[start:end]) + " " for start, end in tokens]
    if Levenshtein.normalized_distance("".join(parts), answer + " ") > ASTRAY:
        return {}
    entries: Entries = {}
    pieces, first = distribute(parts, answer + " "), 0
    for last, piece in enumerate(pieces):
        if piece.endswith(" ") or last == len(pieces) - 1:  # else this token has joined the next
            read, meant = ("".join(side[first : last + 1]).split() for side in (parts, pieces))
            if meant != read and meant != respell(" ".join(read)).split():
                entries[tokens[first][0], last - first + 1] = {" ".join(meant): 1.0}
            first = last + 1
    return entries

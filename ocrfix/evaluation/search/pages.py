"""An aligned corpus as pages of words, each with the gold word that it stands for."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from ocrfix.evaluation.errors.pieces import Piece
from ocrfix.search.terms import Word, words_in
from ocrfix.text.alignment import spans_in_gold

PAGE_TOKENS = 300  # ICDAR files mark no pages, so a long one is cut into pages of about so many
TermPair = tuple[str, str | None]  # a term as read, and as printed if it was a word at all


@dataclass(frozen=True)
class StudyPage:
    ocr: list[TermPair]
    corrected: list[TermPair]

    @classmethod
    def of(cls, pieces: list[Piece]) -> "StudyPage":
        """A gold word that the OCR lost altogether is not asked for, in either text."""
        gold = "".join(piece.gold for piece in pieces)
        read = pair_words("".join(piece.ocr for piece in pieces), gold, list(words_in(gold)))
        findable = [word for _, word in read if word]
        corrected = pair_words("".join(piece.corrected for piece in pieces), gold, findable)
        ocr_terms, corrected_terms = (
            [(term, w and w.term) for term, w in pairs] for pairs in (read, corrected)
        )
        return cls(ocr_terms, corrected_terms)


def cut_pages(pieces: list[Piece]) -> Iterator[list[Piece]]:
    usable = [piece for piece in pieces if piece.is_usable]
    count = max(1, round(len(usable) / PAGE_TOKENS))
    bounds = [len(usable) * number // count for number in range(count + 1)]
    return (usable[start:end] for start, end in pairwise(bounds) if end > start)


def pair_words(text: str, gold: str, gold_words: list[Word]) -> list[tuple[str, Word | None]]:
    """Each word of the text with a gold word, one to one, the largest overlaps first."""
    owners = {at: word for word in gold_words for at in range(word.start, word.end)}
    spans, words = list(spans_in_gold(text, gold)), list(words_in(text))
    overlaps = Counter(
        (word, owners[start])
        for word in words
        for start, end in spans[word.start : word.end]
        if end > start and start in owners
    )
    partners: dict[Word, Word] = {}
    taken = set()
    for (word, true), _ in overlaps.most_common():
        if word not in partners and true not in taken:
            partners[word] = true
            taken.add(true)
    return [(word.term, partners.get(word)) for word in words]

"""Aligned text as a learning problem: an edit per OCR character, where the gold can be trusted."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
import regex
from numpy.typing import NDArray

from ocrfix.corpus.pages import AlignedPage
from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.text.alignment import NO_GOLD, UNALIGNED, code_points, differing_pieces, unpad, unrelated
from ocrfix.text.conventions import VISIBLE_HYPHENS, without_conventions
from ocrfix.text.edits import KEEP, Edits, apply_edits, find_edits
from ocrfix.text.engine import EngineOutput
from ocrfix.text.flow import Flow
from ocrfix.text.spelling import Spelling
from ocrfix.text.tokens import WORD, word_key

MAX_PIECE_CHANGE = 20  # characters; more than that between two shared spaces is a slipped alignment
# Transcribers' marks rather than text: private-use glyphs, line-end hyphens, lines joined without a space.
_TRANSCRIPTION = regex.compile(rf"[\ue000-\uf8ff]|\w[{VISIBLE_HYPHENS}] $|⸗|\p{{Ll}}[,.;:!?][^\W\d_]")
_PLAIN_WORD = regex.compile(r"(?<= )\p{Ll}{3,}(?=[,.;:]? )")


@dataclass
class Example:
    text: str
    edits: Edits
    known: NDArray[np.bool_]  # False where there is no usable gold
    as_transcribed: bool  # the gold as transcribed, or brought to the OCR's own conventions
    # Where the gold has parted from the OCR. No edit is learned there, but the competition counts errors.
    adrift: NDArray[np.bool_]
    line_ends: NDArray[np.bool_] | None = None
    engine: EngineOutput | None = None
    has_slips: bool = False  # whether its gold leaves some plain errors in
    vocabulary: Counter[str] = field(default_factory=Counter)  # of the whole OCR document
    own_words: Counter[str] = field(default_factory=Counter)  # what its gold gave the lexicon

    def gold(self, start: int, end: int) -> str:
        edits = {at - start: self.edits[at] for at in range(start, end) if at in self.edits}
        return apply_edits(self.text[start:end], edits)

    def wrong_tokens(self) -> NDArray[np.bool_]:
        """Per character, whether its token or a space beside that changes: the competition's errors."""
        is_space = code_points(self.text) == ord(" ")
        token = np.cumsum(is_space)  # a space counts with the token after it
        changed = np.fromiter(self.edits, dtype=np.intp, count=len(self.edits))
        wrong = np.zeros(len(self.text) + 1, dtype=bool)
        wrong[token[changed]] = True
        wrong[token[changed[is_space[changed]]] - 1] = True
        wrong[token[self.adrift & ~is_space]] = True
        return wrong.take(token)


def label(
    document: IcdarDocument, is_word: Callable[[str], bool], spelling: Spelling, *, as_transcribed: bool
) -> Example:
    source, aligned_ocr = unpad(document.aligned_ocr), document.aligned_ocr.replace("\n", " ")
    ocr = unpad(aligned_ocr)
    edits: Edits = {}
    known, adrift = np.ones(len(ocr), dtype=bool), np.zeros(len(ocr), dtype=bool)
    slipped = unrelated(aligned_ocr, document.aligned_gold)
    for offset, top, bottom in differing_pieces(aligned_ocr, document.aligned_gold) if ocr else ():
        read, meant = unpad(top), unpad(bottom)
        usable = not (NO_GOLD in bottom or UNALIGNED.search(top) or UNALIGNED.search(bottom))
        usable = usable and not slipped[offset + len(read) // 2]
        if usable and not as_transcribed:
            usable = not _gold_is_suspect(read, meant, is_word)
            meant = spelling.keep_old(read, without_conventions(read, meant))
        changes = find_edits(read, meant) if usable else {}
        if usable and sum(len(edit) or 1 for edit in changes.values()) <= MAX_PIECE_CHANGE:
            edits.update({offset + at: edit for at, edit in changes.items()})
        else:
            known[offset : offset + len(read)] = False
            adrift[offset : offset + len(read)] = as_transcribed and NO_GOLD not in bottom

    flow = Flow(source, is_word, layout="\n" in source)
    shown_edits: Edits = {}
    for at, position in zip(edits, np.searchsorted(flow.starts, list(edits)).tolist(), strict=True):
        if position < len(flow.text) and flow.starts[position] == at:
            if not flow.fixed[position] or (flow.line_ends[position] and " " not in edits[at]):
                shown_edits[position] = edits[at]
        elif edits[at].strip(KEEP + VISIBLE_HYPHENS + " "):  # the hidden hyphen was really a letter
            known[max(at - 1, 0) : at + 2] = False
    example = Example(
        flow.text, shown_edits, known[flow.starts], as_transcribed, adrift[flow.starts], flow.line_ends
    )
    if isinstance(document, AlignedPage) and document.engine:
        example.engine = document.engine.at(flow.starts)
    return example


def distrust_non_words(example: Example, is_word: Callable[[str], bool]) -> None:
    """Transcribers overlook errors. A plain non-word that the gold leaves in would teach timidity."""
    for match in _PLAIN_WORD.finditer(example.text):
        if not is_word(word_key(match[0])) and example.edits.keys().isdisjoint(range(*match.span())):
            example.known[match.start() : match.end()] = False


def _gold_is_suspect(read: str, meant: str, is_word: Callable[[str], bool]) -> bool:
    """Gold has errors too. Where it turns known words into unknown ones, it teaches harm."""

    def all_words(text: str) -> bool:
        return all(is_word(word_key(word)) for word in WORD.findall(text))

    if _TRANSCRIPTION.search(meant) and not _TRANSCRIPTION.search(read):
        return True
    return not all_words(meant) and all_words(read)

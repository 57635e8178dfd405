"""Words divided at a line's end, whose hyphen was misread or whose line break was lost."""

from collections.abc import Iterator

import numpy as np
import regex

from ocrfix.correction.dehyphenation import CONJUNCTIONS
from ocrfix.correction.judges.patterns.mend import Mend
from ocrfix.model.language_model import LanguageModel
from ocrfix.model.lexicon import Lexicon
from ocrfix.text.conventions import VISIBLE_HYPHENS
from ocrfix.text.flow import Flow
from ocrfix.text.tokens import word_key

_LEFT = r"(?<![\p{L}\p{M}\p{N}'’])(\p{L}{2,30})"
_MANGLED = regex.compile(
    rf"\n(?<={_LEFT}([^\p{{L}}\p{{M}}\p{{N}}\r\n]{{0,5}}[^\w\s]|[^\w\r\n]{{0,3}}_)([ \t]*\r?\n))"
    r"[ \t]*(\p{Ll}{2,30})(?![\p{L}\p{M}\p{N}])"
)
_IN_LINE = regex.compile(rf"[{VISIBLE_HYPHENS}](?<={_LEFT}.) (?=(\p{{Ll}}{{2,30}}))")
_MAY_BE_PRINTED = regex.compile(r""" ?(?:[-–—]+|[.,;:!?]?["”’')\]]?)""")
# How much commoner than its rarer half the word must be: after plain junk, and after what may be right.
AFTER_JUNK, AFTER_MARK = 0.1, 1.0
CONFIDENCE = 0.95


def mangled_divisions(flow: Flow, lexicon: Lexicon) -> Iterator[tuple[Mend, str]]:
    """As in `tele -`, `neigh.-` and `car- |`. Each comes with its source as it is to be."""
    count = lexicon.counts.get
    for match in _MANGLED.finditer(flow.source):
        left, junk, _, right = match.groups()
        hyphen = next((mark for mark in junk if mark in VISIBLE_HYPHENS), None)
        if junk == hyphen or (len(junk) == 1 and junk not in "–—"):  # a lone mark is the reranker's affair
            continue
        whole, least = (
            count(word_key(left + right), 0),
            min(count(word_key(half), 0) for half in (left, right)),
        )
        if whole > max(1, least * (AFTER_MARK if _MAY_BE_PRINTED.fullmatch(junk) else AFTER_JUNK)):
            start, end = np.searchsorted(flow.starts, (match.start(1), match.end())).tolist()
            if flow.source_span(start, end) == (match.start(1), match.end()):
                laid_out = left + (hyphen or flow.hyphen) + flow.source[match.end(2) : match.end()]
                yield Mend(start, end, left + right, CONFIDENCE), laid_out


def stray_hyphens(flow: Flow, lexicon: Lexicon, language: LanguageModel) -> Iterator[int]:
    """As in `sail- ors`, within a line. The flow hides them: each offset is of the letter before."""
    halves = [
        match
        for match in _IN_LINE.finditer(flow.source)
        if lexicon.is_word(word_key(match[1] + match[2]))
        and (match[2] not in CONJUNCTIONS or not lexicon.is_word(word_key(match[1])))
    ]
    if halves:
        places = [((), [match[1] + match[2], f"{match[1]}-{match[2]}"], ()) for match in halves]
        whole, compound = language.score(*language.encode(places))[:, 0].reshape(-1, 2).T
        hyphens = np.array([match.start() for match in halves])[whole > compound]
        yield from (np.searchsorted(flow.starts, hyphens) - 1).tolist()

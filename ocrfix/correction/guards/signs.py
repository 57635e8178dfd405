"""Signs that carry meaning without being words. A sign left alone costs less than a sign lost."""

from collections.abc import Callable, Collection, Iterator, Sequence

import regex

from ocrfix.text.conventions import VISIBLE_HYPHENS
from ocrfix.text.tokens import word_key

Stretch = tuple[int, int]
BRACKETS = {")": "(", "]": "[", "}": "{"}
PAIRED = '()[]{}"“”„«»'
FURTHEST_PARTNER = 2_000  # characters
_BRACKET = regex.compile(r"[()\[\]{}]")
_PARAGRAPH = regex.compile(r"(?:[^\n]++|\n(?![ \t\r]*\n))+")
_QUOTED = regex.compile(
    r"""(?<!\w)(?:(«)[^«»]{1,2000}(»)|(»)(?=\w)[^«»]{1,2000}(«)|(‹)[^‹›]{1,600}(›)"""
    r"""|(['‘‚`])(?=\S)(?:[^'‘’]|(?<=\w)['’](?=\w)){1,600}(?<=\S)(['’‘]))(?!\w)"""
)
_SIGN_TOKEN = regex.compile(r"(?<!\S)[^\s\p{L}\p{N}]+(?!\S)")
_SPECK = regex.compile(r"(?<=\p{L}\S? )[.,'‘’`](?= \S?\p{L})")
_LIKE_I = regex.compile(r"(?<!\|[^\n]{0,40})[|\[{](?= \p{Ll}{2})(?![^\n]{0,40}\|)")
_ALWAYS = [  # apart, as a pattern that begins with a sign is far quicker to search for
    regex.compile(pattern, regex.MULTILINE)
    for pattern in (
        r"[—–](?!(?<=\p{L}.)-?[ \t\r]*\n\p{Ll})",  # at the end of a line, it may be a misread hyphen
        r"-{2,}|[_.*=~#…]{3,}|…|__",
        r"[\"“”„](?:(?<!\w.)|(?!\w))",
        r"[*†‡](?<=\p{L}[.,;:!?][\"”’]?.)(?![^ \t\r\n]|[ \t\r]*\n\p{Ll})",  # a footnote's mark
        r"\.(?<!\S.)(?=[a-z]{2})",  # as in .so or .profile
        r"[.!?:](?=[^\s\w]{0,40}+[ \t\r]*+(?:\n[ \t\r]*\n|\s*\Z))",  # a paragraph's last mark
        r"(?=[IVXLC])(?<!\w)(?=[IVXLC]*[VX])(?=\w\w)(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})(?!\w)",
        r"^[ \t]*(?:(?:[•·▪◦‣■□►*+>#§-]+|\(?(?:\p{L}|[ivx]{1,4})[.)]|o)(?=[ \t])|[•▪◦‣]"  # bullets
        r"|(?:\S|[ivxlc]+|[IVXLC]+)[ \t\r]*$)",  # a line of its own
    )
]
_ASKS = regex.compile(r"(?<![\p{L}\p{M}])([\p{L}\p{M}]++)([?!%†‡]+|\*(?![ \t\r]*\n\p{Ll}))(?!\w)")
_TABLE_ROW = regex.compile(r"^[^\n|]{0,120}+(?:\|[^\n|]{0,120}+){2,}$", regex.MULTILINE)
_INTERRUPTED = regex.compile(
    rf"(?<!\p{{L}})(\p{{L}}++)[{VISIBLE_HYPHENS}][ \t\r]*+[\n\f]\s*+"
    r"((?:(?:[^\p{Ll}\s][^\n\f]{0,70}|[ivxlc]+ *\r?)[\n\f]\s*+){1,3}?)(\p{Ll}+)"
)
_EDGE_QUOTE = regex.compile(r"(?<!\w)['‘’]|['‘’](?!\w)")
_SMALL_WORD = regex.compile(r"\p{Ll}{3}")


def sign_stretches(text: str, share: Callable[[str], float]) -> Iterator[Stretch]:
    """`share` tells what part of the language's words a word makes up."""
    yield from ((at, at + 1) for at in _partners(text))
    yield from (match.span() for pattern in _ALWAYS for match in pattern.finditer(text))
    for match in _SIGN_TOKEN.finditer(text):
        start, end = match.span()
        if end - start > 1 or not (_SPECK.match(text, start) or _LIKE_I.match(text, start)):
            yield max(0, start - 1), end + 1  # with the spaces that set it apart
    for match in _ASKS.finditer(text):
        word = word_key(match[1])  # unless the mark is a misread letter, as in wil!
        if share(word) * 20 >= max(share(word + letter) for letter in "lst"):
            yield match.span(2)
    for row in _TABLE_ROW.finditer(text) if "|" in text else ():
        yield from ((at, at + 1) for at in range(*row.span()) if text[at] == "|")
    for match in _INTERRUPTED.finditer(text):  # a page number or a running head between a word's halves
        if share(word_key(match[1] + match[3])) or not _SMALL_WORD.search(match[2]):
            yield match.span()


def _partners(text: str) -> Iterator[int]:
    """The brackets and quotation marks that have a partner."""
    waiting: dict[str, list[int]] = {opener: [] for opener in BRACKETS.values()}
    for match in _BRACKET.finditer(text):
        if match[0] in waiting:
            waiting[match[0]].append(match.start())
        elif (opened := waiting[BRACKETS[match[0]]]) and match.start() - opened[-1] < FURTHEST_PARTNER:
            yield from (opened.pop(), match.start())
    for match in _QUOTED.finditer(text):
        yield from (match.start(), match.end() - 1)
    for paragraph in _PARAGRAPH.finditer(text) if '"' in text else ():
        if len(paragraph[0]) < FURTHEST_PARTNER and paragraph[0].count('"') % 2 == 0:
            yield from (paragraph.start() + mark.start() for mark in regex.finditer('"', paragraph[0]))


def keeps_signs(ocr: str, pieces: Sequence[str], line_ends: Collection[int]) -> bool:
    """`pieces` has what each character becomes, and `line_ends` are those that the reading closes up."""
    reading = "".join(pieces)

    def gained(mark: str) -> int:
        return reading.count(mark) - ocr.count(mark)

    return not (
        (ocr == "|" and reading != "I")
        or (reading[:-1] == ocr and reading[-1] in ".,;:")  # no language model knows that a mark was there
        or gained(",.") > 0  # no comma is lost before a full stop
        or (gained("—") + gained("–") < 0 and not line_ends)
        or (gained("-") > 0 and gained(" ") < 0)  # two words do not become a compound
        or (gained("-") < 0 and gained(" ") > 0)  # nor the other way round
        or any(gained(mark) > 0 for mark in reading if mark in PAIRED)  # it would upset the balance
        or len(_EDGE_QUOTE.findall(reading)) > len(_EDGE_QUOTE.findall(ocr))
    )

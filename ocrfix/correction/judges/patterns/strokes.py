"""Strokes and rings, which may be letters, digits or signs: I, and the figures of dates and sums."""

from collections.abc import Iterator

import regex

from ocrfix.correction.judges.patterns.mend import Mend, place_of
from ocrfix.model.language_model import LanguageModel
from ocrfix.model.lexicon import Lexicon
from ocrfix.text.tokens import word_key

_BAR = regex.compile(r"""\|(?<![^ "“‘(]\|)(?=['’]\p{Ll}{1,2}\b| \p{Ll}{2}[^ |]*+(?! \|))""")
_L_FOR_I = regex.compile(
    r"l(?<=^l|\p{L}{3}[.!?] l)[mnst]\p{Ll}*\b|l(?<=\b\p{Lu}\p{L}+ l)[mnst]\p{Ll}{3,}\b(?= \p{Lu})"
)
SPECK = 4.0  # nats; a bar between two words of a line is seldom a mere speck
_MONTH = (
    r"(?i:jan|feb|f[ée]v|mar(?:ch|s)?\b|a[pv]r|ma[yi]\b|ju[nl]|jui[nl]|aug|ao[uû]t|sept|oct|nov|d[ée]c"
    r"|inst\b|ult\b)"
)
_DIGITS = str.maketrans("lIi!oOzZS", "111100228")  # in the ICDAR training sets, S is 8 more often than 5
_ENDINGS = {"th": "th|tli|tb|lh|t[il]i", "st": "st|sl", "nd": "nd|ud", "rd": "rd", "er": "er|cr"}
_ORDINAL = regex.compile(rf"(?<![\w!'’-])([\dlIi!oOzZS]{{1,2}})({'|'.join(_ENDINGS.values())})(?![\w'’-])")
_MONTH_AFTER = regex.compile(rf"\.? (?:(?:day )?of (?=\p{{Lu}}))?{_MONTH}")
_MONTH_BEFORE = regex.compile(rf"\b(?=\p{{Lu}}){_MONTH}\p{{Ll}}{{0,6}}\.? \Z")
_YEAR = regex.compile(r"(?<![\w!./-])[1lIi][6-9][\dlIioOS][\dIioO](?![\w/]|[.,-]\w)")
_SHILLINGS_AND_PENCE = regex.compile(r"(?<![\w'’])([\dlIiS][\dlIioOS]?)s[.,]? ?([\dlIioOS]{1,2})d\b")
PLAIN, BY_SHAPE, AMBIGUOUS = 0.95, 0.85, 0.6  # confidences


def bars_for_i(text: str, language: LanguageModel) -> Iterator[Mend]:
    """Where the next word is likelier after I than anywhere, and the sentence reads better with it."""
    for bar in _BAR.finditer(text) if "|" in text else ():
        before, readings, after = place_of(text, *bar.span(), ("I", ""))
        places = [(before, readings, after), ((), readings, after[:1])]
        with_i, without, after_i, anywhere = language.score(*language.encode(places))
        lead = with_i.sum() - without.sum() + SPECK
        if text[bar.end()] == " ":
            lead = min(lead, 2 * (after_i[1] - anywhere[1]))
        if lead > 0:
            yield Mend(*bar.span(), "I", min(PLAIN, float(lead + 1) / float(lead + 2)))


def capital_is(text: str, lexicon: Lexicon) -> Iterator[Mend]:
    """As in lnvoice. Where a capital is likely, l was I, which it looks more like than i."""
    for word in _L_FOR_I.finditer(text):
        if lexicon.counts.get("i" + word[0][1:], 0) > 100 * (lexicon.counts.get(word[0], 0) + 1):
            yield Mend(word.start(), word.start() + 1, "I", PLAIN)


def dates(text: str, lexicon: Lexicon) -> Iterator[Mend]:
    """Ordinals as in i4tli, and years as in 18S9. No digit changes."""
    for ordinal in _ORDINAL.finditer(text):
        (start, end), number = ordinal.span(), ordinal[1].translate(_DIGITS)
        ending = next(ending for ending, forms in _ENDINGS.items() if regex.fullmatch(forms, ordinal[2]))
        if number + ending == ordinal[0] or ending not in _endings_of(number):
            continue
        is_date = _MONTH_AFTER.match(text, end) or _MONTH_BEFORE.search(text[max(0, start - 12) : start])
        if is_date and int(number) <= 31 and ordinal[0] != "Ier":  # Napoléon Ier
            yield Mend(start, end, number + ending, PLAIN)
        elif any(map(str.isdigit, ordinal[1])) and not lexicon.is_word(
            word_key(ordinal[0].replace("1", "l"))
        ):
            yield Mend(start, end, number + ending, BY_SHAPE)
    for year in _YEAR.finditer(text):
        if not year[0].isdigit() and sum(map(str.isdigit, year[0])) > 1:
            yield Mend(*year.span(), year[0].translate(_DIGITS), AMBIGUOUS if "S" in year[0] else BY_SHAPE)


def sums(text: str) -> Iterator[Mend]:
    """Shillings and pence, as in 3s. Od. and Is. 6d. The right one of the two shows what the other is."""
    for money in _SHILLINGS_AND_PENCE.finditer(text):
        for part in (1, 2) if money[1].isdigit() or money[2].isdigit() else ():
            if (
                not money[part].isdigit()
                and int(number := money[part].translate(_DIGITS)) < (100, 12)[part - 1]
            ):
                yield Mend(*money.span(part), number, AMBIGUOUS if "S" in money[part] else PLAIN)


def _endings_of(number: str) -> tuple[str, ...]:
    if not number.isascii() or number[0] == "0":
        return ()
    if number in ("11", "12", "13") or number[-1] not in "123":
        return ("th",)
    return ("st", "er") if number == "1" else ({"1": "st", "2": "nd", "3": "rd"}[number[-1]],)

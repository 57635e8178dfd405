"""No language model knows which number was printed, so a number keeps all that it has."""

from collections.abc import Callable, Container, Iterator, Sequence

import regex

from ocrfix.text.tokens import word_key, word_keys

_UNITS = (
    "st|nd|rd|th|d|s|l|er|re|e|me|ème|es|te[nrsm]?|to|vo|mo|bis|am|pm|h|min|sec|ms|[kcmdµn]?[gml]|t|ha|in|ft|yds?|"
    "mi|lbs?|oz|cwt|qrs?|[kMGT]i?[Bb]|[kMG]?(?:Hz|W|Wh|V)|mAh?|px|pt|dpi|x|k|p|c|fr|frs|Fr|Mk|Pf|kr|fl|Thlr|"
    "гг?|[кмс]?м|[км]г|л|т|ч|лв|ст|руб|коп|[врмт][аио]|й|го"
)
_HAS_NUMERAL = regex.compile(r"\p{N}")
_NUMERAL_TOKEN = regex.compile(r"(?<!\S)[^\s\p{N}]*+\p{N}\S*")
_RUN = regex.compile(r"[\p{L}\p{M}\p{N}]+")
_NUMBER = regex.compile(rf"\p{{N}}+(?:{_UNITS})?")
_WHOLE_NUMBER = regex.compile(r"(?>\P{L}*\d)(?:st|nd|rd|th|er)?\P{L}*")
_UNIT_AFTER = regex.compile(rf"[^\S\n]+(?:{_UNITS})\b(?<!\b(?:in|to|es|re|er|me|te.?|e|am))\.?")
_NUMBER_NEAR = regex.compile(r"(?<![\p{L}\p{N}])(?!1\s?\Z|1\s\p{L})\p{N}+(?!\p{L}{3})")
_GROUPED_CODE = regex.compile(r"\b[A-Z]{2}\d\w(?: [A-Z\d]{4}\b){2,}")  # such as an IBAN
# As in a table of characters: 199 C7 Ç, and 203 CB Ë.
_SHORT_CODES = regex.compile(r"\d(?<=(?<!\S)\p{Lu}?\d{1,4})(?: {2,}(?:\p{Lu}{2}|\p{L})(?!\S))+")
_COUNTS = regex.compile(
    r"(?:\b(?:[Oo]nly|[Jj]ust|[Ll]east|[Tt]han|[Aa]bout|of)|[\p{Ll},] \p{Lu}\p{Ll}+)\s+\Z"
)
_ONE_FOR_I = regex.compile(
    r"1(?<![^\s\"“‘'(—]1)\s+(?:am|have|shall|should|do|don.t|can|cannot|could|think|thought|know|knew|believe|"
    r"hope|beg|wish|say|said|see|saw|feel|felt|find|found|suppose|mean|must|never|told|asked|heard|went)\b"
)
_SENTENCE_END = regex.compile(r"(?<=\p{L}{3})[.!?;]\s")
_DIGIT_FOR = dict.fromkeys("lIi|!", "1") | dict.fromkeys("OoQ", "0") | {"S": "8", "B": "8", "Z": "2"}
_DIGIT_FOR |= {"О": "0", "о": "0", "І": "1", "З": "3"}  # Cyrillic
_LIKE_A_WORD = ("1", "11", "0")  # I, Il and O
_LIKE_A_UNIT = ("1s", "1t")  # is and it
_LETTERS_FOR = {  # Latin, then Cyrillic
    "0": "oòóôöceо",
    "1": "ilîïíjtłі",
    "2": "z",
    "3": "syзэ",
    "4": "aàчѣ",
    "5": "s",
    "6": "béèeoôóбѣ",
    "8": "saвз",
    "9": "gs",
}
NEAR = 45  # characters


def number_stretches(text: str) -> Iterator[tuple[int, int]]:
    """The numbers with their signs, separators and units; but not digits that may be misread letters."""
    yield from (code.span() for codes in (_GROUPED_CODE, _SHORT_CODES) for code in codes.finditer(text))
    speaks_of_self = bool(_ONE_FOR_I.search(text))
    for token in _NUMERAL_TOKEN.finditer(text):
        start, end = token.span()
        runs = list(_RUN.finditer(text, start, end))
        numbers = [at for at, run in enumerate(runs) if _NUMBER.fullmatch(run[0])]
        if len(numbers) == 1 and _may_be_a_word(text, runs[numbers[0]], speaks_of_self):
            continue
        for at in numbers:
            before = runs[at - 1].end() if at else start
            after = runs[at + 1].start() if at + 1 < len(runs) else end
            unit = _UNIT_AFTER.match(text, end) if after == end else None
            # One character past the token, so that no space beside a number is lost.
            yield max(0, before - (before == start)), unit.end() if unit else after + (after == end)


def _may_be_a_word(text: str, number: "regex.Match[str]", speaks_of_self: bool) -> bool:
    """A text `speaks_of_self` if some 1 in it is plainly I. Only then may the others be."""
    start, end = number.span()
    before, after = text[max(0, start - NEAR) : start], text[end : end + NEAR]
    if regex.match(r"[\^}'’]\p{L}|\^", after) or regex.search(r"\p{L}['’]$", before):  # 3^ear, 1'homme, l'6
        return len(number[0]) == 1
    if number[0] not in (*_LIKE_A_WORD, *_LIKE_A_UNIT) or not regex.match(r"\s+\p{Ll}", after):
        return False
    if number[0] == "1" and (not speaks_of_self or _COUNTS.search(before)):
        return False
    if regex.search(r"""[^\s"“‘'(—]\Z|\b(?:No|no|Nr|p|[Ff]ig|page|[§#])\.?\s+$""", before):
        return False
    sentence = _SENTENCE_END.split(before)[-1] + " " + _SENTENCE_END.split(after)[0]
    return not _NUMBER_NEAR.search(sentence)


def keeps_digits(ocr: str, pieces: Sequence[str]) -> bool:
    """Whether no digit becomes another. This much holds whoever vouches for the reading."""
    return not any(
        character.isnumeric() and character not in piece and _HAS_NUMERAL.search(piece)
        for character, piece in zip(ocr, pieces, strict=True)
    )


def keeps_numbers(
    ocr: str, pieces: Sequence[str], count: Callable[[str], int], taught: Container[str]
) -> bool:
    """`pieces` has what each character of `ocr` becomes, and `count` tells how common a word is.

    `taught` are the digits that the user's own pages show the engine to write for letters or signs.
    """
    reading = "".join(pieces)
    if not _HAS_NUMERAL.search(ocr + reading):
        return True
    if _completes_number(ocr, reading):
        return True
    for character, piece in zip(ocr, pieces, strict=True):
        if piece != character and _HAS_NUMERAL.search(piece):
            return False
    for run in _RUN.finditer(ocr):
        now = pieces[run.start() : run.end()]
        is_changed = _HAS_NUMERAL.search(run[0]) and "".join(now) != run[0]
        if is_changed and not (
            (_is_taught(run[0], now, taught) or _becomes_word(run[0], now, count))
            and min(map(count, word_keys(reading)), default=0) > 1
        ):
            return False
    return True


def _completes_number(ocr: str, reading: str) -> bool:
    """As in l851, £lO and Ist. A capital at either end may belong to a code, such as B12 or 220S."""
    if len(ocr) != len(reading) or not _WHOLE_NUMBER.fullmatch(reading):
        return False
    changed = [at for at in range(len(ocr)) if ocr[at] != reading[at]]
    if not all(_DIGIT_FOR.get(ocr[at]) == reading[at] for at in changed):
        return False
    if ocr[0] in "£$€" or regex.match(r"[Il](?:st|er|\dth)\b", ocr):
        return all(ocr[at] in "lIOo" and ocr[at:].strip(".,") != "l" for at in changed)
    digits = sum(map(str.isdigit, ocr))

    def is_plain(at: int) -> bool:
        after_digit = ocr[at - 1 : at].isdigit()
        inside = after_digit and ocr[at + 1 : at + 2].isdigit() and len(changed) == 1
        return inside or (ocr[at] == "l" and not after_digit) or (ocr[at] in "IOoІО" and digits > 2)

    return all(map(is_plain, changed)) and digits >= max(2, len(changed))


def _is_taught(run: str, pieces: Sequence[str], taught: Container[str]) -> bool:
    """As in the3 for they, or know2 for know? A capital may begin a code, such as B12."""
    letters, word = _HAS_NUMERAL.sub("", run), "".join(pieces)
    is_misread = all(digit in taught for digit in _HAS_NUMERAL.findall(run))
    return is_misread and any(map(str.islower, letters)) and not _HAS_NUMERAL.search(word)


def _becomes_word(run: str, pieces: Sequence[str], count: Callable[[str], int]) -> bool:
    """As in 9treet and t0; unlike 3MOIS, A1 or mp3, which mean something as they stand."""
    word, letters = "".join(pieces), _HAS_NUMERAL.sub("", run)
    if _HAS_NUMERAL.search(word) or not word:
        return False
    if len(word) <= len(letters) and any(
        run[at].isnumeric() and not pieces[at] for at in (0, -1)
    ):  # dropped, not reread
        return False
    if len(letters) > 2:
        alone = count(word_key(letters)) if letters in run else 0
        stands_apart = alone * 20 > count(word_key(word)) or (alone and letters.isupper())
        kept = sum(piece == character for character, piece in zip(run, pieces, strict=True))
        return not stands_apart and 2 * kept >= len(run)
    if run == "1":
        return word == "I"
    if letters.isupper() and not word[1:].islower():
        return False
    return all(
        word_key(piece) in tuple(_LETTERS_FOR.get(character, ""))
        if character.isnumeric()
        else piece == character
        for character, piece in zip(run, pieces, strict=True)
    )

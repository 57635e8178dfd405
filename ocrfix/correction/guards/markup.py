"""Addresses, names from computing, and markup: strings that are not words and mean nothing once changed."""

import re
from collections.abc import Callable, Iterator

import regex

from ocrfix.text.tokens import word_key

Stretch = tuple[int, int]
_DOMAINS = "com|org|net|edu|gov|int|info|biz|io|dev|app|eu|uk|fr|de|ch|nl|es|pl|pt|ca|au|nz|ru"
_SUFFIXES = (
    "txt|md|rst|tex|bib|pdf|docx?|odt|rtf|xlsx?|ods|pptx?|csv|tsv|jsonl?|xml|xsd|ya?ml|toml|ini|cfg|conf|log|"
    "html?|css|js|ts|php|py|rb|sh|bat|cpp|hpp|java|rs|sql|db|png|jpe?g|jp2|gif|svg|tiff?|bmp|mp[34]|wav|avi|"
    "zip|tar|gz|xz|bz2|tgz|iso|deb|rpm|exe|dll|bin|dat|tmp|bak|epub|lock|service"
)
_LATEX_COMMANDS = (
    "item|par|noindent|newline|newpage|maketitle|tableofcontents|centering|hline|[lc]?dots|LaTeX|TeX|q?quad|"
    "alpha|beta|gamma|delta|lambda|sigma|omega|times|cdot|sum|frac|left|right|small|large|bf|em|today"
)
_OPEN = r"""(?<![^\s(\[<"'`‘“«„*=:])"""  # nothing but an opening mark comes before
_WRAP = r"[ ]*\r?\n[ \t]*+"
_BREAK = rf"(?:{_WRAP})?"
# An address that reaches the end of its line may go on in the next, and fill whole lines.
_REST = rf"[^\s<>]*+(?:(?<![,;)]){_WRAP}(?:(?=\S*[/=_?#%])[^\s<>]++{_WRAP})*[^\s<>]+)?"
_NAME = r"[\w.-]{2,}"
_ATTRIBUTE = r"""\s+[\w:-]+=(?:"[^"<]*"|'[^'<]*'|[\w.%#-]+)"""
_LABELLING = r"[a-z]*ref|cite[a-z]*|label|begin|end|usepackage|documentclass|input|include\w*|url"
# Each kind has a cheap test of whether the text can hold it at all, and its patterns.
_KINDS = {
    # addresses
    r":\s*/|mailto:|urn:|doi:|www\.": [
        rf"\b(?:[a-z][a-z+]{{1,9}}:{_BREAK}//|mailto:|urn:|doi:|www\.){_REST}"
    ],
    r"10\.\d{4}": [rf"\b10\.\d{{4,9}}/{_REST}"],
    "@": [
        rf"(?<![\w.+-])(?:[\w.+-]+[.-]{_WRAP})?[\w.+-]++{_BREAK}@{_BREAK}[\w-]+(?:{_BREAK}[.-]{_BREAK}[\w-]+)+",
        rf"{_OPEN}@[A-Za-z]\w{{3,}}",
    ],
    rf"\.(?:{_DOMAINS})\b": [
        rf"(?<![\w.-])[\w-]{{2,}}+(?:\.[\w-]+)*?\.(?:{_DOMAINS})\b(?:/{_REST}|(?:\.\w+)*)"
    ],
    # files and folders
    rf"(?i)\.(?:{_SUFFIXES})\b": [
        rf"(?<![\w./*-])[\w./*-]*[\w*]\.(?:{_SUFFIXES}|{_SUFFIXES.upper()})(?![\w'’])"
    ],
    "/": [
        rf"{_OPEN}(?:(?:~|\.\.?)/|/{_NAME}/|{_NAME}/{_NAME}/)[\w.-]{_REST}",
        rf"{_OPEN}/(?:etc|usr|var|tmp|home|dev|opt|bin|proc|sys|srv|mnt|boot|root|lib)\b/?",
    ],
    r":\\|\\\\": [rf"{_OPEN}(?:[A-Z]:\\|\\\\\w+\\)(?:[\w ()]{{1,40}}\\)*{_REST}"],
    # identifiers
    r"[a-z]\.\w+[.(]": [r"(?<![\w.])[a-z_]{2,}+(?:(?:\.[A-Za-z_]\w+){2,}|\.[a-z_]\w+(?=\())"],
    r"\w\([a-z_)]": [r"(?<![\w.])[A-Za-z_][\w.]*+\((?:\)|[a-z_]\w*(?:, ?\w+)*\))"],
    r"__\w|\w::|\w=|(?<!\w)--\w": [
        rf"{_OPEN}(?:__\w+__|\w+(?:::\w+)+|--[a-z][\w-]+(?:=\S+)?|\w\w+=[\w\"'/]\S*)"
    ],
    r"[$%{#]": [rf"{_OPEN}(?:\$[A-Z_]{{3,}}|\$?\{{\{{? ?[\w.]+ ?\}}\}}?|%[sd]|#[A-Za-z]\w{{3,}})(?!\w)"],
    r"(?<!\S)-\w": [r"(?<![^\s\[(])-[A-Za-z]{1,2}(?![^\s,.\])])"],
    "iB": [r"\b[KMGTPEZY]iB\b"],
    r"[a-z]\(\d\)": [r"(?<![\w-])[a-z][\w-]++\(\d\)"],  # a manual page
    # tags and entities
    "<": [rf"</?[A-Za-z][\w:-]*+(?:{_ATTRIBUTE})*\s*/?>|<!--|<[!?]\w[^<>]*>"],
    "&|-->": [r"&(?:[A-Za-z]\w{1,8}|#\d+|#x[\dA-Fa-f]+);|-->"],
    # Markdown
    "```|~~~": [r"^[ \t]*(```|~~~)(?s:.*?)^[ \t]*\1"],
    "`": [r"(?<![\w`])(`+)(?=\S)(?:[^`\n]|\n(?!\s*\n)){1,200}(?<=\S)\1(?![\w`])"],
    r"\]": [
        r"\]\([^\s()]+(?: \"[^\"\n]*\")?\)|\]\[[\w -]*\]|!(?=\[[^\]\n]{0,400}+\]\()",
        r"\[\^\w+\]|\[[xX]\]|^\[[^\]\n]+\]: +\S+",
    ],
    # LaTeX
    r"\\": [
        rf"\\(?:{_LABELLING})\*?(?:\[[^\]\n]{{0,400}}+\])?\{{[^{{}}\n]*\}}(?:\{{[^{{}}\n]*\}})?",
        rf"\\(?:[A-Za-z]{{2,}}\*?(?=\[[^\]\n]{{0,400}}+\]|\{{[^{{}}]{{0,400}}[{{}}])"
        rf"|(?:{_LATEX_COMMANDS})\b|[%&_#$\\])",
        r"""(?:(?<!\w)\w*+)?\\["'`^~](?:\{\w\}|(?<=\w{2}..|\{..)[aeiouAEIOU])\}?\w*|~(?=\\)""",
        r"\\\(.{1,300}?\\\)|\\\[(?s:.{1,600}?)\\\]",
        r"\\begin\{(equation|align|verbatim|lstlisting|displaymath)(\*?)\}(?s:.*?)\\end\{\1\2\}",
    ],
    r"\$": [
        r"\$\$[^$]{1,600}\$\$",
        r"(?<![\w$])\$(?=\S)(?:[^$\s]{1,12}|[^$\n]{0,99}[\\^_=+<>{][^$\n]{0,99})(?<=\S)\$(?!\w)",
    ],
}
_PATTERNS = [(re.compile(hint), patterns) for hint, patterns in _KINDS.items()]
_EMPHASIS = regex.compile(
    r"(?<![\w*_~])(\*{1,3}|_{1,3}|~~)(?=[^\s*_~])(?:[^*_\n]|\n(?!\s*\n)){1,300}?(?<=\S)(\1)(?![\w*_~])"
)
_JOINED = regex.compile(r"(?<![\w/])\w+(?:[_/]\w+)+|\b[A-Z]?[a-z]++(?:[A-Z][a-z]+|[A-Z]{2,}\b)+")
_PART = regex.compile(r"\p{Lu}?\p{Ll}+|\p{Lu}+")
COMMONEST = 0.015  # of all words: the OCR runs these into the next word, and no identifier begins with one


def markup_stretches(text: str, share: Callable[[str], float]) -> Iterator[Stretch]:
    """`share` tells what part of the language's words a word makes up."""
    for hint, patterns in _PATTERNS:
        for pattern in patterns if hint.search(text) else ():
            yield from (match.span() for match in regex.finditer(pattern, text, regex.MULTILINE))
    for match in _EMPHASIS.finditer(text):
        yield from (match.span(1), match.span(2))
    yield from (match.span() for match in _JOINED.finditer(text) if _is_identifier(match[0], share))


def may_be_garbled(markup: str, share: Callable[[str], float]) -> bool:
    """As pHINESE, which has an identifier's capitals but not its words. A judge may vouch for it."""
    parts = _PART.findall(markup) if markup.isalpha() else []
    return any(len(part) > 3 and share(word_key(part)) < 1e-6 for part in parts)


def _is_identifier(name: str, share: Callable[[str], float]) -> bool:
    """Tell foo_bar, and/or and getValue from a speck or a stray capital in a word."""
    parts = _PART.findall(name)
    if not parts or (len(parts) < 2 and "_" not in name):
        return False
    if name.isupper():
        return min(map(len, parts)) > 1 or not share(word_key("".join(parts))) or len(name) == 3
    keys = [word_key(part) for part in parts]
    if len(keys) > 1 and share("".join(keys)) > min(map(share, keys)):
        return False
    are_words = all(len(key) > 1 and share(key) for key in keys)
    if "_" in name:
        return are_words or min(map(len, keys)) > 2 or name.count("_") > 1
    if "/" in name:
        return are_words or (len(name) < 6 and len(keys[0]) <= 2 and name[-1] in "hsl")
    if len(keys) > 2 or name[-2:].isupper():
        return all(len(key) > 2 or share(key) for key in keys) and max(map(len, keys)) > 3
    is_plain = all(share(key) > (1e-6 if len(key) > 2 else 1e-4) for key in keys)
    if len(keys[0]) == 1:
        return keys[0] in ("i", "e")
    return is_plain and len(keys[-1]) > 2 and share(keys[0]) < COMMONEST

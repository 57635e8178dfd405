"""The character match error rate (cMER), as the scorer of the HIPE-OCRepair 2026 competition has it."""

import re
from dataclasses import dataclass

from rapidfuzz.distance import Levenshtein

from ocrfix.evaluation.metrics.error_rates import EXACT_UP_TO
from ocrfix.text.books import matching_stretches

# Lower case, since that comes first. The last is the sign for a word that goes on in the next line.
_SPELLED_OUT = {
    "ß": "ss",
    "ꝛ": "r",
    "œ": "oe",
    "æ": "ae",
    "a\u0364": "ä",
    "o\u0364": "ö",
    "u\u0364": "ü",
    "¬\n": "",
}
_HISTORICAL = re.compile("|".join(_SPELLED_OUT))
_LETTERS_AND_DIGITS = re.compile(r"[^\W_]+")  # Python's own classes, in which a combining accent is no letter


@dataclass(frozen=True)
class Matches:
    """Those of several texts add up, which gives the competition's micro average."""

    edits: int = 0
    columns: int = 0  # of the alignment: hits and edits

    @property
    def cmer(self) -> float:
        return self.edits / max(self.columns, 1)

    def __add__(self, other: "Matches") -> "Matches":
        return Matches(self.edits + other.edits, self.columns + other.columns)


def _normalised(text: str) -> str:
    spelled = _HISTORICAL.sub(lambda match: _SPELLED_OUT[match[0]], text.lower().replace("\r\n", "\n"))
    return " ".join(_LETTERS_AND_DIGITS.findall(spelled))


def count_matches(text: str, truth: str) -> Matches:
    text, truth = _normalised(text), _normalised(truth)
    edits = insertions = 0
    for read, meant in matching_stretches(text, truth) if len(truth) > EXACT_UP_TO else [(text, truth)]:
        found = Levenshtein.editops(meant, read)
        edits, insertions = edits + len(found), insertions + sum(edit.tag == "insert" for edit in found)
    return Matches(edits, len(truth) + insertions)

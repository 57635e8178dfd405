"""Character and word error rates against a truth. A character is a grapheme cluster."""

import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import regex
from rapidfuzz.distance import Levenshtein

from ocrfix.errors import OcrfixError, check_type
from ocrfix.text.books import matching_stretches

EXACT_UP_TO = 200_000  # characters; longer texts are compared between the phrases that they share
_CLUSTER = regex.compile(r"\X")


@dataclass(frozen=True)
class ErrorRates:
    """The truth's length, and the edits that would turn a text into it. Those of several texts add up."""

    characters: int = 0
    words: int = 0
    character_errors: int = 0
    word_errors: int = 0

    @property
    def cer(self) -> float:
        return self.character_errors / max(self.characters, 1)

    @property
    def wer(self) -> float:
        return self.word_errors / max(self.words, 1)

    def __add__(self, other: "ErrorRates") -> "ErrorRates":
        return ErrorRates(**{name: n + getattr(other, name) for name, n in vars(self).items()})


def _tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).split())


def count_errors(text: str, truth: str) -> Counter[str]:
    """Any run of white space counts as one space."""
    text, truth = _tidy(text), _tidy(truth)
    counts = Counter(characters=len(_CLUSTER.findall(truth)), words=len(truth.split()))
    for read, meant in matching_stretches(text, truth) if len(truth) > EXACT_UP_TO else [(text, truth)]:
        if read != meant:
            for name, split in (("character_errors", _CLUSTER.findall), ("word_errors", str.split)):
                counts[name] += Levenshtein.distance(split(read), split(meant), score_hint=len(meant) // 50)
    return counts


def score(truth: str | Iterable[str], text: str | Iterable[str]) -> ErrorRates:
    """The error rates of a text against its truth, or of several texts against as many truths."""
    truths, texts = _texts("truth", truth), _texts("text", text)
    if len(truths) != len(texts):
        raise OcrfixError(f"there are {len(truths)} truths for {len(texts)} texts")
    rates = sum((ErrorRates(**count_errors(*pair)) for pair in zip(texts, truths, strict=True)), ErrorRates())
    if not rates.characters:
        raise OcrfixError("the truth holds no text to compare with")
    return rates


def _texts(argument: str, given: str | Iterable[str]) -> list[str]:
    if isinstance(given, str | bytes) or not isinstance(given, Iterable):
        check_type(argument, given, str, "a str or a list of them")
        return [str(given)]
    texts = list(given)
    for at, text in enumerate(texts):
        check_type(f"{argument}[{at}]", text, str, "a str")
    return texts

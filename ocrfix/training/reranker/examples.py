"""Spans whose gold is known, with what each of their readings would do to the text."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import regex
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from ocrfix.corpus.examples import Example
from ocrfix.correction.detector.lattice import Span
from ocrfix.correction.features.extractor import Features
from ocrfix.correction.features.respelling import kind_of
from ocrfix.correction.judges.reranker import GAINS, Outcome
from ocrfix.model.lexicon import Lexicon
from ocrfix.text.tokens import plain_words, word_keys

NO_GOLD = -2  # in place of the right reading, for a span that teaches detection only
_INNER_HYPHEN = regex.compile(r"(?<=\p{L})- ?(?=\p{Ll})")


@dataclass
class RerankerExamples:
    """Judged readings, span after span."""

    features: NDArray[np.float16]  # (readings, columns)
    gains: NDArray[np.int8]  # (readings,)
    outcomes: NDArray[np.int8]  # (readings,)
    sizes: NDArray[np.int8]  # (spans,)
    right: NDArray[np.int8]  # (spans,) the exact reading, -1 if there is none, or NO_GOLD
    wrong: NDArray[np.int8]  # (spans,) 1 or 0, or -1 where the competition does not judge

    @classmethod
    def join(cls, parts: Iterable["RerankerExamples"]) -> "RerankerExamples":
        return cls(
            *(np.concatenate(arrays) for arrays in zip(*(vars(p).values() for p in parts), strict=True))
        )


def judge(features: Features, example: Example, lexicon: Lexicon) -> RerankerExamples:
    wrong_tokens, overlooked = (
        example.wrong_tokens(),
        _overlooked(features, lexicon) if example.has_slips else None,
    )
    usable, gains, outcomes, sizes, right, wrong = [], [], [], [], [], []
    for number, span in enumerate(features.spans):
        start, end, size = span.start, span.end, len(span.readings)
        known = bool(example.known[start : end + 1].all())
        adrift = bool(example.adrift[start:end].any()) and "-" not in span.text
        gold = example.gold(start, end) if known else ""
        gold = _closed_up(gold, span) if example.has_slips else gold
        known = known and not (overlooked and gold == span.text and overlooked[number])
        usable += [known or adrift] * size
        if adrift:
            gains += [0] * size
            outcomes += [Outcome.SWAPS] * size
            sizes.append(size)
            right.append(NO_GOLD)
            wrong.append(1)
        elif known:
            texts = [gold, *span.readings]
            gold, *readings = map(_without_hyphens, texts) if example.as_transcribed else texts
            distances = [Levenshtein.distance(reading, gold) for reading in readings]
            gains += [distances[0] - distance for distance in distances]
            outcomes += _outcomes(readings, gold, distances)
            sizes.append(size)
            right.append(distances.index(0) if 0 in distances else -1)
            if example.as_transcribed and "-" in span.text:
                wrong.append(-1)
            else:
                wrong.append(int(wrong_tokens[start] if " " not in span.text else distances[0] > 0))
    judged = (np.clip(gains, GAINS[0], GAINS[-1]), outcomes, sizes, right, wrong)
    return RerankerExamples(features.rows[usable].astype(np.float16), *(np.array(a, np.int8) for a in judged))


def _closed_up(gold: str, span: Span) -> str:
    """Gold often keeps the hyphen of a line's end, as in far-mers. To join the halves then breaks nothing."""
    closed = _INNER_HYPHEN.sub("", gold)
    return closed if "-" not in span.text and closed in span.readings else gold


def _outcomes(readings: list[str], gold: str, distances: list[int]) -> list[Outcome]:
    words, meant = [plain_words(reading) for reading in readings], plain_words(gold)
    errors = [Levenshtein.distance(some, meant) for some in words]
    outcomes = []
    for some, error, distance in zip(words, errors, distances, strict=True):
        if error > errors[0]:
            outcomes.append(Outcome.BREAKS)
        elif error < errors[0] and not set(some) <= {*meant, *words[0]}:
            outcomes.append(Outcome.PATCHES)
        elif error < errors[0]:
            outcomes.append(Outcome.MENDS if error == errors[0] - 1 else Outcome.MENDS_SEVERAL)
        elif some != words[0]:
            outcomes.append(Outcome.SWAPS)
        else:
            outcomes.append(Outcome.TIDIES if distance < distances[0] else Outcome.SPOILS)
    return outcomes


def _overlooked(features: Features, lexicon: Lexicon) -> list[bool]:
    """For each span, whether it is so plainly wrong that a gold which leaves it has slipped.

    That is never plain of what could be a name, or of another spelling.
    """
    groups = features.groups
    lead, old, new = features.select(
        ("smoothed_channel_over_ocr", "old_word_frequency", "new_word_frequency")
    ).T
    is_plain = (lead > 0) & (old >= 0) & (new > old + 1)
    readings, found = (
        [text for span in features.spans for text in span.readings],
        [False] * len(features.spans),
    )
    for row, number in zip(np.flatnonzero(is_plain).tolist(), groups.owner[is_plain].tolist(), strict=True):
        token = features.spans[number].text
        may_be_right = (
            token[0].isupper()
            or kind_of(token, readings[row], features.changes[row].confusions).is_respelling
        )
        found[number] |= not (may_be_right and all(map(lexicon.is_well_formed, word_keys(token))))
    return found


def _without_hyphens(text: str) -> str:
    """The competition overlooks hyphens, so neither a gain nor a loss may come from one."""
    return (text + " ").replace(" -", "").replace("- ", "").replace("-", "")

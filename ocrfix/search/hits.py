"""From the words that match each term of a query to passages, and from a passage to a hit."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ocrfix.search.segment import Segment
from ocrfix.text.tokens import surroundings

NEAR = 30  # words between the terms of a query
OUT_OF_PLACE = 2.0  # nats for a term that is not where the query has it, and more the further it is
MISSING = 40.0  # for a term that is not near at all: above any match
CONTEXT = 50  # characters on each side
SCORE_SCALE = 20.0


@dataclass(frozen=True)
class Hit:
    text: str  # as the OCR read it; from the first word that matches to the last
    file: str
    score: float  # 1 for the query itself, and towards 0 the less likely
    page: int  # from 1
    line: int  # from 1, within the page
    box: tuple[float, float, float, float] | None  # the first of `boxes`
    boxes: tuple[tuple[float, float, float, float], ...]  # left, top, right, bottom, in the file's own unit
    start: int  # of `text`, in the document's
    end: int
    context: str
    highlights: tuple[tuple[int, int], ...]  # the matching words, in `context`


class Matches(NamedTuple):
    """Words of one segment, in order and each once."""

    words: NDArray[np.intp]
    costs: NDArray[np.float32]

    @classmethod
    def cheapest(cls, words: NDArray[np.intp], costs: NDArray[np.float32]) -> "Matches":
        order = np.argsort(costs, kind="stable")
        distinct, first = np.unique(words[order], return_index=True)
        return cls(distinct, costs[order][first])


def passages(segment: Segment, matches: Sequence[Matches], limit: int) -> list[tuple[float, list[int]]]:
    """The best costs, each with its words. A passage is built around each match of the rarest term."""
    found = [at for at, each in enumerate(matches) if len(each.words)]
    if not found:
        return []
    rarest = min(found, key=lambda at: (matches[at].costs.min() > 0, len(matches[at].words)))
    anchors, totals = matches[rarest].words, matches[rarest].costs + MISSING * (len(matches) - len(found))
    chosen, documents = [anchors], segment.documents(anchors)
    for at in (at for at in found if at != rarest):
        words, costs = matches[at]
        expected = anchors + at - rarest
        best, least = np.full(len(anchors), -1), np.full(len(anchors), MISSING)
        low, high = np.searchsorted(words, expected - NEAR), np.searchsorted(words, expected + NEAR, "right")
        for step in range(int((high - low).max())):
            nearby = np.minimum(low + step, len(words) - 1)
            word, away = words[nearby], np.abs(words[nearby] - expected)
            cost = costs[nearby] + (away > 0) * (OUT_OF_PLACE + np.log1p(away))
            is_free = (np.array(chosen) != word).all(axis=0) & (segment.documents(word) == documents)
            better = (low + step < high) & is_free & (cost < least)
            best[better], least[better] = word[better], cost[better]
        chosen.append(best)
        totals = totals + least
    results, taken = [], set[int]()
    for number in np.argsort(totals, kind="stable").tolist():
        passage = sorted(int(words[number]) for words in chosen if words[number] >= 0)
        if taken.isdisjoint(passage):
            taken.update(passage)
            results.append((float(totals[number]) / len(matches), passage))
        if len(results) == limit:
            break
    return results


def make_hit(segment: Segment, cost: float, words: list[int]) -> Hit:
    document, places = int(segment.documents(np.array(words[:1]))[0]), segment.places[words].tolist()
    (start, _, page, line), end = places[0], places[-1][1]
    offset = max(0, start - CONTEXT - 1)
    nearby = segment.text(document, offset, end + CONTEXT + 1)
    low, high = surroundings(nearby, start - offset, end - offset, CONTEXT)
    opening, context = offset + low, nearby[low:high]
    boxes = segment.boxes(document, words)
    return Hit(
        context[start - opening : end - opening],
        segment.files[document],
        round(math.exp(-cost / SCORE_SCALE), 4),
        page,
        line,
        boxes[0] if boxes else None,
        tuple(boxes),
        start,
        end,
        context,
        tuple((first - opening, last - opening) for first, last, *_ in places),
    )

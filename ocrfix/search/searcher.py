"""Answering a query from the segments of an index."""

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ocrfix.search.channel import Channel
from ocrfix.search.hits import Hit, Matches, make_hit, passages
from ocrfix.search.segment import Segment
from ocrfix.search.vocabulary import with_familiarity

if TYPE_CHECKING:
    from ocrfix.search.fusion import WordModel

LEAST_TERMS = 60  # readings of a query's word that are looked up in a segment


def most_cost(term: str) -> float:
    """Beyond this a reading is just another word: about one unfamiliar error for every three letters."""
    return min(5 + 2 * len(term), 30)


class Searcher:
    def __init__(self, segments: Sequence[Segment], channel: Channel, word_model: "WordModel | None") -> None:
        self.segments, self.channel, self._word_model = segments, channel, word_model

    def search(self, terms: Sequence[str], limit: int) -> list[Hit]:
        matches = [self._matches(term, limit) for term in terms]
        found = [
            (cost, number, words)
            for number, segment in enumerate(self.segments)
            for cost, words in passages(segment, [each[number] for each in matches], limit)
        ]
        return [make_hit(self.segments[number], cost, words) for cost, number, words in sorted(found)[:limit]]

    def _matches(self, term: str, limit: int) -> list[Matches]:
        """For each segment. A reading's familiarity is from all of them together."""
        readings, counts = [], Counter[str]()
        for segment in self.segments:
            vocabulary = segment.vocabulary
            numbers = vocabulary.shortlist(term)
            costs = vocabulary.misreading_costs(term, numbers, self.channel)
            close = np.argsort(costs, kind="stable")[: max(LEAST_TERMS, 2 * limit)]
            close = close[costs[close] <= most_cost(term)]
            words = {
                vocabulary.term(number): segment.occurrences(number) for number in numbers[close].tolist()
            }
            counts.update({reading: len(found) for reading, found in words.items()})
            readings.append((words, costs[close]))
        matches = []
        for words, costs in readings:
            costs = with_familiarity(costs, np.array([counts[reading] or 1 for reading in words]))
            spread = np.repeat(costs, [len(found) for found in words.values()])
            matches.append(Matches.cheapest(np.concatenate([np.zeros(0, np.intp), *words.values()]), spread))
        if model := self._word_model:
            return [
                model.rerank(term, s, each, limit) for s, each in zip(self.segments, matches, strict=True)
            ]
        return matches

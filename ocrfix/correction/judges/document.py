"""The second round: each reading against what the first round made of the rest of the document.

Nothing here counts a token as evidence for itself, or a first mistake would only be confirmed.
"""

import math
from dataclasses import replace
from functools import cache

import numpy as np
from numpy.typing import NDArray

from ocrfix.correction.detector.lattice import Span
from ocrfix.correction.examination import Examination
from ocrfix.correction.features.changes import Replacement
from ocrfix.correction.features.columns import named, squashed
from ocrfix.correction.features.extractor import CONTEXT_TOKENS, Features
from ocrfix.correction.features.neighbourhood import Neighbourhood
from ocrfix.correction.features.respelling import Kind, kind_of
from ocrfix.correction.judges.base import Judge
from ocrfix.correction.judges.reranker import Reranker
from ocrfix.correction.profiling import profile_of, type_of
from ocrfix.correction.proposer import Section
from ocrfix.correction.spans import ErrorSpan
from ocrfix.model.language_model import Place
from ocrfix.model.parts import Model
from ocrfix.model.profile import Profile
from ocrfix.model.resources import LanguageResources
from ocrfix.parallel import map_on_cores
from ocrfix.text.tokens import word_keys

HOPELESS, DECIDED = 0.003, 0.997  # such readings get no second round
PRIOR_WEIGHT = 1_500  # occurrences of a character that the model's own confusions are worth
CACHE_WEIGHT = 20_000  # words of the document that weigh as much as the lexicon
_READING = (
    *("adapted_cost", "confusion_seen", "confusion_seen_most", "in_corrected", "word_gain"),
    *("pair_before", "pair_after", "well_formed", "name_lead"),
)


class DocumentJudge(Judge):
    """A second reranker, for the spans that the first left open."""

    name = "document"

    def __init__(self, model: Model, cores: int | None = None) -> None:
        super().__init__(model, cores)
        self._reranker = Reranker(model.rerankers[1]) if model.rerankers[1:] else None

    def judge_section(self, section: Section) -> None:
        if self._reranker and section.features:
            section.undecided = undecided(section.features, section.spans)

    def judge(self, examination: Examination) -> None:
        reranker, resources = self._reranker, self.model.resources
        if not (reranker and resources and examination.undecided):
            return
        evidence = DocumentEvidence(
            examination.flow.text, examination.context.line_ends, examination.spans, resources
        )

        def rank(features: Features) -> list[ErrorSpan]:
            return reranker.rank(
                evidence.add_columns(features), as_transcribed=examination.context.as_transcribed
            )

        ranked = map_on_cores(rank, examination.undecided, self.cores)
        revised = {(span.start, span.end): span for spans in ranked for span in spans}
        examination.spans = [revised.get((span.start, span.end), span) for span in examination.spans]


def undecided(features: Features, verdicts: list[ErrorSpan]) -> Features | None:
    """Those of the spans that more evidence could turn, less their hopeless readings."""
    spans, rows, first = [], [], 0
    for span, verdict in zip(features.spans, verdicts, strict=True):
        hopeful = {r.text for r in verdict.readings if max(r.probability, r.confidence / 30) > HOPELESS}
        if hopeful and verdict.readings[0].probability < DECIDED:
            kept = {text: at for at, text in enumerate(span.readings) if not at or text in hopeful}
            spans.append(replace(span, readings=dict.fromkeys(kept)))
            rows += [first + at for at in kept.values()]
        first += len(span.readings)
    changes = [features.changes[row] for row in rows]
    return Features(spans, changes, features.names, features.rows[rows]).compact() if spans else None


class DocumentEvidence:
    def __init__(
        self,
        text: str,
        line_ends: NDArray[np.bool_] | None,
        verdicts: list[ErrorSpan],
        resources: LanguageResources,
    ) -> None:
        self._resources, self._collection = resources, resources.collection
        self._profile, self._corrected, changes = profile_of(
            text, verdicts, resources.lexicon.counts, resources.channel
        )
        self._ends = np.array([0, *(span.end for span in changes)])
        self._shifts = np.cumsum([0, *(len(s.readings[0].text) - (s.end - s.start) for s in changes)])
        breaks = np.flatnonzero(line_ends if line_ends is not None else [])
        self._neighbourhood, self._length = Neighbourhood(text, breaks, changes, resources), len(text)

        # The document may be one of the collection, so their counts are not added: the larger one holds.
        # The collection may have read any word at this very place, so one of its occurrences never counts.
        self._confusions = self._profile.confusions()
        self._words = self._profile.words.total()
        self._size = max(self._words, resources.collection_size)
        self._chances = cache(
            Profile(characters=self._profile.characters | self._collection.characters).chances
        )
        self._word = cache(self._word_once)

    def add_columns(self, features: Features) -> Features:
        groups, rows, places = features.groups, [], list[Place]()
        bounds = np.array([(span.start, span.end) for span in features.spans])
        moved = bounds + self._shifts[np.searchsorted(self._ends, bounds, "right") - 1]
        changes = iter(features.changes)
        for span, (start, end) in zip(features.spans, moved.tolist(), strict=True):
            before = self._corrected[max(0, start - 50) : start].split()[-CONTEXT_TOKENS:]
            after = self._corrected[end : end + 50].split()[:CONTEXT_TOKENS]
            places.append((before, list(span.readings), after))
            own = word_keys(self._corrected[start:end])
            left = (word_keys(before[-1]) if before else ())[-1:]
            right = (word_keys(after[0]) if after else ())[:1]
            mended = self._mended(span)
            rows += [self._reading(next(changes), mended, left, own, right) for _ in span.readings]

        reading = named(_READING, rows)
        model = self._resources.general_model or self._resources.local_model
        language = model.score(*model.encode(places)).sum(axis=1)
        scores = {
            "settled_general": language,
            "adapted_channel": 0.85 * language + 0.5 * reading["word_gain"] - reading["adapted_cost"],
        }
        compared = {name: reading[name] for name in _READING[3:]}
        pairs = ((span.text, reading) for span in features.spans for reading in span.readings)
        kinds = [
            kind_of(*pair, change.confusions) for pair, change in zip(pairs, features.changes, strict=True)
        ]
        sizes = {"text_size": self._length + 20, "evidence_size": min(self._words, 30_000) + 5}
        columns = (
            squashed(reading)
            | groups.over_ocr(scores | compared)
            | groups.behind_best(scores)
            | squashed(named(Kind._fields, kinds))
            | groups.spread(self._neighbourhood.columns(bounds))
            | {name: np.full(len(rows), math.log(size)) for name, size in sizes.items()}
        )
        added = np.array(list(columns.values()), np.float32).T
        return replace(
            features, names=features.names + tuple(columns), rows=np.hstack([features.rows, added])
        )

    def _mended(self, span: Span) -> tuple[dict[tuple[str, str], float], ...]:
        """What this very token adds to the document's confusions and to the collection's."""
        token = type_of(span.text)
        return self._profile.mended.get(token, {}), self._collection.mended.get(token, {})

    def _reading(
        self,
        change: Replacement,
        mended: tuple[dict[tuple[str, str], float], ...],
        left: tuple[str, ...],
        own: tuple[str, ...],
        right: tuple[str, ...],
    ) -> tuple[float, ...]:
        """`own` are the words that the first round left at this place, between `left` and `right`."""
        cost, seen = 0.0, []
        for confusion, prior in change.confusions:
            here = self._confusions.get(confusion, 0) - mended[0].get(confusion, 0)
            there = self._resources.collection_confusions.get(confusion, 0) - mended[1].get(confusion, 0)
            count, chances = max(here, there, 0), self._chances(confusion[1])
            cost += math.log((chances + PRIOR_WEIGHT) / (count + PRIOR_WEIGHT * math.exp(-min(prior, 60))))
            seen.append(count)
        words = change.words
        evidence = [self._word(word, own.count(word)) for word in words] or [(0.0, 0.0)]
        return (
            cost,
            math.log(min(seen, default=0) + 0.1),
            math.log(max(seen, default=0) + 0.1),
            min(evidence)[0],
            sum([gain for _, gain in evidence]),
            self._pair(left + words[:1], words[:1] == own[:1]),
            self._pair(words[-1:] + right, words[-1:] == own[-1:]),
            all(map(self._resources.lexicon.is_well_formed, words)),
            self._resources.name_lead(words[0]) if words else 0,
        )

    def _word_once(self, word: str, own: int) -> tuple[float, float]:
        """How often it stands elsewhere, and how much likelier than in the language that makes it."""
        count = max(0, self._profile.words[word] - own, self._collection.words[word] - 1)
        lexicon = self._resources.lexicon
        expected = (lexicon.counts.get(word, 0) + 0.3) / lexicon.total
        return math.log1p(count), math.log((count / expected + CACHE_WEIGHT) / (self._size + CACHE_WEIGHT))

    def _pair(self, words: tuple[str, ...], is_own: bool) -> float:
        pair = " ".join(words)
        here, there = self._profile.pairs.get(pair, 0), self._collection.pairs.get(pair, 0)
        return math.log1p(max(0, here - is_own, there - 1))

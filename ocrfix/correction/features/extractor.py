"""The evidence for each reading of each span, as the numbers that the reranker weighs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ocrfix.correction.context import Context
from ocrfix.correction.detector.lattice import Lattice, Span
from ocrfix.correction.features.changes import Replacement, ReplacementDescriber
from ocrfix.correction.features.columns import Columns, Groups, Matrix, named, squashed
from ocrfix.correction.features.edit_table import EditTable
from ocrfix.correction.features.engine import engine_columns
from ocrfix.correction.features.surroundings import Surroundings
from ocrfix.model.language_model import Place
from ocrfix.model.resources import LanguageResources
from ocrfix.text.alphabet import Alphabet
from ocrfix.text.spelling import Spelling

CONTEXT_TOKENS = 3
_NETWORK = ("network", "from_lexicon", "least_likely_edit", "edit_expected", "edit_expected_rate")


@dataclass
class Features:
    """A row for each reading of each span."""

    spans: list[Span]
    changes: list[Replacement]
    names: tuple[str, ...]
    rows: NDArray[np.floating]

    @property
    def groups(self) -> Groups:
        return Groups([len(span.readings) for span in self.spans])

    def compact(self) -> "Features":
        """Half the size, to be kept or sent to another process."""
        return replace(self, rows=self.rows.astype(np.float16))

    def select(self, names: Sequence[str]) -> Matrix:
        rows = self.rows if names == self.names else self.rows[:, [self.names.index(name) for name in names]]
        return np.ascontiguousarray(rows, dtype=np.float32)


def places_of(lattice: Lattice, spans: list[Span]) -> list[Place]:
    """Each span's readings, between its neighbours as the network reads them."""
    tokens = lattice.best_tokens
    return [
        (
            tokens[max(0, span.first - CONTEXT_TOKENS) : span.first],
            list(span.readings),
            tokens[span.last + 1 : span.last + 1 + CONTEXT_TOKENS],
        )
        for span in spans
    ]


class FeatureExtractor:
    def __init__(self, resources: LanguageResources, alphabet: Alphabet, spelling: Spelling) -> None:
        self._resources, self._alphabet = resources, alphabet
        self._describer = ReplacementDescriber(resources, alphabet)
        self._surroundings = Surroundings(resources.lexicon, self._describer.scale, alphabet, spelling)

    def extract(self, lattice: Lattice, spans: list[Span], context: Context, offset: int) -> Features:
        """Of a section that begins at `offset`. The features' spans have offsets into the whole text."""
        groups = Groups([len(span.readings) for span in spans])
        changes, labelled, change = self._describer.describe(spans)
        edits = EditTable(lattice, spans, labelled, self._alphabet)
        network = named(_NETWORK, edits.network_scores())
        language = self._language(lattice, spans)
        repeats = context.vocabulary.get
        in_document = np.log1p([min([repeats(word, 0) for word in c.words] or [0]) for c in changes])

        general, local = (language[f"{name}_own"] + language[f"{name}_next"] for name in ("general", "local"))
        scores = {
            "general": general,
            "local": local,
            "noisy_channel": 0.6 * general + 0.3 * local - change["channel_cost"],
            "smoothed_channel": 0.75 * general + 0.15 * local - change["smoothed_cost"],
            "network": network["network"],
            "network_and_general": network["network"] + 0.5 * general,
        }
        compared = {
            name: (language | change)[name]
            for name in ("general_next", "local_next", "frequency", "oddities")
        }
        compared["general_own"] = language["general_own"]
        beliefs = groups.softmax(scores["noisy_channel"] + 0.3 * scores["network"])
        columns = (
            squashed(change | network | language)
            | groups.over_ocr(scores | compared | {"in_document": in_document})
            | groups.behind_best(scores)
            | {
                "in_document": in_document,
                "own_per_letter": language["general_own"] / (change["letters"] + 2),
                "own_over_frequency": (language["general_own"] - change["frequency"]).clip(min=-40) / 4,
            }
            | named(("edit_support", "edit_support_rate"), edits.support(beliefs))
            | groups.spread(self._surroundings.columns(lattice, spans, context))
            | engine_columns(spans, groups, context.engine)
        )
        moved = [replace(span, start=span.start + offset, end=span.end + offset) for span in spans]
        return Features(moved, changes, tuple(columns), np.array(list(columns.values()), np.float32).T)

    def _language(self, lattice: Lattice, spans: list[Span]) -> Columns:
        places = places_of(lattice, spans)
        local = self._resources.local_model
        general, encoded = self._resources.general_model or local, local.encode(places)
        general_scores = general.score(
            *(encoded if general.subwords is local.subwords else general.encode(places))
        )
        return named(("general_own", "general_next"), general_scores) | named(
            ("local_own", "local_next"), local.score(*encoded)
        )

"""Every edit of every reading in a section, side by side, so that each can be weighed against the rest."""

from collections.abc import Sequence
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from ocrfix.correction.detector.lattice import Lattice, Span
from ocrfix.correction.features.changes import Labelled
from ocrfix.text.alphabet import OTHER_ID, Alphabet

Values = NDArray[np.floating]


class EditTable:
    def __init__(
        self,
        lattice: Lattice,
        spans: list[Span],
        edits: Sequence[Labelled],
        alphabet: Alphabet,
    ) -> None:
        """`edits` has, for each reading of each span, the offset and label of its edits."""
        self._lattice, self._spans, self._readings = lattice, spans, len(edits)
        self._owner = np.repeat(np.arange(len(spans)), [len(span.readings) for span in spans])
        self._rows = np.repeat(np.arange(len(edits)), [len(some) for some in edits])
        flat = np.fromiter(chain.from_iterable(chain.from_iterable(edits)), np.intp)
        offsets, self._labels = flat.reshape(-1, 2).T
        self._positions = np.array([span.start for span in spans])[self._owner[self._rows]] + offsets
        self._text = alphabet.encode(lattice.text).astype(np.intp)
        self._characters = self._text[self._positions]

    def network_scores(self) -> Values:
        """Per reading: its log probability, whether the lexicon proposed it, its least likely edit, and how
        often the network expects its rarest edit elsewhere in the section.
        """
        lattice, probabilities = self._lattice, self._lattice.prediction.edits
        chosen = probabilities[self._positions, self._labels]
        each = np.log(chosen + 1e-8) - 4 * (self._labels == OTHER_ID)
        kept = np.array([lattice.kept(span.start, span.end) for span in self._spans])[self._owner]
        total = kept + np.bincount(self._rows, each - lattice.log_keep[self._positions], self._readings)
        proposed = np.array([score for span in self._spans for score in span.readings.values()], dtype=float)

        expected = np.zeros((self._text.max() + 1, probabilities.shape[1]), dtype=np.float32)
        doubted = self._text[lattice.doubted]
        for character in set(doubted.tolist()):
            expected[character] = probabilities[lattice.doubted[doubted == character]].sum(axis=0)
        elsewhere = self._habit(expected[self._characters, self._labels] - chosen)
        return np.column_stack(
            [np.fmax(total, proposed), np.isnan(proposed), self._least(each[:, None]), elsewhere]
        )

    def support(self, beliefs: Values) -> Values:
        """How often the other readings, each weighed by its belief, make a reading's rarest edit.

        This is how a section teaches a confusion that no training text had.
        """
        labels, weights = (
            len(self._lattice.prediction.labels),
            beliefs[self._rows] * (self._labels != OTHER_ID),
        )
        anywhere, here = self._characters * labels + self._labels, self._positions * labels + self._labels
        same_place = np.unique(here, return_inverse=True)[1]
        return self._habit(
            np.bincount(anywhere, weights)[anywhere] - np.bincount(same_place, weights)[same_place]
        )

    def _habit(self, counts: Values) -> Values:
        counts = np.maximum(counts, 0) + 0.02
        chances = np.bincount(self._text)[self._characters] + 20
        return self._least(np.log(np.column_stack([counts, counts / chances])))

    def _least(self, values: Values) -> Values:
        """The least of each reading's edits, or 0 for a reading without any."""
        least = np.zeros((self._readings, values.shape[1]))
        least[self._rows] = np.inf
        np.minimum.at(least, self._rows, values)
        return least

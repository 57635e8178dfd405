"""The characters that a network reads and the labels that it predicts."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ocrfix.text.alignment import code_points
from ocrfix.text.edits import KEEP

PADDING, UNSEEN = 0, 1  # character ids
KEEP_ID, OTHER_ID = 0, 1  # label ids
OTHER = "\0\0"  # wrong, in a way too rare to have a label
MIN_COUNT = 2  # rarer characters teach the network what an unseen one looks like


@dataclass(frozen=True)
class Alphabet:
    characters: str = ""
    labels: tuple[str, ...] = (KEEP, OTHER)

    @property
    def size(self) -> int:
        return len(self.characters) + 2

    @cached_property
    def label_ids(self) -> dict[str, int]:
        return {label: index for index, label in enumerate(self.labels)}

    @cached_property
    def _ids(self) -> NDArray[np.int16]:
        points = code_points(self.characters)
        ids = np.full(int(points.max(initial=0)) + 2, UNSEEN, dtype=np.int16)
        ids[points] = np.arange(2, self.size)
        return ids

    def encode(self, text: str) -> NDArray[np.int16]:
        return self._ids[np.minimum(code_points(text), len(self._ids) - 1)]

    def extended(self, characters: Counter[str], labels: Counter[str], most_labels: int) -> "Alphabet":
        """This alphabet with what a new corpus needs at the end, so that every id keeps its meaning."""
        known = set(self.characters)
        new_characters = [c for c, count in characters.most_common() if count >= MIN_COUNT and c not in known]
        common = [label for label, count in labels.most_common(most_labels) if count >= MIN_COUNT]
        new_labels = [label for label in common if label not in self.label_ids]
        return Alphabet(self.characters + "".join(new_characters), (*self.labels, *new_labels))

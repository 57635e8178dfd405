"""What a model knows about its language and about OCR, besides its network."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from ocrfix.model.channel import Channel, Confusion
from ocrfix.model.language_model import LanguageModel
from ocrfix.model.lexicon import Lexicon
from ocrfix.model.profile import Profile
from ocrfix.text.confusions import Confusions

if TYPE_CHECKING:
    from ocrfix.model.trie import Trie

COLLECTION_PRIOR = 200_000  # words of a collection that weigh as much as the lexicon


@dataclass(frozen=True)
class LanguageResources:
    lexicon: Lexicon
    confusions: Confusions
    local_model: LanguageModel  # of the training gold
    general_model: LanguageModel | None  # of clean text
    collection: Profile = field(default_factory=Profile)  # what `ocrfix adapt` has learned

    @cached_property
    def channel(self) -> Channel:
        return Channel(self.confusions, self.lexicon.letters)

    @cached_property
    def searched_words(self) -> dict[str, int]:
        """The lexicon's counts, raised for the words that the collection repeats."""
        counts, scale = self.lexicon.counts, self.lexicon.total / (self.collection_size + COLLECTION_PRIOR)
        raised = {word: int((n - 1) * scale) for word, n in self.collection.words.items() if n > 1}
        return (
            counts | {word: n for word, n in raised.items() if n > counts.get(word, 0)} if raised else counts
        )

    @cached_property
    def trie(self) -> "Trie":
        from ocrfix.model.trie import build_trie  # Numba takes a while to import

        return build_trie(self.searched_words, self.lexicon.total)

    @cached_property
    def name_lead(self) -> Callable[[str], float]:
        """How much likelier a word is with a capital than without, in nats: above 0 for a name."""
        model = self.general_model or self.local_model

        @lru_cache(maxsize=1 << 15)
        def lead(key: str) -> float:
            return model.alone(key.capitalize()) - model.alone(key)

        return lead

    @cached_property
    def collection_confusions(self) -> dict[Confusion, float]:
        return self.collection.confusions()

    @cached_property
    def collection_size(self) -> int:
        return self.collection.words.total()

"""What a new language is learned from: its clean text misread in every way at hand, and any real pairs."""

from collections import Counter
from dataclasses import replace
from functools import cached_property

from ocrfix.corpus.clean import BookSplit
from ocrfix.corpus.examples import Example
from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.training.config import Config, fingerprint
from ocrfix.training.data.splits import DataSplits
from ocrfix.training.data.synthetic import FOR_THE_NETWORK, Book, Recipe, Synthesiser
from ocrfix.training.data.training_data import TrainingData
from ocrfix.training.new_language.confusions import ExpectedConfusions
from ocrfix.training.new_language.ligatures import restore_si
from ocrfix.training.warm_start import spelling_for

FOR_DRAWING = 50_000_000  # characters; in so many, even a rare confusion has a count
ONE_OFF_ERRORS = 0.4  # the tables are a guess, so the network must learn errors outside them too
AS_TRANSCRIBED_EVERY = 4


class NewLanguageData(TrainingData):
    most_readings = 12

    def __init__(
        self, config: Config, splits: DataSplits, sources: list[BookSplit], expected: ExpectedConfusions
    ) -> None:
        super().__init__(config, splits, spelling_for(config, None), {}, sources=sources)
        self.expected = expected
        self.untouched = [text for source in sources for text in source.untouched.values()]

    def digest(self) -> str:
        return super().digest() + fingerprint(self.expected.table(FOR_DRAWING).to_json())

    @cached_property
    def synthesiser(self) -> Synthesiser:
        # Where the tables of real engines are few, the expected one stands in for those that are missing.
        seen = [table for table in self.confusions if table.counts]
        tables = [*seen, *[self.expected.table(FOR_DRAWING)] * max(1, len(seen))]
        return Synthesiser(
            tables, self.borrowed_confusions(), self.expected.table(FOR_DRAWING, own_only=True)
        )

    def _label(
        self, document: IcdarDocument, lexicon: Counter[str], own: Counter[str], as_transcribed: bool
    ) -> Example:
        if not as_transcribed and self.splits.training[self.config.data.target]:
            document = replace(document, aligned_gold=restore_si(document.aligned_gold, self.general_words))
        return super()._label(document, lexicon, own, as_transcribed)

    def synthetic(
        self,
        books: list[Book],
        size: int,
        lexicon: Counter[str],
        recipe: Recipe = FOR_THE_NETWORK,
        *,
        counted: bool = True,
    ) -> list[Example]:
        size = min(size, self.most_readings * sum(len(book.text) for book in books))
        recipe = replace(recipe, tail=ONE_OFF_ERRORS) if recipe is FOR_THE_NETWORK else recipe
        examples = super().synthetic(books, size, lexicon, recipe, counted=counted)
        if not self.splits.training[self.config.data.target]:
            # Or `export`, which sets this flag, would imitate the gold of the language that came before.
            for example in examples[::AS_TRANSCRIBED_EVERY]:
                example.as_transcribed = True
        return examples

"""Counting the language resources, and fitting the rerankers on text that these have not seen."""

import logging
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from ocrfix.corpus.examples import Example
from ocrfix.corpus.splits import Excerpt, thin
from ocrfix.correction.adaptation import with_collection
from ocrfix.model.language_model import LanguageModel
from ocrfix.model.lexicon import Lexicon
from ocrfix.model.parts import Model
from ocrfix.model.resources import LanguageResources
from ocrfix.text.confusions import Confusions
from ocrfix.text.tokens import unbreak, undivided
from ocrfix.training.data.slips import Slips
from ocrfix.training.data.synthetic import Book
from ocrfix.training.data.training_data import TrainingData, count_all, gold_texts
from ocrfix.training.reranker.ngrams import fit_language_model
from ocrfix.training.reranker.rounds import fit_rounds, gather
from ocrfix.training.reranker.texts import page_texts, real_texts, synthetic_texts, transcribed_texts, within
from ocrfix.training.reranker.truth import profile_of_truth

log = logging.getLogger(__name__)
LOCAL_SHARE = 0.1  # of the n-grams, where there is a general model too
LEAST_LOCAL = 500_000  # characters; a model of less gold would be no match for that of the initial model
SMALL_LIBRARY = 0.25  # of the words that the initial model has seen; less text does not replace its model


class ResourceBuilder:
    def __init__(self, data: TrainingData, init: Model | None, same_language: bool) -> None:
        self._data, self._init, self._sizes = data, init, data.config.knowledge
        inherited = init.resources if init else None
        self._confusions = sum(data.confusions, Confusions())
        if inherited:
            old, new = inherited.confusions, self._confusions
            self._confusions = old | new if data.repeats_init else old + new
        self._slips = Slips(data.general_words, self._confusions)
        self._inherited, self._local_books = None, list[str]()
        if inherited and same_language:
            # A language model of the gold that is now held out would give away the answers.
            self._inherited = inherited.general_model or (
                None if data.repeats_init else inherited.local_model
            )
        # The user's own pages, of a language that the initial model knows.
        self._parent = inherited if same_language and not data.repeats_init else None
        size = sum(book.words.total() for book in data.books)
        if init and self._inherited and size < SMALL_LIBRARY * init.lexicon.total:
            self._local_books = [book.text for book in data.books]

    @cached_property
    def general(self) -> LanguageModel | None:
        if self._local_books or not self._data.books:
            return self._inherited
        log.info("Fitting the language model on clean text")
        ngrams = int(self._sizes.ngrams * (1 - LOCAL_SHARE))
        return fit_language_model([book.text for book in self._data.books], self._sizes.subwords, ngrams)

    def _language_models(
        self, model: Model, golds: list[str], more_books: Sequence[Book]
    ) -> tuple[LanguageModel, LanguageModel | None]:
        """The local and the general one."""
        if self._parent and not self._data.books and sum(map(len, golds)) < LEAST_LOCAL:
            return self._parent.local_model, self._parent.general_model
        ngrams = int(self._sizes.ngrams * (LOCAL_SHARE if self.general else 1))
        subwords = self.general.tables["subwords"].tobytes() if self.general else self._sizes.subwords
        return fit_language_model([*golds, *self._local_books], subwords, ngrams), self.general

    def knowing(self, model: Model, passages: list[Excerpt], more_books: Sequence[Book] = ()) -> Model:
        """`model` with the resources of the clean text and of these passages' gold."""
        golds = gold_texts(passages)
        sound = {word: n for word, n in count_all(golds).items() if not self._slips.is_slip(word, n)}
        counts = self._data.general_words + Counter(sound)
        for book in more_books:
            counts.update(book.words)
        model = replace(model, lexicon=Lexicon(dict(sorted(counts.items()))))
        local, general = self._language_models(model, list(map(unbreak, golds)), more_books)
        resources = LanguageResources(model.lexicon, self._confusions, local, general)
        if not self._parent:
            return replace(model, resources=resources)
        examples = self._data.examples(self._data.config.data.target, passages, counts, aims=(False,))
        truth = profile_of_truth(examples, map(undivided, golds), resources.channel)
        return replace(
            model, resources=with_collection(replace(resources, collection=self._parent.collection), truth)
        )

    def blind(self, model: Model, borrowed: list[Excerpt]) -> Model:
        """`model` with the resources of the training part only, less the passages `borrowed` from it."""
        splits = self._data.splits
        training, unseen = self._data.own_language(splits.training), borrowed
        if self._inherited or self._data.books:
            # Then there is enough text to do without the other passages of a held-out book.
            unseen = borrowed + self._data.own_language(splits.validation)
        books = {passage.origin for passage in unseen}
        return self.knowing(model, [p for p in training if p.origin not in books] or training)

    def reranker_texts(self, model: Model, held_out: list[Excerpt]) -> tuple[Model, list[Example]]:
        """What rerankers learn from, and `model` with resources that have seen none of it."""
        data, sizes = self._data, self._sizes
        # The network is too small to learn its text by heart, so only the resources need be kept from it.
        borrowed = thin(data.splits.training[data.config.data.target], sizes.ranker_borrows)
        blind = self.blind(model, borrowed)
        held_out = within(held_out, sizes.ranker_characters, data.config.seed)
        lexicon = Counter(blind.lexicon.counts)
        return blind, [
            *real_texts(data, held_out + borrowed, lexicon),
            *transcribed_texts(data, held_out + borrowed[::2], lexicon),
            *page_texts(data, lexicon),
            *synthetic_texts(data, held_out + borrowed, lexicon),
        ]

    def with_rerankers(self, model: Model, held_out: list[Excerpt]) -> Model:
        """`model` with the resources of the training part only, and rerankers fitted on `held_out`."""
        blind, examples = self.reranker_texts(model, held_out)
        start, seed = self._init.rerankers if self._init else (), self._data.config.seed
        rerankers = fit_rounds(blind, gather(blind, examples), start, self._sizes, seed)
        return replace(blind, rerankers=rerankers) if rerankers else model

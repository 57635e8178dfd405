"""Fitting the language knowledge, and the ranker on text that this knowledge has not seen."""

import logging
import random
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ocrfix.corpus.examples import Example
from ocrfix.corpus.splits import Passage
from ocrfix.correction.candidates.lexicon import Lexicon
from ocrfix.correction.model import Model, StoredReranker
from ocrfix.correction.pipeline import Pipeline
from ocrfix.correction.reranker.columns import VERSION_1
from ocrfix.correction.resources import LanguageResources
from ocrfix.text.confusions import Confusions
from ocrfix.text.tokens import unbreak
from ocrfix.training.config import RENDERED
from ocrfix.training.data.training_data import TrainingData, count_all, gold_texts
from ocrfix.training.graphs import reranker_graph, weights_of
from ocrfix.training.reranker.fitting import fit_reranker, gather_examples
from ocrfix.training.reranker.ngrams import fit_language_model

log = logging.getLogger(__name__)
LOCAL_SHARE = 0.15  # of the n-grams, where there is a general model too
PASSAGE_LENGTHS = (70, 70, 70, 200, 200, 700, 700, 2_500, 2_500, 10_000)  # users give single sentences too
LEAST_SPANS = 100  # to fit a ranker on


class ResourceBuilder:
    def __init__(self, training_data: TrainingData, init: Model | None, same_language: bool) -> None:
        self._data, self._init, self._sizes = training_data, init, training_data.config.knowledge
        inherited = init.resources if init else None
        self._confusions = sum(training_data.confusions, inherited.confusions if inherited else Confusions())
        self._general = (
            (inherited.general_model or inherited.local_model) if inherited and same_language else None
        )
        if training_data.books:
            log.info("Fitting the language model on clean text")
            ngrams = int(self._sizes.ngrams * (1 - LOCAL_SHARE))
            self._general = fit_language_model(
                list(training_data.books.values()), self._sizes.subwords, ngrams
            )

    def knowing(self, model: Model, passages: list[Passage], more_texts: Sequence[str] = ()) -> Model:
        """`model` with the knowledge of the clean text and of these passages' gold."""
        golds = [unbreak(gold) for gold in gold_texts(passages)]
        counts = self._data.general_words + count_all([*golds, *more_texts])
        lexicon = Lexicon(dict(sorted(counts.items())))
        ngrams = int(self._sizes.ngrams * (LOCAL_SHARE if self._general else 1))
        local = fit_language_model(golds, self._sizes.subwords, ngrams)
        return replace(
            model,
            lexicon=lexicon,
            resources=LanguageResources(lexicon, self._confusions, local, self._general),
        )

    def with_reranker(self, model: Model, held_out: list[Passage]) -> Model:
        """`model` with knowledge of the training part only, and a ranker fitted on `held_out`."""
        training_data = self._data
        target = training_data.config.data.target
        training = training_data.splits.training[target]
        if self._general:  # then there is enough text to do without the other passages of a held-out book
            books = {passage.origin for passage in training_data.splits.validation[target]}
            training = [passage for passage in training if passage.origin not in books] or training
        blind = self.knowing(model, training)
        start = self._init.reranker if self._init else None
        features = start.features if start else VERSION_1
        log.info("Gathering candidates on held-out text")
        examples = self._examples(held_out, Counter(blind.lexicon.counts))
        lessons = gather_examples(Pipeline(blind), examples, features)
        if not lessons or len(lessons.sizes) < LEAST_SPANS:
            log.warning("Too few errors in the validation text to fit a ranker on")
            return replace(blind, reranker=start) if start else model
        log.info("Fitting the ranker on %s spans", f"{len(lessons.sizes):,}")
        ranker = fit_reranker(lessons, weights_of(start.graph) if start else None, training_data.config.seed)
        return replace(blind, reranker=StoredReranker(reranker_graph(ranker), features))

    def _examples(self, held_out: list[Passage], lexicon: Counter[str]) -> list[Example]:
        """Real OCR, rendered pages, synthetic errors, and text with no errors, which must stay as it is."""
        training_data, most = self._data, self._sizes.ranker_characters
        size = sum(len(passage.document.ocr) for passage in held_out)
        rng = random.Random(training_data.config.seed)
        held_out = [passage for passage in held_out if rng.random() * size < most]
        examples = training_data.examples(training_data.config.data.target, held_out, lexicon)
        examples += training_data.examples(
            RENDERED, training_data.splits.validation.get(RENDERED, []), lexicon
        )
        books = [(book, Counter[str]()) for book in training_data.ranker_books.values()]
        golds = [(gold, Counter[str]()) for gold in gold_texts(held_out)]
        for texts, amount in ((books, most), (golds, min(size, most) // 2)):
            make = partial(training_data.synthetic, texts, lexicon=lexicon, lengths=PASSAGE_LENGTHS)
            examples += make(amount) + make(amount // 3, unfamiliar=True) + make(amount // 2, error_rate=0)
        old_print = training_data.synthetic(books, most // 6, lexicon, error_rate=0.01, long_s=True)
        # Where the gold writes a round s for it, a submission needs this lesson too.
        if not any("ſ" in gold for gold, _ in golds):
            old_print += [replace(example, literal=True) for example in old_print]
        return examples + old_print

"""Counting the language resources, and fitting the rerankers on text that these have not seen."""

import logging
import random
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from ocrfix.corpus.examples import Example
from ocrfix.corpus.splits import Passage
from ocrfix.correction.candidates.channel import Channel
from ocrfix.correction.candidates.lexicon import Lexicon
from ocrfix.correction.candidates.search import search
from ocrfix.correction.candidates.trie import build_trie
from ocrfix.correction.model import Model
from ocrfix.correction.resources import LanguageResources
from ocrfix.text.alignment import NO_GOLD
from ocrfix.text.confusions import Confusions
from ocrfix.text.tokens import unbreak
from ocrfix.training.config import PAIRS, RENDERED
from ocrfix.training.data.synthetic import Book, Recipe, shelve
from ocrfix.training.data.training_data import TrainingData, count_all, gold_texts
from ocrfix.training.reranker.ngrams import fit_language_model
from ocrfix.training.reranker.rounds import fit_rounds, gather

log = logging.getLogger(__name__)
LOCAL_SHARE = 0.1  # of the n-grams, where there is a general model too
SMALL_LIBRARY = 0.25  # of the words that the initial model has seen; less text does not replace its model
LARGE_LIBRARY, COMMON, PLAIN_CONFUSION = 5_000_000, 20, 8.5  # words, occurrences, nats
CHARACTERS_PER_ERROR = 20
# Users give single sentences, pages and whole books.
SENTENCES_AND_PAGES = Recipe((30, 30, 30, 70, 70, 200, 200, 700, 700, 2_500, 2_500), 0.1, 0.08, 0.04, 0.7)
CHAPTERS = Recipe((6_000, 6_000, 15_000, 40_000), 0.1, 0.15, 0.05, 0.7)
PROOFREAD = Recipe((30, 70, 200, 700, 2_500, 10_000), 1, 0, 0)
OLD_PRINT = Recipe((700, 2_500, 10_000), 0, 0, 1)


class ResourceBuilder:
    def __init__(self, data: TrainingData, init: Model | None, same_language: bool) -> None:
        self._data, self._init, self._sizes = data, init, data.config.knowledge
        inherited = init.resources if init else None
        self._confusions = sum(data.confusions, Confusions())
        if inherited:
            old, new = inherited.confusions, self._confusions
            self._confusions = old | new if data.repeats_init else old + new
        self._general, self._local_books = None, list[str]()
        if inherited and same_language:
            # A language model of the gold that is now held out would give away the answers.
            self._general = inherited.general_model or (None if data.repeats_init else inherited.local_model)
        size = sum(book.words.total() for book in data.books)
        if init and self._general and size < SMALL_LIBRARY * init.lexicon.total:
            self._local_books = [book.text for book in data.books]
        elif data.books:
            log.info("Fitting the language model on clean text")
            ngrams = int(self._sizes.ngrams * (1 - LOCAL_SHARE))
            self._general = fit_language_model(
                [book.text for book in data.books], self._sizes.subwords, ngrams
            )

    def knowing(self, model: Model, passages: list[Passage], more_books: Sequence[Book] = ()) -> Model:
        """`model` with the resources of the clean text and of these passages' gold."""
        golds = gold_texts(passages)
        counts = self._data.general_words + self._without_slips(count_all(golds))
        for book in more_books:
            counts.update(book.words)
        lexicon = Lexicon(dict(sorted(counts.items())))
        ngrams = int(self._sizes.ngrams * (LOCAL_SHARE if self._general else 1))
        subwords = self._general.tables["subwords"].tobytes() if self._general else self._sizes.subwords
        local = fit_language_model([*map(unbreak, golds), *self._local_books], subwords, ngrams)
        resources = LanguageResources(lexicon, self._confusions, local, self._general)
        return replace(model, lexicon=lexicon, resources=resources)

    def _without_slips(self, words: Counter[str]) -> Counter[str]:
        """The gold's words, less the rare ones that no clean text has and that are a common word misread."""
        clean = self._data.general_words
        if clean.total() < LARGE_LIBRARY:
            return words
        common = build_trie({word: count for word, count in clean.items() if count >= COMMON}, clean.total())
        channel = Channel(self._confusions)

        def is_slip(word: str) -> bool:
            best = [reading for reading, _ in search(word, common, channel.table)[:1] if reading.isalpha()]
            return any(sum(cost for _, cost in channel.explain(word, b)) < PLAIN_CONFUSION for b in best)

        return Counter(
            {w: n for w, n in words.items() if w in clean or n > 3 or len(w) < 4 or not is_slip(w)}
        )

    def blind(self, model: Model) -> Model:
        """`model` with the resources of the training part only."""
        splits = self._data.splits
        training = self._data.own_language(splits.training)
        if self._general:  # then there is enough text to do without the other passages of a held-out book
            books = {passage.origin for passage in self._data.own_language(splits.validation)}
            training = [passage for passage in training if passage.origin not in books] or training
        return self.knowing(model, training)

    def with_rerankers(self, model: Model, held_out: list[Passage]) -> Model:
        """`model` with the resources of the training part only, and rerankers fitted on `held_out`."""
        blind, start = self.blind(model), self._init.rerankers if self._init else ()
        gathered = gather(blind, self.examples(held_out, Counter(blind.lexicon.counts)))
        rerankers = fit_rounds(blind, gathered, start, self._sizes.ranker_width, self._data.config.seed)
        return replace(blind, rerankers=rerankers) if rerankers else model

    def examples(self, held_out: list[Passage], lexicon: Counter[str]) -> list[Example]:
        """Real OCR, rendered pages, synthetic errors, and text with no errors, which must stay as it is."""
        data, most = self._data, self._sizes.ranker_characters
        size = sum(len(passage.document.ocr) for passage in held_out)
        # Very poor OCR would take all the time and outweigh all the rest.
        columns = (zip(p.document.aligned_ocr, p.document.aligned_gold, strict=True) for p in held_out)
        errors = sum(read != meant != NO_GOLD for read, meant in chain.from_iterable(columns))
        share, rng = most / max(size, CHARACTERS_PER_ERROR * errors, 1), random.Random(data.config.seed)
        held_out = [passage for passage in held_out if rng.random() < share]
        examples = data.examples(data.config.data.target, held_out, lexicon)
        examples += data.examples(RENDERED, data.splits.validation.get(RENDERED, []), lexicon)
        examples += data.examples(PAIRS, data.splits.validation.get(PAIRS, []), lexicon)
        for books, amount in (
            (data.reranker_books, most),
            (shelve(gold_texts(held_out)), min(size, most) // 2),
        ):
            amount //= 2 if data.reranker_books and books is not data.reranker_books else 1
            for recipe, share in ((SENTENCES_AND_PAGES, 1.0), (CHAPTERS, 0.6), (PROOFREAD, 0.6)):
                examples += data.synthetic(books, int(amount * share), lexicon, recipe, counted=False)
        # Where the gold writes a round s for a long one, a submission needs this lesson too.
        if not any("ſ" in gold for gold in gold_texts(held_out)):
            old_print = data.synthetic(data.reranker_books, most // 10, lexicon, OLD_PRINT, counted=False)
            examples += [replace(example, literal=True) for example in old_print]
        return examples

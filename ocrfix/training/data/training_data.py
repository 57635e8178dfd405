"""Everything a run learns from, split and labelled."""

import logging
import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path

from tqdm import tqdm

from ocrfix.corpus.clean import excerpt, read_texts, split_books
from ocrfix.corpus.examples import Example, label
from ocrfix.corpus.splits import Passage, thin
from ocrfix.corpus.synthetic import NoiseModel, invent_confusions, misread_long_s, restyle
from ocrfix.correction.candidates.lexicon import MIN_COUNT, Lexicon
from ocrfix.formats.icdar import IcdarDocument
from ocrfix.text.alignment import unpad
from ocrfix.text.confusions import Confusions
from ocrfix.text.spelling import Spelling
from ocrfix.training.config import RENDERED, SYNTHETIC, Config
from ocrfix.training.data.splits import DataSplits

log = logging.getLogger(__name__)
DOMINANT_SHARE = 0.25  # of the lexicon; a book above it cannot be left out whole
GOLD_SHARE = 0.2  # of the synthetic text, where there is clean text too
VALIDATION_CHARACTERS = 300_000  # a round checks only a part of them
PASSAGE_LENGTHS = (300, 1_000, 3_000, 3_000, 10_000, 20_000)


def gold_texts(passages: Iterable[Passage]) -> list[str]:
    """Each gold text once, however many readings of it there are."""
    return list({(p.origin, p.number): p.document.gold for p in passages}.values())


def count_all(texts: Iterable[str]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for text in texts:
        counts.update(Lexicon.count(text))
    return counts


class TrainingData:
    """A lexicon that has counted a text knows all its right answers. So every training example here is
    labelled and encoded with its own text's words taken off the lexicon.
    """

    def __init__(self, config: Config, splits: DataSplits, spelling: Spelling, inherited: Mapping[str, int]):
        self.config, self.splits, self.spelling = config, splits, spelling
        clean = config.data.clean_text
        self.books, self.ranker_books, _ = split_books(
            read_texts(Path(clean), config.data.reading()) if clean else {}
        )
        self._book_words = [Lexicon.count(book) for book in self.books.values()]
        self.general_words = Counter(inherited)
        for words in self._book_words:
            self.general_words.update(words)
        self._lexicons: dict[str, Counter[str]] = {}
        self._examples: dict[str, list[Example]] = {}

    def lexicon(self, corpus: str) -> Counter[str]:
        """Each language has its own, so that a word's frequency means the same to the network in all."""
        corpus = self.config.data.target if corpus in (SYNTHETIC, RENDERED) else corpus
        if corpus not in self._lexicons:
            counts = count_all(gold_texts(self.splits.training[corpus]))
            self._lexicons[corpus] = (
                counts + self.general_words if corpus == self.config.data.target else counts
            )
        return self._lexicons[corpus]

    def training(self, corpus: str) -> list[Example]:
        if corpus not in self._examples:
            if corpus == SYNTHETIC:
                self._examples[corpus] = self._synthetic_training()
            else:
                passages = self._taught(corpus)
                own = self._words_of_books(passages) if corpus == RENDERED else self._own_words(corpus)
                self._examples[corpus] = self.examples(corpus, passages, self.lexicon(corpus), own)
        return self._examples[corpus]

    def _taught(self, corpus: str) -> list[Passage]:
        return self.splits.within_limit(self.splits.training.get(corpus, []))

    def validation(self, corpus: str) -> list[Example]:
        if corpus == SYNTHETIC:
            golds = gold_texts(self.splits.validation[self.config.data.target])
            return self.synthetic([(gold, Counter()) for gold in golds], 50_000, self.lexicon(corpus))
        passages = thin(self.splits.validation[corpus], VALIDATION_CHARACTERS)
        return self.examples(corpus, passages, self.lexicon(corpus))

    def examples(
        self,
        corpus: str,
        passages: list[Passage],
        lexicon: Counter[str],
        own: list[Counter[str]] | None = None,
    ) -> list[Example]:
        """Real OCR is learned twice: against the gold as it stands, and without the gold's conventions."""
        aims = (
            (False,)
            if corpus == RENDERED
            else (True,)
            if self.config.model.network == "thesis"
            else (True, False)
        )
        examples = []
        for at, passage in enumerate(tqdm(passages, f"Labelling {corpus}", leave=False, disable=None)):
            for literal in aims:
                example = self._label(passage.document, lexicon, own[at] if own else Counter(), literal)
                example.vocabulary = self.splits.vocabulary(corpus, passage.document.name)
                examples.append(example)
        return examples

    def _label(
        self, document: IcdarDocument, lexicon: Counter[str], own: Counter[str], literal: bool
    ) -> Example:
        def is_word(key: str) -> bool:
            return lexicon.get(key, 0) - own.get(key, 0) >= MIN_COUNT

        example = label(document, is_word, self.spelling, literal=literal)
        example.own_words = own
        return example

    def _own_words(self, corpus: str) -> list[Counter[str]]:
        passages, by_origin = self._taught(corpus), defaultdict(list)
        for passage in self.splits.training[corpus]:
            by_origin[passage.origin].append(passage)
        words = {origin: count_all(gold_texts(by_origin[origin])) for origin in {p.origin for p in passages}}
        most = DOMINANT_SHARE * self.lexicon(corpus).total()
        dominant = {origin for origin, counts in words.items() if counts.total() > most}
        return [Lexicon.count(p.document.gold) if p.origin in dominant else words[p.origin] for p in passages]

    def _words_of_books(self, pages: list[Passage]) -> list[Counter[str]]:
        """For each rendered page, the words of the book that it was set from."""

        def book_of(page: Passage) -> Counter[str]:
            words = Lexicon.count(page.document.gold)
            return min(
                self._book_words, key=lambda book: sum(word not in book for word in words), default=words
            )

        return [book_of(page) for page in pages]

    @cached_property
    def confusions(self) -> list[Confusions]:
        """One table for each collection of the target corpus and each engine that read rendered pages."""
        tables = []
        for corpus in (self.config.data.target, RENDERED):
            passages = self._taught(corpus)
            examples = self.training(corpus) if passages else []
            aims = len(examples) // max(1, len(passages))
            by_folder = defaultdict(list)
            for passage, example in zip(passages, examples[aims - 1 :: aims or 1], strict=True):
                folder = passage.document.name.rpartition("/")[0] if len(passages) > 100 else ""
                by_folder[folder].append((example.text, example.edits))
            tables += [Confusions.learn(texts) for texts in by_folder.values()]
        return tables

    def _synthetic_training(self) -> list[Example]:
        target = self.config.data.target
        golds = [passage.document.gold for passage in self._taught(target)]
        from_gold = list(zip(golds, self._own_words(target), strict=True))
        from_books = list(zip(self.books.values(), self._book_words, strict=True))
        wanted = self.config.data.synthetic_characters
        gold_size = min(int(wanted * (GOLD_SHARE if from_books else 1)), 8 * sum(map(len, golds)))
        book_size = min(wanted - gold_size, 4 * sum(map(len, self.books.values())))
        lexicon = self.lexicon(target)
        return self.synthetic(from_gold, gold_size, lexicon) + self.synthetic(from_books, book_size, lexicon)

    def synthetic(
        self,
        texts: list[tuple[str, Counter[str]]],
        size: int,
        lexicon: Counter[str],
        error_rate: float | None = None,
        *,
        lengths: tuple[int, ...] = PASSAGE_LENGTHS,
        unfamiliar: bool = False,
        long_s: bool = False,
    ) -> list[Example]:
        """About `size` characters of passages from `texts`, each given with its own words, misread."""
        texts = [(text, own) for text, own in texts if len(text.split(maxsplit=5)) > 5]
        rng, noise = random.Random(f"{self.config.seed} {size} {error_rate}"), NoiseModel(self.confusions)
        weights = [len(text) for text, _ in texts]
        examples: list[Example] = []
        with tqdm(
            desc="Making synthetic errors", total=size, unit_scale=True, leave=False, disable=None
        ) as bar:
            while texts and size > 0:
                [(text, own)] = rng.choices(texts, weights)
                length = rng.choice(lengths)
                gold = restyle(excerpt(text, rng.randrange(max(1, len(text) - length)), length), rng)
                if unfamiliar:
                    noise = NoiseModel([*self.confusions[-1:], invent_confusions(gold, rng)])
                document = noise.misread(gold, rng, error_rate)
                document = misread_long_s(document, rng) if long_s else document
                examples.append(self._label(document, lexicon, own, literal=False))
                examples[-1].vocabulary = Lexicon.count(unpad(document.ocr))
                size -= len(gold) + 1
                bar.update(len(gold) + 1)
        return examples

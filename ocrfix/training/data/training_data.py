"""Everything a run learns from, split and labelled."""

import hashlib
import logging
import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property, partial
from itertools import islice

from tqdm import tqdm

from ocrfix.corpus.clean import BookSplit, read_texts, split_books
from ocrfix.corpus.examples import Example, distrust_non_words, label
from ocrfix.corpus.splits import Excerpt, thin
from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.model.folder import load_confusions
from ocrfix.model.lexicon import MIN_COUNT, Lexicon
from ocrfix.text.confusions import Confusions
from ocrfix.text.spelling import Spelling
from ocrfix.text.tokens import count_words, word_key
from ocrfix.training.config import PAIRS, RENDERED, SYNTHETIC, Config
from ocrfix.training.data.slips import PLAIN_CONFUSION, Slips
from ocrfix.training.data.splits import DataSplits
from ocrfix.training.data.synthetic import FOR_THE_NETWORK, Book, Recipe, Synthesiser, shelve
from ocrfix.training.data.word_lists import SHORT_WORD, word_list

log = logging.getLogger(__name__)
DOMINANT_SHARE = 0.25  # of the lexicon; a book above it cannot be left out whole
GOLD_SHARE = 0.1  # of the synthetic text, where there is clean text too
REPEATED_SHARE = 0.9  # a short passage may have known words only by chance, but not nearly all of them
STRAY_WORDS = 0.04  # times the root of a text's words: it may have been cut otherwise when it was counted
VALIDATION_CHARACTERS = 300_000  # a round checks only a part of them


def gold_texts(passages: Iterable[Excerpt]) -> list[str]:
    """Each gold text once, however many readings of it there are."""
    return list({(p.origin, p.number): p.document.gold for p in passages}.values())


def count_all(texts: Iterable[str]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for text in texts:
        counts.update(Lexicon.count(text))
    return counts


def _is_word(lexicon: Counter[str], own: Counter[str], least: int, key: str) -> bool:
    return lexicon.get(key, 0) - own.get(key, 0) >= least


class TrainingData:
    """A lexicon that has counted a text knows all its right answers. So every training example here is
    labelled and encoded with its own text's words taken off the lexicon.
    """

    most_readings = 4  # how often a book is misread, at most

    def __init__(
        self,
        config: Config,
        splits: DataSplits,
        spelling: Spelling,
        inherited: Mapping[str, int],
        confusions: Confusions | None = None,
        sources: list[BookSplit] | None = None,
    ) -> None:
        """`inherited` is the initial model's lexicon, and `confusions` are its own.

        `sources` is the clean text, if that has been read already.
        """
        self.config, self.splits, self.spelling = config, splits, spelling
        self.books: list[Book] = []
        self.reranker_books: list[Book] = []
        if sources is None:
            sources = [split_books(read_texts(p, config.data.reading())) for p in config.data.clean_sources()]
        for learning, held_out, _ in sources:
            self.books += shelve(learning.values())
            self.reranker_books += shelve(held_out.values())
        self.general_words, self.repeats_init = self._not_counted_here(inherited, confusions or Confusions())
        for book in self.books:
            self.general_words.update(book.words)
        if config.knowledge.word_list:
            listed = {word_key(word) for word in word_list(config.language) if word.isalpha()}
            self.general_words |= Counter(sorted(word for word in listed if len(word) > SHORT_WORD))
        self._lexicons: dict[str, Counter[str]] = {}
        self._examples: dict[str, list[Example]] = {}

    def _not_counted_here(
        self, inherited: Mapping[str, int], confusions: Confusions
    ) -> tuple[Counter[str], bool]:
        """The initial lexicon less this run's texts, and whether it had counted most of the target's gold.

        A lexicon has counted a text if it has nearly each of its words at least as often, slips aside.
        Counting that again would double it, and would give away the answers of the held-out text.
        """
        left, slips = Counter(inherited), Slips(inherited, confusions, PLAIN_CONFUSION + 2)

        def take_off(words: Counter[str]) -> int:
            missing = (w for w, count in words.items() if left[w] < count and not slips.is_slip(w, count))
            if next(islice(missing, round(STRAY_WORDS * words.total() ** 0.5), None), None):
                return 0
            left.subtract(words)
            return words.total()

        if not left:
            return left, False
        for book in self.books + self.reranker_books:
            take_off(book.words)
        for gold in gold_texts(self.splits.training.get(PAIRS, []) + self.splits.validation.get(PAIRS, [])):
            take_off(Lexicon.count(gold))
        # It may have counted a passage whole, or without what the test files repeat.
        target = self.config.data.target
        wholes, parts = (
            [Lexicon.count(gold) for gold in gold_texts(passages)]
            for passages in (
                self.splits.whole_passages,
                self.splits.training[target] + self.splits.validation[target],
            )
        )
        repeated = sum(take_off(whole) or take_off(part) for whole, part in zip(wholes, parts, strict=True))
        return +left, repeated > REPEATED_SHARE * sum(words.total() for words in parts)

    def digest(self) -> str:
        """Changes whenever the text does, so that a run never resumes on other data."""
        digest = hashlib.sha256(f"{self.splits.digest()} {len(self.general_words)}".encode())
        for book in self.books:
            digest.update(book.text.encode(errors="surrogatepass"))
        return digest.hexdigest()

    def own_language(self, part: dict[str, list[Excerpt]]) -> list[Excerpt]:
        """The real passages of the training or the validation part that are in the model's language."""
        return part[self.config.data.target] + part.get(PAIRS, [])

    def lexicon(self, corpus: str) -> Counter[str]:
        """Each language has its own, so that a word's frequency means the same to the network in all."""
        target = self.config.data.target
        corpus = target if corpus in (SYNTHETIC, RENDERED, PAIRS) else corpus
        if corpus not in self._lexicons:
            if corpus == target:
                golds = gold_texts(self.own_language(self.splits.training))
                self._lexicons[corpus] = self.general_words + count_all(golds)
            else:
                self._lexicons[corpus] = count_all(gold_texts(self.splits.training[corpus]))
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

    def _taught(self, corpus: str) -> list[Excerpt]:
        return self.splits.within_limit(self.splits.training.get(corpus, []))

    def validation(self, corpus: str) -> list[Example]:
        if corpus == SYNTHETIC:
            golds = gold_texts(self.splits.validation[self.config.data.target])
            unseen = self.reranker_books or shelve(golds)
            return self.synthetic(unseen, 50_000, self.lexicon(corpus), counted=False)
        passages = thin(self.splits.validation[corpus], VALIDATION_CHARACTERS)
        return self.examples(corpus, passages, self.lexicon(corpus))

    def examples(
        self,
        corpus: str,
        passages: list[Excerpt],
        lexicon: Counter[str],
        own: list[Counter[str]] | None = None,
        aims: tuple[bool, ...] = (),
    ) -> list[Example]:
        """Real OCR is learned twice: against the gold as it stands, and without the gold's conventions."""
        is_page = corpus in (RENDERED, PAIRS)
        has_one_aim = self.config.model.network == "thesis" or self.config.method == "huggingface"
        aims = aims or ((False,) if is_page else (True,) if has_one_aim else (True, False))
        examples = []
        for at, passage in enumerate(
            tqdm(passages, f"Labelling {corpus}", leave=False, disable=None, delay=1)
        ):
            for as_transcribed in aims:
                example = self._label(
                    passage.document, lexicon, own[at] if own else Counter(), as_transcribed
                )
                example.has_slips = not (as_transcribed or is_page)
                if example.has_slips and own:
                    distrust_non_words(example, partial(_is_word, lexicon, example.own_words, 1))
                example.vocabulary = self.splits.vocabulary(corpus, passage.document.name)
                examples.append(example)
        return examples

    def _label(
        self, document: IcdarDocument, lexicon: Counter[str], own: Counter[str], as_transcribed: bool
    ) -> Example:
        example = label(
            document, partial(_is_word, lexicon, own, MIN_COUNT), self.spelling, as_transcribed=as_transcribed
        )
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

    def _words_of_books(self, pages: list[Excerpt]) -> list[Counter[str]]:
        """For each rendered page, the words of the book that it was set from."""

        def book_of(page: Excerpt) -> Counter[str]:
            words = Lexicon.count(page.document.gold)
            books = (book.words for book in self.books)
            return min(books, key=lambda book: sum(word not in book for word in words), default=words)

        return [book_of(page) for page in pages]

    @cached_property
    def confusions(self) -> list[Confusions]:
        """One table for each collection of the target corpus and each engine that read rendered pages."""
        tables = []
        for corpus in (self.config.data.target, RENDERED, PAIRS):
            passages = self._taught(corpus)
            examples = self.training(corpus) if passages else []
            aims = len(examples) // max(1, len(passages))
            by_folder = defaultdict(list)
            for passage, example in zip(passages, examples[aims - 1 :: aims or 1], strict=True):
                folder = (
                    passage.document.name.rpartition("/")[0] if len(passages) > 100 or corpus == PAIRS else ""
                )
                by_folder[folder].append((example.text, example.edits))
            tables += [Confusions.learn(texts) for texts in by_folder.values()]
        return tables

    def borrowed_confusions(self) -> list[Confusions]:
        return list(filter(None, map(load_confusions, self.config.data.borrowed_confusions)))

    @cached_property
    def synthesiser(self) -> Synthesiser:
        return Synthesiser(self.confusions, self.borrowed_confusions())

    def _synthetic_training(self) -> list[Example]:
        target = self.config.data.target
        golds = [passage.document.gold for passage in self._taught(target)]
        from_gold = [
            Book(gold, own, len(gold)) for gold, own in zip(golds, self._own_words(target), strict=True)
        ]
        wanted = self.config.data.synthetic_characters
        gold_size = min(int(wanted * (GOLD_SHARE if self.books else 1)), 8 * sum(map(len, golds)))
        book_size = min(wanted - gold_size, self.most_readings * sum(len(book.text) for book in self.books))
        lexicon = self.lexicon(target)
        return self.synthetic(from_gold, gold_size, lexicon) + self.synthetic(self.books, book_size, lexicon)

    def synthetic(
        self,
        books: list[Book],
        size: int,
        lexicon: Counter[str],
        recipe: Recipe = FOR_THE_NETWORK,
        *,
        counted: bool = True,
    ) -> list[Example]:
        """About `size` characters of `books`, misread. The lexicon may have `counted` their words."""
        rng = random.Random(f"{self.config.seed} {size} {recipe}")
        return [
            self.example_of(document, lexicon, book.words if counted else None)
            for document, book in self.synthesiser.documents(books, size, recipe, rng)
        ]

    def example_of(
        self, document: IcdarDocument, lexicon: Counter[str], own: Counter[str] | None = None
    ) -> Example:
        """Of a synthetic document, which stands alone. `own` is what its book gave the lexicon."""
        example = self._label(document, lexicon, own or Counter(), as_transcribed=False)
        example.vocabulary = count_words(example.text)
        return example

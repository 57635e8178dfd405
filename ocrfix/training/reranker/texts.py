"""The texts that the rerankers learn from. Each kind comes in every shape that users' files have."""

import random
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from ocrfix.corpus.examples import Example
from ocrfix.corpus.noise import break_lines
from ocrfix.corpus.splits import Excerpt, cut
from ocrfix.text.alignment import NO_GOLD
from ocrfix.text.tokens import count_words
from ocrfix.training.config import PAIRS, RENDERED
from ocrfix.training.data.synthetic import IN_LINES, Recipe, shelve
from ocrfix.training.data.training_data import TrainingData, gold_texts
from ocrfix.training.reranker.temptations import tempting_texts

CHARACTERS_PER_ERROR = 20
TEMPTING = 0.7  # of `knowledge.ranker_characters`
# Users give single sentences, pages and whole books.
SENTENCES_AND_PAGES = Recipe((30, 30, 30, 70, 70, 200, 200, 700, 700, 2_500, 2_500), 0.1, 0.12, 0.04, 0.7)
CHAPTERS = Recipe((6_000, 6_000, 15_000, 40_000), 0.1, 0.15, 0.05, 0.7)
PROOFREAD = Recipe((30, 70, 200, 700, 2_500, 10_000), 1, 0, 0)
OLD_PRINT = Recipe((700, 2_500, 10_000), 0, 0, 1)
IN_SNIPPETS, SNIPPETS = 0.35, (150, 400, 400, 1_000)  # a share of the real passages, and lengths


def real_texts(data: TrainingData, passages: list[Excerpt], lexicon: Counter[str]) -> list[Example]:
    """The corpus's passages for `correct`.

    They are cut up and set in lines like the synthetic ones, or the reranker would take whatever is short or
    has lines for synthetic.
    """
    rng, target, examples = random.Random(data.config.seed), data.config.data.target, []
    for passage in passages:
        is_cut, in_lines = rng.random() < IN_SNIPPETS, rng.random() < IN_LINES
        parts = list(cut(passage.document, rng.choice(SNIPPETS))) if is_cut else [passage]
        if in_lines and "\n" not in passage.document.ocr:
            parts = [replace(p, document=break_lines(p.document, rng, lose_hyphens=True)) for p in parts]
        for example in data.examples(target, parts, lexicon, aims=(False,)):
            examples.append(replace(example, vocabulary=count_words(example.text)) if is_cut else example)
    return examples


def transcribed_texts(data: TrainingData, passages: list[Excerpt], lexicon: Counter[str]) -> list[Example]:
    """The same for `export`, which aims at the gold as it stands."""
    examples = data.examples(data.config.data.target, passages, lexicon, aims=(True,))
    # Where the gold writes a round s for a long one, a submission needs this lesson too.
    if not any("ſ" in gold for gold in gold_texts(passages)):
        size = data.config.knowledge.ranker_characters // 10
        old_print = data.synthetic(data.reranker_books, size, lexicon, OLD_PRINT, counted=False)
        examples += [replace(example, as_transcribed=True) for example in old_print]
    return examples


def page_texts(data: TrainingData, lexicon: Counter[str]) -> list[Example]:
    pages = (data.examples(kind, data.splits.validation.get(kind, []), lexicon) for kind in (RENDERED, PAIRS))
    return list(chain(*pages))


def synthetic_texts(data: TrainingData, passages: list[Excerpt], lexicon: Counter[str]) -> Iterator[Example]:
    """Held-out books and the passages' gold, with errors and without."""
    most, golds = data.config.knowledge.ranker_characters, gold_texts(passages)
    from_gold = min(sum(map(len, golds)), most) // (4 if data.reranker_books else 2)
    for books, amount, has_slips in ((data.reranker_books, most, False), (shelve(golds), from_gold, True)):
        for recipe, share in ((SENTENCES_AND_PAGES, 0.9), (CHAPTERS, 0.5), (PROOFREAD, 0.8)):
            for example in data.synthetic(books, int(amount * share), lexicon, recipe, counted=False):
                yield replace(example, has_slips=has_slips)
    yield from tempting_texts(data, data.reranker_books, int(most * TEMPTING), lexicon)


def within(passages: list[Excerpt], characters: int, seed: int) -> list[Excerpt]:
    """About so many characters. Very poor OCR counts for more, or it would outweigh all the rest."""
    size = sum(len(passage.document.ocr) for passage in passages)
    columns = (zip(p.document.aligned_ocr, p.document.aligned_gold, strict=True) for p in passages)
    errors = sum(read != meant != NO_GOLD for read, meant in chain.from_iterable(columns))
    share, rng = characters / max(size, CHARACTERS_PER_ERROR * errors, 1), random.Random(seed)
    return [passage for passage in passages if rng.random() < share]

"""Texts that teach restraint: right words that look wrong, where the words around them really are."""

import random
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

import regex

from ocrfix.corpus.clean import excerpt
from ocrfix.corpus.examples import Example
from ocrfix.corpus.typesetting import restyle
from ocrfix.corpus.variants import abbreviated, in_dialect, in_old_spelling, with_names
from ocrfix.correction.candidates.neighbours import Substitutions
from ocrfix.correction.features.neighbourhood import RARE
from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.model.lexicon import Lexicon
from ocrfix.text.alignment import PAD, unpad
from ocrfix.text.shapes import shape_confusions
from ocrfix.text.tokens import word_keys
from ocrfix.training.data.synthetic import Book, Recipe
from ocrfix.training.data.training_data import TrainingData

AROUND = Recipe((30, 30, 60, 60, 150, 150, 400, 1_000), 0.25, 0.05, 0.02, 0.3)
OLD_BOOKS = Recipe((150, 400, 1_000, 2_500, 6_000), 0.25, 0.05, 0.15, 0.5)
OLD_BOOK = 12_000  # characters that share their habits of spelling
_NAME = regex.compile(r"(?<=[\p{Ll},] )\p{Lu}\p{Ll}{2,}")
_LINE = regex.compile(r"(?<=^|[.!?;] )\S.{25,140}?(?:[.!?;][\"”’»]?(?= )|$)", regex.MULTILINE)
_BETWEEN_SENTENCES = regex.compile(r"(?<=[.!?;:,]) ")


def tempting_texts(
    data: TrainingData, books: list[Book], size: int, lexicon: Counter[str]
) -> Iterator[Example]:
    """About `size` characters of misread text: with right lines set among its own, or in an old spelling."""
    rng = random.Random(data.config.seed)
    if not (books := [book for book in books if len(book.text) > OLD_BOOK / 10]):
        return
    draw = right_lines(books, lexicon, rng)
    for document, _ in data.synthesiser.documents(books, size // 2, AROUND, rng):
        # A misreading may recur too, as in a running head, or a repeated word would always seem right.
        copies = rng.randint(2, 5) if len(document.ocr) < 300 and rng.random() < 0.4 else 1
        gap = "\n" if "\n" in document.ocr or (len(document.ocr) < 100 and rng.random() < 0.7) else " "
        top, bottom = gap.join([document.aligned_ocr] * copies), " ".join([document.aligned_gold] * copies)
        yield data.example_of(set_among(top, bottom, gap, draw, rng), lexicon)
    old_books = []
    for book in rng.choices(books, [book.weight for book in books], k=1 + size // OLD_BOOK):
        text = excerpt(book.text, rng.randrange(max(1, len(book.text) - OLD_BOOK)), OLD_BOOK)
        old_books.append(replace(book, text=in_old_spelling(text, rng), weight=1))
    yield from data.synthetic(old_books, size // 3, lexicon, OLD_BOOKS, counted=False)


def odd_lines(text: str, lexicon: Lexicon) -> Iterator[str]:
    """A book's short sentences with many rare words, less those where its proofreader seems to slip."""
    count, rare = lexicon.counts.get, RARE * lexicon.total

    def is_slip(word: str, after: str) -> bool:
        misread = _look_alikes().variants(word) if len(word) > 5 else ()
        return any(count(meant, 0) > 10 * rare for meant in (word + after, *misread))

    for line in _LINE.findall(text):
        words = [key for token in line.split() for key in word_keys(token)]
        odd = [at for at, word in enumerate(words) if count(word, 0) <= rare]
        if max(1, len(words) / 8) < len(odd) < len(words):
            halves = (words[at - 1] + words[at] for at in odd if at)
            if not any(count(whole, 0) > rare for whole in halves) and not any(
                is_slip(words[at], "".join(words[at + 1 : at + 2])) for at in odd
            ):
                yield line


@cache
def _look_alikes() -> Substitutions:
    return Substitutions((read.lower(), meant.lower()) for read, meant in shape_confusions().counts)


def right_lines(books: list[Book], lexicon: Counter[str], rng: random.Random) -> Callable[[], str]:
    """Draws the books' own odd sentences, and as often plain ones that are made odd."""
    known = Lexicon(lexicon)
    odd = [lines for book in books if (lines := list(odd_lines(book.text, known)))]
    found = {name for book in books for name in _NAME.findall(book.text)}
    names = sorted(name for name in found if lexicon[name.lower()] < RARE * known.total) or ["Arne"]

    def draw() -> str:
        if odd and rng.random() < 0.4:
            line = rng.choice(rng.choices(odd, [len(lines) ** 0.5 for lines in odd])[0])
        else:
            text = rng.choice(books).text
            line = excerpt(text, rng.randrange(len(text) - 200), rng.randint(50, 110)) or "and so on"
            line = rng.choice((in_dialect, abbreviated, lambda line, rng: with_names(line, rng, names)))(
                line, rng
            )
        return unpad(restyle(line, rng)).replace("#", "")

    return draw


def set_among(top: str, bottom: str, gap: str, draw: Callable[[], str], rng: random.Random) -> IcdarDocument:
    """Aligned OCR and gold with right lines between their lines, or their sentences if `gap` is a space."""
    if gap == " ":
        places = [mark.start() for mark in _BETWEEN_SENTENCES.finditer(bottom) if top[mark.start()] == gap]
    else:
        places = [at for at, character in enumerate(top) if character == gap and bottom[at] != PAD]
    share, tops, bottoms, done = rng.uniform(0.2, 1), [], [], 0
    for at in [*(at for at in places if rng.random() < share), len(top)]:
        line = draw()
        tops.append(top[done:at] + gap + line)
        bottoms.append(bottom[done:at] + " " + line)
        done = at
    top = "".join(tops)
    return IcdarDocument("synthetic", unpad(top), top, "".join(bottoms))

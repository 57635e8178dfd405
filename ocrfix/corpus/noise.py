"""Synthetic OCR: clean text misread the way real engines misread."""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import accumulate

import regex

from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.text.alignment import PAD, unpad
from ocrfix.text.confusions import Confusions
from ocrfix.text.shapes import shape_confusions
from ocrfix.text.tokens import UNACCENTED

ERROR_RATES = (0.002, 0.12)  # per character; each passage draws its own, about evenly on a log scale
BURSTS = (0.1, 0.5)  # errors cluster: the chance of another within a few characters
PATCH = 150  # characters; a stain or a fold makes a stretch of about this length worse than the rest
MOST_LACKING = 0.08  # of the characters
SPECKS = "_.,:;'!|1035()^*~"
_SHAPES_OF_ERRORS = {(1, 1): 40, (0, 1): 14, (1, 0): 16, (2, 1): 12, (1, 2): 10, (2, 2): 8}  # read, meant
_VOWELS = "aeiouyàáâãäåąèéêëęěìíîïòóôõöøùúûüůý" + "аеёиіоуъыэюяєѣѫ" + "αεηιουωάέήίόύώ"
_SYLLABLE = regex.compile(rf"(?<=\p{{L}}{{2}})(?=(?![{_VOWELS}])\p{{Ll}}[{_VOWELS}]\p{{L}})")
Error = tuple[int, str, str]  # where, what was read, what was meant
Runs = tuple[list[tuple[str, str]], list[float]]  # confusions, and their weights added up


class NoiseModel:
    def __init__(self, sources: list[Confusions]) -> None:
        """Each source is one engine or collection; a passage takes its errors from one or two."""
        misreadings = (
            Counter({run: n for run, n in s.counts.items() if not _is_editorial(*run)}) for s in sources
        )
        tables = [counts for counts in misreadings if counts]
        self._sources = [(list(t), list(accumulate(n**0.85 for n in t.values()))) for t in tables]
        by_letter = defaultdict(list)
        for (read, meant), count in sum(tables, Counter[tuple[str, str]]()).items():
            if len(meant) == 1:
                by_letter[meant].append((read, count))
        self._misreadings = {
            letter: ([read for read, _ in options], list(accumulate(count**0.8 for _, count in options)))
            for letter, options in by_letter.items()
        }

    def misread(
        self,
        gold: str,
        rng: random.Random,
        error_rate: float | None = None,
        quirks: Confusions | None = None,
        tail: float = 0,
        given: Sequence[Error] = (),
    ) -> IcdarDocument:
        """`quirks` are this passage's own misreadings, which make up a good part of its errors.

        `tail` adds so many one-off errors for each of the others: real OCR has far more than any table lists.
        The errors that are `given` come on top.
        """
        gold = _plain(gold)
        if error_rate is None:
            error_rate = ERROR_RATES[0] * (ERROR_RATES[1] / ERROR_RATES[0]) ** rng.random() ** 0.65
        burst, unevenness = rng.uniform(*BURSTS), rng.uniform(0, 1.2)
        count = int(len(gold) * error_rate * (1 - burst) + rng.random())
        patches = [rng.lognormvariate(0, unevenness) for _ in range(0, len(gold) + 1, PATCH)]
        starts = rng.choices(range(0, len(gold) + 1, PATCH), patches, k=count)
        errors: list[Error] = []
        for (read, meant), start in zip(self._draw(count, rng, quirks), starts, strict=False):
            at = gold.find(meant, rng.randint(start, min(start + PATCH, len(gold))))
            if not meant and not read.isalpha() and read != " " and rng.random() < 0.7:
                at = gold.find(" ", at) + (read.endswith(" ") or rng.random() < 0.3)  # specks sit in gaps
            if at >= 0:
                errors.append((at, read, meant))
            while at >= 0 and rng.random() < burst:
                at += rng.choice((-3, -2, -1, -1, 1, 1, 2, 3))
                if 0 <= at < len(gold) and gold[at] in self._misreadings:
                    readings, weights = self._misreadings[gold[at]]
                    errors.append((at, rng.choices(readings, cum_weights=weights)[0], gold[at]))
        for _ in range(int(len(errors) * tail + rng.random()) if tail else 0):
            near = rng.choice(errors)[0] + rng.randint(-3, 3) if errors and rng.random() < burst else None
            errors += _one_off_error(gold, rng.randrange(len(gold)) if near is None else near, rng)
        return _with_errors(gold, [*errors, *given, *(_systematic_errors(gold, rng) if error_rate else [])])

    def _draw(self, count: int, rng: random.Random, quirks: Confusions | None) -> list[tuple[str, str]]:
        """Confusions that repeat as they do on a real page, where one worn letter fails again and again."""
        fresh = []
        for runs, weights in rng.choices(self._sources, k=2) if self._sources else ():
            fresh += rng.choices(runs, cum_weights=weights, k=count)
        if quirks:
            share = rng.uniform(0.5, 3)
            fresh += rng.choices(list(quirks.counts), list(quirks.counts.values()), k=int(count * share) + 1)
        rng.shuffle(fresh)
        habit = rng.uniform(0, 0.7)
        drawn: list[tuple[str, str]] = []
        for confusion in fresh[:count]:
            drawn.append(rng.choice(drawn) if drawn and rng.random() < habit else confusion)
        return drawn


def _plain(gold: str) -> str:
    """Without the two characters that the ICDAR notation keeps for itself."""
    return unpad(gold).replace("#", "")


def _with_errors(gold: str, errors: list[Error]) -> IcdarDocument:
    top, bottom, done = [], [], 0
    for at, read, meant in sorted(errors):
        if at >= done:
            width = max(len(read), len(meant))
            top += [gold[done:at], read.ljust(width, PAD)]
            bottom += [gold[done:at], meant.ljust(width, PAD)]
            done = at + len(meant)
    aligned_ocr = "".join(top) + gold[done:]
    return IcdarDocument("synthetic", unpad(aligned_ocr), aligned_ocr, "".join(bottom) + gold[done:])


def _one_off_error(gold: str, at: int, rng: random.Random) -> list[Error]:
    if not 0 <= at < len(gold) or not gold[at].isalpha():
        return []
    read_length, meant_length = rng.choices(list(_SHAPES_OF_ERRORS), list(_SHAPES_OF_ERRORS.values()))[0]
    if not meant_length and rng.random() < 0.6:
        return [(at, " ", "")]
    drawn = (rng.choice(gold) if rng.random() < 0.9 else rng.choice(SPECKS) for _ in range(read_length))
    return [(at, "".join(drawn), gold[at : at + meant_length])]


def _systematic_errors(gold: str, rng: random.Random) -> list[Error]:
    """Now and then, what an engine set up for another language or typeface does to a whole text."""
    kind, share = rng.random(), rng.uniform(0.3, 1)
    if kind < 0.02:
        found = [(m.start(), m[0].translate(UNACCENTED), m[0]) for m in re.finditer("[À-ɏ]", gold)]
    elif kind < 0.03:
        found = [(m.start(), "", m[0]) for m in re.finditer("ff[il]?|f[il]", gold)]
    elif kind < 0.06:
        read = rng.choice(("", "", " "))
        found = [(m.start(), read, m[0]) for m in re.finditer(r"(?<=\w)['’](?=\w)", gold)]
    elif kind < 0.08:  # in tightly set lines
        starts = rng.choices(range(len(gold)), k=1 + len(gold) // 400)
        tight = {at for start in starts for at in range(start, start + rng.randint(10, 70))}
        return [(at, "", " ") for at in sorted(tight) if gold[at : at + 1] == " "]
    else:
        found = []
    return [error for error in found if rng.random() < share]


def lack_letters(text: str, look_alikes: Confusions, rng: random.Random) -> list[Error]:
    """What an engine does that lacks some of a language's letters: it writes one or two others for each."""
    gold, options = _plain(text), defaultdict[str, Counter[str]](Counter)
    for (read, meant), count in look_alikes.counts.items():
        if len(meant) == 1 and meant in gold:
            options[meant][read] = count
    errors: list[Error] = []
    share, room = rng.uniform(0.5, 1.5), MOST_LACKING * len(gold) * rng.uniform(0.1, 1)
    for letter in rng.sample(list(options), len(options)):
        places = [at for at, character in enumerate(gold) if character == letter]
        if len(errors) + len(places) <= room:
            reads = rng.choices(list(options[letter]), list(options[letter].values()), k=rng.randint(1, 3))
            errors += [(at, rng.choice(reads), letter) for at in places if rng.random() < share]
    return errors


def shapes_with(look_alikes: Confusions) -> Confusions:
    """The table of shapes, and on its scale the look-alikes of other letters."""
    shapes = shape_confusions()
    scale = max(shapes.chances.values())
    counts = {
        run: min(n * scale // look_alikes.chances[run[1]], 400) for run, n in look_alikes.counts.items()
    }
    return Confusions(shapes.counts | Counter({run: n for run, n in counts.items() if n >= 10}))


def shape_quirks(text: str, rng: random.Random, shapes: Confusions | None = None) -> Confusions:
    """The habits of an engine that confuses look-alikes, a few of them far more often than the rest."""
    sample, counts = text[:3000], Counter[tuple[str, str]]()
    for (read, meant), count in (shapes or shape_confusions()).counts.items():
        counts[read, meant] = (
            int(count * (sample.count(meant) + 0.05) ** 0.7 * rng.lognormvariate(0, 1.8)) + 1
        )
    return Confusions(counts)


def invent_confusions(text: str, rng: random.Random) -> Confusions:
    """The habits of an engine that does not exist, for learning to cope with an unfamiliar one."""
    letters = [character for character in text[:5000] if character.isalpha()] or ["e"]
    counts: Counter[tuple[str, str]] = Counter()
    for rank in range(1, 40):
        read = "".join(
            rng.choice(SPECKS if rng.random() < 0.25 else letters) for _ in range(rng.choice((1, 1, 1, 2)))
        )
        counts[read.upper() if rng.random() < 0.1 else read, rng.choice(letters)] += 200 // rank
    return Confusions(counts)


def misread_long_s(document: IcdarDocument, rng: random.Random) -> IcdarDocument:
    """Print before 1800, as an engine reads it that does not know the long s."""
    share = rng.uniform(0.1, 0.95)
    ocr = re.sub(
        r"s(?=[a-zà-ÿ])",
        lambda s: rng.choice("fffffffffl") if rng.random() < share else s[0],
        document.aligned_ocr,
    )
    return IcdarDocument(document.name, unpad(ocr), ocr, document.aligned_gold)


def break_lines(document: IcdarDocument, rng: random.Random, *, lose_hyphens: bool) -> IcdarDocument:
    """The OCR set in lines, with words divided at their ends. Engines often lose or misread the hyphen."""
    top, bottom = document.aligned_ocr, document.aligned_gold
    width, divided = rng.randint(32, 80), rng.uniform(0, 0.5)
    lost = rng.choice((0.02, 0.05, 0.1, 0.3, 0.9)) if lose_hyphens else 0
    tops, bottoms, done = [], [], 0
    while (end := bottom.find(" ", done + width)) > 0:
        places = [m.start() for m in _SYLLABLE.finditer(bottom, bottom.rfind(" ", 0, end) + 1, end)]
        places = [at for at in places if at > done and " " not in top[at - 1 : at + 1]]
        if places and rng.random() < divided:
            end = rng.choice(places)
            mark = (rng.choice(("",) * 8 + tuple(".,*»«'~")) if rng.random() < lost else "-") + "\n"
            tops.append(top[done:end] + mark)
            bottoms.append(bottom[done:end] + PAD * len(mark))
            done = end
        else:
            tops.append(top[done:end] + ("\n" if top[end] == " " else top[end]))
            bottoms.append(bottom[done : end + 1])
            done = end + 1
    top = "".join(tops) + top[done:]
    return IcdarDocument(document.name, unpad(top), top, "".join(bottoms) + bottom[done:])


def _is_editorial(read: str, meant: str) -> bool:
    """Gold taken from another edition adds quotation marks that no engine ever lost."""
    return len(meant) > len(read) and any(mark in meant and mark not in read for mark in "'\"_")

"""Synthetic OCR: clean text misread the way real engines misread."""

import random
import re
from collections import Counter, defaultdict
from itertools import accumulate

from ocrfix.formats.icdar import IcdarDocument
from ocrfix.text.alignment import PAD, unpad
from ocrfix.text.confusions import Confusions
from ocrfix.text.conventions import fold

ERROR_RATES = (0.003, 0.09)  # per character; each passage draws its own, evenly on a log scale
SPECKS = "_.,:;'!|1035()^*~"
BURST = 0.25  # errors cluster: the chance of another within a few characters


class NoiseModel:
    def __init__(self, sources: list[Confusions]) -> None:
        """Each source is one engine or collection; a passage takes its errors from one or two."""
        misreadings = (
            Counter({run: n for run, n in s.counts.items() if not _is_editorial(*run)}) for s in sources
        )
        self._sources = [counts for counts in misreadings if counts]
        by_letter = defaultdict(list)
        for (read, meant), count in sum(self._sources, Counter[tuple[str, str]]()).items():
            if len(meant) == 1:
                by_letter[meant].append((read, count))
        self._misreadings = {
            letter: ([read for read, _ in options], list(accumulate(count**0.8 for _, count in options)))
            for letter, options in by_letter.items()
        }

    def misread(self, gold: str, rng: random.Random, error_rate: float | None = None) -> IcdarDocument:
        gold = unpad(gold).replace("#", "")
        if error_rate is None:
            error_rate = ERROR_RATES[0] * (ERROR_RATES[1] / ERROR_RATES[0]) ** rng.random() ** 0.7
        errors = []
        for read, meant in self._draw(round(len(gold) * error_rate * (1 - BURST)), rng):
            at = gold.find(meant, rng.randrange(len(gold)))
            if not meant and not read.isalpha() and read != " " and rng.random() < 0.7:
                at = gold.find(" ", at) + (read.endswith(" ") or rng.random() < 0.3)  # specks sit in gaps
            if at >= 0:
                errors.append((at, read, meant))
            while at >= 0 and rng.random() < BURST:
                at += rng.choice((-3, -2, -1, 1, 2, 3))
                if 0 <= at < len(gold) and gold[at] in self._misreadings:
                    readings, weights = self._misreadings[gold[at]]
                    errors.append((at, rng.choices(readings, cum_weights=weights)[0], gold[at]))
        top, bottom, done = [], [], 0
        for at, read, meant in sorted(errors):
            if at >= done:
                width = max(len(read), len(meant))
                top += [gold[done:at], read.ljust(width, PAD)]
                bottom += [gold[done:at], meant.ljust(width, PAD)]
                done = at + len(meant)
        aligned_ocr = "".join(top) + gold[done:]
        return IcdarDocument("synthetic", unpad(aligned_ocr), aligned_ocr, "".join(bottom) + gold[done:])

    def _draw(self, count: int, rng: random.Random) -> list[tuple[str, str]]:
        """Confusions that repeat as they do on a real page, where one worn letter fails again and again."""
        if not self._sources:
            return []
        fresh = []
        for source in rng.choices(self._sources, k=2):
            weights = [seen**0.85 for seen in source.values()]
            fresh += rng.choices(list(source), weights, k=count)
        rng.shuffle(fresh)
        habit = rng.uniform(0, 0.6)
        drawn: list[tuple[str, str]] = []
        for confusion in fresh[:count]:
            drawn.append(rng.choice(drawn) if drawn and rng.random() < habit else confusion)
        return drawn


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


def _is_editorial(read: str, meant: str) -> bool:
    """Gold taken from another edition adds quotation marks that no engine ever lost."""
    return len(meant) > len(read) and any(mark in meant and mark not in read for mark in "'\"_")


def restyle(text: str, rng: random.Random) -> str:
    """Modern editions are uniform. Old print is not, and none of its habits may look like an error."""
    text = re.sub("[\u2060\ufeff\xad_]", "", text)
    if rng.random() < 0.6:
        text = "—".join(fold(part) for part in text.split("—"))
    if rng.random() < 0.3:
        text = text.replace("—", rng.choice(["-", " - ", "--", " — ", "— "]))
    if rng.random() < 0.35:
        text = re.sub(r"(?<=\w) ?([;:!?])", r" \1", text)
    if rng.random() < 0.05:
        text = re.sub(r"(?<=\w),", " ,", text)
    if rng.random() < 0.04:
        text = re.sub(r"s(?=[a-zäöüéè])", "ſ", text)
    if rng.random() < 0.03:
        text = text.replace("fi", "ﬁ").replace("fl", "ﬂ")
    if rng.random() < 0.3:  # headlines, and capitals on weighty words
        text = re.sub(r"(?<=\. )[^.,]{5,40}", lambda m: m[0].upper() if rng.random() < 0.08 else m[0], text)
        text = re.sub(r"\b\w{6,}", lambda m: m[0].capitalize() if rng.random() < 0.04 else m[0], text)
    return " ".join(text.split())

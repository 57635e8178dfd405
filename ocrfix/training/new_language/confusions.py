"""What an engine is likely to misread in a language of which no OCR has been seen."""

import logging
import math
import string
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import permutations

from ocrfix.imaging.fonts import fonts_for
from ocrfix.imaging.glyphs import look_alikes
from ocrfix.model.bundled import BUNDLED, POOLED
from ocrfix.model.channel import Confusion
from ocrfix.model.folder import load_confusions
from ocrfix.text.confusions import MAX_RUN, Confusions
from ocrfix.text.languages import LAST_LATIN

log = logging.getLogger(__name__)
Rates = dict[Confusion, float]  # how often what is meant is so misread
SAMPLE = 1_000_000  # characters
RARE_LETTER = 2e-5  # of the letters; rarer ones are from quotations
ERROR_RATE, HIGHEST_RATE = 0.015, 0.01  # of each bundled table once it is scaled, and of one confusion
ACCENT_LOST, ACCENT_SWAPPED, ACCENT_ADDED = 0.03, 0.004, 0.001
LIKELIEST, LIKENESS = 0.004, 0.05  # a look-alike's rate falls by e with each such step of distance
OTHER_SCRIPT, TWO_FOR_ONE = 0.15, 0.4  # how much rarer such look-alikes are
CASE_SWAPPED, LETTER_LOST, SPACE_LOST = 4e-4, 3e-4, 1e-3
MOST_FONTS, MOST_LETTERS, MOST_PAIRS = 4, 1_000, 300
SIGNS = string.digits + ".,;:!?()[]'|/&"
# Engines that are set up for a western language write these for the accented letters that they lack.
WESTERN_ACCENTS = "àáâãäçèéêëìíîïñòóôõöùúûü"


def base_letter(letter: str) -> str:
    """e for ę, l for ł and и for й."""
    if (base := unicodedata.normalize("NFD", letter)[0]) != letter:
        return base
    try:
        return unicodedata.lookup(unicodedata.name(letter).partition(" WITH ")[0])
    except (KeyError, ValueError):
        return letter


class ExpectedConfusions:
    """The pooled confusions of the bundled models, extended to a text's own letters."""

    def __init__(self, texts: list[str], *, pooled: bool = True) -> None:
        step = 1 + sum(map(len, texts)) // SAMPLE
        sample = " ".join(" ".join(text[: len(text) // step] for text in texts).split())
        self._runs = Counter({"": len(sample)})
        for length in range(1, MAX_RUN + 1):
            self._runs.update(sample[at : at + length] for at in range(len(sample) - length + 1))
        found = Counter({run: n for run, n in self._runs.items() if len(run) == 1 and run.isalpha()})
        latin = sum(count for letter, count in found.items() if letter <= LAST_LATIN)
        self._is_latin = latin > found.total() / 2
        least = RARE_LETTER * found.total()
        common = (c for c, n in found.most_common(MOST_LETTERS) if n >= least and self._in_script(c))
        self.letters = Counter({letter: found[letter] for letter in common})

        self._rates = self._pooled() if pooled else {}
        self.own_rates: Rates = {}  # of the letters that the bundled models may not know
        for confusion, rate in (*self._accents(), *self._look_alikes()):
            self.own_rates[confusion] = max(rate, self.own_rates.get(confusion, 0))
        for confusion, rate in (*self.own_rates.items(), *self._slips()):
            self._rates[confusion] = max(rate, self._rates.get(confusion, 0))

    def table(self, characters: int, least_chances: int = 0, *, own_only: bool = False) -> Confusions:
        """As if counted in so many characters. `least_chances` keeps the confusions of rare letters."""
        counts, chances = Counter[Confusion](), Counter[str]()
        for (read, meant), rate in sorted((self.own_rates if own_only else self._rates).items()):
            occurrences = self._runs[meant] * characters // self._runs[""]
            occurrences = max(occurrences, least_chances * (len(meant) == 1))
            if count := round(rate * occurrences):
                counts[read, meant], chances[meant] = count, occurrences
        return Confusions(counts, chances)

    def _in_script(self, text: str) -> bool:
        return all((c <= LAST_LATIN) == self._is_latin for c in text if c.isalpha())

    def _pooled(self) -> Rates:
        """Each table counts the same, or the one from the worst OCR would drown the others."""
        tables = list(filter(None, (load_confusions(BUNDLED / name) for name in POOLED)))
        rates: Rates = defaultdict(float)
        for table in tables:
            scale = ERROR_RATE * table.chances[""] / table.counts.total()
            for (read, meant), count in table.counts.items():
                if self._runs[meant] and self._in_script(read + meant):
                    rate = scale * count / (table.chances[meant] + 2_000)
                    rates[read, meant] += min(rate, HIGHEST_RATE) / len(tables)
        return dict(rates)

    def _accents(self) -> Iterator[tuple[Confusion, float]]:
        families = defaultdict(list)
        western = WESTERN_ACCENTS + WESTERN_ACCENTS.upper() if self._is_latin else ""
        for letter in dict.fromkeys([*self.letters, *map(base_letter, self.letters), *western]):
            families[base_letter(letter)].append(letter)
        for base, family in families.items():
            for read, meant in permutations(family, 2):
                if meant == base and read in self.letters:
                    yield (read, meant), ACCENT_ADDED
                elif meant != base and meant in self.letters:
                    yield (read, meant), ACCENT_LOST if read == base else ACCENT_SWAPPED
        # What is taken for e is taken for ę too.
        for (read, base), rate in self._rates.items():
            for meant in families.get(base, ()):
                if meant in self.letters and meant not in (base, read):
                    yield (read, meant), rate

    def _look_alikes(self) -> Iterator[tuple[Confusion, float]]:
        if not (own := [letter for letter in self.letters if not letter.isascii()]):
            return
        if not (fonts := fonts_for(self.letters)):
            log.warning("No installed font has this text's letters, so their look-alikes are not known")
            return
        characters = list(dict.fromkeys([*self.letters, *string.ascii_letters, *SIGNS]))
        pairs = [] if self._is_latin else self._common_pairs()
        found = look_alikes([*own, *pairs], characters, fonts[:: 1 + len(fonts) // (MOST_FONTS + 1)])
        for meant, alikes in found.items():
            # A letter that looks like no other is misread all the same, as whatever is least unlike it.
            nearest = next((d for read, d in alikes if self._in_script(read)), 0) if len(meant) == 1 else 0
            singles, doubles = ([a for a in alikes if len(a[0]) == length] for length in (1, 2))
            for read, distance in singles[:16] + doubles[:6] if len(meant) == 1 else singles[:2]:
                rate = LIKELIEST * math.exp(min(0, nearest / 2 - distance) / LIKENESS)
                rate *= 1 if self._in_script(read) else OTHER_SCRIPT
                yield (read, meant), rate * (1 if len(read) == len(meant) else TWO_FOR_ONE)

    def _common_pairs(self) -> list[str]:
        pairs = (run for run, _ in self._runs.most_common() if len(run) == 2)
        return [pair for pair in pairs if pair[0] in self.letters and pair[1] in self.letters][:MOST_PAIRS]

    def _slips(self) -> Iterator[tuple[Confusion, float]]:
        """What befalls any letter. As in a learned table, the letter before carries what was lost."""
        for letter in self.letters:
            if not letter.isascii():
                yield (letter, letter + " "), SPACE_LOST
                if len(other := letter.swapcase()) == 1 and other != letter:
                    yield (other, letter), CASE_SWAPPED
        for pair in self._common_pairs():
            if not pair.isascii():
                yield (pair[0], pair), LETTER_LOST

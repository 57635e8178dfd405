"""Letters that a whole text has lost, because its engine or its encoding lacked them: fur, zostaBa, REUNION.

One such word proves nothing. But where a letter is missing throughout, and word after word is far likelier
with it, even the known words are in doubt, and the language model decides each.
"""

import math
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property

import numpy as np
import regex

from ocrfix.correction.features.columns import Groups
from ocrfix.correction.guards.words import VOWELS, is_old_spelling
from ocrfix.correction.judges.patterns.mend import Mend, place_of
from ocrfix.model.language_model import LanguageModel
from ocrfix.model.lexicon import Lexicon
from ocrfix.text.conventions import BARE_CAPITALS
from ocrfix.text.spelling import Spelling
from ocrfix.text.tokens import UNACCENTED, word_keys

LEAST_SHARE = 2e-4  # of all letters; rarer ones are no letters of the language
MISSING = 0.1  # of the occurrences that one expects
ENOUGH, MOST_PER_WORD = 11.0, 5.0  # nats of evidence
LEAST_SURE, SUREST = 0.7, 0.98
WELL_KNOWN = 100  # occurrences in the lexicon
LONG_WORD = 8  # letters; such a word is no slip, though the lexicon has it only once
Loss = dict[int, str]  # what each letter has become
_WORD = regex.compile(r"[\p{L}\p{M}][\p{L}\p{M}\[|]*|[\[|]\p{Ll}[\p{L}\p{M}\[|]*")
_BARE: Loss = UNACCENTED | {ord(letter): bare for letter, bare in zip("łŁøØđĐß", "lLoOdDB", strict=True)}
# A program that kept one byte of each letter, and dropped the control codes that this gave.
_TRUNCATED: Loss = {code: chr(code & 0xFF) * (code & 0xFF > 0x20) for code in range(0x100, 0x17F)}
_LOSSES = (_BARE, _TRUNCATED)


class LostLetters:
    def __init__(self, lexicon: Lexicon, language: LanguageModel, spelling: Spelling) -> None:
        self._lexicon, self._language, self._spelling = lexicon, language, spelling
        self._index = cache(self._words_by_remains)

    @cached_property
    def _shares(self) -> dict[str, float]:
        """Of the letters that can be lost."""
        letters = Counter[str]()
        for word, count in self._lexicon.commonest.items():
            for letter in word:
                letters[letter] += count
        shares = {
            letter: count / letters.total() for letter, count in letters.items() if not letter.isascii()
        }
        return {letter: share for letter, share in shares.items() if share > LEAST_SHARE}

    def _words_by_remains(self, loss: int) -> dict[str, list[str]]:
        index = defaultdict(list)
        for word, count in self._lexicon.counts.items():
            if not word.isascii() and (count > 1 or len(word) > LONG_WORD):
                index[word.translate(_LOSSES[loss]).lower()].append(word)
        return dict(index)

    def find(self, text: str, vocabulary: Mapping[str, int]) -> Iterator[Mend]:
        small = text.lower() if self._shares else ""
        rare = [c for c, share in self._shares.items() if small.count(c) < MISSING * share * len(text)]
        # An accent that stands on two other letters was not lost. The writer spells so, as in ultimo.
        shown = Counter(_accent(letter) for letter in self._shares if letter not in rare)
        missing = "".join(letter for letter in rare if not _accent(letter) or shown[_accent(letter)] < 2)
        if not missing:
            return
        found = (self._weighed(text, loss, missing) for loss in range(len(_LOSSES)))
        evidence, mends = max(found)
        # Old print sets its accents freely, so there a missing one is no error.
        if evidence > ENOUGH and not is_old_spelling(vocabulary, self._lexicon.counts, self._spelling):
            yield from mends

    def _weighed(self, text: str, loss: int, missing: str) -> tuple[float, list[Mend]]:
        """How much likelier the text is with that loss, and what then was printed."""
        lost = {
            code: left
            for code in map(ord, missing + missing.upper())
            if (left := _LOSSES[loss].get(code)) is not None
        }
        if not lost:
            return 0.0, []
        forms = {word: some for word in set(_WORD.findall(text)) if (some := self._forms(word, loss, lost))}
        words = [word for word in _WORD.finditer(text) if word[0] in forms] if forms else []
        if not words:
            return 0.0, []
        # Each is judged between its neighbours as they most likely were.
        context, bounds, done, count = "", [], 0, self._lexicon.counts.get
        for word in words:
            context += text[done : word.start()]
            likeliest = max([word[0], *forms[word[0]]], key=lambda form: count(form.lower(), 0))
            bounds.append((len(context), len(context) + len(likeliest)))
            context, done = context + likeliest, word.end()
        context += text[done:]
        places = [place_of(context, *at, [w[0], *forms[w[0]]]) for at, w in zip(bounds, words, strict=True)]
        places = [(_calm(before), _calm(readings), _calm(after)) for before, readings, after in places]
        groups = Groups([len(place[1]) for place in places])
        # The language model knows subwords, and would readily make up a word of them.
        counts = [count(form.lower(), 0) for word in words for form in (word[0], *forms[word[0]])]
        scores = self._language.score(*self._language.encode(places)).sum(axis=1)
        shares = groups.softmax(scores + np.log1p(np.minimum(counts, WELL_KNOWN)))
        evidence, mends = defaultdict[str, float](float), []
        for word, place, (kept, *others) in zip(
            words, places, np.split(shares, groups.firsts[1:]), strict=True
        ):
            lead = min(MOST_PER_WORD, -math.log(kept + 1e-9))
            is_known = count(word[0].lower(), 0) > self._lexicon.total * LEAST_SHARE
            evidence[word[0]] = evidence[word[0]] + lead if is_known else max(evidence[word[0]], lead)
            # The context alone decides about a common word, so it must be legible.
            is_legible = not is_known or all(map(self._is_legible, (*place[0][-1:], *place[2][:1])))
            if is_legible and (best := float(max(others))) > LEAST_SURE:
                mends.append(Mend(*word.span(), forms[word[0]][int(np.argmax(others))], min(best, SUREST)))
            elif is_known:  # and then it stays, whatever a reranker thinks
                mends.append(Mend(*word.span(), word[0], 0.0))
        return sum(evidence.values()), mends

    def _is_legible(self, token: str) -> bool:
        if len(token) == 1 and token.islower():
            return token in VOWELS
        return not token.islower() or all(map(self._lexicon.is_word, word_keys(token)))

    def _forms(self, word: str, loss: int, lost: Loss) -> list[str]:
        """The known words of which that loss leaves `word`."""
        known = self._index(loss).get(word.translate(_LOSSES[loss]).lower(), ())
        cased = dict.fromkeys(form for small in known for form in (small, small.capitalize(), small.upper()))
        forms = [form for form in cased if form != word and form.translate(lost) == word]
        if not forms and not self._lexicon.is_word(word.lower()):
            return _spelled_back(word, lost)
        # Many printers set no accent on a first capital, as in Etats.
        is_shouted = len(word) > 1 and word.isupper()
        return [form for form in forms if is_shouted or ord(form[0]) not in BARE_CAPITALS]


def _accent(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)[1:]


def _calm(tokens: Sequence[str]) -> list[str]:
    """The language model has seen few sentences in capitals."""
    return [token.lower() if token.isupper() else token for token in tokens]


def _spelled_back(word: str, lost: Loss) -> list[str]:
    """For an unknown word whose capitals or signs show the loss. One more letter may have been dropped."""
    meant = {left: chr(code) for code, left in lost.items() if chr(code).islower() and not left.islower()}
    whole = word[0] + "".join(meant.get(character, character) for character in word[1:])
    if whole == word or not whole[1:].islower() or word.isupper():
        return []
    dropped = [chr(code) for code, left in lost.items() if not left and chr(code).islower()]
    return [whole, *(whole[:at] + c + whole[at:] for at in range(1, len(whole) + 1) for c in dropped)]

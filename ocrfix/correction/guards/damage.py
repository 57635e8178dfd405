"""A change to a known word needs signs that the text was misread at all."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Mapping

import regex

from ocrfix.correction.spans import ErrorSpan, Reading, settle
from ocrfix.model.channel import Channel, Confusion
from ocrfix.text.tokens import is_abbreviation, word_keys

SURE, SURELY_WRONG = 0.6, 0.9  # the confidence of a change, and the probability of an error
CERTAIN = 0.97  # the confidence from which even a known word was surely misread
CLOSE, NEAR = 30, 400  # characters on each side that make a phrase, and a passage
DAMAGED = 1 / 2_500  # signs per character, from which a whole document counts as damaged
KNOWN_CONFUSION = 9.0  # nats
SHORT = 3  # letters; so few make a known word by chance
# A lexicon holds misreadings too: one of a word that it has seen so often, and one more for every so many.
ONE_SLIP, SLIP = 500, 20_000
_MIXED = regex.compile(r"\d\p{L}|\p{L}\d|\p{Ll}{2}\p{Lu}(?!\p{L})")


class Damage:
    """The signs of it are non-words that surely were known words or are surely wrong, and certain changes."""

    def __init__(
        self,
        text: str,
        spans: list[ErrorSpan],
        vocabulary: Mapping[str, int],
        count: Callable[[str], int],
        is_well_formed: Callable[[str], bool],
        channel: Channel,
    ) -> None:
        self._is_well_formed = is_well_formed
        self._text, self._vocabulary, self._count, self._channel = text, vocabulary, count, channel
        self._places: list[int] = []
        self._tokens: list[tuple[str, ...]] = []
        self._confusions: dict[Confusion, set[tuple[str, ...]]] = {}  # with the words that they struck
        for span, is_mended in settle(spans, SURE, SURELY_WRONG):
            token, words = text[span.start : span.end], word_keys(text[span.start : span.end])
            is_sign = (
                self._shows_damage(token, span.readings[0])
                if is_mended
                else any(map(self._is_garbage, words))
            )
            if is_sign and not self._is_abbreviation(span):
                for confusion, _ in channel.explain(token, span.readings[0].text) if is_mended else ():
                    self._confusions.setdefault(confusion, set()).add(words)
                self._places.append(span.start)
                self._tokens.append(words)
        self._repeats = Counter(self._tokens)

    def _is_garbage(self, word: str) -> bool:
        is_unique = len(word) > 2 and not self._count(word) and self._vocabulary.get(word, 0) < 2
        return is_unique and not self._is_well_formed(word)

    def _shows_damage(self, token: str, reading: Reading) -> bool:
        is_certain = reading.confidence > CERTAIN and word_keys(token) != word_keys(reading.text)
        return is_certain or bool(self._non_words(token, reading.text))

    def _non_words(self, token: str, reading: str) -> list[str]:
        """Those that the reading replaces. A lone letter is none; a digit or a stray capital makes one."""
        old, new = word_keys(token), word_keys(reading)
        meant = min((self._count(word) for word in new if word not in old), default=0)
        if len(old) > len(new) and not set(new) <= set(old):  # the pieces of one word
            return list(old)
        found = [
            word
            for word in old
            if len(word) > 1 and word not in new and self._count(word) <= meant // SLIP + (meant > ONE_SLIP)
        ]
        is_mixed = old != new and _MIXED.search(token)
        return found or (list(old) if is_mixed else [])

    def mends_stray_non_word(self, span: ErrorSpan, reading: str) -> bool:
        """One that the text does not repeat."""
        token = self._text[span.start : span.end]
        return bool(self._non_words(token, reading)) and not self.is_repeated(word_keys(token))

    def is_repeated(self, words: tuple[str, ...]) -> bool:
        return len(words) == 1 and self._vocabulary.get(words[0], 0) > 1

    def is_near(self, span: ErrorSpan) -> bool:
        """Whether other words than its own show damage, near the span or all over the text."""
        elsewhere = len(self._places) - self._repeats[word_keys(self._text[span.start : span.end])]
        return elsewhere >= max(1, DAMAGED * len(self._text)) or self._others(span, NEAR)

    def _others(self, span: ErrorSpan, reach: int) -> bool:
        words = word_keys(self._text[span.start : span.end])
        first, last = (bisect_left(self._places, at) for at in (span.start - reach, span.end + reach))
        return any(other != words for other in self._tokens[first:last])

    def bears_out(self, span: ErrorSpan, reading: str) -> bool:
        """The more a token looks like a word, the more the text must show that it was misread."""
        token = self._text[span.start : span.end]
        words, is_damaged = word_keys(token), self.is_near(span)
        is_reread = "".join(words) != "".join(word_keys(reading))
        is_abbreviation = is_reread and self._is_abbreviation(span)
        non_words = [] if is_abbreviation else self._non_words(token, reading)
        if not (non_words or is_damaged):
            return min((seen for seen, _ in self._explanation(token, reading)), default=0) > 1
        is_repeated = self.is_repeated(words)
        if is_abbreviation:
            looks_right = not self._others(span, CLOSE)
        elif non_words:
            looks_right = is_repeated or (not is_damaged and all(map(self._is_well_formed, non_words)))
        else:
            looks_right = len(token) > SHORT and token.isalpha()
        if is_reread and looks_right:
            return all(seen or cost < KNOWN_CONFUSION for seen, cost in self._explanation(token, reading))
        return True

    def _explanation(self, token: str, reading: str) -> list[tuple[int, float]]:
        """For each confusion, the other words of the text that it struck, and its cost."""
        own, confusions = {word_keys(token)}, self._channel.explain(token, reading)
        return [(len(self._confusions.get(confusion, own) - own), cost) for confusion, cost in confusions]

    def _is_abbreviation(self, span: ErrorSpan) -> bool:
        words = word_keys(self._text[span.start : span.end])
        return is_abbreviation(self._text, span.start, span.end) and all(map(self._is_well_formed, words[:1]))

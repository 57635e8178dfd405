"""Mending a word towards a listed one, by the model's own costs of misreading."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import count, pairwise
from math import exp, sqrt

from ocrfix.correction.examination import Examination
from ocrfix.correction.judges.base import Judge
from ocrfix.correction.judges.stand_ins import channel_of
from ocrfix.correction.judges.word_lists.listed import NEAR, Listed, hyphened_parts
from ocrfix.correction.spans import ErrorSpan, Reading
from ocrfix.model.parts import Model
from ocrfix.model.word_list import TERM, WordList
from ocrfix.text.sounds import sound_alike
from ocrfix.text.tokens import token_spans, word_key, word_keys

SOURCE = "word list"
COMMON = 1e-6  # the share of running text from which only the detector's doubt puts a word in question
IN_PHRASE = 100  # how many times likelier a word is beside its neighbour in an entry
UNKNOWN, UNKNOWN_LETTER = 8.0, 2.3  # nats for a word that is known from nowhere
GARBLED = 5.0  # more, if it has a digit, a mark or a capital inside
# Nats for another right word to be like a listed one: for each change, or for all if it sounds the same.
VARIANT, SAME_SOUND = 9.5, 5.5
CHEAPEST = 3.0  # nats; hardly any misreading costs less
MOST_FOUND = 3
SHORTEST, LONGEST, SLACK = 3, 40, 3  # characters of a word, and by which its misreading may differ
WORTH_SHOWING, GAIN = 0.1, 10.0  # the latter puts a change before any that overlaps it


class MendingJudge(Judge):
    """Each account of a word is weighed as a noisy channel: it is right, a listed one, or the model's."""

    name = "word_lists"

    def __init__(self, model: Model, cores: int | None = None) -> None:
        super().__init__(model, cores)
        self._search = lru_cache(maxsize=1 << 15)(self._search_once)
        self._misreading = lru_cache(maxsize=1 << 15)(self._misreading_once)

    def judge(self, examination: Examination) -> None:
        if not (listed := Listed.of(examination.passage, self.model)):
            return
        text, spans = examination.flow.text, {(span.start, span.end): span for span in examination.spans}
        rare = {token for token in set(text.split(" ")) if self._least_share(token) < COMMON}
        tokens = token_spans(text)
        for start, end in tokens:
            span = spans.get((start, end))
            if text[start:end] in rare or (span and span.wrong > WORTH_SHOWING):
                span = span or ErrorSpan(start, end, 0.0)
                if reading := self._mended(span, listed, examination):
                    spans[start, end] = _offered(span, reading)
        for (start, middle), (after, end) in pairwise(tokens):
            is_odd = text[start:middle] in rare or text[after:end] in rare
            if is_odd and (reading := _joined(text, start, middle, end, listed, examination)):
                spans[start, end] = _offered(spans.get((start, end), ErrorSpan(start, end, 0.0)), reading)
        old = [spans.pop((s.start, s.end), s) for s in examination.spans[::-1]][::-1]
        examination.spans = [*old, *spans.values()]

    def _mended(self, span: ErrorSpan, listed: Listed, examination: Examination) -> Reading | None:
        """The token with each word mended that is likelier a listed one than not, or else the likeliest."""
        text, found = examination.flow.text, list[tuple[float, int, str]]()
        terms = list(TERM.finditer(text, span.start, span.end))
        for number, term in enumerate(terms):
            if not listed.has(term[0]):
                options = (
                    (chance, number, text[term.start() : start] + word + text[end : term.end()])
                    for start, end in (term.span(), *hyphened_parts(examination.flow, *term.span()))
                    for word, chance in self._chances(start, end, span, listed, examination).items()
                )
                found += sorted(options)[-1:]
        chosen = [each for each in found if each[0] > 0.5] or sorted(found)[-1:]
        if not chosen or (chance := min(chosen)[0]) < WORTH_SHOWING:
            return None
        words = {number: word for _, number, word in chosen}
        # The model may have mended the token's other words.
        own = next((r.text for r in span.readings[:1] if r.confidence > 0.5), "")
        token = own if len(terms) == len(TERM.findall(own)) > 1 else text[span.start : span.end]
        numbers = count()
        token = TERM.sub(lambda term: words.get(next(numbers), term[0]), token)
        return Reading(token, chance, GAIN, chance, SOURCE, self.name)

    def _chances(
        self, start: int, end: int, span: ErrorSpan, listed: Listed, examination: Examination
    ) -> dict[str, float]:
        """For each listed word that `text[start:end]` may have been, the probability that it was."""
        text, vocabulary = examination.flow.text, examination.context.vocabulary
        term, weights = text[start:end], defaultdict[str, float](float)
        if not SHORTEST <= len(term) <= LONGEST or term.isdigit() or listed.has(term):
            return {}
        unknown = UNKNOWN + UNKNOWN_LETTER * len(term) + GARBLED * (not _looks_right(term))
        right = self._share(word_key(term)) + exp(-unknown)
        rivals = {
            new: self._least_share(new) * exp(-self._misreading(term, new)[0])
            for new in _in_place_of(text, start, end, span)
        }
        before, after = _neighbours(text, start, end, listed)
        for each in listed.lists:
            if each.share * exp(-CHEAPEST) * (IN_PHRASE if before or after else 1) < max(
                (right / 4, *rivals.values())
            ):
                continue  # no listed word could win, and a long list is slow to search
            for word in self._search(term, each):
                share = each.share * (1 + vocabulary.get(word_key(word), 0))
                share *= IN_PHRASE if each.has_pair(before, word) or each.has_pair(word, after) else 1
                cost, changes = self._misreading(term, word)
                weights[word] = max(weights[word], (share + self._share(word_key(word))) * exp(-cost))
                variant = SAME_SOUND if sound_alike(term, word) else VARIANT * changes
                right += share * exp(-variant) * _looks_right(term)
        doubt = min(0.95, max(0.05, span.wrong))
        right *= sqrt((1 - doubt) / doubt)  # the detector does not know the list
        others = sum(weight for new, weight in rivals.items() if new not in weights)
        return {word: weight / (right + others + sum(weights.values())) for word, weight in weights.items()}

    def _search_once(self, term: str, words: WordList) -> list[str]:
        from ocrfix.correction.candidates.search import search  # a lexicon model needs no Numba otherwise

        found = search(term, words.trie, channel_of(self.model).table)[:MOST_FOUND]
        written = (_written(form, term) for each in found for form in words.forms(word_key(each.text)))
        return [
            word for word in dict.fromkeys(written) if word != term and abs(len(word) - len(term)) <= SLACK
        ]

    def _misreading_once(self, term: str, word: str) -> tuple[float, int]:
        """Its cost, and how many confusions it takes. Capitals are confused much as small letters are."""
        channel = channel_of(self.model)
        ways = [(term, word), *[(term.lower(), word.lower())] * (term.isupper() and word.isupper())]
        return min((sum(cost for _, cost in way), len(way)) for way in (channel.explain(*w) for w in ways))

    def _least_share(self, token: str) -> float:
        return min(map(self._share, word_keys(token)), default=1.0) * _looks_right(token)

    def _share(self, key: str) -> float:
        lexicon = self.model.lexicon
        if self._right_words is None:
            return lexicon.counts.get(key, 0) / lexicon.share_base
        return (key in self._right_words) * (1 + lexicon.counts.get(key, 0)) / lexicon.share_base

    @cached_property
    def _right_words(self) -> set[str] | None:
        """A lexicon model counts misreadings too, so only its lists tell what is a word."""
        rules = self.model.rules
        return set(map(word_key, (*rules.words, *rules.toponyms))) if rules else None


def _looks_right(token: str) -> bool:
    if token.isalpha() and token[1:].islower():
        return True
    return all(t.isalpha() and (t.isupper() or t[1:].islower() or len(t) == 1) for t in TERM.findall(token))


def _written(form: str, term: str) -> str:
    """A listed form in the case of the text."""
    if sum(map(str.isupper, term)) > sum(map(str.islower, term)) + 1:
        return form.upper()
    if form.isupper() and form.isalpha():
        return form.capitalize()
    return form.capitalize() if form.islower() and term[0].isupper() else form


def _in_place_of(text: str, start: int, end: int, span: ErrorSpan) -> Iterator[str]:
    """What the span's best readings have for one of its words."""
    before, after = len(TERM.findall(text, span.start, start)), len(TERM.findall(text, end, span.end))
    for reading in span.readings[:2]:
        terms = TERM.findall(reading.text)
        if (new := " ".join(terms[before : len(terms) - after])) and new != text[start:end]:
            yield new


def _neighbours(text: str, start: int, end: int, listed: Listed) -> tuple[str, str]:
    """The words on either side, each if it is part of an entry of several words."""
    left = "".join(TERM.findall(text, max(0, start - NEAR), start)[-1:])
    right = found[0] if (found := TERM.search(text, end, end + NEAR)) else ""
    return left * listed.may_pair(left), right * listed.may_pair(right)


def _joined(
    text: str, start: int, space: int, end: int, listed: Listed, examination: Examination
) -> Reading | None:
    """A listed word that a space has split, as Achna carry."""
    left, right = text[start:space], text[space + 1 : end]
    if not (left[-1:].isalpha() and right[:1].islower()) or examination.flow.fixed[space]:
        return None
    halves = TERM.findall(left)[-1], TERM.findall(right)[0]
    if min(map(len, halves)) < 2 or listed.has(halves[0]) or not listed.has("".join(halves)):
        return None
    return Reading(left + right, 0.8, 2 * GAIN, 0.8, SOURCE, MendingJudge.name)


def _offered(span: ErrorSpan, reading: Reading) -> ErrorSpan:
    """With the reading first, unless it is a long shot and the model has a better one."""
    readings = list(span.readings)
    is_first = not readings or reading.confidence > 0.5 or reading.confidence > readings[0].confidence
    if readings and readings[0].text == reading.text and readings[0].confidence > reading.confidence:
        return span
    readings = [other for other in readings if other.text != reading.text]
    readings.insert(0 if is_first else 1, reading)
    return ErrorSpan(span.start, span.end, max(span.wrong, reading.confidence), readings)

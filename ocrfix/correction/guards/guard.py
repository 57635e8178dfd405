"""Every model's readings pass through here after the judges have weighed them."""

from collections.abc import Callable
from functools import lru_cache
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from ocrfix.correction.context import Context
from ocrfix.correction.examination import Examination
from ocrfix.correction.guards.damage import Damage
from ocrfix.correction.guards.markup import markup_stretches, may_be_garbled
from ocrfix.correction.guards.numbers import number_stretches
from ocrfix.correction.guards.signs import sign_stretches
from ocrfix.correction.guards.vetoes import Vetoes
from ocrfix.correction.guards.words import (
    is_old_spelling,
    letter_spaced,
    moves_accents,
)
from ocrfix.correction.spans import ErrorSpan, Reading
from ocrfix.model.channel import Channel
from ocrfix.model.parts import Model
from ocrfix.parallel import map_on_cores
from ocrfix.text.confusions import Confusions
from ocrfix.text.flow import Flow
from ocrfix.text.tokens import word_keys

Mask = NDArray[np.bool_]
MOST_READINGS = 6
BATCH = 2_000  # spans that a core takes at a time
NEGLIGIBLE = 0.005  # a reading after the first needs this probability or confidence to be kept
UNDOUBTED = 0.1  # the probability of an error below which the first does too
LISTED = 5  # the count of a word that a lexicon model's lists or rules allow
WITHOUT_DAMAGE = 3.0  # times the odds that a change needs where nothing else is misread
WELL_READ, IN_OLD_PRINT = 10_000_000, 4.0  # a model of fewer words needs so many times the odds in old print


class Guard:
    def __init__(
        self, model: Model, lists: Callable[[str], bool] | None = None, cores: int | None = None
    ) -> None:
        """A lexicon model counts misreadings too, so its word lists must have a word."""
        self._lexicon, self._spelling, self._lists = model.lexicon, model.spelling, lists
        self._channel = model.resources.channel if model.resources else Channel(Confusions())
        self._weighs_damage = any("misread_types" in reranker.features for reranker in model.rerankers)
        self._cores = cores
        self._total = model.lexicon.share_base
        self._count = lru_cache(maxsize=1 << 16)(self._count_once)
        self._vetoes = Vetoes(model, self._channel, self._count, self._share)

    def _count_once(self, key: str) -> int:
        count = self._lexicon.counts.get(key, 0)
        return count if not self._lists else count + LISTED if self._lists(key) else 0

    def _share(self, key: str) -> float:
        return self._count(key) / self._total

    def check(self, examination: Examination) -> list[ErrorSpan]:
        """The spans with the readings that are allowed, and with the confidence that the text bears out."""
        flow, spans, of_layout = examination.hyphenation.flow, list[ErrorSpan](), list[ErrorSpan]()
        for span in examination.spans:
            (of_layout if _changes_only_layout(span, flow) else spans).append(span)
        spaced = list(letter_spaced(flow, self._count))
        allowed = self._checked(spans, flow, examination.context, spaced) if spans else []
        return allowed + _closed_up(spaced, spans) + of_layout

    def _checked(
        self, spans: list[ErrorSpan], flow: Flow, context: Context, spaced: list[ErrorSpan]
    ) -> list[ErrorSpan]:
        whole, fixed, frozen = self._untouchable(flow, spaced)
        spans = [span for span in spans if not whole[span.start : span.end].all()]

        def allowed_from(first: int) -> list[list[Reading]]:
            return [self._allowed(s, flow, context, fixed, frozen) for s in spans[first : first + BATCH]]

        readings = chain.from_iterable(map_on_cores(allowed_from, range(0, len(spans), BATCH), self._cores))
        allowed = [ErrorSpan(s.start, s.end, s.wrong, some) for s, some in zip(spans, readings, strict=True)]
        damage = Damage(
            flow.text, allowed, context.vocabulary, self._count, self._lexicon.is_well_formed, self._channel
        )
        # Old print sets its accents freely, so there a missing one is no error.
        is_old = is_old_spelling(context.vocabulary, self._lexicon.counts, self._spelling)
        for span in allowed:
            if span.readings and (first := span.readings[0]).confidence > NEGLIGIBLE and not first.vouched_by:
                token = flow.text[span.start : span.end]
                is_no_error = is_old and moves_accents(token, first.text, self._spelling)
                is_weighed = self._weighs_damage and damage.mends_stray_non_word(span, first.text)
                if is_no_error or not (is_weighed or damage.bears_out(span, first.text)):
                    span.readings[0] = first.penalised(np.inf)
                elif self._may_be_meant(token, damage) and not damage.is_near(span):
                    span.readings[0] = first.penalised(WITHOUT_DAMAGE)
                elif is_old and self._weighs_damage and self._lexicon.total < WELL_READ:
                    span.readings[0] = first.penalised(IN_OLD_PRINT)
        return allowed

    def _may_be_meant(self, token: str, damage: Damage) -> bool:
        """A known or repeated word; or a name, unless the rerankers have learned what damage means."""
        keys = word_keys(token)
        if (len(keys) == 1 and self._count(keys[0])) or damage.is_repeated(keys):
            return True
        return not (self._weighs_damage or token[0].islower())

    def _untouchable(self, flow: Flow, spaced: list[ErrorSpan]) -> tuple[Mask, Mask, Mask]:
        """The characters that are not even worth a flag; with those of the layout; and all that must stay."""
        whole, frozen = np.zeros((2, len(flow.source) + 1), dtype=bool)
        for start, end in markup_stretches(flow.source, self._share):
            (frozen if may_be_garbled(flow.source[start:end], self._share) else whole)[start:end] = True
        for start, end in (*number_stretches(flow.source), *sign_stretches(flow.source, self._share)):
            frozen[start:end] = True
        whole, frozen = whole[flow.starts], frozen[flow.starts]
        for span in spaced:
            whole[max(0, span.start - 1) : span.end + 1] = True
        # A reading may close up a line's end and a hyphen before it. `Flow` then keeps both.
        at_line_end = flow.line_ends | np.append(flow.line_ends[1:], False)
        fixed = whole | (flow.fixed & ~at_line_end)
        return whole, fixed, fixed | frozen

    def _allowed(
        self, span: ErrorSpan, flow: Flow, context: Context, fixed: Mask, frozen: Mask
    ) -> list[Reading]:
        allowed, is_doubted = dict[str, Reading](), span.wrong > UNDOUBTED
        for reading in span.readings[:MOST_READINGS]:
            if (allowed or not is_doubted) and max(reading.probability, reading.confidence / 10) < NEGLIGIBLE:
                continue
            kept = fixed if reading.vouched_by else frozen
            if not (text := self._vetoes.passed(flow.text, span, reading, kept, context)):
                continue
            if same := allowed.get(text):
                allowed[text] = same._replace(probability=same.probability + reading.probability)
            else:
                allowed[text] = (
                    reading if text == reading.text else reading._replace(text=text, laid_out=None)
                )
        return list(allowed.values())


def _changes_only_layout(span: ErrorSpan, flow: Flow) -> bool:
    """As taking out a stray hyphen does. The words stay, so there is nothing to guard."""
    if len(span.readings) != 1 or span.readings[0].laid_out is None:
        return False
    return span.readings[0].text == flow.text[span.start : span.end]


def _closed_up(spaced: list[ErrorSpan], spans: list[ErrorSpan]) -> list[ErrorSpan]:
    """The letter-spaced words to close up. Whoever proposed the same keeps the credit."""
    closed = {(span.start, span.end): span for span in spaced if span.readings}
    for span in spans if closed else ():
        if word := closed.get((span.start, span.end)):
            own = word.readings[0]
            sources = (r.source for r in span.readings if word_keys(r.text) == word_keys(own.text))
            word.readings[0] = own._replace(source=next(sources, None))
    return list(closed.values())

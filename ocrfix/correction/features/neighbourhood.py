"""Feature columns for what stands around a span: plain misreadings, or names, abbreviations and dialect.

A rare word among misreadings is likely one too. Among rare words that nothing mends, it is likely right.
"""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np
import regex
from numpy.typing import NDArray

from ocrfix.correction.features.columns import Column, Columns, named
from ocrfix.correction.features.respelling import kind_of
from ocrfix.correction.profiling import type_of
from ocrfix.correction.spans import ErrorSpan
from ocrfix.model.resources import LanguageResources
from ocrfix.text.tokens import follows_title, is_abbreviation, word_keys

SURE, PLAIN = 0.85, 0.95  # the confidence of a change that counts as a sign of damage, and as a plain one
CLOSE, AROUND, NEAR = 40, 110, 250  # characters on each side
RARE = 1.5e-6  # of all words
_MARKS = {
    "abbreviations": regex.compile(r"(?<=\p{L})\.(?=[,;]| ?[\p{Ll}\d])"),
    "apostrophes": regex.compile(r"['’](?!s\b)"),
    "names": regex.compile(r"(?<=[\p{Ll},] |\b\p{Lu}\p{Ll}{0,3}\. )\p{Lu}\p{Ll}"),
}
_TOKEN = ("abbreviated", "has_inner_stop", "has_apostrophe", "after_title", "after_name", "among_capitals")
_NAME_BEFORE = regex.compile(r"[^.!?] \p{Lu}\p{Ll}+,? \Z")
Offsets = NDArray[np.intp]


class Neighbourhood:
    def __init__(
        self, text: str, line_ends: Offsets, changes: Sequence[ErrorSpan], resources: LanguageResources
    ) -> None:
        """`changes` are those that the first round would make."""
        self._text, self._line_ends = text, np.concatenate([[-1], line_ends, [len(text)]])
        places: dict[str, list[int]] = {kind: [] for kind in ("mended", "tidied", "misread", "respelt")}
        self._types = {"misread": Counter[str](), "respelt": Counter[str]()}
        for span in changes:
            token, reading = text[span.start : span.end], span.readings[0]
            is_tidied = word_keys(token) == word_keys(reading.text)
            if reading.confidence > SURE:
                places["tidied" if is_tidied else "mended"].append(span.start)
            if not is_tidied:
                confusions = resources.channel.explain(token, reading.text)
                kind = "respelt" if kind_of(token, reading.text, confusions).is_respelling else "misread"
                if kind == "respelt" or reading.confidence > PLAIN:
                    places[kind].append(span.start)
                    self._types[kind][type_of(token)] += 1
        places["odd"] = sorted(set(_rare_tokens(text, resources)).difference(places["misread"]))
        places |= {kind: [m.start() for m in marks.finditer(text)] for kind, marks in _MARKS.items()}
        self._places = {kind: np.array(some, np.intp) for kind, some in places.items()}

    def columns(self, bounds: Offsets) -> Columns:
        """For spans with these starts and ends. None counts as evidence for itself."""
        length, columns = len(self._text), named(_TOKEN, [self._token(*span) for span in bounds.tolist()])
        reach = np.minimum(bounds[:, 1] + NEAR, length) - np.maximum(bounds[:, 0] - NEAR, 0)
        line = np.searchsorted(self._line_ends, bounds[:, 0])
        on_line = np.column_stack([self._line_ends[line - 1], self._line_ends[line]])
        on_line = on_line.clip(bounds[:, :1] - AROUND, bounds[:, 1:] + AROUND)
        for kind, places in self._places.items():
            own = _within(places, bounds)
            columns[f"{kind}_in_text"] = np.log((len(places) - own + 0.3) / (length + 300))
            if kind in ("mended", "tidied"):
                columns[f"{kind}_near"] = np.log((_within(places, bounds, NEAR) - own + 0.3) / (reach + 100))
            else:
                columns[f"{kind}_close"] = np.log1p(_within(places, bounds, CLOSE) - own)
                columns[f"{kind}_around"] = np.log1p(_within(places, bounds, AROUND) - own)
                columns[f"{kind}_on_line"] = np.log1p((_within(places, on_line) - own).clip(0))
        tokens = [type_of(self._text[start:end]) for start, end in bounds.tolist()]
        for kind, types in self._types.items():
            columns[f"{kind}_types"] = np.log([min(len(types) - (t in types), 100) + 0.3 for t in tokens])
        misread = np.concatenate([[-math.inf], self._places["misread"], [math.inf]])
        before, after = np.searchsorted(misread, bounds).T
        gaps = np.array([bounds[:, 0] - misread[before - 1], misread[after] - bounds[:, 1]]).clip(0, 2_000)
        return columns | named(("nearer_misreading", "further_misreading"), np.log(np.sort(gaps, 0) + 5).T)

    def _token(self, start: int, end: int) -> tuple[bool, ...]:
        text = self._text
        token, before, after = text[start:end], text[max(0, start - 20) : start], text[end + 1 : end + 4]
        return (
            is_abbreviation(text, start, end),
            "." in token.strip(".,;:\"')("),
            "'" in token or "’" in token,
            follows_title(text, start),
            bool(_NAME_BEFORE.search(before)),
            before[-3:].isupper() or after.isupper(),
        )


def _rare_tokens(text: str, resources: LanguageResources) -> list[int]:
    """Where they start."""
    tokens, count, most = text.split(" "), resources.lexicon.counts.get, RARE * resources.lexicon.total
    rare = {token for token in set(tokens) if any(count(key, 0) <= most for key in word_keys(token))}
    starts = np.cumsum([0, *map(len, tokens)]) + np.arange(len(tokens) + 1)
    return [start for start, token in zip(starts.tolist(), tokens, strict=False) if token in rare]


def _within(places: Offsets, bounds: Offsets, margin: int = 0) -> Column:
    counts: Column = np.diff(np.searchsorted(places, bounds + np.array([-margin, margin])))[:, 0]
    return counts

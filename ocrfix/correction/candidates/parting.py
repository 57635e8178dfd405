"""Words that the OCR has run together. The channel search loses its way among more than three or four."""

import math

import regex

from ocrfix.model.lexicon import Lexicon
from ocrfix.text.tokens import word_key

LONGEST_WORD = 24
LOST_SPACE = 2.0  # nats; where one is lost, so are its neighbours
_LONG_RUN = regex.compile(r"\p{L}{12,}")


def parted(token: str, lexicon: Lexicon) -> str:
    """With spaces in each long unknown run of letters that consists of known words."""
    return _LONG_RUN.sub(lambda run: _likeliest_words(run[0], lexicon) or run[0], token)


def _likeliest_words(run: str, lexicon: Lexicon) -> str | None:
    key = word_key(run)
    if len(key) != len(run) or lexicon.is_word(key):
        return None
    best = {0: (0.0, "")}  # up to each letter: the cost, and the words
    for start in range(len(run)):
        for end in range(start + 1, min(len(run), start + LONGEST_WORD) + 1) if start in best else ():
            if lexicon.is_word(key[start:end]):
                cost = best[start][0] + LOST_SPACE + math.log(lexicon.total / lexicon.counts[key[start:end]])
                if end not in best or cost < best[end][0]:
                    best[end] = cost, f"{best[start][1]} {run[start:end]}"
    words = best[len(run)][1].split() if len(run) in best else []
    # Any garbage can be cut into letters and syllables.
    return " ".join(words) if 2 < len(words) < len(run) / 2.7 else None

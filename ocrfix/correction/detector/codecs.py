"""What each network reads, and how its output becomes probabilities of edits."""

from dataclasses import dataclass
from itertools import pairwise, repeat
from typing import ClassVar, Protocol

import numpy as np
import regex
from numpy.typing import NDArray

from ocrfix.correction.context import Context
from ocrfix.text.alphabet import KEEP_ID, OTHER, OTHER_ID, PADDING, UNSEEN, Alphabet
from ocrfix.text.edits import KEEP
from ocrfix.text.tokens import WORD, word_key

Probabilities = NDArray[np.float32]
_AROUND_WORDS = regex.compile(f"({WORD.pattern})")
# The filter of Keras's tokenizer, which the thesis used.
THESIS_PUNCTUATION = frozenset('!"#$%&()*+,-./:;<=>?@[\\]^_`{|}~\t\n')


@dataclass(frozen=True)
class Prediction:
    labels: tuple[str, ...]
    edits: Probabilities  # (characters, labels)
    wrong: Probabilities  # (characters,) that the token is wrong


class Codec(Protocol):
    lead: ClassVar[int]  # positions of padding that tell the network that a text begins

    def encode(self, text: str, context: Context) -> NDArray[np.int16]:
        """StoredNetwork input, (positions, channels)."""

    def decode(self, text: str, outputs: Probabilities, wrong: Probabilities) -> Prediction:
        """From aggregated network output, (positions, classes) and (positions,)."""


@dataclass(frozen=True)
class EditCodec:
    """Channels: the character, its word's frequency in the language and in the document, and the aim."""

    alphabet: Alphabet
    channels: ClassVar[int] = 4
    lead: ClassVar[int] = 4

    def encode(self, text: str, context: Context) -> NDArray[np.int16]:
        parts = _AROUND_WORDS.split(text)  # gap, word, gap, ...
        keys = [""] * len(parts)
        keys[1::2] = words = list(map(word_key, parts[1::2]))
        # A space carries the frequency of the word that its neighbours would make without it.
        pairs = zip(pairwise(words), parts[2:-1:2], strict=True)
        keys[2:-1:2] = [left + right if gap == " " else "" for (left, right), gap in pairs]
        general, own, local = (
            np.fromiter(map(counts.get, keys, repeat(0)), np.int64)
            if counts
            else np.zeros(len(keys), np.int64)
            for counts in (context.lexicon, context.own_words, context.vocabulary)
        )
        lengths = np.fromiter(map(len, parts), np.intp)
        return np.stack(
            [
                self.alphabet.encode(text),
                np.repeat(_magnitude(general - own, 15), lengths),
                np.repeat(_magnitude(local - 1, 5), lengths),
                np.full(len(text), 1 + context.as_transcribed, dtype=np.int16),
            ],
            axis=1,
        )

    def decode(self, text: str, outputs: Probabilities, wrong: Probabilities) -> Prediction:
        return Prediction(self.alphabet.labels, outputs, wrong)

    def seen_characters(self) -> str:
        return self.alphabet.characters


def _magnitude(counts: NDArray[np.int_], most: int) -> NDArray[np.int16]:
    """0 for 0, 1 for 1, 2 for 2 to 3, 3 for 4 to 7, and so on."""
    magnitudes: NDArray[np.int16] = np.minimum(np.frexp(np.maximum(counts, 0))[1], most).astype(np.int16)
    return magnitudes


@dataclass(frozen=True)
class ThesisCodec:
    """Lower-case characters in and out, without punctuation; both are put back afterwards."""

    alphabet: Alphabet
    channels: ClassVar[int] = 1
    lead: ClassVar[int] = 0

    @staticmethod
    def simplify(text: str) -> str:
        return "".join(c.lower()[0] for c in text if c not in THESIS_PUNCTUATION)

    def encode(self, text: str, context: Context) -> NDArray[np.int16]:
        return self.alphabet.encode(self.simplify(text))[:, None]

    def decode(self, text: str, outputs: Probabilities, wrong: Probabilities) -> Prediction:
        letters = self.alphabet.characters
        rows = np.array([at for at, c in enumerate(text) if c not in THESIS_PUNCTUATION], dtype=np.intp)
        read = self.alphabet.encode(self.simplify(text))
        upper = np.array([text[at].isupper() for at in rows], dtype=bool)
        labels = (KEEP, OTHER, "", *letters, *(letter.upper() for letter in letters))
        edits = np.zeros((len(text), len(labels)), dtype=np.float32)
        edits[:, KEEP_ID] = 1
        edits[rows, KEEP_ID] = outputs[np.arange(len(rows)), read]
        outputs[np.arange(len(rows)), read] = 0
        edits[rows, OTHER_ID], edits[rows, 2] = outputs[:, UNSEEN], outputs[:, PADDING]
        edits[rows[~upper], 3 : 3 + len(letters)] = outputs[~upper, 2:]
        edits[rows[upper], 3 + len(letters) :] = outputs[upper, 2:]
        # The thesis flags a token when any of its characters comes out changed.
        doubt = 1 - edits[:, KEEP_ID]
        token = np.cumsum([c == " " for c in text], dtype=np.intp)
        worst = np.zeros(len(text) + 1, dtype=np.float32)
        np.maximum.at(worst, token, doubt)
        return Prediction(labels, edits, worst[token])

    def seen_characters(self) -> str:
        return self.alphabet.characters + self.alphabet.characters.upper()


CODECS: dict[str, type[EditCodec] | type[ThesisCodec]] = {
    "editor": EditCodec,
    "thesis": ThesisCodec,
    "own": EditCodec,
}

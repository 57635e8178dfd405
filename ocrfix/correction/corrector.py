"""The corrector: plain text in, better text or suggestions out."""

import warnings
from collections.abc import Sequence

from ocrfix.correction.model import Model
from ocrfix.correction.proofreader import Proofreader
from ocrfix.correction.suggestions import Suggestion, apply_suggestions
from ocrfix.errors import OcrfixWarning

DEFAULT_CAUTION = 0.5
WORTH_MENTIONING = 0.2  # the error probability from which a token is suggested


class Corrector:
    """Get one from `ocrfix.load`."""

    def __init__(self, model: Model, cores: int | None = None) -> None:
        self._proofreader = Proofreader(model, cores)

    def correct(self, text: str, *, caution: float = DEFAULT_CAUTION) -> str:
        """The text with its OCR errors mended and its layout as it was.

        `caution`, from 0 to 1, is the confidence that a change needs: raise it to change less.
        """
        return apply_suggestions(text, self.suggest(text, caution=caution))

    def suggest(
        self, text: str, *, caution: float = DEFAULT_CAUTION, ocr_confidences: Sequence[float] | None = None
    ) -> list[Suggestion]:
        """The doubtful stretches of a text, in order and without overlaps.

        `ocr_confidences` are the engine's, from 0 to 1 for each character, or NaN. Lexicon models use them.
        """
        messages: list[str] = []
        suggestions = self._proofreader.suggest(
            text, caution, ocr_confidences, messages.append, WORTH_MENTIONING
        )
        for message in messages:
            warnings.warn(message, OcrfixWarning, stacklevel=2)
        return suggestions

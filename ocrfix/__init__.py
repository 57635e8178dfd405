"""Find and fix OCR errors.

    corrector = ocrfix.load("en")
    corrector.correct("Tbe quick brown fox")
    ocrfix.correct_file("page.xml", "corrected.xml", corrector)
    ocrfix.score("The quick brown fox", "Tbe quick brown fox").cer

    index = ocrfix.Index("archive.index")
    index.add("archive/")
    index.search("Treasury")

The names in `__all__` are the public interface; the subpackages are internal.
"""

from importlib import import_module
from os import PathLike
from typing import TYPE_CHECKING, Any

from ocrfix.errors import OcrfixError, OcrfixWarning

if TYPE_CHECKING:
    from ocrfix.batch.one_file import correct_file
    from ocrfix.batch.running_text import read_text
    from ocrfix.correction.change_log import Correction
    from ocrfix.correction.corrector import Corrector, Words
    from ocrfix.correction.suggestions import Candidate, Suggestion
    from ocrfix.evaluation.metrics.error_rates import ErrorRates, score
    from ocrfix.search.interface import Index
    from ocrfix.search.query.hits import Hit
    from ocrfix.version import __version__

__all__ = [
    "Candidate",
    "Correction",
    "Corrector",
    "ErrorRates",
    "Hit",
    "Index",
    "OcrfixError",
    "OcrfixWarning",
    "Suggestion",
    "__version__",
    "correct_file",
    "load",
    "read_text",
    "score",
]
_HOMES = {
    "Candidate": "correction.suggestions",
    "Correction": "correction.change_log",
    "Corrector": "correction.corrector",
    "ErrorRates": "evaluation.metrics.error_rates",
    "Hit": "search.query.hits",
    "Index": "search.interface",
    "Suggestion": "correction.suggestions",
    "__version__": "version",
    "correct_file": "batch.one_file",
    "read_text": "batch.running_text",
    "score": "evaluation.metrics.error_rates",
}


def load(
    model: str | PathLike[str] | None = None, cores: int | None = None, *, words: "Words" = None
) -> "Corrector":
    """The corrector of a bundled model, such as "en", or of a model folder.

    Without a model, it recognises each passage's language and uses the bundled model for that.
    `cores` limits the processes that share a long text, or many.
    `words` are your own names and terms, which stay, and towards which misreadings are mended: the path
    of a file that has one on each line, or a list of words and such paths.
    """
    from ocrfix.correction.corrector import load_corrector

    return load_corrector(model, cores, words)


def __getattr__(name: str) -> Any:
    # On first use only, so that commands that need no model start at once.
    if name in _HOMES:
        return getattr(import_module(f"ocrfix.{_HOMES[name]}"), name)
    raise AttributeError(f"module 'ocrfix' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__

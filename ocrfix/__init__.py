"""Find and fix OCR errors.

    corrector = ocrfix.load("en")
    corrector.correct("Tbe quick brown fox")

    index = ocrfix.Index("archive.index")
    index.add("archive/")
    index.search("Treasury")

The names in `__all__` are the public interface; the subpackages are internal.
"""

from importlib import import_module
from os import PathLike, fspath
from typing import TYPE_CHECKING, Any

from ocrfix.errors import OcrfixError, OcrfixWarning

if TYPE_CHECKING:
    from ocrfix.correction.corrector import Corrector
    from ocrfix.correction.suggestions import Candidate, Suggestion
    from ocrfix.search.hits import Hit
    from ocrfix.search.index import Index

__all__ = ["Candidate", "Corrector", "Hit", "Index", "OcrfixError", "OcrfixWarning", "Suggestion", "load"]
_HOMES = {
    "Candidate": "correction.suggestions",
    "Corrector": "correction.corrector",
    "Hit": "search.hits",
    "Index": "search.index",
    "Suggestion": "correction.suggestions",
}


def load(model: str | PathLike[str]) -> "Corrector":
    """The corrector of a bundled model ("en", "fr", "de") or of a model folder."""
    from ocrfix.correction.corrector import Corrector
    from ocrfix.correction.model import load_model

    return Corrector(load_model(fspath(model)))


def __getattr__(name: str) -> Any:
    # On first use only, so that commands that need no model start at once.
    if name == "__version__":
        return import_module("importlib.metadata").version("ocrfix")
    if name in _HOMES:
        return getattr(import_module(f"ocrfix.{_HOMES[name]}"), name)
    raise AttributeError(f"module 'ocrfix' has no attribute {name!r}")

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
    from ocrfix.correction.corrector import Candidate, Corrector, Suggestion
    from ocrfix.search.hits import Hit
    from ocrfix.search.index import Index

__all__ = ["Candidate", "Corrector", "Hit", "Index", "OcrfixError", "OcrfixWarning", "Suggestion", "load"]
_HOMES = {"Hit": "ocrfix.search.hits", "Index": "ocrfix.search.index"}


def load(model: str | PathLike[str]) -> "Corrector":
    """The corrector of a bundled model ("en", "fr", "de") or of a model folder."""
    from ocrfix.correction.corrector import Corrector
    from ocrfix.correction.model import load_model

    return Corrector(load_model(fspath(model)))


def __getattr__(name: str) -> Any:
    # On first use only, so that commands that need no model start at once.
    if name in __all__:
        return getattr(import_module(_HOMES.get(name, "ocrfix.correction.corrector")), name)
    raise AttributeError(f"module 'ocrfix' has no attribute {name!r}")

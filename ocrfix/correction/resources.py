"""What a model knows about its language and about OCR, besides its network."""

from dataclasses import dataclass

from ocrfix.correction.candidates.lexicon import Lexicon
from ocrfix.correction.reranker.language_model import LanguageModel
from ocrfix.text.confusions import Confusions


@dataclass(frozen=True)
class LanguageResources:
    lexicon: Lexicon
    confusions: Confusions
    local_model: LanguageModel  # of the training gold
    general_model: LanguageModel | None  # of clean text

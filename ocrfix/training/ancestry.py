"""The models that a run takes something from, and the card that passes on their terms."""

from pathlib import Path

from ocrfix.model.bundled import BUNDLED, POOLED, find_model
from ocrfix.model.card import inherited_terms, new_card
from ocrfix.model.parts import Model
from ocrfix.training.config import Config


def card_for(config: Config, model: Model, folder: Path) -> bytes | None:
    parents = [find_model(name) for name in (config.init, *config.data.borrowed_confusions) if name]
    if config.method == "new_language" and not config.from_scratch:
        start = None if config.init else model.about.get("started_from")
        parents += [BUNDLED / name for name in (start, *POOLED) if name]  # it pools their confusions
    return new_card(folder, f"Made by `ocrfix train`, in the run `{config.name}`.", inherited_terms(parents))

"""The parts of a model that judges consult, with stand-ins where an older model lacks them."""

from functools import cache

from ocrfix.model.channel import Channel
from ocrfix.model.language_model import LanguageModel
from ocrfix.model.parts import Model
from ocrfix.text.confusions import Confusions


def language_model_of(model: Model) -> LanguageModel | None:
    return (model.resources.general_model or model.resources.local_model) if model.resources else None


def channel_of(model: Model) -> Channel:
    return model.resources.channel if model.resources else untrained_channel()


@cache
def untrained_channel() -> Channel:
    """It knows only which letters look alike."""
    return Channel(Confusions())

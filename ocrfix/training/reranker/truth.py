"""What a user's proofread pages show about their collection, in the form that `ocrfix adapt` gives it."""

from collections.abc import Iterable

from ocrfix.corpus.examples import Example
from ocrfix.correction.profiling import type_of
from ocrfix.model.channel import Channel
from ocrfix.model.profile import Profile
from ocrfix.text.conventions import JOINED_LETTERS
from ocrfix.text.tokens import WORD, token_spans


def profile_of_truth(examples: Iterable[Example], golds: Iterable[str], channel: Channel) -> Profile:
    profile = Profile()
    for gold in golds:
        profile.add_text(gold)
        profile.words.update(w.lower() for w in WORD.findall(gold) if not JOINED_LETTERS.keys().isdisjoint(w))
    # A collection's first sighting of a word never counts, as it may be a misreading. Here it cannot be.
    profile.words.update(list(profile.words))
    profile.pairs.update(list(profile.pairs))
    for example in examples:
        for start, end in token_spans(example.text):
            token = example.text[start:end]
            if token and example.known[start:end].all() and (gold := example.gold(start, end)) != token:
                profile.add_change(type_of(token), [pair for pair, _ in channel.explain(token, gold)], 1.0)
    return profile

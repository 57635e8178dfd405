"""A model that has read a collection's OCR: it knows its confusions, its words and its word pairs."""

import heapq
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from operator import itemgetter

from ocrfix.correction.examination import Examination
from ocrfix.correction.passage import Passage
from ocrfix.correction.pipeline import Pipeline
from ocrfix.correction.profiling import profile_of
from ocrfix.model.channel import SMOOTHING, Channel, Confusion
from ocrfix.model.lexicon import Lexicon
from ocrfix.model.parts import Model
from ocrfix.model.profile import Profile
from ocrfix.model.resources import LanguageResources
from ocrfix.text.confusions import Confusions
from ocrfix.text.conventions import without_surrogates

MOST_WORDS, MOST_PAIRS, MOST_TOKENS = 200_000, 400_000, 60_000  # the commonest are kept
MODEL_WEIGHT = 9_000  # occurrences of a character that the model's own confusions are worth
LEAST_CONFUSION = 3.5  # more than any one token can give
LEAST_WORD = 3


def read_collection(
    model: Model, passages: Iterable[Passage], cores: int | None, listen: Callable[[Examination], None]
) -> Profile:
    """Correct each once, and count what that shows. Memory does not grow with their number."""
    pipeline, profile = Pipeline(model, cores), Profile()
    channel = model.resources.channel if model.resources else Channel(Confusions())
    for passage in passages:
        examination = pipeline.examine(replace(passage, text=without_surrogates(passage.text)))
        listen(examination)
        profile.update(profile_of(examination.flow.text, examination.spans, model.lexicon.counts, channel)[0])
        if len(profile.pairs) > 2 * MOST_PAIRS or len(profile.mended) > 2 * MOST_TOKENS:
            profile = _pruned(profile)
    return _pruned(profile)


def _pruned(profile: Profile) -> Profile:
    def commonest(counts: Counter[str], most: int) -> Counter[str]:
        return Counter(dict(heapq.nlargest(most, counts.items(), itemgetter(1))))

    mended = heapq.nlargest(
        MOST_TOKENS, profile.mended.items(), lambda item: max(item[1].values(), default=0)
    )
    words, pairs = commonest(profile.words, MOST_WORDS), commonest(profile.pairs, MOST_PAIRS)
    return Profile(words, pairs, profile.characters, dict(mended))


def new_words(model: Model, profile: Profile) -> Counter[str]:
    """Those that the collection repeats even after correction, and that the model did not know."""
    repeated = (
        (word, count) for word, count in profile.words.items() if count >= LEAST_WORD and len(word) > 2
    )
    return Counter({word: count for word, count in repeated if word not in model.lexicon.counts})


def common_confusions(profile: Profile) -> Counter[Confusion]:
    return Counter(
        {pair: round(count) for pair, count in profile.confusions().items() if count >= LEAST_CONFUSION}
    )


def adapted(model: Model, profile: Profile) -> Model:
    lexicon = model.lexicon
    if model.rules:  # such a model weighs candidates by their counts in the collection
        lexicon = Lexicon(dict(Counter(lexicon.counts) | profile.words))
    elif len(model.rerankers) < 2:  # without a second round, the lexicon is all that can hold the words
        lexicon = Lexicon(lexicon.counts | new_words(model, profile))
    resources = model.resources and with_collection(replace(model.resources, lexicon=lexicon), profile)
    return replace(model, lexicon=lexicon, resources=resources)


def with_collection(resources: LanguageResources, profile: Profile) -> LanguageResources:
    earlier = resources.collection  # which may have read the same pages, so the larger count holds
    collection = Profile(
        earlier.words | profile.words,
        earlier.pairs | profile.pairs,
        earlier.characters | profile.characters,
        earlier.mended | profile.mended,
    )
    confusions = _blended(resources.confusions, profile)
    return replace(resources, confusions=confusions, collection=_pruned(collection))


def _blended(confusions: Confusions, profile: Profile) -> Confusions:
    """The model's confusions, with those that are commoner in the collection made so."""
    counts, chances = confusions.counts.copy(), confusions.chances.copy()
    for (read, meant), seen in common_confusions(profile).items():
        if meant and read:
            chances[meant] = chances[meant] or MODEL_WEIGHT
            scale = chances[meant] + SMOOTHING
            rate = (seen + MODEL_WEIGHT * counts[read, meant] / scale) / (
                profile.chances(meant) + MODEL_WEIGHT
            )
            counts[read, meant] = max(counts[read, meant], round(rate * scale), 1)
    return Confusions(counts, chances)

"""The rerankers of both rounds. The second learns from what the first makes of the same text."""

import logging
from itertools import chain

from tqdm import tqdm

from ocrfix.corpus.examples import Example
from ocrfix.correction.context import Context
from ocrfix.correction.features.extractor import FeatureExtractor, Features
from ocrfix.correction.judges.document import DocumentEvidence, undecided
from ocrfix.correction.judges.reranker import Reranker
from ocrfix.correction.proposer import Proposer
from ocrfix.correction.sections import sections
from ocrfix.model.parts import Model, StoredReranker
from ocrfix.parallel import map_on_cores
from ocrfix.training.config import ResourcesConfig
from ocrfix.training.reranker.examples import RerankerExamples, judge
from ocrfix.training.reranker.fitting import fit_reranker

log = logging.getLogger(__name__)
LEAST_SPANS = 100  # to fit a reranker on
Gathered = list[tuple[Example, list[Features]]]
Judged = list[tuple[RerankerExamples, tuple[str, ...]]]  # each with the names of its columns


def gather(model: Model, examples: list[Example]) -> Gathered:
    """The candidates and their features, for each section of each example: the pipeline up to its judges."""
    assert model.network and model.resources
    proposer = Proposer(model)
    extractor = FeatureExtractor(model.resources, model.network.alphabet, model.spelling)

    def examine(example: Example) -> list[Features]:
        lexicon, text = model.lexicon.counts, example.text
        context = Context(
            lexicon, example.vocabulary, example.as_transcribed, {}, example.line_ends, example.engine
        )
        own = proposer.own_words(context)
        proposed = (proposer.propose(text, context, own, bounds) for bounds in sections(text))
        return [
            extractor.extract(each.lattice, each.doubts, each.context, each.offset).compact()
            for each in proposed
            if each.lattice and each.doubts
        ]

    progress = tqdm(
        map_on_cores(examine, examples), "Gathering candidates", len(examples), leave=False, disable=None
    )
    return [(example, found) for example, found in zip(examples, progress, strict=True) if found]


def fit_rounds(
    model: Model, gathered: Gathered, start: tuple[StoredReranker, ...], sizes: ResourcesConfig, seed: int
) -> tuple[StoredReranker, ...]:
    """`start` are the rerankers to continue. They stay as they are if there is too little to learn from."""
    width, passes = sizes.ranker_width, sizes.ranker_passes
    if not (first := _fit(first_round(model, gathered), start[0] if start else None, width, seed, passes)):
        log.warning("Too few errors in the validation text to fit a reranker on")
        return start
    second = _fit(
        second_round(model, gathered, first),
        start[1] if start[1:] and not width else first,
        None,
        seed,
        passes,
    )
    return (first, second) if second else (first, *start[1:])


def first_round(model: Model, gathered: Gathered) -> Judged:
    return [
        (judge(features, example, model.lexicon), features.names)
        for example, some in gathered
        for features in some
    ]


def second_round(model: Model, gathered: Gathered, first: StoredReranker) -> Judged:
    reranker = Reranker(first)

    def examine(item: tuple[Example, list[Features]]) -> Judged:
        example, found = item
        assert model.resources
        verdicts = [reranker.rank(features, as_transcribed=example.as_transcribed) for features in found]
        evidence = DocumentEvidence(example.text, example.line_ends, list(chain(*verdicts)), model.resources)
        still_open = (undecided(features, some) for features, some in zip(found, verdicts, strict=True))
        extended = [evidence.add_columns(features) for features in still_open if features]
        return [(judge(features, example, model.lexicon), features.names) for features in extended]

    return [pair for some in map_on_cores(examine, gathered) for pair in some]


def _fit(
    judged: Judged,
    start: StoredReranker | None,
    width: int | None,
    seed: int,
    passes: float,
) -> StoredReranker | None:
    spans = sum(len(examples.sizes) for examples, _ in judged)
    if spans < LEAST_SPANS:
        return None
    log.info("Fitting a reranker on %s spans", f"{spans:,}")
    return fit_reranker(
        RerankerExamples.join(examples for examples, _ in judged), judged[0][1], start, width, seed, passes
    )

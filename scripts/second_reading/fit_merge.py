"""Fit the network that merges a second reading with a model's own corrections.

    python scripts/second_reading/fit_merge.py DATA

DATA holds second-readings.tar.xz and pairs.tar.xz. Run it again whenever the bundled rerankers change.
"""

import argparse
import json
import math
import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

import numpy as np
import torch
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein
from recorded import Page, read_pages
from safetensors.numpy import save_file
from tqdm import tqdm

from ocrfix.correction.conduct import Conduct
from ocrfix.correction.judges.second_reading import network
from ocrfix.correction.judges.second_reading.comparison import Comparison
from ocrfix.correction.judges.second_reading.features import Evidence, candidates
from ocrfix.correction.judges.second_reading.network import Effect
from ocrfix.correction.judges.second_reading.opinions import words
from ocrfix.correction.judges.stand_ins import channel_of, language_model_of, untrained_channel
from ocrfix.correction.passage import Passage
from ocrfix.correction.pipeline import Pipeline
from ocrfix.correction.spans import ErrorSpan, Reading
from ocrfix.model.folder import load_model
from ocrfix.text.aligned_reading import Difference, align_reading
from ocrfix.text.tokens import count_words, unbreak

MEMBERS, WIDTH, EPOCHS, BATCH = 4, 48, 12, 256
WEAKER = 0.35  # the share of the readings that are also seen as a weaker model would see them
LOST_SPANS, RASH_SPANS = 0.4, 0.15  # the shares of its doubts that it overlooks, and that it is too sure of
MEDDLED, MOST_SWAPS = 0.25, 0.1  # the share of the readings that get a meddling twin, and of its words
SNIPPETS, SNIPPET = 0.3, (15, 200)  # the share of the readings that are judged on so few tokens
PROOFREAD = 0.15  # the share of the pages that come again without errors, for a reading to spoil
SHIFT, STRETCH = 0.7, 0.25  # deviations by which other rerankers' log odds differ
COMMON_WORDS = 10_000
Example = tuple[dict[str, float], Effect, bool]


@cache
def pipeline_of(language: str) -> Pipeline:
    """It gives the spans as the second reading's judge gets them."""
    return Pipeline(load_model(language), cores=1, without=["guards"])


def label(truth: Comparison, candidate: Difference) -> tuple[Effect, bool] | None:
    """What the candidate does, and whether it is exactly right; None where the truth is some other text."""
    (start, end, reading), text = candidate, truth.text
    low, high = truth.widened(start, end)
    if not truth.covers(low, high):
        return None
    old, new, right = text[low:high], text[low:start] + reading + text[end:high], truth.reading(low, high)
    saved = Levenshtein.distance(words(old), words(right)) - Levenshtein.distance(words(new), words(right))
    characters = Levenshtein.distance(old, right) - Levenshtein.distance(new, right)
    if saved:
        effect = Effect.BREAKS if saved < 0 else Effect.MENDS if saved == 1 else Effect.MENDS_SEVERAL
    else:
        effect = Effect(Effect.IDLE + np.sign(characters))
    return effect, new == right


def weakened(spans: list[ErrorSpan], rng: random.Random, rash: float) -> list[ErrorSpan]:
    kept = [span for span in spans if rng.random() > LOST_SPANS]
    for at, span in enumerate(kept):
        if span.readings and rng.random() < rash:
            sure, reading = rng.uniform(0.3, 1), rng.choice(span.readings[:3])
            kept[at] = ErrorSpan(span.start, span.end, sure, [Reading(reading.text, sure, sure, sure)])
    return kept


def recalibrated(spans: list[ErrorSpan], rng: random.Random) -> list[ErrorSpan]:
    """So that the merge does not depend on one reranker's very numbers."""
    shift, power = math.exp(rng.gauss(0, SHIFT)), math.exp(rng.gauss(0, STRETCH))

    def moved(chance: float) -> float:
        yes, no = shift * max(0.0, chance) ** power, max(0.0, 1 - chance) ** power
        return float(yes / (yes + no))

    def reading(old: Reading) -> Reading:
        return old._replace(probability=moved(old.probability), confidence=moved(old.confidence))

    return [ErrorSpan(s.start, s.end, moved(s.wrong), list(map(reading, s.readings))) for s in spans]


def glimpse(conduct: Conduct, rng: random.Random) -> Conduct:
    """What a snippet of the page would have shown."""
    share = min(1, rng.randint(*SNIPPET) / conduct.tokens)
    seen = [rng.random() < share for _ in range(int(max(conduct)))]  # shared, so no part exceeds its whole
    return Conduct(*(sum(seen[: int(count)]) for count in conduct))


@cache
def common_words(language: str) -> list[str]:
    return [word for word, _ in Counter(pipeline_of(language).model.lexicon.counts).most_common(COMMON_WORDS)]


@cache
def similar_words(word: str, language: str) -> list[str]:
    found = process.extract(word, common_words(language), scorer=Levenshtein.distance, score_cutoff=2)
    return [other for other, edits, _ in found if edits]


def meddled(text: str, language: str, rng: random.Random) -> str:
    """No recorded system swaps many sound words. Without one that does, many changes would earn trust."""
    share = rng.uniform(MOST_SWAPS / 5, MOST_SWAPS)

    def swap(word: re.Match[str]) -> str:
        if rng.random() > share or not (others := similar_words(word[0].lower(), language)):
            return word[0]
        return rng.choice(others).capitalize() if word[0].istitle() else rng.choice(others)

    return re.sub(r"[^\W\d]{3,}", swap, text)


def sources(page: Page) -> Iterator[tuple[str, random.Random]]:
    """Each has its own seed, so that leaving one system out does not change the others' examples."""
    for system, reading in page.readings.items():
        yield reading, (rng := random.Random(system + page.ocr))
        if rng.random() < MEDDLED:
            yield meddled(rng.choice([reading, page.ocr]), page.language, rng), rng


def examples(page: Page, counted: Counter[str]) -> Iterator[Example]:
    """The lexicon has seen these pages' truth, and would give it away: `counted` is taken off."""
    pipeline = pipeline_of(page.language)
    examination = pipeline.examine(Passage(page.ocr))
    model, flow, spans = pipeline.model, examination.flow, examination.spans

    def count(key: str, fewer: int = 1) -> int:
        return max(0, model.lexicon.counts.get(key, 0) - counted[key]) // fewer

    truth = Comparison(flow, align_reading(page.ocr, page.truth), model)
    for reading, rng in sources(page):
        comparison = Comparison(flow, align_reading(page.ocr, reading), model)
        views = [(recalibrated(spans, rng), 1, channel_of(model), language_model_of(model))]
        if (draw := rng.random()) < WEAKER / 2:  # such as one of format 1
            views.append((weakened(spans, rng, 0), *views[0][1:]))
        elif draw < WEAKER:  # such as a lexicon model, made from little text
            views.append(
                (weakened(spans, rng, RASH_SPANS), 10 ** rng.randrange(4), untrained_channel(), None)
            )
        for own, fewer, channel, language_model in views:
            labels = {each: found for each in candidates(comparison, own) if (found := label(truth, each))}
            evidence = Evidence(comparison, own, partial(count, fewer=fewer), channel, language_model)
            rows = evidence.rows(
                list(labels), glimpse(evidence.conduct, rng) if rng.random() < SNIPPETS else evidence.conduct
            )
            yield from ((row, *found) for row, found in zip(rows, labels.values(), strict=True))


def train(found: list[Example], target: Path) -> None:
    torch.manual_seed(0)
    features = list(found[0][0])
    values = np.array([list(row.values()) for row, _, _ in found], np.float32)
    scale = {
        "low": values.min(0),
        "high": values.max(0),
        "mean": values.mean(0),
        "deviation": values.std(0) + 1e-3,
    }
    inputs = torch.tensor((values - scale["mean"]) / scale["deviation"])
    effects = torch.tensor([int(effect) for _, effect, _ in found])
    exact = torch.tensor([float(is_right) for _, _, is_right in found])
    sizes = len(features), WIDTH, WIDTH, 1 + len(Effect)
    weights = {}
    for layer in range(network.LAYERS):
        weights[f"weight{layer}"] = torch.randn(MEMBERS, *sizes[layer : layer + 2]) / sizes[layer] ** 0.5
        weights[f"bias{layer}"] = torch.zeros(MEMBERS, 1, sizes[layer + 1])
    optimiser = torch.optim.AdamW([each.requires_grad_() for each in weights.values()], weight_decay=0.1)
    steps = EPOCHS * len(found) // BATCH
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 6e-3, total_steps=steps)
    for _ in tqdm(range(steps), "Fitting", disable=None):
        batch = torch.randint(len(found), (MEMBERS, BATCH))
        hidden = inputs[batch]
        hidden = hidden + 0.15 * torch.randn_like(hidden)  # other models and sources will differ a little
        for layer in range(network.LAYERS):
            hidden = hidden.relu() if layer else hidden
            hidden = hidden @ weights[f"weight{layer}"] + weights[f"bias{layer}"]
        loss = torch.nn.functional.cross_entropy(hidden[..., 1:].flatten(0, 1), effects[batch].flatten())
        loss += 0.5 * torch.nn.functional.binary_cross_entropy_with_logits(hidden[..., 0], exact[batch])
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
    tensors = scale | {name: each.detach().numpy() for name, each in weights.items()}
    save_file(tensors, target, {"features": json.dumps(features)})


def gather(pages: list[Page]) -> list[Example]:
    truths: dict[str, Counter[str]] = defaultdict(Counter)
    for document, truth in {(page.document, page.truth) for page in pages}:
        truths[document].update(count_words(unbreak(truth)))
    clean = [page for page in pages if random.Random(page.ocr).random() < PROOFREAD]
    pages = [*pages, *(replace(page, ocr=page.truth) for page in clean)]
    return [
        example
        for page in tqdm(pages, "Reading", disable=None)
        for example in examples(page, truths[page.document])
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("-o", "--output", type=Path, default=network.WEIGHTS)
    parser.add_argument("--without", default=(), nargs="+", metavar="NAME", help="systems or collections")
    args = parser.parse_args()
    pages = [page for page in read_pages(args.data) if not page.is_held_out]
    for page in pages:
        for system in page.readings_by(args.without):
            del page.readings[system]
    found = gather(pages := [page for page in pages if page.readings])
    train(found, args.output)
    print(f"Fitted on {len(found):,} candidates from {len(pages)} pages; wrote {args.output}")


if __name__ == "__main__":
    main()

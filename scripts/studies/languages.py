"""The nine ICDAR 2019 languages at one small budget: from scratch, zero-shot, fine-tuned and multilingual."""

import argparse
from dataclasses import replace
from pathlib import Path
from typing import Any

from experiments import run_once, with_interval

from ocrfix.corpus.aligned import Corpus, is_evaluation
from ocrfix.correction.model import load_model
from ocrfix.evaluation.reports.plots import bars
from ocrfix.evaluation.reports.study import Figure, Section, Table, markdown, write_study
from ocrfix.evaluation.results import evaluate
from ocrfix.formats.atomic import atomic_folder
from ocrfix.formats.icdar import serialise

LANGUAGES = ("BG", "CZ", "DE", "EN", "ES", "FR", "NL", "PL", "SL")
TEST_CHARACTERS = 100_000  # a larger evaluation set gives every n-th file
HELD_OUT = 5  # without an evaluation set, one training file in so many stands in
BATCH = "model.batch_size=24"


def lay_out(corpus: Corpus, language: str, folder: Path) -> None:
    """One language's files, so that every method trains and is tested on the same."""
    names = corpus.select([f"*/{language}?"])
    training = [name for name in names if not is_evaluation(name)]
    tests = [name for name in names if is_evaluation(name)] or training[2::HELD_OUT]
    size = sum(len(corpus.read(name).ocr) for name in tests)
    parts = {
        "training": sorted(set(training) - set(tests)),
        "evaluation": tests[:: 1 + size // TEST_CHARACTERS],
    }
    with atomic_folder(folder) as draft:
        for part, files in parts.items():
            for name in files:
                path = draft.joinpath(part, *Path(name).parts[-2:])
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(serialise(corpus.read(name)).encode())


def compare(language: str, folder: Path, work: Path, characters: int) -> dict[str, Any]:
    source = "en" if language == "FR" else "fr"
    limits = ("stages.train.characters", "data.most_characters", "data.synthetic_characters")
    custom = ["+experiment=custom", f"data.root={folder}", *(f"{limit}={characters}" for limit in limits)]
    custom += [BATCH, "stages.train.passes=100"]  # the budget alone ends a run
    corpus = Corpus(folder)
    tests = [corpus.read(name) for name in corpus.names if is_evaluation(name)]
    network_alone = replace(load_model(source), resources=None, rerankers=())
    return {
        "from scratch": run_once(work / f"{language}-scratch", *custom)["test"],
        "zero-shot": evaluate(network_alone, tests, language).metrics(),
        "fine-tuned": run_once(work / f"{language}-fine-tuned", *custom, f"init={source}")["test"],
    }


def section(results: dict[str, dict[str, Any]], measure: str, title: str) -> Section:
    methods = list(results[LANGUAGES[0]])
    rows = [
        [name, *(with_interval(row[method], measure) for method in methods)] for name, row in results.items()
    ]
    series = {method: [row[method][measure] for row in results.values()] for method in methods}
    plot = bars(list(results), series, "", title)
    return Section(title, "", [Table(measure, "", ["language", *methods], rows), Figure("", plot)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="ICDAR2019.zip, or a folder with it")
    parser.add_argument("work", type=Path, help="for the runs and the report")
    parser.add_argument("--characters", type=int, default=120_000, help="that a language trains on")
    args = parser.parse_args()

    corpus, laid_out, results = Corpus(args.data), args.work / "corpus", {}
    for language in LANGUAGES:
        if not (laid_out / language).exists():
            lay_out(corpus, language, laid_out / language)
        results[language] = compare(language, laid_out / language, args.work, args.characters)
    total = len(LANGUAGES) * args.characters
    limits = (f"stages.train.characters={total}", f"data.synthetic_characters={total // 4}", BATCH)
    joint = run_once(args.work / "multilingual", "+experiment=multilingual", f"data.root={laid_out}", *limits)
    for language in LANGUAGES:
        results[language]["multilingual"] = joint[language]

    sections = [section(results, "f1", "F1"), section(results, "improvement", "Improvement, %")]
    notice = (
        f"The network alone, {args.characters:,} characters a language. Zero-shot and fine-tuned start "
        "from the bundled fr, or for French from en. In brackets: 95 % bootstrap intervals over files."
    )
    write_study(args.work, "nine languages", notice, sections, {"characters": args.characters} | results)
    for table in (part for each in sections for part in each.parts if isinstance(part, Table)):
        print(f"\n{markdown(table)}")


if __name__ == "__main__":
    main()

"""Fine-tuning for ICDAR 2019: what is lost, and what other settings change, on training files alone.

    python scripts/studies/competition.py ICDAR2019.zip WORK EN [--trials default longer]

Every fifth training file is held out of each trial, which is tested on these.
"""

import argparse
from collections import Counter
from pathlib import Path

import pandas as pd
from rapidfuzz.distance import DamerauLevenshtein
from runs import INTERVALS, frame, publish, run_once, score_table, table

from ocrfix.corpus.aligned import Corpus
from ocrfix.corpus.examples import MAX_PIECE_CHANGE
from ocrfix.evaluation.metrics.icdar import Scorer
from ocrfix.evaluation.reports.study import Section
from ocrfix.files.atomic import write_text
from ocrfix.formats.icdar.aligned import serialise
from ocrfix.formats.icdar.submission import read_submission
from ocrfix.text.tokens import plain_words

CUSTOM = "+experiment=custom"
ALL_TEXT = ["data.most_characters=null", "knowledge.ranker_characters=600_000"]
TRIALS = {
    "default": [CUSTOM],
    "longer": [CUSTOM, "stages.train.passes=6", "stages.train.mix.synthetic=0.15"],
    "more_for_rerankers": [CUSTOM, *ALL_TEXT, "knowledge.ranker_borrows=400_000"],
    "thorough": ["+experiment=thorough"],
}


def lay_out(corpus: Corpus, language: str, folder: Path) -> None:
    for number, name in enumerate(corpus.select([f"*training*/{language}/*"])):
        path = folder.joinpath("training" if number % 5 else "evaluation", *name.split("/")[-2:])
        write_text(path, serialise(corpus.read(name)))


def kind_of(ocr: str, gold: str) -> str:
    if DamerauLevenshtein.distance(ocr, gold) > MAX_PIECE_CHANGE:
        return "Text that only one side has"
    if ocr == gold:
        return "Right text"
    if "".join(plain_words(ocr)) == "".join(plain_words(gold)):
        return "Marks, spaces and case"
    return "Words"


def losses(corpus: Corpus, submission: Path) -> pd.DataFrame:
    """The character errors before and after, by the kind of the scored piece, in per cent of all before."""
    before, after = Counter[str](), Counter[str]()
    for key, entries in read_submission(submission).items():
        for ocr, corrected, gold in Scorer(corpus.read(corpus.resolve(key))).readings(entries):
            before[kind := kind_of(ocr, gold)] += DamerauLevenshtein.distance(ocr, gold)
            after[kind] += DamerauLevenshtein.distance(corrected, gold)
    errors = pd.DataFrame({"Before": before, "After": after}) * 100 / before.total()
    return errors.sort_index().rename_axis("Kind").reset_index()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path, help="ICDAR2019.zip")
    parser.add_argument("work", type=Path, help="for the runs and the report")
    parser.add_argument("language", choices=["EN", "FR", "ES"])
    parser.add_argument("--trials", nargs="+", choices=list(TRIALS), default=list(TRIALS))
    args = parser.parse_args()

    lay_out(Corpus(args.data), args.language, root := args.work / args.language)
    settings = ["model.knowledge=true", f"init={args.language.lower()}", f"data.root={root}"]
    rows, tables = [], []
    for trial in args.trials:
        folder = args.work / f"{args.language}-{trial}"
        rows.append(frame(run_once(folder, *settings, *TRIALS[trial]), trial=trial))
        tables.append(table(trial, losses(Corpus(root), folder / "submissions" / "test.json"), trial))
    results = pd.concat(rows, ignore_index=True)
    sections = [
        Section("Trials", INTERVALS, [score_table("trials", results, {"trial": "", "minutes": "Minutes"})]),
        Section("Character errors", "In per cent of all before correction.", tables),
    ]
    publish(args.work / f"competition-{args.language}", "ICDAR 2019", "", sections, results)


if __name__ == "__main__":
    main()

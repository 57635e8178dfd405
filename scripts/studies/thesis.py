"""Run the experiments of Salimzadeh (2019), chapters 3 to 5, at a small budget, beside its figures."""

import argparse
from dataclasses import asdict, astuple
from pathlib import Path
from statistics import fmean
from typing import Any

from experiments import run_once, with_interval

from ocrfix.corpus.aligned import Corpus
from ocrfix.evaluation.metrics.bootstrap import intervals
from ocrfix.evaluation.metrics.icdar import FileScore, Scorer, summarise
from ocrfix.evaluation.reports.plots import bars
from ocrfix.evaluation.reports.study import Figure, Section, Table, markdown, write_study
from ocrfix.formats.submission import read_submission

# The thesis's own figures. Tables 3.1 to 3.3: the run that is the same model, the test set, and F1.
CHAPTER_3 = {
    "ch3_monograph": ("exp1", "monograph", 0.2271),
    "ch3_periodical": ("exp2", "periodical", 0.2689),
    "ch3_combined, monographs": ("exp3", "monograph", 0.2368),
    "ch3_combined, periodicals": ("exp3", "periodical", 0.2655),
}
# Table 4.5: validation accuracy; and the run whose network each starts from.
CHAPTER_4 = {
    "ch4_en19": (0.27, None),
    "ch4_en17": (0.49, "exp3"),
    "ch4_en17_en19": (0.35, "exp3"),
    "ch4_mono17_en19": (0.53, "exp1"),
}
CHAPTER_5 = (0.4685, 0.4201, 0.5607, 0.4874, 0.4949, 0.4899, 0.5149, 0.5258, 0.5481)  # table 5.9: F1
NOT_COMPARABLE = (
    "The thesis's accuracy is its network's on validation windows. Ours is the share of right characters in "
    "the evaluation set, most of which the OCR had right already. Compare the runs within a column only."
)
FOLDS = 5
ONLY_2019 = ("~data.tests", "+data.tests.en_training=[*training*/EN/EN1]")  # the others take long
Figures = dict[str, Any]


class Study:
    def __init__(self, data: Path, work: Path, characters: int, cells: int) -> None:
        self.data, self.work, self.characters, self.cells = data, work, characters, cells

    def _run(self, folder: str, experiment: str, *more: str) -> Figures:
        limits = [f"data.root={self.data}", f"data.most_characters={self.characters}"]
        limits.append(f"data.synthetic_characters={self.characters // 4}")
        if "model=thesis" not in more:
            limits += [f"model.cells={self.cells}", "model.batch_size=16"]
        return run_once(self.work / folder, f"+experiment={experiment}", *limits, *more)

    def _length(self, stage: str, share: float = 1) -> str:
        return f"stages.{stage}.characters={int(self.characters * share)}"

    def _fine_tune(self, pretrained: str, share: float = 1) -> tuple[str, ...]:
        return f"init={self.work / pretrained}", "~stages.pretrain", self._length("finetune", share)

    def exp(self, number: int) -> Figures:
        if number <= 3:
            return self._run(f"exp{number}", f"exp{number}", self._length("train"))
        stages = [self._length("pretrain")] if number <= 6 else self._fine_tune(f"exp{number - 3}")
        return self._run(f"exp{number}", f"exp{number}", *stages, *ONLY_2019)

    def thesis_network(self) -> Figures:
        lengths = self._length("pretrain"), self._length("finetune")
        limit = f"data.most_characters={self.characters // 10}"  # it is as slow to run as to train
        return self._run("exp9-thesis", "exp9", "model=thesis", *lengths, limit, *ONLY_2019)

    def folds(self, experiment: str, pretrained: str | None) -> Figures:
        """Each evaluation file's counts are averaged over the folds' models."""
        stages = self._fine_tune(pretrained, 0.4) if pretrained else (self._length("train", 0.4),)
        count = FOLDS
        if experiment == "ch4_en17":  # it sees no 2019 text, so there is nothing to fold
            stages, count = (f"init={self.work / str(pretrained)}", "stages=none"), 1
        corpus, scores = Corpus(self.data), []
        for fold in range(count):
            self._run(f"{experiment}-{fold}", experiment, f"data.fold={fold}", *stages)
            submission = read_submission(self.work / f"{experiment}-{fold}/submissions/2019_en.json")
            scores.append([Scorer(corpus.read(name)).score(entries) for name, entries in submission.items()])
        means: list[Any] = [
            map(fmean, zip(*map(astuple, file), strict=True)) for file in zip(*scores, strict=True)
        ]
        files = [FileScore(*mean) for mean in means]
        accuracy = 1 - sum(f.distance_after_top1 for f in files) / sum(f.symbols for f in files)
        return asdict(summarise(files)) | {"intervals": intervals(files), "character_accuracy": accuracy}


def section(name: str, title: str, rows: dict[str, Figures], measure: str = "f1") -> Section:
    """`measure` is the one of ours that comes closest to the thesis's figure. Only F1 is the same measure."""
    label = "F1" if measure == "f1" else "accuracy"
    more = [] if measure == "f1" else [measure]
    columns = ["run", f"thesis: {label}", *[label] * len(more), "precision", "recall", "F1", "improvement, %"]
    cells = [
        [
            run,
            *(row[key] for key in ("thesis", *more, "precision", "recall")),
            *(with_interval(row, key) for key in ("f1", "improvement")),
        ]
        for run, row in rows.items()
    ]
    series = {"ocrfix": [row["f1"] for row in rows.values()]}
    if measure == "f1":
        series["thesis"] = [row["thesis"] for row in rows.values()]
    plot = Figure("", bars(list(rows), series, "", "F1"))
    return Section(title, "" if measure == "f1" else NOT_COMPARABLE, [Table(name, "", columns, cells), plot])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="a folder with ICDAR2017.zip and ICDAR2019.zip")
    parser.add_argument("work", type=Path, help="for the runs and the report")
    parser.add_argument("--characters", type=int, default=300_000, help="that a stage trains on")
    parser.add_argument("--cells", type=int, default=48, help="of the default network; in full it has 160")
    args = parser.parse_args()
    study = Study(args.data, args.work, args.characters, args.cells)

    runs = {f"exp{number}": study.exp(number) for number in range(1, 10)}
    third = {
        name: runs[run][f"2017_eng_{genre}"] | {"thesis": f1} for name, (run, genre, f1) in CHAPTER_3.items()
    }
    fourth = {
        name: study.folds(name, start) | {"thesis": figure} for name, (figure, start) in CHAPTER_4.items()
    }
    runs["exp9, model=thesis"] = study.thesis_network()
    theirs = (*CHAPTER_5, CHAPTER_5[-1])
    fifth = {
        name: (runs[name].get("en_training") or runs[name]["2019_en_training"]) | {"thesis": f1}
        for name, f1 in zip(runs, theirs, strict=True)
    }
    sections = [
        section("chapter_3", "Chapter 3: the 2017 English evaluation sets", third),
        section("chapter_4", "Chapter 4: the 2019 English evaluation set", fourth, "character_accuracy"),
        section("chapter_5", "Chapter 5: the 2019 English training set", fifth),
    ]
    notice = (
        f"The network alone, with {args.cells} cells and {args.characters:,} characters a stage: two fifths "
        "of that on 2019 English, a tenth for model=thesis. In brackets: 95 % bootstrap intervals over files."
    )
    metrics = {"characters": args.characters, "chapter_3": third, "chapter_4": fourth, "chapter_5": fifth}
    write_study(args.work, "the thesis's experiments", notice, sections, metrics)
    for table in (part for each in sections for part in each.parts if isinstance(part, Table)):
        print(f"\n{markdown(table)}")


if __name__ == "__main__":
    main()

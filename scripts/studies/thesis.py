"""The experiments of Salimzadeh (2019), chapters 3 to 5, with the default network."""

import argparse
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
from runs import INTERVALS, Metrics, frame, publish, run_once, score_table

from ocrfix.evaluation.reports.plots import bars
from ocrfix.evaluation.reports.study import Figure, Section

# The thesis's own figures. Tables 3.1 to 3.3: F1, by the run that is the same model and by its test set.
CHAPTER_3 = {
    ("exp1", "2017_eng_monograph"): 0.2271,
    ("exp2", "2017_eng_periodical"): 0.2689,
    ("exp3", "2017_eng_monograph"): 0.2368,
    ("exp3", "2017_eng_periodical"): 0.2655,
}
CHAPTER_5 = (0.4685, 0.4201, 0.5607, 0.4874, 0.4949, 0.4899, 0.5149, 0.5258, 0.5481)  # table 5.9: F1
CHAPTER_5_TEST = "2019_en_training"
# Each experiment of chapter 4, and the run whose network it starts from.
CHAPTER_4 = {"ch4_en19": None, "ch4_en17": "exp3", "ch4_en17_en19": "exp3", "ch4_mono17_en19": "exp1"}
FOLDS = 5
FOLD_SHARE = 0.05  # of a stage's characters; the 2019 English training set is small
CHARACTERS = 6_000_000


@dataclass(frozen=True)
class Study:
    data: Path
    work: Path
    characters: int

    def _run(self, folder: str, experiment: str, *more: str) -> Metrics:
        limits = f"data.root={self.data}", f"data.most_characters={self.characters}"
        return run_once(self.work / folder, f"+experiment={experiment}", *limits, *more)

    def _stage(self, stage: str, share: float = 1) -> tuple[str, ...]:
        """The budget alone ends it."""
        return f"stages.{stage}.characters={int(self.characters * share)}", f"stages.{stage}.passes=100"

    def _after(self, pretrained: str) -> tuple[str, ...]:
        self.exp(int(pretrained.removeprefix("exp")))
        return f"init={self.work / pretrained}", "~stages.pretrain"

    def exp(self, number: int) -> Metrics:
        if number <= 6:
            stages = self._stage("train" if number <= 3 else "pretrain")
        else:
            stages = self._after(f"exp{number - 3}") + self._stage("finetune")
        return self._run(f"exp{number}", f"exp{number}", *stages)

    def gradual(self) -> Metrics:
        """As long after its pretraining as exp9."""
        stages = self._after("exp6") + self._stage("one_fifth", 0.5) + self._stage("two_fifths", 0.5)
        return self._run("gradual", "fr_to_en_gradual", *stages)

    def folds(self, experiment: str, pretrained: str | None) -> pd.DataFrame:
        if experiment == "ch4_en17":  # it sees no 2019 text, so there is nothing to fold
            metrics = self._run(experiment, experiment, f"init={self.work / str(pretrained)}", "stages=none")
            return frame(metrics, run=experiment, fold=0)
        stages = self._stage("finetune" if pretrained else "train", FOLD_SHARE)
        stages += self._after(pretrained) if pretrained else ()
        runs = (self._run(f"{experiment}-{n}", experiment, f"data.fold={n}", *stages) for n in range(FOLDS))
        return pd.concat(frame(metrics, run=experiment, fold=n) for n, metrics in enumerate(runs))


def section(name: str, title: str, results: pd.DataFrame, labels: dict[str, str]) -> Section:
    series = {"ocrfix": results.f1.tolist(), "flagging all": results.flag_everything_f1.tolist()}
    if "thesis_f1" in labels:
        series["thesis"] = results.thesis_f1.tolist()
    names = results.run + "\n" + results.test if "test" in labels else results.run
    return Section(
        title, "", [score_table(name, results, labels), Figure("", bars(list(names), series, "", "F1"))]
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="a folder with ICDAR2017.zip and ICDAR2019.zip")
    parser.add_argument("work", type=Path, help="for the runs and the report")
    parser.add_argument("--characters", type=int, default=CHARACTERS, help="that a stage trains on")
    args = parser.parse_args()
    study = Study(args.data, args.work, args.characters)

    runs = {f"exp{number}": study.exp(number) for number in range(1, 10)} | {"gradual": study.gradual()}
    results = pd.concat((frame(metrics, run=name) for name, metrics in runs.items()), ignore_index=True)
    theirs = CHAPTER_3 | {(f"exp{number}", CHAPTER_5_TEST): f1 for number, f1 in enumerate(CHAPTER_5, 1)}
    results["thesis_f1"] = [theirs.get(key) for key in zip(results.run, results.test, strict=True)]
    folds = pd.concat(study.folds(name, start) for name, start in CHAPTER_4.items())

    is_fifth, labels = results.test == CHAPTER_5_TEST, {"run": "Run", "thesis_f1": "F1 in the thesis"}
    third = results[~is_fifth & results.thesis_f1.notna()]
    fourth = folds.groupby("run", sort=False).mean(numeric_only=True).reset_index()
    periodicals = results[results.test == "2017_eng_periodical"]
    sections = [
        section("chapter_3", "Chapter 3: the 2017 English evaluation sets", third, labels | {"test": "Test"}),
        section("chapter_4", "Chapter 4: the 2019 English evaluation set", fourth, {"run": "Run"}),
        section("chapter_5", "Chapter 5: the 2019 English training set", results[is_fifth], labels),
        section("periodicals", "The same runs on the 2017 English periodicals", periodicals, {"run": "Run"}),
    ]
    notice = (
        f"The default network alone, with {args.characters:,} characters a stage. {INTERVALS} Chapter 4 has "
        f"{FOLD_SHARE:.0%} of those characters, and gives the means of the folds' scores and intervals."
    )
    publish(args.work / "thesis", "the thesis's experiments", notice, sections, pd.concat([results, folds]))


if __name__ == "__main__":
    main()

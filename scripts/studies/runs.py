"""What the training studies share: running an experiment once, and its scores as a data frame."""

import json
import logging
import os
import re
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd
from filelock import FileLock

from ocrfix.evaluation.reports.study import Figure, Section, Table, markdown, write_study
from ocrfix.files.atomic import write_text
from ocrfix.training.config import load_config
from ocrfix.training.run import run

Metrics = dict[str, Any]
INTERVALS = "In brackets: 95 % bootstrap intervals over the test files."


def run_once(folder: Path, *overrides: str) -> Metrics:
    """The metrics of a run, by default of the network alone. No study repeats a finished run."""
    logging.basicConfig(level=logging.WARNING, format="%(message)s")
    record = folder / "study.json"
    folder.mkdir(parents=True, exist_ok=True)
    with FileLock(folder / "study.lock"):
        if not record.is_file() or json.loads(record.read_bytes())["command"] != list(overrides):
            print(f"== {folder.name}", flush=True)
            start = _processor_minutes()
            alone = ["model.knowledge=false", "correct_characters=0"]
            run(load_config([*alone, *overrides, f"run_dir={folder}", "overwrite=true"]))
            write_text(record, json.dumps({"command": overrides, "minutes": _processor_minutes() - start}))
            shutil.rmtree(folder / "checkpoints", ignore_errors=True)
    return {**json.loads((folder / "metrics.json").read_bytes()), **json.loads(record.read_bytes())}


def _processor_minutes() -> float:
    return sum(os.times()[:4]) / 60


def scores(test: Metrics) -> dict[str, float]:
    """Of one test set, flat enough for a row."""
    row = {measure: test[measure] for measure in ("precision", "recall", "f1", "improvement")}
    for measure, (low, high) in test["intervals"].items():
        row |= {f"{measure}_low": low, f"{measure}_high": high}
    return row | {"flag_everything_f1": test["baselines"]["flag_everything"]["f1"]}


def frame(metrics: Metrics, **labels: object) -> pd.DataFrame:
    """A run's scores, with a row for each test set."""
    rows = [{**labels, "test": name, **scores(test)} for name, test in metrics["test"].items()]
    return pd.DataFrame(rows).assign(minutes=metrics.get("minutes"))


def with_interval(results: pd.DataFrame, measure: str) -> "pd.Series[str]":
    number = f"{{:z.{2 if measure == 'f1' else 1}f}}".format
    value, low, high = (results[measure + end].map(number) for end in ("", "_low", "_high"))
    return value + " (" + low + " to " + high + ")"


def table(name: str, cells: pd.DataFrame, title: str = "") -> Table:
    rows = cells.astype(object).where(cells.notna(), None).to_numpy().tolist()
    return Table(name, title, list(map(str, cells.columns)), rows)


def score_table(name: str, results: pd.DataFrame, labels: Mapping[str, str]) -> Table:
    """The competition's measures beside flagging every token, after the columns that `labels` renames."""
    cells = results[list(labels)].rename(columns=labels)
    cells["F1"], cells["F1 of flagging all"] = with_interval(results, "f1"), results.flag_everything_f1
    cells["Improvement, %"] = with_interval(results, "improvement")
    return table(name, cells)


def publish(folder: Path, title: str, notice: str, sections: list[Section], results: pd.DataFrame) -> None:
    """The report, each of its tables as CSV, each plot as SVG, and all figures in results.csv."""
    write_study(folder, title, notice, sections, json.loads(results.to_json(orient="records")))
    write_text(folder / "results.csv", results.to_csv(index=False, float_format="%.4g"))
    for section in sections:
        for part in section.parts:
            if isinstance(part, Figure):
                name = "_".join(re.findall(r"\w+", section.title.partition(":")[0].lower()))
                write_text(folder / f"{name}.svg", part.svg)
            else:
                print(f"\n{markdown(part)}")

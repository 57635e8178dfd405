"""A run's report: one HTML file that needs nothing else."""

import json
from pathlib import Path
from typing import Any

from ocrfix.evaluation.reports.plots import lines
from ocrfix.evaluation.reports.study import Cell, Table, render
from ocrfix.evaluation.results import Result
from ocrfix.files.atomic import write_text


def loss_plot(losses: list[tuple[float, float]]) -> str:
    training, validation = zip(*losses, strict=True)
    return lines(range(1, len(losses) + 1), {"training": training, "validation": validation}, "round", "loss")


def write_report(
    path: Path,
    title: str,
    notice: str,
    results: dict[str, Result],
    curves: dict[str, list[tuple[float, float]]],
    settings: dict[str, Any],
) -> None:
    plots = {stage: loss_plot(losses) for stage, losses in curves.items() if losses}
    shown = json.dumps(settings, indent=2)
    write_text(
        path, render("run.html", title=title, notice=notice, results=results, plots=plots, settings=shown)
    )


def results_table(results: dict[str, Result]) -> Table:
    columns = ["test set, by export", "precision", "recall", "F1", "improvement, %", "F1 of flagging all"]
    rows: list[list[Cell]] = []
    for name, result in results.items():
        score, flagging = result.score, result.baselines["flag_everything"]
        scores = [score.precision, score.recall, score.f1, score.improvement, flagging.f1]
        rows.append([name, *(scores if result.errors else [None] * len(scores))])
    return Table("results", "Test sets", columns, rows)

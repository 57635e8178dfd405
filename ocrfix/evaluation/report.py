"""A run's report: one HTML file that needs nothing else."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from ocrfix.evaluation.results import Result
from ocrfix.formats.atomic import write_text

LEFT, RIGHT, TOP, BOTTOM = 52, 350, 12, 170  # of a plot's area, in its SVG


@dataclass(frozen=True)
class Plot:
    lines: dict[str, list[tuple[float, float]]]
    levels: list[tuple[float, float]]  # height and value of each grid line
    rounds: int


def _plot(losses: list[tuple[float, float]]) -> Plot:
    low, high = min(map(min, losses)), max(map(max, losses))

    def height(loss: float) -> float:
        return round(BOTTOM - (loss - low) / ((high - low) or 1) * (BOTTOM - TOP), 1)

    places = [round(LEFT + at * (RIGHT - LEFT) / max(1, len(losses) - 1), 1) for at in range(len(losses))]
    lines = {
        name: [(x, height(pair[column])) for x, pair in zip(places, losses, strict=True)]
        for column, name in enumerate(("training", "validation"))
    }
    return Plot(lines, [(height(level), level) for level in (low, (low + high) / 2, high)], len(losses))


def write_report(
    path: Path,
    title: str,
    notice: str,
    results: dict[str, Result],
    curves: dict[str, list[tuple[float, float]]],
    settings: dict[str, Any],
) -> None:
    templates = Environment(
        loader=PackageLoader("ocrfix.evaluation"), autoescape=True, undefined=StrictUndefined
    )
    plots = {stage: _plot(losses) for stage, losses in curves.items() if losses}
    page = templates.get_template("run.html").render(
        title=title, notice=notice, results=results, plots=plots, settings=json.dumps(settings, indent=2)
    )
    write_text(path, page)

"""Several runs in turn, each in a folder of its own, and a table of their scores."""

import logging
import re
from dataclasses import asdict, replace
from pathlib import Path

from ocrfix.errors import OcrfixError
from ocrfix.evaluation.reports.study import Cell, Section, Table, check_folder, markdown, write_study
from ocrfix.files.outputs import Product
from ocrfix.training.config import Config, fingerprint
from ocrfix.training.loggers import final_scores
from ocrfix.training.run import LONGEST_NAME, run

log = logging.getLogger(__name__)
Varied = dict[str, str]  # the values that set a run apart from the others
SHOWN = ("f1", "improvement", "word_errors_removed", "new_words_right", "character_error_rate", "map")


def run_sweep(runs: list[tuple[Config, Varied]]) -> tuple[str | None, list[str]]:
    """The closing summary, and what went wrong in each run that failed."""
    folder, run_dirs = _folders(runs)
    if Product.RUN_SETTINGS.is_at(folder / "settings.json"):
        raise OcrfixError(f"{folder}: holds a single run; give the sweep another run_dir")
    check_folder(folder)
    rows: list[dict[str, Cell]] = []
    failures, is_main_process = [], True
    for number, ((config, varied), run_dir) in enumerate(zip(runs, run_dirs, strict=True), 1):
        log.info("Run %d of %d: %s", number, len(runs), run_dir)
        try:
            summary = run(replace(config, run_dir=str(run_dir)))
        except OcrfixError as error:  # the others may still be of use
            failures.append(f"{run_dir}: failed: {error}")
            log.error("ocrfix: %s", failures[-1])
            continue
        if is_main_process := summary is not None:
            for line in str(summary).split("\n"):
                log.info("%s", line)
            tests = final_scores(run_dir) or {"": {}}
            rows += [
                {**varied, "test": name, **some, "run_dir": str(run_dir)} for name, some in tests.items()
            ]
    if not (rows and is_main_process):
        return None, failures
    columns = [*runs[0][1], "test", *(name for name in SHOWN if any(name in row for row in rows)), "run_dir"]
    table = Table("results", "", columns, [[row.get(column) for column in columns] for row in rows])
    write_study(folder, "a sweep", "\n".join(failures), [Section("Scores", "", [table])], rows)
    return f"{markdown(table)}\n\nTable: {folder / 'results.csv'}", failures


def _folders(runs: list[tuple[Config, Varied]]) -> tuple[Path, list[Path]]:
    """The sweep's and each run's. A run's is named by its values, so that a wider sweep resumes it."""
    first, given = runs[0][0], [config.run_dir for config, _ in runs]
    default = f"runs/{first.name[:LONGEST_NAME]}-sweep-{fingerprint(asdict(first), list(runs[0][1]))}"
    if len(set(given)) == len(runs) > 1 and all(given):  # such as run_dir='runs/seed-${seed}'
        return Path(default), [Path(str(run_dir)) for run_dir in given]
    folder = Path(first.run_dir or default)
    return folder, [Path(config.run_dir or folder) / _name(varied) for config, varied in runs]


def _name(varied: Varied) -> str:
    name = ",".join(f"{key}={value}" for key, value in varied.items()) or "run"
    plain = re.sub(r"[^\w.,=+-]", "_", name)[:LONGEST_NAME]
    return name if plain == name else f"{plain}-{fingerprint(name)}"

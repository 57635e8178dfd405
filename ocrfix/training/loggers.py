"""Where the losses, the final scores and sample corrections go: CSV files, or Weights & Biases when asked."""

import csv
import json
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, astuple, fields
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from lightning_fabric.utilities.rank_zero import rank_zero_only
from pytorch_lightning.loggers import CSVLogger, Logger, WandbLogger

from ocrfix.errors import OcrfixError
from ocrfix.evaluation.results import Correction, Result
from ocrfix.files.atomic import write_text
from ocrfix.formats.records.spreadsheet import write_csv
from ocrfix.training.config import Config, identity


class _ResumedCSVLogger(CSVLogger):
    """Lightning's own starts a new file when a run resumes. This one goes on from the checkpoint's step."""

    def __init__(self, checkpoints: Path, stage: str, done: int, **settings: Any) -> None:
        settings.setdefault("version", f"version_{checkpoints.name.rpartition('-')[2]}")
        super().__init__(checkpoints.parents[1] / "logs", stage, **settings)
        path = Path(self.log_dir, "metrics.csv")
        if path.is_file() and getattr(rank_zero_only, "rank", 0) == 0:
            rows = list(csv.DictReader(path.read_text().splitlines()))
            self.experiment.metrics += [row for row in rows if row["step"] and int(row["step"]) < done]
            self.experiment.save()


def _uses_wandb(config: Config) -> bool:
    return bool(config.logger["kind"] == "wandb")


def _own_settings(config: Config) -> dict[str, Any]:
    return {key: value for key, value in config.logger.items() if key != "kind"}


def make_logger(config: Config, checkpoints: Path, stage: str, done: int) -> Logger:
    """For a stage that has `done` so many steps in its folder of `checkpoints`."""
    if _uses_wandb(config):
        return _wandb_logger(config, checkpoints.parents[1], stage)
    return _ResumedCSVLogger(checkpoints, stage, done, **_own_settings(config))


def _wandb_logger(config: Config, run_dir: Path, prefix: str = "") -> WandbLogger:
    """All stages log to one run. Its id is kept in `run_dir`, and is random, as W&B takes none twice."""
    record = run_dir / "logs" / f"wandb-{identity(asdict(config))}.txt"
    if not record.is_file():
        write_text(record, secrets.token_hex(6))
    settings: dict[str, Any] = {"name": run_dir.name, "id": record.read_text().strip()}
    return WandbLogger(
        save_dir=run_dir, prefix=prefix, config=asdict(config), **settings | _own_settings(config)
    )


@contextmanager
def logging_run(config: Config) -> Iterator[None]:
    """Around a whole run, or the next one of a sweep would log into it."""
    if not _uses_wandb(config):
        yield
        return
    if not find_spec("wandb"):
        raise OcrfixError("logger=wandb needs the wandb extra: pip install '.[wandb]'")
    os.environ.setdefault("WANDB_ERROR_REPORTING", "false")
    import wandb

    failed = True
    try:
        yield
        failed = False
    finally:
        wandb.finish(exit_code=int(failed))


def final_scores(run_dir: Path) -> dict[str, dict[str, float]]:
    """The main figures of any kind of finished run, for each thing that it tested."""
    metrics, scores = json.loads((run_dir / "metrics.json").read_bytes()), dict[str, dict[str, float]]()
    for name, test in metrics.get("test", {}).items():
        scores[name] = {measure: test[measure] for measure in ("precision", "recall", "f1", "improvement")}
    for name, test in metrics.get("correct", {}).items():
        scores[name] |= {"word_errors_removed": test["errors_removed"]}
        scores[name] |= {"new_words_right": test["right"]} if test["new_words"] else {}
    for name, rate in metrics.get("character_error_rate", {}).get("this run", {}).items():
        scores[name] = {"character_error_rate": rate}
    return scores | {method: {"map": value} for method, value in metrics.get("retrieval", {}).items()}


def log_results(config: Config, run_dir: Path, results: dict[str, Result]) -> None:
    scores = [[name, *pair] for name, some in final_scores(run_dir).items() for pair in some.items()]
    columns = ["test", *(field.name for field in fields(Correction))]
    samples = [[name, *astuple(sample)] for name, result in results.items() for sample in result.samples]
    if _uses_wandb(config):
        logger = _wandb_logger(config, run_dir)
        logger.log_metrics({f"{name}/{measure}": value for name, measure, value in scores})  # type: ignore[misc]
        if results:
            logger.log_table("samples", columns, samples)
    else:
        write_csv(run_dir / "logs" / "scores.csv", [["test", "measure", "value"], *scores])
        if results:
            write_csv(run_dir / "logs" / "samples.csv", [columns, *samples])

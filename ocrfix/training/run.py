"""One run, from its settings to the files in its folder."""

import json
import logging
import math
import warnings
from dataclasses import asdict, replace
from pathlib import Path

import torch

from ocrfix.errors import OcrfixError, needs_extra
from ocrfix.evaluation.reports.run import results_table, write_report
from ocrfix.evaluation.reports.study import markdown
from ocrfix.files.atomic import write_text
from ocrfix.files.outputs import Product, check_model_folder, check_output_folder
from ocrfix.formats.icdar.submission import write_submission
from ocrfix.model.folder import load_model, save_model
from ocrfix.model.word_list import WordList
from ocrfix.parallel import core_count, keep_freed_memory
from ocrfix.training.config import Config
from ocrfix.training.data.splits import SAMPLE_NOTICE, DataSplits, find_root
from ocrfix.training.detector.stages import Curves, fingerprint
from ocrfix.training.fitting import fit_model
from ocrfix.training.new_language.fitting import fit_new_language
from ocrfix.training.rule_based import fit_lexicon_model
from ocrfix.training.scoring import score_model
from ocrfix.training.warm_start import fit_to

log = logging.getLogger(__name__)
LONGEST_NAME = 60  # characters of a run's name that go into its folder's, which has at most 255 bytes


def run(config: Config) -> str | None:
    """Train, save and test. Returns the closing summary, or None in a distributed run's other processes."""
    _quieten_lightning()
    keep_freed_memory()
    torch.set_num_threads(min(torch.get_num_threads(), core_count()))
    if config.method == "word_fusion":
        with needs_extra("imaging"):
            from ocrfix.training.word_images.run import run_word_fusion
        return run_word_fusion(config, _run_dir(config, Path(config.data.root or "")))
    if config.method == "recogniser":
        with needs_extra("scan"):
            from ocrfix.training.recogniser.run import run_recogniser
        return run_recogniser(config, _run_dir(config, Path(config.data.root or "")))
    init = load_model(config.init) if config.init else None
    config = fit_to(config, init) if init else config
    word_lists = [init.word_list if init else None]
    if config.method != "lexicon":  # whose rules hold these words
        word_lists += [WordList.read(Path(path), config.data.encoding) for path in config.rules.word_lists]
    is_new_language = config.method == "new_language"
    if is_new_language and not config.data.clean_sources():
        raise OcrfixError("this experiment needs data.clean_text=PATH: a file, a folder or a tar archive")
    root, is_sample = (Path(), False) if is_new_language and not config.data.root else find_root(config.data)
    if is_sample:
        log.warning(SAMPLE_NOTICE)
    run_dir = _run_dir(config, root)

    curves: Curves = {}
    held_out = None
    if config.method == "lexicon":
        model, tests = fit_lexicon_model(config, root)
    elif is_new_language:
        if not (made := fit_new_language(config, init, run_dir)):
            return None
        model, curves, held_out = made
        tests = held_out.for_export()
        if init and config.language and init.about.get("language") not in (None, config.language):
            init = None  # another language's model is no rival
    else:
        splits = DataSplits(config.data, config.seed)
        if not (fitted := fit_model(config, splits, init, run_dir)):
            return None
        (model, curves), tests = fitted, splits.tests

    about = {"name": config.name, "language": config.language, "trained_on_sample": is_sample}
    model = replace(model, about=about | model.about, word_list=WordList.joined(word_lists))
    save_model(model, run_dir / "model")
    write_text(run_dir / "settings.json", json.dumps(asdict(config), indent=1) + "\n")
    scores = score_model(config, model, init, tests, held_out)
    for name, result in scores.exported.items():
        write_submission(run_dir / "submissions" / f"{name}.json", result.submission)
    losses = {
        stage: [[None if math.isnan(loss) else loss for loss in pair] for pair in rounds]  # JSON has no NaN
        for stage, rounds in curves.items()
    }
    metrics = scores.metrics | {"sample": is_sample, "losses": losses} | model.about
    write_text(run_dir / "metrics.json", json.dumps(metrics, indent=1) + "\n")
    notice = "\n".join(filter(None, [SAMPLE_NOTICE if is_sample else "", *scores.notes]))
    write_report(run_dir / "report.html", config.name, notice, scores.exported, curves, asdict(config))
    table = markdown(results_table(scores.exported)) if scores.exported else ""
    lines = [table, notice, f"Model: {run_dir / 'model'}\nReport: {run_dir / 'report.html'}"]
    return "\n\n".join(line for line in lines if line)


def _run_dir(config: Config, root: Path) -> Path:
    def essentials(settings: dict[str, object]) -> str:
        idle = {"run_dir", "overwrite", "logger", "correct_characters", "recogniser"} - {config.method}
        return fingerprint({key: value for key, value in settings.items() if key not in idle})

    key = essentials(asdict(config))
    run_dir = Path(config.run_dir or f"runs/{config.name[:LONGEST_NAME]}-{fingerprint(key, str(root))}")
    submissions = [f"submissions/{path.name}" for path in run_dir.glob("submissions/*.json")]
    results = ["metrics.json", "report.html", *submissions]
    check_output_folder(run_dir, "settings.json", Product.RUN_SETTINGS, results)
    check_model_folder(run_dir / "model")
    settings = run_dir / "settings.json"
    is_same = Product.RUN_SETTINGS.is_at(settings) and essentials(json.loads(settings.read_bytes())) == key
    if (run_dir / "model").exists() and not (is_same or config.overwrite):
        raise OcrfixError(f"{run_dir}: holds the model of other settings; change run_dir, or overwrite=true")
    run_dir.mkdir(parents=True, exist_ok=True)
    return run_dir


def _quieten_lightning() -> None:
    for name in ("pytorch_lightning", "lightning_fabric"):
        logging.getLogger(name).setLevel(logging.WARNING)
    for expected in (
        "does not have many workers",
        "exists and is not empty",
        "smaller than the logging",
        "LeafSpec",
    ):
        warnings.filterwarnings("ignore", f".*{expected}")

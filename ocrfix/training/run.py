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
from ocrfix.training.ancestry import card_for
from ocrfix.training.config import Config, fingerprint, identity
from ocrfix.training.data.splits import HELD_OUT, SAMPLE_NOTICE, DataSplits, find_root, write_held_out
from ocrfix.training.detector.own_network import check_contract
from ocrfix.training.detector.stages import Curves
from ocrfix.training.fitting import fit_model
from ocrfix.training.loggers import log_results, logging_run
from ocrfix.training.new_language.fitting import fit_new_language
from ocrfix.training.rule_based import fit_lexicon_model
from ocrfix.training.scoring import Scores, Tests, score_model
from ocrfix.training.warm_start import fit_to

log = logging.getLogger(__name__)
BASELINE = "huggingface"  # the folder of such a model, which `correct` cannot open
LONGEST_NAME = 60  # characters of a run's name that go into its folder's, which has at most 255 bytes


def run(config: Config) -> str | None:
    """Train, save and test. Returns the closing summary, or None in a distributed run's other processes."""
    _quieten_lightning()
    keep_freed_memory(of_any_size=True)
    torch.set_num_threads(min(torch.get_num_threads(), core_count()))
    with logging_run(config):
        if config.method in ("word_fusion", "recogniser"):
            return _run_on_images(config)
        return _run_baseline(config) if config.method == "huggingface" else _run_on_text(config)


def _run_on_images(config: Config) -> str | None:
    if config.method == "word_fusion":
        with needs_extra("imaging"):
            from ocrfix.training.word_images.run import run_word_fusion as train
    else:
        with needs_extra("scan"):
            from ocrfix.training.recogniser.run import run_recogniser as train
    run_dir = _run_dir(config, Path(config.data.root or ""))
    if summary := train(config, run_dir):
        log_results(config, run_dir, {})
    return summary


def _run_baseline(config: Config) -> str | None:
    with needs_extra("huggingface"):
        from ocrfix.training.huggingface.fitting import evaluate, fine_tune, save
    root, is_sample = find_root(config.data)
    run_dir, splits = _run_dir(config, root), DataSplits(config.data, config.seed)
    if not (tuned := fine_tune(config, splits, run_dir)):
        return None
    seq2seq, curves = tuned
    save(seq2seq, run_dir / BASELINE)
    _record(config, splits.tests, run_dir)
    results = {name: evaluate(seq2seq, config, documents, name) for name, documents in splits.tests.items()}
    scores = Scores(results, {"test": {name: result.metrics() for name, result in results.items()}}, [])
    return _report(config, run_dir / BASELINE, scores, curves, is_sample)


def _run_on_text(config: Config) -> str | None:
    if config.model.module:
        check_contract(config.model)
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
    save_model(model, run_dir / "model", card_for(config, model, run_dir / "model"))
    _record(config, tests, run_dir)
    scores = score_model(config, model, init, tests, held_out)
    scores.metrics |= model.about
    return _report(config, run_dir / "model", scores, curves, is_sample)


def _record(config: Config, tests: Tests, run_dir: Path) -> None:
    """What the run was, and the test set that it chose for itself."""
    write_text(run_dir / "settings.json", json.dumps(asdict(config), indent=1) + "\n")
    if HELD_OUT in tests:
        write_held_out(tests[HELD_OUT], run_dir / f"{HELD_OUT}.zip")


def _report(config: Config, model_folder: Path, scores: Scores, curves: Curves, is_sample: bool) -> str:
    run_dir = model_folder.parent
    for name, result in scores.exported.items():
        write_submission(run_dir / "submissions" / f"{name}.json", result.submission)
    losses = {
        stage: [[None if math.isnan(loss) else loss for loss in pair] for pair in rounds]  # JSON has no NaN
        for stage, rounds in curves.items()
    }
    metrics = scores.metrics | {"sample": is_sample, "losses": losses}
    write_text(run_dir / "metrics.json", json.dumps(metrics, indent=1) + "\n")
    notice = "\n".join(filter(None, [SAMPLE_NOTICE if is_sample else "", *scores.notes]))
    write_report(run_dir / "report.html", config.name, notice, scores.exported, curves, asdict(config))
    log_results(config, run_dir, scores.exported)
    table = markdown(results_table(scores.exported)) if scores.exported else ""
    lines = [table, notice, f"Model: {model_folder}\nReport: {run_dir / 'report.html'}"]
    return "\n\n".join(line for line in lines if line)


def _run_dir(config: Config, root: Path) -> Path:
    key = identity(asdict(config))
    run_dir = Path(config.run_dir or f"runs/{config.name[:LONGEST_NAME]}-{fingerprint(key, str(root))}")
    submissions = [f"submissions/{path.name}" for path in run_dir.glob("submissions/*.json")]
    results = ["metrics.json", "report.html", f"{HELD_OUT}.zip", "logs/scores.csv", "logs/samples.csv"]
    results += submissions + [f"{BASELINE}/config.json"] * (config.method == "huggingface")
    check_output_folder(run_dir, "settings.json", Product.RUN_SETTINGS, results)
    check_model_folder(run_dir / "model")
    settings = run_dir / "settings.json"
    is_same = Product.RUN_SETTINGS.is_at(settings) and identity(json.loads(settings.read_bytes())) == key
    has_model = (run_dir / "model").exists() or (run_dir / BASELINE / "config.json").exists()
    if has_model and not (is_same or config.overwrite):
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
        "wandb run already in progress",
    ):
        warnings.filterwarnings("ignore", f".*{expected}")

import json
import os
import re
import shutil
import signal
import subprocess
import sys
import time
from collections import Counter
from types import SimpleNamespace

import numpy as np
import pytest
import torch
from conftest import ROOT, SAMPLE, TINY, ocrfix_command
from safetensors.torch import load_file

import ocrfix
from ocrfix.cli import main
from ocrfix.evaluation.comparison import explain, explain_words
from ocrfix.evaluation.correcting import WordResult
from ocrfix.evaluation.metrics.word_errors import compare_words, errors_by_stretch, with_gold
from ocrfix.evaluation.results import Result
from ocrfix.model.folder import load_model
from ocrfix.networks.base import inherit
from ocrfix.networks.editor import Editor
from ocrfix.networks.thesis import ThesisNetwork
from ocrfix.text.spelling import Spelling
from ocrfix.training.config import load_config
from ocrfix.training.data.splits import DataSplits
from ocrfix.training.data.training_data import TrainingData, count_all, gold_texts
from ocrfix.training.detector.windows import IGNORE
from ocrfix.training.loggers import make_logger
from ocrfix.training.module import Learner

NETWORK_ONLY = ["+experiment=custom", *TINY, "model.knowledge=false", "stages.train.mix.synthetic=0"]


def metrics(run_dir):
    return json.loads((run_dir / "metrics.json").read_text())


def lead_over_flagging_everything(run_dir, test_set):
    score = metrics(run_dir)["test"][test_set]
    return score["f1"] - score["baselines"]["flag_everything"]["f1"]


def test_the_main_job_improves_the_sample_and_says_that_it_is_one(sample_run):
    run_dir, printed = sample_run
    score = metrics(run_dir)["test"]["sample"]
    assert score["improvement"] > 5
    assert lead_over_flagging_everything(run_dir, "sample") > 0.2
    assert f"{score['f1']:.3f}" in printed
    report = (run_dir / "report.html").read_text()
    assert "bundled sample" in printed and "bundled sample" in report
    assert report.count("<svg") == 2 and "flag everything" in report and "<mark>" in report
    assert not re.search(r"<script|<link|src=", report)
    assert "validation_loss" in next(run_dir.glob("logs/finetune/*/metrics.csv")).read_text()
    assert f'"sample","f1",{score["f1"]}' in (run_dir / "logs" / "scores.csv").read_text()
    assert len((run_dir / "logs" / "samples.csv").read_text().splitlines()) == 1 + report.count("<mark>")


def test_a_runs_submission_scores_as_its_metrics_say(sample_run, capsys):
    run_dir, _ = sample_run
    main(["score", str(SAMPLE), str(run_dir / "submissions" / "sample.json"), "--json"])
    assert (
        json.loads(capsys.readouterr().out)["improvement"]
        == metrics(run_dir)["test"]["sample"]["improvement"]
    )


@pytest.mark.parametrize("name", [path.stem for path in (ROOT / "conf" / "experiment").glob("*.yaml")])
@pytest.mark.parametrize("model", ["editor", "thesis"])
def test_every_experiment_composes(name, model):
    config = load_config([f"+experiment={name}", f"model={model}", "data.root=l'été (1), b"])
    assert (config.model.network, config.data.root) == (model, "l'été (1), b")


def test_names_that_are_long_or_not_utf_8_work_for_the_data_the_run_and_its_model(
    small_corpus, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    odd = os.fsdecode(b"caf\xe9 (l'an)").ljust(240, "x")
    for path in list(small_corpus.iterdir()):
        path.rename(path.with_name(f"{odd}{path.name[:2]}{len(path.name)}.txt"))
    small_corpus.rename(odd)
    (tmp_path / f"{odd}.txt").write_text("Treasury")
    words = [f"{odd}.txt"] * 2
    assert load_config([f"data.clean_text=[{', '.join(words)}]"]).data.clean_text == words
    settings = [f"name={odd}", f"data.root={odd}", f"rules.word_lists=[{','.join(words)}]"]
    assert main(["train", "+experiment=lexicon", *settings]) == 0
    [run_dir] = tmp_path.glob("runs/*")
    (tmp_path / "a.xml").write_text('<alto><TextLine><String CONTENT="Treasnry"/></TextLine></alto>')
    assert ocrfix.correct_file("a.xml", "b.xml", run_dir, caution=0)
    assert "model caf\\xe9" in (tmp_path / "b.xml").read_text()


@pytest.mark.parametrize(("is_fast", "characters"), [(True, 4_000_000), (False, 1_200_000)])
def test_a_custom_run_is_sized_by_the_processor(is_fast, characters, monkeypatch):
    monkeypatch.setattr(torch.cuda, "is_available", lambda: False)
    monkeypatch.setattr(torch.cpu, "_is_avx512_bf16_supported", lambda: is_fast)
    assert load_config(["+experiment=custom"]).stages["train"].characters == characters


def test_the_thesis_settings_are_the_thesiss():
    config = load_config(["+experiment=fr_to_en_gradual", "model=thesis_published"])
    assert (config.model.window, config.model.step, config.model.cells, config.model.aggregation) == (
        53,
        5,
        512,
        "last",
    )
    assert [stage.mix["source"] for stage in config.stages.values()] == [1, 0.8, 0.6]


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        (["+experiment=fr_to_en_finetune", "data.root=nowhere"], "nowhere: no such folder"),
        (["+experiment=fr_to_en_finetune", "data.root=."], "holds no ICDAR files"),
        (["+experiment=custom"], "needs data.root"),
        (["+experiment=nonsense"], "nonsense"),
        (["model.cels=3"], "cels"),
        (["seed=1,2"], "takes one value"),
        (["model.step=500"], "model.step"),
        (["init=nowhere"], "not a bundled model"),
    ],
)
def test_a_wrong_setting_is_an_error_and_never_a_fall_back(settings, cause, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["train", *settings]) == 1
    assert cause in capsys.readouterr().err


def test_no_test_text_is_trained_or_validated_on(small_corpus):
    sources = DataSplits(load_config(["+experiment=custom", f"data.root={small_corpus}"]).data, seed=0)
    parts = [{p.document.gold for p in part["target"]} for part in (sources.training, sources.validation)]
    parts.append({document.gold for document in sources.tests["held_out"]})
    assert all(parts) and sum(map(len, parts)) == len(set().union(*parts)) == 12


@pytest.mark.parametrize(
    ("target", "expected"),
    [("*", {"test": {"EN1", "DE1"}}), ("*training/EN1", {"test": {"EN1"}}), ("*/ES1", {"held_out": {"ES1"}})],
)
def test_a_run_is_not_tested_on_collections_that_it_leaves_out(target, expected, tmp_path):
    files = iter(sorted(SAMPLE.rglob("eng_sample/*.txt")))
    for folder in ("training/EN1", "training/DE1", "training/ES1", "evaluation/EN1", "evaluation/DE1"):
        (tmp_path / folder).mkdir(parents=True)
        for _ in range(4):
            shutil.copy(next(files), tmp_path / folder)
    config = load_config(["+experiment=thorough", f"data.root={tmp_path}", f"data.corpora.target=[{target}]"])
    tests = DataSplits(config.data, seed=0).tests
    assert {name: {d.name.split("/")[1] for d in documents} for name, documents in tests.items()} == expected


def test_a_grown_network_keeps_its_learned_rows():
    small, large = Editor(5, 4, 8, 8), Editor(9, 7, 8, 8)
    inherit(large, small.state_dict(), growing=(9, 7))
    windows = torch.ones(1, 6, 4, dtype=torch.long)
    assert torch.allclose(large(windows)[0][..., :4], small(windows)[0], atol=1e-6)
    with pytest.raises(ocrfix.OcrfixError, match="another size"):
        inherit(Editor(9, 7, 8, 16), small.state_dict(), growing=(9, 7))


def test_the_thesis_network_learns_a_small_task():
    torch.manual_seed(0)
    learner = Learner(ThesisNetwork(6, 16, 48), "adam", 0.01)
    optimizer = torch.optim.Adam(learner.parameters(), 0.01)

    def batch():  # copy four characters, reading every 5 as a 2
        inputs = torch.randint(2, 6, (64, 4, 1))
        return inputs, inputs[..., 0].where(inputs[..., 0] != 5, 2), torch.full((64, 4), float(IGNORE))

    for _ in range(300):
        optimizer.zero_grad()
        learner._loss(batch()).backward()
        optimizer.step()
    inputs, gold, _ = batch()
    assert (learner.network(inputs)[0].argmax(dim=-1) == gold).float().mean() > 0.95


def test_the_thesis_model_goes_through_the_pipeline_and_logs_to_wandb(small_corpus, tmp_path):
    settings = ["+experiment=custom", f"data.root={small_corpus}", "model=thesis", *TINY, "run_dir=run"]
    private = {f"WANDB_{kind}_DIR": str(tmp_path) for kind in ("CACHE", "CONFIG", "DATA")}
    ocrfix_command(
        "train", *settings, "logger=wandb", "logger.offline=true", cwd=tmp_path, env=os.environ | private
    )
    # So short a run of this network finds errors no better than flagging every token. It must be learning.
    history = torch.load(next(tmp_path.glob("run/checkpoints/*/latest.ckpt")), weights_only=True)["history"]
    assert history[-1][1] < history[0][1]
    assert "flag_everything" in metrics(tmp_path / "run")["test"]["held_out"]["baselines"]
    [log] = tmp_path.glob("run/wandb/offline-run-*/*.wandb")
    assert all(key in log.read_bytes() for key in (b"train-validation_loss", b"held_out/f1", b"samples"))
    # A run that resumes is given the same id.
    config = load_config([*settings, "logger=wandb", "logger.offline=true"])
    assert log.stem == f"run-{make_logger(config, tmp_path / 'run/checkpoints/any', 'train', 1).version}"
    assert ocrfix.load(tmp_path / "run" / "model").correct("字, 字!", caution=0.1) == "字, 字!"


def test_fine_tuning_extends_the_alphabet_and_protects_another_runs_model(
    sample_model, small_corpus, tmp_path, capsys
):
    for path in small_corpus.iterdir():
        path.write_text(path.read_text().replace("w", "ŵ"))
    sample_model = shutil.copytree(sample_model, tmp_path / "parent")
    (sample_model / "README.md").write_text("## Licence\n\nFor research only.\n")
    settings = [
        "train",
        "+experiment=custom",
        f"data.root={small_corpus}",
        f"init={sample_model}",
        f"run_dir={tmp_path}/run",
        f"rules.word_lists=[{tmp_path}/names.txt]",
    ]
    (tmp_path / "names.txt").write_text("Wharram\r\n")
    assert main([*settings, "model.budget=0.2"]) == 0
    assert load_model(tmp_path / "run").word_list.entries() == ["Wharram"]
    before, after = load_model(sample_model).network.alphabet, load_model(tmp_path / "run").network.alphabet
    assert (
        after.characters.startswith(before.characters) and "ŵ" in after.characters[len(before.characters) :]
    )
    assert after.labels[: len(before.labels)] == before.labels
    assert metrics(tmp_path / "run")["test"]["held_out"]["improvement"] > 0
    assert "`parent`\n\nFor research only." in (tmp_path / "run" / "model" / "README.md").read_text()
    measured, printed = metrics(tmp_path / "run"), capsys.readouterr().out
    pages = DataSplits(load_config(settings[1:]).data, seed=0).tests["held_out"]
    for key, model in (("correct", tmp_path / "run"), ("correct_of_init", sample_model)):
        corrector, counts = ocrfix.load(model), measured[key]["held_out"]
        own = [compare_words(ocr, corrector.correct(ocr), gold) for ocr, gold in map(with_gold, pages)]
        assert counts["errors_after"] == sum(own, Counter())["errors_after"]
    assert f"With the starting model, {sample_model}, it" in printed and "character errors" not in printed
    assert main(["score", f"{tmp_path}/run/held_out.zip", f"{tmp_path}/run/submissions/held_out.json"]) == 0
    assert f"{measured['test']['held_out']['f1']:.4f}" in capsys.readouterr().out
    assert main([*settings, "seed=1"]) == 1
    assert "overwrite=true" in capsys.readouterr().err


def test_a_killed_run_resumes_to_the_weights_of_an_unbroken_one(small_corpus, tmp_path):
    settings = ["train", *NETWORK_ONLY, f"data.root={small_corpus}", "model.budget=1"]
    ocrfix_command(*settings, "run_dir=whole", cwd=tmp_path)
    command = [sys.executable, "-m", "ocrfix", *settings, "run_dir=broken"]
    with subprocess.Popen(
        command, cwd=tmp_path, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as process:
        while process.poll() is None and not list(tmp_path.glob("broken/checkpoints/*/latest.ckpt")):
            time.sleep(0.005)
        process.send_signal(signal.SIGKILL)
    assert not (tmp_path / "broken" / "model").exists()
    assert b"Resuming" in ocrfix_command(*settings, "run_dir=broken", cwd=tmp_path).stderr
    whole, broken = (
        load_file(tmp_path / run / "model" / "network.safetensors") for run in ("whole", "broken")
    )
    assert all(np.array_equal(whole[name], broken[name]) for name in whole)
    [whole], [broken] = (tmp_path.glob(f"{run}/logs/train/*/metrics.csv") for run in ("whole", "broken"))
    assert broken.read_text() == whole.read_text()


def test_two_processes_train_both_stages_over_loopback(sample_run, tmp_path):
    settings = [
        "+experiment=fr_to_en_finetune",
        *TINY,
        "model.knowledge=false",
        "trainer=ddp",
        "trainer.accelerator=cpu",
    ]
    loopback = {"MASTER_ADDR": "127.0.0.1", "GLOO_SOCKET_IFNAME": "lo0" if sys.platform == "darwin" else "lo"}
    command = [sys.executable, ROOT / "train.py", *settings, "run_dir=run"]
    result = subprocess.run(
        command, cwd=tmp_path, env=os.environ | loopback, capture_output=True, timeout=280
    )
    assert result.returncode == 0, result.stderr.decode()
    assert result.stdout.decode().count("Report: ") == 1
    checkpoint = torch.load(next(tmp_path.glob("run/checkpoints/finetune-*/latest.ckpt")), weights_only=True)
    alone = torch.load(next(sample_run[0].glob("checkpoints/finetune-*/latest.ckpt")), weights_only=True)
    assert checkpoint["global_step"] == pytest.approx(alone["global_step"] / 2, abs=2)
    assert checkpoint["history"][-1][1] < checkpoint["history"][0][1]
    assert lead_over_flagging_everything(tmp_path / "run", "sample") > 0.1


def test_text_that_the_initial_model_has_counted_is_not_counted_again(small_corpus, tmp_path):
    prose = ROOT / "data" / "prose" / "en"
    settings = [
        "+experiment=custom",
        f"data.root={small_corpus}",
        f"data.clean_text=['{prose}','{prose}/../fr']",
    ]
    config = load_config(settings)
    splits = DataSplits(config.data, config.seed)
    first = TrainingData(config, splits, Spelling(), {})
    assert "navire" in first.general_words and "wheat" in first.general_words
    counted = first.general_words + count_all(gold_texts(splits.whole_passages))
    counted += sum((book.words for book in first.reranker_books), Counter({"zebra": 3}))
    again = TrainingData(config, splits, Spelling(), counted)
    assert again.repeats_init and not first.repeats_init
    assert again.general_words == first.general_words + Counter({"zebra": 3})
    longest = max((book.words for book in first.books), key=Counter.total)
    del counted[min(longest, key=counted.get)]  # as if it was cut at another place
    assert TrainingData(config, splits, Spelling(), counted).general_words == again.general_words


def test_a_checkpoint_belongs_to_the_datas_content_and_the_trainers_settings(small_corpus, tmp_path):
    clean = tmp_path / "clean.txt"

    def checkpoints_after(text, *more):
        clean.write_text(text)
        settings = [
            *NETWORK_ONLY,
            f"data.root={small_corpus}",
            f"data.clean_text={clean}",
            "model.budget=0.02",
        ]
        assert main(["train", *settings, f"run_dir={tmp_path}/run", "overwrite=true", *more]) == 0
        return len(list(tmp_path.glob("run/checkpoints/*")))

    assert [checkpoints_after(text) for text in ("One text.", "One text.", "Two text.")] == [1, 1, 2]
    before = set(tmp_path.glob("run/checkpoints/*/latest.ckpt"))
    settings = ["+trainer.accumulate_grad_batches=2", "+trainer.check_val_every_n_epoch=3"]
    assert checkpoints_after("Two text.", *settings) == 3
    [path] = set(tmp_path.glob("run/checkpoints/*/latest.ckpt")) - before
    [schedule] = torch.load(path, weights_only=True)["lr_schedulers"]
    assert schedule["_last_lr"][0] == pytest.approx(0.01 * schedule["base_lrs"][0])  # it ran to its end


def result_with(*errors):
    """Character errors before and after, for each file."""
    files = [SimpleNamespace(distance_before=before, distance_after_top1=after) for before, after in errors]
    return Result({}, files, {}, {}, [])


@pytest.mark.parametrize(
    ("new", "start", "said"),
    [
        ([(90, 10), (80, 12), (70, 9)], [(90, 30), (80, 30), (70, 30)], "The new model is better."),
        ([(90, 40), (80, 30), (70, 30)], [(90, 30), (80, 30), (70, 30)], "not better. Keep en"),
        ([(90, 10), (80, 40), (70, 30)], [(90, 30), (80, 30), (70, 30)], "too little held-out text"),
        ([(4, 1)], [(4, 2)], "too little held-out text"),
        ([(0, 1)], [(0, 0)], "has no errors"),
    ],
)
def test_a_fine_tuned_model_is_compared_with_its_start(new, start, said):
    assert said in explain("held_out", result_with(*new), result_with(*start), "en")


@pytest.mark.parametrize(
    ("new", "start", "said"),
    [
        ("the cat sat", "tbe cat sat", "removes 100.0 % of them, and 100 % of its 80 new words are right"),
        ("the cat sat", "tbe cat sat", "The new model is better."),
        ("the cot sat", "the cat sat", "WARNING: the new model is not better. Keep en"),
        ("tbe cat sat", "tbe cat sat", "WARNING: the new model is not better. Keep en"),
        ("tbe cot sit", "tbe cat sot", "`correct` adds 40"),
    ],
)
def test_one_page_through_correct_can_tell_two_models_apart(new, start, said):
    def result(line):
        ocr, corrected, truth = (f"{words} " * 40 for words in ("tbe cat sot", line, "the cat sat"))
        return WordResult(compare_words(ocr, corrected, truth), errors_by_stretch(corrected, truth))

    assert said in explain_words("held_out", result(new), result(start), "en")

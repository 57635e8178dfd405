"""What docs/research.md promises: Hydra's habits, a network of one's own, the baseline and the logs."""

import csv
import json
import re
import shlex
import shutil
import sys

import pytest
import torch
import yaml
from conftest import ROOT, SAMPLE

import ocrfix
from ocrfix.cli import main
from ocrfix.training.composing import expand_sweep
from ocrfix.training.config import load_config
from ocrfix.training.detector.own_network import check_contract
from ocrfix.training.huggingface.segments import entries_of, segments

EXAMPLE = ROOT / "examples" / "workbench"
BRIEFLY = ["model.budget=0.05", "trainer.precision=32", "correct_characters=0"]


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))


def rows_of(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


def test_the_manuals_sweep_own_network_and_comparison(tmp_path, capsys):
    shutil.copytree(EXAMPLE, "examples/workbench")
    for part in ("training", "evaluation"):  # a part of the sample is enough
        folder = tmp_path / "data" / "sample" / part / "eng_sample"
        folder.mkdir(parents=True)
        for path in sorted((SAMPLE / part / "eng_sample").glob("*-1.txt"))[:10]:
            shutil.copy(path, folder)
    manual = (ROOT / "docs" / "research.md").read_text().replace("\\\n", "")
    sweep, own, compare = map(shlex.split, re.findall(r"^\$ ocrfix (.*data/sample.*)", manual, re.MULTILINE))
    assert main([*sweep, *BRIEFLY]) == 0
    table = rows_of(tmp_path / "runs" / "sizes" / "results.csv")
    assert [row["model.cells"] for row in table] == ["32", "64"]
    printed = capsys.readouterr().out
    for row in table:
        folder = tmp_path / row["run_dir"]
        assert json.loads((folder / "model" / "model.json").read_text())["layout"]["cells"] == int(
            row["model.cells"]
        )
        [scores] = json.loads((folder / "metrics.json").read_text())["test"].values()
        assert float(row["f1"]) == scores["f1"] and row["run_dir"] in printed

    assert main([*own, *BRIEFLY, "model.budget=0.2"]) == 0
    [losses] = json.loads((tmp_path / "runs" / "transformer" / "metrics.json").read_text())["losses"].values()
    assert losses[-1][0] < losses[0][0]
    capsys.readouterr()
    compare = [word.replace("sample.json", "test.json") for word in compare]  # a copy is not the sample
    assert main(compare) == 0
    assert re.search(r"^f1 .* to ", capsys.readouterr().out, re.MULTILINE)

    # The model folder needs none of the code, and runs none that is put in it.
    shutil.rmtree("examples")
    del sys.modules["transformer"]
    (tmp_path / "runs" / "transformer" / "model" / "transformer.py").write_text("raise SystemExit")
    assert ocrfix.load("runs/transformer").correct("The cat sat.") == "The cat sat."
    assert main(["train", "init=runs/transformer"]) == 1
    assert "add model=own" in capsys.readouterr().err and "transformer" not in sys.modules


def test_help_lists_every_experiment_and_what_it_is_for(capsys):
    with pytest.raises(SystemExit):
        main(["train", "--config-dir", str(EXAMPLE), "--help"])
    printed = capsys.readouterr().out
    for path in (*ROOT.glob("conf/experiment/*.yaml"), *EXAMPLE.glob("experiment/*.yaml")):
        assert re.search(rf"^  {path.stem} +\w", printed, re.MULTILINE)


def test_cfg_prints_the_settings_of_a_folder_with_any_name(tmp_path, capsys):
    folder = shutil.copytree(EXAMPLE, tmp_path / "l'été (1), b")
    assert main(["train", "+experiment=quick", "--cfg", "job", "-cd", str(folder), "model=transformer"]) == 0
    settings = yaml.safe_load(capsys.readouterr().out)
    assert (settings["name"], settings["model"]["module"]["width"]) == ("quick", 64)
    assert not (tmp_path / "runs").exists()


def test_a_sweep_takes_every_combination_and_leaves_lists_and_paths_whole(tmp_path):
    (tmp_path / "a,b").mkdir()
    runs = expand_sweep(
        ["init=en,fr", "seed=range(2)", "data.root=a,b", "data.clean_text=[c,d]", "~data.tests"]
    )
    assert [tuple(varied.values()) for _, varied in runs] == [
        ("en", "0"),
        ("en", "1"),
        ("fr", "0"),
        ("fr", "1"),
    ]
    assert runs[3][0] == ["init=fr", "seed=1", "data.root=a,b", "data.clean_text=[c,d]", "~data.tests"]


def test_a_failed_run_does_not_end_a_sweep(small_corpus, tmp_path, capsys):
    settings = ["+experiment=lexicon", f"data.root=nowhere,{small_corpus.name}", "hydra.sweep.dir=sweep"]
    assert main(["train", "-m", *settings, "correct_characters=0"]) == 1
    assert "nowhere: no such folder" in capsys.readouterr().err
    assert [row["data.root"] for row in rows_of(tmp_path / "sweep" / "results.csv")] == [small_corpus.name]


@pytest.mark.parametrize(
    ("files", "arguments", "cause"),
    [
        ({}, ["-cd", "nowhere"], "no such folder"),
        ({"experiment/custom.yaml": ""}, [], "would be hidden"),
        ({"experiment/x.yaml": "a: [1"}, ["+experiment=x"], "x.yaml"),
        (
            {"experiment/x.yaml": "# @package _global_\nhydra: {mode: MULTIRUN}"},
            ["+experiment=x"],
            "hydra.mode",
        ),
        (
            {"experiment/x.yaml": "# @package _global_\nhydra: {run: {dir: a}}"},
            ["+experiment=x"],
            "hydra.run.dir",
        ),
        ({}, ["hydra/launcher=joblib"], "hydra/launcher is not used"),
        ({}, ["-m", "seed=interval(0,1)"], "a sweep takes"),
        ({}, ["model=own"], "_target_"),
        ({}, ["model=own", "model.module._target_=no.Such"], "No module named 'no'"),
        ({}, ["+model.module._target_=torch.nn.Linear"], "goes with model=own"),
        ({}, ["+experiment=permissive", "init=en"], "from_scratch"),
        ({}, ["+experiment=huggingface", "init=en"], "has no init"),
    ],
)
def test_no_setting_is_ignored(files, arguments, cause, tmp_path, capsys):
    (tmp_path / "mine" / "experiment").mkdir(parents=True)
    for name, content in files.items():
        (tmp_path / "mine" / name).write_text(content)
    assert main(["train", "-cd", "mine", *arguments]) == 1
    assert cause in capsys.readouterr().err


class Faulty(torch.nn.Module):
    def __init__(self, characters, labels, fault):
        super().__init__()
        self.table, self.fault = torch.nn.Embedding(characters, labels), fault

    def forward(self, windows):
        logits = self.table(windows[..., 0])
        if self.fault == "branch" and windows.sum() > 0:
            logits = -logits
        return logits if self.fault == "shape" else (logits, logits[..., 0])


@pytest.mark.parametrize(("fault", "said"), [("shape", "must return logits"), ("branch", "other results")])
def test_a_network_that_breaks_the_contract_is_refused_before_it_trains(fault, said):
    config = load_config(
        ["model=own", f"model.module._target_={__name__}.Faulty", f"+model.module.fault={fault}"]
    )
    with pytest.raises(ocrfix.OcrfixError, match=said):
        check_contract(config.model)


@pytest.mark.parametrize(
    ("ocr", "answer", "entries"),
    [
        ("tbe cat sat", "the cat sat", {(0, 1): {"the": 1}}),
        ("the c at sat", "the cat sat", {(4, 2): {"cat": 1}}),
        ("the catsat", "the cat sat", {(4, 1): {"cat sat": 1}}),
        ("t@he  cat ſat", "the cat sat", {}),  # padding, and what the tokenizer does to spaces and letters
        ("the cat sat", "no no no no no no", {}),
    ],
)
def test_a_seq2seq_answer_becomes_entries(ocr, answer, entries):
    [tokens] = segments(ocr, 100)
    assert entries_of(ocr, tokens, answer, lambda text: text.replace("ſ", "s")) == entries


def test_a_hugging_face_model_is_fine_tuned_and_scored_alike(small_corpus, tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("HF_HUB_OFFLINE", "1")
    transformers = pytest.importorskip("transformers")
    sizes = {
        "d_model": 16,
        "d_ff": 16,
        "d_kv": 8,
        "num_layers": 1,
        "num_heads": 2,
        "decoder_start_token_id": 0,
    }
    torch.manual_seed(0)
    transformers.T5ForConditionalGeneration(transformers.T5Config(vocab_size=384, **sizes)).save_pretrained(
        "tiny"
    )
    transformers.ByT5Tokenizer().save_pretrained("tiny")
    shutil.copytree(
        SAMPLE / "evaluation" / "eng_sample", small_corpus / "test", ignore=lambda _, names: sorted(names)[1:]
    )
    settings = [
        "+experiment=huggingface",
        f"data.root={small_corpus}",
        "huggingface.segment=20",
        "run_dir=run",
    ]
    settings += [
        "stages.train.mix.synthetic=0",
        "huggingface.learning_rate=0.02",
        *BRIEFLY,
        "model.budget=0.3",
    ]
    assert main(["train", *settings, "huggingface.model=tiny"]) == 0
    metrics = json.loads((tmp_path / "run" / "metrics.json").read_text())
    assert metrics["losses"]["train"][-1][1] < metrics["losses"]["train"][0][1]
    capsys.readouterr()
    assert main(["score", str(small_corpus), "run/submissions/test.json", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["f1"] == metrics["test"]["test"]["f1"]
    tuned, start = map(transformers.AutoModelForSeq2SeqLM.from_pretrained, ("run/huggingface", "tiny"))
    assert not torch.equal(tuned.shared.weight, start.shared.weight)
    assert main(["train", *settings, f"huggingface.model={small_corpus}", "overwrite=true"]) == 1
    assert "does not load as a seq2seq model" in capsys.readouterr().err

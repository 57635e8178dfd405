"""The scripts that repeat the thesis's experiments, from a run's metrics to the published files."""

from importlib import import_module
from pathlib import Path
from xml.etree import ElementTree

import pandas as pd
import pytest
from conftest import SAMPLE

from ocrfix.corpus.aligned import Corpus


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[1] / "scripts/studies")
    return import_module


def metrics(f1):
    test = {"precision": f1, "recall": f1, "f1": f1, "improvement": 10 * f1}
    test |= {"intervals": {"f1": [0, 1]}, "baselines": {"flag_everything": {"f1": 0.125}}}
    return {"test": {"periodicals": test}, "minutes": 1.0}


def test_a_study_is_published_as_tables_and_plots(script, tmp_path):
    runs, pretraining = script("runs"), script("pretraining")
    results = pd.concat(
        runs.frame(metrics(f1 + seed / 10), start=start, english_characters=size, seed=seed)
        for start, size, f1 in (
            ("scratch", 10, 0.1),
            ("scratch", 99, 0.3),
            ("French", 10, 0.5),
            ("French", 99, 0.7),
        )
        for seed in (0, 1)
    )
    section = pretraining.section(results, runs.frame(metrics(0.25)), "f1")
    runs.publish(tmp_path, "title", "notice", [section], results)

    table = pd.read_csv(tmp_path / "f1.csv", index_col="Characters of English")
    assert table.loc[99].to_dict() == pytest.approx(
        {"French, seed 0": 0.7, "French, seed 1": 0.8, "scratch, seed 0": 0.3, "scratch, seed 1": 0.4}
        | {"French alone": 0.25, "flagging all": 0.125}
    )
    assert pd.read_csv(tmp_path / "results.csv").groupby("start").f1.mean()["French"] == pytest.approx(0.65)
    assert "flagging all" in "".join(ElementTree.parse(tmp_path / "f1.svg").getroot().itertext())


def test_a_run_with_little_english_is_given_no_more(script, monkeypatch, tmp_path):
    pretraining = script("pretraining")
    monkeypatch.setattr(pretraining, "TRAINING", "*training*/eng_*")
    monkeypatch.setattr(pretraining, "EVALUATION", "*evaluation*/eng_*")
    pretraining.lay_out(Corpus(SAMPLE), 3000, 0, tmp_path / "english")

    corpus = Corpus(tmp_path / "english")
    given = sum(len(corpus.read(name).ocr) for name in corpus.select(["*/training"]))
    assert 3000 <= given < 3000 + 2 * pretraining.PASSAGE

import json
import math
import shutil

import pytest
from conftest import SAMPLE, TINY_MODEL
from hypothesis import given
from hypothesis import strategies as st

from ocrfix import OcrfixError
from ocrfix.cli import main
from ocrfix.corpus.aligned import Corpus
from ocrfix.correction.pipeline import Pipeline
from ocrfix.correction.submission import SubmissionDraft
from ocrfix.evaluation.metrics.icdar import Scorer
from ocrfix.files.atomic import atomic_folder
from ocrfix.formats.icdar.submission import check_entries, read_submission, write_submission
from ocrfix.model.folder import load_model, save_model
from ocrfix.model.parts import Thresholds

TOKENS = [
    "tbe",
    "the",
    "of",
    "ofthe",
    "con-",
    "tent",
    "hou",
    "se",
    "",
    ".",
    "@",
    "#",
    "字",
    "1850",
    "a\x85b",
    "-",
]


@pytest.fixture(scope="module")
def pipeline():
    return Pipeline(load_model(TINY_MODEL))


@given(st.lists(st.sampled_from(TOKENS), max_size=25).map(" ".join), st.floats(0, 1), st.floats(0, 1))
def test_every_export_is_a_valid_submission(pipeline, ocr, change, flag):
    entries = SubmissionDraft(pipeline, ocr).entries(Thresholds(change, flag))
    check_entries("a.txt", entries, ocr)
    for candidates in entries.values():
        assert 1 <= len(candidates) <= 6
        assert sum(candidates.values()) == pytest.approx(1) and min(candidates.values()) > 0
        assert next(iter(candidates.values())) == max(candidates.values())


def test_a_suspect_token_without_a_better_reading_keeps_itself_first(pipeline):
    entries = SubmissionDraft(pipeline, "in tbe xq|zv house").entries(Thresholds(change=1.1, flag=0.3))
    assert next(iter(entries[7, 1])) == "xq|zv"


def test_crowded_doubts_leave_few_combinations(pipeline):
    entries = SubmissionDraft(pipeline, "tbe hcuse cf tho " * 15).entries(Thresholds())
    assert len(entries) > 30
    assert 1 < math.prod(map(len, entries.values())) <= 250


def test_export_needs_only_the_ocr_line(sample_model, sample_run, tmp_path):
    shutil.copytree(SAMPLE / "evaluation", tmp_path / "corpus" / "evaluation")
    for path in tmp_path.rglob("*.txt"):
        path.write_text(path.read_text().split("\n")[0])
    assert (
        main(["export", str(tmp_path / "corpus"), "-m", str(sample_model), "-o", str(tmp_path / "s.json")])
        == 0
    )
    assert read_submission(tmp_path / "s.json") == read_submission(
        sample_run[0] / "submissions" / "sample.json"
    )


def test_given_positions_are_kept_exactly_and_corrected(sample_model, tmp_path):
    corpus = Corpus(SAMPLE / "evaluation")
    scorer = Scorer(corpus.read(name := corpus.names[0]))
    positions = {(0, 3): {}} | scorer.positions(scorer.erroneous - {0, 1, 2})
    write_submission(tmp_path / "given.json", {name: positions})
    options = [
        "-m",
        str(sample_model),
        "--positions",
        str(tmp_path / "given.json"),
        "-o",
        str(tmp_path / "s.json"),
    ]
    assert main(["export", str(corpus.root), *options]) == 0
    [entries] = read_submission(tmp_path / "s.json").values()
    assert entries.keys() == positions.keys()
    assert scorer.score(entries).distance_after_top1 < scorer.score({}).distance_before


def test_a_model_folder_survives_a_round_trip_and_holds_no_pickle(sample_model, tmp_path):
    files = {path.name: path.read_bytes() for path in sample_model.iterdir()}
    save_model(load_model(sample_model), tmp_path / "copy", files["README.md"])
    assert {path.name: path.read_bytes() for path in (tmp_path / "copy").iterdir()} == files
    assert {name.split(".")[1] for name in files} == {"json", "safetensors", "onnx", "txt", "md"}


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("model.json", json.dumps({"format_version": 99}), "version 99.*upgrade"),
        ("model.json", "{", "damaged"),
        ("local.safetensors", "junk", "damaged"),
        ("network.onnx", "junk", "damaged"),
        ("ranker.onnx", None, "incomplete.*ranker.onnx"),
    ],
)
def test_a_broken_model_says_what_is_wrong(sample_model, tmp_path, name, content, cause):
    folder = shutil.copytree(sample_model, tmp_path / "model")
    (folder / name).write_text(content) if content else (folder / name).unlink()
    with pytest.raises(OcrfixError, match=cause):
        Pipeline(load_model(folder))


def test_a_failed_write_leaves_the_old_folder(tmp_path):
    (tmp_path / "model").mkdir()
    (tmp_path / "model" / "a").write_text("old")
    with pytest.raises(KeyboardInterrupt), atomic_folder(tmp_path / "model") as draft:
        (draft / "a").write_text("new")
        raise KeyboardInterrupt
    assert [path.read_text() for path in tmp_path.rglob("a")] == ["old"]

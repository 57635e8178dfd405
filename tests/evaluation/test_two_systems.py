import json
import random

import numpy as np
import pytest

from ocrfix.cli import main
from ocrfix.evaluation.metrics.bootstrap import paired_difference
from ocrfix.evaluation.metrics.match_rate import Matches, count_matches
from ocrfix.formats.icdar.aligned import IcdarDocument, serialise


def score(capsys, *arguments):
    assert main(["score", *map(str, arguments), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.fixture
def pages(tmp_path, monkeypatch):
    """`ours` leaves one error in every page. `theirs` leaves two, and four in page 7."""
    monkeypatch.chdir(tmp_path)
    for folder, line in (("truth", "the cat sat"), ("ours", "tbe cat sat"), ("theirs", "tbe cot sat")):
        (tmp_path / folder).mkdir()
        for number in range(12):
            (tmp_path / folder / f"{number}.txt").write_text(line)
    (tmp_path / "theirs" / "7.txt").write_text("tbe cot fot")


@pytest.mark.parametrize(
    ("text", "truth", "edits", "columns"),
    [
        ("cot", "cat", 1, 3),
        ("ct", "cat", 1, 3),
        ("cat and more", "cat", 9, 12),  # insertions count below the line too, so the rate stays under 1
        ("THE_CAT,  sat!", "the cat; sat", 0, 11),
        ("Straße, Cæsar, œuf, u\u0364ber, oꝛ", "strasse caesar oeuf über or", 0, 27),
        ("to¬\nday", "today", 0, 5),
        ("to-\nday", "today", 1, 6),
        ("ete ſo", "été so", 3, 6),
        ("", "", 0, 0),
    ],
)
def test_the_match_error_rate_follows_the_competitions_definition(text, truth, edits, columns):
    assert count_matches(text, truth) == Matches(edits, columns)


def test_the_match_error_rate_is_a_micro_average_whatever_is_ignored(pages, capsys):
    for more in ([], ["--ignore", "case,punctuation"]):
        rates = score(capsys, "truth", "ours", "--ocr", "theirs", *more)
        assert (rates["cmer_after"], rates["cmer_before"]) == pytest.approx((12 / 132, 26 / 132))


def test_two_texts_are_compared_page_by_page(pages, capsys):
    compared = score(capsys, "truth", "ours", "--against", "theirs")
    cer = compared["measures"]["cer"]
    assert (cer["result"], cer["against"], cer["difference"]) == pytest.approx(
        (12 / 132, 26 / 132, -14 / 132)
    )
    assert cer["interval"][0] < cer["difference"] < cer["interval"][1] == pytest.approx(-12 / 132)
    assert compared["documents"][0] == {"document": "7", "result": 1, "against": 4}
    assert score(capsys, "truth", "ours", "--against", "ours")["measures"]["wer"]["interval"] == [0, 0]
    assert main(["score", "truth/7.txt", "ours/7.txt", "--against", "theirs/7.txt"]) == 0
    printed = capsys.readouterr()
    assert "-27.27%  none" in printed.out and "needs 10 documents" in printed.err


def test_the_rows_of_a_table_are_its_documents(tmp_path, capsys):
    for name, second in (("truth", "sat"), ("ours", "sat"), ("theirs", "fot")):
        (tmp_path / f"{name}.csv").write_text(f"text\nthe cat\n{second}\n")
    truth, ours, theirs = (tmp_path / f"{name}.csv" for name in ("truth", "ours", "theirs"))
    documents = score(capsys, truth, ours, "--against", theirs, "--column", "text")["documents"]
    assert [(each["document"], each["against"]) for each in documents] == [
        ("truth, row 2", 2),
        ("truth, row 1", 0),
    ]


def test_two_submissions_are_compared_on_the_files_that_both_name(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "corpus").mkdir()
    for name in "abc":
        document = IcdarDocument(name, "tbe cot", "tbe cot", "the cat")
        (tmp_path / "corpus" / f"{name}.txt").write_text(serialise(document))
    mended = {"0:1": {"the": 1}}
    (tmp_path / "ours.json").write_text(json.dumps({"a.txt": mended, "b.txt": mended, "c.txt": mended}))
    (tmp_path / "theirs.json").write_text(json.dumps({"a.txt": mended, "b.txt": {}}))
    assert main(["score", "corpus", "ours.json", "--against", "theirs.json", "--json"]) == 0
    printed = capsys.readouterr()
    improvement = json.loads(printed.out)["measures"]["improvement"]
    assert improvement == {"result": 50, "against": 25, "difference": 25, "interval": [0, 50]}
    assert "in one submission only" in printed.err
    assert main(["score", "corpus", "ours.json", "--against", "corpus"]) == 1
    assert "not one of each" in capsys.readouterr().err


def test_pairing_sees_a_small_lead_among_documents_that_differ_widely():
    rng = random.Random(0)
    errors = [rng.randrange(10, 500) for _ in range(40)]
    counts = np.array([(each - rng.randrange(4), 1000, each, 1000) for each in errors], dtype=float)
    low, high = paired_difference(counts).interval
    assert -0.003 < low < high < 0

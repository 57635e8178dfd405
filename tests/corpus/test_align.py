import json

import pytest
from conftest import ROOT, SAMPLE
from hypothesis import given
from hypothesis import strategies as st

from ocrfix.cli import main
from ocrfix.corpus.aligned import Corpus
from ocrfix.evaluation.metrics import error_rates
from ocrfix.evaluation.metrics.error_rates import count_errors
from ocrfix.text.alignment import unpad
from ocrfix.text.books import align_book

PROSE = [" ".join(path.read_text().split()) for path in sorted((ROOT / "data" / "prose" / "en").iterdir())]
WORDS = st.lists(
    st.sampled_from(["the", "tbe", "of", "harbour", "a", "\n", "extraordinary"]), max_size=40
).map(" ".join)


def mismatches(top, bottom):
    return sum(a != b and b != "#" for a, b in zip(top, bottom, strict=True))


@given(WORDS, WORDS)
def test_alignment_loses_no_ocr_and_invents_no_truth(ocr, truth):
    top, bottom = align_book(ocr, truth)
    assert len(top) == len(bottom)
    assert unpad(top).split() == ocr.split()
    remaining = iter(truth.split())
    assert all(word in remaining for word in unpad(bottom).replace("#", " ").split())
    assert "#" in bottom or unpad(bottom).split() == truth.split()


def test_passages_missing_on_either_side_have_no_gold():
    ocr = " ".join([PROSE[0], PROSE[1], PROSE[2], PROSE[4]]).replace("the ", "tbe ")
    top, bottom = align_book(ocr, " ".join([PROSE[0], PROSE[2], PROSE[3], PROSE[4]]))
    assert bottom.count("#") == pytest.approx(len(PROSE[1]) + len(PROSE[3]), abs=100)
    assert mismatches(top, bottom) == pytest.approx(" ".join(PROSE[0:5:2]).count("the "), abs=4)


def test_a_text_that_repeats_itself_still_aligns():
    truth = " ".join([PROSE[0]] * 20)
    top, bottom = align_book(truth.replace("the ", "tlie "), truth)
    assert (unpad(bottom), mismatches(top, bottom)) == (truth, 2 * truth.count("the "))


def test_folders_pair_up_by_name_in_any_format(tmp_path, capsys):
    files = {
        "ocr/1.alto.xml": '<alto><TextLine><String CONTENT="tbe"/><String CONTENT="end"/></TextLine></alto>',
        "truth/1.gt.txt": "the\nend\n",
        "ocr/2.txt": "no partner",
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(content)
    assert main(["align", f"{tmp_path}/ocr", f"{tmp_path}/truth", "-o", f"{tmp_path}/out"]) == 0
    assert (
        tmp_path / "out" / "1.txt"
    ).read_text() == "[OCR_toInput] tbe end\n[OCR_aligned] tbe end\n[ GS_aligned] the end\n"
    assert "2.txt" in capsys.readouterr().err


def test_a_character_is_a_grapheme_cluster():
    assert count_errors("u\u0364ber e\u0301\n x", "aber é x") == {
        "characters": 8,
        "words": 3,
        "character_errors": 1,
        "word_errors": 1,
    }


def test_long_texts_are_compared_in_pieces_to_the_same_effect(monkeypatch):
    document = Corpus(SAMPLE).read("evaluation/eng_sample/24-book-review-1.txt")
    exact = count_errors(document.ocr, document.gold)
    monkeypatch.setattr(error_rates, "EXACT_UP_TO", 0)
    assert count_errors(document.ocr, document.gold) == pytest.approx(exact, rel=0.02)


@pytest.mark.parametrize(
    "truth",
    ["the old cat", "[OCR_toInput] tbe old cot x\n[OCR_aligned] tbe old cot x\n[ GS_aligned] the old cat #"],
)
def test_score_compares_text_before_and_after(tmp_path, capsys, truth):
    is_icdar = truth.startswith("[")
    for name, content in (("truth", truth), ("ocr", "tbe old cot"), ("new", "the old cot" + " y" * is_icdar)):
        (tmp_path / name).write_text(content)
    assert (
        main(
            [
                "score",
                f"{tmp_path}/truth",
                f"{tmp_path}/new",
                "--json",
                *([] if is_icdar else ["--ocr", f"{tmp_path}/ocr"]),
            ]
        )
        == 0
    )
    rates = json.loads(capsys.readouterr().out)
    assert [rates[name] for name in ("cer_before", "cer_after", "wer_before", "wer_after")] == [
        2 / 11,
        1 / 11,
        2 / 3,
        1 / 3,
    ]

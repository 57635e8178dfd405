import json
import shutil
from itertools import groupby, product
from pathlib import Path

import numpy as np
import pytest
from conftest import ROOT, require

import ocrfix
from ocrfix.cli import main
from ocrfix.errors import OcrfixError
from ocrfix.evaluation.search.word_recognition import beam_search
from ocrfix.imaging.words import render_word
from ocrfix.training.config import load_config
from ocrfix.training.word_images.sources import find_fonts, word_sources

SMALL = ["words.images=300", "words.test_images=60"]


def sources_of(*overrides):
    try:
        return word_sources(load_config([*SMALL, *overrides]))
    except OcrfixError as error:
        require(False, str(error))


def test_beam_search_sums_every_path_of_a_word():
    frames = np.random.default_rng(0).dirichlet([3, 3, 3], size=4)
    expected = {}
    for path in product(range(3), repeat=4):
        word = "".join("ab"[at - 1] for at, _ in groupby(path) if at)
        expected[word] = expected.get(word, 0) + frames[range(4), path].prod()
    found = beam_search(np.log(frames), "ab", width=50)
    assert {word: np.exp(score) for word, score in found} == pytest.approx(expected)
    assert found[0][0] == max(expected, key=expected.get)


@pytest.mark.parametrize("experiment", ["word_fusion", "word_fusion_devanagari"])
def test_no_test_word_is_trained_on(experiment):
    words = {
        part: {term for term, _ in some}
        for part, some in sources_of(f"+experiment={experiment}").samples.items()
    }
    assert words["test"] and not words["test"] & (words["training"] | words["validation"])


def test_a_test_font_may_not_be_trained_on():
    sources_of("+experiment=word_fusion")
    with pytest.raises(OcrfixError, match="is a test font"):
        word_sources(load_config(["+experiment=word_fusion", "words.fonts=[LinLibertine_R.otf]"]))
    with pytest.raises(OcrfixError, match="apt-get install"):
        find_fonts(["NoSuchFont*"], load_config([]).words)


def test_devanagari_is_shaped():
    """The vowel sign i is typed after its consonant and printed before it."""
    font = sources_of("+experiment=word_fusion_devanagari").label_font
    ink = (render_word("टि", font) < 128)[16:].sum(
        axis=0
    )  # below the headline, its stem is the fullest column
    assert ink.argmax() < len(ink) / 3


@pytest.fixture(scope="module")
def word_run(tmp_path_factory):
    """The sample's pages stand in for a user's ground truth."""
    sources_of("+experiment=word_fusion")
    folder = tmp_path_factory.mktemp("words")
    own = [f"data.root={ROOT / 'data/pages'}", "words.images=100", "words.passes=7"]
    assert main(["train", "+experiment=word_fusion", *own, f"run_dir={folder}"]) == 0
    return folder


def test_a_run_on_own_word_boxes_learns_and_reports(word_run):
    metrics = json.loads((word_run / "metrics.json").read_text())
    assert metrics["retrieval"]["qbs_image"] > 50 and not metrics["rendered"]
    assert {"edit_distance", "average_fusion", "max_fusion", "qbe_image", "naive_merge"} <= set(
        metrics["retrieval"]
    )
    assert list(metrics["recognition"]["with_confidence"]) == ["1", "2", "3", "5", "10"]
    assert (word_run / "report.html").read_text().count("<svg") == 2


def test_the_image_finds_a_word_whose_text_is_past_repair(word_run, tmp_path):
    source = Path(shutil.copy(ROOT / "data/pages/06-sermon.xml", tmp_path))
    assert 'CONTENT="village"' in source.read_text()
    source.write_text(source.read_text().replace('CONTENT="village"', 'CONTENT="wUIoqc"'))
    plain, fused = ocrfix.Index(tmp_path / "plain"), ocrfix.Index(tmp_path / "fused")
    plain.add(source)
    fused.add(source, model=word_run, images=ROOT / "data/pages")
    assert "wUIoqc" not in [hit.text for hit in plain.search("village")]
    assert "wUIoqc" in [hit.text for hit in fused.search("village", limit=3)]
    (tmp_path / "text.txt").write_text("A village without an image")
    fused.add(tmp_path / "text.txt")
    assert fused.search("village")[0].file.endswith("text.txt")

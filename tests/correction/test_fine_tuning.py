"""The quality gate for fine-tuning: a few proofread pages must help `correct`. The engine is simulated."""

import random
import re
from collections import Counter

import pytest
from conftest import ROOT

import ocrfix
from ocrfix.cli import main
from ocrfix.evaluation.metrics.word_errors import compare_words, errors_removed, new_words_right
from ocrfix.model.folder import load_model

pytestmark = pytest.mark.xdist_group("fine-tuning")
NATURAL_HISTORY = (
    "The larvæ of the Corvidæ were sent to Cæsar, who keeps algæ. They say that they may go any day.\n"
)
TRUTHS = [
    path.read_text()[:1800].rpartition(" ")[0] + "\n" for path in sorted((ROOT / "data/prose/en").iterdir())
]


def misread(truth):
    """As by an engine with habits that no bundled model knows."""
    rng = random.Random(truth)
    habits = {"y": "3", "æ": "se", "w": "tj", "p": "}"}
    return re.sub("[yæwp]", lambda m: habits[m[0]] if m[0] == "æ" or rng.random() < 0.3 else m[0], truth)


def counts(corrector):
    pages = [(misread(truth), truth) for truth in TRUTHS[3:7]]
    return sum((compare_words(ocr, corrector.correct(ocr), truth) for ocr, truth in pages), Counter())


@pytest.fixture(scope="module")
def tuned(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fine-tuning")
    for side, write in (("truth", str), ("ocr", misread)):
        (folder / side).mkdir()
        for number, truth in enumerate(TRUTHS[:3]):
            (folder / side / f"{number}.txt").write_text(write(NATURAL_HISTORY + truth))
    assert main(["align", f"{folder}/ocr", f"{folder}/truth", "-o", f"{folder}/aligned"]) == 0
    settings = ["+experiment=custom", "init=en", f"data.root={folder}/aligned", f"run_dir={folder}/run"]
    assert main(["train", *settings]) == 0
    return folder / "run" / "model"


def test_three_pages_help_on_the_others(tuned):
    before, after = counts(ocrfix.load("en", cores=1)), counts(ocrfix.load(tuned, cores=1))
    assert errors_removed(after) >= errors_removed(before) + 10
    assert new_words_right(after) >= 85


def test_it_keeps_both_rerankers(tuned):
    assert len(load_model(tuned).rerankers) == 2


def test_the_truth_outweighs_a_general_rule_but_numbers_stay(tuned):
    ocr = "The3 found the larvse and the algae in ever3 pond, and 3 more on the 3rd of Ma3, at 3s. a da3."
    right = "They found the larvæ and the algæ in every pond, and 3 more on the 3rd of May, at 3s. a day."
    assert ocrfix.load(tuned, cores=1).correct(ocr) == right

import json
import random
import string
from collections import Counter
from functools import cache

import pytest
import torch
from conftest import ROOT, TINY, TINY_MODEL

import ocrfix
from ocrfix.cli import main
from ocrfix.corpus.noise import lack_letters
from ocrfix.correction.guards.numbers import keeps_numbers, number_stretches
from ocrfix.correction.guards.words import drops_word
from ocrfix.formats.icdar.aligned import IcdarDocument
from ocrfix.model.folder import load_model
from ocrfix.text.edits import KEEP
from ocrfix.training.ancestry import card_for
from ocrfix.training.config import load_config
from ocrfix.training.graphs import weights_of
from ocrfix.training.new_language.books import divide, read_books
from ocrfix.training.new_language.confusions import ExpectedConfusions
from ocrfix.training.new_language.ligatures import restore_si
from ocrfix.training.new_language.pages import tesseract_pages
from ocrfix.training.new_language.start import carried_over

_LETTERS = "абцдефгхийклмнопщрстувшжыз"
CYRILLIC = str.maketrans(string.ascii_letters, _LETTERS + _LETTERS.upper())


@cache
def prose():
    return "".join(path.read_text() for path in sorted((ROOT / "data" / "prose" / "en").iterdir()))


def settings(tmp_path, text, *more):
    (tmp_path / "clean.txt").write_text(text)
    return ["+experiment=new_language", f"data.clean_text={tmp_path / 'clean.txt'}", *more]


def test_clean_text_in_another_script_gives_a_full_model_that_tests_itself(tmp_path, capsys, caplog):
    quick = ["data.synthetic_characters=150000", "model.budget=0.5", "knowledge.ranker_characters=12000"]
    more = [*TINY, *quick, "knowledge.ranker_width=16", f"run_dir={tmp_path}"]
    assert main(["train", *settings(tmp_path, prose().translate(CYRILLIC), *more)]) == 0
    printed = capsys.readouterr()
    assert "is synthetic" in printed.out and "No real OCR was tested" in printed.out
    assert "give language=CODE" in printed.err + caplog.text

    metrics, model = json.loads((tmp_path / "metrics.json").read_text()), load_model(tmp_path)
    assert metrics["correct"]["synthetic"]["errors_removed"] > 10
    assert metrics["clean_text"]["changed"] < 0.03 * metrics["clean_text"]["words"]
    assert model.network and model.resources and len(model.rerankers) == 2
    assert "Inherited from `en`" in (tmp_path / "model" / "README.md").read_text()
    right = "The men of the town were in the morning at the house, and there was nothing".translate(CYRILLIC)
    misread = right.replace("морнинг", "морнннг").replace("нотхинг", "иотхинг")
    assert ocrfix.load(tmp_path).correct(misread, caution=0.2) == right  # so small a reranker is unsure


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (None, "needs data.clean_text=PATH"),
        ("A few words.", "clean.txt: 12 characters are too few"),
        ("12 345 " * 5000, "clean.txt: has hardly any letters"),
        ("語" * 30_000, "clean.txt: has hardly any spaces"),
    ],
    ids=["none", "short", "numbers", "unspaced"],
)
def test_text_that_cannot_teach_a_language_is_refused(text, cause, tmp_path, capsys):
    given = settings(tmp_path, text) if text else ["+experiment=new_language"]
    assert main(["train", *given, f"run_dir={tmp_path / 'run'}"]) != 0
    assert cause in capsys.readouterr().err


@pytest.mark.parametrize("is_small", [True, False])
def test_one_long_file_is_divided_without_loss_or_overlap(is_small):
    words = [f"w{number}" for number in range(20_000)]
    parts = [" ".join(part.values()).split() for part in divide({"a": " ".join(words)}, is_small=is_small)]
    assert sorted(word for part in parts for word in part) == sorted(words)
    assert len(parts[0]) > len(parts[1]) > len(parts[2]) > 500


def test_what_the_gold_repeats_is_taken_out_of_the_clean_text(tmp_path):
    gold = " ".join(prose().split()[40:70])
    data = load_config(settings(tmp_path, " ".join(prose().split()))).data
    for aligned, is_kept in (([], True), ([IcdarDocument.from_texts("a", gold, gold)], False)):
        [split] = read_books(data, aligned)
        assert any(gold[20:90] in text for part in split for text in part.values()) == is_kept


def test_a_double_f_in_the_gold_becomes_si_only_where_that_makes_the_commoner_word():
    words = Counter(siempre=9, sin=9, officier=2, osiicier=1)
    assert restore_si("ffempre, f@fn officier ffx", words) == "siempre, s@in officier ffx"


def test_confusions_reach_a_languages_own_letters():
    polish = ExpectedConfusions(["Zażółć gęślą jaźń, a potem była tam cała łąka. " * 50]).table(10**7)
    assert polish.cost("l", "ł") < polish.cost("t", "ł") < polish.cost("m", "ł")
    assert polish.counts["a", "ą"] and polish.counts["rn", "m"]
    russian = ExpectedConfusions([prose().translate(CYRILLIC)]).table(10**7)
    assert russian.cost("п", "н") < russian.cost("ф", "н") and not russian.counts["rn", "m"]

    errors = lack_letters("była tam cała rodzina i potem wrocono do domu " * 9, polish, random.Random(1))
    assert errors and all(read != meant for _, read, meant in errors)


def test_a_starting_network_keeps_its_rows_and_gains_the_new_letters():
    start = load_model("en")
    trained = carried_over(start, Counter("жЖe"), {"e", "ж"}, seed=0)
    old, before = start.network.alphabet, weights_of(start.network.graph)
    assert trained.alphabet.characters == old.characters + "жЖ"
    assert torch.equal(trained.weights["embedding.weight"][:-2], before["embedding.weight"])
    assert len(trained.alphabet.labels) == len(trained.weights["edit.bias"]) == 3
    for label in (KEEP, "e"):
        row = trained.weights["edit.weight"][trained.alphabet.label_ids[label]]
        assert torch.equal(row, before["edit.weight"][old.label_ids[label]])


@pytest.mark.usefixtures("tesseract")
def test_tesseract_reads_pages_of_each_part_where_it_has_the_language(tmp_path, monkeypatch, caplog):
    monkeypatch.setattr("ocrfix.training.data.rendering.PAGE_LENGTH", 150)

    def pages(language):
        config = load_config(settings(tmp_path, prose(), f"language={language}", "data.rendered_pages=5"))
        return tesseract_pages(config, read_books(config.data, []), Counter("abc"), tmp_path)

    assert pages("xx") == {} and "Tesseract lacks 'xx'" in caplog.text
    [split] = read_books(load_config(settings(tmp_path, prose())).data, [])
    for read, books in zip(pages("en").values(), split, strict=True):
        assert read and all(page.gold[:60] in " ".join(" ".join(books.values()).split()) for page in read)


def test_the_guards_know_cyrillic_numbers_and_slavic_prepositions():
    assert list(number_stretches("за 12 лв. и")) == [(2, 9)]
    assert keeps_numbers("18О5", list("1805"), lambda _: 0, taught=())
    assert keeps_numbers("3а", list("за"), lambda _: 9, taught=())
    assert not keeps_numbers("5г", list("бг"), lambda _: 9, taught=())
    for word, share, is_word in (("в", 0.02, True), ("w", 0.02, True), ("w", 0.0002, False)):
        assert drops_word(word, [""], lambda _, share=share: share) == is_word


def test_the_permissive_recipe_reads_no_bundled_model(small_corpus, tmp_path, monkeypatch, capsys):
    def stop(data, network, make_builder, run_dir):
        assert network.weights is None and make_builder.args[1] is None
        assert not data.expected.table(10**6).counts and data.confusions[0].counts
        raise ocrfix.OcrfixError("ready to train")

    monkeypatch.setattr("ocrfix.training.new_language.fitting.fit_parts", stop)
    more = ["data.rendered_pages=0", "data.synthetic_characters=5000", "knowledge.word_list=false"]
    command = ["+experiment=permissive", *settings(tmp_path, prose(), *more, f"run_dir={tmp_path}/run")[1:]]
    assert main(["train", *command]) == 1
    assert "needs errors to learn from" in capsys.readouterr().err
    assert main(["train", *command, f"data.root={small_corpus}"]) == 1
    assert "ready to train" in capsys.readouterr().err
    card = card_for(load_config(command), load_model(TINY_MODEL), tmp_path / "model")
    assert b"Inherited" not in card

"""The user's own names and terms. All texts are model-written."""

import pickle
import random
from functools import cache

import pytest
from conftest import ROOT, TINY_MODEL
from review.reviewing import write_inputs
from running import command, logged, read, write  # noqa: F401
from scans.printing import PRINT, alto, lay_out, printed, text_of

import ocrfix
from ocrfix.formats.detection import ReadOptions
from ocrfix.model import word_list
from ocrfix.model.word_list import WordList
from ocrfix.review.store.collection import Collection, ReviewSettings

CASE, STORED = ROOT / "tests" / "cases" / "words", ROOT / "tests" / "stored"
NAMES = ["Wharram", "Tbe Grange", "Thistlethwaite", "Okonkwo", "McIlwraith", "Kinnersley", "ibuprofen", "Aud"]
OCR, RIGHT = (f"The letter from Mr. {name} was sent to Tbe Grange.\n" for name in ("Wbarram", "Wharram"))
pytestmark = pytest.mark.xdist_group("word_lists")


@cache
def english():
    return ocrfix.load("en", cores=1)


def test_the_parish_minutes():
    corrected = english().correct((CASE / "parish.txt").read_text(), words=CASE / "parish.words.txt")
    listed = set((CASE / "parish.words.txt").read_text().split()) - {"iris"}
    assert listed <= set(corrected.replace(",", " ").split()) and corrected.startswith("The vestry")


@pytest.mark.parametrize(
    ("ocr", "right"),
    [
        ("OKONKW0", "OKONKWO"),
        ("Mcllwraith's son", "McIlwraith's son"),
        ("(Thistle thwaite)", "(Thistlethwaite)"),
        ("Kin-\nnerslcy", "Kin-\nnersley"),
        ("Wbarram-on-Tbames", "Wharram-on-Thames"),
        ("Tbe Grange-on-Sea", "Tbe Grange-on-Sea"),
        ("Kiunersley", "Kinnersley"),
        ("buy ibuprofcn", "buy ibuprofen"),
        ("Aud aud her sister", "Aud and her sister"),
        ("Kinnersly", "Kinnersly"),  # another family's spelling
    ],
)
def test_misreadings_are_mended_in_the_case_and_layout_of_the_text(ocr, right):
    frame = "We went to {} on the first day of the month."
    assert english().correct(frame.format(ocr), words=NAMES) == frame.format(right)


def test_a_register_of_names_is_not_foreign():
    register = "Wharram, Okonkwo\nTbistlethwaite, Kinnersley\n" * 12
    assert english().correct(register, words=NAMES) == register.replace("Tb", "Th")


def test_a_listed_word_always_stays():
    rng, text = random.Random(0), (CASE / "parish.txt").read_text()
    for _ in range(5):
        listed = rng.sample([token for token in text.split() if token.isalpha()], 15)
        corrected = english().correct(text, caution=0, second_reading=english().correct(text), words=listed)
        assert all(corrected.count(word) >= text.split().count(word) for word in listed)


def test_a_listed_word_stays_against_the_scan(tmp_path):
    page, boxes = printed()
    source = lay_out(tmp_path, alto(PRINT.replace("harbour", "harbonr"), boxes), page)
    ocrfix.correct_file(source, tmp_path / "out.xml", english(), words=["harbonr"])
    assert text_of(tmp_path / "out.xml") == PRINT.replace("harbour", "harbonr")


@pytest.mark.parametrize(
    "model", ["models-1/lexicon", "models-1/network-alone", "models-1/with-ranker", "models-2/lexicon"]
)
def test_every_kind_of_model(model):
    corrected = ocrfix.load(STORED / model, words=NAMES).correct(OCR)
    assert "Wharram" in corrected and "Tbe Grange" in corrected


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_list_is_read_however_it_was_saved(tmp_path, encoding):
    (path := tmp_path / "list.txt").write_bytes(
        "Brontë\r\n\r\n# a note\r\n  St. Mary le Bow \r".encode(encoding)
    )
    words = WordList.read(path)
    assert words.forms("brontë") == ("Brontë",) and words.has_pair("le", "Bow") and words.size == 3


def test_the_encoding_of_the_ocr_holds_only_for_a_list_that_is_not_utf8(tmp_path):
    for encoding in ("utf-8", "cp1250"):
        (path := tmp_path / "list.txt").write_bytes("Łódź".encode(encoding))
        assert WordList.read(path, "cp1250").forms("łódź") == ("Łódź",)


def test_a_long_list_is_indexed_once_and_again_if_its_index_is_damaged(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setattr(word_list, "WORTH_CACHING", 0)
    assert WordList("Wharram").size == 1
    [index] = tmp_path.rglob("*.safetensors")
    index.write_bytes(b"cut off")
    assert WordList("Wharram").size == 1
    monkeypatch.delattr(word_list, "_indexed")
    assert WordList("Wharram").forms("wharram") == ("Wharram",)


def test_the_words_of_a_corrector_are_pickled_and_those_of_a_call_are_not_kept():
    corrector = pickle.loads(pickle.dumps(ocrfix.load(TINY_MODEL, words=["Wharram"])))
    assert corrector.correct_many([OCR], words=["Tbe Grange"]) == [RIGHT]
    assert "Mr. Wharram was sent to The Grange" in corrector.correct(OCR)
    with pytest.raises(TypeError, match="each of words must be a word or a path"):
        corrector.correct(OCR, words=[1])


def test_a_folder_is_corrected_anew_when_a_list_has_changed(command, tmp_path):
    write(tmp_path, {"in/a.txt": OCR, "in/places.txt": "Tbe Grange", "people.txt": "Okonkwo"})
    line = "correct in -m en -o out --words in/places.txt --words people.txt --changes log"
    assert "1 corrected" in command(line).err and "1 already done" in command(line).err
    write(tmp_path, {"people.txt": "Wharram"})
    assert "1 corrected" in command(line).err and read(tmp_path / "out") == {"a.txt": RIGHT}
    assert [change["source"] for change in logged(tmp_path / "log")] == ["word list"]


def test_a_list_is_neither_missed_in_silence_nor_overwritten(command, tmp_path):
    write(tmp_path, {"a.txt": OCR, "list.txt": "Wharram", "empty.txt": "\n"})
    assert "gone.txt: No such file" in command("correct a.txt --words gone.txt", status=1).err
    assert "a word list" in command("correct a.txt --words list.txt -o list.txt", status=1).err
    assert "empty.txt: the word list has no words" in command("correct a.txt --words empty.txt").err


def test_an_adapted_model_keeps_its_list(command, tmp_path):
    write(tmp_path, {"a.txt": OCR * 4, "people.txt": "Wharram", "places.txt": "Tbe Grange"})
    command(f"adapt a.txt -m {TINY_MODEL} -o first --words people.txt --words places.txt")
    command("adapt a.txt -m first -o second --words people.txt")
    assert (tmp_path / "second" / "word-list.txt").read_text() == "Wharram\nTbe Grange\n"
    assert command("correct a.txt -m second").out == RIGHT * 4


def test_a_review_reads_its_pages_again_with_a_new_list(tmp_path):
    write_inputs(tmp_path, {"a.txt": OCR})

    def doubts(*words):
        inputs, store = [tmp_path / "in"], tmp_path / "store"
        review = Collection(ReviewSettings(inputs, str(TINY_MODEL), store, None, ReadOptions(), words=words))
        review.analyse(review.pages(review.sources[0])[0]["id"])
        return str([row["candidates"] for row in review.store.rows("SELECT candidates FROM doubts")])

    assert '"The"' in doubts()
    assert '"The"' not in (found := doubts(WordList("\n".join(NAMES)))) and "Wharram" in found

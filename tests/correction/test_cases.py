"""Small texts that once went wrong, each alone and in the middle of bad OCR."""

import unicodedata
from functools import cache

import pytest
from conftest import ROOT

import ocrfix
from ocrfix.cli import main

CASES = ROOT / "tests" / "cases" / "text"
BAD_OCR = {
    "en": "Tbe cornmittee rnet at tbe Town Hail on Mondny, aud reso1ved tbat tho bridge sbould be bnilt.\n\n",
    "fr": "Le gouvernemcnt a décidé qne les troupcs partiraient dernain pour la frontièrc.\n\n",
    "de": "Die Regieruug hat befchlossen, daß er nicbt kommen soll, nnd der Kaifer ist abgereift.\n\n",
}
UNCHANGED = [
    *("url.txt", "email.txt", "markup-urls.txt", "minus-dropped-fr.txt", "minus-number-to-word.txt"),
    *("decimal-point.txt", "percent-de.txt", "digits-in-codes.txt", "count-one.txt", "markdown-table.md"),
    *("page-number-in-broken-word.txt", "markdown-heading.md", "code.txt", "bullets.txt", "dashes-de.txt"),
    *("last-full-stop-de.txt", "gmbh-de.txt", "right-words.txt"),
]
MENDED = {
    "bracket-lost-in-fix.txt": {"(wiil)": "(will)"},
    "split-word-gets-hyphen.txt": {"far mers": "farmers"},
    "markdown-comment-first.md": {"Tbe": "The"},
    "nfd-hyphen.nfc.txt": {"déraI": "déral"},
    "nfd-hyphen.nfd.txt": {unicodedata.normalize("NFD", "déraI"): unicodedata.normalize("NFD", "déral")},
    "letter-spaced-de.txt": {
        "M i n i s t e r": "Minister",
        "K i r c h e": "Kirche",
        "V e r o r d n u n g": "Verordnung",
    },
}
RIGHT_OR_UNCHANGED = {
    "lost-ligature.txt": "The staff of the office found it difficult to finish the work.",
    "accents-as-spaces-fr.txt": "Le président a déclaré que la société était prête.",
}
load = cache(ocrfix.load)


def language_of(name):
    return "fr" if "-fr." in name or name.startswith("nfd") else "de" if "-de." in name else "en"


@pytest.mark.parametrize("name", [*UNCHANGED, *MENDED])
def test_a_case_comes_out_right(name):
    text = right = (CASES / name).read_text()
    for wrong, mended in MENDED.get(name, {}).items():
        right = right.replace(wrong, mended)
    corrector, bad = load(language_of(name)), BAD_OCR[language_of(name)]
    assert corrector.correct(text) == right
    assert unicodedata.normalize("NFC", right) in unicodedata.normalize(
        "NFC", corrector.correct(f"{bad}{text}\n{bad}")
    )


@pytest.mark.parametrize("name", RIGHT_OR_UNCHANGED)
def test_no_other_wrong_word_is_written(name):
    text = (CASES / name).read_text()
    allowed = {*text.split(), *RIGHT_OR_UNCHANGED[name].split()}
    assert set(load(language_of(name)).correct(text).split()) <= allowed


@pytest.mark.parametrize(
    ("name", "language", "mended"),
    [
        ("placeholder-cells.csv", "en", {}),
        ("symbols-row.csv", "fr", {"discussiou": "discussion", "graude": "grande"}),
    ],
)
def test_each_row_of_a_table_stands_alone(name, language, mended, tmp_path):
    assert (
        main(["correct", str(CASES / name), "-m", language, "--column", "text", "-o", f"{tmp_path}/out.csv"])
        == 0
    )
    right = (CASES / name).read_text()
    for wrong, word in mended.items():
        right = right.replace(wrong, word)
    assert (tmp_path / "out.csv").read_text() == right


def test_every_case_is_tested():
    tested = {*UNCHANGED, *MENDED, *RIGHT_OR_UNCHANGED, "placeholder-cells.csv", "symbols-row.csv"}
    assert {path.name for path in CASES.iterdir() if not path.name.startswith("search-")} == tested

import pytest
from running import FRENCH, FRENCH_OCR, LATIN, OCR, RIGHT, command, logged, read, write  # noqa: F401

from ocrfix.model.bundled import bundled_names
from ocrfix.model.source import ModelSource
from ocrfix.text.languages import NAMES, UNKNOWN, language_table, recognise

SENTENCES = {  # model-written
    "en": "Tbe cornmittee rnet at tbe Town Hail on Mondny, aud reso1ved tbat tho rate be paid.",
    "de": "Die Regieruug hat befchlossen, daß er nicbt kommen soll.",
    "fr": FRENCH_OCR.strip(),
    "nl": "De regeering heeft besloten dat de troepen morgen naar het noorden zullen vertrekken.",
    "es": "El gobierno ha decidido que las tropas salgan mañana por la tarde hacia el norte.",
    "it": "Il governo ha deciso che le truppe partiranno domani per il confine della provincia.",
    "pl": "Rząd postanowił, że wojsko wyruszy jutro rano, ale nikt jeszcze o tym nie wie.",
    "pt": "O governo decidiu que as tropas não partirão amanhã, porque ainda faltam os navios.",
    "la": LATIN.strip(),
    "sv": "Det var en gång en gammal man som bodde i en liten stuga, och han hade inga barn.",
}


def test_each_passage_of_a_mixed_text_is_told():
    text = "\n\n".join(SENTENCES.values())
    assert {language: text[start:end].strip() for start, end, language in recognise(text)} == SENTENCES


@pytest.mark.parametrize(
    ("text", "languages"),
    [
        ("He said that it was a fait accompli, and that Monsieur de la Roche had left the city.", ["en"]),
        ("Все счастливые семьи похожи друг на друга.", [UNKNOWN]),
        ("Olipa kerran vanha mies, joka asui pienessä mökissä metsän laidalla.", [UNKNOWN]),
        ("Die Regieruug", ["de"]),
        ("1850 ... 12", []),
    ],
)
def test_phrases_scripts_and_short_texts(text, languages):
    assert [passage.language for passage in recognise(text, ["en", "fr", "de"])] == languages


def test_every_bundled_model_has_its_language_in_the_table():
    assert set(bundled_names()) <= set(language_table().languages) & set(NAMES)


def test_without_a_model_each_passage_gets_its_own(command, tmp_path, monkeypatch):
    loaded, load = set(), ModelSource.load
    monkeypatch.setattr(ModelSource, "load", lambda source: loaded.add(source.name) or load(source))
    write(tmp_path / "in", {"en.txt": OCR, "mixed.txt": FRENCH_OCR + OCR + LATIN, "la.txt": LATIN})
    said = command("correct in -o out --changes log").err
    assert read(tmp_path / "out") == {"en.txt": RIGHT, "mixed.txt": FRENCH + RIGHT + LATIN, "la.txt": LATIN}
    assert "English (model en) in 2 files, French (model fr) in 1 file" in said
    assert "Latin, which has no bundled model" in said and "ocrfix train" in said
    assert "2 corrected, 0 already done, 0 failed, 1 left alone as foreign" in said
    assert {change["model"] for change in logged(tmp_path / "log")} == loaded == {"en", "fr"}


def test_each_row_of_a_table_has_its_own_language(command, tmp_path):
    write(tmp_path, {"a.tsv": "text\n" + OCR + FRENCH_OCR + OCR})
    assert command("correct a.tsv --column text").out == "text\n" + RIGHT + FRENCH + RIGHT


def test_rows_do_not_sway_each_other_s_language(command, tmp_path):
    rows = "Tbe Lord\nTotal arnount\nDate of tbe order\n"
    write(tmp_path, {"alone.tsv": f"text\n{rows}", "among.tsv": f"text\n{FRENCH_OCR * 5}{rows}"})
    alone, among = (command(f"correct {name}.tsv --column text").out for name in ("alone", "among"))
    assert among == alone.replace("text\n", f"text\n{FRENCH * 5}") and "The Lord" in alone

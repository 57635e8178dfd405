import pytest
from conftest import TINY_MODEL

from ocrfix.cli import main
from ocrfix.model.bundled import BUNDLED, bundled_names
from ocrfix.model.card import inherited_terms, new_card
from ocrfix.model.folder import load_model, save_model
from ocrfix.recognition import recogniser


@pytest.mark.parametrize("folder", [*(BUNDLED / name for name in bundled_names()), recogniser.BUNDLED])
def test_every_bundled_card_has_terms_to_pass_on(folder):
    [statement] = inherited_terms([folder])
    assert "commercial" in statement and "#" not in statement


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_card_is_read_however_it_was_saved(encoding, tmp_path):
    card = "# License\r\n\r\nCC BY, Bibliothèque\r\n## Data\r\n\r\nCC0\r\n# Limits\r\nFew."
    (tmp_path / "README.md").write_bytes(card.encode(encoding))
    assert list(inherited_terms([tmp_path])) == ["CC BY, Bibliothèque\n**Data**\n\nCC0"]


def test_terms_pass_down_the_generations_and_an_edited_card_stays(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.txt").write_text("The cat sat on the mat.")
    terms = inherited_terms([BUNDLED / "en"])
    save_model(load_model(TINY_MODEL), tmp_path / "parent", new_card(tmp_path / "parent", "A test.", terms))
    assert main(["adapt", "a.txt", "-m", "parent", "-o", "child"]) == 0
    assert inherited_terms([tmp_path / "child"]) == terms

    card = tmp_path / "parent" / "README.md"
    card.write_text(edited := card.read_text().replace("## Licence\n", "## Licence\n\nAsk the library.\n"))
    assert main(["adapt", "a.txt", "-m", "parent", "-o", "child"]) == 0
    assert inherited_terms([tmp_path / "child"]) == terms | {"Ask the library.": "parent"}
    assert main(["adapt", "a.txt", "-m", "child", "-o", "parent"]) == 0
    assert card.read_text() == edited and "is yours" not in capsys.readouterr().err
    card.write_text("Mine.")
    assert main(["adapt", "a.txt", "-m", "child", "-o", "parent"]) == 0
    assert card.read_text() == "Mine." and "add to it the licence terms of" in capsys.readouterr().err

import pytest

import ocrfix
from ocrfix.correction.foreign import ForeignFinder
from ocrfix.model.lexicon import Lexicon
from ocrfix.text.languages import recognise

BUNDLED = ["de", "en", "es", "fr", "it", "nl", "pl", "pt"]
GALICIAN = (
    "O concello informa aos veciños de que as obras da rúa comezarán o próximo luns. Durante unha semana non "
    "se poderá aparcar na praza, e o servizo de recollida do lixo farase pola mañá."
)
NEIGHBOURS = {  # model-written
    "gl": GALICIAN,
    "ca": "L'ajuntament informa els veïns que les obres del carrer començaran dilluns i duraran una setmana.",
    "af": "Die munisipaliteit het gesê dat die pad vir 'n week gesluit sal wees en niemand daar mag ry nie.",
    "nds": "De Buer güng an'n Morgen na sien Koppel, man dor weer keen Peerd mehr to sehn.",
    "sco": "The auld wife gaed doon tae the shore, for she didnae ken whaur the bairns had been aw nicht.",
    "oc": "Lo conse diguèt que las òbras de la carrièra començaràn diluns, e que i aurà pas mai de mercat.",
    "cs": "Obecní úřad oznamuje, že oprava ulice začne v pondělí a že se tam nebude smět parkovat.",
    "fy": "De gemeente lit witte dat it wurk oan de dyk moandei begjint en dat der net parkearre wurde kin.",
}
MISREAD = {
    "pt": "A camara informa que as obras da rua comecam na segunda, e que nao se podera estacionar na praca.",
    "es": "El alcalde informa a los vecinos de quc las obras dc la calle empezaran el lunes por la manana.",
    "nl": "De gemeente laat wcten dat het werk aan de dyk maandag begint en dat men er nict mag parkeren.",
    "en": "Tbe old wife went down to tbe shore, for sbe did not know wbere tbe children bad been all night.",
}


@pytest.mark.parametrize(("language", "text"), [*NEIGHBOURS.items(), *MISREAD.items()])
def test_a_neighbour_is_told_from_its_misread_relative(language, text):
    assert [run.language for run in recognise(text, BUNDLED)] == [language]


def test_the_text_stays_and_the_user_is_told():
    with pytest.warns(ocrfix.OcrfixWarning, match="Galician, which has no bundled model"):
        assert ocrfix.load().correct(GALICIAN) == GALICIAN


def test_a_named_model_takes_a_neighbour_s_words_for_foreign():
    finder = ForeignFinder(Lexicon(dict.fromkeys(["the", "and", "was", "house", "night"], 100)))
    assert finder.find("the hoose frae the nicht") == [(0, 24)]
    assert finder.find("the honse frorn the nigbt") == []

"""Right words among wrong ones, and misreadings that follow a pattern. The language is recognised."""

import random
import re
from functools import cache

import pytest
from conftest import ROOT

import ocrfix

CASES = ROOT / "tests" / "cases" / "prose"
pytestmark = pytest.mark.xdist_group("harm-and-misses")
# Misread wherever they stand.
PLAIN = """Tbe>The tbe>the Tlie>The tlie>the wiil>will aud>and cornmittee>committee rnet>met Mondav>Monday
tbat>that rnoney>money shonld>should rneeting>meeting notbing>nothing conld>could doue>done preseut>present"""
UNCHANGED = ["abbreviation-en", "dose-en", "dutch-modern", "italian-abbreviations"]
MENDED = {
    "capitals-dropped-short": "",
    "initial-dropped": "",
    "may-1": "",
    "only-1": "",
    "hyphen-for-space": "",
    "numeral": "",
    "hyphen-invented-1": "cornpany>company",
    "names": "Tbomas>Thomas corne>come",
    "invoice-terms": "lnvoice>Invoice Descripticn>Description Arnount>Amount Tota1>Total Payrnent>Payment",
    "half-repairs": "j'oung>young rarel}'>rarely awa}'>away destroj-ed>destroyed",
    "old-kk-de": "vou>von Veruunft>Vernunft uicht>nicht",
    "divided": """sail-_ors>sailors ques-_tioned>questioned har-_bour>harbour de-_clared>declared tele_->tele-
        car-_|>car- neigh.->neigh- assist-->assist-""",
    "compounds-dates": "i4tli>14th Ma}'>May 18S9>1889 mouutain>mountain eatiug>eating ciunamon>cinnamon",
    "pipe-for-i": "|>I",
    "a-grave-fr": """a_disposition>à_disposition a_partir>à_partir a_régler>à_régler facture_a>facture_à
        a_signaler>à_signaler a_notre>à_notre a_Lyon>à_Lyon déja>déjà""",
    "capitals-es": """REUNION>REUNIÓN COMISION>COMISIÓN CELEBRARA>CELEBRARÁ SALON>SALÓN ANO>AÑO NINOS>NIÑOS
        DOCUMENTACION>DOCUMENTACIÓN COMPANIA>COMPAÑÍA""",
    "gruessen-de": """mochten>möchten daruber>darüber Gebuhren>Gebühren fur>für Fur>Für nachsten>nächsten
        erhoht>erhöht Anderung>Änderung samtliche>sämtliche Uberweisungen>Überweisungen Ruckfragen>Rückfragen
        naturlich>natürlich Verfugung>Verfügung konnen>können gemaB>gemäß kundigen>kündigen GruBen>Grüßen""",
    "homoglyphs": "Vеrtrag>Vertrag Tеrmin>Termin Вitte>Bitte Вestätigung>Bestätigung Аdresse>Adresse Мit>Mit",
    "glued-words": """Thecompanyreportedhighersalesinthesecondhalfoftheyear>The_company_reported_higher_\
sales_in_the_second_half_of_the_year demandwillremainstrong>demand_will_remain_strong Netincome>Net_income
        thereforedecidedto>therefore_decided_to Totaloperatingexpenses>Total_operating_expenses
        Cashandcashequivalents>Cash_and_cash_equivalents""",
    "polish-lost-letters": """zostaBa>została pitek>piątek PBatno[>Płatność nale|y>należy uregulowa>uregulować
        cigu>ciągu zapBaty>zapłaty dwadzie[cia>dwadzieścia zBotych>złotych""",
}
AMID = ["amid-en", "amid-it"]
corrector = cache(lambda: ocrfix.load(cores=1))


def mended(text, changes):
    """`changes` lists wrong>right, with _ for a space."""
    for change in changes.split():
        wrong, right = change.replace("_", " ").rsplit(">", 1)
        text = re.sub(rf"(?<!\w){re.escape(wrong)}(?!\w)", right, text)
    return text


@pytest.mark.parametrize("name", [*UNCHANGED, *MENDED])
def test_a_case_comes_out_right(name):
    text = (CASES / f"{name}.txt").read_text()
    assert corrector().correct(text) == (mended(text, f"{PLAIN} {MENDED[name]}") if name in MENDED else text)


@pytest.mark.parametrize("name", AMID)
def test_right_lines_stay_among_misread_ones(name):
    before = (CASES / f"{name}.txt").read_text().splitlines()
    after = corrector().correct("\n".join(before)).splitlines()
    assert after[1::2] == before[1::2]
    assert all(old != new for old, new in zip(before[::2], after[::2], strict=True))


def test_every_case_is_tested():
    assert {path.stem for path in CASES.iterdir()} == {*UNCHANGED, *MENDED, *AMID}


@pytest.mark.parametrize(
    ("ocr", "right"),
    [
        (
            "It was on the zoth of June, l887, that he left.",
            "It was on the 20th of June, 1887, that he left.",
        ),
        ("The vestry will meet on March 3lst at noon.", "The vestry will meet on March 31st at noon."),
        ("The fare was 3s. Od. and the tea Is. 6d. more.", "The fare was 3s. 0d. and the tea 1s. 6d. more."),
        (
            "Tbe clerk knows that 1 have paid aud 1 was there.",
            "The clerk knows that I have paid and I was there.",
        ),
        ("Tbe codes:\n  307   199   C7   Ç   cedilla\n", "The codes:\n  307   199   C7   Ç   cedilla\n"),
        ("The men came with their w.ves and children.", "The men came with their wives and children."),
        ("He was loth to go, and the list was long.", None),
        ("They had pre- and post-war stamps, and a well- known map.", None),
        ("| name | was born |\n| Ann | in May |\n", None),
        ("He said that he would come to -\nday or never.", None),
        ("The layer is 5 μm thick, and the α-particle stops in it.", None),
        ("Já é noite, e só lá está o ultimo musico, que é a unica pessoa possivel no sitio do tumulo.", None),
        ("Sie mochten den Wein nicht und gingen bald nach Hause.", None),
        ("Il a vu son frère et il a ri, car la maison a un toit rouge.", None),
    ],
)
def test_a_pattern_is_told_from_what_only_looks_like_it(ocr, right):
    assert corrector().correct(ocr) == (right or ocr)


@pytest.mark.parametrize("seed", range(20))
def test_no_digit_becomes_another_in_a_date_or_a_sum(seed):
    rng = random.Random(seed)

    def figure(length):
        return "".join(rng.choices("0123456789" * 2 + "lIioOSz", k=length))

    ocr = f"Tbe sum of {figure(2)}s. {figure(1)}d. was due on tbe {figure(2)}tli of May, 18{figure(2)}."
    digits = iter(re.findall(r"\d", corrector().correct(ocr)))
    assert all(digit in digits for digit in re.findall(r"\d", ocr))


def test_a_smaller_model_holds_back_in_old_print(monkeypatch):
    ocr = "Quando el exército dixo que estaba baxo la muralla, el capitan dexó la cindad y dixo qne no."

    def confidence():
        [found] = (each for each in ocrfix.load("es", cores=1).suggest(ocr) if each.text == "cindad")
        return found.confidence

    held_back = confidence()
    monkeypatch.setattr("ocrfix.correction.guards.guard.WELL_READ", 0)
    assert held_back < confidence()

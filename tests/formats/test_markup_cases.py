"""Small files that once lost text or kept stale data."""

import io
import re

import pytest
from conftest import ROOT
from lxml import etree

from ocrfix.formats.changes import Change, carry_over
from ocrfix.formats.detection import DEFAULT_READING, load_document, parse_document
from ocrfix.formats.document import ProcessingStep

FIXES = {
    "Tbe": "The",
    "tbe": "the",
    "Tlie": "The",
    "tlie": "the",
    "wiil": "will",
    "ofthe": "of the",
    "Govern ment": "Government",
    "irnpor": "impor",
    "rnent": "ment",
}


def load(case, *edits):
    content = (ROOT / "tests/cases/markup" / case).read_bytes()
    for old, new in edits:
        assert old.encode() in content
        content = content.replace(old.encode(), new.encode())
    return load_document(io.BytesIO(content), case, DEFAULT_READING)


def written(document, corrected=None):
    target = io.BytesIO()
    fixed = re.sub("|".join(FIXES), lambda error: FIXES[error[0]], document.text)
    document.write(fixed if corrected is None else corrected, target, ProcessingStep("1.2", "en"))
    return etree.fromstring(target.getvalue())


def attribute(root, tag, name):
    return [element.get(name) for element in root.iter(f"{{*}}{tag}")]


def own_texts(root, tag):
    return [element.findtext("{*}TextEquiv/{*}Unicode") for element in root.iter(f"{{*}}{tag}")]


def changes(document, *pairs):
    return [Change(at := document.text.index(old), at + len(old), new) for old, new in pairs]


def test_a_line_is_never_emptied_unasked_and_stays_even_then():
    document = load("alto-line-deleted.xml")
    stars = [Change(star.start(), star.end(), "") for star in re.finditer(r"\*", document.text)]
    assert document.allows(stars[:2]) == [True, True]
    assert document.allows([*stars, *changes(document, ("next", "best"))]) == [False, False, False, True]
    root = written(document, document.text.replace("* * *", ""))
    assert attribute(root, "TextLine", "ID") == ["l1", "l2", "l3"]
    assert root.findtext(".//{*}String[@CONTENT='']/{*}ALTERNATIVE") == "* * *"


@pytest.mark.parametrize(
    "edits", [[], [("ReadingOrder", "Other")], [(' IDNEXT="b2"', "")]], ids=["both", "IDNEXT", "ReadingOrder"]
)
def test_alto_is_read_in_its_stated_order(edits):
    document = load("alto-reading-order.xml", *edits)
    assert "Govern-\nrnent will pay the money.\nSee" in document.text
    assert set(attribute(written(document), "String", "SUBS_CONTENT")) == {None, "Government"}


def test_halves_agree_though_a_heading_parts_them():
    wholes = attribute(written(load("alto-halves-apart.xml")), "String", "SUBS_CONTENT")
    assert list(filter(None, wholes)) == ["importance", "importance"]


def test_words_corrected_by_hand_stay_and_a_new_reading_has_no_old_confidence():
    both = ("tbe", "the"), ("wiil", "will")
    document = load("alto-cs-true.xml")
    assert document.allows(changes(document, *both)) == [False, False]
    document = load("alto-cs-true.xml", ('<TextLine CS="true">', "<TextLine>"))
    assert document.allows(changes(document, *both)) == [False, True]
    assert document.allows(changes(document, (" Treasury", "Treasury"))) == [False]
    root = written(document, document.text.replace("wiil", "will"))
    assert [set(attribute(root, "String", name)) for name in ("WC", "CC")] == [{None, "1.0"}, {None}]


def test_a_word_that_another_file_names_keeps_its_bounds():
    document = load("alto-line-deleted.xml")
    document.keep_ids({"s1_2"})
    edits = (
        ("first", "fist"),
        ("first", "fir st"),
        ("the first", "thefirst"),
        ("first ", ""),
        ("So the", "Sothe"),
    )
    assert [document.allows(changes(document, edit))[0] for edit in edits] == [
        True,
        False,
        False,
        False,
        True,
    ]


def test_a_change_is_located_by_page_id_and_box():
    document = load("alto-line-deleted.xml")
    start = document.text.index("next day")
    assert document.locate(start, start + 8) == (1, "s3_1", (90, 120, 250, 150))
    assert load("page-custom-offsets.xml").locate(0, 4) == (1, "l", (0, 0, 900, 90))


def test_text_that_only_the_region_has_is_read_and_stays():
    document = load("page-region-fuller.xml", ("before the", "before tbe"))
    assert document.text == "Tbe Treasury will pay the money\nto the widow before tbe end of the year."
    root = written(document)
    assert own_texts(root, "TextLine") == ["The Treasury will pay the money", None]
    assert own_texts(root, "TextRegion") == [
        "The Treasury will pay the money\nto the widow before the end of the year."
    ]


def test_text_that_only_the_line_has_is_read_and_stays():
    root = written(load("page-line-words-lost.xml"))
    assert own_texts(root, "TextLine") == ["The Treasury will pay the money on Monday next."]
    assert own_texts(root, "Word") == ["The", "Treasury", "will", "pay", "the", "money", "", "", ""]


def test_levels_that_disagree_each_keep_their_own_with_a_warning():
    document = load("page-line-overwritten.xml", ("paid", "pald"))
    assert "l1 disagrees" in document.warnings[0]
    root = written(document, document.text.replace("pald", "paid"))
    assert own_texts(root, "TextLine") == ["The money was paid in 1851."]
    assert own_texts(root, "Word") == ["Tbe", "money", "was", "paid", "in", "1857."]


def test_a_change_reaches_a_region_that_closed_up_the_hyphenated_word():
    assert carry_over("tbe irn-\nportanee", "the im-\nportance", "so tbe irnportanee") == "so the importance"
    assert carry_over("a tbe", "a the", "a hotbed") == "a hotbed"


def test_transkribus_tags_follow_their_words():
    [custom] = attribute(written(load("page-custom-offsets.xml")), "TextLine", "custom")
    assert custom == "readingOrder {index:0;} person {offset:34; length:9;} place {offset:47; length:6;}"


def test_split_words_are_numbered_again():
    customs = attribute(written(load("page-split-word-order.xml")), "Word", "custom")
    assert customs == [f"readingOrder {{index:{n};}}" for n in range(10)]


def test_page_lines_are_read_by_index():
    document = load("page-line-index.xml")
    assert document.text == "It is said that the Govern-\nment will pay tbe money."
    assert own_texts(written(document), "TextRegion") == [
        "It is said that the Govern-\nment will pay the money."
    ]


def test_nested_regions_are_read_once_and_all_corrected():
    document = load("page-nested-regions.xml")
    assert len(document.text.split()) == 12 and not document.warnings
    assert [text[:3] for text in own_texts(written(document), "TextRegion")] == ["The", "The", "to "]


def test_hocr_keeps_one_span_and_box_a_character():
    words = written(load("hocr-cinfo.hocr")).findall(".//*[@class='ocrx_word']")
    assert [[span.text for span in word] for word in words] == [
        list(w) for w in ["The", "Government", "will", "pay", "part", "of", "the", "money."]
    ]
    assert [span.get("title") for span in words[0]] == [
        "x_bboxes 0 0 10 20; x_conf 90",
        "x_bboxes 10 0 30 20",
        "x_bboxes 30 0 40 20; x_conf 90",
    ]
    assert [word.get("title") for word in words[5:7]] == ["bbox 310 0 330 20", "bbox 330 0 360 20"]


def test_a_line_keeps_its_character_boxes_only_while_they_fit():
    assert "x_bboxes" not in attribute(written(load("hocr-line-xbboxes.hocr")), "span", "title")[0]
    document = load("hocr-line-xbboxes.hocr")
    assert "x_bboxes" in attribute(written(document, document.text.replace("pay", "say")), "span", "title")[0]


def test_hocr_text_between_words_is_read_and_corrected():
    document = load("hocr-text-between-words.hocr")
    assert document.text == "The Treasury wiil pay tbe money.\nIt is said that the Govern\xad\nment will pay."
    assert "".join(written(document).find(".//{*}span").itertext()) == "The Treasury will pay the money."


def test_abbyy_flags_the_first_letter_of_each_word_only():
    root = written(load("abbyy-wordfirst.xml"))
    for flag in ("wordFirst", "wordLeftMost"):
        assert "".join(c.text for c in root.iter("{*}charParams") if c.get(flag)) == "TGwppotm"


def test_djvu_words_are_corrected_and_divide_their_box():
    root = written(load("djvu.xml"), "The e nd")
    assert [(word.text, word.get("coords")) for word in root.iter("WORD")] == [
        ("The", "0,40,90,0"),
        ("e", "100,40,122,0"),
        ("nd", "145,40,190,0"),
    ]


def test_utf8_under_a_latin1_declaration_is_read_and_written_as_utf8(caplog):
    document, target = load("utf8-declared-latin1.xml"), io.BytesIO()
    assert "président a été élu" in document.text and "read as UTF-8" in caplog.text
    document.write(document.text.replace("élu", "réélu"), target)
    assert "président a été réélu" in parse_document(target.getvalue().decode(), "a.xml").text


@pytest.mark.parametrize(
    ("case", "edits", "place", "expected"),
    [
        ("alto-cs-true.xml", [], "Description/{*}Processing", "OCR post-correctionmodel enocrfix1.2"),
        (
            "alto-cs-true.xml",
            [("ns-v4", "ns-v3")],
            "Description/{*}OCRProcessing/{*}postProcessingStep",
            "model enocrfix1.2",
        ),
        (
            "page-line-index.xml",
            [],
            "Metadata/{*}MetadataItem",
            'type="processingStep" name="recognition/post-correction" value="ocrfix"',
        ),
        ("page-custom-offsets.xml", [], "Metadata/{*}Comments", "ocrfix 1.2, model en"),
        ("hocr-cinfo.hocr", [], "head/{*}meta[@name='ocr-system']", "ocrfix 1.2, model en"),
        ("abbyy-wordfirst.xml", [], "page/..", 'producer="test; ocrfix 1.2, model en"'),
        ("djvu.xml", [], "BODY/..", "<!-- Corrected by ocrfix 1.2, model en -->"),
    ],
)
def test_the_processing_step_stands_in_the_formats_own_place(case, edits, place, expected):
    element = written(load(case, *edits)).find("{*}" + place)
    assert expected in etree.tostring(element).decode() + "".join(element.itertext())

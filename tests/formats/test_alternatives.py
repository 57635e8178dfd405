"""The engine's other readings, and the passages of a table."""

import math

from ocrfix.formats.detection import parse_document


def others(content):
    document = parse_document(content, "a.xml")
    return [
        (
            document.text[a.start : a.end],
            a.start,
            a.text,
            None if math.isnan(a.confidence) else round(a.confidence, 2),
        )
        for a in document.alternatives()
    ]


def tesseract_word(text, *lists):
    choices = "".join(
        "\n <span class='ocrx_cinfo' id='lstm_choices_1'>"
        + "".join(
            f"\n  <span class='ocrx_cinfo' id='choice_1' title='x_confs {90 - 60 * n}'>{c}</span>"
            for n, c in enumerate(characters)
        )
        + "</span>"
        for characters in lists
    )
    return f"<span class='ocrx_word' title='bbox 0 0 9 9; x_wconf 75'>{text}{choices}\n</span>\n"


def test_tesseract_choices_skip_the_space_before_a_word_and_go_when_it_changes():
    words = tesseract_word("a", "ao") + tesseract_word("tbe", " _", "t", "bh", "e")
    content = f"<html><span class='ocr_line'>{words}</span></html>"
    assert others(content) == [("a", 0, "o", 0.3), ("b", 3, "h", 0.3)]
    document = parse_document(content, "a.hocr")
    assert (document.text, document.confidences[2:]) == ("a tbe", [0.75] * 3)
    result = document.rewrite("a the")
    assert tesseract_word("a", "ao") in result and result.count("lstm_choices") == 1


def test_hocr_del_stands_for_the_ins_beside_it():
    within = "t<span class='alternatives'><ins>b</ins><del title='nlp 0.69'>h</del></span>e"
    word = "<span class='ocrx_word'>{}</span>".format
    around = f"<span class='alternatives'><ins>{word('eud')}</ins><del>{word('end')}</del></span>"
    content = f"<html><span class='ocr_line'>{word(within)} {around}</span></html>"
    assert others(content) == [("b", 1, "h", 0.5), ("eud", 4, "end", None)]


def test_alto_alternatives_and_variants():
    glyphs = '<Glyph CONTENT="o"/><Glyph CONTENT="t"><Variant CONTENT="f" VC="0.4"/></Glyph>'
    word = f'<String CONTENT="ot"><ALTERNATIVE>or</ALTERNATIVE>{glyphs}</String>'
    content = f'<alto><TextLine><String CONTENT="a"/>{word}</TextLine></alto>'
    assert others(content) == [("ot", 2, "or", None), ("t", 3, "f", 0.4)]


def test_page_further_readings():
    reading = '<TextEquiv index="{}" conf="0.2"><Unicode>{}</Unicode></TextEquiv>'.format
    word = f"<Word>{reading(2, 'the')}{reading(1, 'tbe')}</Word>"
    assert others(f"<PcGts><TextRegion><TextLine>{word}</TextLine></TextRegion></PcGts>") == [
        ("tbe", 0, "the", 0.2)
    ]


def test_abbyy_variants_of_words_and_characters():
    variant = '<charRecVariant charConfidence="{}">{}</charRecVariant>'.format
    characters = (
        "<charParams>a</charParams><charParams> </charParams>"
        "<wordRecVariants><wordRecVariant><variantText>or<charParams>o</charParams></variantText>"
        "</wordRecVariant></wordRecVariants><charParams>o</charParams>"
        f"<charParams><charRecVariants>{variant(60, 't')}{variant(40, 'f')}</charRecVariants>t</charParams>"
    )
    content = f"<document><line><formatting>{characters}</formatting></line></document>"
    assert others(content) == [("ot", 2, "or", None), ("t", 3, "f", 0.4)]


def test_each_cell_is_a_passage():
    document = parse_document('id,text\n1,"a\n\nb"\n2,\n3,cd\n', "a.csv", "text")
    assert [document.text[start:end] for start, end in document.passages()] == ["a\n\nb", "", "cd"]
    assert parse_document("a\n\nb", "a.txt").passages() == [(0, 4)]

"""Small files written to hold what breaks other tools."""

import math
import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from rewriting import rewritten

from ocrfix import OcrfixError
from ocrfix.formats.detection import ReadOptions, files_in, parse_document, read_document
from ocrfix.formats.document import ProcessingStep
from ocrfix.formats.markup import parse as parse_markup


def alto(*lines):
    body = "".join(f"<TextLine>{line}</TextLine>" for line in lines)
    return f'<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><TextBlock>{body}</TextBlock></alto>'


def string(text, left=0, width=10, more=""):
    return f'<String ID="s{left}" HPOS="{left}" VPOS="5" WIDTH="{width}" HEIGHT="9" CONTENT="{text}"{more}/>'


def page(body, year=2019):
    return f'<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/{year}-07-15"><Page>{body}</Page></PcGts>'


def equiv(text, more=""):
    return f"<TextEquiv{more}><Unicode>{text}</Unicode></TextEquiv>"


def part(tag, name, text, left=0, right=10, inside=""):
    coords = f'<Coords points="{left},0 {right},0 {right},9 {left},9"/>'
    return f'<{tag} id="{name}">{coords}{inside}{equiv(text) if text else ""}</{tag}>'


def values(content, tag, *attributes):
    return [tuple(map(e.get, attributes)) for e in etree.fromstring(content.encode()).iter(f"{{*}}{tag}")]


def main_texts(content, tag):
    return [
        e.findtext("{*}TextEquiv/{*}Unicode") for e in etree.fromstring(content.encode()).iter(f"{{*}}{tag}")
    ]


def test_alto_changes_one_attribute_and_keeps_the_old_reading():
    content = "<?xml version='1.0'?>\r\n<!-- x -->" + alto(
        "<String  CONTENT='tbe' WC='0.5' x:y='&#49;' xmlns:x='u' /><Odd/>"
    )
    assert parse_document(content, "a").confidences == [0.5] * 3
    assert rewritten(content, "tbe", "t'<") == content.replace("'tbe' WC='0.5'", "'t&#39;&lt;'").replace(
        " /><Odd", "><ALTERNATIVE>tbe</ALTERNATIVE></String><Odd"
    )


def test_alto_split_divides_the_box_and_join_unites():
    content = alto("<SP/>".join([string("ofthe", 0, 60), string("hou", 70, 30), string("se", 110, 20)]))
    result = rewritten(content, "ofthe hou se", "of the house")
    assert values(result, "String", "ID", "HPOS", "WIDTH") == [
        ("s0", "0", "20"),
        ("s0_2", "30", "30"),
        ("s70", "70", "60"),
    ]
    assert re.findall("<(S[tP])", result) == ["St", "SP", "St", "SP", "St"]
    assert re.findall("<ALTERNATIVE>([^<]*)", result) == ["ofthe", "hou se"]


def test_alto_without_sp_with_empty_words_floats_and_a_prefix():
    content = alto(string("ofthe", 0.5, 6.6) + string("", 8) + string(".", 20) + string("end", 30))
    content = re.sub("<(/?)", r"<\1a:", content).replace("xmlns", "xmlns:a")
    result = rewritten(content, "ofthe . end", "of the end")
    expected = [("of", "0.5", "2.2"), ("the", "3.8", "3.3"), ("", "8", "10"), ("end", "30", "10")]
    assert values(result, "String", "CONTENT", "HPOS", "WIDTH") == expected
    assert "SP" not in result and "<a:ALTERNATIVE>" in result


@pytest.mark.parametrize(
    ("inner", "hyp"),
    [
        ("", '<HYP CONTENT="-"/>'),
        ("", '<HYP CONTENT="\xad"/>'),
        ("-", '<HYP CONTENT="-"/>'),
        ("\xad", ""),
        ("", ""),
    ],
)
def test_alto_hyphenation_is_neither_doubled_nor_lost(inner, hyp):
    first = string(f"thecou{inner}", more=' SUBS_TYPE="HypPart1" SUBS_CONTENT="thecoutcnt"')
    second = string("tcnt,", 9, more=' SUBS_TYPE="HypPart2" SUBS_CONTENT="thecoutcnt"')
    hyphen = inner or "-"
    result = rewritten(alto(first + hyp, second), f"thecou{hyphen}\ntcnt,", f"the con{hyphen}\ntent,")
    assert values(result, "String", "CONTENT", "SUBS_TYPE", "SUBS_CONTENT") == [
        ("the", None, None),
        (f"con{inner}", "HypPart1", "content"),
        ("tent,", "HypPart2", "content"),
    ]
    assert f"{hyp}</TextLine>" in result


def test_right_to_left_words_divide_from_the_right():
    result = rewritten(alto(string("אבגד", 0, 50)), "אבגד", "אב גד")
    assert values(result, "String", "CONTENT", "HPOS") == [("אב", "30"), ("גד", "0")]


def test_combining_marks_take_no_room_and_private_use_characters_stay():
    result = rewritten(alto(string("u\u0364b\ueba6r", 0, 50)), "u\u0364b\ueba6r", "u\u0364b \ueba6r")
    assert values(result, "String", "CONTENT", "WIDTH") == [("u\u0364b", "20"), ("\ueba6r", "20")]


def test_page_levels_agree_after_a_split_and_a_change_of_glyphs():
    glyphs = "".join(part("Glyph", f"g{n}", c, 10 * n, 10 * n + 9) for n, c in enumerate("oftlie"))
    words = part("Word", "w1", "oftlie", 0, 59, glyphs) + part("Word", "w2", ",", 60, 65)
    content = page(
        part(
            "TextRegion",
            "r",
            "oftlie,\nend",
            inside=part("TextLine", "l", "oftlie,", inside=words) + part("TextLine", "m", "end"),
        )
    )
    result = rewritten(content, "oftlie,\nend", "of the,\nend")
    assert main_texts(result, "Glyph") == list("ofthe")
    assert main_texts(result, "Word") == ["of", "the", ","]
    assert main_texts(result, "TextLine") == ["of the,", "end"]
    assert main_texts(result, "TextRegion") == ["of the,\nend"]
    assert '"w1"><Coords points="0,0 19,0 19,9 0,9"/>' in result and '"30,0 49,0 49,9 30,9"' in result
    assert equiv("oftlie", ' index="2"') in result


def test_page_reads_the_lowest_index_and_keeps_the_others():
    readings = equiv("tho", ' index="5"') + equiv("tbe", ' index="0" conf="0.4"')
    result = rewritten(page(f"<TextRegion><TextLine>{readings}</TextLine></TextRegion>"), "tbe", "the")
    assert values(result, "TextEquiv", "index", "conf") == [("5", None), ("0", None), ("6", "0.4")]
    assert re.findall("<Unicode>([^<]*)", result) == ["tho", "the", "tbe"]


def test_page_regions_missing_from_the_reading_order_come_last_and_2013_has_one_reading():
    order = '<ReadingOrder><OrderedGroup><RegionRefIndexed index="1" regionRef="b"/><RegionRefIndexed index="0" regionRef="c"/></OrderedGroup></ReadingOrder>'
    content = page(order + "".join(part("TextRegion", name, f"tbe {name}") for name in "abc"), 2013)
    assert rewritten(content, "tbe c\ntbe b\ntbe a", "the c\nthe b\nthe a") == content.replace("tbe", "the")


def test_hocr_that_is_not_xml_with_captions_headers_and_lines_without_words():
    content = """<html><head><meta charset=utf-8><title>tbe</title><body><div class=ocr_page>
<p><span class='ocr_header'><span class=ocrx_word id=w title="bbox 0 0 60 9; x_wconf 40"><b>ofthe</b></span></span><br>
<p><SPAN class="ocr_caption"><span class="ocrx_word" title="bbox 0 9 5 19">R&amp;D</span></SPAN>
<span class="ocr_line"> tbe <i>eud</i> & more</span></div>"""
    assert parse_document(content, "a").confidences[0] == 0.4
    result = rewritten(content, "ofthe\nR&D\ntbe eud & more", "of the\nR&D\nthe end & more")
    split = '20 9"><b>of</b></span> <span class=ocrx_word id="w_2" title="bbox 30 0 60 9"><b>the'
    assert result == content.replace('60 9; x_wconf 40"><b>ofthe', split).replace(
        " tbe <i>eud", " the <i>end"
    )


def test_abbyy_characters_divide_and_word_starts_follow():
    characters = "".join(
        f'<charParams l="{10 * n}" t="0" r="{10 * n + 10}" b="9" wordStart="{int(n == 0)}" charConfidence="50">{c}</charParams>'
        for n, c in enumerate("acom")
    )
    lines = f"<line><formatting>{characters}</formatting></line><line><formatting>tbe </formatting><formatting>eud</formatting></line>"
    content = (
        f'<document xmlns="http://www.abbyy.com/FineReader_xml/FineReader10-schema-v1.xml">{lines}</document>'
    )
    result = rewritten(content, "acom\ntbe eud", "a corn\nthe end")
    assert values(result, "charParams", "l", "wordStart") == [
        ("0", "1"),
        ("5", "0"),
        ("10", "1"),
        ("20", "0"),
        ("30", "0"),
        ("35", "0"),
    ]
    assert "<formatting>the </formatting><formatting>end<" in result


@pytest.mark.parametrize(
    ("content", "name", "cause"),
    [
        ('<!DOCTYPE alto [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><alto>&b;</alto>', "a.xml", "entity 'a'"),
        (
            '<!DOCTYPE html [<!ENTITY a SYSTEM "secret.txt">]><html><p class="ocr_line">&a;</p></html>',
            "a.hocr",
            "entity 'a'",
        ),
        (alto(string("a"))[:-30], "a.xml", "cut off"),
        ("<html><div class='ocr_page'><span class='ocr_line'>tbe en", "a.hocr", "cut off"),
        ("<alto>" + "<a>" * 300 + "</a>" * 300 + "</alto>", "a.xml", "nest more than 200"),
        ('<?xml version="1.0"?><mets/>', "a.xml", "<mets> markup"),
        ("", "a.xml", "empty"),
        ("%PDF-1.4", "a.txt", "PDF"),
        ("id,text\n1,a", "a.csv", "--column; it has 'id', 'text'"),
        ('{"text": "a"}\n{"text": ', "a.jsonl", "line 2"),
        ('{"a":' + "[" * 100_000, "a.jsonl", "nested too deeply"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_files_get_one_clear_line(content, name, cause):
    with pytest.raises(OcrfixError, match=f"^{name}: .*{cause}[^\n]*$"):
        parse_document(content, name)


def test_an_external_dtd_is_not_read(tmp_path):
    (tmp_path / "a.dtd").write_text('<!ATTLIST String CONTENT CDATA "from the DTD">')
    content = f'<!DOCTYPE alto SYSTEM "{(tmp_path / "a.dtd").as_uri()}">' + alto("<String/>" + string("a"))
    assert parse_document(content, "a.xml").text == "a"


@given(
    st.lists(
        st.sampled_from(
            ["<a>", "</a>", "<b x='>'>", "</B>", "<p>", "<br/>", "<", ">", "&", "x", "<!--", "-->", "'"]
        )
    ).map("".join)
)
def test_any_markup_writes_back_as_it_came(content):
    assert str(parse_markup(content, "a", is_html=True)) == content


WORDS = st.lists(st.text("ab<&'\"é", min_size=1, max_size=4), min_size=1, max_size=5)


@given(WORDS, WORDS, st.sampled_from(["alto", "page", "hocr"]))
def test_any_correction_reads_back_with_unique_ids(old, new, kind):
    escaped = [
        (n, word.replace("&", "&amp;").replace("<", "&lt;").replace('"', "&quot;"))
        for n, word in enumerate(old)
    ]
    content = {
        "alto": alto("<SP/>".join(string(word, 20 * n) for n, word in escaped)),
        "page": page(
            "<TextRegion><TextLine>"
            + "".join(part("Word", f"w{n}", word, inside=part("Glyph", f"g{n}", word)) for n, word in escaped)
            + "</TextLine></TextRegion>"
        ),
        "hocr": "<html><span class='ocr_line'>"
        + " ".join(f"<span class='ocrx_word' id='w{n}'>{word}</span>" for n, word in escaped)
        + "</span></html>",
    }[kind]
    result = rewritten(content, " ".join(old), " ".join(new))
    ids = [name for pair in values(result, "*", "id", "ID") for name in pair if name]
    assert len(ids) == len(set(ids))
    assert kind != "page" or "".join(main_texts(result, "Glyph")) == "".join(new)


def schema_for(content, folder):
    class Local(etree.Resolver):
        def resolve(self, url, public_id, context):
            return self.resolve_filename(str(folder / url.rpartition("/")[2]), context)

    namespace = etree.QName(etree.fromstring(content.encode())).namespace or ""
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(Local())
    trees = (etree.parse(str(path), parser) for path in sorted(folder.glob("*.xsd"), reverse=True))
    return next(
        (etree.XMLSchema(tree) for tree in trees if tree.getroot().get("targetNamespace") == namespace), None
    )


def test_every_real_sample_takes_splits_joins_and_changes_and_stays_valid(shared):
    rng, validated = random.Random(0), 0
    for path in files_in(shared / "formats"):
        if path.suffix in (".tsv", ".pdf") or "mets" in path.parts:
            continue
        content = path.read_bytes().decode("utf-8-sig")
        document = read_document(path, ReadOptions())
        assert len(document.text) > 100, path
        assert document.confidences is None or len(document.confidences) == len(document.text)
        assert all(math.isnan(value) or 0 <= value <= 1 for value in document.confidences or ())
        assert parse_document(content, path.name).rewrite(document.text) == content, path
        corrected = re.sub(
            r"(?<=\w\w)[^\W\d_](?=\w\w)|(?<=\w) (?=\w)",
            lambda match: rng.choice(["", "rn", "e ", "<"]) if rng.random() < 0.1 else match[0],
            document.text,
        )
        document.record(ProcessingStep("1.2", "en"))
        result = document.rewrite(corrected)
        assert "ocrfix" in result or path.suffix == ".txt"
        assert parse_document(result, path.name).text.split() == corrected.split(), path
        schema = path.suffix == ".xml" and schema_for(content, shared / "formats" / "xsd")
        if schema and schema.validate(etree.fromstring(content.encode())):
            schema.assertValid(etree.fromstring(result.encode()))
            validated += 1
    assert validated >= 6

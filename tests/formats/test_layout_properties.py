"""What holds in every layout format, whatever the file and the correction. lxml reads the results."""

import random
import re
from itertools import compress

import pytest
from generated_layouts import Layout
from lxml import etree

from ocrfix.formats.changes import apply_changes, word_changes
from ocrfix.formats.detection import parse_document
from ocrfix.formats.document import ProcessingStep

SEEDS = range(60)
FORMATS = ["alto", "page", "hocr", "abbyy", "djvu"]
CONTAINERS = {
    "TextBlock",
    "ComposedBlock",
    "TextLine",
    "TextRegion",
    "p",
    "ocr_line",
    "block",
    "line",
    "REGION",
    "LINE",
}


def correct(text, rng):
    """Changes, splits, joins and drops, within lines."""

    def edit(match):
        word, space = match.groups()
        at = rng.randrange(1, len(word))
        changed = [word[:at] + new + word[at + 1 :] for new in ("X", "XY", "")] + [f"{word[:at]} {word[at:]}"]
        return rng.choice(
            [word + space] * 7 + [new + space for new in changed] + [word, "" if space else word]
        )

    return re.sub(r"(\S+)( ?)", edit, text)


@pytest.fixture(scope="module")
def trials():
    found = {kind: [] for kind in FORMATS}
    for kind in FORMATS:
        for seed in SEEDS:
            layout = Layout(rng := random.Random(seed))
            content = getattr(layout, kind)()
            document = parse_document(content, "a.xml")
            corrected = correct(document.text, rng)
            document.record(ProcessingStep("1.2", "en"))
            found[kind].append((layout, content, corrected, document.rewrite(corrected)))
    return found


def kind_of(element):
    return element.get("class") or etree.QName(element).localname


def elements(content, *kinds):
    return [e for e in etree.fromstring(content).iter("*") if not kinds or kind_of(e) in kinds]


def own_text(element):
    """What the element says at its own level."""
    if kind_of(element) in ("TextRegion", "TextLine", "Word", "Glyph") and element.get("id"):
        return element.findtext("{*}TextEquiv/{*}Unicode") or ""
    return element.get("CONTENT") or "".join(element.xpath(".//text()[not(parent::ALTERNATIVE)]"))


@pytest.mark.parametrize("kind", FORMATS)
def test_each_word_is_read_once_in_the_stated_order_and_the_correction_reads_back(trials, kind):
    for layout, content, corrected, result in trials[kind]:
        document = parse_document(content, "a.xml")
        assert document.text.split() == layout.words, content
        assert document.rewrite(document.text) == content
        assert parse_document(result, "a.xml").text.split() == corrected.split(), content
        assert "ocrfix" in result and "1.2" in result


@pytest.mark.parametrize("kind", FORMATS)
def test_no_line_or_block_disappears_and_ids_stay_unique(trials, kind):
    for _, content, _, result in trials[kind]:
        before, after = (
            [(kind_of(e), e.get("id", e.get("ID"))) for e in elements(xml, *CONTAINERS)]
            for xml in (content, result)
        )
        assert before == after
        ids = [name for element in elements(result) if (name := element.get("id", element.get("ID")))]
        assert len(ids) == len(set(ids))


def test_every_level_of_page_keeps_the_uncorrected_words_and_takes_the_corrections(trials):
    for layout, content, corrected, result in trials["page"]:
        untouched = set(layout.words) & set(corrected.split())
        for level in ("TextRegion", "TextLine", "Word"):
            before, after = (
                [w for e in elements(xml, level) for w in own_text(e).split()] for xml in (content, result)
            )
            assert [w for w in before if w in untouched] == [w for w in after if w in untouched], content
            assert level == "Word" or set(after) <= set(corrected.split()), content


@pytest.mark.parametrize("kind", ["alto", "page", "hocr", "djvu"])
def test_glyphs_spell_their_word_one_character_each(trials, kind):
    for *_, result in trials[kind]:
        for word in elements(result, "String", "Word", "ocrx_word", "WORD"):
            glyphs = [
                own_text(glyph) for glyph in word if kind_of(glyph) in ("Glyph", "ocrx_cinfo", "CHARACTER")
            ]
            assert not glyphs or not own_text(word) or glyphs == list(own_text(word)), result


@pytest.mark.parametrize("kind", FORMATS)
def test_no_confidence_describes_another_reading(trials, kind):
    for _, content, _, result in trials[kind]:
        read = {own_text(element) for element in elements(content)}
        for element in elements(result):
            marks = [
                *element.attrib,
                element.get("title", ""),
                *(e.attrib for e in element.findall("{*}TextEquiv[1]")),
            ]
            if re.search("WC|CC|GC|[cC]onf", str(marks)) and kind_of(element) != "TextEquiv":
                assert own_text(element) in read, result


def test_whatever_counts_characters_or_words_is_right(trials):
    for *_, result in trials["hocr"]:
        for element in elements(result):
            if boxes := re.search("x_bboxes([ 0-9]+)", element.get("title", "")):
                assert len(boxes[1].split()) == 4 * len(own_text(element).strip() or " "), result
    for *_, result in trials["abbyy"]:
        for run in filter(len, elements(result, "formatting")):
            starts = [word.start() for word in re.finditer(r"\S+", own_text(run))]
            assert [at for at, character in enumerate(run) if character.get("wordFirst") == "1"] == starts
    for _, content, _, result in trials["page"]:
        for before, line in zip(elements(content, "TextLine"), elements(result, "TextLine"), strict=True):
            turns = [word.get("custom") for word in line.findall("{*}Word")]
            assert turns == [f"readingOrder {{index:{n};}}" for n in range(len(turns))]
            if own_text(line) and (tagged := own_text(before).split()[-1]) == own_text(line).split()[-1]:
                offset, length = map(int, re.findall(r"\d+", line.get("custom")))
                assert own_text(line)[offset : offset + length] == tagged


def test_words_marked_as_corrected_by_hand_stay(trials):
    refused = 0
    for layout, content, corrected, _ in trials["alto"]:
        content = re.sub(
            "<(String|TextLine) ",
            lambda tag, rng=layout.rng: tag[0] + 'CS="true" ' * (rng.random() < 0.2),
            content,
        )
        document = parse_document(content, "a.xml")
        changes = list(word_changes(document.text, corrected))
        allowed = document.allows(changes)
        result = document.rewrite(apply_changes(document.text, compress(changes, allowed)))
        before, after = (
            [dict(word.attrib) for word in etree.fromstring(xml).xpath("//String[@CS or ../@CS]")]
            for xml in (content, result)
        )
        assert before == after, content
        refused += allowed.count(False)
    assert refused > len(SEEDS) / 2

"""What a second reading may change beyond the model's reach, and when. All texts are model-written."""

import pytest
from conftest import ROOT
from second_readings import OCR, OTHER, TRUTH
from test_second_reading import believing

from ocrfix.batch.jobs import Job
from ocrfix.batch.trusting import pooled_conduct
from ocrfix.correction.corrector import router_of
from ocrfix.correction.passage import Passage
from ocrfix.formats.detection import ReadOptions
from ocrfix.formats.second_readings import SecondReadings
from ocrfix.text.aligned_reading import align_reading

CASES = ROOT / "tests" / "cases" / "second"


@pytest.mark.parametrize("name", ["second-agrees", "second-hyphen", "second-names"])
def test_the_cases(english, name):
    ocr, second = ((CASES / f"{name}{kind}.txt").read_text() for kind in ("", ".second"))
    right = ocr.replace("Tbe", "The").replace("tbe", "the").replace("wiil", "will").replace("rn", "m")
    assert english.correct(ocr, second_reading=second) == right


@pytest.mark.parametrize(
    ("ocr", "right"),
    [
        ("on the zoth of May", "on the 20th of May"),
        ("on the 3lst of May", "on the 31st of May"),
        ("on the 13tb of May", "on the 13th of May"),
        ("for 2s. lOd. a yard", "for 2s. 10d. a yard"),
        ("for 101. a year", "for 10l. a year"),
        ("as he under stood it", "as he understood it"),
        ("by the pHINESE", "by the CHINESE"),
        ("as it w'11 be", "as it will be"),
    ],
)
def test_a_trusted_reading_mends_dates_sums_and_runs(english, ocr, right):
    frame = "{}The goods were sold {}, and nobody was hurt.".format
    assert english.correct(frame(OCR, ocr), second_reading=frame(TRUTH, right)) == frame(TRUTH, right)


@pytest.mark.parametrize(
    ("printed", "read"),
    [
        ("on the 3lst of", "on the 21st of"),
        ("on the xxth of", "on the 20th of"),
        ("on the 2th of", "on the 20th of"),
        ("all 44 men", "all men"),
        ("cost 1,500 men", "cost 15.00 men"),
        ("Mr. Quex came", "Mr. came"),
        ("part of the town", "part the town"),
        ("Mr. Thomson and Steven Reid", "Mr. Thompson and Stephen Reed"),
        ("the railway company was", "the railway-company was"),
    ],
)
def test_no_trust_is_enough_for_these(english, printed, read):
    merged = believing(english)(f"{OCR}{printed} {OTHER}", f"{TRUTH}{read} {OTHER}")
    assert merged.replace("31st", "3lst") == f"{TRUTH}{printed} {OTHER}"


def test_a_reading_that_changes_nothing_outvotes_nothing(english):
    assert english.correct(OCR, second_reading=OCR) == english.correct(OCR)


def test_a_short_text_is_judged_by_what_its_source_does_in_the_rest_of_the_run(english):
    ocr, read = "They spoke of the water.", "They spoke of the winter."
    careless = OCR.replace("letter", "litter").replace("money", "monev").replace("bridge", "bndge")

    def confidence(others):
        pairs = [(ocr, read), *[(OCR, others)] * 6]
        passages = [Passage(text, second_reading=align_reading(text, second)) for text, second in pairs]
        found = router_of(english).examine(passages, caution=0)[0].suggestions
        return sum(each.confidence for each in found if each.text == "water.")

    assert confidence(TRUTH) > confidence(careless) + 0.1


def test_the_files_of_a_folder_pool_their_trust_but_for_one_that_cannot_be_read(tiny, tmp_path):
    for folder, text in (("in", OCR), ("second", TRUTH)):
        (tmp_path / folder).mkdir()
        for name in "abc":
            (tmp_path / folder / f"{name}.txt").write_text(text)
    (tmp_path / "in" / "c.txt").write_bytes(b"\0\1")
    jobs = [Job(path, path, path.name, page=path.stem) for path in sorted((tmp_path / "in").iterdir())]
    readings = SecondReadings(tmp_path / "second", ReadOptions(), for_one_file=False)
    conduct = pooled_conduct(jobs, readings, router_of(tiny))
    assert (conduct.tokens, conduct.changes, conduct.overlooks) == (2 * len(OCR.split()), 10, 0)

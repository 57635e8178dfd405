import numpy as np
import pytest
from PIL import ImageFont
from rapidfuzz.distance import Levenshtein

from ocrfix import OcrfixError
from ocrfix.imaging.rendering import Wear, degrade, render
from ocrfix.imaging.tesseract import read_page

LINES = ["The harbour master reported that three vessels", "had put in for shelter before the morning tide."]


@pytest.fixture
def page(tmp_path):
    (tmp_path / "font.ttf").write_bytes(ImageFont.load_default(12).font_bytes)
    return render(LINES, tmp_path / "font.ttf")


def test_wear_turns_a_readable_page_into_poor_ocr(tesseract, page):
    assert read_page(page, "eng") == "\n".join(LINES)
    worn = degrade(
        page, Wear(blur=2, ink=0.55, grain=0.15, specks=1e-4, scale=0.5, skew=0.3), np.random.default_rng(0)
    )
    assert Levenshtein.distance(read_page(worn, "eng"), "\n".join(LINES)) > 2


def test_a_missing_language_says_what_to_install(tesseract, page):
    with pytest.raises(OcrfixError, match="tesseract-ocr-xyz"):
        read_page(page, "xyz")

"""Rebuild data/sample from the model-written prose in data/prose: render, wear, read with Tesseract.

python scripts/models/make_sample.py
"""

import shutil
from pathlib import Path

import numpy as np
from render_corpus import installed_fonts, scan
from tqdm import tqdm

from ocrfix.formats.atomic import write_text
from ocrfix.formats.icdar import IcdarDocument, serialise

DATA = Path(__file__).resolve().parents[2] / "data"
LANGUAGES = {"en": ("eng", "eng_sample"), "fr": ("fra", "fr_sample"), "de": ("deu", "de_sample")}
GERMAN = DATA.parent / "tests" / "stored" / "german"  # for the quality gate alone
READINGS = 3  # of each passage, in different faces and states of wear
TEST_EVERY = 6  # English passages kept for the test


def main() -> None:
    fonts, rng = installed_fonts(), np.random.default_rng(0)
    shutil.rmtree(DATA / "sample", ignore_errors=True)
    for code, (language, folder) in LANGUAGES.items():
        for number, path in enumerate(tqdm(sorted((DATA / "prose" / code).glob("*.txt")), code), 1):
            text = " ".join(path.read_text(encoding="utf-8").split())
            part = "evaluation" if code == "en" and number % TEST_EVERY == 0 else "training"
            for reading in range(1, READINGS + 1):
                ocr = scan(text, fonts[rng.integers(len(fonts))], language, rng)
                name = f"{path.stem}-{reading}.txt"
                write_text(
                    (GERMAN if code == "de" else DATA / "sample" / part / folder) / name,
                    serialise(IcdarDocument.from_texts(name, ocr, text)),
                )


if __name__ == "__main__":
    main()

"""Make OCR with its truth from clean text: render it, wear it, and read it with Tesseract.

    python scripts/models/render_corpus.py cleantext-en.tar.xz --language eng --pages 120 -o tesseract-en

Each page becomes N.hocr, with the engine's confidences and alternatives, and N.gt.txt. Pages of books that
training learns from go to fit/, those of the reranker's books to validation/, and those of books that
training never touches to evaluation/.
"""

import argparse
import re
import subprocess
import textwrap
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
from PIL import Image
from rapidfuzz.distance import Levenshtein
from tqdm import tqdm

from ocrfix.corpus.clean import excerpt, read_texts, split_books
from ocrfix.corpus.pages import TRUTH
from ocrfix.formats.atomic import write_text
from ocrfix.imaging.rendering import Wear, degrade, render
from ocrfix.imaging.tesseract import read_hocr, read_page
from ocrfix.text.conventions import fold

# From Debian's fonts-ebgaramond, -linuxlibertine, -oldstandard, -liberation and -texgyre.
ROMAN_FONTS = re.compile(
    r"(EBGaramond12-Regular|LinLibertine_RI?|OldStandard-\w+|LiberationSerif-Regular"
    r"|texgyre(bonum|pagella|schola|termes)-regular|texgyre(schola|termes)-bold)\.[ot]tf$"
)
PAGE_LENGTH = 2200
LONG_S_SHARE = 0.05  # of the pages in roman type
FRAKTUR = str.maketrans({"»": "„", "«": "“", "›": "‚", "‹": "‘", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue"})


def installed_fonts(names: re.Pattern[str] = ROMAN_FONTS) -> list[Path]:
    listing = subprocess.run(["fc-list", "-f", "%{file}\n"], capture_output=True, text=True, check=True)
    files = sorted({Path(file) for file in listing.stdout.splitlines() if names.search(file)})
    if not files:
        raise SystemExit(
            "No fonts to render with; on Debian: apt-get install fonts-oldstandard fonts-texgyre"
        )
    return files


def set_long_s(text: str) -> str:
    return re.sub(r"s(?=[a-zäöüéè])", "ſ", text)


def set_page(text: str, font: Path, language: str, rng: np.random.Generator) -> Image.Image:
    lines = textwrap.wrap(text, int(rng.integers(45, 75)), break_on_hyphens=False)
    return render(lines, font, spread=0.5 if language == "frk" else 0)  # or Fraktur's hairlines vanish


def scan(text: str, font: Path, language: str, rng: np.random.Generator) -> str:
    """What Tesseract reads on a worn page of `text`, trying again until it is neither clean nor lost."""
    page = set_page(text, font, language, rng)
    severity = rng.uniform(0.7, 1.1) * (0.8 if language == "frk" else 1)
    for _ in range(4):
        ocr = read_page(degrade(page, Wear.random(rng, severity), rng), language).replace("\n", " ")
        error_rate = Levenshtein.normalized_distance(fold(ocr), fold(text))
        if 0.008 < error_rate < 0.15:
            break
        severity *= 1.3 if error_rate <= 0.008 else 0.7
    return ocr


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("clean_text", type=Path)
    parser.add_argument("--language", required=True, help="Tesseract's name for it: eng, fra, deu, frk")
    parser.add_argument("--pages", type=int, default=120)
    parser.add_argument("--fonts", type=Path, nargs="+", help="font files; by default installed roman faces")
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("-o", "--output", type=Path, required=True)
    args = parser.parse_args()
    fonts = args.fonts or installed_fonts()
    learning, ranking, untouched = split_books(read_texts(args.clean_text))
    parts = [("fit", learning)] * 2 + [("validation", ranking)] * 7 + [("evaluation", untouched)]

    def make_page(number: int) -> None:
        part, books = parts[number % len(parts)]
        path = args.output / part / f"{number}.hocr"
        if path.exists() or not books:
            return
        rng = np.random.default_rng([number, *args.language.encode()])
        book = list(books.values())[rng.integers(len(books))]
        text = excerpt(book, int(rng.integers(max(1, len(book) - PAGE_LENGTH))), PAGE_LENGTH)
        text = re.sub("[\u2060\xad#_]", "", text)
        text, long_s_share = (text.translate(FRAKTUR), 1) if args.language == "frk" else (text, LONG_S_SHARE)
        printed = set_long_s(text) if rng.random() < long_s_share else text
        font = fonts[rng.integers(len(fonts))]
        page = set_page(printed, font, args.language, rng)
        hocr = read_hocr(degrade(page, Wear.random(rng, rng.uniform(0.8, 1.25)), rng), args.language)
        write_text(path.with_suffix(TRUTH), text + "\n")
        write_text(path, hocr)

    with ThreadPoolExecutor(args.jobs) as pool:
        list(tqdm(pool.map(make_page, range(args.pages)), total=args.pages, unit="page"))


if __name__ == "__main__":
    main()

"""What fine-tuning on the first pages of a book adds, through `correct`, on the book's other pages.

    python scripts/models/measure_fine_tuning.py more-pairs.tar.xz WORK -m en BRONTE:tesseract [--pages 3 20]

A book is named by how its records' ids begin, and by its engine. Records are put together to pages of about
2,000 characters. The pages that are measured are the same for every amount of training.
"""

import argparse
import json
import subprocess
import sys
import tarfile
import warnings
from collections import Counter
from pathlib import Path

import ocrfix
from ocrfix.evaluation.metrics.word_errors import compare_words, errors_removed, new_words_right
from ocrfix.evaluation.reports.study import Cell, Table, markdown
from ocrfix.files.atomic import write_text

PAGE = 2_000  # characters
Page = tuple[str, str]  # OCR and truth


def pages_of(archive: Path, book: str) -> list[Page]:
    name, _, engine = book.partition(":")
    pages = [("", "")]
    with tarfile.open(archive) as members:
        for member in members:
            for record in (
                map(json.loads, members.extractfile(member) or ()) if ".jsonl" in member.name else ()
            ):
                if record["id"].startswith(name) and engine in record["id"] + member.name:
                    ocr, truth = ("", "") if len(pages[-1][0]) > 0.8 * PAGE else pages.pop()
                    pages.append((ocr + record["ocr"] + "\n", truth + record["truth"] + "\n"))
    return pages


def figures(model: str | Path, pages: list[Page]) -> str:
    corrected = ocrfix.load(model).correct_many([ocr for ocr, _ in pages])
    pairs = zip(pages, corrected, strict=True)
    counts = sum((compare_words(ocr, new, truth) for (ocr, truth), new in pairs), Counter[str]())
    return f"{errors_removed(counts):.1f} / {new_words_right(counts):.0f}"


def fine_tuned(model: str, pages: list[Page], folder: Path) -> Path:
    for number, (ocr, truth) in enumerate(pages):
        write_text(folder / "ocr" / f"{number:03}.txt", ocr)
        write_text(folder / "truth" / f"{number:03}.txt", truth)
    settings = ["+experiment=custom", f"init={model}", f"data.root={folder}/aligned", f"run_dir={folder}/run"]
    for command in (
        ["align", folder / "ocr", folder / "truth", "-o", folder / "aligned"],
        ["train", *settings, "overwrite=true"],
    ):
        subprocess.run([sys.executable, "-m", "ocrfix", *map(str, command)], check=True, stdout=sys.stderr)
    return folder / "run" / "model"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("archive", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("books", nargs="+")
    parser.add_argument("-m", "--model", required=True)
    parser.add_argument("--pages", type=int, nargs="+", default=[3, 20])
    args = parser.parse_args()
    warnings.simplefilter("ignore", ocrfix.OcrfixWarning)
    rows = []
    for book in args.books:
        pages = pages_of(args.archive, book)
        if not (others := pages[max(20, *args.pages) :]):
            raise SystemExit(f"{book}: has only {len(pages)} pages, which leaves none to measure on")
        row: list[Cell] = [book, len(others), figures(args.model, others)]
        for count in args.pages:
            folder = args.work / f"{book.replace(':', '-')}-{count}"
            row.append(figures(fine_tuned(args.model, pages[:count], folder), others))
        rows.append(row)
    columns = ["Book", "Pages measured", "The parent", *(f"After {count} pages" for count in args.pages)]
    print("Word errors removed, and new words that are right, in per cent:\n")
    print(markdown(Table("", "", columns, rows)))


if __name__ == "__main__":
    main()

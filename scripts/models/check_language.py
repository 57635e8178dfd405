"""The figures of nl, es, it, pl or pt beside their aims, as a table in Markdown.

    python scripts/models/check_language.py nl DATA WORK [-m MODEL] [--show]

DATA and WORK are as for `make models`. The pages and the proofread text come from what training never
touches. The pages are set in typefaces that it never uses, and read by Ocrad and GOCR (Debian: ocrad, gocr),
which it never uses either, and by Tesseract.
"""

import argparse
import json
import re
import sys
import warnings
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from check_out_of_domain import make_pages

import ocrfix
from ocrfix.correction.corrector import Corrector
from ocrfix.evaluation.metrics.word_errors import compare_words, errors_removed, new_words_right, with_gold
from ocrfix.evaluation.reports.study import Cell, Table, markdown
from ocrfix.evaluation.results import evaluate
from ocrfix.files.atomic import write_text
from ocrfix.model.bundled import find_model
from ocrfix.model.folder import load_model
from ocrfix.model.parts import Model
from ocrfix.text.conventions import VISIBLE_HYPHENS
from ocrfix.training.config import load_config
from ocrfix.training.data.splits import DataSplits
from ocrfix.training.new_language.books import divide, read_joined
from ocrfix.training.new_language.testing import sample_of

ENGINES = {"ocrad": "Ocrad", "gocr": "GOCR", "tesseract": "Tesseract, which read training pages too"}
WINNERS = {"nl": (0.71, 12), "es": (0.69, 11), "pl": (0.82, 17)}  # F1 and improvement in ICDAR 2019
LEAST_REMOVED, LEAST_RIGHT, MOST_CHANGED, MOST_MEGABYTES = 40, 80, 0.15, 12
DIVISION = re.compile(rf"(?<=\w[{VISIBLE_HYPHENS}]) (?=\w)")
PROOFREAD_CHARACTERS = 300_000  # of each source
Row = list[Cell]


def row(what: str, figure: str, aim: str, is_met: bool) -> Row:
    return [what, figure, aim, "yes" if is_met else "no"]


def untouched(path: Path) -> list[str]:
    return list(divide(read_joined(path), is_small=False).untouched.values())


def rendered(corrector: Corrector, books: list[str], args: argparse.Namespace) -> Iterator[Row]:
    for engine, name in ENGINES.items():
        print(f"Pages read by {name}", file=sys.stderr)
        cache = args.work / "check" / f"{args.language}-{engine}-{args.pages}.json"
        if not cache.exists():
            write_text(cache, json.dumps(make_pages(engine, books, args.language, args.pages)))
        pages = json.loads(cache.read_bytes())
        counts = sum((compare_words(ocr, corrector.correct(ocr), truth) for ocr, truth in pages), Counter())
        removed = errors_removed(counts)
        figure = f"{removed:.1f} % of {counts['errors_before']:,} errors in {counts['words']:,} words; "
        figure += f"{new_words_right(counts):.0f} % of the new words are right"
        what = f"Word errors that `correct` removes from {len(pages)} rendered pages read by {name}"
        yield row(what, figure, f"{LEAST_REMOVED} %", removed >= LEAST_REMOVED)


def proofread(corrector: Corrector, kind: str, books: list[str], *, show: bool) -> Row:
    print(f"Proofread {kind}", file=sys.stderr)
    changed = words = 0
    for text in sample_of(books, PROOFREAD_CHARACTERS):
        words += len(text.split())
        for change in (suggestion for suggestion in corrector.suggest(text) if suggestion.accepted):
            changed += len(change.text.split())
            if show:
                print(f"  {change.text!r} -> {change.candidates[0].text!r}", file=sys.stderr)
    share = 100 * changed / max(1, words)
    what, figure = f"Words that `correct` changes in proofread {kind}", f"{share:.3f} % of {words:,}"
    return row(what, figure, f"{MOST_CHANGED} %", share <= MOST_CHANGED)


def old_print(corrector: Corrector, pages: list[tuple[str, str]]) -> Iterator[Row]:
    """These files have lost their line breaks, so their gold divides words that a reader wants whole."""
    texts = [(ocr, corrector.correct(ocr), gold) for ocr, gold in pages]
    for what, gap in (("as they are", " "), ("with divided words joined", "\n")):
        counts = sum((compare_words(*(DIVISION.sub(gap, t) for t in three)) for three in texts), Counter())
        removed, right = errors_removed(counts), new_words_right(counts)
        what = f"Word errors that `correct` removes from the same, {what}, and new words that are right"
        yield row(what, f"{removed:.1f} and {right:.0f} %", f"{LEAST_RIGHT} % right", right >= LEAST_RIGHT)


def competition(model: Model, language: str, root: Path) -> Iterator[Row]:
    """The recipe's own test set: the evaluation set, or else what it holds out of the training set."""
    config, (f1, improvement) = (
        load_config([f"+experiment=bundled_{language}", f"data.root={root}"]),
        WINNERS[language],
    )
    for name, documents in DataSplits(config.data, config.seed).tests.items():
        score = evaluate(model, documents, name).score
        what = f"{len(documents)} held-out passages of the ICDAR 2019 training set"
        what = what if name == "held_out" else "the ICDAR 2019 evaluation set"
        yield row(
            f"F1 and character errors removed by `export` on {what}",
            f"{score.f1:.3f} and {score.improvement:.1f} %",
            f"{f1} and {improvement} %",
            score.f1 >= f1 and score.improvement >= improvement,
        )
        yield from old_print(Corrector(model), list(map(with_gold, documents)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("language", choices=("nl", "es", "it", "pl", "pt"))
    parser.add_argument("data", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("-m", "--model", help="by default the language's bundled model")
    parser.add_argument("--pages", type=int, default=12, help="per engine")
    parser.add_argument("--show", action="store_true", help="print every change to proofread text")
    args = parser.parse_args()
    warnings.simplefilter("ignore", ocrfix.OcrfixWarning)
    folder = find_model(args.model or args.language)
    model = load_model(folder)
    corrector, books = Corrector(model), untouched(args.data / f"cleantext-{args.language}.tar.xz")

    rows = [*rendered(corrector, books, args), proofread(corrector, "books", books, show=args.show)]
    if (modern := args.work / f"modern-{args.language}").is_dir():
        rows.append(proofread(corrector, "software manuals", untouched(modern), show=args.show))
    if args.language in WINNERS:
        rows += competition(model, args.language, args.data / "ICDAR2019.zip")
    size = sum(path.stat().st_size for path in folder.iterdir()) / 1e6
    rows.append(row("Size", f"{size:.2f} MB", f"{MOST_MEGABYTES} MB", size <= MOST_MEGABYTES))
    print(markdown(Table("", "", ["Measure", "Figure", "Aim", "Met"], rows)))


if __name__ == "__main__":
    main()

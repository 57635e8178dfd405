"""How many right lines `correct` changes where the lines around them are misread.

    python scripts/models/check_amid.py en [--clean-text BOOKS] [--show]

The lines of data/right-lines are model-written: names, abbreviations, dialect and old spelling. --clean-text
adds the sentences with many rare words from the books that training never touches.
"""

import argparse
import random
import warnings
from itertools import chain, cycle
from pathlib import Path

import ocrfix
from ocrfix.corpus.clean import read_texts, split_books
from ocrfix.model.folder import load_model
from ocrfix.training.reranker.temptations import odd_lines

LINES = Path(__file__).parents[2] / "data" / "right-lines"
PAGE, MOST_LINES = 10, 400  # right lines


def changed(corrector: ocrfix.Corrector, misread: list[str], right: list[str]) -> list[tuple[str, str]]:
    found = []
    for first in range(0, len(right), PAGE):
        page = right[first : first + PAGE]
        text = "\n".join([*chain(*zip(cycle(misread), page)), misread[-1]])
        after = corrector.correct(text).split("\n")[1::2]
        found += [(old, new) for old, new in zip(page, after, strict=True) if old != new]
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("language", choices=[path.stem for path in LINES.iterdir()])
    parser.add_argument("-m", "--model", help="by default the language's bundled model")
    parser.add_argument("--clean-text", type=Path)
    parser.add_argument("--show", action="store_true", help="print every line that changed")
    args = parser.parse_args()
    warnings.simplefilter("ignore", ocrfix.OcrfixWarning)
    misread, right = map(str.splitlines, (LINES / f"{args.language}.txt").read_text("utf-8").split("\n\n"))
    kinds, model = {"model-written lines": right}, args.model or args.language
    if args.clean_text:
        lexicon = load_model(model).lexicon
        books = split_books(read_texts(args.clean_text)).untouched.values()
        lines = [line for book in books for line in odd_lines(book, lexicon)]
        kinds["lines of books"] = random.Random(0).sample(lines, min(len(lines), MOST_LINES))
    for kind, lines in kinds.items():
        found = changed(ocrfix.load(model), misread, lines)
        print(f"{kind}: {len(found)} of {len(lines)} changed, {len(found) / len(lines):.1%}")
        for old, new in found if args.show else ():
            print(f"  {old}\n> {new}")


if __name__ == "__main__":
    main()

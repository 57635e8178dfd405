"""How much `correct` changes in text that has no errors and that no model was trained on.

    python scripts/models/check_proofread.py en [--truth pairs-en/evaluation] [--clean-text BOOKS]

English is tried on the Markdown READMEs of the installed Python packages; French and German on their manual
pages (Debian: manpages-fr, manpages-de, man-db). --truth adds the truth of the impresso newspapers, and
--clean-text the books that training never touches.
"""

import argparse
import os
import subprocess
import warnings
from collections.abc import Iterator
from importlib.metadata import distributions
from pathlib import Path

import ocrfix
from ocrfix.corpus.clean import read_texts, split_books
from ocrfix.corpus.pages import TRUTH

MOST_CHARACTERS = 400_000  # of each kind
LONGEST_TEXT = 15_000


def readmes() -> Iterator[str]:
    packages = {package.name: package.metadata for package in distributions()}
    for name in sorted(packages.keys() - {"ocrfix"}):
        if "markdown" in packages[name].json.get("description_content_type", ""):
            yield str(packages[name].json.get("description", ""))


def manual_pages(folder: Path) -> Iterator[str]:
    for page in sorted(folder.glob("man[1578]/*.gz"))[::12]:
        environment = os.environ | {"MANWIDTH": "100", "LC_ALL": "C.UTF-8"}
        shown = subprocess.run(["man", "--nh", "--nj", "-l", page], env=environment, capture_output=True)
        yield shown.stdout.decode()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("language")
    parser.add_argument("-m", "--model", help="by default the language's bundled model")
    parser.add_argument("--manuals", type=Path, default=Path("/usr/share/man"))
    parser.add_argument("--truth", type=Path)
    parser.add_argument("--clean-text", type=Path)
    parser.add_argument("--show", action="store_true", help="print every change")
    args = parser.parse_args()
    kinds = {"READMEs": readmes()} if args.language == "en" else {}
    if args.language != "en":
        kinds["manual pages"] = manual_pages(args.manuals / args.language)
    if args.truth:
        kinds["newspapers"] = (path.read_text() for path in sorted(args.truth.glob(f"impresso*/*{TRUTH}")))
    if args.clean_text:
        books = split_books(read_texts(args.clean_text))[2].values()
        kinds["books"] = (
            book[book.find("\n", len(book) * part // 4) :] for book in books for part in (1, 2, 3)
        )

    warnings.simplefilter("ignore", ocrfix.OcrfixWarning)
    corrector = ocrfix.load(args.model or args.language)
    for kind, texts in kinds.items():
        size = words = changed = 0
        for whole in texts:
            text = whole if len(whole) < LONGEST_TEXT else whole[: whole.rfind("\n", 0, LONGEST_TEXT) + 1]
            for change in (suggestion for suggestion in corrector.suggest(text) if suggestion.accepted):
                changed += len(change.text.split())
                if args.show:
                    around = " ".join(text[max(0, change.start - 30) : change.end + 20].split())
                    print(f"  {change.text!r} -> {change.candidates[0].text!r}  {around}")
            size, words = size + len(text), words + len(text.split())
            if size > MOST_CHARACTERS:
                break
        print(f"{kind}: {changed} of {words:,} words changed, {changed / max(1, words):.3%}")


if __name__ == "__main__":
    main()

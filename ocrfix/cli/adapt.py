"""Learn a collection's confusions and words from its OCR alone, and write a model for it.

  ocrfix adapt book/ -m en -o book-model
  ocrfix correct book/ -m book-model -o corrected/

It needs no ground truth, and gains most on many pages that one engine has read.
"""

import argparse
from pathlib import Path

from ocrfix.cli import options
from ocrfix.cli.correct import count


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", type=Path, metavar="INPUT", help="files or folders")
    options.add_model(parser)
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="FOLDER", help="for the new model"
    )
    options.add_words(parser)
    options.add_reading(parser)
    options.add_scans(parser)
    parser.add_argument("--jobs", type=count, metavar="N", help="cores to use (default all)")


def run(args: argparse.Namespace) -> int:
    from ocrfix.batch.adapting import adapt

    learned, failures = adapt(
        args.inputs,
        args.model,
        args.output,
        options.reading(args),
        args.jobs,
        options.scans(args),
        options.words(args),
    )
    print(learned)
    return 1 if failures else 0

"""Align OCR with its truth, into ICDAR files to train on.

Both may be in any supported format. In folders, files pair up by their name without suffixes.
"""

import argparse
from pathlib import Path

from ocrfix.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("ocr", type=Path, help="a file or a folder")
    parser.add_argument("truth", type=Path, help="a file or a folder")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="DIR")
    options.add_reading(parser, truth=True)


def run(args: argparse.Namespace) -> int:
    from ocrfix.corpus.pairs import align_files

    reading = options.reading(args), options.reading(args, truth=True)
    return 1 if align_files(args.ocr, args.truth, args.output, reading) else 0

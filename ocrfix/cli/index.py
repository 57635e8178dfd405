"""Make a search index of OCR files, or add files to one."""

import argparse
from pathlib import Path

from ocrfix.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", type=Path, metavar="INPUT", help="files or folders")
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="INDEX", help="the index's folder"
    )
    parser.add_argument(
        "-m", "--model", help="for a new index: a model whose confusions rank the hits, or a word-image model"
    )
    options.add_images(parser)
    options.add_reading(parser)


def run(args: argparse.Namespace) -> int:
    from ocrfix.search.index import Index

    reading = {"encoding": args.encoding, "column": args.column}
    Index(args.output).add(args.inputs, model=args.model, images=args.images, **reading)
    return 0

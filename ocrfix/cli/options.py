"""Options that several commands share."""

import argparse
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ocrfix.formats.detection import ReadOptions


def add_model(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-m", "--model", required=True, help="en, fr, de or a model folder")


def add_reading(parser: argparse.ArgumentParser, *, truth: bool = False) -> None:
    parser.add_argument("--encoding", help="of files that do not tell their own, such as cp1250")
    parser.add_argument(
        "--column", "--field", metavar="NAME", help="the text of a CSV, TSV or JSON Lines file"
    )
    if truth:
        parser.add_argument("--truth-column", metavar="NAME", help="where the truth has another")
        parser.add_argument("--truth-encoding", metavar="ENCODING", help="where the truth has another")


def reading(args: argparse.Namespace, *, truth: bool = False) -> "ReadOptions":
    from ocrfix.formats.detection import ReadOptions
    from ocrfix.formats.encoding import codec_name

    encoding = (truth and args.truth_encoding) or args.encoding
    return ReadOptions(encoding and codec_name(encoding), (truth and args.truth_column) or args.column)

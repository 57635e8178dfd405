"""Correct plain text: file to file, folder to folder, or standard input to standard output."""

import argparse
import codecs
from pathlib import Path


def _caution(text: str) -> float:
    if not 0 <= float(text) <= 1:
        raise argparse.ArgumentTypeError(f"{text} is not from 0 to 1")
    return float(text)


def _encoding(name: str) -> str:
    try:
        "".encode(name)
    except LookupError:
        raise argparse.ArgumentTypeError(f"{name} is not a known encoding") from None
    return codecs.lookup(name).name


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inputs", nargs="*", type=Path, metavar="INPUT", help="files, or folders of .txt files"
    )
    parser.add_argument("-m", "--model", required=True, help="en, fr, de or a model folder")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="a file, or a folder for several")
    parser.add_argument("--changes", type=Path, metavar="FILE", help="log every change here, as JSON Lines")
    parser.add_argument(
        "--caution", type=_caution, help="the confidence a change needs, 0 to 1 (default 0.6)"
    )
    parser.add_argument("--encoding", type=_encoding, help="of input that is not UTF-8, such as cp1252")


def run(args: argparse.Namespace) -> int:
    import ocrfix
    from ocrfix.correction.corrector import DEFAULT_CAUTION
    from ocrfix.correction.files import FileCorrector, plan

    jobs = plan(args.inputs, args.output, args.changes)
    caution = DEFAULT_CAUTION if args.caution is None else args.caution
    failures = FileCorrector(ocrfix.load(args.model), caution, args.encoding).run(jobs, args.changes)
    return 1 if failures else 0

"""Correct OCR: file to file, folder to folder, or standard input to standard output.

Takes plain text, ALTO, PAGE, hOCR, ABBYY FineReader XML, ICDAR, CSV, TSV and JSON Lines, and gives each back
in its own format. A folder run skips the files that it has already done.
"""

import argparse
from pathlib import Path

from ocrfix.cli import options


def caution(text: str) -> float:
    if not 0 <= float(text) <= 1:
        raise argparse.ArgumentTypeError(f"{text} is not from 0 to 1")
    return float(text)


def count(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text} is not 1 or more")
    return int(text)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="*", type=Path, metavar="INPUT", help="files or folders")
    options.add_model(parser)
    where = parser.add_mutually_exclusive_group()
    where.add_argument("-o", "--output", type=Path, metavar="OUT", help="a file, or a folder for several")
    where.add_argument("--in-place", action="store_true", help="replace the input")
    parser.add_argument("--changes", type=Path, metavar="FILE", help="log every change here, as JSON Lines")
    parser.add_argument("--caution", type=caution, help="the confidence a change needs, 0 to 1 (default 0.5)")
    options.add_reading(parser)
    parser.add_argument("--jobs", type=count, metavar="N", help="cores to use (default all)")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="of a Dask cluster to run a folder on")


def run(args: argparse.Namespace) -> int:
    from ocrfix.batch.content import CorrectionOptions
    from ocrfix.batch.jobs import plan
    from ocrfix.batch.runner import run_plan
    from ocrfix.correction.corrector import DEFAULT_CAUTION
    from ocrfix.correction.model import find_model

    planned = plan(args.inputs, args.output, args.changes, args.in_place)
    settings = CorrectionOptions(
        DEFAULT_CAUTION if args.caution is None else args.caution, options.reading(args), bool(args.changes)
    )
    return (
        1
        if run_plan(planned, find_model(args.model), settings, args.changes, args.jobs, args.scheduler)
        else 0
    )

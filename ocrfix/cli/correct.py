"""Correct OCR: file to file, folder to folder, or standard input to standard output.

Takes plain text, the XML formats of OCR engines, tables and JSON, as well as METS packages and archives of
them, and gives each back in its own format. Where it finds a page's scan, it reads that too.
A folder run skips the files that it has already done.
"""

import argparse
import logging
import os
import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from ocrfix.cli import options
from ocrfix.errors import OcrfixError

if TYPE_CHECKING:
    from ocrfix.batch.delivery import Listener
    from ocrfix.batch.runner import Request
    from ocrfix.llm.client import ChatClient

log = logging.getLogger(__name__)


def caution(text: str) -> float:
    if not 0 <= float(text) <= 1:
        raise argparse.ArgumentTypeError(f"{text} is not from 0 to 1")
    return float(text)


def count(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text} is not 1 or more")
    return int(text)


def seconds(text: str) -> float:
    if not 0 < float(text) <= 86_400:
        raise argparse.ArgumentTypeError(f"{text} is not above 0 and within a day")
    return float(text)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="*", type=Path, metavar="INPUT", help="files, folders or archives")
    options.add_model_or_recognition(parser)
    where = parser.add_mutually_exclusive_group()
    where.add_argument("-o", "--output", type=Path, metavar="OUT", help="a file, or a folder for several")
    where.add_argument("--in-place", action="store_true", help="replace the input")
    parser.add_argument("--caution", type=caution, help="the confidence a change needs, 0 to 1 (default 0.5)")
    options.add_words(parser)
    options.add_reading(parser)
    parser.add_argument(
        "--output-column",
        metavar="NAME",
        help="a new column for the correction, which leaves --column as it is",
    )
    options.add_scans(parser)

    second = parser.add_argument_group("a second reading, by an LLM or another OCR engine")
    source = second.add_mutually_exclusive_group()
    options.add_second_reading(source)
    source.add_argument(
        "--llm",
        metavar="URL",
        help="send doubtful passages to this OpenAI-compatible server; key: OCRFIX_LLM_KEY",
    )
    second.add_argument("--llm-model", metavar="NAME", help="the model that the server is to use")
    second.add_argument("--llm-requests", type=count, default=4, metavar="N", help="at a time (default 4)")
    second.add_argument(
        "--llm-timeout", type=seconds, default=180.0, metavar="SECONDS", help="for each reply (default 180)"
    )

    seeing = parser.add_argument_group("seeing what changes")
    seeing.add_argument("--diff", action="store_true", help="print each change; without -o, do no more")
    seeing.add_argument(
        "--report", type=Path, metavar="FILE.html", help="write a page that shows the changes"
    )
    seeing.add_argument("--changes", type=Path, metavar="FILE", help="log every change here, as JSON Lines")
    seeing.add_argument("--dry-run", action="store_true", help="write nothing but the report and the log")

    large = parser.add_argument_group("large collections")
    large.add_argument("--jobs", type=count, metavar="N", help="cores to use (default all)")
    large.add_argument("--scheduler", metavar="ADDRESS", help="of a Dask cluster to run a folder on")


def run(args: argparse.Namespace) -> int:
    from ocrfix.batch import runner
    from ocrfix.batch.content import ContentCorrector, CorrectionOptions
    from ocrfix.batch.diff import print_diff
    from ocrfix.batch.tally import FileStatus
    from ocrfix.correction.corrector import DEFAULT_CAUTION
    from ocrfix.correction.router import Router
    from ocrfix.evaluation.reports.changes import ChangeReport
    from ocrfix.model.source import ModelSource
    from ocrfix.recognition import scan

    request, report, llm = _request(args), ChangeReport(), _llm(args)
    settings = CorrectionOptions(
        DEFAULT_CAUTION if args.caution is None else args.caution,
        options.reading(args),
        options.scans(args),
        args.output_column,
    )
    router = Router(
        ModelSource.find(args.model) if args.model else None, args.jobs, words=options.words(args)
    )
    listeners: list[Listener] = [report.add] if args.report or args.dry_run else []
    listeners += [partial(print_diff, sys.stdout)] if args.diff else []
    tally = runner.run(request, ContentCorrector(router, settings, llm), listeners)

    summary = [tally.languages()] if tally.models and not args.model else []
    if tally.with_other_options:
        summary.append(
            f"{tally.with_other_options} of the files were corrected in place before, with another model or "
            "other options, and are not corrected again; to try these, start from the originals"
        )
    if tally.pages:
        summary.append(scan.summary(tally.pages))
    elif (args.images or args.recogniser) and tally.files[FileStatus.CORRECTED]:
        summary.append("No scan was read, as no file has boxes for its lines")
    summary += [tally.llm()] if tally.answers else []
    summary += [] if request.is_stream else [str(tally)]
    if args.report:
        report.write(args.report, summary, tally.failures, is_dry_run=request.dry_run)
    if args.dry_run:
        log.info("Dry run: %s changes found, and no text written", f"{report.total:,}")
    for line in summary:
        log.info("%s", line)
    return int(bool(tally.files[FileStatus.FAILED]))


def _llm(args: argparse.Namespace) -> "ChatClient | None":
    from ocrfix.llm.cache import ReplyCache, default_folder
    from ocrfix.llm.client import ChatClient
    from ocrfix.llm.endpoint import KEY_VARIABLE, Endpoint

    if args.llm is None and args.llm_model is None:
        return None
    if not (args.llm and args.llm_model):
        raise OcrfixError("--llm URL and --llm-model NAME go together")
    endpoint = Endpoint(args.llm, os.environ.get(KEY_VARIABLE, ""), args.llm_timeout)
    return ChatClient(endpoint, args.llm_model, ReplyCache(default_folder()), args.llm_requests)


def _request(args: argparse.Namespace) -> "Request":
    from ocrfix.batch.runner import Request

    only_diff = args.diff and not (args.output or args.in_place)  # the text would drown it
    return Request(
        [] if args.inputs == [Path("-")] else args.inputs,
        args.output,
        in_place=args.in_place,
        dry_run=args.dry_run or only_diff,
        changes=args.changes,
        report=args.report,
        scheduler=args.scheduler,
        second_reading=args.second_reading,
    )

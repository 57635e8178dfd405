"""Proofread OCR files in the browser, beside their page images. The files themselves are never changed."""

import argparse
import logging
import os
from pathlib import Path

from ocrfix.cli import options
from ocrfix.errors import OcrfixError, needs_extra

log = logging.getLogger(__name__)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", type=Path, metavar="INPUT", help="files or folders")
    options.add_model_or_recognition(parser)
    options.add_words(parser)
    options.add_scans(parser)
    options.add_second_reading(parser)
    parser.add_argument(
        "--store",
        type=Path,
        default=Path("ocrfix-review"),
        metavar="DIR",
        help="for the decisions (ocrfix-review)",
    )
    parser.add_argument("--port", type=int, default=8765, metavar="N", help="8765; 0 takes any free one")
    parser.add_argument("--host", default="127.0.0.1", help="to listen on; all but loopback demand a token")
    parser.add_argument("--token", help="the access token; by default OCRFIX_TOKEN, or else a random one")
    parser.add_argument(
        "--allow-host", action="append", default=[], metavar="NAME", help="another name of this machine"
    )
    parser.add_argument(
        "--export", type=Path, metavar="DIR", help="write corrected/ and training/ here, and stop"
    )
    parser.add_argument(
        "--with-model", action="store_true", help="export the model's changes to undecided words"
    )
    options.add_reading(parser)


def run(args: argparse.Namespace) -> int:
    from ocrfix.batch.scans import ScanOptions
    from ocrfix.review.store.collection import Collection, ReviewSettings
    from ocrfix.review.store.exporting import export, training_command

    scans = ScanOptions.of(not args.no_scans, None if args.no_scans else args.images, args.recogniser)
    settings = ReviewSettings(
        args.inputs,
        args.model,
        args.store,
        args.images,
        options.reading(args),
        args.second_reading,
        scans,
        tuple(options.words(args)),
    )
    if args.export:
        if not args.store.is_dir():
            raise OcrfixError(f"{args.store}: no such review store; name yours with --store")
        done = export(collection := Collection(settings), args.export, args.with_model)
        for problem in done.problems:
            log.error("ocrfix: %s", problem)
        log.info("Wrote %d files and %d training pages into %s", done.files, done.training_pages, args.export)
        if done.training_pages:
            command, _ = training_command(collection.model_to_teach(), args.export)
            log.info("To teach the model these pages: %s", command)
        return int(bool(done.problems))

    with needs_extra("review"):
        from ocrfix.review.web.server import make_access, serve

    token = args.token or os.environ.get("OCRFIX_TOKEN") or None
    serve(settings, make_access(args.host, token, args.allow_host), args.port)
    return 0

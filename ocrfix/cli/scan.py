"""Read page images or PDFs with Tesseract, into ALTO or a searchable PDF."""

import argparse
from pathlib import Path

from ocrfix.errors import OcrfixError, needs_extra


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "images", nargs="+", type=Path, metavar="IMAGE", help="images, PDFs, or folders of them"
    )
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        required=True,
        help="a folder for the results, or FILE.pdf for one searchable PDF",
    )
    parser.add_argument(
        "-l", "--language", default="eng", help="such as en, or Tesseract's eng, fra, deu+frk"
    )
    parser.add_argument("--pdf", action="store_true", help="fill the folder with searchable PDFs, not ALTO")
    parser.add_argument(
        "--jobs", type=int, metavar="N", help="pages to read at once (default: one for each core)"
    )
    parser.add_argument("--no-cleanup", action="store_true", help="give Tesseract the image as it is")
    parser.add_argument("--overwrite", action="store_true", help="replace results that are there")


def run(args: argparse.Namespace) -> int:
    from ocrfix.parallel import core_count

    with needs_extra("scan"):
        from ocrfix.imaging.scanning import ScanOptions, scan_files

    if args.jobs is not None and args.jobs < 1:
        raise OcrfixError("--jobs must be at least 1")
    options = ScanOptions(
        args.language, not args.no_cleanup, args.overwrite, args.pdf, args.jobs or core_count()
    )
    return int(scan_files(args.images, args.output, options) > 0)

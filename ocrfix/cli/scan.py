"""Read page images into ALTO: remove the black border, even out the light, and run Tesseract."""

import argparse
from pathlib import Path

from ocrfix.errors import needs_extra


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("images", nargs="+", type=Path, metavar="IMAGE", help="images, or folders of them")
    parser.add_argument("-o", "--output", type=Path, required=True, help="a folder for the ALTO files")
    parser.add_argument("-l", "--language", default="eng", help="Tesseract's name for it: eng, fra, deu+frk")
    parser.add_argument("--no-cleanup", action="store_true", help="give Tesseract the image as it is")
    parser.add_argument("--overwrite", action="store_true", help="replace ALTO files that are there")


def run(args: argparse.Namespace) -> int:
    from ocrfix.parallel import core_count

    with needs_extra("scan"):
        from ocrfix.imaging.scanning import scan_files

    choices = {"clean_up": not args.no_cleanup, "overwrite": args.overwrite}
    return int(scan_files(args.images, args.output, args.language, jobs=core_count(), **choices) > 0)

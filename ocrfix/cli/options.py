"""Options that several commands share."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from ocrfix.errors import OcrfixError

if TYPE_CHECKING:
    from ocrfix.batch.scans import ScanOptions
    from ocrfix.corpus.aligned import Corpus
    from ocrfix.formats.detection import ReadOptions
    from ocrfix.formats.icdar.aligned import IcdarDocument
    from ocrfix.model.word_list import WordList

_MODEL = "a bundled model, such as en, or a model folder"


def add_model(parser: argparse.ArgumentParser, *, required: bool = True) -> None:
    parser.add_argument("-m", "--model", required=required, help=_MODEL)


def add_model_or_recognition(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-m", "--model", help=f"{_MODEL}; by default, the language is recognised")


def add_second_reading(parser: argparse._ActionsContainer) -> None:
    parser.add_argument(
        "--second-reading",
        type=Path,
        metavar="PATH",
        help="another version of the same text: a file, or a folder paired by name",
    )


def add_words(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--words",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="your own names and terms, one a line, to keep and to mend towards; may be repeated",
    )


def words(args: argparse.Namespace) -> list["WordList"]:
    from ocrfix.model.word_list import WordList

    return [WordList.read(path, args.encoding) for path in args.words]


def add_report_folder(parser: argparse.ArgumentParser, *, required: bool = True) -> None:
    parser.add_argument(
        "-o", "--output", type=Path, required=required, help="a folder for report.html, metrics.json and CSV"
    )


def add_images(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--images", type=Path, metavar="DIR", help="page images that are not among the inputs"
    )


def add_scans(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("the scans, which are read wherever they are found")
    group.add_argument("--images", type=Path, metavar="DIR", help="another folder to look for page images in")
    group.add_argument("--no-scans", action="store_true", help="go by the text alone")
    group.add_argument(
        "--recogniser", type=Path, metavar="DIR", help="a line recogniser of your own to read them with"
    )


def scans(args: argparse.Namespace) -> "ScanOptions | None":
    from ocrfix.batch.scans import ScanOptions

    return ScanOptions.of(not args.no_scans, args.images, args.recogniser)


def add_only(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--only", nargs="+", metavar="PATTERN", help="only folders like '*evaluation*/eng_*'")


def only(args: argparse.Namespace, corpus: "Corpus") -> list[str]:
    names = corpus.select(args.only) if args.only else corpus.names
    if not names:
        raise OcrfixError(f"{args.corpus}: no files in folders like {' '.join(args.only)}")
    return names


def add_aligned_corpus(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("corpus", type=Path, help="a folder or zip of ICDAR files with their gold")
    add_only(parser)
    parser.add_argument("--encoding", help="of files that do not tell their own, such as cp1250")
    parser.set_defaults(column=None)


def aligned_documents(args: argparse.Namespace) -> list["IcdarDocument"]:
    from ocrfix.corpus.aligned import Corpus

    corpus = Corpus(args.corpus, reading(args))
    return [corpus.read(name, need_gold=True) for name in only(args, corpus)]


def add_reading(parser: argparse.ArgumentParser, *, truth: bool = False) -> None:
    parser.add_argument("--encoding", help="of files that do not tell their own, such as cp1250")
    parser.add_argument(
        "--column",
        "--field",
        metavar="NAME",
        help="the text of a CSV, TSV, JSON or Parquet file; a.b is nested",
    )
    if truth:
        parser.add_argument("--truth-column", metavar="NAME", help="where the truth has another")
        parser.add_argument("--truth-encoding", metavar="ENCODING", help="where the truth has another")


def reading(args: argparse.Namespace, *, truth: bool = False) -> "ReadOptions":
    from ocrfix.files.encoding import codec_name
    from ocrfix.formats.detection import ReadOptions

    encoding = (truth and args.truth_encoding) or args.encoding
    return ReadOptions(encoding and codec_name(encoding), (truth and args.truth_column) or args.column)

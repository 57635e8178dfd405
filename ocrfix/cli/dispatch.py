"""From a command line to a subcommand, and from what goes wrong in it to one line and an exit status."""

import argparse
import io
import logging
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from ocrfix.errors import FailedFilesError, OcrfixError, describe
from ocrfix.text.terminal import escaped
from ocrfix.version import __version__

READER_GONE = 141  # as a shell reports SIGPIPE


class _TerminalFormatter(logging.Formatter):
    """What a message quotes may come from a file or its name, and must not command the terminal."""

    def format(self, record: logging.LogRecord) -> str:
        return escaped(record.getMessage()) if record.args else super().format(record)


def make_parser(commands: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="ocrfix", description="Find and fix OCR errors.")
    parser.add_argument("--version", action="version", version=f"ocrfix {__version__}")
    subparsers = parser.add_subparsers(dest="command", required=True)
    for name in commands:
        module = import_module(f"ocrfix.cli.{name.replace('-', '_')}")
        subparser = subparsers.add_parser(
            name,
            help=(module.__doc__ or "").split("\n")[0],
            description=module.__doc__,
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        module.add_arguments(subparser)
        subparser.set_defaults(run=module.run)
    return parser


def dispatch(commands: Sequence[str], arguments: list[str] | None) -> int:
    args = make_parser(commands).parse_args(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a file's name need not be text that the terminal can show
            stream.reconfigure(errors="backslashreplace")

    log, handler = logging.getLogger("ocrfix"), logging.StreamHandler()
    handler.setFormatter(_TerminalFormatter())
    log.setLevel(logging.INFO)
    log.addHandler(handler)
    log.propagate = False  # some libraries give the root logger a handler, which would repeat every line
    try:
        status = int(args.run(args))
        sys.stdout.flush()  # while a reader that has gone can still be noticed
        return status
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return READER_GONE
    except (OcrfixError, OSError) as error:
        for line in error.args if isinstance(error, FailedFilesError) else [describe(error)]:
            log.error("ocrfix: %s", line)
        return 1
    except ModuleNotFoundError as error:
        log.error(
            "ocrfix: %s needs the full install (%s is missing); in a clone of ocrfix: pip install .",
            args.command,
            (error.name or "a package").partition(".")[0],
        )
        return 1
    finally:
        log.removeHandler(handler)

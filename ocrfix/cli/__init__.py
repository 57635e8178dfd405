"""The `ocrfix` command. Each subcommand is a module with `add_arguments` and `run`."""

import argparse
import logging
import os
import sys
from importlib.metadata import version

from ocrfix.cli import (
    align,
    analyze,
    correct,
    evaluate_search,
    export,
    impact,
    index,
    review,
    scan,
    score,
    search,
    train,
)
from ocrfix.errors import OcrfixError, describe

COMMANDS = {
    module.__name__.rpartition(".")[2].replace("_", "-"): module
    for module in (
        correct,
        review,
        scan,
        index,
        search,
        align,
        train,
        export,
        score,
        analyze,
        impact,
        evaluate_search,
    )
}


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="ocrfix", description="Find and fix OCR errors.")
    parser.add_argument("--version", action="version", version=f"ocrfix {version('ocrfix')}")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, module in COMMANDS.items():
        summary = (module.__doc__ or "").split("\n")[0]
        formatter = argparse.RawDescriptionHelpFormatter
        module.add_arguments(
            commands.add_parser(name, help=summary, description=module.__doc__, formatter_class=formatter)
        )
    args = parser.parse_args(arguments)

    log, handler = logging.getLogger("ocrfix"), logging.StreamHandler()
    log.setLevel(logging.INFO)
    log.addHandler(handler)
    log.propagate = False  # some libraries give the root logger a handler, which would repeat every line
    try:
        return int(COMMANDS[args.command].run(args))
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except (OcrfixError, OSError) as error:
        log.error("ocrfix: %s", describe(error))
        return 1
    except KeyboardInterrupt:
        return 130
    finally:
        log.removeHandler(handler)

"""The `ocrfix` command. Each subcommand is a module with `add_arguments` and `run`."""

import atexit
import gc
import signal
from contextlib import suppress

COMMANDS = (
    "correct",
    "assess",
    "text",
    "adapt",
    "review",
    "scan",
    "index",
    "search",
    "align",
    "train",
    "export",
    "score",
    "analyze",
    "impact",
    "evaluate-search",
    "completion",
)
INTERRUPTED = 128 + signal.SIGINT
OBJECTS_PER_COLLECTION = 10_000  # at Python's 700, the search for cycles takes a tenth of a run


def main(arguments: list[str] | None = None) -> int:
    """Run a command and return its exit status. Without `arguments`, it is the process's whole work."""
    interrupts: list[int] = []

    def interrupt(number: int, _frame: object) -> None:
        interrupts.append(number)
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # a second Ctrl-C does not wait for the tidying up
        raise KeyboardInterrupt

    if arguments is None:
        gc.set_threshold(OBJECTS_PER_COLLECTION)
        atexit.register(gc.freeze)  # the system takes the memory back faster than a last collection would
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        with suppress(ValueError):  # only the main thread may
            signal.signal(signal.SIGINT, interrupt)
    try:
        from ocrfix.cli.dispatch import dispatch  # here, as imports take long enough to be interrupted

        return dispatch(COMMANDS, arguments)
    except BaseException as error:
        # A library that is interrupted while it loads raises something else, such as ImportError.
        if interrupts or isinstance(error, KeyboardInterrupt):
            return INTERRUPTED
        raise
    finally:
        if interrupts or signal.getsignal(signal.SIGINT) is interrupt:
            signal.signal(signal.SIGINT, signal.SIG_DFL if arguments is None else signal.default_int_handler)

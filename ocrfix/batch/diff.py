"""Changes as lines for a terminal."""

import os
from collections.abc import Sequence
from typing import TextIO

from ocrfix.correction.change_log import Correction
from ocrfix.text.terminal import printable

_COLOURED = "\x1b[2m{place}:\x1b[0m {before}\x1b[31;9m{old}\x1b[0m\x1b[32;1m{new}\x1b[0m{after}"
_PLAIN = "{place}: {before}[-{old}-]{{+{new}+}}{after}"  # as git diff --word-diff has it


def print_diff(terminal: TextIO, corrections: Sequence[Correction]) -> None:
    form = _COLOURED if terminal.isatty() and not os.environ.get("NO_COLOR") else _PLAIN
    for made in corrections:
        parts = {
            "place": made.place,
            "before": made.before.lstrip(),
            "old": made.original,
            "new": made.replacement,
            "after": made.after.rstrip(),
        }
        print(form.format_map({key: printable(text) for key, text in parts.items()}), file=terminal)
    terminal.flush()

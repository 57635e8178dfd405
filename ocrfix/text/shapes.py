"""Characters that look alike, whatever the engine: a prior for confusions that no training text had."""

from collections import Counter
from functools import cache
from importlib.resources import files

from ocrfix.text.confusions import Confusions

_CHANCES = 100_000  # so the likeliest look-alike strikes once in a thousand


@cache
def shape_confusions() -> Confusions:
    listing = (files("ocrfix") / "rules" / "shapes.txt").read_text(encoding="utf-8")
    rows = [line.split() for line in listing.splitlines() if not line.startswith("# ")]
    counts = {(read, meant): 200 // (2 + rank) for meant, *reads in rows for rank, read in enumerate(reads)}
    return Confusions(Counter(counts), Counter({meant: _CHANCES for meant, *_ in rows}))

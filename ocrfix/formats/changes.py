"""Changes to a text, and how to repeat them in another copy of it that differs here and there."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from ocrfix.text.conventions import HYPHENS
from ocrfix.text.edits import distribute

_BROKEN = re.compile(rf"[{HYPHENS}] ?\r?\n\Z")


class Change(NamedTuple):
    """`text` takes the place of what stands from `start` to `end`."""

    start: int
    end: int
    text: str


def apply_changes(text: str, changes: Iterable[Change]) -> str:
    parts, done = [], 0
    for change in sorted(changes):
        parts += [text[done : change.start], change.text]
        done = change.end
    return "".join(parts) + text[done:]


def unspaced(text: str) -> str:
    return "".join(text.split())


def word_changes(old: str, new: str) -> Iterator[Change]:
    """Each changed word, or words whose space changed. Both texts have the same number of lines."""
    offset = 0
    for old_line, new_line in zip(old.split("\n"), new.split("\n"), strict=True):
        if old_line != new_line:
            parts = [*re.split(r"(\s+)", old_line), ""]  # a word, a gap, and so on
            news = distribute(parts, new_line)
            start, was, now = offset, "", ""
            for word, gap, new_word, new_gap in zip(
                parts[::2], parts[1::2], news[::2], news[1::2], strict=True
            ):
                if gap != new_gap:
                    was, now = was + word + gap, now + new_word + new_gap
                    continue
                if was + word != now + new_word:
                    yield _narrowed(start, was + word, now + new_word)
                start, was, now = start + len(was + word + gap), "", ""
        offset += len(old_line) + 1


def _narrowed(start: int, old: str, new: str) -> Change:
    """A word that is dropped takes a space along, but leaves its neighbour alone."""
    if old.startswith(new + " "):
        return Change(start + len(new), start + len(old), "")
    if old.endswith(" " + new):
        return Change(start, start + len(old) - len(new), "")
    return Change(start, start + len(old), new)


def carry_over(old: str, new: str, other: str) -> str:
    """Change `other` as `old` was changed to `new`, in the words that it shares with `old`."""
    if other == old:
        return new
    twins = _twins(old, other)
    agree = unspaced(old) == unspaced(other)
    changes = []
    for start, end, text in word_changes(old, new):
        # A region's text may have closed up the words that its lines hyphenate.
        is_head = end - start > 1 and old[end - 1] in HYPHENS and text.endswith(old[end - 1])
        is_tail = bool(_BROKEN.search(old, max(start - 4, 0), start))
        if is_head:
            end, text = end - 1, text[:-1]
        places = [twins.get(at, -1) for at in range(start, end) if not old[at].isspace()]
        if not places or min(places) < 0:
            continue
        first, last = places[0], places[-1] + 1
        starts_word = is_tail or not other[first - 1 : first].isalnum()
        ends_word = is_head or not other[last : last + 1].isalnum()
        is_same = unspaced(other[first:last]) == unspaced(old[start:end]) and "\n" not in other[first:last]
        if is_same and (agree or (starts_word and ends_word)):
            if not text and old[start] == " " == other[first - 1 : first]:
                first -= 1
            elif not text and old[end - 1] == " " == other[last : last + 1]:
                last += 1
            changes.append(Change(first, last, text))
    return apply_changes(other, changes)


def _twins(text: str, other: str) -> dict[int, int]:
    """Where each character of `text` stands in `other`, if it does. Spaces do not count."""
    here, there = ([at for at, c in enumerate(t) if not c.isspace()] for t in (text, other))
    return {
        here[block.a + n]: there[block.b + n]
        for block in Levenshtein.editops(unspaced(text), unspaced(other)).as_matching_blocks()
        for n in range(block.size)
    }

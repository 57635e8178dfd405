"""A model's card, README.md, whose licence terms pass to every model that is made from it."""

import hashlib
import logging
import re
from collections.abc import Iterable
from pathlib import Path

from ocrfix.formats.plain import read_text

log = logging.getLogger(__name__)
CARD = "README.md"
NO_TERMS = "The terms of the text that this model learned from apply to it. You can state them here."
_LICENCE = re.compile(r"^(#+) *Licen[cs]\w*[^\n]*\n(.*?)(?=^(?!\1#)#+ |^<!-- ocrfix|\Z)", re.I | re.M | re.S)
_INHERITED = re.compile(r"^#+ Inherited from `(.*)`$", re.M)
_HEADING = re.compile(r"^#+ +(.*)$", re.M)
Terms = dict[str, str]  # each statement of terms, and the model that made it


def inherited_terms(parents: Iterable[Path]) -> Terms:
    """What the cards in these folders say under "Licence", with what they have inherited in turn."""
    terms: Terms = {}
    for folder in parents:
        card = read_text(folder / CARD).replace("\r\n", "\n") if (folder / CARD).is_file() else ""
        if licence := _LICENCE.search(card.removeprefix("\ufeff")):
            place = folder.resolve()
            name = place.parent.name if place.name in ("model", "bundled") else place.name
            parts = [name, *_INHERITED.split(licence[2].replace(NO_TERMS, ""))]
            for model, statement in zip(parts[::2], parts[1::2], strict=True):
                if statement.strip():  # a heading of its own would end the section in the next card
                    terms.setdefault(_HEADING.sub(r"**\1**", statement.strip()), model)
    return terms


def new_card(folder: Path, origin: str, terms: Terms) -> bytes | None:
    """For the model that is about to go to `folder`. None if the card there is the user's work."""
    path = folder / CARD
    if path.exists() and not _is_untouched(there := path.read_bytes()):
        kept = " ".join(there.decode(errors="replace").split())
        if missing := [
            model for statement, model in terms.items() if " ".join(statement.split()) not in kept
        ]:
            log.warning(
                "ocrfix: warning: %s: is yours, so it stays; add to it the licence terms of %s",
                path,
                ", ".join(dict.fromkeys(missing)),
            )
        return None
    inherited = (f"### Inherited from `{model}`\n\n{statement}" for statement, model in terms.items())
    paragraphs = ["# An ocrfix model", origin, "## Licence", NO_TERMS, *inherited, ""]
    text = "\n\n".join(paragraphs).encode(errors="backslashreplace")
    return text + _seal(text)


def _seal(text: bytes) -> bytes:
    digest = hashlib.sha256(text).hexdigest()[:12]
    return f"<!-- ocrfix replaces this card until it is edited: {digest} -->\n".encode()


def _is_untouched(card: bytes) -> bool:
    return card.endswith(_seal(card[: -len(_seal(b""))]))

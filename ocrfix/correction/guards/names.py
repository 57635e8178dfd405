"""No lexicon knows every name, so one that reads like a name is not traded for a guess."""

import regex

from ocrfix.correction.features.neighbourhood import RARE
from ocrfix.model.resources import LanguageResources
from ocrfix.text.tokens import follows_title, word_keys

_NAME = regex.compile(r"\p{Lu}\p{Ll}+[.,;:]?")
_LISTED = regex.compile(r"(?<=(?:\p{Lu}\p{Ll}+,|:) )\S+, \p{Lu}\p{Ll}+[,. ]")


def loses_name(text: str, start: int, end: int, reading: str, resources: LanguageResources) -> bool:
    """Whether a well-formed name, after a title or in a list, becomes anything but a well-known name."""
    if not _NAME.fullmatch(text, start, end) or not (
        follows_title(text, start) or _LISTED.match(text, start)
    ):
        return False
    old, new, lexicon = word_keys(text[start:end]), word_keys(reading), resources.lexicon
    if old == new or not lexicon.is_well_formed(old[0]):
        return False
    is_known = len(new) == 1 and lexicon.counts.get(new[0], 0) > RARE * lexicon.total
    return not (is_known and reading[0].isupper() and resources.name_lead(new[0]) > 0)

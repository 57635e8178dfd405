"""The user's own names and terms, in a form that opens at once however many they are."""

import hashlib
import logging
import os
import unicodedata
import zlib
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import regex
from numpy.typing import NDArray
from platformdirs import user_cache_path
from safetensors import SafetensorError
from safetensors.numpy import load_file, save

from ocrfix.errors import OcrfixError, describe
from ocrfix.files.atomic import atomic_file
from ocrfix.files.encoding import decode
from ocrfix.text.tokens import word_key

if TYPE_CHECKING:
    from ocrfix.model.trie import Trie

log = logging.getLogger(__name__)
# A word with any digits and marks inside it, as H2SO4 or Wh^rram, but not the two of Mr.Smyth or Smyth's.
TERM = regex.compile(
    r"[\p{L}\p{N}](?:(?:(?![.,;:]\p{Lu}\p{Ll})[^\s\p{L}\p{N}\p{Pd}'’/])*+[\p{L}\p{N}])*+\p{M}*"
)
SHORTEST_PART = 3  # letters; a shorter part of a name, as in O'Brien, counts only beside its neighbour
LISTED, MOST_LISTED = 0.06, 1e-4  # shares of running text: of a list's words together, and of one at most
HANDICAP = 1e-4  # times that in the search, which then gives up early on what could not be chosen
WORTH_CACHING, MOST_CACHED = 100_000, 8  # characters of a list, and lists
INDEX_VERSION = 2
Arrays = dict[str, NDArray[Any]]


class WordList:
    """`text` has an entry on each line. An entry of several words lists each, and each pair of neighbours."""

    def __init__(self, text: str, path: Path | None = None) -> None:
        self.text, self.path = text, path
        self.forms = lru_cache(maxsize=1 << 16)(self._forms)

    @classmethod
    def read(cls, path: Path, encoding: str | None = None) -> "WordList":
        """`encoding` is meant for the OCR, so a list that is UTF-8 is read as that."""
        try:
            content = path.read_bytes()
        except OSError as error:
            raise OcrfixError(describe(error)) from None
        is_utf8 = content.decode(errors="ignore").encode() == content and b"\0" not in content
        words = cls(decode(content, str(path), None if is_utf8 else encoding), path)
        if not words.size:
            log.warning("ocrfix: warning: %s: the word list has no words", path)
        return words

    @classmethod
    def joined(cls, lists: Iterable["WordList | None"]) -> "WordList | None":
        """Each entry once, or None if there are none."""
        entries = dict.fromkeys(entry for each in lists if each for entry in each.entries())
        return cls("".join(f"{entry}\n" for entry in entries)) if entries else None

    def __reduce__(self) -> tuple[Any, ...]:
        return WordList, (self.text, self.path)

    def entries(self) -> list[str]:
        """Joining files leaves their byte-order marks inside."""
        lines = unicodedata.normalize("NFC", regex.sub("[\ufeff\xad\u200b]", "", self.text)).splitlines()
        return [entry for entry in map(str.strip, lines) if entry and not entry.startswith("#")]

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(_encoded(self.text)).hexdigest()

    @cached_property
    def size(self) -> int:
        """How many different words it has."""
        return int(self._index["size"][0])

    @cached_property
    def share(self) -> float:
        """That of running text which each of its words is taken to have."""
        return _share(self.size)

    @cached_property
    def trie(self) -> "Trie":
        from ocrfix.model.trie import Trie

        return Trie(*(self._index[name] for name in Trie._fields))

    def may_pair(self, word: str) -> bool:
        """Whether it is part of an entry of several words."""
        return bool(self.forms(word_key(word) + " "))

    def has_pair(self, first: str, second: str) -> bool:
        return self.may_pair(first) and bool(self.forms(f"{word_key(first)} {word_key(second)}"))

    def _forms(self, key: str) -> tuple[str, ...]:
        """How the list writes a word."""
        start, starts = b"\n%b\t" % _encoded(key), self._index["starts"]
        bucket = zlib.crc32(start[1:-1]) % (len(starts) - 1)
        rows = self._index["rows"][starts[bucket] : starts[bucket + 1]].tobytes()
        forms = rows.partition(start)[2].partition(b"\n")[0]
        return tuple(forms.decode(errors="surrogatepass").split())

    @cached_property
    def _index(self) -> Arrays:
        if len(self.text) < WORTH_CACHING:
            return _indexed(self.entries())
        path = _cache_folder() / f"{self.digest}-{INDEX_VERSION}.safetensors"
        with suppress(OSError, SafetensorError):
            return load_file(path)
        log.info("Indexing a long word list, for this run and later ones")
        _store(index := _indexed(self.entries()), path)
        return index


def _share(words: int) -> float:
    return min(MOST_LISTED, LISTED / max(1, words))


def _encoded(text: str) -> bytes:
    return text.encode(errors="surrogatepass")


def _indexed(entries: list[str]) -> Arrays:
    """A hash table of rows, each with a key and its forms, and a trie of the keys for the channel search."""
    from ocrfix.model.trie import build_trie  # Numba is slow to import

    forms, pairs = defaultdict[str, dict[str, None]](dict), dict[str, str]()
    for entry in entries:
        terms = [entry] if entry.isalpha() else TERM.findall(entry)
        for term in terms:
            if len(terms) == 1 or (len(term) >= SHORTEST_PART and not term.isdigit()):
                forms[word_key(term)][term] = None
        for first, second in pairwise(map(word_key, terms)):
            pairs |= dict.fromkeys((f"{first} {second}", f"{first} ", f"{second} "), "+")
    rows = {key: " ".join(written) for key, written in forms.items()} | pairs
    lines = [_encoded(f"\n{key}\t{row}") for key, row in rows.items()]
    count = 1 + len(rows) // 4
    buckets = np.array([zlib.crc32(_encoded(key)) % count for key in rows], np.int64)
    sizes = np.bincount(buckets, np.array(list(map(len, lines))), count)
    searchable = {key: 1 for key in forms if key and max(key) <= "\uffff" and "\0" not in key}
    return {
        "size": np.array([len(forms)]),
        "rows": np.frombuffer(b"".join(lines[at] for at in buckets.argsort().tolist()), np.uint8),
        "starts": np.append(0, sizes.cumsum()).astype(np.int64),
        **build_trie(searchable, 1 / (HANDICAP * _share(len(forms))))._asdict(),
    }


def _cache_folder() -> Path:
    home = os.environ.get("XDG_CACHE_HOME")
    return (Path(home, "ocrfix") if home else user_cache_path("ocrfix", appauthor=False)) / "words"


def _store(index: Arrays, path: Path) -> None:
    """Every edit of a list makes a new index, so the oldest go."""
    try:
        path.parent.mkdir(0o700, parents=True, exist_ok=True)
        with atomic_file(path) as file:
            file.write(save(index))
        for old in sorted(path.parent.glob("*.safetensors"), key=os.path.getmtime)[:-MOST_CACHED]:
            old.unlink(missing_ok=True)
    except OSError as error:
        log.warning("ocrfix: warning: %s; the word list is indexed again in each run", describe(error))

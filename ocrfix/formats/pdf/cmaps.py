"""CMaps: how a font's strings are cut into codes, and what the codes stand for."""

import re
from bisect import bisect_right
from collections.abc import Iterator

_SECTION = re.compile(rb"begin(codespacerange|bfchar|bfrange|cidchar|cidrange)(.*?)end\1", re.S)
_TOKEN = re.compile(rb"<([0-9A-Fa-f\s]*)>|\[([^\]]*)\]|(\d+)|/\S+")


def _hex(digits: bytes) -> bytes:
    digits = b"".join(digits.split())
    return bytes.fromhex((digits + b"0" * (len(digits) % 2)).decode())


def _values(section: bytes) -> Iterator[bytes | list[bytes]]:
    for token in _TOKEN.finditer(section):
        if token[2] is not None:
            yield [value for value in _values(token[2]) if isinstance(value, bytes)]
        else:
            yield (
                int(token[3]).to_bytes(2 + len(token[3]) // 5 * len(token[3]))
                if token[3]
                else _hex(token[1] or b"")
            )


class CMap:
    """Its ranges stay ranges: Tesseract's one has 65,536 codes, and each page may have a copy."""

    def __init__(self, source: bytes) -> None:
        self.code_spaces: list[tuple[bytes, bytes]] = []
        self._ranges: list[tuple[int, int, bytes]] = []  # the first and last code, and the first's value
        for kind, section in _SECTION.findall(source):
            values = _values(section)
            for first in values:
                last = first if kind.endswith(b"char") else next(values, None)
                if not isinstance(first, bytes) or not isinstance(last, bytes):
                    break
                if kind == b"codespacerange":
                    self.code_spaces.append((first, last))
                elif isinstance(value := next(values, b""), list):
                    self._ranges += [
                        (code, code, item) for code, item in enumerate(value, int.from_bytes(first))
                    ]
                else:
                    self._ranges.append((int.from_bytes(first), int.from_bytes(last), value))
        self._ranges.sort()

    def value(self, code: int) -> bytes | None:
        at = bisect_right(self._ranges, code, key=lambda found: found[0])
        first, last, value = self._ranges[at - 1] if at else (0, -1, b"")
        number = int.from_bytes(value) + code - first
        return number.to_bytes(len(value)) if code <= last and number < 256 ** len(value) else None

    def code(self, value: bytes) -> int | None:
        """The first code that has this value."""
        for first, last, start in self._ranges:
            step = int.from_bytes(value) - int.from_bytes(start)
            if len(start) == len(value) and 0 <= step <= last - first:
                return first + step
        return None

    def cut(self, string: bytes) -> Iterator[bytes]:
        at = 0
        while at < len(string):
            fitting = (
                len(low)
                for low, high in self.code_spaces
                if low and low <= string[at : at + len(low)] <= high
            )
            yield string[at : (at := at + next(fitting, 2))]

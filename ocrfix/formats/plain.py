"""Plain text: the one place where bytes become characters."""

import codecs
import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from ocrfix.errors import OcrfixError

# UTF-32 LE comes before UTF-16 LE, whose mark it begins with.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_BLOCK = 1 << 16
_MARKUP = re.compile(
    r"\s*(<\?xml|<!doctype|<(\w+:)?(html|alto|PcGts)\b|\[OCR_toInput\]|%PDF-|\{\\rtf)", re.IGNORECASE
)


class TextStream:
    """The text of a byte stream in blocks, with what is needed to write it back the same way."""

    def __init__(self, stream: BinaryIO, name: str, encoding: str | None = None, remedy: str = "") -> None:
        self._stream, self._name = stream, name
        self._remedy = remedy or "save it as UTF-8"
        head = stream.read(_BLOCK)
        self.mark = next((mark for mark in _MARKS if head.startswith(mark)), b"")
        self.encoding = _MARKS.get(self.mark) or encoding or "utf-8"
        self._head = head[len(self.mark) :]

    def __iter__(self) -> Iterator[str]:
        decoder = codecs.getincrementaldecoder(self.encoding)()
        block, line = self._head, 1
        while True:
            try:
                text = decoder.decode(block, final=not block)
            except UnicodeDecodeError as error:
                line += error.object[: error.start].count(b"\n")
                raise OcrfixError(
                    f"{self._name}: line {line} is not {self.encoding.upper()} text "
                    f"(byte 0x{error.object[error.start]:02X}); {self._remedy}"
                ) from None
            if "\0" in text:
                raise OcrfixError(
                    f"{self._name}: holds NUL bytes, so it is binary, or UTF-16 without a byte-order mark; "
                    f"if it is text, {self._remedy}"
                )
            yield text
            if not block:
                return
            line += text.count("\n")
            block = self._stream.read(_BLOCK)


def refuse_markup(text: str, name: str) -> None:
    """Correcting tags as if they were words would break the file."""
    if match := _MARKUP.match(text):
        raise OcrfixError(f"{name}: starts with {match[1]!r}, so it is not plain text")


def text_files(folder: Path) -> list[Path]:
    """The .txt files at any depth, except hidden ones."""
    files = (path for path in folder.rglob("*") if path.suffix.lower() == ".txt" and not path.is_dir())
    return sorted(
        path for path in files if not any(p.startswith(".") for p in path.relative_to(folder).parts)
    )


def decode(data: bytes, name: str) -> str:
    return "".join(TextStream(io.BytesIO(data), name))


def read_text(path: Path) -> str:
    try:
        return decode(path.read_bytes(), str(path))
    except OSError as error:
        raise OcrfixError(f"{path}: {error.strerror}") from None

"""The one place where bytes become characters."""

import codecs
import io
import logging
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import BinaryIO

from ocrfix.errors import OcrfixError

log = logging.getLogger(__name__)
# UTF-32 LE comes before UTF-16 LE, whose mark it begins with.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_DECLARED = re.compile(
    rb"""\s*<(?:\?xml[^>]*?encoding|.{0,2000}?<meta[^>]*?charset)\s*=\s*["']?([\w.-]+)""", re.S | re.I
)
# Text in another code page, read as Windows-1252, soon shows a character outside these or a long run of them.
_WESTERN = "àâäáçéèêëíîïñóôöúùûüÿœæßÀÂÄÇÉÈÊËÎÏÔÖÙÛÜŒÆ£€§°«»‘’‚“”„–—…•·†©®™¬½¼¾\xa0\xad"
_NOT_WESTERN = re.compile(f"[^\\x00-\\x7f{_WESTERN}]|[À-ÿ]{{4}}|(?<=[a-z])[‚„†‡•°§][a-z]")
_UTF8_LETTER = re.compile(rb"[\xc2-\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
BLOCK = 1 << 16
REMEDY = "name its encoding, such as --encoding cp1250 (in training, data.encoding=cp1250)"


@dataclass(frozen=True)
class Encoding:
    """How a file was saved, so that it can be written back the same way."""

    name: str = "utf-8"
    mark: bytes = b""

    def can_write(self, text: str) -> bool:
        return text.encode(self.name, "replace").decode(self.name) == text


def codec_name(name: str) -> str:
    try:
        " ".encode(name)
    except (LookupError, UnicodeError):
        raise OcrfixError(f"{name} is not a known encoding") from None
    # These would each write a mark of their own.
    return {"utf-8-sig": "utf-8", "utf-16": "utf-16-le", "utf-32": "utf-32-le"}.get(
        found := codecs.lookup(name).name, found
    )


def detect(stream: BinaryIO, name: str, given: str | None = None) -> Encoding:
    """A byte-order mark decides, then the user, then the file's declaration, then its bytes."""
    head = stream.read(BLOCK)
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return Encoding(encoding, mark)
    if given:
        return Encoding(codec_name(given))
    for encoding, zeros, others in (
        ("utf-16-le", head[1::2], head[::2]),
        ("utf-16-be", head[::2], head[1::2]),
    ):
        if zeros.count(0) > 0.7 * len(zeros) and others.count(0) < 0.02 * len(others):
            if _CONTROL.search(head.decode(encoding, "ignore")):
                break
            return Encoding(encoding)
    if b"\0" in head:
        raise OcrfixError(f"{name}: is binary, not text")
    if declared := _DECLARED.match(head):
        try:
            encoding = codec_name(declared[1].decode())
        except OcrfixError as error:
            raise OcrfixError(f"{name}: {error}; {REMEDY}") from None
        if not encoding.startswith("utf"):  # editors save in another encoding and leave that claim
            return Encoding(encoding)
    try:
        for _ in read_blocks(stream, Encoding(), name):
            pass
    except OcrfixError:
        if not _is_western(stream):
            raise
        log.warning("ocrfix: %s: not UTF-8, so read as Windows-1252; if that is wrong, %s", name, REMEDY)
        return Encoding("cp1252")
    return Encoding()


def _is_western(stream: BinaryIO) -> bool:
    stream.seek(0)
    while block := stream.read(BLOCK):
        text = block.decode("cp1252", "replace")
        if _UTF8_LETTER.search(block) or _NOT_WESTERN.search(text) or _CONTROL.search(text):
            return False
    return True


def read_blocks(stream: BinaryIO, encoding: Encoding, name: str) -> Iterator[str]:
    stream.seek(len(encoding.mark))
    decoder, line = codecs.getincrementaldecoder(encoding.name)(), 1
    while True:
        block = stream.read(BLOCK)
        try:
            text = decoder.decode(block, final=not block)
        except UnicodeDecodeError as error:
            line += error.object[: error.start].count(b"\n")
            byte = error.object[error.start]
            cause = f"line {line} is not {encoding.name.upper()} (byte 0x{byte:02X}); {REMEDY}"
            raise OcrfixError(f"{name}: {cause if block else 'is cut off within a character'}") from None
        if "\0" in text:
            raise OcrfixError(f"{name}: is binary, not text")
        yield text
        if not block:
            return
        line += text.count("\n")


def decode(data: bytes, name: str, given: str | None = None) -> str:
    stream = io.BytesIO(data)
    return "".join(read_blocks(stream, detect(stream, name, given), name))

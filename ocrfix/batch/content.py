"""Correcting the content of one file, in whatever format, and giving it back as it was saved."""

import codecs
import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from io import SEEK_END
from itertools import chain
from typing import BinaryIO

from ocrfix.correction.proofreader import Proofreader
from ocrfix.correction.suggestions import Suggestion, apply_suggestions
from ocrfix.formats.detection import ReadOptions, check_size, kind_of, parse_document
from ocrfix.formats.encoding import Encoding, detect, read_blocks
from ocrfix.text.chunks import chunks


@dataclass(frozen=True)
class CorrectionOptions:
    caution: float
    reading: ReadOptions
    logs_changes: bool


@dataclass(frozen=True)
class CorrectedPart:
    """Part of a corrected file."""

    content: bytes
    changes: str  # JSON Lines
    warnings: list[str]


class ContentCorrector:
    def __init__(self, proofreader: Proofreader, settings: CorrectionOptions) -> None:
        self._proofreader, self._settings = proofreader, settings

    def correct(self, source: BinaryIO, name: str, *, to_pipe: bool = False) -> Iterator[CorrectedPart]:
        """Plain text comes a chunk at a time, so that memory stays flat. A pipe gets it as UTF-8."""
        reading = self._settings.reading
        encoding = detect(source, name, reading.encoding)
        blocks = read_blocks(source, encoding, name)
        head = next(blocks)
        if kind_of(head, name, reading.column) == "plain":
            written = Encoding() if to_pipe and encoding.name != "utf-8" else encoding
            yield CorrectedPart(written.mark, "", [] if head else ["the file is empty"])
            encoder, offset = codecs.getincrementalencoder(written.name)(), 0
            for chunk in chunks(chain([head], blocks)):
                made, warnings = self._changes(chunk, None, written.can_write)
                yield CorrectedPart(
                    encoder.encode(apply_suggestions(chunk, made)), self._log(name, offset, made), warnings
                )
                offset += len(chunk)
            return

        check_size(source.seek(0, SEEK_END), name)
        document = parse_document("".join(read_blocks(source, encoding, name)), name, reading.column)
        made, warnings = self._changes(
            document.text, document.confidences, bool if document.escapes else encoding.can_write
        )
        source.seek(0)
        content = source.read()
        if made:
            rewritten = document.rewrite(apply_suggestions(document.text, made))
            content = encoding.mark + rewritten.encode(encoding.name, "xmlcharrefreplace")
        yield CorrectedPart(content, self._log(name, 0, made), warnings)

    def _changes(
        self, text: str, confidences: Sequence[float] | None, can_write: Callable[[str], bool]
    ) -> tuple[list[Suggestion], list[str]]:
        warnings: list[str] = []
        found = self._proofreader.suggest(text, self._settings.caution, confidences, warnings.append)
        return [s for s in found if can_write(s.candidates[0].text)], warnings

    def _log(self, name: str, offset: int, changes: list[Suggestion]) -> str:
        return (
            "".join(_record(name, offset, change) for change in changes)
            if self._settings.logs_changes
            else ""
        )


def _record(file: str, offset: int, change: Suggestion) -> str:
    chosen, *others = (replace(c, probability=round(c.probability, 4)) for c in change.candidates)
    record = {
        "file": file,
        "start": offset + change.start,
        "end": offset + change.end,
        "original": change.text,
        "replacement": chosen.text,
        "confidence": round(change.confidence, 4),
        "alternatives": [asdict(candidate) for candidate in others],
    }
    return json.dumps(record, ensure_ascii=False).encode(errors="backslashreplace").decode() + "\n"

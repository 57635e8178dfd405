"""Correcting the content of one file, in whatever format, and giving it back as it was saved."""

import tempfile
from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import BinaryIO, cast

from ocrfix.batch.asking import Answer
from ocrfix.batch.scans import FindImages, ScanFinder, ScanOptions, scan_of
from ocrfix.batch.second_reader import SecondReader
from ocrfix.correction.change_log import Correction
from ocrfix.correction.conduct import Conduct
from ocrfix.correction.documents import find_changes, processing_step
from ocrfix.correction.findings import Findings
from ocrfix.correction.passage import Passage
from ocrfix.correction.router import Router
from ocrfix.correction.suggestions import Candidate, apply_suggestions
from ocrfix.errors import OcrfixError, naming
from ocrfix.files.compression import decompressed, inner_name
from ocrfix.files.encoding import Encoding, detect, read_blocks
from ocrfix.formats.detection import ReadOptions, load_document
from ocrfix.formats.document import Document
from ocrfix.formats.kinds import is_parquet, is_pdf, kind_of, names_text
from ocrfix.formats.layout.document import LayoutDocument
from ocrfix.formats.plain import PlainDocument
from ocrfix.formats.records.cells import TextRecords
from ocrfix.formats.second_readings import SecondText
from ocrfix.llm.client import ChatClient
from ocrfix.parallel import return_freed_memory
from ocrfix.recognition.scan import PageFate, Scan
from ocrfix.text.chunks import chunks
from ocrfix.text.tokens import surroundings

CONTEXT = 45  # characters on either side of a change, for the log and the report
PART = 4 << 20  # bytes of a document that are in memory at once; a PDF of scans may be far larger


@dataclass(frozen=True)
class CorrectionOptions:
    caution: float
    reading: ReadOptions
    scans: ScanOptions | None = field(default=None, repr=False)  # the journal notes these for each file
    output_column: str | None = field(default=None, repr=False)
    conduct: Conduct | None = field(default=None, repr=False)  # of the second readings, over the whole run


@dataclass(frozen=True)
class CorrectedPart:
    """Part of a corrected file. Its content is never compressed."""

    content: bytes
    corrections: list[Correction] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    characters: Counter[str] = field(default_factory=Counter)  # that each model read
    answers: Counter[Answer] = field(default_factory=Counter)  # of the LLM, for each passage
    pages: Counter[PageFate] = field(default_factory=Counter)
    progress: int | None = None  # bytes of the source that it stands for, where its content does not tell


class ContentCorrector:
    def __init__(self, router: Router, options: CorrectionOptions, llm: ChatClient | None = None) -> None:
        self.router, self.options, self.llm = router, options, llm

    def scan_finder(self, inputs: Sequence[Path]) -> ScanFinder | None:
        return ScanFinder(inputs, self.options.scans, self.options.reading) if self.options.scans else None

    def correct(
        self,
        source: BinaryIO,
        name: str,
        *,
        to_pipe: bool = False,
        to_text: bool = False,
        kept_ids: Collection[str] = (),
        second: SecondText | None = None,
        images: FindImages | None = None,
    ) -> Iterator[CorrectedPart]:
        """`kept_ids` are those that another file names. A pipe gets plain text as UTF-8.

        With `to_text`, a PDF comes back as its corrected text, and so does a layout unless it goes to a pipe.
        """
        inner = inner_name(name)  # whose suffix helps to tell the format
        reader = SecondReader(self.router, second, self.llm)
        with decompressed(source, name) as content:
            try:
                is_converted = to_text and is_pdf(content) and not self.options.output_column
                for part in (
                    self._correct_pdf_text(content, inner, reader)
                    if is_converted
                    else self._correct(content, inner, to_pipe, to_text, kept_ids, reader, images)
                ):
                    yield replace(part, corrections=[replace(made, file=name) for made in part.corrections])
            except OcrfixError as error:
                raise OcrfixError(str(error).replace(f"{inner}:", f"{name}:", 1)) from None
        if reader.warnings or reader.answers:
            yield CorrectedPart(b"", warnings=reader.warnings, answers=reader.answers)

    def _correct(
        self,
        source: BinaryIO,
        name: str,
        to_pipe: bool,
        to_text: bool,
        kept_ids: Collection[str],
        second: SecondReader,
        images: FindImages | None,
    ) -> Iterator[CorrectedPart]:
        reading, column = self.options.reading, self.options.output_column
        if is_parquet(source):
            if to_text:
                raise OcrfixError(f"{name}: is Parquet, and comes back as Parquet; give -o FILE.parquet")
            yield from self._correct_parquet(source, name, second)
            return
        encoding = None if is_pdf(source) else detect(source, name, reading.encoding)
        if encoding:
            blocks = read_blocks(source, encoding, name)
            head = next(blocks)
            if kind_of(head, name, reading.column) == "plain" and not column:
                written = Encoding() if to_pipe and encoding.name != "utf-8" else encoding
                yield CorrectedPart(written.mark, warnings=[] if head else ["the file is empty"])
                yield from self._correct_plain(chain([head], blocks), name, written, second)
                return
        document = load_document(source, name, reading, encoding)
        document.keep_ids(kept_ids)
        if column:
            if not isinstance(document, TextRecords):
                raise OcrfixError(f"{name}: is no table, so it has no place for the column {column!r}")
            document.write_to(column)
        as_text = to_text and not to_pipe and isinstance(document, LayoutDocument) and not names_text(name)
        with scan_of(document, source, images, self.options.scans) as scan:
            yield from self._correct_document(document, source, name, second, scan, as_text)

    def _passage(self, document: Document, second: SecondReader, scan: Scan | None = None) -> Passage:
        return replace(Passage.of(document, second.read(document), scan), conduct=self.options.conduct)

    def _correct_parquet(self, source: BinaryIO, name: str, second: SecondReader) -> Iterator[CorrectedPart]:
        """A row group at a time, so that memory stays flat."""
        from ocrfix.formats.records.parquet import ParquetTable  # an extra

        table, offset = ParquetTable(source, name, self.options.reading.column), 0
        warned = 0  # row groups; thousands might say the like
        if self.options.output_column:
            table.write_to(self.options.output_column)
        with tempfile.TemporaryFile() as written:
            with table.writing(written) as write:
                for group in table.row_groups():
                    whole = self._passage(group, second)
                    found = find_changes(self.router, group, whole, self.options.caution)
                    with naming(tempfile.gettempdir()):
                        write(group, group.values_in(apply_suggestions(group.text, found.suggestions)))
                    made = _corrections(group, found, name)
                    moved = [replace(c, start=offset + c.start, end=offset + c.end) for c in made]
                    offset += len(group.text) + 2 * bool(group.values)
                    warnings = [] if warned else found.warnings
                    warned += bool(found.warnings)
                    yield CorrectedPart(b"", moved, warnings, found.characters, progress=group.size)
                    return_freed_memory()
            if warned > 1:
                yield CorrectedPart(
                    b"", warnings=[f"the like holds in {warned - 1:,} more of its row groups"]
                )
            written.seek(0)
            for content in iter(partial(written.read, PART), b""):
                yield CorrectedPart(content, progress=0)

    def _correct_pdf_text(self, source: BinaryIO, name: str, second: SecondReader) -> Iterator[CorrectedPart]:
        from ocrfix.formats.pdf.document import PdfDocument  # its libraries are slow to import

        document = PdfDocument(source, name)
        plain = document.as_plain_text()
        yield CorrectedPart(b"", warnings=list(plain.warnings))
        with scan_of(document, source, None, self.options.scans) as scan:
            yield from self._correct_plain(
                iter([plain.text]), name, plain.encoding, second, scan and scan.found_in(plain.text)
            )

    def _correct_plain(
        self,
        blocks: Iterator[str],
        name: str,
        encoding: Encoding,
        second: SecondReader,
        scan: Scan | None = None,
    ) -> Iterator[CorrectedPart]:
        """A chunk at a time, so that memory stays flat."""
        offset, line, scanned = 0, 1, dict[int, str]()
        for chunk in chunks(blocks):
            document = PlainDocument(chunk)
            document.encoding = encoding
            passage = self._passage(document, second, scan and scan.part(offset, offset + len(chunk)))
            found = find_changes(self.router, document, passage, self.options.caution)
            scanned |= found.scanned
            corrections, counted = [], 0
            for made in _corrections(document, found, name):
                line, counted = line + chunk.count("\n", counted, made.start), made.start
                corrections.append(replace(made, start=offset + made.start, end=offset + made.end, line=line))
            offset, line = offset + len(chunk), line + chunk.count("\n", counted)
            content = encoding.encode(apply_suggestions(chunk, found.suggestions))
            yield CorrectedPart(content, corrections, found.warnings, found.characters)
        yield from _scan_outcome(scan, scanned)

    def _correct_document(
        self,
        document: Document,
        source: BinaryIO,
        name: str,
        second: SecondReader,
        scan: Scan | None,
        as_text: bool,
    ) -> Iterator[CorrectedPart]:
        corrected, models, scanned = document.text, set[str](), dict[int, str]()
        whole = self._passage(document, second, scan)
        for number, portion in enumerate(document.portions()):
            if number:
                return_freed_memory()
            found = find_changes(self.router, document, whole, self.options.caution, portion)
            shift = len(corrected) - len(document.text)  # by the changes to earlier portions
            moved = (replace(s, start=s.start + shift, end=s.end + shift) for s in found.suggestions)
            corrected = apply_suggestions(corrected, moved)
            models.update(found.models)
            scanned |= found.scanned
            corrections = list(_corrections(document, found, name))
            yield CorrectedPart(b"", corrections, found.warnings, found.characters)
        yield from _scan_outcome(scan, scanned)
        if as_text:
            yield CorrectedPart(
                replace(document.encoding, name="utf-8").encode(corrected + "\n" * bool(corrected))
            )
            return
        with cast(BinaryIO, tempfile.SpooledTemporaryFile(PART)) as written:
            if is_new := bool(models or self.options.output_column):
                with naming(tempfile.gettempdir()):
                    document.write(corrected, written, processing_step(Findings(models=list(models))))
            content = written if is_new else source
            content.seek(0)
            yield from map(CorrectedPart, iter(partial(content.read, PART), b""))


def _scan_outcome(scan: Scan | None, scanned: dict[int, str]) -> Iterator[CorrectedPart]:
    if scan:
        pages, warnings = scan.outcome(scanned)
        yield CorrectedPart(b"", warnings=warnings, pages=pages)


def _corrections(document: Document, found: Findings, name: str) -> Iterator[Correction]:
    text, passages = document.text, document.passages()
    for change, model in zip(found.suggestions, found.models, strict=True):
        first, last = passages[bisect_right(passages, (change.start, len(text))) - 1]
        low, high = surroundings(text, change.start, change.end, CONTEXT)
        chosen, *others = change.candidates
        page, element, box = document.locate(change.start, change.end) or (None, None, None)
        yield Correction(
            name,
            change.start,
            change.end,
            change.text,
            chosen.text,
            round(float(change.confidence), 4),
            tuple(Candidate(other.text, round(float(other.probability), 4)) for other in others),
            model,
            before=text[max(low, first) : change.start],
            after=text[change.end : min(high, last)],
            page=page,
            id=element,
            box=box and tuple(box),
            source=change.source,
            image=change.image,
        )

"""Which format a file is in, by its content, and reading it into a Document."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path, PurePath

from ocrfix.errors import OcrfixError
from ocrfix.formats import icdar
from ocrfix.formats.abbyy import Abbyy
from ocrfix.formats.alto import Alto
from ocrfix.formats.document import Document
from ocrfix.formats.hocr import Hocr
from ocrfix.formats.markup import check_xml, parse
from ocrfix.formats.page import Page
from ocrfix.formats.plain import PlainDocument, read_text
from ocrfix.formats.records import DelimitedTable, JsonLines

MAX_BYTES = 1 << 30  # of a file that is read whole; plain text is corrected as a stream and has no limit
HEAD = 20_000  # characters that tell the format
_TABLES, _JSON_LINES = (".csv", ".tsv"), (".jsonl", ".ndjson")
_MARKUP = (".xml", ".alto", ".page", ".hocr", ".html", ".htm", ".xhtml")
SUFFIXES = (".txt", ".text", *_MARKUP, *_TABLES, *_JSON_LINES)  # what is taken from a folder
_XML: dict[str, type[Alto | Page | Abbyy]] = {"alto": Alto, "PcGts": Page, "document": Abbyy}
_OPENING = re.compile(
    r"\s*<(?:\?xml|!--|!doctype|(?:[\w.-]+:)?(?:alto|pcgts|document|html|head|body|div)[\s>])", re.I
)
_HOCR_CLASS = re.compile(r"""class\s*=\s*["']?[\w ]*\bocrx?_""")
# What may follow a page's name: 0012.gt.txt goes with 0012.alto.xml.
_ROLES = (".gt", ".ocr", ".truth", ".gold", ".alto", ".page", ".abbyy", ".hocr", ".corrected")
_OTHER = {"%PDF-": "a PDF", "{\\rtf": "RTF", "PK\x03\x04": "a zip"}


@dataclass(frozen=True)
class ReadOptions:
    encoding: str | None = None
    column: str | None = None


DEFAULT_READING = ReadOptions()


def kind_of(head: str, name: str, column: str | None) -> str:
    """The content decides. The suffix only marks a table, or a file that should have been markup."""
    suffix = PurePath(name).suffix.lower()
    for start, kind in _OTHER.items():
        if head.startswith(start):
            raise OcrfixError(f"{name}: is {kind}; ocrfix needs the text or the OCR files from it")
    if head.startswith(icdar.PREFIXES[0].rstrip()):
        return "icdar"
    if _OPENING.match(head) or (
        head.lstrip().startswith("<") and (suffix in _MARKUP or _HOCR_CLASS.search(head))
    ):
        return "markup"
    if not head.strip() and suffix in (*_MARKUP, *_TABLES, *_JSON_LINES):
        raise OcrfixError(f"{name}: the file is empty")
    if re.match(r'\s*\{\s*"[^"\n]*"\s*:', head) or suffix in _JSON_LINES:
        return "jsonl"
    has_column = column and re.search(rf'(?im)(^|[,;\t|])"?{re.escape(column)}"?([,;\t|]|\r?$)', head)
    return (
        "table"
        if suffix in _TABLES or has_column or (column and suffix not in (".txt", ".text"))
        else "plain"
    )


def parse_document(content: str, name: str, column: str | None = None) -> Document:
    kind = kind_of(content[:HEAD], name, column)
    if kind == "markup":
        return _parse_markup(content, name)
    if kind == "icdar":
        return icdar.IcdarFile(content, name)
    if kind == "plain":
        return PlainDocument(content)
    return (JsonLines if kind == "jsonl" else DelimitedTable)(content, name, column)


def _parse_markup(content: str, name: str) -> Document:
    first = re.search(r"<(?:[\w.-]+:)?([\w.-]+)[\s/>]", re.sub(r"(?s)<!--.*?(-->|\Z)", "", content[:HEAD]))
    tag = first[1] if first else ""
    if tag not in _XML and _HOCR_CLASS.search(content) and "<!ENTITY" not in content[:HEAD]:
        root = parse(content, name, is_html=True)
        if not re.search(r"(?i)</(html|body|div)\s*>\s*(<!--.*-->\s*)?\Z", content[-500:]) and _unclosed(
            content
        ):
            raise OcrfixError(f"{name}: its page never closes; it seems to be cut off")
        return Hocr(root)
    if tag.lower() != "html" or "<!ENTITY" in content[:HEAD]:
        check_xml(content, name)
    if tag not in _XML or (
        tag == "document" and "abbyy" not in content[:HEAD].lower() and "<formatting" not in content
    ):
        raise OcrfixError(f"{name}: is <{tag}> markup, not ALTO, PAGE, hOCR or ABBYY FineReader XML")
    return _XML[tag](parse(content, name))


def _unclosed(content: str) -> bool:
    return len(re.findall("(?i)<(?:div|span)", content)) > len(re.findall("(?i)</(?:div|span)", content))


def check_size(size: int, name: str) -> None:
    if size > MAX_BYTES:
        raise OcrfixError(
            f"{name}: is larger than {MAX_BYTES >> 30} GB, the most that is read whole; split it"
        )


def read_document(path: Path, options: ReadOptions) -> Document:
    check_size(path.stat().st_size, str(path))
    return parse_document(read_text(path, options.encoding), str(path), options.column)


def files_in(folder: Path) -> list[Path]:
    """The files at any depth that may hold text, except hidden ones."""
    files = (path for path in folder.rglob("*") if path.suffix.lower() in SUFFIXES and not path.is_dir())
    found = sorted(
        path for path in files if not any(p.startswith(".") for p in path.relative_to(folder).parts)
    )
    if not found:
        raise OcrfixError(f"{folder}: holds no text files ({' '.join(SUFFIXES)})")
    return found


def input_files(inputs: Iterable[Path]) -> list[Path]:
    files = []
    for place in inputs:
        if not place.exists():
            raise OcrfixError(f"{place}: no such file or folder")
        files += files_in(place) if place.is_dir() else [place]
    return files


def page_name(path: PurePath) -> str:
    path = path.with_suffix("")
    while path.suffix.lower() in _ROLES:
        path = path.with_suffix("")
    return path.as_posix()

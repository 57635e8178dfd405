"""Opening and saving a PDF, with one clear line for whatever goes wrong."""

import re
import warnings
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import pikepdf

from ocrfix.errors import OcrfixError

# Slips of a PDF's producer that cost nothing. Any other complaint of qpdf's means that something is lost.
_HARMLESS = re.compile(
    "reported number of objects|has offset 0|duplicated key|extraneous whitespace|followed by|expected endobj"
    "|Resources is missing|MediaBox is undefined|Annots|more than once in the pages tree|is direct|/Type key"
)


@contextmanager
def opened(source: Path | BinaryIO, name: str) -> Iterator[pikepdf.Pdf]:
    """It is read as it is needed, and never repaired: a repair may drop pages in silence."""
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="pikepdf")
            if not isinstance(source, Path):
                source.seek(0)
            with pikepdf.open(source, attempt_recovery=False, access_mode=pikepdf.AccessMode.stream) as pdf:
                if (stated := pdf.Root.Pages.get("/Count")) not in (None, found := len(pdf.pages)):
                    raise pikepdf.PdfError(f"it has {found} pages in place of {stated}")
                yield pdf
                for complaint in pdf.get_warnings():
                    if not _HARMLESS.search(complaint):
                        raise pikepdf.PdfError(complaint)
    except pikepdf.PasswordError:
        raise _encrypted(name) from None
    except (pikepdf.PdfError, pikepdf.DataDecodingError) as error:
        cause = str(error).partition("\n")[0].rpartition(": ")[2]
        raise OcrfixError(f"{name}: is a damaged PDF ({cause}); qpdf may be able to repair it") from None


def _encrypted(name: str) -> OcrfixError:
    return OcrfixError(f"{name}: is encrypted; make a copy without encryption, as qpdf --decrypt does")


def check_readable(pdf: pikepdf.Pdf, name: str) -> None:
    if pdf.is_encrypted and not pdf.allow.extract:
        raise _encrypted(name)


def check_writable(pdf: pikepdf.Pdf, name: str) -> None:
    if pdf.is_encrypted:
        raise _encrypted(name)
    if "/Perms" in pdf.Root or _has_signature(pdf):
        raise OcrfixError(
            f"{name}: is signed, and any change would void the signature; -o FILE.txt gives its text"
        )


def _has_signature(pdf: pikepdf.Pdf) -> bool:
    form = pdf.Root.get("/AcroForm")
    waiting = list(form.get("/Fields") or ()) if isinstance(form, pikepdf.Dictionary) else []
    seen = set()
    while waiting:
        field = waiting.pop()
        if isinstance(field, pikepdf.Dictionary) and not (field.is_indirect and field.objgen in seen):
            seen.add(field.objgen)
            value = field.get("/V")
            if isinstance(value, pikepdf.Dictionary) and (
                field.get("/FT") == "/Sig" or "/ByteRange" in value
            ):
                return True
            waiting.extend(field.get("/Kids") or ())
    return False


def save(pdf: pikepdf.Pdf, target: BinaryIO) -> None:
    """Images and metadata are copied as they are. The same input gives the same bytes."""
    pdf.save(
        target,
        compress_streams=False,
        stream_decode_level=pikepdf.StreamDecodeLevel.none,
        fix_metadata_version=False,
        deterministic_id=True,
    )


def set_content(stream: pikepdf.Object, content: bytes) -> pikepdf.Object:
    """Compressed at once, as it stays in memory until the file is saved."""
    stream.write(zlib.compress(content), filter=pikepdf.Name.FlateDecode)
    return stream


def new_stream(pdf: pikepdf.Pdf, content: bytes) -> pikepdf.Object:
    return set_content(pdf.make_stream(b""), content)


def add_resource(resources: pikepdf.Object, kind: str, resource: pikepdf.Object) -> pikepdf.Name:
    """Its name among them. `resource` is an indirect object."""
    if kind not in resources:
        resources[kind] = pikepdf.Dictionary()
    name = f"/ocrfix{resource.objgen[0]}"
    while name in resources[kind] and resources[kind][name].objgen != resource.objgen:
        name += "x"
    resources[kind][name] = resource
    return pikepdf.Name(name)

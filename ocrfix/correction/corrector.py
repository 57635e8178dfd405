"""The corrector: text in, better text or suggestions out."""

import warnings
from collections.abc import Collection, Iterable, Mapping, Sequence
from math import inf
from numbers import Real
from os import PathLike, fspath
from pathlib import Path
from typing import Any, TypeVar

from ocrfix.correction.documents import find_changes, processing_step
from ocrfix.correction.findings import Findings, condense
from ocrfix.correction.passage import Passage
from ocrfix.correction.router import Router
from ocrfix.correction.suggestions import Suggestion, apply_suggestions
from ocrfix.errors import OcrfixError, OcrfixWarning, WrongTypeError, check_type
from ocrfix.formats.detection import parse_document
from ocrfix.formats.document import Document, PageImage
from ocrfix.formats.kinds import XML_ROOTS, structure_of
from ocrfix.formats.second_readings import SecondText
from ocrfix.model.parts import Model
from ocrfix.model.source import ModelSource
from ocrfix.model.word_list import WordList
from ocrfix.recognition.scan import Scan
from ocrfix.text.aligned_reading import AlignedReading, align_reading
from ocrfix.text.engine import EngineOutput

DEFAULT_CAUTION = 0.5
WORTH_MENTIONING = 0.2  # the error probability from which a token is suggested
FORMATS = (*XML_ROOTS.values(), "hOCR", "ICDAR")  # whose content may be given as a string
Cell = TypeVar("Cell")
StrPath = str | PathLike[str]
Words = StrPath | Iterable[StrPath] | None  # a file; or words, and files among them


class Corrector:
    """Get one from `ocrfix.load`. It can be pickled."""

    def __init__(
        self, model: Model | ModelSource | None, cores: int | None = None, words: Words = None
    ) -> None:
        self._router = Router(model, cores, words=word_lists(words))

    def correct(
        self,
        text: str,
        *,
        caution: float = DEFAULT_CAUTION,
        second_reading: str | None = None,
        image: StrPath | None = None,
        words: Words = None,
    ) -> str:
        """The text with its OCR errors mended and its layout as it was.

        `caution`, from 0 to 1, is the confidence that a change needs: raise it to change less.
        The content of an ALTO, PAGE, hOCR or similar file comes back in its format.
        `second_reading` is another version of the same text, such as an LLM's or another OCR engine's.
        `image` is the path of the scan, for content that has boxes.
        `words` are names and terms for this call, in addition to those given to `load`.
        """
        check_type("text", text, str, "a str (for several, use correct_many)")
        check_type("caution", caution, Real, "a number from 0 to 1")
        second = _second_text("second_reading", second_reading)
        router = self._router.with_words(word_lists(words))
        if structure_of(text) or image is not None:
            corrected, found = _correct_markup(router, "text", text, caution, second, image)
        else:
            [found] = _examine(router, [text], [second], caution)
            corrected = apply_suggestions(text, found.suggestions)
        _warn(found.warnings)
        return corrected

    def correct_many(
        self,
        texts: Iterable[Cell],
        *,
        caution: float = DEFAULT_CAUTION,
        second_reading: Iterable[str | None] | None = None,
        words: Words = None,
    ) -> list[Cell]:
        """Each text corrected by itself, on all cores. Missing values, such as None and NaN, pass through.

        `second_reading` has another version of each text, or a missing value.
        """
        cells = _column("texts", texts)
        check_type("caution", caution, Real, "a number from 0 to 1")
        others = [None] * len(cells) if second_reading is None else _column("second_reading", second_reading)
        if len(others) != len(cells):
            raise OcrfixError(f"second_reading has {len(others)} texts for the {len(cells)} of texts")
        seconds = [
            None if _is_missing(other) else _second_text(f"second_reading[{at}]", other)
            for at, other in enumerate(others)
        ]
        given = [at for at, cell in enumerate(cells) if not _is_missing(cell)]
        for at in given:
            check_type(f"texts[{at}]", cells[at], str, "a str or a missing value")
        router = self._router.with_words(word_lists(words))
        prose = [at for at in given if not structure_of(cells[at])]
        findings = _examine(router, [cells[at] for at in prose], [seconds[at] for at in prose], caution)
        for at, found in zip(prose, findings, strict=True):
            cells[at] = apply_suggestions(cells[at], found.suggestions)
        for at in sorted(set(given) - set(prose)):
            try:
                cells[at], found = _correct_markup(router, f"texts[{at}]", cells[at], caution, seconds[at])
            except OcrfixError as error:  # one odd cell should not cost the whole column
                found = Findings(warnings=[str(error)])
            findings.append(found)
        _warn(condense(findings))
        return cells

    def suggest(
        self,
        text: str,
        *,
        caution: float = DEFAULT_CAUTION,
        ocr_confidences: Sequence[float] | None = None,
        second_reading: str | None = None,
        image: StrPath | None = None,
        words: Words = None,
    ) -> list[Suggestion]:
        """The doubtful stretches of a plain text, in order and without overlaps.

        `ocr_confidences` are the engine's, from 0 to 1 for each character, or NaN.
        With `image`, the path of a scan, `text` is the content of that page's ALTO, PAGE or similar file.
        The offsets then count the text that it holds.
        """
        check_type("text", text, str, "a str")
        check_type("caution", caution, Real, "a number from 0 to 1")
        if ocr_confidences is not None:
            check_type("ocr_confidences", ocr_confidences, Collection, "a list of numbers")
            for value in ocr_confidences:
                check_type("each of ocr_confidences", value, Real | None, "a number")
                if value is not None and (value < 0 or value > 1):  # NaN is neither
                    raise OcrfixError(
                        f"ocr_confidences are from 0 to 1, not {value}; divide per cents by 100"
                    )
            if len(ocr_confidences) != len(text):
                raise OcrfixError(f"{len(ocr_confidences)} OCR confidences for {len(text)} characters")
        second = _second_text("second_reading", second_reading)
        engine = None if ocr_confidences is None else EngineOutput.of(len(text), tuple(ocr_confidences))
        router = self._router.with_words(word_lists(words))
        if image is None:
            [found] = _examine(router, [text], [second], caution, engine, WORTH_MENTIONING)
        elif engine:
            raise OcrfixError("ocr_confidences are for plain text, and do not go with image")
        else:
            _, found = _examine_markup(router, "text", text, caution, second, image, WORTH_MENTIONING)
        _warn(found.warnings)
        return found.suggestions


def _examine(
    router: Router,
    texts: Sequence[str],
    seconds: Sequence[SecondText | None],
    caution: float,
    engine: EngineOutput | None = None,
    flag: float = inf,
) -> list[Findings]:
    aligned = [_aligned(text, second) for text, second in zip(texts, seconds, strict=True)]
    passages = [Passage(text, engine, reading) for text, (reading, _) in zip(texts, aligned, strict=True)]
    findings = router.examine(passages, caution, flag)
    for found, (_, problems) in zip(findings, aligned, strict=True):
        found.warnings += problems
    return findings


def _correct_markup(
    router: Router,
    name: str,
    text: str,
    caution: float,
    second: SecondText | None,
    image: StrPath | None = None,
) -> tuple[str, Findings]:
    document, found = _examine_markup(router, name, text, caution, second, image)
    if found.suggestions:
        document.record(processing_step(found))
        corrected = apply_suggestions(document.text, found.suggestions)
        text = "\ufeff" * text.startswith("\ufeff") + document.rewrite(corrected)
    return text, found


def _examine_markup(
    router: Router,
    name: str,
    text: str,
    caution: float,
    second: SecondText | None,
    image: StrPath | None,
    flag: float = inf,
) -> tuple[Document, Findings]:
    check_type("image", image, str | PathLike | None, "a path")
    structure = structure_of(text)
    if image is not None and structure not in set(FORMATS) - {"ICDAR"}:
        raise OcrfixError(f"{name}: has no boxes to find its lines on the image by; give ALTO, PAGE or hOCR")
    if structure not in FORMATS:
        remedy = "give the text that it holds"
        remedy += ", or use ocrfix.correct_file with a column" if structure == "JSON" else ""
        raise OcrfixError(f"{name}: is {structure}, which correcting as prose would break; {remedy}")
    document = parse_document(text.removeprefix("\ufeff"), name)
    aligned, problems = _aligned(document.text, second)
    scan = (
        None
        if image is None
        else Scan.of(document, [PageImage(Path(image), at) for at in range(len(document.sheets()))])
    )
    found = find_changes(router, document, Passage.of(document, aligned, scan), caution, flag=flag)
    found.warnings += problems + (scan.outcome(found.scanned)[1] if scan else [])
    return document, found


def load_corrector(
    model: str | PathLike[str] | None, cores: int | None = None, words: Words = None
) -> Corrector:
    check_type("model", model, str | PathLike | None, "a bundled model's name or a folder")
    check_type("cores", cores, int | None, "a whole number")
    if cores is not None and cores < 1:
        raise OcrfixError(f"cores is 1 or more, not {cores}")
    return Corrector(None if model is None else ModelSource.find(fspath(model)), cores, words)


def router_of(corrector: Corrector) -> Router:
    """For the rest of ocrfix; it is no part of the public interface."""
    return corrector._router


def word_lists(words: Words, encoding: str | None = None) -> list[WordList]:
    """A str by itself is a path. Among several, it is an entry, unless it ends in .txt."""
    if words is None or isinstance(words, str | PathLike):
        return [] if words is None else [WordList.read(Path(words), encoding)]
    check_type("words", words, Iterable, "a path, or a list of words or paths")
    files, entries = list[WordList](), list[str]()
    for each in words:
        if isinstance(each, str) and not each.endswith(".txt"):
            entries.append(each)
        elif not _is_missing(each):
            check_type("each of words", each, str | PathLike, "a word or a path")
            files.append(WordList.read(Path(each), encoding))
    return [*files, WordList("\n".join(entries))] if entries else files


def _column(name: str, texts: Iterable[object]) -> list[Any]:
    if isinstance(texts, str | bytes | Mapping) or getattr(texts, "ndim", 1) != 1:
        raise WrongTypeError(f"{name} must be a list or one column of texts, not {type(texts).__name__}")
    check_type(name, texts, Iterable, "a list or one column of texts")
    return list(texts)


def _second_text(name: str, content: str | None) -> SecondText | None:
    check_type(name, content, str | None, "a str that holds the text (for files, use ocrfix.correct_file)")
    if content is None or structure_of(content) not in FORMATS:
        return None if content is None else SecondText(name, content)
    try:
        return SecondText(name, parse_document(content.removeprefix("\ufeff"), name).text)
    except OcrfixError as error:
        return SecondText(name, "", str(error))


def _aligned(text: str, second: SecondText | None) -> tuple[AlignedReading | None, list[str]]:
    """With a warning if the two are different texts."""
    if second is None:
        return None, []
    aligned = align_reading(text, second.text)
    return aligned, [second.ignored()] if text.strip() and not aligned else []


def _is_missing(cell: object) -> bool:
    """pandas' own missing values are known by name, so that it need not be installed."""
    return (
        cell is None
        or type(cell).__name__ in ("NAType", "NaTType")
        or (isinstance(cell, Real) and cell != cell)
    )


def _warn(messages: list[str]) -> None:
    for message in messages:
        warnings.warn(message, OcrfixWarning, stacklevel=3)

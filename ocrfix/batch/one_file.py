"""`ocrfix.correct_file`."""

import warnings
from numbers import Real
from os import PathLike
from pathlib import Path

from ocrfix.batch.content import ContentCorrector, CorrectionOptions
from ocrfix.batch.scans import ScanOptions
from ocrfix.correction.change_log import Correction
from ocrfix.correction.corrector import (
    DEFAULT_CAUTION,
    Corrector,
    Words,
    load_corrector,
    router_of,
    word_lists,
)
from ocrfix.errors import OcrfixError, OcrfixWarning, check_type, describe
from ocrfix.files.atomic import atomic_file
from ocrfix.files.compression import compressing
from ocrfix.files.encoding import codec_name
from ocrfix.files.outputs import Outputs
from ocrfix.formats.detection import ReadOptions
from ocrfix.formats.kinds import check_target, names_text
from ocrfix.formats.second_readings import SecondReadings, SecondText, page_of

StrPath = str | PathLike[str]


def correct_file(
    source: StrPath,
    target: StrPath,
    model: Corrector | StrPath | None = None,
    *,
    caution: float = DEFAULT_CAUTION,
    column: str | None = None,
    encoding: str | None = None,
    second_reading: StrPath | None = None,
    scans: bool = True,
    images: StrPath | None = None,
    recogniser: StrPath | None = None,
    output_column: str | None = None,
    words: Words = None,
) -> list[Correction]:
    """Write the corrected `source` to `target` in the same format, and return the changes.

    `model` is what `load` takes or, to save loading it for each file, what it returns.
    `second_reading` is a file with another version of the text, or a folder that has one of the same name.
    With `scans`, page images are read too: a PDF's own, and those near `source` or in the folder `images`.
    `recogniser` is the folder of a line recogniser to read them with, in place of the bundled one.
    With `output_column`, a table keeps its `column` and gets the correction beside it.
    `words` are your own names and terms, as `load` takes them.
    """
    for name, path in (("source", source), ("target", target)):
        check_type(name, path, str | PathLike, "a path")
    for name, text in (("column", column), ("encoding", encoding), ("output_column", output_column)):
        check_type(name, text, str | None, "a str")
    check_type("caution", caution, Real, "a number from 0 to 1")
    check_type("scans", scans, bool, "True or False")
    for name, place in (("second_reading", second_reading), ("images", images), ("recogniser", recogniser)):
        check_type(name, place, str | PathLike | None, "a path")
    scanning = ScanOptions.of(
        scans, Path(images) if images else None, Path(recogniser) if recogniser else None
    )
    source, target = Path(source), Path(target)
    outputs = Outputs()
    outputs.reads([source], "the source")
    router = router_of(model if isinstance(model, Corrector) else load_corrector(model))
    router = router.with_words(word_lists(words, encoding))
    outputs.reads([each.path for each in router.words if each.path], "a word list")
    options = CorrectionOptions(
        caution, ReadOptions(encoding and codec_name(encoding), column), scanning, output_column
    )
    corrector = ContentCorrector(router, options)
    finder = corrector.scan_finder([source])
    corrections = []
    try:
        second = None
        if second_reading is not None:
            second = _second(Path(second_reading), source, outputs, options.reading)
        outputs.claim_named(target, "the target")
        with (
            source.open("rb") as content,
            atomic_file(target) as file,
            compressing(file, target.name) as output,
        ):
            check_target(content, str(source), target)
            for part in corrector.correct(
                content,
                str(source),
                to_text=names_text(target.name),
                second=second,
                images=finder.later(source) if finder else None,
            ):
                output.write(part.content)
                corrections += part.corrections
                for message in part.warnings:
                    warnings.warn(f"{source}: {message}", OcrfixWarning, stacklevel=2)
    except OSError as error:
        raise OcrfixError(describe(error)) from error
    return corrections


def _second(place: Path, source: Path, outputs: Outputs, options: ReadOptions) -> SecondText:
    readings, page = SecondReadings(place, options, for_one_file=True), page_of(source.name)
    outputs.reads([place, *readings.files.values()], "the second reading")
    return readings.read(page) or SecondText(str(place), "", f"{place}: has no file of that name")

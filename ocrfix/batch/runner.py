"""A run of `correct`, from what was asked for to the tally."""

import hashlib
import logging
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path

from ocrfix.batch.content import ContentCorrector
from ocrfix.batch.delivery import Listener
from ocrfix.batch.files import FileRun, Means
from ocrfix.batch.jobs import Job
from ocrfix.batch.journal import NAME, Journal
from ocrfix.batch.planning import Plan
from ocrfix.batch.pool import start_workers
from ocrfix.batch.stream import NOWHERE, correct_stream
from ocrfix.batch.tally import Tally
from ocrfix.batch.trusting import pooled_conduct
from ocrfix.correction.change_log import Correction
from ocrfix.errors import OcrfixError
from ocrfix.files.archives import archive_kind, unpacked
from ocrfix.files.atomic import atomic_file, remove_drafts
from ocrfix.files.outputs import Outputs, Product, holds_data
from ocrfix.formats.bagit import DECLARATION
from ocrfix.formats.kinds import is_mets
from ocrfix.formats.second_readings import SecondReadings, page_of
from ocrfix.model.bundled import bundled_names
from ocrfix.model.folder import model_files
from ocrfix.model.source import ModelSource
from ocrfix.parallel import core_count
from ocrfix.version import __version__

log = logging.getLogger(__name__)
FILES_PER_PROCESS = 4  # fewer do not repay loading the model again
PACKED_PAGE = 50_000  # bytes; to guess an archive's pages by


@dataclass(frozen=True)
class Request:
    inputs: Sequence[Path]  # none for standard input
    output: Path | None = None  # None for standard output
    in_place: bool = False
    dry_run: bool = False
    changes: Path | None = None
    report: Path | None = None  # the caller writes it, but it must not be taken for input
    scheduler: str | None = None
    second_reading: Path | None = None

    @property
    def file(self) -> Path | None:
        """The input, if it is one file and not a folder."""
        return self.inputs[0] if len(self.inputs) == 1 and not self.inputs[0].is_dir() else None

    @property
    def records(self) -> list[tuple[Path, str, Product]]:
        """The files that tell of the run."""
        named = [(self.changes, "the log", Product.CHANGE_LOG), (self.report, "the report", Product.REPORT)]
        return [(path, use, product) for path, use, product in named if path]

    @property
    def is_stream(self) -> bool:
        """Whether one text goes to one place, so that nothing need be planned or remembered."""
        if not self.inputs:
            return True
        if not self.file or self.in_place or (self.output and self.output.is_dir()):
            return False
        return not (archive_kind(self.file) or (self.file.is_file() and is_mets(self.file)))


def run(request: Request, corrector: ContentCorrector, listeners: Sequence[Listener] = ()) -> Tally:
    _check(request, corrector)
    readings = _second_readings(request, corrector)
    with ExitStack() as stack:
        plan, home = (None, None) if request.is_stream else _plan(request, corrector, stack)
        _check_outputs(request, plan, corrector, readings)
        journal = _journal(request, home, stack) if home and not request.dry_run else None
        place = request.inputs[0] if request.in_place else request.output
        for path in filter(None, (None if request.dry_run else place, request.changes, request.report)):
            remove_drafts(path)
        change_log = stack.enter_context(atomic_file(request.changes)) if request.changes else None

        def listen(corrections: Sequence[Correction]) -> None:
            if change_log:
                change_log.write("".join(made.to_json() for made in corrections).encode())
            for listener in listeners:
                listener(corrections)

        if not plan:
            page = page_of(request.file.name) if request.file else ""
            if readings:
                readings.report_unpaired({page: str(request.file)})
            return correct_stream(
                request.file,
                NOWHERE if request.dry_run else request.output,
                corrector,
                listen,
                readings.read(page) if readings else None,
            )
        if readings:
            options = replace(
                corrector.options, conduct=pooled_conduct(plan.jobs, readings, corrector.router)
            )
            corrector = ContentCorrector(corrector.router, options, corrector.llm)
        processes = min(corrector.router.cores or core_count(), _pages(plan) // FILES_PER_PROCESS)
        workers = stack.enter_context(start_workers(corrector, processes, request.scheduler))
        files = FileRun(
            plan, Means(corrector, workers, listen, journal, _settings(corrector), request.dry_run, readings)
        )
        files.run()
        return files.tally


def _second_readings(request: Request, corrector: ContentCorrector) -> SecondReadings | None:
    if not (place := request.second_reading):
        return None
    if not request.inputs and place.is_dir():
        raise OcrfixError(f"{place}: is a folder, and standard input has no name to look for; give one file")
    is_one = request.is_stream or bool(
        request.file and not (archive_kind(request.file) or is_mets(request.file))
    )
    return SecondReadings(place, corrector.options.reading, for_one_file=is_one)


def _check(request: Request, corrector: ContentCorrector) -> None:
    if request.scheduler and corrector.llm:
        raise OcrfixError("--llm does not go with --scheduler: the LLM sets the pace, and not the cores")
    if corrector.options.output_column is not None and not corrector.options.output_column.strip("."):
        raise OcrfixError("--output-column needs a name")
    if request.in_place and len(request.inputs) != 1:
        raise OcrfixError("--in-place takes one file or one folder")
    if request.scheduler and request.is_stream:
        raise OcrfixError("--scheduler is for a folder or several files, with -o FOLDER")
    for path in request.inputs if len(request.inputs) == 1 else ():
        if not path.exists():
            raise OcrfixError(f"{path}: no such file or folder")
        above = path.resolve().parents if request.in_place and not request.dry_run else ()
        for bag in (folder for folder in above if (folder / DECLARATION).is_file()):
            raise OcrfixError(f"{path}: is part of a BagIt bag, and would spoil it; give all of {bag}")


def _check_outputs(
    request: Request, plan: Plan | None, corrector: ContentCorrector, readings: SecondReadings | None
) -> None:
    model, jobs = corrector.router.model, plan.all_jobs() if plan else []
    outputs = Outputs(*request.inputs, *(job.source for job in jobs))
    outputs.reads(model_files(model.folder) if isinstance(model, ModelSource) and model.folder else ())
    outputs.reads(_word_files(corrector), "a word list")
    if readings and request.second_reading:
        outputs.reads([request.second_reading, *readings.files.values()], "the second reading")
    if request.output and not request.dry_run:
        advice = "; to mean that, use --in-place"
        for job in jobs:
            outputs.claim(job.target, f"the output for {job.source}", advice)
        if plan:
            outputs.claim(request.output / NAME, "the journal")
        else:
            outputs.claim_named(request.output, "the output", advice=advice)
    for path, use, product in request.records:
        outputs.claim_named(path, use, product)


def _word_files(corrector: ContentCorrector) -> list[Path]:
    return [each.path for each in corrector.router.words if each.path]


def _journal(request: Request, home: Path, stack: ExitStack) -> Journal:
    if request.in_place and request.file:  # other runs may be at that file's neighbours
        return Journal(home)
    return stack.enter_context(Journal.held(home))


def _plan(request: Request, corrector: ContentCorrector, stack: ExitStack) -> tuple[Plan, Path | None]:
    """The plan, and the folder that keeps its journal."""
    file, output, inputs = request.file, request.output, request.inputs
    kind = archive_kind(file) if file else None
    own_files = [path for path, _, product in request.records if product.is_at(path) or not holds_data(path)]
    plan = Plan(output, corrector.options.reading.column, own_files + _word_files(corrector))
    if file and kind and output and archive_kind(output) and not output.is_dir():
        if archive_kind(output) != kind:
            raise OcrfixError(f"{output}: a {kind} archive comes back as a {kind} archive, or as a folder")
        plan.jobs.append(Job(file, output, str(file)))
        return plan, None
    if (output and output.is_file()) or not (output or request.in_place or request.dry_run):
        what = (
            "an archive needs -o ARCHIVE or"
            if kind
            else "a package needs"
            if file
            else "a folder or several files need"
        )
        raise OcrfixError(f"{what} -o FOLDER")
    if file and kind and output:
        content = stack.enter_context(unpacked(file))
        plan.name_of, inputs = content.name_of, [content.folder]
        plan.pass_over("link or device in an archive", [file / name for name in content.links])
    plan.add_inputs(inputs)
    plan.drop_repeats()
    return plan, output or (file.parent if file else inputs[0])


def _pages(plan: Plan) -> int:
    archives = [job.source for job in plan.jobs if archive_kind(job.source) and job.source.is_file()]
    return len(plan.jobs) + sum(path.stat().st_size // PACKED_PAGE for path in archives)


def _settings(corrector: ContentCorrector) -> str:
    model = corrector.router.model
    models = [model] if isinstance(model, ModelSource) else map(ModelSource, bundled_names())
    identity = f"{__version__} {corrector.options} {[each.fingerprint() for each in models]}"
    identity += f" {corrector.llm}" if corrector.llm else ""
    identity += f" into {column!r}" if (column := corrector.options.output_column) else ""
    identity += "".join(f" {each.digest}" for each in corrector.router.words)
    return hashlib.sha256(identity.encode(errors="backslashreplace")).hexdigest()[:24]

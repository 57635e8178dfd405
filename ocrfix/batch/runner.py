"""Running a plan."""

import hashlib
import io
import logging
import shutil
import sys
import tempfile
import uuid
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import ExitStack, closing
from importlib.metadata import version
from pathlib import Path
from typing import BinaryIO

from tqdm import tqdm

from ocrfix.batch import workers
from ocrfix.batch.content import ContentCorrector, CorrectedPart, CorrectionOptions
from ocrfix.batch.jobs import Job, Plan
from ocrfix.batch.journal import Journal, JournalEntry
from ocrfix.batch.pool import start_workers
from ocrfix.correction.model import load_model
from ocrfix.correction.proofreader import Proofreader
from ocrfix.errors import OcrfixError, describe
from ocrfix.formats.atomic import atomic_file, remove_drafts
from ocrfix.parallel import core_count

log = logging.getLogger(__name__)
LARGE_FILE = 32 << 20  # bytes; such a file is streamed here, and not sent to a worker whole
FILES_PER_PROCESS = 4  # fewer do not repay loading the model again


def run_plan(
    plan: Plan,
    model: Path,
    settings: CorrectionOptions,
    changes: Path | None,
    jobs: int | None,
    scheduler: str | None,
) -> int:
    """Returns how many files failed."""
    if scheduler and not plan.folder:
        raise OcrfixError("--scheduler is for a folder or several files, with -o FOLDER")
    corrector = ContentCorrector(Proofreader(load_model(model), jobs), settings)
    for path in filter(None, (plan.folder or plan.jobs[0].target, changes)):
        remove_drafts(path)
    with ExitStack() as stack:
        change_log = stack.enter_context(atomic_file(changes)) if changes else io.BytesIO()
        if not plan.folder:
            _correct_one(plan.jobs[0], corrector, change_log)
            return 0
        run = uuid.uuid4().hex
        workers.correctors[run] = corrector
        stack.callback(workers.correctors.pop, run)
        processes = min(jobs or core_count(), len(plan.jobs) // FILES_PER_PROCESS) or 1
        executor, width = stack.enter_context(start_workers(run, model, settings, processes, scheduler))
        journal = stack.enter_context(closing(Journal(plan.folder)))
        identity = f"{version('ocrfix')} {settings} {[_digest(path) for path in sorted(model.iterdir())]}"
        folder_run = FolderRun(
            run, plan.folder, journal, hashlib.sha256(identity.encode()).hexdigest()[:24], executor
        )
        return folder_run.correct(plan.jobs, 4 * width, change_log)


def _correct_one(job: Job, corrector: ContentCorrector, change_log: BinaryIO) -> None:
    name = str(job.source or "standard input")
    with ExitStack() as stack:
        target = stack.enter_context(atomic_file(job.target)) if job.target else sys.stdout.buffer
        source: BinaryIO = stack.enter_context(job.source.open("rb")) if job.source else sys.stdin.buffer
        if not job.source or not source.seekable():  # telling its encoding takes a pass of its own
            spool = stack.enter_context(tempfile.TemporaryFile())
            shutil.copyfileobj(source, spool)
            source = spool
        size = source.seek(0, io.SEEK_END)
        source.seek(0)
        progress = stack.enter_context(tqdm(total=size, unit="B", unit_scale=True, delay=2, disable=None))
        for piece in _reporting(corrector.correct(source, name, to_pipe=not job.target), name):
            progress.update(target.write(piece.content))
            change_log.write(piece.changes.encode())
        target.flush()


def _reporting(pieces: Iterable[CorrectedPart], name: str) -> Iterator[CorrectedPart]:
    for piece in pieces:
        for warning in piece.warnings:
            log.warning("ocrfix: warning: %s: %s", name, warning)
        yield piece


def _digest(path: Path) -> str:
    if not path.is_file():
        return ""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:24]


class FolderRun:
    """Keeps a few files under way and finishes them in order, so that memory stays flat."""

    def __init__(self, run: str, folder: Path, journal: Journal, settings: str, executor: Executor) -> None:
        self._run, self._folder, self._journal, self._settings, self._executor = (
            run,
            folder,
            journal,
            settings,
            executor,
        )

    def correct(self, jobs: list[Job], width: int, change_log: BinaryIO) -> int:
        tally: Counter[str] = Counter()
        under_way: deque[tuple[Job, Callable[[], tuple[str, JournalEntry]]]] = deque()
        waiting = iter(jobs)
        for _ in tqdm(range(len(jobs)), unit="file", delay=2, disable=None):
            while len(under_way) < width and (job := next(waiting, None)):
                under_way.append((job, self._start(job)))
            job, finish = under_way.popleft()
            try:
                outcome, entry = finish()
                change_log.write(entry.changes.encode())
            except BrokenExecutor:
                raise OcrfixError(
                    "a worker process died, perhaps out of memory; run again, with fewer --jobs"
                ) from None
            except Exception as error:  # whatever one file does, the archive goes on
                cause = f"{job.source}: failed with {error!r}"
                log.error(
                    "ocrfix: %s", describe(error) if isinstance(error, OcrfixError | OSError) else cause
                )
                outcome = "failed"
            tally[outcome] += 1
        log.info(
            "%d corrected, %d already done, %d failed", tally["corrected"], tally["skipped"], tally["failed"]
        )
        return tally["failed"]

    def _start(self, job: Job) -> Callable[[], tuple[str, JournalEntry]]:
        """Hand a file to the workers, and return what finishes it."""
        source, target = job.source, job.target
        assert source and target
        key, future = target.relative_to(self._folder).as_posix(), None
        try:
            digest, done = _digest(source), self._journal.get(key)
            if (
                done
                and done.settings == self._settings
                and done.output == _digest(target)
                and (source == target or done.source == digest)
            ):
                return lambda: ("skipped", done)
            if source.stat().st_size < LARGE_FILE:
                future = self._executor.submit(
                    workers.correct_bytes, self._run, source.read_bytes(), str(source)
                )
        except (OSError, BrokenExecutor) as error:
            future, digest = Future[list[CorrectedPart]](), ""
            future.set_exception(error)

        def finish() -> tuple[str, JournalEntry]:
            changes = []
            with ExitStack() as stack:
                pieces = future.result() if future else None
                output = stack.enter_context(atomic_file(target))
                streamed = pieces or workers.correctors[self._run].correct(
                    stack.enter_context(source.open("rb")), str(source)
                )
                for piece in _reporting(streamed, str(source)):
                    output.write(piece.content)
                    changes.append(piece.changes)
            self._journal.add(
                entry := JournalEntry(key, self._settings, digest, _digest(target), "".join(changes))
            )
            return "corrected", entry

        return finish

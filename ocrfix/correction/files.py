"""Correcting files and streams, a chunk at a time, so that memory does not grow with the input."""

import codecs
import json
import logging
import sys
import warnings
from contextlib import ExitStack
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import BinaryIO, Never

from tqdm import tqdm

from ocrfix.correction.corrector import Corrector, Suggestion, apply_suggestions
from ocrfix.errors import OcrfixError, OcrfixWarning, describe
from ocrfix.formats.atomic import atomic_file
from ocrfix.formats.plain import TextStream, refuse_markup, text_files
from ocrfix.text.chunks import chunks

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Job:
    source: Path | None  # None for standard input
    target: Path | None  # None for standard output


def plan(inputs: list[Path], output: Path | None, changes: Path | None) -> list[Job]:
    """Where each input goes. Refuses any plan that would write over an input, or twice to one place."""
    if not inputs or inputs == [Path("-")]:
        jobs = [Job(None, output)]
    elif len(inputs) == 1 and not inputs[0].is_dir() and not (output and output.is_dir()):
        jobs = [Job(inputs[0], output)]
    elif output is None or output.is_file():
        raise OcrfixError("a folder or several files need -o FOLDER")
    else:
        jobs = [job for path in inputs for job in _jobs_into(path, output)]
    taken = {job.source.resolve(): f"the input {job.source}" for job in jobs if job.source}
    for target, use in [
        *((job.target, f"the output for {job.source}") for job in jobs),
        (changes, "the log"),
    ]:
        if target and taken.setdefault(target.resolve(), use) is not use:
            raise OcrfixError(f"{target}: writing {use} would replace {taken[target.resolve()]}")
    return jobs


def _jobs_into(path: Path, output: Path) -> list[Job]:
    if not path.is_dir():
        return [Job(path, output / path.name)]
    files = text_files(path)
    if path.resolve() in output.resolve().parents:  # an earlier run's results are not input
        files = [file for file in files if output.resolve() not in file.resolve().parents]
    if not files:
        raise OcrfixError(f"{path}: holds no .txt files")
    return [Job(file, output / file.relative_to(path)) for file in files]


class FileCorrector:
    def __init__(self, corrector: Corrector, caution: float, encoding: str | None) -> None:
        self._corrector, self._caution, self._encoding = corrector, caution, encoding

    def run(self, jobs: list[Job], changes: Path | None) -> int:
        """A file that fails is reported and the rest go on. Returns how many failed."""
        failures = 0
        size = sum(job.source.stat().st_size for job in jobs if job.source and job.source.is_file())
        with ExitStack() as stack:
            change_log = stack.enter_context(atomic_file(changes)) if changes else None
            progress = stack.enter_context(
                tqdm(total=size or None, unit="B", unit_scale=True, delay=2, disable=None)
            )
            for job in jobs:
                logged = change_log.tell() if change_log and change_log.seekable() else None
                try:
                    self._correct(job, change_log, progress)
                except (OcrfixError, OSError) as error:
                    if len(jobs) == 1:
                        raise
                    log.error("ocrfix: %s", describe(error))
                    failures += 1
                    if change_log and logged is not None:  # its changes were never made
                        change_log.truncate(change_log.seek(logged))
        if len(jobs) > 1:
            log.info("Corrected %d of %d files", len(jobs) - failures, len(jobs))
        return failures

    def _correct(self, job: Job, change_log: BinaryIO | None, progress: "tqdm[Never]") -> None:
        name = str(job.source or "standard input")
        with ExitStack() as stack:
            source = stack.enter_context(job.source.open("rb")) if job.source else sys.stdin.buffer
            text = TextStream(
                source, name, self._encoding, remedy="name its encoding, such as --encoding cp1252"
            )
            target = stack.enter_context(atomic_file(job.target)) if job.target else sys.stdout.buffer
            # A file comes back as it was saved; a pipe gets UTF-8.
            encoding = text.encoding if job.target else "utf-8"
            encoder = codecs.getincrementalencoder(encoding)()
            target.write(text.mark if encoding == text.encoding else b"")
            offset = 0
            for chunk in chunks(text):
                if not offset:
                    refuse_markup(chunk, name)
                made = [s for s in self._suggest(chunk, name) if s.accepted and _fits(s, encoding)]
                written = target.write(encoder.encode(apply_suggestions(chunk, made)))
                if change_log:
                    change_log.writelines(_record(str(job.source or "-"), offset, change) for change in made)
                offset += len(chunk)
                progress.update(written)
            target.flush()

    def _suggest(self, text: str, name: str) -> list[Suggestion]:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", OcrfixWarning)
            suggestions = self._corrector.suggest(text, caution=self._caution)
        for warning in caught:
            log.warning("ocrfix: warning: %s: %s", name, warning.message)
        return suggestions


def _fits(change: Suggestion, encoding: str) -> bool:
    text = change.candidates[0].text
    return text.encode(encoding, "replace").decode(encoding) == text


def _record(file: str, offset: int, change: Suggestion) -> bytes:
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
    return json.dumps(record, ensure_ascii=False).encode(errors="backslashreplace") + b"\n"

"""Which file goes where."""

from dataclasses import dataclass
from pathlib import Path

from ocrfix.errors import OcrfixError
from ocrfix.formats.detection import files_in


@dataclass(frozen=True, slots=True)
class Job:
    source: Path | None  # None for standard input
    target: Path | None  # None for standard output


@dataclass(frozen=True)
class Plan:
    jobs: list[Job]
    folder: Path | None = None  # that remembers what is done; None for a single file


def plan(inputs: list[Path], output: Path | None, changes: Path | None, in_place: bool) -> Plan:
    """Refuses to write over an input unless asked, or twice to one place."""
    is_single = len(inputs) == 1 and not inputs[0].is_dir()
    if not inputs or inputs == [Path("-")]:
        if in_place:
            raise OcrfixError("--in-place needs a file or a folder")
        planned = Plan([Job(None, output)])
    elif in_place:
        if len(inputs) > 1:
            raise OcrfixError("--in-place takes one file or one folder")
        files = inputs if is_single else _files(inputs[0], None, changes)
        planned = Plan([Job(file, file) for file in files], None if is_single else inputs[0])
    elif is_single and not (output and output.is_dir()):
        planned = Plan([Job(inputs[0], output)])
    elif output is None or output.is_file():
        raise OcrfixError("a folder or several files need -o FOLDER")
    else:
        jobs = [
            Job(file, output / file.relative_to(path if path.is_dir() else path.parent))
            for path in inputs
            for file in (_files(path, output, changes) if path.is_dir() else [path])
        ]
        planned = Plan(jobs, output)

    taken = {str(job.source.resolve()): f"the input {job.source}" for job in planned.jobs if job.source}
    writes = [] if in_place else [(job.target, f"the output for {job.source}") for job in planned.jobs]
    for target, use in [*writes, (changes, "the log")]:
        if target and (other := taken.setdefault(str(target.resolve()), use)) is not use:
            raise OcrfixError(f"{target}: writing {use} would replace {other}; to mean that, use --in-place")
    return planned


def _files(folder: Path, output: Path | None, changes: Path | None) -> list[Path]:
    """An earlier run's results are not input, though they may lie in the same folder."""
    files = files_in(folder)
    if output and folder.resolve() in output.resolve().parents:
        files = [file for file in files if output.resolve() not in file.resolve().parents]
    if changes and changes.suffix == ".jsonl":
        files = [file for file in files if file.name != changes.name or file.resolve() != changes.resolve()]
    return files

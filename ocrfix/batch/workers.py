"""Where a folder's files are corrected: in a process for each core, or on a Dask cluster.

Workers get bytes and return bytes, so a cluster needs no shared disk and only one process ever writes.
"""

import io
import multiprocessing
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

from ocrfix.batch.content import ContentCorrector, CorrectedPart, CorrectionOptions
from ocrfix.correction.corrector import Corrector
from ocrfix.correction.model import load_model
from ocrfix.errors import OcrfixError
from ocrfix.parallel import follow_parent, keep_freed_memory

correctors: dict[str, ContentCorrector] = {}  # in a worker: one for each run that it serves


def load(run: str, model: Path, settings: CorrectionOptions) -> None:
    correctors[run] = ContentCorrector(Corrector(load_model(model), cores=1), settings)


def correct_bytes(run: str, content: bytes, name: str) -> list[CorrectedPart]:
    return list(correctors[run].correct(io.BytesIO(content), name))


def _start_process(run: str, model: Path, settings: CorrectionOptions) -> None:
    keep_freed_memory()
    follow_parent()
    load(run, model, settings)


@contextmanager
def start_workers(
    run: str, model: Path, settings: CorrectionOptions, processes: int, scheduler: str | None
) -> Iterator[tuple[Executor, int]]:
    """An executor that can run `correct_bytes`, and how many files it takes at once."""
    if scheduler:
        if not find_spec("distributed"):
            raise OcrfixError("--scheduler needs the cluster extra: pip install '.[cluster]'")
        from ocrfix.batch.cluster import cluster_workers

        with cluster_workers(run, model, settings, scheduler) as workers:
            yield workers
        return
    pool: Executor = ThreadPoolExecutor(1)
    if processes > 1:
        pool = ProcessPoolExecutor(
            processes, multiprocessing.get_context("spawn"), _start_process, (run, model, settings)
        )
    try:
        yield pool, processes
    finally:
        pool.shutdown(cancel_futures=True)

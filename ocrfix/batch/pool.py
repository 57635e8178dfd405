"""Starting the workers: a process for each core, or a Dask cluster."""

import multiprocessing
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

from ocrfix.batch.content import CorrectionOptions
from ocrfix.batch.workers import load
from ocrfix.errors import OcrfixError
from ocrfix.parallel import follow_parent, keep_freed_memory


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

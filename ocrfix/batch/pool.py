"""Starting the workers: a process for each core, threads that wait for an LLM, or a Dask cluster."""

import uuid
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from functools import partial

from ocrfix.batch.content import ContentCorrector
from ocrfix.batch.workers import Result, Task, Workers, WorkersLostError, load, work
from ocrfix.errors import needs_extra
from ocrfix.parallel import ProcessPool, in_thread


@contextmanager
def start_workers(
    corrector: ContentCorrector, processes: int, scheduler: str | None
) -> Iterator[Workers | None]:
    """None where this process is to do the work itself."""
    run = uuid.uuid4().hex
    prepare = partial(load, run, corrector.router.model, corrector.options, corrector.router.words)
    if corrector.llm:  # the server is the limit, and one client must see all its failures
        yield Workers(lambda task: in_thread(lambda: Result(task.run(corrector), [])), corrector.llm.requests)
    elif scheduler:
        with needs_extra("cluster"):
            from ocrfix.batch.cluster import cluster_workers

        with cluster_workers(run, prepare, scheduler) as workers:
            yield workers
    elif processes > 1:
        with ProcessPool(processes, "spawn", prepare) as pool:
            yield Workers(partial(_submit, pool, run), pool.size)
    else:
        yield None


def _submit(pool: ProcessPool, run: str, task: Task) -> Callable[[], Result]:
    with _noticing_deaths():
        future = pool.submit(work, run, task)
    return _noticing_deaths()(future.result)


@contextmanager
def _noticing_deaths() -> Iterator[None]:
    try:
        yield
    except BrokenExecutor:
        raise WorkersLostError(
            "a worker process died, perhaps out of memory; run again, with fewer --jobs"
        ) from None

"""Workers on a Dask cluster."""

import logging
import tempfile
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from pathlib import Path

from distributed import Client, Worker, WorkerPlugin

from ocrfix.batch import workers
from ocrfix.batch.content import CorrectionOptions
from ocrfix.errors import OcrfixError

log = logging.getLogger(__name__)
CONNECT_SECONDS = 10


class ModelPlugin(WorkerPlugin):
    """Carries the model to each worker, also to one that joins later, and loads it there once."""

    def __init__(self, run: str, model: Path, settings: CorrectionOptions) -> None:
        self.name, self._settings = run, settings
        self._files = {path.name: path.read_bytes() for path in model.iterdir() if path.is_file()}

    def setup(self, worker: Worker) -> None:
        with tempfile.TemporaryDirectory() as folder:
            for name, content in self._files.items():
                Path(folder, name).write_bytes(content)
            workers.load(self.name, Path(folder), self._settings)

    def teardown(self, worker: Worker) -> None:
        workers.correctors.pop(self.name, None)


@contextmanager
def cluster_workers(
    run: str, model: Path, settings: CorrectionOptions, address: str
) -> Iterator[tuple[Executor, int]]:
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise OcrfixError(f"{address}: no Dask scheduler answers there ({error})") from None
    with client:
        if not client.nthreads():
            log.info("Waiting for a worker to join %s", address)
            client.wait_for_workers(1)
        client.register_plugin(ModelPlugin(run, model, settings))
        try:
            yield client.get_executor(pure=False), sum(client.nthreads().values())
        finally:
            client.unregister_worker_plugin(run)

"""A cluster's and a client's ends. The workers here share this process, so their models can be seen."""

import subprocess
import sys
import time

import pytest
from distributed import LocalCluster
from running import OCR, write

from ocrfix.batch import workers


@pytest.fixture
def run(tmp_path):
    """A cluster, and a client that has its model on the worker and files to do."""
    write(tmp_path, {f"in/{n}.txt": f"{n} {OCR * 20}" for n in range(200)})
    local = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "local_directory": tmp_path / "dask"}
    with LocalCluster(n_workers=1, threads_per_worker=1, processes=False, protocol="tcp", **local) as cluster:
        arguments = ["correct", "in", "-m", "en", "-o", "out", "--scheduler", cluster.scheduler_address]
        command = [sys.executable, "-m", "ocrfix", *arguments]
        with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True) as client:
            try:
                wait_until(lambda: client.poll() is not None or any(tmp_path.glob("out/*.txt")))
                assert workers.correctors
                yield cluster, client
            finally:
                client.kill()


def wait_until(is_so):
    deadline = time.monotonic() + 120
    while not is_so():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_a_killed_client_s_model_leaves_the_workers(run):
    cluster, client = run
    client.kill()
    wait_until(lambda: not workers.correctors)
    assert not any(len(name) == 32 for name in cluster.scheduler.worker_plugins)


def test_a_lost_scheduler_ends_the_run_with_one_line(run):
    cluster, client = run
    cluster.close()
    [line] = client.communicate(timeout=120)[1].splitlines()
    assert client.returncode == 1 and "the Dask scheduler is gone" in line

import gc
import math
from types import SimpleNamespace

import pytest

from ocrfix import parallel


@pytest.mark.parametrize(
    ("groups", "files", "cores"),
    [
        ("0::/", {"cpu.max": "150000 100000"}, 1.5),
        ("0::/", {"cpu.max": "max 100000"}, math.inf),
        ("0::/pod/job", {"pod/cpu.max": "200000 100000", "pod/job/cpu.max": "max 100000"}, 2),
        (
            "4:cpu,cpuacct:/docker/1f",
            {"cpu/cpu.cfs_quota_us": "50000", "cpu/cpu.cfs_period_us": "100000"},
            0.5,
        ),
        ("1:cpu:/", {"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100000"}, math.inf),
    ],
)
def test_the_cpu_quota_is_read_from_control_groups(tmp_path, groups, files, cores):
    files = {f"sys/fs/cgroup/{name}": text for name, text in files.items()} | {"proc/self/cgroup": groups}
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text + "\n")
    assert parallel.cpu_quota(tmp_path) == cores


def test_half_a_core_of_quota_is_one_worker(monkeypatch):
    monkeypatch.setattr(parallel, "cpu_quota", lambda: 0.5)
    assert parallel.core_count() == 1


def test_windows_gets_no_more_workers_than_it_can_wait_for(monkeypatch):
    monkeypatch.setattr(parallel, "sys", SimpleNamespace(platform="win32"))
    with parallel.ProcessPool(128, "spawn", print) as pool:
        assert pool.size == 61


@pytest.mark.parametrize("cores", [1, 2])
def test_garbage_collection_rests_only_during_the_work_even_if_that_fails(cores):
    assert not any(parallel.map_on_cores(lambda _: gc.isenabled(), range(4), cores))
    with pytest.raises(ZeroDivisionError):
        list(parallel.map_on_cores(lambda number: 1 / number, range(4), cores))
    assert gc.isenabled()

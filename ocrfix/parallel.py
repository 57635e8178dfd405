"""Using every core. Most of the work is Python, which threads only slow down."""

import ctypes
import gc
import math
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
ITEMS_PER_PROCESS = 2  # fewer do not repay a fork
MOST_FORKS = 8  # each costs memory
MOST_ON_WINDOWS = 61  # it cannot wait for more processes at once
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_MMAP_MAX = -1, -3, -4
_inherited: list[Callable[[int], Any]] = []  # in a forked process: its work, which need not pickle


def core_count() -> int:
    """The cores that this process may use: in a container, often far fewer than it sees."""
    seen = (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()) or 1
    return math.ceil(min(seen, cpu_quota()))


@cache
def cpu_quota(root: Path = Path("/")) -> float:
    """In cores: the least that this process's control group, or one above it, allows."""
    groups = {"/"}
    with suppress(OSError, ValueError):
        for line in (root / "proc/self/cgroup").read_text().splitlines():
            _, controllers, group = line.split(":", 2)
            if not controllers or "cpu" in controllers.split(","):
                groups |= {group, *map(str, PurePosixPath(group).parents)}
    quotas = [math.inf]
    for group in groups:
        # Version 2 of control groups has both numbers in one file, and version 1 a file for each.
        for mount, names in ("", ["cpu.max"]), ("cpu", ["cpu.cfs_quota_us", "cpu.cfs_period_us"]):
            folder = root / "sys/fs/cgroup" / mount / group.lstrip("/")
            with suppress(OSError, ValueError):  # no such group, or "max"
                quota, period = map(int, " ".join((folder / name).read_text() for name in names).split())
                quotas += [quota / period] if quota > 0 else []
    return min(quotas)


def keep_freed_memory(*, of_any_size: bool = False) -> None:
    """glibc hands each large array back to the system and faults the next one in: a sixth of all the time.

    Its threshold ends at 32 MB, and a step of training needs larger arrays than that.
    """
    if sys.platform == "linux" and (tune := getattr(ctypes.CDLL(None), "mallopt", None)):
        tune(_M_MMAP_THRESHOLD, 32 << 20)
        tune(_M_TRIM_THRESHOLD, (512 if of_any_size else 128) << 20)
        if of_any_size:
            tune(_M_MMAP_MAX, 0)


def return_freed_memory() -> None:
    """Between long pieces of work. The holes that each leaves in glibc's heap would add up."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)


@contextmanager
def without_garbage_collection() -> Iterator[None]:
    """For work that leaves no cycles. Looking for them among its many small objects takes a sixth longer."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def follow_parent() -> None:
    """End this worker when its parent ends: a killed one cannot tell it to."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


class ProcessPool(ProcessPoolExecutor):
    """Workers that leave Ctrl-C to their parent, and that stop at once when it gives up."""

    def __init__(self, processes: int, method: str, start: Callable[[], object]) -> None:
        self.size = min(processes, MOST_ON_WINDOWS) if sys.platform == "win32" else processes
        super().__init__(self.size, multiprocessing.get_context(method), _start_worker, (start,))

    def submit(self, work: Callable[..., Result], /, *args: Any, **kwargs: Any) -> Future[Result]:
        with _interrupts_held():  # this is where the processes start
            return super().submit(work, *args, **kwargs)

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        if failure:
            for process in list(self._processes.values()):
                process.terminate()
        self.shutdown()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process that starts within this is deaf to Ctrl-C from its first moment. This one hears it after."""
    if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
        yield
        return
    heard: list[int] = []
    handler = signal.signal(signal.SIGINT, lambda number, _: heard.append(number))
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        signal.signal(signal.SIGINT, handler or signal.SIG_DFL)
        if heard:
            signal.raise_signal(signal.SIGINT)


def _start_worker(start: Callable[[], object]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)  # a fork inherits its parent's handler
    keep_freed_memory()
    follow_parent()
    start()


def in_thread(work: Callable[[], Result]) -> Callable[[], Result]:
    """Start work that mostly waits, and return what waits for it. A pool's thread would delay Ctrl-C."""
    future = Future[Result]()

    def run() -> None:
        try:
            future.set_result(work())
        except BaseException as error:
            future.set_exception(error)

    thread = threading.Thread(target=run, daemon=True)
    thread.start()

    def wait() -> Result:
        thread.join()
        return future.result()

    return wait


def map_on_cores(
    work: Callable[[Item], Result], items: Sequence[Item], cores: int | None = None
) -> Iterator[Result]:
    """`map`, in forked processes that share the loaded model, or plainly where forking is unsafe."""
    processes = min(cores or min(core_count(), MOST_FORKS), len(items) // ITEMS_PER_PROCESS)
    if processes < 2 or not _can_fork():
        yield from map(without_garbage_collection()(work), items)
        return

    def inherit() -> None:
        _inherited.append(lambda at: work(items[at]))

    # The forks inherit this too. There a collection would also copy the parent's memory.
    with without_garbage_collection(), ProcessPool(processes, "fork", inherit) as pool:
        results = deque(pool.submit(_run, at) for at in range(len(items)))
        while results:
            yield results.popleft().result()


def _can_fork() -> bool:
    """Another thread might hold a lock. The progress bar's holds none that the work needs."""
    threads = [thread for thread in threading.enumerate() if type(thread).__name__ != "TMonitor"]
    is_worker = bool(_inherited) or multiprocessing.current_process().daemon
    return sys.platform == "linux" and len(threads) == 1 and not is_worker


def _run(at: int) -> Any:
    return _inherited[-1](at)

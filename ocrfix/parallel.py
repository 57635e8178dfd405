"""Using every core. Most of the work is Python, which threads only slow down."""

import ctypes
import gc
import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
ITEMS_PER_PROCESS = 2  # fewer do not repay a fork
MOST_FORKS = 8  # each costs memory
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3
_inherited: list[Callable[[int], Any]] = []  # in a forked process: its work, which need not pickle


def core_count() -> int:
    return (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()) or 1


def keep_freed_memory() -> None:
    """glibc hands each large array back to the system and faults the next one in: a sixth of all the time."""
    if sys.platform == "linux" and (tune := getattr(ctypes.CDLL(None), "mallopt", None)):
        tune(_M_MMAP_THRESHOLD, 32 << 20)
        tune(_M_TRIM_THRESHOLD, 128 << 20)


def follow_parent() -> None:
    """End this worker when its parent ends: a killed one cannot tell it to."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


def map_on_cores(
    work: Callable[[Item], Result], items: Sequence[Item], cores: int | None = None
) -> Iterator[Result]:
    """`map`, in forked processes that share the loaded model, or plainly where forking is unsafe."""
    processes = min(cores or min(core_count(), MOST_FORKS), len(items) // ITEMS_PER_PROCESS)
    if processes < 2 or not _can_fork():
        yield from map(work, items)
        return
    pool = ProcessPoolExecutor(
        processes, multiprocessing.get_context("fork"), _start, (lambda at: work(items[at]),)
    )
    try:
        yield from pool.map(_run, range(len(items)))
    finally:
        pool.shutdown(cancel_futures=True)


def _can_fork() -> bool:
    """Another thread might hold a lock. The progress bar's holds none that the work needs."""
    threads = [thread for thread in threading.enumerate() if type(thread).__name__ != "TMonitor"]
    is_worker = bool(_inherited) or multiprocessing.current_process().daemon
    return sys.platform == "linux" and len(threads) == 1 and not is_worker


def _start(work: Callable[[int], Any]) -> None:
    gc.disable()  # it would copy the parent's memory, and the work leaves no cycles
    keep_freed_memory()
    follow_parent()
    _inherited.append(work)


def _run(at: int) -> Any:
    return _inherited[-1](at)

"""Inner loops in machine code, with no compiler needed to install them."""

import sys
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from typing import Any, TypeVar, cast

import numba
from numba.extending import register_jitable
from numpy.typing import NDArray

Function = TypeVar("Function", bound=Callable[..., Any])
BLAS = "scipy.linalg.cython_blas"


def _start_without_blas() -> None:
    """Numba's first call looks for BLAS by importing much of SciPy, which takes a third of a second."""
    if BLAS not in sys.modules:
        sys.modules[BLAS] = None  # type: ignore[assignment]
        try:
            with suppress(ImportError):
                import_module("numba.np.arraymath")
        finally:
            del sys.modules[BLAS]


_start_without_blas()


def compiled(function: Function) -> Function:
    """Numba compiles it at its first call, and keeps the result beside the source or in the user's cache."""
    try:
        return cast(Function, numba.njit(function, cache=True, nogil=True))
    except RuntimeError:  # neither place can be written to
        return cast(Function, numba.njit(function, nogil=True))


def inner(function: Function) -> Function:
    """For what compiled loops call. It makes no arrays, and so is spared counting the references to them.

    Numba renews a stored function only when that function's own file changes: after editing an inner one in
    another file, change its caller's too. A new date is not enough.
    """
    register_jitable(_nrt=False, forceinline=True, no_cfunc_wrapper=True)(function)
    return function


@inner
def first_from(keys: NDArray[Any], key: int, low: int, high: int) -> int:
    """Where `key` belongs among the sorted `keys[low:high]`."""
    while low < high:
        middle = (low + high) // 2
        if keys[middle] < key:
            low = middle + 1
        else:
            high = middle
    return low

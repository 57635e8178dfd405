"""Inner loops in machine code, with no compiler needed to install them."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function) -> Function:
    """Numba compiles it at its first call, and keeps the result beside the source or in the user's cache."""
    try:
        return cast(Function, numba.njit(function, cache=True, nogil=True))
    except RuntimeError:  # neither place can be written to
        return cast(Function, numba.njit(function, nogil=True))

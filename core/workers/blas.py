"""Holds SciPy's BLAS to one thread.

Its rounding depends on the number of threads, and a search turns the last bit into another road.
The search's matrices are too small to gain from more than one.
"""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Callable, NamedTuple

import scipy
from scipy.linalg import cython_blas

_VARIABLES = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS")
_FUNCTIONS = (
    ("openblas_get_num_threads", "openblas_set_num_threads"),
    ("scipy_openblas_get_num_threads", "scipy_openblas_set_num_threads"),
    ("flexiblas_get_num_threads", "flexiblas_set_num_threads"),
    ("MKL_Get_Max_Threads", "MKL_Set_Num_Threads"),
)
_lock = threading.Lock()
_earlier_counts: list[int] = []
"""One for each run under way. The count is the whole process's, so the last to end restores it."""


class _Threads(NamedTuple):
    get: Callable[[], int]
    set: Callable[[int], None]


@contextmanager
def one_blas_thread() -> Iterator[None]:
    if (threads := _threads()) is None:
        yield
        return
    with _lock:
        _earlier_counts.append(threads.get())
        threads.set(1)
    try:
        yield
    finally:
        with _lock:
            threads.set(_earlier_counts.pop())


def worker_environment() -> dict[str, str]:
    """A BLAS that cannot be held here is left alone there too, so that both round alike."""
    return dict.fromkeys(_VARIABLES, "1") if _threads() else {}


@cache
def _threads() -> _Threads | None:
    # Unix looks for a function in all that a library links to. Windows needs the file itself.
    folder = Path(scipy.__file__).parent
    bundled = [
        *folder.glob(".libs/*openblas*.dll"),
        *folder.parent.glob("scipy.libs/*openblas*.dll"),
    ]
    for file in (cython_blas.__file__, *bundled):
        for names in _FUNCTIONS:
            with suppress(OSError, AttributeError):
                library = ctypes.CDLL(str(file))
                return _Threads(*(getattr(library, name) for name in names))
    return None

"""How many workers a run has."""

from __future__ import annotations

import os

from ..text.errors import InputError

_JOBS_VARIABLE = "CORRIDOR_JOBS"
_MOST_BY_DEFAULT = 8
"""A search seldom has more tasks at once."""
MEMORY = 2_000_000_000
"""Bytes, for all the workers together. Where they would need more, fewer are kept."""
_WORKER_MEMORY = 150_000_000
"""Of one, with its libraries and the arrays of a task, but nothing shared."""
_COPIES = 2
"""A worker holds a shared object twice while it unpickles it."""


def job_count(asked: int | None) -> int:
    """As asked, or else as the environment says, or else one for each core."""
    if asked is not None:
        return _whole_number("jobs", str(asked))
    if text := os.environ.get(_JOBS_VARIABLE, "").strip():
        return _whole_number(_JOBS_VARIABLE, text)
    allowed = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else ()
    return min(len(allowed) or os.cpu_count() or 1, _MOST_BY_DEFAULT)


def affordable(shared_bytes: int) -> int:
    """The most workers that `MEMORY` holds."""
    return MEMORY // (_WORKER_MEMORY + _COPIES * shared_bytes)


def _whole_number(name: str, text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise InputError(
            '"{name}" is {value}. Give a whole number from 1 up, or leave it out.',
            name=name,
            value=text,
        )
    return int(text)

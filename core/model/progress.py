"""How a caller follows a run and ends it early."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Callable

from ..text.messages import Message

if TYPE_CHECKING:
    from .alternative import Alternative


@dataclass(frozen=True)
class Progress:
    """The share of the work done, what is being done, and the admissible roads so far."""

    fraction: float
    stage: Message
    best: tuple[Alternative, ...] = ()
    refusal: Message | None = None
    """Once the search has failed, while it looks for a remedy."""


class Cancelled(Exception):
    """Raised by a progress callback to abandon the run. It reaches the run's caller."""


class StopAndKeep(Cancelled):
    """Raised by a progress callback to end the search with the best roads so far, if any."""


ProgressCallback = Callable[[Progress], None]


def ignore_progress(progress: Progress) -> None:
    """The callback of a caller who does not watch."""


def never_backwards(callback: ProgressCallback) -> ProgressCallback:
    """Passes progress on with a fraction that never falls.

    Where the work starts counting again, as a search does when it is given more time, the new count
    is spread over what is left of the bar.
    """
    last = shown = 0.0

    def report(progress: Progress) -> None:
        nonlocal last, shown
        if progress.fraction > last:
            shown = 1 - (1 - shown) * (1 - progress.fraction) / (1 - last)
        last = progress.fraction
        callback(replace(progress, fraction=shown))

    return report


class Heartbeat:
    """Passes progress on, and repeats the last while there is no news, so that a wait can end."""

    def __init__(self, callback: ProgressCallback) -> None:
        self._callback, self._last = callback, Progress(0.0, Message(""))

    def __call__(self, progress: Progress) -> None:
        self._last = progress
        self._callback(progress)

    def repeat(self) -> None:
        self._callback(self._last)


_is_cancelled: ContextVar[Callable[[], bool]] = ContextVar("is_cancelled", default=lambda: False)


@contextmanager
def cancellable(is_cancelled: Callable[[], bool]) -> Iterator[None]:
    """Has this thread's checkpoints ask `is_cancelled`."""
    token = _is_cancelled.set(is_cancelled)
    try:
        yield
    finally:
        _is_cancelled.reset(token)


def checkpoint() -> None:
    """For slow reading and writing, which lie too deep to be handed a progress callback."""
    if _is_cancelled.get()():
        raise Cancelled

"""How a caller follows a run and ends it early."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Callable

from .messages import Message

if TYPE_CHECKING:
    from .alternative import Alternative


@dataclass(frozen=True)
class Progress:
    """The share of the work done, what is being done, and the admissible roads so far."""

    fraction: float
    stage: Message
    best: tuple[Alternative, ...] = ()


class Cancelled(Exception):
    """Raised by a progress callback to abandon the run. It reaches the run's caller."""


class StopAndKeep(Cancelled):
    """Raised by a progress callback to end the search with the best roads so far, if any."""


ProgressCallback = Callable[[Progress], None]


def ignore_progress(progress: Progress) -> None:
    """The callback of a caller who does not watch."""

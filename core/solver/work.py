"""A search's budget, its source of chance, and its line to the caller."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..messages import Message


@dataclass(frozen=True)
class Effort:
    """Work is counted, not timed, so that a seed repeats."""

    nodes_per_pitch: int
    starts: int
    beam: int
    moves_per_pitch: float


EFFORTS = {
    "quick": Effort(nodes_per_pitch=150, starts=3, beam=40, moves_per_pitch=0.5),
    "normal": Effort(nodes_per_pitch=250, starts=10, beam=80, moves_per_pitch=5),
    "thorough": Effort(nodes_per_pitch=400, starts=30, beam=160, moves_per_pitch=25),
}


class Work:
    def __init__(
        self, effort: Effort, random: np.random.Generator, tell: Callable[[float, Message], None]
    ) -> None:
        self.effort, self.random, self._tell = effort, random, tell
        self._fraction, self._stage = 0.0, Message("Searching")

    def at(self, fraction: float, stage: Message | None = None) -> None:
        self._fraction, self._stage = fraction, stage or self._stage
        self.report()

    def report(self) -> None:
        """Called many times a second. It raises when the caller wants the search to end."""
        self._tell(self._fraction, self._stage)

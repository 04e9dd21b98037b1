"""A search's budget of work, its random numbers, and its line to the caller.

Work is counted in steps and never timed, so that a seed gives the same road on a busy machine.
"""

from __future__ import annotations

import logging
from typing import Callable

import numpy as np

from ..text.messages import Message
from .tuning import ByGround, Effort

_log = logging.getLogger(__name__)
_PROGRESS = (0.05, 0.9)
"""Where the budget begins on the caller's progress bar, and how much of the bar it covers."""


class Budget:
    def __init__(
        self,
        efforts: ByGround[Effort],
        rng: np.random.Generator,
        tell: Callable[[float, Message], None],
    ) -> None:
        """`tell` gets the progress and the stage at every step, and may raise to end the search."""
        self.efforts, self.rng, self._tell = efforts, rng, tell
        self.steps, self.allowed = 0.0, np.inf
        self.is_hard = False
        """Whether the effort is that for mountains."""
        self._stage = Message("Mapping the ground")

    @property
    def effort(self) -> Effort:
        return self.efforts.on(self.is_hard)

    def begin(self, stage: Message) -> None:
        self._stage = stage
        _log.info("%s (%.0f %% of the budget spent)", stage, 100 * self.spent)

    def allow(self, curve_spacings: float) -> None:
        """Starts a new budget, for a road of this length."""
        self.steps, self.allowed = (
            0.0,
            self.effort.steps_per_spacing * curve_spacings,
        )
        _log.info("The budget is %.0f steps", self.allowed)

    @property
    def spent(self) -> float:
        """The share of the budget. It is 0 until one is allowed, and may pass 1."""
        return self.steps / self.allowed

    def step(self, steps: float = 1.0) -> None:
        """Counts work, and tells the caller."""
        self.steps += steps
        self._tell(_PROGRESS[0] + _PROGRESS[1] * min(self.spent, 1.0), self._stage)

"""A whole road with its cost on rough sections, as stage 2 ranks it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from .. import tuning
from ..draft import WHOLE, Draft, Window
from ..problem import Problem
from ..tuning import ROUGH, Resolution
from .rates import COST
from .sqp import score
from .window_model import CostProfile, WindowModel


@dataclass(frozen=True, eq=False)
class Candidate:
    draft: Draft
    integrals: np.ndarray
    """Of each rate, over the whole road."""
    score: float
    """The cost in unit costs, with a price on what is still broken. Lower is better."""
    scarcity: float
    """How short of fill the road is, from 0 to 1. See the solver's docstring."""
    is_invalid: bool = False
    """Whether it crosses itself or breaks the route's constraint, which SQP seldom puts right."""

    @classmethod
    def of(
        cls, problem: Problem, draft: Draft, scarcity: float, resolution: Resolution = ROUGH
    ) -> Candidate:
        model = WindowModel(problem, draft, WHOLE, resolution)
        evaluation = model.evaluate(model.variables.start)
        is_invalid = (
            not problem.can_sample(draft.length)
            or draft.crosses_itself(problem.half_take)
            or not problem.constraint.admits(draft.trace(resolution.spacing))
        )
        total = score(model, evaluation) * (tuning.INVALID_FACTOR if is_invalid else 1)
        return cls(draft, evaluation.integrals, total, scarcity, is_invalid)

    @property
    def is_beyond_repair(self) -> bool:
        """Whether it breaks the rules by far more than the finish could put right."""
        score = self.score / (tuning.INVALID_FACTOR if self.is_invalid else 1)
        return not score < tuning.BEYOND_REPAIR * self.integrals[COST]

    @property
    def may_pass(self) -> bool:
        return not (self.is_invalid or self.is_beyond_repair)

    def cost_profile(self, problem: Problem) -> CostProfile:
        return WindowModel(problem, self.draft, WHOLE, ROUGH).cost_profile()

    def split(
        self, problem: Problem, window: Window, resolution: Resolution = ROUGH
    ) -> tuple[np.ndarray, float]:
        """The integrals of the road outside a window, and the score inside it."""
        model = WindowModel(problem, self.draft, window, resolution)
        alone = model.evaluate(model.variables.start)
        # A draft that cannot be priced has an infinite cost, whole and in a window.
        elsewhere = self.integrals - np.nan_to_num(alone.integrals, posinf=0)
        return elsewhere, score(model, alone.beside(elsewhere))

    def summary(self, problem: Problem) -> str:
        """For the log."""
        sizes = f"{self.draft.length:.0f} m, {len(self.draft.arcs)} curves"
        return f"{self.score * problem.unit_cost:.0f} ({sizes}{', invalid' * self.is_invalid})"


def ranked(candidates: Iterable[Candidate]) -> list[Candidate]:
    """Best first."""
    return sorted(candidates, key=lambda candidate: candidate.score)

"""The best admissible road so far: the gate between the search and its result.

The search sees a road only at its own stations. Before a draft counts, it is *finished* by SQP on
closer sections, and the exact evaluator prices and checks it. If the evaluator finds a breach
between those sections, the draft is finished again with a wider buffer from every obstacle.
Only a given plan that itself breaks a rule is shown without passing (see `revision`).
"""

from __future__ import annotations

import logging
from typing import Callable

from ..geometry.design import Design
from ..model.alternative import Alternative
from . import tuning
from .budget import Budget
from .draft import WHOLE, Draft
from .preferences import preference_cost
from .problem import Problem
from .refine.candidate import Candidate
from .refine.local_search import finish
from .refine.ties import TieConstraints

Evaluator = Callable[[Design], Alternative]

_log = logging.getLogger(__name__)
_SAMPLED = {
    *("restricted", "no_height", "study_area", "self_overlap", "min_flood_height"),
    *("max_cut_depth", "max_fill_height", "min_cover", "min_bridge_height", "max_wall_height"),
    *("min_clearance_over", "min_clearance_under", "max_step_at_grade"),
    *("min_water_clearance", "river_bed"),
    *("max_axis_cut", "max_axis_fill", "max_tunnel_grade", "max_mean_grade", "min_stopping_sight"),
}
"""The rules that the search sees only at its stations, which a wider buffer may therefore fix."""


class Incumbent:
    def __init__(
        self,
        problem: Problem,
        evaluator: Evaluator,
        announce: Callable[[Alternative], None],
        budget: Budget,
    ) -> None:
        """`announce` gets each admissible road that beats the last."""
        self._problem, self._evaluator = problem, evaluator
        self._announce, self._budget = announce, budget
        self.best: Alternative | None = None
        self.ceiling = float("inf")
        """No road that costs more replaces the best, however much simpler it is."""
        self.has_just_failed = False
        self.misses: list[Alternative] = []
        """The roads that were turned down, from which a refusal takes its reason."""

    def offer(self, draft: Draft, iterations: int = tuning.FINISH_ITERATIONS) -> bool:
        """Finishes a draft, and returns whether it made an admissible road.

        With no `iterations`, the finish only restores the constraints, which is quick.
        """
        for buffer in tuning.FINISH_BUFFERS:
            draft = finish(self._problem, draft, iterations, buffer, self._budget)
            design = draft.design()
            # As a design, a draft with an arc of negative length can run to thousands of km.
            if not (design.length > 0 and self._problem.can_sample(design.length)):
                return False
            road = self._evaluator(design)
            if not road.broken or not all(breach.key in _SAMPLED for breach in road.broken):
                break
        return self.consider(draft, road)

    def show(self, road: Candidate) -> None:
        """Offers it after a quick finish. Limits on height in mountains need a little descent."""
        is_tight = self._budget.is_hard and self._problem.limits_heights
        if road.may_pass:
            self.offer(road.draft, tuning.EARLY_FINISH_ITERATIONS * is_tight)

    def consider(self, draft: Draft, road: Alternative) -> bool:
        """The same for a draft as it stands, with the road that the evaluator made of it."""
        faults = self._faults(draft, road)
        cost = self._problem.cost_of(road)
        _log.info("Evaluated at %.0f: %s", cost, ", ".join(faults) or "admissible")
        self.has_just_failed = bool(faults)
        if faults:
            self.misses.append(road)
        elif self.best is None or (
            self._rank(road) < self._rank(self.best) and cost <= self.ceiling
        ):
            self.best = road
            self._announce(road)
        return not faults

    def is_beaten_by(self, candidate: Candidate) -> bool:
        """Whether it promises to be cheaper than the best, by more than rough sampling errs."""
        promise = candidate.score * self._problem.unit_cost
        return self.best is None or promise < (1 - tuning.SAMPLING_ERROR) * self._rank(self.best)

    def _faults(self, draft: Draft, road: Alternative) -> list[str]:
        problem = self._problem
        ties = TieConstraints(problem, draft, WHOLE, draft.plan)
        errors = ties.lock_errors(draft.plan, draft.profile)
        asked = {
            "max_length": road.length <= problem.max_length,
            "route": problem.constraint.admits(draft.trace(tuning.EXACT_TRACE_SPACING)),
            "locks": all(abs(error).max() < tuning.LOCK_TOLERANCE for error in errors),
        }
        return [breach.key for breach in road.broken] + [key for key in asked if not asked[key]]

    def _rank(self, road: Alternative) -> float:
        elements = len(road.design.curves) + len(road.design.grade_changes)
        tie_break = tuning.TIE_BREAK * self._problem.unit_cost * elements
        return self._problem.cost_of(road) + preference_cost(self._problem.costs, road) + tie_break

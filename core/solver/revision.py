"""The way in for a design that is given: the cheapest road that keeps to it as far as asked."""

from __future__ import annotations

import dataclasses
from typing import Callable

import numpy as np

from ..geometry.design import Design
from ..model.alternative import Alternative
from ..model.freedom import Freedom
from ..model.scenario import Search
from ..text.messages import Message
from . import tuning
from .budget import Budget
from .draft import Draft
from .edits import without_long_tangents
from .incumbent import Evaluator, Incumbent
from .locks import Locks
from .problem import Problem
from .refine.candidate import ranked
from .refine.local_search import converge, polish
from .refusal import check_locks, nearest_miss
from .route_constraints import ANYWHERE, Near
from .search import conclude, search


def revise(
    problem: Problem,
    given: Design,
    freedom: Freedom,
    asked: Search,
    evaluator: Evaluator,
    announce: Callable[[Alternative], None],
    tell: Callable[[float, Message], None],
) -> None:
    """Announces each better road. None costs more than the given one, if that is admissible.

    With the profile alone free, the road may still break rules, since its plan may.
    """
    draft = Draft.of(given)
    problem = _problem_around(problem, draft, Locks.of(given, freedom), freedom.within)
    check_locks(problem, given)
    budget = Budget(tuning.EFFORTS[asked.effort], np.random.default_rng(asked.seed), tell)
    budget.is_hard = problem.is_rugged

    def evaluated(design: Design) -> Alternative:
        if freedom.profile_only:
            return evaluator(given.with_profile_of(design))
        return evaluator(dataclasses.replace(design, stationing=given.stationing))

    incumbent = Incumbent(problem, evaluated, announce, budget)
    as_given = evaluator(dataclasses.replace(given, structures=None))
    if incumbent.consider(draft, as_given):
        incumbent.ceiling = problem.cost_of(as_given)
    budget.begin(Message("Improving curves and grades"))
    share = tuning.PROFILE_ONLY_BUDGET if freedom.profile_only else tuning.REVISION_BUDGET
    spacings = share * max(draft.length / problem.curve_spacing, tuning.SHORTEST_BUDGETED.gentle)
    budget.allow(spacings)
    split = draft if freedom.profile_only else without_long_tangents(problem, draft)
    pool = [polish(problem, draft, budget), converge(problem, split, budget)]
    pool = ranked(pool)
    incumbent.offer(pool[0].draft, iterations=0)

    is_wide = freedom.within is None or freedom.within > problem.curve_spacing / 2
    if is_wide and not (problem.locks.holds_points or freedom.profile_only):
        search(problem, "default", incumbent, budget, pool)
        return
    conclude(problem, pool, incumbent, budget)
    if incumbent.best is None:  # A planner would rather wait than be refused by bad luck.
        budget.allow(tuning.SECOND_REVISION_BUDGET * spacings)
        conclude(problem, pool, incumbent, budget)
    if incumbent.best is None and freedom.profile_only and incumbent.misses:
        announce(min(incumbent.misses, key=lambda road: (len(road.broken), road.objective)))
    elif incumbent.best is None:
        raise nearest_miss(problem, incumbent.misses)


def _problem_around(problem: Problem, draft: Draft, locks: Locks, within: float | None) -> Problem:
    terminals = draft.vertices[[0, -1]]
    return dataclasses.replace(
        problem,
        terminals=terminals,
        terminal_heights=draft.heights[[0, -1]],
        max_length=max(problem.max_length, tuning.REVISION_LENGTH * draft.length),
        curves=None if locks.whole_plan else problem.curves,
        locks=locks,
        constraint=ANYWHERE
        if within is None or locks.whole_plan
        else Near(draft.trace(tuning.EXACT_TRACE_SPACING), within),
    )

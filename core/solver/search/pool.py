"""A pool of roads at local minima: a start in each of the best corridors, while they disagree."""

from __future__ import annotations

import itertools
import logging
from collections.abc import Sequence

import numpy as np

from .. import tuning
from ..budget import Budget
from ..corridor.corridors import Corridor, Survey
from ..corridor.starts import start
from ..corridor.wavefront import LABEL
from ..incumbent import Incumbent
from ..problem import Problem
from ..refine.candidate import Candidate, ranked
from ..refine.local_search import converge
from .agreement import Agreement
from .tasks import Tasks, Waiting

_log = logging.getLogger(__name__)


def fill_pool(
    tasks: Tasks, surveys: Sequence[Survey], given: Sequence[Candidate], incumbent: Incumbent
) -> Waiting[tuple[list[Candidate], Agreement]]:
    """The `given` roads and the starts, best first."""
    problem, budget = tasks.problem, tasks.budget
    # The best corridor of each survey, then the second best, and so on, round and round.
    listed = itertools.chain.from_iterable(zip(*(itertools.cycle(s.corridors) for s in surveys)))
    found: list[Candidate] = []
    tried: list[Corridor] = []
    scores: list[float] = []
    while True:
        pool, size = ranked([*given, *found]), budget.effort.starts
        # Once there are starts, half of the next keep near the best roads, as donors for them.
        followed = pool[: size // 2] if found and not len(problem.ties.via) else []
        near = [_corridor_of(problem, one) for one in followed if one.may_pass]
        fresh, best = list(itertools.islice(listed, size - len(near))), next(iter(pool), None)
        batch = enumerate([*fresh, *near], len(found))
        for task in [tasks.submit(_descended, one, number, best) for number, one in batch]:
            found.append((yield from tasks.value(task)))
            _log.info("Start %d: %s", len(found), found[-1].summary(problem))
            if incumbent.best is None and found[-1] is ranked(found)[0]:
                incumbent.show(found[-1])
        tried += fresh
        scores = sorted(scores + [one.score for one in found[-size:][: len(fresh)]])
        gap = scores[1] / scores[0] - 1
        has_road = incumbent.best is not None
        is_open = budget.is_hard or gap > tuning.DISAGREEMENT or not has_road
        is_agreed = has_road and gap < budget.effort.agreed_starts
        if is_agreed or budget.spent >= tuning.STARTS_UNTIL.on(is_open):
            return ranked([*given, *found]), Agreement(len(set(tried)), len(tried), gap)


def _corridor_of(problem: Problem, road: Candidate) -> Corridor:
    along = road.cost_profile(problem)
    path = np.zeros(len(along.stations), LABEL)
    path["station"], path["height"] = along.stations, along.heights
    path["point"], path["direction"] = along.points, along.directions
    fill_price = problem.scarcity * problem.costs.earthwork.shortage_price
    path["cost"] = problem.unit_cost * along.cumulative(fill_price)
    return Corridor((path,))


def _descended(
    problem: Problem, corridor: Corridor, number: int, best: Candidate | None, budget: Budget
) -> Candidate:
    draft = start(problem.knowing(best.scarcity) if best else problem, corridor, number, budget)
    return converge(problem, draft, budget, best.score if best else np.inf)

"""Rounds of crossover and local search on the roads of a pool that could still win.

They are fewer each time, as in successive halving. A long road is improved in parts, side by side.
"""

from __future__ import annotations

import itertools
import logging

from .. import tuning
from ..budget import Budget
from ..corridor.starts import reroute
from ..incumbent import Incumbent
from ..problem import Problem
from ..refine.candidate import Candidate, ranked
from ..refine.crossover import cross_over, joined
from ..refine.local_search import improve, parts
from .agreement import Agreement
from .tasks import Tasks, Waiting

_log = logging.getLogger(__name__)


def improve_pool(
    tasks: Tasks, pool: list[Candidate], incumbent: Incumbent, agreement: Agreement
) -> Waiting[list[Candidate]]:
    """Until the last rounds gain next to nothing, or the budget is spent. The best is first."""
    budget, history = tasks.budget, [pool[0].score]
    # Where starts disagree there are many minima, and one round in vain says little.
    is_rough = agreement.second_start > tuning.DISAGREEMENT and not budget.is_hard
    rounds = budget.effort.settled_rounds + is_rough
    for number in itertools.count():
        problem = tasks.problem
        if (
            number
            and incumbent.has_just_failed
            and problem.limits_heights
            and not problem.is_strict
        ):
            tasks.problem = problem = problem.steered(is_strict=True)
            best = pool[: tuning.DONORS]
            pool = ranked(Candidate.of(problem, one.draft, one.scarcity) for one in best)
            history = [pool[0].score]
        pool = yield from _round(tasks, pool, len(history) - 1, incumbent)
        _log.info("Round %d: %s", number + 1, [one.summary(problem) for one in pool[:4]])
        history.append(pool[0].score)
        gain = agreement.last_gain = history[-1 - rounds :][0] / history[-1] - 1
        agreement.is_settled = len(history) > rounds and gain < budget.effort.settled_gain
        if agreement.is_settled or budget.spent >= 1:
            break
    return pool


def _round(
    tasks: Tasks, pool: list[Candidate], number: int, incumbent: Incumbent
) -> Waiting[list[Candidate]]:
    problem, budget = tasks.problem, tasks.budget
    most, lag = tuning.CONTENDERS[min(number, len(tuning.CONTENDERS) - 1)]
    limit = pool[0].score * (1 + lag.on(budget.is_hard))
    leaders = [pool[0], *(one for one in pool[1:most] if one.score <= limit)]
    others, receivers = pool[len(leaders) :], tuning.RECEIVERS.on(budget.is_hard)
    # The first round takes what the starts have to give. Later, only rivals have anything new.
    donors = leaders[:] if number else pool[: tuning.DONORS]
    if len(donors) > 1:
        leaders[:receivers] = yield from tasks.values(
            tasks.submit(cross_over, one, [donor for donor in donors if donor is not one])
            for one in leaders[:receivers]
        )
    steps = budget.effort.round_share * budget.allowed / len(leaders)
    splits = [parts(one.draft, tuning.ROUND_TASKS // len(leaders), budget) for one in leaders]
    submitted = [
        [tasks.submit(_improved, one, part, steps / len(split)) for part in split]
        for one, split in zip(leaders, splits)
    ]
    if number and incumbent.is_beaten_by(leaders[0]):
        incumbent.show(leaders[0])  # While the workers are busy.
    for one, split, own in zip(leaders, splits, submitted):
        others.append(joined(problem, one, split, (yield from tasks.values(own)), budget))
    return ranked(others)


def _improved(
    problem: Problem, road: Candidate, part: tuple[int, int], steps: float, budget: Budget
) -> Candidate:
    knowing = problem.knowing(road.scarcity)
    return improve(problem, road, lambda _, *rest: reroute(knowing, *rest), steps, budget, part)

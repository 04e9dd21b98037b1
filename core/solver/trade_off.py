"""Roads from the cheapest to build to the best over its life, none beaten on both counts.

Each minimises the cost to build plus a weight times the costs over its life. The weights 0 and 1
get a whole search each. The others come by the dichotomic method of Aneja and Nair ("Bicriteria
Transportation Problem", Management Science 25, 1979): the weight at which two neighbours tie
favours any road that lies between them. Such a search starts from one of the neighbours, and so
needs little of stage 1.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from itertools import product
from string import ascii_uppercase

import numpy as np

from ..model.alternative import Alternative
from ..model.progress import Progress, ProgressCallback, StopAndKeep
from ..model.scenario import Search
from ..text.errors import NoRoadError
from ..text.messages import Message
from ..workers import Workers
from . import tuning
from .alternatives import STOPPED, Found, find_roads
from .budget import Budget
from .corridor.starts import reroute
from .draft import Draft
from .incumbent import Evaluator, Incumbent
from .problem import Problem
from .refine.local_search import converge, improve

_Pair = tuple[Alternative, Alternative]


def find_trade_off(
    problem: Problem,
    asked: Search,
    evaluator: Evaluator,
    progress: ProgressCallback,
    workers: Workers,
) -> Found:
    run = _Run(problem, replace(asked, alternatives=1), evaluator, progress, workers)
    try:
        run.ends()
        run.between()
    except StopAndKeep:
        if not run.roads:
            raise
        run.notes.append(STOPPED)
    roads = run.named()
    if len(roads) < tuning.TRADE_OFF_ROADS and STOPPED not in run.notes:
        run.notes.append(
            Message(
                "Roads in the trade-off: {count}. Any other that was found was "
                "nearly the same as one of these, or worse.",
                count=len(roads),
            )
        )
    return Found(roads, tuple({str(note): note for note in run.notes}.values()))


def efficient(roads: Iterable[Alternative]) -> list[Alternative]:
    """By rising cost to build, and each better over its whole life than the one before."""
    front: list[Alternative] = []
    for road in sorted(roads, key=lambda road: (road.total, road.life_cost)):
        if not front or road.total + road.life_cost < front[-1].total + front[-1].life_cost:
            front.append(road)
    # Of two that cost much the same to build, the second is plainly the better.
    alike = 1 + tuning.TRADE_OFF_ALIKE
    return [one for one, after in zip(front, front[1:]) if after.total > alike * one.total] + front[
        -1:
    ]


class _Run:
    def __init__(
        self,
        problem: Problem,
        asked: Search,
        evaluator: Evaluator,
        progress: ProgressCallback,
        workers: Workers,
    ) -> None:
        self._problem, self._asked = problem, asked
        self._evaluator, self._progress, self._workers = evaluator, progress, workers
        self.roads: list[Alternative] = []
        self.notes: list[Message] = []
        self._named: tuple[Alternative, ...] = ()

    def ends(self) -> None:
        """A road is admissible whatever the objective, so either search may do without one."""
        for number, weight in enumerate((0.0, 1.0)):
            problem, relay = (
                replace(self._problem, life_weight=weight),
                partial(self._relay, number),
            )
            try:
                found = find_roads(
                    problem, self._asked, None, self._evaluator, relay, self._workers
                )
            except NoRoadError:
                if weight and not self.roads:
                    raise
                continue
            self._add(found.roads[0])
            if STOPPED in found.notes:
                raise StopAndKeep
            self.notes += found.notes

    def between(self) -> None:
        tried: set[tuple[_Pair, int]] = set()
        for number in range(2, tuning.TRADE_OFF_SEARCHES):
            front = efficient(self.roads)
            gaps = [one for one in product(zip(front, front[1:]), (1, 0)) if one not in tried]
            if not gaps or len(front) >= tuning.TRADE_OFF_ROADS:
                return
            pair, start = max(gaps, key=lambda gap: math.prod(_exchange(gap[0])))
            tried.add((pair, start))
            self._search(pair, pair[start], number)

    def named(self) -> tuple[Alternative, ...]:
        """Lettered from the cheapest to build, and in the order of the scenario's objective."""
        lettered = zip(efficient(self.roads), ascii_uppercase)
        roads = (replace(road, name=f"Option {letter}", overlap=None) for road, letter in lettered)
        return tuple(sorted(roads, key=lambda road: road.objective))

    def _search(self, pair: _Pair, start: Alternative, number: int) -> None:
        spent, saved = _exchange(pair)
        problem = replace(self._problem, life_weight=spent / saved)
        rng = np.random.default_rng([self._asked.seed, number])
        budget = Budget(tuning.EFFORTS[self._asked.effort], rng, partial(self._tell, number))
        budget.begin(Message("Improving curves and grades"))
        spacings = max(start.length / problem.curve_spacing, tuning.SHORTEST_BUDGETED.gentle)
        budget.allow(tuning.TRADE_OFF_BUDGET * spacings)
        found = converge(problem, Draft.of(start.design), budget)
        incumbent = Incumbent(problem, self._evaluator, lambda road: None, budget)
        incumbent.offer(
            improve(problem, found, reroute, budget.allowed - budget.steps, budget).draft
        )
        if incumbent.best:
            self._add(incumbent.best)

    def _add(self, road: Alternative) -> None:
        """A road found again is left out, or its gaps would be tried again."""
        if not any(_is_alike(road, other) for other in self.roads):
            self.roads.append(road)
            self._named = self.named()

    def _relay(self, number: int, told: Progress) -> None:
        self._tell(number, told.fraction, told.stage, told.best)

    def _tell(
        self, number: int, fraction: float, stage: Message, best: tuple[Alternative, ...] = ()
    ) -> None:
        shares = [1.0, 1.0] + [tuning.TRADE_OFF_BUDGET] * (tuning.TRADE_OFF_SEARCHES - 2)
        done = (sum(shares[:number]) + fraction * shares[number]) / sum(shares)
        which = Message("Alternative {number}", number=number + 1)
        stage = Message("{which}: {stage}", which=which, stage=stage)
        self._progress(Progress(done, stage, self._named or best))


def _is_alike(road: Alternative, other: Alternative) -> bool:
    return max(map(abs, _exchange((road, other)))) < tuning.TRADE_OFF_ALIKE * road.total


def _exchange(pair: _Pair) -> tuple[float, float]:
    """How much more the second costs to build, and how much it then saves."""
    return pair[1].total - pair[0].total, pair[0].life_cost - pair[1].life_cost

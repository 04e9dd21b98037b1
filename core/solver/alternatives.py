"""The way in: the cheapest road on each side, or several in corridors of their own.

Each alternative is a search of its own, under its own `RouteConstraint`.
"""

from __future__ import annotations

import dataclasses
import logging
from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from ..model.alternative import Alternative
from ..model.progress import Progress, ProgressCallback, StopAndKeep
from ..model.scenario import SIDES, Search
from ..text.errors import NoRoadError
from ..text.messages import Message
from ..text.names import road_label
from ..workers import Workers
from . import search, tuning
from .budget import Budget
from .incumbent import Evaluator, Incumbent
from .problem import Problem
from .refusal import check_possible
from .route_constraints import (
    ANYWHERE,
    MOST_OVERLAP,
    Apart,
    Bypass,
    Corridor,
    RouteConstraint,
    Side,
    corridor_half_width,
)
from .search.agreement import Agreement
from .search.tasks import Waiting, run_together

STOPPED = Message("The search was stopped early, with the best roads so far.")
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Found:
    roads: tuple[Alternative, ...]
    """Cheapest first."""
    notes: tuple[Message, ...]


def find_roads(
    problem: Problem,
    asked: Search,
    blocker: tuple[np.ndarray, complex] | None,
    evaluator: Evaluator,
    progress: ProgressCallback,
    workers: Workers,
) -> Found:
    """`blocker` is the outline of the restricted area that makes the sides, and a point in it."""
    start, end = problem.terminals
    if (start.real, start.imag) > (end.real, end.imag):
        # Always searching from the west gives the same road whichever terminal was picked first.
        return find_roads(
            problem.reversed(),
            asked,
            blocker,
            lambda design: evaluator(design.reversed()),
            progress,
            workers,
        )
    check_possible(problem)
    run = _Run(problem, asked, evaluator, progress, workers)
    try:
        if asked.alternatives == SIDES:
            run.on_each_side(blocker)
        else:
            run.apart(int(asked.alternatives))
    except StopAndKeep:
        if not run.roads:
            raise
        run.notes.append(STOPPED)
    return Found(run.ranked(), (*run.notes, *run.agreement_notes()))


@dataclass
class _Run:
    problem: Problem
    asked: Search
    evaluator: Evaluator
    progress: ProgressCallback
    workers: Workers
    roads: dict[int, Alternative] = field(default_factory=dict)
    notes: list[Message] = field(default_factory=list)
    _fractions: dict[int, float] = field(default_factory=dict)
    _agreements: dict[int, Agreement] = field(default_factory=dict)
    _best: tuple[Alternative, ...] = ()

    def on_each_side(self, blocker: tuple[np.ndarray, complex] | None) -> None:
        start, end = self.problem.terminals
        errors: dict[int, NoRoadError] = {}

        def side(number: int, hand: int) -> Waiting[None]:
            constraint = (
                Side(start, end, hand) if blocker is None else Bypass(start, end, hand, *blocker)
            )
            try:
                yield from self._search(number, 2, constraint, _side_name(self.problem, hand))
            except NoRoadError as error:
                errors[hand] = error

        run_together([side(0, 1), side(1, -1)], self.workers)
        refusals = {
            _side_name(self.problem, hand): errors[hand] for hand in (1, -1) if hand in errors
        }
        if not self.roads:
            raise min(
                refusals.values(), key=lambda error: getattr(error.message, "miss", None) is None
            )
        if len(self.roads) == 2 and (self.ranked()[1].overlap or 0) > MOST_OVERLAP:
            self.notes.append(
                Message(
                    "The two sides mostly share one corridor, as little lies between them. For "
                    "roads that really differ, ask for a number of alternatives."
                )
            )
        self.notes += [
            Message(
                "There is no {side} alternative. {reason}", side=Message(side), reason=error.message
            )
            for side, error in refusals.items()
        ]

    def apart(self, count: int) -> None:
        run_together([self._search(0, count, ANYWHERE)], self.workers)
        for number in range(1, count):
            others = [self._corridor(road) for road in self.roads.values()]
            cost_ratio = self.roads[0].objective / self.roads[0].length / self.problem.unit_cost
            try:
                run_together([self._search(number, count, Apart(others, cost_ratio))], self.workers)
            except NoRoadError:
                self.notes.append(
                    Message(
                        "Only {found} of the {count} alternatives asked for are given: the search "
                        "found no other admissible road in a corridor of its own.",
                        found=number,
                        count=count,
                    )
                )
                return

    def ranked(self) -> tuple[Alternative, ...]:
        roads = [self.roads[number] for number in self._by_cost()]
        names = [road.name for road in roads] if roads[0].name else _names(self.problem, roads)
        cheapest = self._corridor(roads[0])
        return tuple(
            dataclasses.replace(road, name=name, overlap=cheapest.overlap(road.survey.points))
            for road, name in zip(roads, names)
        )

    def _search(
        self, number: int, count: int, constraint: RouteConstraint, name: str = ""
    ) -> Waiting[None]:
        def tell(fraction: float, stage: Message) -> None:
            if count > 1:
                which = (
                    Message(name) if name else Message("Alternative {number}", number=number + 1)
                )
                stage = Message("{which}: {stage}", which=which, stage=stage)
            self._fractions[number] = fraction
            self.progress(Progress(sum(self._fractions.values()) / count, stage, self._best))

        def announce(road: Alternative) -> None:
            self.roads[number] = dataclasses.replace(road, name=name)
            self._best = self.ranked()
            budget.step(0)

        rng = np.random.default_rng([self.asked.seed, number])
        _log.info("Alternative %d of %d: %s", number + 1, count, name or type(constraint).__name__)
        budget = Budget(tuning.EFFORTS[self.asked.effort], rng, tell)
        problem = self.problem.steered(constraint=constraint)
        incumbent = Incumbent(problem, self.evaluator, announce, budget)
        own = search.Search(problem, incumbent, budget, self.workers)
        yield from own.run(self.asked.method)
        self._fractions[number] = 1.0
        if own.agreement.starts and (budget.is_hard or not own.agreement.is_settled):
            self._agreements[number] = own.agreement

    def agreement_notes(self) -> list[Message]:
        """For each road in mountains, or whose search had not settled."""
        return [
            self._agreements[number].note(road_label(road.name))
            for number, road in zip(self._by_cost(), self.ranked())
            if number in self._agreements
        ]

    def _by_cost(self) -> list[int]:
        """The roads' numbers. A tie goes by number, and not by which search ended first."""
        return sorted(self.roads, key=lambda number: (self.roads[number].objective, number))

    def _corridor(self, road: Alternative) -> Corridor:
        return Corridor(road.survey.points, corridor_half_width(self.problem.distance))


def _side_name(problem: Problem, hand: int) -> str:
    """The compass name of the left (`hand` 1) or right of the straight line."""
    towards = 1j * hand * (problem.terminals[1] - problem.terminals[0])
    if abs(towards.imag) >= abs(towards.real):
        return "North" if towards.imag > 0 else "South"
    return "East" if towards.real > 0 else "West"


def _names(problem: Problem, roads: list[Alternative]) -> list[str]:
    """By the side of the straight line that each keeps to, and then numbered outwards."""
    left = Side(problem.terminals[0], problem.terminals[1], 1)
    offsets = [left.across(road.survey.points).imag for road in roads]
    means = [float(offset.mean()) for offset in offsets]
    near = corridor_half_width(problem.distance) / 2
    sides = [
        "Central" if abs(mean) < near else _side_name(problem, int(np.sign(mean))) for mean in means
    ]
    counts = Counter(sides)
    names = list(sides)
    numbered: Counter[str] = Counter()
    for index in np.argsort(np.abs(means), kind="stable"):
        if counts[sides[index]] > 1:
            numbered[sides[index]] += 1
            names[index] = f"{sides[index]} {numbered[sides[index]]}"
    return names

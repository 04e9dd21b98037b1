"""The cheapest road on one course: many starts, a few of them improved, the best one finished."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..alternative import Alternative
from ..geometry.design import Design
from ..messages import Message
from .draft import Draft
from .problem import Problem
from .refusal import nearest_miss, walled_in
from .stage1.charting import Itinerary, chart, chart_near
from .stage1.paper import MINIMISERS, paper_start
from .stage1.starts import starts
from .stage2.candidate import Candidate
from .stage2.descent import ELEMENT_PRICE, improve, prune, settle
from .stage2.finish import finish
from .stage2.graft import graft
from .work import Work

Judge = Callable[[Design], Alternative]
"""The fine evaluator."""

_FINALISTS = 3
_FULL_FINISH = 12
_SAMPLED = {
    *("restricted", "no_height", "study_area", "min_flood_height"),
    *("max_cut_depth", "max_fill_height", "min_cover", "min_bridge_height", "max_wall_height"),
    *("min_clearance_over", "min_clearance_under", "max_step_at_grade"),
}
"""The rules that the search sees only at its own stations, and with a berth."""
_BERTHS = (0.0, 1.5, 5.0)
"""Where the exact check objects, the berth grows."""


class Referee:
    """Finishes drafts, has them judged, and announces each admissible road that beats the last."""

    def __init__(
        self, problem: Problem, judge: Judge, announce: Callable[[Alternative], None], work: Work
    ) -> None:
        self._problem, self._judge, self._announce, self._work = problem, judge, announce, work
        self.best: Alternative | None = None
        self.misses: list[Alternative] = []

    def offer(self, draft: Draft, iterations: int = _FULL_FINISH) -> bool:
        """Whether the draft made an admissible road."""
        for berth in _BERTHS:
            draft = finish(self._problem, draft, iterations, berth, self._work)
            road = self._judge(draft.design())
            if not road.broken or not all(breach.key in _SAMPLED for breach in road.broken):
                break
        fits = road.length <= self._problem.max_length
        if road.broken or not fits or not self._problem.course.admits(draft.trace(2.0)):
            self.misses.append(road)
            return False
        if self.best is None or self._rank(road) < self._rank(self.best):
            self.best = road
            self._announce(road)
        return True

    def _rank(self, road: Alternative) -> float:
        elements = len(road.design.curves) + len(road.design.grade_changes)
        return road.total + ELEMENT_PRICE * self._problem.metre * elements


def search(
    problem: Problem, method: str, judge: Judge, announce: Callable[[Alternative], None], work: Work
) -> None:
    """Raises `NoRoadError` if it has announced no road."""
    itinerary = chart(problem, work)
    if not np.isfinite(itinerary.cost):
        raise walled_in(problem, itinerary)
    referee = Referee(problem, judge, announce, work)
    for _ in range(2):  # A planner would rather wait twice as long than be refused by bad luck.
        pitches = min(itinerary.length, 1.5 * problem.span) / problem.pitch
        work.allow(max(pitches, 16 if problem.is_rugged else 8))
        if method in MINIMISERS:
            _as_in_the_paper(problem, itinerary, method, referee, work)
        else:
            _by_default(problem, itinerary, referee, work)
        if referee.best is not None:
            return
    raise nearest_miss(problem, referee.misses)


def _by_default(problem: Problem, itinerary: Itinerary, referee: Referee, work: Work) -> None:
    work.stage = Message("Laying out corridors")
    pool: list[Candidate] = []
    # In mountains one atlas settles on one valley, a little by chance, so several are drawn.
    surveys = work.effort.mountain_atlases if problem.is_rugged else 1
    for wave in range(surveys + 1):
        if wave == surveys:
            itinerary = chart_near(itinerary, [candidate.draft for candidate in pool[:2]], work)
        elif wave:
            another = chart(problem, work)
            itinerary = another if np.isfinite(another.cost) else itinerary
        for count, draft in enumerate(starts(problem, itinerary, work), 1):
            pool.append(settle(problem, draft, work, pool[0].score if pool else np.inf))
            if len(pool) == 1:
                referee.offer(pool[0].draft, iterations=0)
            pool.sort(key=lambda candidate: candidate.score)
            enough = count >= (1 if wave == surveys else 2)
            if enough and work.spent >= 0.5 * (wave + 1) / (surveys + 1):
                break

    work.stage = Message("Improving curves and grades")
    pool[0] = graft(problem, pool[0], pool[1:], work.spent + 0.2, work)
    spare = (0.8 - work.spent) / _FINALISTS
    finalists = [improve(problem, one, work.spent + spare, work) for one in pool[:_FINALISTS]]
    best, *others = sorted(finalists, key=lambda candidate: candidate.score)
    if work.spent < 0.9:
        best = graft(problem, best, others, 0.9, work)
        referee.offer(best.draft, iterations=0)
    best = prune(problem, improve(problem, best, 1.0, work), work)

    work.stage = Message("Checking and pricing")
    for candidate in (best, *others):
        if referee.offer(candidate.draft):
            break


def _as_in_the_paper(
    problem: Problem, itinerary: Itinerary, method: str, referee: Referee, work: Work
) -> None:
    """The numbers of curves and grade changes are set once, and stage 2 is SQP alone."""
    while work.spent < 0.5:
        work.stage = Message("Searching on the cheap cost")
        draft = paper_start(problem, itinerary, MINIMISERS[method], work)
        work.stage = Message("Refining on the full cost")
        referee.offer(draft, iterations=40)

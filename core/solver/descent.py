"""Stage 2 on a whole road: window by window, so that the work grows in step with the length."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable, Optional

import numpy as np

from ..geometry.overlap import first_overlap
from . import moves
from .draft import WHOLE, Draft, Window
from .grading import regrade
from .problem import Problem
from .sqp import Refined, refine, score
from .stretch import ROUGH, Detail, Ledger, Stretch
from .work import Work

Move = Callable[[Problem, Draft, Window, Work], Optional[Draft]]

_WINDOW_CURVES = 12
_ELEMENT_PRICE = 0.15
"""In metres of road, so that of two roads that cost the same the simpler wins."""
STATS = {}


@dataclass(frozen=True, eq=False)
class Candidate:
    draft: Draft
    integrals: np.ndarray
    score: float
    scarcity: float = 0.5

    @classmethod
    def of(
        cls, problem: Problem, draft: Draft, scarcity: float = 0.5, detail: Detail = ROUGH
    ) -> Candidate:
        stretch = Stretch(problem, draft, WHOLE, detail)
        measure = stretch.measure(stretch.variables.start)
        (points,), (directions,) = draft.plan.at(np.linspace(0, draft.length, stretch.count)[None])
        crosses = (
            first_overlap(points, directions, np.full((2, len(points)), problem.half_take))
            is not None
        )
        astray = not problem.course.admits(points)
        return cls(
            draft,
            measure.integrals,
            np.inf if crosses or astray else score(stretch, measure),
            scarcity,
        )

    def ledger(self, problem: Problem) -> Ledger:
        return Stretch(problem, self.draft, WHOLE, ROUGH).ledger()

    def within(
        self, problem: Problem, window: Window, detail: Detail = ROUGH
    ) -> tuple[np.ndarray, float]:
        """The integrals of the road outside a window, and the score inside it."""
        alone = Stretch(problem, self.draft, window, detail)
        elsewhere = self.integrals - alone.measure(alone.variables.start).integrals
        stretch = Stretch(problem, self.draft, window, detail, elsewhere)
        return elsewhere, score(stretch, stretch.measure(stretch.variables.start))


def sweep(draft: Draft) -> list[tuple[int, int]]:
    """Overlapping runs of curves that cover the road."""
    count = len(draft.arcs)
    if count <= _WINDOW_CURVES + 4:
        return [(0, count)]
    firsts = np.linspace(
        0, count - _WINDOW_CURVES, int(np.ceil((count - 2) / (_WINDOW_CURVES - 2)))
    )
    return [(first, first + _WINDOW_CURVES) for first in firsts.round().astype(int).tolist()]


def settle(problem: Problem, draft: Draft, work: Work, scarcity: float = 0.5) -> Candidate:
    """From a rough draft to the nearest good road."""
    candidate = Candidate.of(problem, draft, scarcity)
    for curves in sweep(draft):
        window = Window.over(candidate.draft, *curves)
        elsewhere, _ = candidate.within(problem, window)
        settled = _settle(
            problem, candidate.draft, window, elsewhere, candidate.scarcity, np.inf, work
        )
        candidate = Candidate.of(problem, settled.draft, settled.scarcity)
    return candidate


def improve(problem: Problem, candidate: Candidate, count: int, work: Work) -> Iterator[Candidate]:
    """Tries `count` changes of structure along the road, and yields the best road after each."""
    random, place = work.random, work.random.random()
    for _ in range(count):
        move, _, sizes = _MOVES[random.choice(len(_MOVES), p=_CHANCES)]
        size, curves = int(random.integers(*sizes)), len(candidate.draft.arcs)
        place = (place + 0.618034) % 1  # Covers the road more evenly than chance would.
        first = int(np.clip(round(place * (curves + 1) - (size + 1) / 2), 0, max(curves - size, 0)))
        window = Window.over(candidate.draft, first, first + size)
        import time

        t0 = time.process_time()
        st = STATS.setdefault(move.__name__, [0, 0, 0, 0])
        st[0] += 1
        was = candidate.score
        changed = move(problem, candidate.draft, window, work)
        if changed is not None:
            candidate = attempt(problem, candidate, window, changed, work)
        st[3] += time.process_time() - t0
        st[1] += candidate.score != was
        st[2] += np.clip(1 - candidate.score / was, -0.01, 0.01)
        yield candidate


def attempt(
    problem: Problem, candidate: Candidate, window: Window, changed: Draft, work: Work
) -> Candidate:
    """The cheaper of a candidate and the road that settles from a change in one of its windows."""
    elsewhere, to_beat = candidate.within(problem, window)
    to_beat += _ELEMENT_PRICE * _elements(candidate.draft)
    same_plan = changed is candidate.draft
    changed = moves.recount_curves(problem, changed, window, work)
    settled = _settle(
        problem, changed, window, elsewhere, candidate.scarcity, to_beat, work, same_plan
    )
    if settled.score + _ELEMENT_PRICE * _elements(settled.draft) >= to_beat:
        return candidate
    rival = Candidate.of(problem, settled.draft, settled.scarcity)
    return rival if np.isfinite(rival.score) or not np.isfinite(candidate.score) else candidate


def _elements(draft: Draft) -> int:
    return len(draft.arcs) + len(draft.parabolas)


def _settle(
    problem: Problem,
    draft: Draft,
    window: Window,
    elsewhere: np.ndarray,
    scarcity: float,
    to_beat: float,
    work: Work,
    warm: bool = False,
) -> Refined:
    """A new profile and a few steps bring the plan near; if that looks good, again and to the end."""
    best = None
    for iterations, hope in ((5, 1.02), (15, 1.0))[warm:]:
        fineness = int(work.random.integers(9, 14) if hope == 1 else work.random.integers(5, 9))
        draft = regrade(problem, draft, window, scarcity, fineness, _change_price(problem, work))
        draft = moves.recount_grade_changes(problem, draft, window, work)
        stretch = Stretch(problem, draft, window, ROUGH, elsewhere)
        refined = refine(stretch, iterations, 1e-4, work.report, hope * to_beat)
        if best is None or refined.score < best.score:
            best = refined
        if refined.score > hope * to_beat:
            break
        draft, scarcity = refined.draft, refined.scarcity
    return best


def _change_price(problem: Problem, work: Work) -> float:
    if problem.grade_changes is None:
        return 0.5 * problem.metre
    return problem.metre * 10 ** work.random.uniform(0, 2)


def _keep_plan(problem: Problem, draft: Draft, window: Window, work: Work) -> Draft:
    return draft


# Each move, how often it is tried, and the range of its window's size in curves.
_MOVES: tuple[tuple[Move, float, tuple[int, int]], ...] = (
    (_keep_plan, 1, (4, 9)),
    (moves.reroute, 2, (3, 9)),
    (moves.add_curve, 1, (3, 6)),
    (moves.drop_curve, 1, (3, 6)),
    (moves.respace, 1, (3, 6)),
)
_CHANCES = np.array([chance for _, chance, _ in _MOVES]) / sum(chance for _, chance, _ in _MOVES)

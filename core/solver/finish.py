"""From the search's best draft to a design that the fine evaluator has passed or failed."""

from __future__ import annotations

from typing import Callable

from ..alternative import Alternative
from ..geometry.design import Design
from .descent import Candidate, sweep
from .draft import Draft, Window
from .problem import Problem
from .sqp import refine
from .stretch import FINE, Stretch
from .work import Work

Judge = Callable[[Design], Alternative]

_BERTHS = (0.0, 1.0, 4.0)
"""The search sees obstacles through discs. Where the exact check objects, they grow."""


def finish(
    problem: Problem, draft: Draft, judge: Judge, iterations: int, work: Work
) -> Alternative:
    for berth in _BERTHS:
        candidate = Candidate.of(problem, draft, detail=FINE)
        for curves in sweep(draft):
            window = Window.over(draft, *curves)
            elsewhere, _ = candidate.within(problem, window, FINE)
            refined = refine(
                Stretch(problem, draft, window, FINE, elsewhere, berth),
                iterations,
                3e-5,
                work.report,
            )
            draft = refined.draft
            candidate = Candidate(draft, elsewhere + refined.integrals, refined.score)
        road = judge(draft.design())
        if not road.broken:
            break
    return road

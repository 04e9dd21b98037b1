"""From the search's best draft to a design that the fine evaluator has passed or failed."""

from __future__ import annotations

import dataclasses

from ..draft import Draft, Window
from ..edits import without_idle_grade_changes
from ..problem import Problem
from ..work import Work
from .candidate import Candidate
from .descent import sweep
from .rates import FINE
from .sqp import refine
from .stretch import Stretch


def finish(problem: Problem, draft: Draft, iterations: int, berth: float, work: Work) -> Draft:
    """Closely sampled, and exact in the rules. `berth` is added to every clearance."""
    if problem.grade_changes is None:
        draft = without_idle_grade_changes(draft)
    detail = dataclasses.replace(FINE, berth=berth)
    candidate = Candidate.of(problem, draft, problem.scarcity, FINE)
    for curves in sweep(draft):
        window = Window.over(candidate.draft, *curves)
        elsewhere, _ = candidate.split(problem, window, FINE)
        stretch = Stretch(problem, candidate.draft, window, detail, elsewhere)
        refined = refine(stretch, iterations, work)
        candidate = Candidate(
            refined.draft, elsewhere + refined.integrals, refined.score, refined.scarcity
        )
    return candidate.draft

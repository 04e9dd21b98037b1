"""Stage 2 on a whole road: an iterated local search, with SQP as its descent.

SQP cannot change the number of curves, or carry one past a hill. So each iteration makes one such
*move* in a window of a few curves, lays a new profile there, descends to the nearest minimum, and
keeps the result if it is cheaper. Most moves fail, so the descent has two phases, and one that
looks poor after the first is dropped.

Only the window is priced. The rest of the road enters through its integrals, so cut and fill still
balance over the whole, while the work grows only in step with the length.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator
from typing import Callable, Optional

import numpy as np

from .. import edits, tuning
from ..budget import Budget
from ..draft import WHOLE, Draft, Window
from ..problem import Problem
from ..profile.programme import regrade
from ..tuning import FINE, ROUGH, Resolution
from .candidate import Candidate
from .rates import COST
from .sqp import Refined, refine
from .window_model import WindowModel

Move = Callable[[Problem, Draft, Window, Budget], Optional[Draft]]
"""The draft with a change inside the window, or `None` if the move does not apply there."""

_GOLDEN_STEP = 0.618034
"""Its multiples cover the road more evenly than random places would."""


def converge(problem: Problem, draft: Draft, budget: Budget, to_beat: float = np.inf) -> Candidate:
    """From a rough draft to a local minimum. One far above the score `to_beat` is left rough."""
    runs, cutoff = list(_sweep(draft)), _prune_ratio(problem) * to_beat
    if len(runs) > 1:  # A window needs a sound profile beyond its ends, and has no cutoff.
        grades = tuning.FIRST_PHASE.on(problem.is_rugged)[0]
        draft, cutoff = regrade(problem, draft, WHOLE, problem.scarcity, grades, budget), np.inf
    candidate = Candidate.of(problem, draft, problem.scarcity)
    if len(runs) > 1 and candidate.integrals[COST] > tuning.HOPELESS_START * to_beat:
        return candidate
    for curves in runs:
        window = Window.over(candidate.draft, *curves)
        elsewhere, _ = candidate.split(problem, window)
        best = _descend(problem, candidate, window, elsewhere, cutoff, budget)
        candidate = Candidate(best.draft, elsewhere + best.integrals, np.inf, best.scarcity)
    return Candidate.of(problem, candidate.draft, candidate.scarcity)


def polish(
    problem: Problem,
    draft: Draft,
    budget: Budget,
    iterations: int = tuning.POLISH_ITERATIONS,
    resolution: Resolution = ROUGH,
    only: tuple[int, int] | None = None,
) -> Candidate:
    """SQP alone: the nearest minimum with the same curves and grade changes.

    `only` is the first and the stop of the curves that may move, if not all.
    """
    candidate = Candidate.of(problem, draft, problem.scarcity, resolution)
    for curves in [only] if only else _sweep(draft):
        window = Window.over(candidate.draft, *curves)
        elsewhere, _ = candidate.split(problem, window, resolution)
        model = WindowModel(problem, candidate.draft, window, resolution, elsewhere)
        best = refine(model, iterations, budget)
        candidate = Candidate(best.draft, elsewhere + best.integrals, best.score, best.scarcity)
    if resolution.final:
        return candidate
    return Candidate.of(problem, candidate.draft, candidate.scarcity)


def finish(problem: Problem, draft: Draft, iterations: int, buffer: float, budget: Budget) -> Draft:
    """Polished on close sections, and exact in the rules. `buffer` is added to every clearance."""
    if problem.grade_changes is None and not problem.locks.holds_points:
        draft = edits.without_idle_grade_changes(draft)
    resolution = dataclasses.replace(FINE, buffer=buffer)
    return polish(problem, draft, budget, iterations, resolution).draft


def parts(draft: Draft, most: int, budget: Budget) -> list[tuple[int, int]]:
    """Runs of curves that can be improved side by side, by how many lie before and after each.

    Two fixed curves lie between neighbours, and the cuts fall elsewhere each time.
    """
    curves = len(draft.arcs)
    count = int(np.clip(curves // tuning.PART_CURVES, 1, max(most, 1)))
    shifts = tuning.PART_SHIFT * budget.rng.uniform(-1, 1, count - 1)
    cuts = (curves * (np.arange(1, count) + shifts) / count).round().astype(int)
    return list(zip([0, *(cuts + 1).tolist()], [*(curves - cuts + 1).tolist(), 0]))


def improve(
    problem: Problem,
    candidate: Candidate,
    reroute: Move,
    steps: float,
    budget: Budget,
    part: tuple[int, int] = (0, 0),
) -> Candidate:
    """Tries random moves along the road or a part of it, for so many steps of work.

    `reroute` is the move that lays a fresh route through a window, which is stage 1's work.
    """
    moves: dict[str, Move] = {
        "regrade": _keep_plan,
        "reroute": reroute,
        "add_curve": edits.add_curve,
        "drop_curve": edits.drop_curve,
        "respace": edits.respace,
    }
    names, (chances, sizes) = list(tuning.MOVES), zip(*tuning.MOVES.values())
    rng, place = budget.rng, budget.rng.random()
    until = budget.steps + steps
    while budget.steps < until:
        budget.step()
        chosen = rng.choice(len(names), p=chances)
        move = _keep_plan if problem.locks.whole_plan else moves[names[chosen]]
        curves = len(candidate.draft.arcs) - sum(part)
        size = min(int(rng.integers(*sizes[chosen])), curves)
        place = (place + _GOLDEN_STEP) % 1
        first = part[0] + int(
            np.clip(round(place * (curves + 1) - (size + 1) / 2), 0, curves - size)
        )
        window = Window.over(candidate.draft, first, first + size)
        changed = move(problem, candidate.draft, window, budget)
        if changed is not None:
            candidate = attempt(problem, candidate, window, changed, budget)
    return candidate


def drop_slight_curves(problem: Problem, candidate: Candidate, budget: Budget) -> Candidate:
    """Without the curves that hardly turn, where the road is as cheap and as legal without them."""
    is_free = problem.curves is None and not problem.locks.whole_plan
    for index in reversed(range(len(candidate.draft.arcs) if is_free else 0)):
        if abs(candidate.draft.plan.deflections[0, index]) >= tuning.SLIGHT_TURN:
            continue
        window = Window.over(candidate.draft, index - 2, index + 3)
        changed = edits.without_curve(candidate.draft, window, index)
        elsewhere, to_beat = candidate.split(problem, window)
        to_beat += tuning.TIE_BREAK
        model = WindowModel(problem, changed, window, ROUGH, elsewhere)
        without = refine(model, tuning.DROP_ITERATIONS, budget, to_beat)
        if without.score < to_beat:
            rival = Candidate.of(problem, without.draft, without.scarcity)
            is_worse = rival.score > candidate.score + tuning.SAMPLING_ERROR * to_beat
            candidate = candidate if rival.is_invalid or is_worse else rival
    return candidate


def attempt(
    problem: Problem, candidate: Candidate, window: Window, changed: Draft, budget: Budget
) -> Candidate:
    """The cheaper of a candidate and the minimum near `changed`, which differs in a window."""
    elsewhere, to_beat = candidate.split(problem, window)
    same_plan = changed is candidate.draft
    changed = edits.recount_curves(problem, changed, window, budget)
    if not problem.can_sample(changed.length):
        return candidate
    rough, cutoff = dataclasses.replace(candidate, draft=changed), to_beat + tuning.CUTOFF_SLACK
    best = _descend(problem, rough, window, elsewhere, cutoff, budget, same_plan)
    added = _elements(best.draft) - _elements(candidate.draft)
    if best.score + tuning.TIE_BREAK * added >= to_beat and not candidate.is_invalid:
        return candidate
    rival = Candidate.of(problem, best.draft, best.scarcity)
    # A window does not see all: a road may cross itself, lose a via point or haul from afar.
    if candidate.is_invalid or rival.is_invalid or problem.preset.prices.overhaul:
        return min(candidate, rival, key=lambda one: one.score)
    # The whole road's sections fall elsewhere than the window's, so it only has a veto.
    return rival if rival.score < candidate.score + tuning.SAMPLING_ERROR * to_beat else candidate


def _keep_plan(problem: Problem, draft: Draft, window: Window, budget: Budget) -> Draft:
    return draft


def _sweep(draft: Draft) -> Iterator[tuple[int, int]]:
    """The first and the stop of overlapping runs of curves that cover the road."""
    count, size = len(draft.arcs), tuning.SWEEP_CURVES
    if count <= tuning.MOST_CURVES_AT_ONCE:
        yield 0, count
        return
    windows = int(np.ceil((count - 1) / (size - 1)))
    for first in np.linspace(0, count - size, windows).round().astype(int).tolist():
        yield first, first + size


def _descend(
    problem: Problem,
    rough: Candidate,
    window: Window,
    elsewhere: np.ndarray,
    to_beat: float,
    budget: Budget,
    same_plan: bool = False,
) -> Refined:
    """A coarse profile and a few SQP steps; then, if that promises well, a fine one and more."""

    def phase(draft: Draft, scarcity: float, grades: int, iterations: int, bar: float) -> Refined:
        grades += int(budget.rng.integers(tuning.EXTRA_GRADES))
        draft = regrade(problem, draft, window, scarcity, grades, budget)
        draft = edits.recount_grade_changes(problem, draft, window, budget)
        model = WindowModel(problem, draft, window, ROUGH, elsewhere)
        best = refine(model, iterations, budget, bar)
        if (fewer := edits.without_broken_backs(problem, best.draft, window)) is best.draft:
            return best
        return refine(
            WindowModel(problem, fewer, window, ROUGH, elsewhere), iterations, budget, bar
        )

    if same_plan:
        return phase(rough.draft, rough.scarcity, *tuning.SECOND_PHASE, to_beat)
    cutoff = _prune_ratio(problem) * to_beat
    first = phase(rough.draft, rough.scarcity, *tuning.FIRST_PHASE.on(problem.is_rugged), cutoff)
    if first.score > cutoff:
        return first
    second = phase(first.draft, first.scarcity, *tuning.SECOND_PHASE, to_beat)
    return min(first, second, key=lambda one: one.score)


def _prune_ratio(problem: Problem) -> float:
    least = tuning.PRUNE_RATIO_WITH_LIMITS if problem.limits_heights else 1.0
    return max(tuning.PRUNE_RATIO.on(problem.is_rugged), least)


def _elements(draft: Draft) -> int:
    return len(draft.arcs) + len(draft.parabolas)

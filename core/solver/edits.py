"""Discrete changes to a draft, which no gradient can make: the moves of stage 2.

Each leaves the draft rough, and may break rules. SQP puts that right.
"""

from __future__ import annotations

import numpy as np

from . import tuning
from .budget import Budget
from .curves import tightest_curves
from .draft import WHOLE, Draft, Window
from .problem import Problem


def drop_curve(problem: Problem, draft: Draft, window: Window, budget: Budget) -> Draft | None:
    """Drops a random curve of the window. The less it turns, the likelier."""
    free = window.curves(draft)
    if free.start == free.stop:
        return None
    chances = 1 / (np.abs(draft.plan.deflections[0, free]) + tuning.DROP_TURN) ** 2
    dropped = budget.rng.choice(len(chances), p=chances / chances.sum())
    return without_curve(draft, window, free.start + dropped)


def without_curve(draft: Draft, window: Window, index: int) -> Draft:
    free = window.curves(draft)
    arrays = (draft.vertices[1:-1], draft.arcs, draft.clothoids)
    return draft.with_curves(
        window, *(np.delete(values[free], index - free.start) for values in arrays)
    )


def without_broken_backs(problem: Problem, draft: Draft, window: Window) -> Draft:
    """Without the slighter of two curves of one hand that lie far too close together.

    A slight curve can change hand in a descent, and SQP then seldom finds the longer tangent.
    """
    least = tuning.SHORT_SAME_HAND * problem.preset.rules.min_tangent_same_hand
    while (
        least
        and problem.curves is None
        and not (problem.locks.holds_points or problem.locks.whole_plan)
    ):
        turns, free = draft.plan.deflections[0], window.curves(draft)
        firsts = np.flatnonzero(
            (turns[:-1] * turns[1:] > 0) & (draft.plan.tangents[0, 1:-1] < least)
        )
        slight = [
            index
            for index in (*firsts, *(firsts + 1))
            if free.start <= index < free.stop and abs(turns[index]) < tuning.FLIPPED_TURN
        ]
        if not slight:
            break
        draft = without_curve(draft, window, min(slight, key=lambda index: abs(turns[index])))
    return draft


def without_idle_grade_changes(draft: Draft) -> Draft:
    """Without those that a drawing would show as no change at all."""
    kept = np.abs(draft.profile.changes[0]) > tuning.IDLE_GRADE_CHANGE
    arrays = (draft.stations[1:-1], draft.heights[1:-1], draft.parabolas)
    return draft.with_grade_changes(WHOLE, *(values[kept] for values in arrays))


def add_curve(problem: Problem, draft: Draft, window: Window, budget: Budget) -> Draft:
    """Adds a curve between two PIs, more likely far apart. If they are close, they make way."""
    free = window.curves(draft)
    legs = np.abs(np.diff(draft.vertices))[free.start : free.stop + 1]
    leg = int(budget.rng.choice(len(legs), p=legs**3 / (legs**3).sum()))
    places = np.arange(len(legs) + 1.0)
    added = leg + budget.rng.uniform(*tuning.ADDED_PLACE)
    if legs[leg] < 2 * problem.curve_spacing:
        places[leg : leg + 2] += [-tuning.MAKE_WAY, tuning.MAKE_WAY]
    return _laid_along(problem, draft, window, np.sort(np.append(places[1:-1], added)))


def without_long_tangents(problem: Problem, draft: Draft) -> Draft:
    """With slight curves set into each tangent that is too long. The others stay as they are."""
    rules, plan = problem.preset.rules, draft.plan
    counts = (plan.tangents[0] // rules.max_tangent).astype(int).clip(0)
    legs = np.repeat(np.arange(len(counts)), counts)
    number = np.arange(len(legs)) - np.searchsorted(legs, legs) + 1
    stations = plan.bounds[0, 4 * legs] + plan.tangents[0, legs] * number / (counts[legs] + 1)
    (points,), (directions,) = plan.at(np.append(stations, 0)[None])
    added = points[:-1] + 1j * directions[:-1] * tuning.SLIGHT_OFFSET * (-1) ** number
    vertices = np.insert(draft.vertices, legs + 1, added)
    is_new = np.insert(np.zeros(len(draft.arcs), bool), legs, True)
    sizes = np.array(tightest_curves(vertices, rules))
    sizes[:, ~is_new] = draft.arcs, draft.clothoids
    return draft.with_curves(WHOLE, vertices[1:-1], *sizes)


def respace(problem: Problem, draft: Draft, window: Window, budget: Budget) -> Draft:
    """Slides the curves along the road and a little aside."""
    free = window.curves(draft)
    count, (together, alone) = free.stop - free.start, tuning.RESPACE_SLIDE
    places = (
        np.arange(1, count + 1)
        + budget.rng.uniform(-together, together)
        + budget.rng.uniform(-alone, alone, count)
    )
    aside = budget.rng.normal(0, tuning.RESPACE_ASIDE * problem.curve_spacing) * np.sin(
        np.pi * places / (count + 1)
    )
    return _laid_along(problem, draft, window, places, aside)


def _laid_along(
    problem: Problem,
    draft: Draft,
    window: Window,
    places: np.ndarray,
    aside: np.ndarray | float = 0.0,
) -> Draft:
    """With new PIs on the present axis, at `places` counted in curves from the last fixed one."""
    free = window.curves(draft)
    knots = np.concatenate([[0], draft.plan.curve_stations[0], [draft.length]])[
        free.start : free.stop + 2
    ]
    stations = np.interp(places, np.arange(len(knots)), knots)
    (points,), (directions,) = draft.plan.at(np.append(stations, 0)[None])
    vertices = (points + 1j * directions * np.append(aside + 0 * stations, 0))[:-1]
    ends = draft.vertices[[free.start, free.stop + 1]]
    sizes = tightest_curves(np.insert(ends, 1, vertices), problem.preset.rules)
    return draft.with_curves(window, vertices, *sizes)


def recount_curves(problem: Problem, draft: Draft, window: Window, budget: Budget) -> Draft:
    """Adds or drops curves until there are as many as the scenario asks for."""
    while problem.curves is not None and len(draft.arcs) != problem.curves:
        move = add_curve if len(draft.arcs) < problem.curves else drop_curve
        draft = move(problem, draft, window, budget) or draft
    return draft


def recount_grade_changes(problem: Problem, draft: Draft, window: Window, budget: Budget) -> Draft:
    """The same for grade changes: those that matter least go, and the longest grades split."""
    wanted = problem.grade_changes
    if wanted is None or wanted == len(draft.parabolas):
        return draft
    while len(draft.parabolas) != wanted:
        free = window.grade_changes(draft)
        span = slice(free.start, free.stop + 2)
        corners = draft.stations[span] + 1j * draft.heights[span]
        runs = np.diff(corners.real)
        if len(draft.parabolas) > wanted:
            areas = np.abs(draft.profile.changes[0, free]) * runs[1:] * runs[:-1]
            dropped = (areas * budget.rng.lognormal(0, tuning.RECOUNT_NOISE, len(areas))).argmin()
            inner, parabolas = (
                np.delete(corners[1:-1], dropped),
                np.delete(draft.parabolas[free], dropped),
            )
        else:
            split = runs.argmax()
            inner = np.insert(corners[1:-1], split, corners[split : split + 2].mean())
            parabolas = np.insert(draft.parabolas[free], split, 0)
        draft = draft.with_grade_changes(window, inner.real, inner.imag, parabolas)
    return draft

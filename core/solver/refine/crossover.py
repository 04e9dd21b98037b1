"""Crossover: splices the cheaper parts of other roads into the best one.

On a long road no one start is cheapest all the way, so this is what makes many starts pay. Where a
*donor* road runs beside the best and at its height, the two *meet*. The difference of their
cumulative costs, from one meeting to a later one, is what the donor saves between them. Each such
part is spliced in, brought to its local minimum, and kept if the whole is then cheaper.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.batch import xy
from .. import tuning
from ..budget import Budget
from ..draft import Draft, Window
from ..problem import Problem
from .candidate import Candidate
from .local_search import attempt, polish


def cross_over(
    problem: Problem, best: Candidate, donors: Sequence[Candidate], budget: Budget
) -> Candidate:
    """The best road with each donor's part that proves cheaper."""
    for donor in donors:
        done = np.inf
        # From the far end back, so that a splice does not move the stations of the next.
        for own, other in reversed(_cheaper_parts(problem, best, donor)):
            if own[1] <= done:
                window, draft = _spliced(best.draft, donor.draft, own, other)
                spliced = attempt(problem, best, window, draft, budget)
                best, done = spliced, own[0] if spliced is not best else done
    return best


def joined(
    problem: Problem,
    given: Candidate,
    parts: Sequence[tuple[int, int]],
    improved: Sequence[Candidate],
    budget: Budget,
) -> Candidate:
    """One road from copies of the `given` one, each of which was improved in one of its `parts`."""
    changed = [pair for pair in zip(parts, improved) if pair[1].score != given.score]
    if not changed:
        return given
    best = changed[-1][1]
    for (_, after), donor in reversed(changed[:-1]):
        # Up to the tangent that follows the donor's part, the best is still the given road.
        tangents = [len(one.draft.arcs) - after + 1 for one in (given, donor)]
        own, other = (
            np.array([0, one.draft.plan.bounds[0, 4 * tangent : 4 * tangent + 2].mean()])
            for one, tangent in zip((best, donor), tangents)
        )
        _, draft = _spliced(best.draft, donor.draft, own, other)
        joint = tangents[1] - 2, tangents[1] + 2
        rival = polish(problem, draft, budget, tuning.JOINT_ITERATIONS, only=joint)
        best = min(best, donor, key=lambda one: one.score)
        best = rival if rival.score < (1 + tuning.JOINT_ERROR) * best.score else best
    return best


def _cheaper_parts(
    problem: Problem, best: Candidate, donor: Candidate
) -> list[tuple[np.ndarray, np.ndarray]]:
    """The stations, on each road, of the spans between meetings where the donor costs less."""
    own, other = best.cost_profile(problem), donor.cost_profile(problem)
    gaps, twins = cKDTree(xy(other.points)).query(xy(own.points))
    level = (
        np.abs(own.heights - other.heights[twins])
        < tuning.MEETING_GAP * problem.curve_spacing * problem.preset.rules.max_grade
    )
    meets = np.flatnonzero((gaps < tuning.MEETING_GAP * problem.curve_spacing) & level)
    if not len(meets):
        return []
    meets = meets[twins[meets] == np.maximum.accumulate(twins[meets])]
    along = ((own.points[meets] - other.points[twins[meets]]) / other.directions[twins[meets]]).real
    theirs = other.stations[twins[meets]] + along
    fill_price = best.scarcity * problem.costs.earthwork.shortage_price
    lead = own.cumulative(fill_price)[meets] - np.interp(
        theirs, other.stations, other.cumulative(fill_price)
    )

    # A part runs from a low of the donor's lead to the high that follows it.
    worthwhile = (
        tuning.WORTHWHILE_SAVING.on(problem.is_rugged)
        * problem.curve_spacing
        * best.score
        / best.draft.length
    )
    parts, low, high = [], 0, 0
    for meet in range(len(meets) + 1):
        if meet == len(meets) or lead[meet] < lead[high] - worthwhile or lead[meet] < lead[low]:
            if lead[high] - lead[low] > worthwhile:
                parts.append((own.stations[meets[[low, high]]], theirs[[low, high]]))
            low = high = meet
        elif lead[meet] > lead[high]:
            high = meet
    return parts


def _spliced(best: Draft, donor: Draft, own: np.ndarray, other: np.ndarray) -> tuple[Window, Draft]:
    """The donor between its stations `other`, in place of the best road between `own`."""
    first, stop = np.searchsorted(best.plan.curve_stations[0], own).tolist()
    window = Window.over(best, first - 1, stop + 1)
    given = slice(*np.searchsorted(donor.plan.curve_stations[0], other))
    free = window.curves(best)
    curves = [
        np.concatenate([kept[free.start : first], taken[given], kept[stop : free.stop]])
        for kept, taken in (
            (best.vertices[1:-1], donor.vertices[1:-1]),
            (best.arcs, donor.arcs),
            (best.clothoids, donor.clothoids),
        )
    ]
    draft = best.with_curves(window, *curves)

    longer, free = draft.length - best.length, window.grade_changes(best)
    kept = np.stack([best.stations[1:-1], best.heights[1:-1], best.parabolas])[:, free]
    taken = np.stack([donor.stations[1:-1], donor.heights[1:-1], donor.parabolas])
    before, after = kept[:, kept[0] < own[0]], kept[:, kept[0] > own[1]]
    taken = taken[:, (taken[0] > other[0]) & (taken[0] < other[1])]
    taken[0] = np.interp(taken[0], other, own + np.array([0, longer]))
    after[0] += longer
    changes = np.concatenate([before, taken, after], axis=1)
    return window, draft.with_grade_changes(window, *changes)

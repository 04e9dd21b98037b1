"""Routes by rule of thumb, for a road too short or too hemmed in for the beam search.

They take no account of cost. They only give stage 2 something to start from.
"""

from __future__ import annotations

import numpy as np

from ...geometry.plan import setbacks
from .. import tuning
from ..budget import Budget
from ..curves import curves_for, tightest_curves
from ..problem import Problem
from .maps import Leg
from .route import Endpoint, Route


def fallback_route(leg: Leg, path: np.ndarray, number: int, budget: Budget) -> Route:
    """Evenly spaced curves. As the `number` rises: along a path, then on an arc to each side."""
    problem, (first, last) = leg.problem, leg.endpoints
    longest, ends = leg.longest, np.array([first.point, last.point])
    stretch = max(problem.climbing_length, problem.elements_length) / problem.span
    needed = leg.distance * max(stretch, 1)
    if (leg.is_short and number % 3) or not needed <= np.abs(np.diff(path)).sum() <= longest:
        length = min(
            needed * (tuning.BOW_LENGTH[0] + budget.rng.exponential(tuning.BOW_LENGTH[1])),
            longest,
        )
        path = _bow(ends, length, (-1) ** number)
    stations = np.append(0, np.cumsum(np.abs(np.diff(path))))
    count = int(
        stations[-1] / problem.curve_spacing / budget.rng.uniform(*tuning.FALLBACK_SPACING)
        - tuning.FALLBACK_END_ROOM
    )
    if leg.is_short and number == 0 and needed == leg.distance <= problem.preset.rules.max_tangent:
        count = 0
    elif count == 0 and number % 2 and not len(problem.ties.via):
        count = 1
    if problem.curves is not None and not len(problem.ties.via):
        count = problem.curves
    vertices = np.interp(np.linspace(0, stations[-1], count + 2), stations, path)
    vertices = _led_in(problem, first, vertices, budget)
    vertices = _led_in(problem, last, vertices[::-1], budget, keep=first.inward is not None)[::-1]
    sizes, none = tightest_curves(vertices, problem.preset.rules), np.zeros(0)
    return Route(vertices[1:-1], *sizes, none, none, float(np.abs(np.diff(vertices)).sum()))


def _bow(ends: np.ndarray, length: float, hand: int) -> np.ndarray:
    """Points along a circular arc of this length between the two ends."""
    halves = np.linspace(1e-3, 2.8, 200)
    half = np.interp(length / abs(ends[1] - ends[0]), halves / np.sin(halves), halves)
    arc = np.exp(2j * hand * half * np.linspace(0, 1, 50)) - 1
    return ends[0] + np.diff(ends) * arc / arc[-1]


def _led_in(
    problem: Problem, end: Endpoint, vertices: np.ndarray, budget: Budget, keep: bool = False
) -> np.ndarray:
    """The vertices from an endpoint on, with the first few redrawn to leave it in its direction.

    `keep` spares the last but one, which leads into the other end.
    """
    if end.inward is None:
        return vertices
    rules, rest = problem.preset.rules, vertices[1:]
    tangent = max(rules.min_tangent, tuning.LEAD_IN_TANGENT * problem.curve_spacing)
    tangent *= budget.rng.uniform(*tuning.LEAD_IN_SPREAD)
    led, direction, back = [end.point], end.inward, 0.0
    for _ in range(tuning.LEAD_IN_CURVES):
        while (
            len(rest) > 1 + keep
            and abs(rest[0] - led[-1]) < tuning.LEAD_IN_REACH * problem.curve_spacing
        ):
            rest = rest[1:]
        wanted = np.angle((rest[:1] - led[-1] - direction * (back + tangent)) / direction)
        turn = np.clip(wanted, -tuning.SHARPEST_LEAD_IN, tuning.SHARPEST_LEAD_IN)
        ahead = float(setbacks(turn, *curves_for(turn, rules))[0])
        led.append(led[-1] + direction * (back + tangent + ahead))
        if turn == wanted:
            break
        direction, back = direction * np.exp(1j * turn[0]), ahead
        tangent = max(tangent, rules.min_tangent_same_hand)
    return np.concatenate([led, rest])

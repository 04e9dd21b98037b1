"""Stage 1, as it is by default: rough roads through the corridors that look cheapest."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np

from ..course import Corridor
from ..draft import WHOLE, Draft, Window
from ..edits import recount_curves, tightest_arcs
from ..problem import Problem
from ..work import Work
from .atlas import Atlas
from .beam import lay_route
from .charting import Sheet
from .growth import Toll
from .route import Route, gate_stations, gates, with_route

_SHORT = 5
"""In pitches. A road shorter than this has too few curves for a beam to be sure of."""
_NODES_IN_A_WINDOW = 400


def starts(problem: Problem, atlas: Atlas, work: Work) -> Iterator[Draft]:
    """Without end. Some beams pay a toll near the roads before, so that they do not all agree."""
    seen: list[Corridor] = []
    plain = _plain_routes(problem, atlas, work)
    costs: tuple[list[float], list[float]] = ([], [])
    for number in itertools.count():
        route = None
        if problem.distance > _SHORT * problem.pitch or number % 2:
            # In mountains a beam does far better one way than the other.
            better = int(min(costs[1], default=0) < min(costs[0], default=0))
            goal = better if number % 5 < 4 else 1 - better
            toll = _toll(problem, atlas, seen, work) if seen and number % 3 == 2 else None
            route, cost = lay_route(atlas, goal, problem.max_length, work, toll)
            costs[goal].append(cost)
        draft = with_route(problem, problem.straight, WHOLE, route or next(plain))
        draft = recount_curves(problem, draft, WHOLE, work)
        if not problem.can_sample(draft.length):
            draft = recount_curves(problem, problem.straight, WHOLE, work)
        elif draft.length > 0:
            seen.append(Corridor(draft.trace(20), 0.3 * problem.pitch))
        yield draft


def reroute(problem: Problem, draft: Draft, window: Window, work: Work) -> Draft | None:
    """The draft with a fresh route through one window."""
    longest = 1.15 * float(np.ptp(gate_stations(draft, window))) + 0.5 * problem.pitch
    atlas = Sheet(problem, gates(draft, window), longest).atlas(_NODES_IN_A_WINDOW, work)
    route, _ = lay_route(atlas, int(work.random.integers(2)), longest, work)
    return None if route is None else with_route(problem, draft, window, route)


def _toll(problem: Problem, atlas: Atlas, seen: list[Corridor], work: Work) -> Toll:
    avoided = seen[work.random.integers(len(seen))]
    dearness = float(np.clip(atlas.cost / atlas.length / problem.metre, 1, 3))
    share = work.random.uniform(0.01, 0.04) * dearness**2.5
    return lambda points: share * avoided.nearness(points)


def _plain_routes(problem: Problem, atlas: Atlas, work: Work) -> Iterator[Route]:
    """Evenly spaced curves along the atlas's path, and along bows to each side."""
    needed = max(problem.distance, problem.climbing_length, problem.elements_length)
    for number in itertools.count():
        path = np.append(atlas.path(), problem.terminals[1])
        if number % 3 or not needed <= np.abs(np.diff(path)).sum() <= problem.max_length:
            length = min(needed * (1.01 + work.random.exponential(0.2)), problem.max_length)
            path = _bow(problem, length, (-1) ** number)
        stations = np.append(0, np.cumsum(np.abs(np.diff(path))))
        count = int(stations[-1] / problem.pitch / work.random.uniform(1.1, 1.8) - 0.3)
        if number == 0 and needed == problem.distance <= problem.preset.rules.max_tangent:
            count = 0
        elif count == 0 and number % 2:
            count = 1
        count = count if problem.curves is None else problem.curves
        vertices = np.interp(np.linspace(0, stations[-1], count + 2), stations, path)
        yield Route(vertices[1:-1], tightest_arcs(problem, vertices), np.zeros(0), np.zeros(0))


def _bow(problem: Problem, length: float, hand: int) -> np.ndarray:
    """An arc of a circle between the terminals."""
    halves = np.linspace(1e-3, 2.8, 200)
    half = np.interp(length / problem.distance, halves / np.sin(halves), halves)
    arc = np.exp(2j * hand * half * np.linspace(0, 1, 50)) - 1
    return problem.terminals[0] + np.diff(problem.terminals) * arc / arc[-1]

"""Stage 1's output: a rough road along a corridor, or through a window of another road.

Each leg gets a fine map of the ground along its path, and one run of the beam search on that. Where
the beam finds nothing from either end, a `fallback` route stands in.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geometry.plan import deflections
from ...rules.ties import stations_near
from .. import tuning
from ..budget import Budget
from ..curves import curves_for
from ..draft import WHOLE, Draft, Window
from ..edits import recount_curves
from ..problem import Problem
from ..route_constraints import ClearOf
from .beam import lay_route
from .corridors import Corridor
from .cost_to_go import mean_rate
from .fallback import fallback_route
from .maps import CostToGoMap, Leg, legs, map_leg
from .route import Route, endpoint_stations, endpoints, with_route


def start(problem: Problem, corridor: Corridor, number: int, budget: Budget) -> Draft:
    """Its profile is only rough. The `number` varies how it is laid."""
    for again in range(tuning.LEG_TRIES):
        charge = again * mean_rate(problem, corridor.paths[0]) / problem.unit_cost
        direct = problem.steered(length_penalty=charge) if again else problem
        route = _through_legs(direct, corridor, number + again, budget)
        draft = with_route(problem.straight, WHOLE, route)
        if len(corridor.paths) == 1 or _is_untangled(problem, draft):
            break
    draft = recount_curves(problem, draft, WHOLE, budget)
    if problem.can_sample(draft.length):
        return draft
    return recount_curves(problem, problem.straight, WHOLE, budget)


def reroute(problem: Problem, draft: Draft, window: Window, budget: Budget) -> Draft | None:
    """The draft with a fresh route through one window, unless a via point or a lock is there."""
    first, last = endpoint_stations(draft, window)
    pins = stations_near(draft.plan, np.append(problem.ties.via, problem.locks.vertices), False)
    if ((pins > first) & (pins < last)).any():
        return None
    times, spacings = tuning.REROUTE_LENGTH
    longest = times * abs(last - first) + spacings * problem.curve_spacing
    leg = Leg(problem, endpoints(problem, draft, window), longest)
    goal, cell = int(budget.rng.integers(2)), leg.cell_for(tuning.REROUTE_CELLS)
    route, _ = lay_route(CostToGoMap.of(leg, goal, cell, budget), budget)
    return None if route is None else with_route(draft, window, route)


def _through_legs(problem: Problem, corridor: Corridor, number: int, budget: Budget) -> Route:
    """The legs are laid in turn, each clear of those before it.

    By turns, the heading at a via point is the one in which the road arrives from the start, or
    from the end, or lies between the two legs' own. That last is best unless the ground decides.
    """
    own, way = legs(problem), (number if problem.is_rugged else number + 2) % 3
    if is_between := way == 2:
        own = _through_vias(own, corridor.paths, number // 3, budget)
    routes: dict[int, Route] = {}
    for index in range(len(own))[:: -1 if way == 1 else 1]:
        leg, path, near = own[index], corridor.paths[index], int(way == 1)
        if routes:
            ends, via = list(leg.endpoints), leg.endpoints[near].point
            lines = {other: _line(own[other], route) for other, route in routes.items()}
            if not is_between:
                before = lines[index + 1][1] if near else lines[index - 1][-2]
                ends[near] = replace(ends[near], inward=np.exp(1j * np.angle(via - before)))
            laid = np.concatenate([lines[other] for other in sorted(lines)])
            clear = ClearOf(problem.constraint, laid, via, problem.half_take)
            leg = Leg(problem.steered(constraint=clear), (ends[0], ends[1]), leg.longest)
        if len(own) > 1 and (routes or is_between or problem.length_penalty):
            mapped = map_leg(leg, near, budget, insists=False)
            path = mapped.path if np.isfinite(mapped.cost) else path
        routes[index] = _route(leg, path, number, budget)
    return _joined(own, [routes[index] for index in sorted(routes)])


def _line(leg: Leg, route: Route) -> np.ndarray:
    return np.insert([end.point for end in leg.endpoints], 1, route.vertices)


def _route(leg: Leg, path: np.ndarray, number: int, budget: Budget) -> Route:
    if not leg.is_short or number % 2:
        first = int(budget.rng.integers(2))
        is_plain = not budget.is_hard and not any(end.inward for end in leg.endpoints)
        mapped = (
            CostToGoMap.along if is_plain and number < tuning.PLAIN_STARTS else CostToGoMap.near
        )
        for draw, goal in ((mapped, first), (CostToGoMap.near, 1 - first)):
            if route := lay_route(draw(leg, path, goal, budget), budget)[0]:
                return route
    return fallback_route(leg, path["point"], number // 2, budget)


def _is_untangled(problem: Problem, draft: Draft) -> bool:
    is_sound = np.all(np.abs(draft.plan.deflections) < tuning.SHARPEST_TURN) and problem.can_sample(
        draft.length
    )
    return bool(is_sound) and not draft.crosses_itself(problem.half_take)


def _through_vias(
    own: Sequence[Leg], paths: Sequence[np.ndarray], number: int, budget: Budget
) -> list[Leg]:
    """A via point is by turns on a tangent, and a PI for stage 2 to round."""
    ends = [list(leg.endpoints) for leg in own]
    for index, (before, after) in enumerate(zip(own, own[1:])):
        via, reach = after.endpoints[0].point, tuning.VIA_REACH * after.problem.curve_spacing
        arriving, leaving = (
            _towards(path["point"], via, reach) for path in (paths[index][::-1], paths[index + 1])
        )
        is_sharp = (arriving * leaving.conjugate()).real > 0
        if is_sharp or (number + index) % 2:
            onward = leaving - arriving
            if is_sharp:  # Out and back along one valley: the wrong turn makes the legs cross.
                across = 1j * (arriving + leaving)
                chord = after.endpoints[1].point - before.endpoints[0].point
                onward = (
                    across * (chord * across.conjugate()).real * budget.rng.choice(tuning.VIA_TURNS)
                )
            heading = np.angle(onward) + budget.rng.normal(0, tuning.VIA_SPREAD)
            ends[index][1] = replace(ends[index][1], inward=-np.exp(1j * heading))
            ends[index + 1][0] = replace(ends[index + 1][0], inward=np.exp(1j * heading))
    return [replace(leg, endpoints=(first, last)) for leg, (first, last) in zip(own, ends)]


def _towards(path: np.ndarray, origin: complex, reach: float) -> complex:
    """The direction in which a path leaves its origin."""
    beyond = np.append(path[np.abs(path - origin) > reach], path[-1])[0]
    return complex(np.exp(1j * np.angle(beyond - origin)))


def _joined(own: Sequence[Leg], routes: Sequence[Route]) -> Route:
    """The legs as one route, with a curve at each via point where they meet at an angle."""
    problem, whole = own[0].problem, routes[0]
    for route, (via, goal) in zip(routes[1:], (leg.endpoints for leg in own[1:])):
        before = np.append(problem.terminals[0], whole.vertices)[-1]
        turn = deflections(np.array([before, via.point, np.append(route.vertices, goal.point)[0]]))
        corner = np.abs(turn) > tuning.NO_TURN
        arc, clothoid = curves_for(turn, problem.preset.rules)
        whole = Route(
            np.concatenate([whole.vertices, np.array([via.point])[corner], route.vertices]),
            np.concatenate([whole.arcs, arc[corner], route.arcs]),
            np.concatenate([whole.clothoids, clothoid[corner], route.clothoids]),
            np.concatenate([whole.stations, whole.length + np.append(0, route.stations)]),
            np.concatenate([whole.heights, [via.height], route.heights]),
            whole.length + route.length,
        )
    return whole

"""The corridor map: for each place, about how much more the best road through it costs.

In stage 1's graph, the cheapest path through a node costs the sum of its shortest paths from the
two ends. What that exceeds the cheapest path of all by is the node's detour. One random graph gives
a noisy picture, so several are averaged: coarse ones of all the ground within reach, then finer
ones of the cheaper part. With via points, a place belongs to the leg that reaches it most cheaply.

It is an estimate. A path knows nothing of radii, and turns at a place more sharply than a road can.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import gaussian_filter

from ..geometry.grid import Grid
from .budget import Budget
from .corridor.cost_to_go import CostToGoMap
from .corridor.maps import SearchArea, build_maps, longest_leg
from .problem import Problem
from .refusal import check_possible, no_way_through

_COARSE_GRAPHS, _FINE_GRAPHS = 2, 4
"""The noise falls with the root of their number."""
_NODES = 6000
"""Of a graph. More would need over 500 MB in mountains."""
_FINE_SHARES = (0.3, 0.6)
"""Detours, as shares of the cost. Between them, the fine graphs give way to the coarse ones."""
_WINDING = 1.5
"""Times the length that the distance and the climb need. A longer path is suspect."""
_CELLS = 250_000
"""Of the picture. They are finer than a graph's, for the edges of restricted areas."""
_BLUR = 0.5
"""In a graph's cells, to hide their edges."""


@dataclass(frozen=True, eq=False)
class CorridorMap:
    extra_costs: Grid
    """NaN where no road can pass."""
    cost: float
    """Of the best road, by the same estimate."""


def corridor_map(problem: Problem, budget: Budget) -> CorridorMap:
    check_possible(problem)
    maps = build_maps(problem, budget)
    if not np.isfinite(maps.cost):
        raise no_way_through(problem, maps)
    blank = _blank(problem)
    legs = [_map_of_leg(problem, leg, blank, budget) for leg in maps.legs]
    extras = np.fmin.reduce([leg.extra_costs.values for leg in legs])
    extras[problem.obstacles.clearance(blank.centres(), 0) <= 0] = np.nan
    return CorridorMap(replace(blank, values=extras), sum(leg.cost for leg in legs))


def _blank(problem: Problem) -> Grid:
    """Over the ground that has been read, which is all that a road can reach."""
    west, south, east, north = problem.obstacles.extent
    cell = float(np.ceil(np.sqrt((east - west) * (north - south) / _CELLS)))
    shape = int((north - south) / cell) + 2, int((east - west) / cell) + 2
    return Grid(np.zeros(shape), complex(west, north), cell, cell)


def _map_of_leg(problem: Problem, leg: CostToGoMap, blank: Grid, budget: Budget) -> CorridorMap:
    longest, nodes = longest_leg(problem, leg.endpoints), _NODES * leg.distance / problem.span
    area = SearchArea(problem, leg.endpoints, longest)
    if problem.is_rugged:
        area = SearchArea(
            _direct(problem, (leg, area.cost_map(nodes, budget))), leg.endpoints, longest
        )
    coarse = _mean((area.cost_map(nodes, budget) for _ in range(_COARSE_GRAPHS)), leg, blank)
    shares = replace(blank, values=coarse.extra_costs.values / coarse.cost)

    def is_cheap(places: np.ndarray) -> np.ndarray:
        return shares.nearest(places) <= _FINE_SHARES[1]

    fine = _mean((area.cost_map(nodes, budget, is_cheap) for _ in range(_FINE_GRAPHS)), leg, blank)
    far, near = coarse.extra_costs.values, fine.extra_costs.values
    blend = near + np.interp(shares.values, _FINE_SHARES, (0, 1)) * (far - near)
    extras = np.where(np.isnan(blend), np.fmin(far, near), blend)
    extras[sum(np.abs(blank.centres() - end.point) for end in leg.endpoints) > longest] = np.nan
    return CorridorMap(replace(blank, values=extras), fine.cost)


def _direct(problem: Problem, trials: Iterable[CostToGoMap]) -> Problem:
    """With a charge for length, if a path winds without need.

    A graph cannot see a path run into itself. One may gain height by going up a valley and back,
    which would show that valley as a cheap corridor.
    """
    for one in trials:
        needed = max(one.distance, problem.climbing_length)
        if np.isfinite(one.cost) and one.length > _WINDING * needed:
            return replace(problem, length_penalty=_cost(one) / one.length / problem.unit_cost)
    return problem


def _cost(one: CostToGoMap) -> float:
    """Of its best path, without any charge for length."""
    return one.cost - one.problem.length_penalty * one.problem.unit_cost * one.length


def _mean(maps: Iterable[CostToGoMap], spare: CostToGoMap, blank: Grid) -> CorridorMap:
    """`spare` is the search's own map, for when the only way is too narrow for the others."""
    places = blank.centres()
    found = [(one.detours(places), _cost(one), one.cell) for one in maps if np.isfinite(one.cost)]
    detours, costs, cells = zip(*found or [(spare.detours(places), _cost(spare), spare.cell)])
    is_reached, blur = np.isfinite(detours), _BLUR * cells[0] / blank.cell
    sums, counts = np.where(is_reached, detours, 0).sum(axis=0), is_reached.sum(axis=0, dtype=float)
    mean = gaussian_filter(sums, blur) / np.where(counts > 0, gaussian_filter(counts, blur), np.nan)
    # Each graph has a best path of its own, so no place has a mean of zero.
    return CorridorMap(replace(blank, values=mean - np.nanmin(mean)), float(np.mean(costs)))

"""The corridor map: for each place, about how much more the best road through it costs.

Wavefronts from the two ends give the cost of the cheapest path through any place. What that exceeds
the cheapest path of all by is the place's detour. One pair gives a noisy picture, so several are
averaged: a coarse one of all the ground within reach, then finer ones of the cheaper part. With via
points, a place belongs to the leg that reaches it most cheaply.

It is an estimate. A path has no tangents or clothoids, and its two halves may cross each other.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np
from scipy.ndimage import gaussian_filter, minimum_filter

from ..geometry.grid import Grid
from .budget import Budget
from .corridor.cost_to_go import CostToGo
from .corridor.maps import CostToGoMap, Leg, legs, map_whole_leg
from .problem import Problem
from .refusal import check_possible, no_way_through

_COARSE_CELLS, _FINE_CELLS = 1200, 2000
"""Of the wavefronts, for the ground that each covers."""
_FINE_PAIRS = 2
"""The noise falls with the root of their number."""
_FINE_SHARES = (0.25, 0.5)
"""Detours, as shares of the cost. Between them, the fine pairs give way to the coarse one."""
_PICTURE_CELLS = 250_000
"""They are finer than a wavefront's, for the edges of restricted areas."""
_BLUR = 0.5
"""In a wavefront's cells, to hide their edges."""
_LEAST_WEIGHT = 0.02
"""A place with less than this share of known cells round it counts as cut off."""
_WINDING = 1.2
"""Times the best path's length. In mountains, more is charged for twice: the halves of such a path
often go up a valley and back on one line, which would show that valley as a cheap corridor."""
_LABELS_AT_ONCE = 50_000


@dataclass(frozen=True, eq=False)
class CorridorMap:
    extra_costs: Grid
    """NaN where no road can pass."""
    cost: float
    """Of the best road, by the same estimate."""


def corridor_map(problem: Problem, budget: Budget) -> CorridorMap:
    check_possible(problem)
    blank = Grid.covering(problem.obstacles.extent, _picture_cell(problem), np.inf)
    by_leg = [_map_of_leg(leg, blank, budget) for leg in legs(problem)]
    extras = np.fmin.reduce([one.extra_costs.values for one in by_leg])
    extras[problem.obstacles.clearance(blank.centres(), 0) <= 0] = np.nan
    return CorridorMap(replace(blank, values=extras), sum(one.cost for one in by_leg))


def _picture_cell(problem: Problem) -> float:
    west, south, east, north = problem.obstacles.extent
    return float(np.ceil(np.sqrt((east - west) * (north - south) / _PICTURE_CELLS)))


def _map_of_leg(leg: Leg, blank: Grid, budget: Budget) -> CorridorMap:
    share = leg.distance / leg.problem.span
    coarse = _mean([_pair(leg, leg.cell_for(share * _COARSE_CELLS), np.inf, budget)], blank)
    if coarse is None:  # The only way may be narrow, and the search's own map looks harder.
        own = map_whole_leg(leg, 0, budget)
        if (coarse := _mean([own], blank)) is None:
            raise no_way_through(leg.problem, own.path["point"])
    far = coarse.extra_costs.values
    shares = far / coarse.cost
    area = np.sum(shares <= _FINE_SHARES[1]) * blank.cell**2
    cell = max(float(np.sqrt(area / (share * _FINE_CELLS))), leg.finest_cell)
    pairs = [_pair(leg, cell, 1 + _FINE_SHARES[1], budget) for _ in range(_FINE_PAIRS)]
    fine = _mean(pairs, blank) or coarse
    near = fine.extra_costs.values
    shares = np.fmin(shares, near / fine.cost)
    blend = near + np.interp(shares, _FINE_SHARES, (0, 1)) * (far - near)
    extras = np.where(np.isnan(blend), np.fmin(far, near), blend)
    extras[sum(np.abs(blank.centres() - end.point) for end in leg.endpoints) > leg.longest] = np.nan
    return CorridorMap(replace(blank, values=extras), fine.cost)


def _pair(leg: Leg, cell: float, beyond: float, budget: Budget) -> CostToGoMap:
    """Wavefronts from both ends, up to `beyond` times the cost of the best path."""
    own, other = (CostToGoMap.of(leg, end, cell, budget, beyond=beyond) for end in (0, 1))
    return own.paired_with(other)


def _mean(maps: Sequence[CostToGoMap], blank: Grid) -> CorridorMap | None:
    """`None` if none of them has a way."""
    maps = [one for one in maps if np.isfinite(one.cost)]
    if not maps:
        return None
    costs = np.array([_detours(one).nearest(blank.centres()) for one in maps])
    is_known, blur = np.isfinite(costs), _BLUR * maps[0].cell / blank.cell
    sums = gaussian_filter(np.where(is_known, costs, 0).mean(axis=0), blur)
    weights = gaussian_filter(is_known.mean(axis=0), blur)
    mean = sums / np.where(weights > _LEAST_WEIGHT, weights, np.nan)
    cost = float(np.mean([one.cost for one in maps]))
    return CorridorMap(replace(blank, values=mean - np.nanmin(mean)), cost)


def _detours(one: CostToGoMap) -> Grid:
    """Of the cheapest path through each cell or the next; infinite where none passes."""
    grid = Grid.covering(one.leg.problem.obstacles.extent, one.cell, np.inf)
    labels, opposite = one.cost_to_go.labels, cast(CostToGo, one.opposite)
    for some in np.array_split(labels, len(labels) // _LABELS_AT_ONCE + 1):
        (onward,) = opposite.at(some["point"], some["direction"], some["height"][None])
        if one.leg.problem.is_rugged:
            twins = opposite.labels.take(opposite.label_near(some["point"], some["height"]))
            excess = some["station"] + twins["station"] - _WINDING * one.path["station"][-1]
            onward += one.rate * np.maximum(excess, 0)
        np.minimum.at(grid.values.ravel(), grid.cells(some["point"]), some["cost"] + onward)
    grid.values.flat[grid.cells(one.path["point"])] = one.cost
    # A step is longer than a cell, so a path leaves no label in some of the cells that it crosses.
    return replace(grid, values=np.maximum(minimum_filter(grid.values, 3) - one.cost, 0))

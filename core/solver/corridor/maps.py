"""Maps of the cost to go between two endpoints: which ground they cover, and how finely.

A first wavefront covers all the ground within reach, in large cells. The next comes from the other
end, in smaller cells, with the first as its guide; and so on. The last two together give the cost
of the best path through any place. With via points, each leg between two waypoints has maps of its
own.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .. import tuning
from ..budget import Budget
from ..draft import WHOLE
from ..problem import Problem
from .cost_to_go import CostToGo, mean_rate
from .lattice import Lattice
from .route import Endpoint, endpoints
from .wavefront import Guide, Wavefront

_PROBES = 120
"""Along each side of the search area, to measure it."""


@dataclass(frozen=True, eq=False)
class Leg:
    """A stretch of road that is yet to be laid."""

    problem: Problem
    endpoints: tuple[Endpoint, Endpoint]
    longest: float

    @property
    def distance(self) -> float:
        return abs(self.endpoints[1].point - self.endpoints[0].point)

    @property
    def is_short(self) -> bool:
        """Whether it has too few curves for a beam to be sure of."""
        problem = self.problem
        length = max(self.distance, problem.climbing_length * self.distance / problem.span)
        return length <= tuning.SHORT_LEG * problem.curve_spacing

    @property
    def corners(self) -> np.ndarray:
        """Of a rectangle round the ground that it can reach."""
        west, south, east, north = self.problem.obstacles.extent
        middle, reach = (self.endpoints[0].point + self.endpoints[1].point) / 2, self.longest / 2
        low = complex(max(middle.real - reach, west), max(middle.imag - reach, south))
        high = complex(min(middle.real + reach, east), min(middle.imag + reach, north))
        return np.array([low, high])

    @property
    def finest_cell(self) -> float:
        for_curves = tuning.FINEST_CELL.on(self.problem.is_rugged) * self.problem.curve_spacing
        return min(for_curves, max(self.longest / tuning.FEWEST_CELLS, tuning.SMALLEST_CELL))

    def cell_for(self, count: float) -> float:
        """The size at which so many cells cover the ground that it can reach."""
        low, size, shares = self.corners[0], np.diff(self.corners)[0], np.linspace(0, 1, _PROBES)
        probes = low + size.real * shares + 1j * size.imag * shares[:, None]
        is_in_reach = sum(np.abs(probes - end.point) for end in self.endpoints) <= self.longest
        area = np.mean(is_in_reach) * size.real * size.imag
        return max(float(np.sqrt(area / count)), self.finest_cell)


@dataclass(frozen=True, eq=False)
class CostToGoMap:
    """To one endpoint of a leg, the goal."""

    leg: Leg
    goal: int
    cell: float
    cost_to_go: CostToGo
    cost: float
    """Of the cheapest path; infinite if there is none."""
    outward: np.ndarray
    """That path as labels from the goal, or as far as the obstacles allow."""
    opposite: CostToGo | None = None
    """To the other endpoint."""

    @classmethod
    def of(
        cls,
        leg: Leg,
        goal: int,
        cell: float,
        budget: Budget,
        guide: CostToGoMap | None = None,
        radius: float | None = None,
        beyond: float = tuning.MAPPED_DETOUR,
    ) -> CostToGoMap:
        """The `guide` is a map to the other endpoint."""
        lattice = Lattice(leg.problem, leg.corners, cell, budget.rng)
        own, other = leg.endpoints[goal], leg.endpoints[1 - goal]
        wavefront = Wavefront(lattice, own, other, leg.longest, budget, radius)
        if guide is None:
            labels, last = wavefront.spread(None, beyond)
        else:
            width = budget.effort.front_width
            labels, last = wavefront.spread(Guide(guide.cost_to_go.at, guide.rate, width))
        cost = float(labels["cost"][last]) if last >= 0 else np.inf
        if last < 0:
            last = int(np.abs(labels["point"] - other.point).argmin())
        rate = mean_rate(leg.problem, labels[[last]])
        cost_to_go = CostToGo(lattice, own, labels, rate)
        path = cost_to_go.path_to(last)
        return cls(leg, goal, cell, cost_to_go, cost, path, guide.cost_to_go if guide else None)

    @classmethod
    def along(cls, leg: Leg, path: np.ndarray, goal: int, budget: Budget) -> CostToGoMap:
        """From one path alone, which is given as labels from the first endpoint."""
        cell, outward = tuning.GUIDE_CELLS * leg.finest_cell, reversed_path(path) if goal else path
        lattice = Lattice(leg.problem, leg.corners, cell, budget.rng)
        cost_to_go = CostToGo.along(lattice, leg.endpoints[goal], outward)
        return cls(leg, goal, cell, cost_to_go, float(path["cost"][-1]), outward)

    @classmethod
    def near(cls, leg: Leg, path: np.ndarray, goal: int, budget: Budget) -> CostToGoMap:
        """Of the ground beside such a path too, in the finest cells."""
        guide = cls.along(leg, path, 1 - goal, budget)
        finer = cls.of(leg, goal, leg.finest_cell, budget, guide)
        return finer if np.isfinite(finer.cost) else guide

    def paired_with(self, other: CostToGoMap) -> CostToGoMap:
        """Of two maps to opposite ends, the one with the cheaper path, with the other opposite."""
        first, second = sorted((self, other), key=lambda one: one.cost)
        return replace(first, opposite=second.cost_to_go)

    @property
    def rate(self) -> float:
        """The mean cost of a metre on the cheapest path."""
        return mean_rate(self.leg.problem, self.outward)

    @property
    def path(self) -> np.ndarray:
        """The cheapest, as labels from the first endpoint."""
        return reversed_path(self.outward) if self.goal else self.outward


def legs(problem: Problem) -> list[Leg]:
    """From each waypoint to the next, each with a share of `max_length`."""
    first, last = endpoints(problem, problem.straight, WHOLE)
    via, heights = problem.ties.via, problem.ties.via_heights
    heights = np.where(np.isnan(heights), problem.ground.surface(via), heights)
    stops = [first, *map(Endpoint, via.tolist(), heights.tolist()), last]
    distances = np.abs(np.diff(problem.waypoints))
    times, spacings = tuning.LEG_SHARE
    fair = times * problem.max_length * distances / problem.span + spacings * problem.curve_spacing
    longest = np.minimum(problem.max_length - (problem.span - distances), fair)
    return [Leg(problem, ends, own) for ends, own in zip(zip(stops, stops[1:]), longest.tolist())]


def map_leg(leg: Leg, goal: int, budget: Budget, insists: bool = True) -> CostToGoMap:
    """From all the ground in large cells, to the promising ground in small ones.

    If it `insists`, it looks far harder before it finds no way.
    """
    count = _cell_count(leg, budget)
    if insists:
        found, radius = _first_map(leg, goal, count, budget)
    else:
        found, radius = CostToGoMap.of(leg, goal, leg.cell_for(count), budget), None
    cells = [max(found.cell / tuning.FINER_CELLS, leg.finest_cell)]
    while cells[-1] > tuning.FINE_ENOUGH * leg.finest_cell:
        cells.append(max(cells[-1] / tuning.FINER_CELLS, leg.finest_cell))
    if len(cells) == 1 and budget.effort.surveys > 1:
        cells *= 2  # The corridors are then all found in small cells, from both ends.
    for cell in cells if np.isfinite(found.cost) else ():
        finer = CostToGoMap.of(found.leg, 1 - found.goal, cell, budget, found, radius)
        found = finer if np.isfinite(finer.cost) else found
    return found


def map_whole_leg(leg: Leg, goal: int, budget: Budget) -> CostToGoMap:
    """Of all the ground within reach, from both ends, however poor it looks."""
    count = tuning.WHOLE_MAP_CELLS * _cell_count(leg, budget)
    first, radius = _first_map(leg, goal, count, budget, tuning.WHOLE_MAP_DETOUR)
    if np.isinf(first.cost):
        return first
    second = CostToGoMap.of(
        first.leg, 1 - first.goal, first.cell, budget, None, radius, tuning.WHOLE_MAP_DETOUR
    )
    return first.paired_with(second)


def _cell_count(leg: Leg, budget: Budget) -> float:
    spacings = max(leg.distance / leg.problem.curve_spacing, tuning.SHORTEST_MAPPED)
    return budget.efforts.on(leg.problem.is_rugged).cells_per_spacing * spacings


def _first_map(
    leg: Leg, goal: int, count: float, budget: Budget, beyond: float = tuning.MAPPED_DETOUR
) -> tuple[CostToGoMap, float | None]:
    """With the least radius at which it found a way.

    The only way may be narrow, or short of length, or need the tightest curves. The last try leaves
    out the bearings and the climb too, so that it fails only where obstacles close every way.
    """
    problem = leg.problem
    found = CostToGoMap.of(leg, goal, leg.cell_for(count), budget, beyond=beyond)
    if np.isfinite(found.cost):
        return found, None
    times, least = tuning.NARROW_WAY_CELLS
    cell, radius = leg.cell_for(max(times * count, least)), problem.preset.rules.min_radius
    penalty = problem.length_penalty + tuning.SHORT_WAY_PENALTY * found.rate / problem.unit_cost
    leg = replace(leg, problem=problem.steered(length_penalty=penalty))
    found = CostToGoMap.of(leg, 1 - goal, cell, budget, None, radius, 1.0)
    if np.isfinite(found.cost):
        return found, radius
    first, last = (Endpoint(end.point, leg.endpoints[0].height) for end in leg.endpoints)
    loose = replace(leg, endpoints=(first, last))
    return replace(CostToGoMap.of(loose, 0, cell, budget, None, cell / 2, 1.0), leg=leg), cell / 2


def reversed_path(path: np.ndarray) -> np.ndarray:
    back = path[::-1].copy()
    back["direction"] *= -1
    for name in ("station", "cost"):
        back[name] = path[name][-1] - back[name]
    return back

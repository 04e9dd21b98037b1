"""A beam search that lays real tangents and curves from one endpoint to the other.

A partial road ends where a curve does, and grows by one tangent and curve at a time (`growth`). Its
*estimate* is its cost so far, plus the cost to go from the map. Partial roads are sorted into
layers by their cost so far, so the map need only put them in order, and may be out in scale. In
each layer in turn, only the few with the least estimate are grown, and of those that end at about
the same place, heading and height, only one. So the number of curves and the hand of each fall out
of the search.

It is hybrid A*, with continuous states, a cell for each to merge them, and a heuristic from a
coarser search, but with a beam in place of the open list, and random motions.

Dolgov, Thrun, Montemerlo and Diebel, "Path planning for autonomous vehicles in unknown
semi-structured environments", International Journal of Robotics Research 29(5), 2010.
"""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from .. import tuning
from ..budget import Budget
from .growth import Growth, loops
from .maps import CostToGoMap
from .route import Route

_CELLS = (200,) * 4
"""Of place, heading and height. Their indices wrap, which only merges roads that are far apart."""


def lay_route(cost_map: CostToGoMap, budget: Budget) -> tuple[Route | None, float]:
    """A route grown towards the map's goal, and its rough cost. It runs from the first endpoint."""
    steps, goal = _Beam(cost_map, budget).search(), cost_map.goal
    if steps is None:
        return None, np.inf
    curves, length = (steps["vertex"], steps["arc"], steps["clothoid"]), steps["station"][-1]
    stations, heights = steps["station"][:-1], steps["height"][:-1]
    if goal == 0:
        stations = length - stations
    way = slice(None, None, 1 if goal else -1)
    vertices, arcs, clothoids = (values[way] for values in curves)
    route = Route(vertices, arcs, clothoids, stations[way], heights[way], float(length))
    return route, float(steps["cost"][-1])


class _Beam:
    def __init__(self, cost_map: CostToGoMap, budget: Budget) -> None:
        self._budget, self._map, rng = budget, cost_map, budget.rng
        self._spacing, rugged = cost_map.leg.problem.curve_spacing, cost_map.leg.problem.is_rugged
        self._width = budget.effort.beam_width
        self._cell = rng.uniform(*tuning.RUGGED_BEAM_CELL) if rugged else tuning.BEAM_CELL
        self._growth = Growth(cost_map, rng)

    def search(self) -> np.ndarray | None:
        """The steps of the cheapest complete road, the last of which ends at the goal."""
        stride = tuning.BEAM_LAYER * self._spacing * self._map.rate
        fixed, roads_a_step = tuning.LAYER_STEPS
        waiting: dict[int, list[np.ndarray]] = defaultdict(list)
        grown: list[np.ndarray] = []
        best, partials, count = None, self._growth.first(tuning.FIRST_BEAMS * self._width), 0
        most = tuning.MOST_ROUTE_COST * max(self._map.outward["cost"][-1], 3 * stride)
        for layer in range(int(most / stride)):
            if layer:
                if layer not in waiting:
                    continue
                ceiling = np.inf if best is None else best["cost"][0]
                partials = self._select(_joined(waiting.pop(layer)), ceiling)
            if not len(partials):
                continue
            self._budget.step(fixed + len(partials) / roads_a_step)
            grown.append(partials.copy())
            partials["parent"] = count + np.arange(len(partials))  # Their children inherit this.
            count += len(partials)

            complete = self._growth.completed(partials)
            if len(complete) and (best is None or complete["cost"].min() < best["cost"][0]):
                best = complete[[complete["cost"].argmin()]]
            children = self._growth.children(partials)
            layers = np.maximum((children["cost"] / stride).astype(int), layer + 1)
            for later in np.unique(layers):
                waiting[later].append(children.compress(layers == later))
        return None if best is None else _ancestry(best, np.concatenate(grown))

    def _select(self, partials: np.ndarray, ceiling: float) -> np.ndarray:
        """Those with the least estimates under the ceiling, but only one from each cell."""
        order = np.argsort(partials["estimate"], kind="stable")[: tuning.SHORTLIST * self._width]
        partials = partials.take(order[partials["estimate"][order] < ceiling])
        partials = partials.compress(~loops(partials))
        place = partials["point"] / (self._cell * self._spacing)
        heading = np.angle(partials["direction"]) / self._cell
        height = partials["height"] / (tuning.BEAM_CELL_HEIGHT * self._cell)
        indices = np.floor([place.real, place.imag, heading, height]).astype(int)
        cells = np.ravel_multi_index(tuple(indices), _CELLS, mode="wrap")
        return partials.take(np.sort(np.unique(cells, return_index=True)[1])[: self._width])


def _joined(parts: list[np.ndarray]) -> np.ndarray:
    """Concatenates records as bytes, which is far quicker than NumPy's way, field by field."""
    return np.concatenate([part.view(np.uint8) for part in parts]).view(parts[0].dtype)


def _ancestry(last: np.ndarray, grown: np.ndarray) -> np.ndarray:
    """The partial roads that led to `last`, shortest first, without the one of no length."""
    steps = [last]
    while grown["parent"][steps[-1]["parent"][0]] >= 0:
        steps.append(grown[steps[-1]["parent"]])
    return np.concatenate(steps[::-1])

"""The distinct corridors between the terminals, cheapest first.

Two maps from opposite ends give the cheapest path through any place. The first corridor is the
cheapest path of all. Each next is the cheapest through a place that lies away from all before it.

Pushak, Hare and Lucet, "Multiple-path selection for new highway alignments using discrete
algorithms", European Journal of Operational Research 248(2), 2016.
"""

from __future__ import annotations

import itertools
import logging
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.batch import subdivide, xy
from .. import tuning
from ..budget import Budget
from ..problem import Problem
from .maps import CostToGoMap, legs, map_leg, map_whole_leg, reversed_path

_log = logging.getLogger(__name__)


@dataclass(frozen=True, eq=False)
class Corridor:
    paths: tuple[np.ndarray, ...]
    """One for each leg, as a wavefront's labels."""


@dataclass(frozen=True, eq=False)
class Survey:
    corridors: tuple[Corridor, ...]
    """None, if there is no way."""
    line: np.ndarray
    """The cheapest path, as far as it gets."""
    rate: float = 0.0
    """The mean cost of a metre on that path's most expensive leg."""


def survey(problem: Problem, goal: int, lists_all: bool, budget: Budget) -> Survey:
    """Its first map leads to the end `goal`. Unless it `lists_all`, it lists those that may win."""
    ratio = np.inf if lists_all else tuning.CORRIDOR_DETOUR.on(problem.is_rugged)
    by_leg: list[list[np.ndarray]] = []
    line, rate = np.zeros(0, complex), 0.0
    for leg in legs(problem):
        cost_map = (map_whole_leg if lists_all else map_leg)(leg, goal, budget)
        line, rate = np.append(line, cost_map.path["point"]), max(rate, cost_map.rate)
        if np.isinf(cost_map.cost):
            return Survey((), line)
        paths = _distinct_paths(cost_map, ratio, budget)
        by_leg.append(list(itertools.islice(paths, tuning.MOST_CORRIDORS)))
        _log.info("Paths cost %s", [round(path["cost"][-1]) for path in by_leg[-1]])
    corridors = zip(range(max(map(len, by_leg))), *map(itertools.cycle, by_leg))
    return Survey(tuple(Corridor(tuple(paths)) for _, *paths in corridors), line, rate)


def _distinct_paths(cost_map: CostToGoMap, ratio: float, budget: Budget) -> Iterator[np.ndarray]:
    """Up to `ratio` times the cost of the cheapest."""
    yield cost_map.path
    if cost_map.opposite is None:
        return
    leg, labels, opposite = cost_map.leg, cost_map.cost_to_go.labels, cost_map.opposite
    twins = opposite.label_near(labels["point"], labels["height"])
    through = labels["cost"] + _onward_costs(cost_map, labels, opposite.labels.take(twins))
    spacings, share = tuning.CORRIDOR_GAP
    gap = max(spacings * leg.problem.curve_spacing, share * leg.distance)
    open_ = np.flatnonzero(through < ratio * max(through.min(), cost_map.cost))
    open_, path = open_[np.argsort(through[open_], kind="stable")], cost_map.outward
    while True:
        budget.step()
        tree = cKDTree(xy(subdivide(path["point"], gap / 4)))
        open_ = open_[np.isinf(tree.query(xy(labels["point"][open_]), distance_upper_bound=gap)[0])]
        if not len(open_):
            return
        label, onward = labels[open_[0]], reversed_path(opposite.path_to(twins[open_[0]]))[1:]
        onward["station"] += label["station"]
        onward["cost"] += label["cost"]
        path, open_ = np.append(cost_map.cost_to_go.path_to(open_[0]), onward), open_[1:]
        if path["station"][-1] <= leg.longest and not _doubles_back(path["point"], cost_map.cell):
            yield reversed_path(path) if cost_map.goal else path


def _onward_costs(cost_map: CostToGoMap, labels: np.ndarray, twins: np.ndarray) -> np.ndarray:
    """By way of labels from the other end, at a price for how badly each pair meets."""
    problem, gaps = cost_map.leg.problem, twins["point"] - labels["point"]
    misfits = np.abs(twins["height"] - labels["height"]) / problem.sustained_grade
    misfits += np.abs(np.angle(-twins["direction"] / labels["direction"])) * problem.turning_radius
    lengths = (gaps / labels["direction"]).real + tuning.MISFIT_PRICE * misfits
    lengths += tuning.MISFIT_PRICE * np.maximum(np.abs(gaps) - cost_map.cell, 0)
    return np.asarray(twins["cost"] + cost_map.rate * lengths)


def _doubles_back(line: np.ndarray, cell: float) -> bool:
    """Two halves that are each the cheapest to a place often go there and back on one line."""
    points, (near, far) = subdivide(line, cell), tuning.DOUBLING_BACK
    stations = np.append(0, np.cumsum(np.abs(np.diff(points))))
    pairs = cKDTree(xy(points)).query_pairs(near * cell, output_type="ndarray")
    return bool(np.abs(np.diff(stations[pairs], axis=1)).max(initial=0) > far * cell)

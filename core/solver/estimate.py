"""The cheap cost of a road, from the ground along its axis alone.

Stage 1 and the profile's dynamic programme both try many heights over the same points. So the
ground is read once, and each height is then a look-up in the cost table.
"""

from __future__ import annotations

import numpy as np

from . import tuning
from .problem import Problem

_STUB = (np.linspace(0, 3, 7)[:, None] + 1j * np.linspace(-1, 1, 7)).reshape(-1, 1)
"""The land take next to a terminal, along it and across it, in half widths."""


class GroundSamples:
    """The ground's height and tilt at points of one or more axes, whose heights are still open."""

    def __init__(self, problem: Problem, points: np.ndarray, directions: np.ndarray) -> None:
        self._problem = problem
        reach = problem.half_take * tuning.TILT_REACH.on(problem.is_rugged)
        aside = 1j * reach * directions
        left, right = problem.ground.surface(points + aside), problem.ground.surface(points - aside)
        self.heights = (left + right) / 2
        self._tilts = (left - right) / (2 * reach)
        height_constraints = problem.height_constraints
        self._premiums = problem.cost_table.premiums(points)
        self._crossing_rates = problem.crossing_rates and problem.crossing_rates(points)
        self._floors = height_constraints.flood and height_constraints.flood(points)
        self._zones: int | np.ndarray = 0
        for zone, (_, area) in enumerate(height_constraints.passable, 1):
            self._zones = np.where(area.clearance(points, 0) < 2 * reach, zone, self._zones)
        if problem.ground.zones:
            kinds = problem.ground.shares(points).argmax(axis=0)
            self._zones = self._zones + kinds * (len(height_constraints.passable) + 1)

    def rates(self, heights: np.ndarray, scarcity: float | None = None) -> np.ndarray:
        """The cost per metre of a straight, level road at these heights."""
        cost_table = self._problem.cost_table
        scarcity = self._problem.scarcity if scarcity is None else scarcity
        depths = self.heights - heights
        if self._floors is None:
            rates = cost_table.estimate(depths, self._tilts, scarcity, self._premiums, self._zones)
        else:
            # Stage 2 will lift a road out of the flood, so it is priced as lifted, and a bit more.
            below = np.maximum(self._floors - heights, 0)
            rates = cost_table.estimate(
                depths - below, self._tilts, scarcity, self._premiums, self._zones
            )
            rates += tuning.FLOOD_LIFT_PRICE * self._problem.unit_cost * below
        return rates if self._crossing_rates is None else rates + self._crossing_rates

    def in_tunnel(self, heights: np.ndarray) -> np.ndarray:
        return self._problem.cost_table.is_tunnel(self.heights - heights, self._tilts, self._zones)

    def rates_nearby(self, heights: np.ndarray, leeway: float) -> np.ndarray:
        """The same for an axis that may shift sideways by `leeway`, towards the ground."""
        depths = self.heights - heights
        gained = np.minimum(np.abs(self._tilts) * leeway, tuning.MOST_DEPTH_SAVED * np.abs(depths))
        return self.rates(heights + np.copysign(gained, depths))


def passage_costs(problem: Problem, paths: np.ndarray) -> np.ndarray:
    """What obstacles and the route's constraint add to each polyline, given as points × paths.

    It is infinite across an obstacle, however thin, and grows as a path squeezes past one.
    """
    steps = np.diff(paths, axis=0)
    lengths = np.abs(steps)
    penalty = problem.length_penalty + problem.constraint.penalty(paths[1:] - steps / 2)
    clearances = problem.clearance(paths, problem.half_take)
    open_ = clearances.min(axis=0) > 0
    close = (clearances[1:] + clearances[:-1] < lengths + 2 * problem.half_take) & open_
    for terminal in problem.hemmed_terminals:
        for end, away in ((0, steps[0]), (-1, -steps[-1])):
            there = np.abs(paths[end] - terminal) < 1
            stubs = terminal + _STUB * problem.half_take * np.exp(1j * np.angle(away[there]))
            open_[there] &= problem.clearance(stubs, problem.half_take).min(axis=0) > 0
    squeeze = np.zeros(lengths.shape)
    if close.any():
        count = int(lengths[close].max() / (2 * tuning.CROSSING_CLEARANCE * problem.half_take)) + 2
        places = paths[:-1][close] + steps[close] * np.linspace(0, 1, count)[:, None]
        buffer = np.maximum(problem.buffer(places, problem.half_take), 1e-3)
        share = (problem.clearance(places, problem.half_take) / buffer).min(axis=0)
        squeeze[close] = np.where(
            share < tuning.CROSSING_CLEARANCE,
            np.inf,
            tuning.SQUEEZE_PRICE * np.maximum(1 - share, 0),
        )
    costs = problem.unit_cost * ((penalty + squeeze) * (lengths + 1e-9)).sum(axis=0)
    return np.where(open_, costs, np.inf)

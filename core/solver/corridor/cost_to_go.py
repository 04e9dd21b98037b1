"""The cost to go from any place, height and heading to an endpoint: the heuristic of stage 1.

A road costs the same in both directions, so the labels of a wavefront from the endpoint give it. A
state with no label takes another's cost, plus a price for turning, climbing or moving to it.
Between the states, the usual cost of the `least_length` is taken out, and only the smooth excess is
interpolated. It is an estimate and not a lower bound.
"""

from __future__ import annotations

import numpy as np
from scipy.ndimage import distance_transform_edt

from .. import tuning
from ..problem import Problem
from .lattice import Lattice
from .route import Endpoint
from .wavefront import LABEL, least_length


class CostToGo:
    def __init__(self, lattice: Lattice, goal: Endpoint, labels: np.ndarray, rate: float) -> None:
        """The `labels` lead away from the `goal`. `rate` is the usual cost of a metre."""
        self._lattice, self._goal, self.labels, problem = lattice, goal, labels, lattice.problem
        self._rate = rate
        excess = labels["cost"] - rate * least_length(
            problem, goal, labels["point"], labels["height"]
        )
        order = np.argsort(-excess, kind="stable")  # Of several in a state, the last is written.
        table = np.full(lattice.shape, np.inf, np.float32)
        holders = np.zeros(lattice.shape, np.int32)
        states = labels["state"].take(order)
        table.flat[states], holders.flat[states] = excess.take(order), order

        price = tuning.MISMATCH_PRICE * rate
        climbs = price * np.abs(np.diff(lattice.rises)) / problem.sustained_grade
        sector = table.argmin(axis=2)[..., None]
        by_level, self._nearest = (
            np.take_along_axis(a, sector, 2)[..., 0] for a in (table, holders)
        )
        for level, beside in _neighbours(len(lattice.rises)):
            reached = by_level[:, beside] + climbs[min(level, beside)]
            is_better = reached < by_level[:, level]
            by_level[is_better, level] = reached[is_better]
            self._nearest[is_better, level] = self._nearest[is_better, beside]

        # To leave in one sector is to have arrived, from the goal, in the opposite one.
        sectors = lattice.sectors
        table = np.roll(table.T, sectors // 2, 0).copy()
        turn = np.float32(price * problem.turning_radius * 2 * np.pi / sectors)
        for own, beside in _neighbours(sectors + sectors // 2):
            own, beside = own % sectors, beside % sectors
            np.minimum(table[own], table[beside] + turn, out=table[own])
        for level, beside in _neighbours(len(lattice.rises)):
            reached = table[:, beside] + np.float32(climbs[min(level, beside)])
            np.minimum(table[:, level], reached, out=table[:, level])
        self._excess = np.ascontiguousarray(table.T)

        is_known = np.append(np.isfinite(by_level[:, 0]), False)[lattice.numbers]
        gaps, nearest = distance_transform_edt(~is_known, return_indices=True)
        self._numbers = lattice.numbers[tuple(nearest)]
        self._to_known = (tuning.UNMAPPED_PRICE * rate * lattice.cell * gaps).astype(np.float32)

    def at(self, points: np.ndarray, directions: np.ndarray, heights: np.ndarray) -> np.ndarray:
        """`heights` is any number × points. It is bilinear in plan, and linear in level."""
        lattice, (_, levels, sectors) = self._lattice, self._excess.shape
        (row, column), columns = lattice.place(points), self._numbers.shape[1]
        down, across = row % 1, column % 1
        corners = np.array([[0], [1], [columns], [columns + 1]])
        cells = row.astype(int) * columns + column.astype(int) + corners
        weights = np.array(
            [(1 - down) * (1 - across), (1 - down) * across, down * (1 - across), down * across]
        )
        numbers = self._numbers.take(cells)
        level = lattice.level(heights[:, None] - lattice.ground.take(numbers))
        below = level.astype(int)
        states = (numbers * levels + below) * sectors + lattice.sector(directions)
        excess = self._excess.take(states)
        excess = excess + (level - below) * (self._excess.take(states + sectors) - excess)
        excess += self._to_known.take(cells)
        least = self._rate * least_length(lattice.problem, self._goal, points, heights)
        return least + (weights * excess).sum(axis=1)

    def label_near(self, points: np.ndarray, heights: np.ndarray) -> np.ndarray:
        """The index of the label from which it is cheapest to go on, whatever the heading."""
        numbers = self._numbers.take(self._lattice.cells(points))
        levels = self._lattice.level(heights - self._lattice.ground.take(numbers))
        return self._nearest[numbers, (levels + 0.5).astype(int)]

    def aim(self, points: np.ndarray, heights: np.ndarray) -> np.ndarray:
        """The direction in which the cheapest path leaves each point."""
        labels = self.label_near(points, heights)
        for _ in range(tuning.AIMED_STEPS):
            before = self.labels["parent"].take(labels)
            labels = np.where(before < 0, labels, before)
        return np.exp(1j * np.angle(self.labels["point"].take(labels) - points))

    def path_to(self, label: int) -> np.ndarray:
        """The labels from the goal out to this one."""
        chain, parents = [label], self.labels["parent"]
        while parents[chain[-1]] >= 0:
            chain.append(parents[chain[-1]])
        return self.labels[chain[::-1]]

    @classmethod
    def along(cls, lattice: Lattice, goal: Endpoint, path: np.ndarray) -> CostToGo:
        """For a road that keeps near one path, given as labels from the goal outwards."""
        labels = np.zeros(int(path["station"][-1] / lattice.cell * 2) + 2, LABEL)
        stations = np.linspace(0, path["station"][-1], len(labels))
        for name in ("point", "direction", "height", "cost"):
            labels[name] = np.interp(stations, path["station"], path[name])
        labels["parent"] = np.arange(len(labels)) - 1
        labels["state"] = lattice.states(labels["point"], labels["direction"], labels["height"])
        return cls(lattice, goal, labels, mean_rate(lattice.problem, path))


def mean_rate(problem: Problem, path: np.ndarray) -> float:
    """The cost of a metre. It serves as a scale, so a path that is nearly free has a floor."""
    return max(float(path["cost"][-1] / max(path["station"][-1], 1.0)), problem.unit_cost / 2)


def _neighbours(count: int) -> list[tuple[int, int]]:
    """Each index with the one before it, upwards; and then with the one after it, downwards."""
    pairs = [(index, index - 1) for index in range(1, count)]
    return pairs + [(before, index) for index, before in reversed(pairs)]

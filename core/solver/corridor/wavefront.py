"""The cheapest paths from one endpoint to all the ground, at a road's radii and grades.

It is Dijkstra's method on continuous states, as in hybrid A*. A *label* is the end of a path, with
its exact place, heading and height. It grows by short arcs at a few grades, and each state of a
`Lattice` keeps only its cheapest label. So a path can follow a contour, hold the greatest grade for
kilometres, turn a hairpin, and stay on a bridge or in a tunnel for as long as that pays. It has no
tangents or clothoids, which the beam search adds.

Labels of about the same cost are grown together, as in Δ-stepping. Given a *guide*, an estimate of
the cost to go, only the most promising of them are, which allows far finer cells.

Meyer and Sanders, "Δ-stepping: a parallelizable shortest path algorithm", Journal of Algorithms
49(1), 2003.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from .. import tuning
from ..budget import Budget
from ..estimate import GroundSamples, passage_costs
from ..problem import Problem
from .lattice import Lattice
from .route import Endpoint
from .trails import Trails

LABEL = np.dtype(
    [(name, complex) for name in ("point", "direction")]
    + [(name, float) for name in ("height", "grade", "turn", "station", "tunnel", "cost", "key")]
    + [(name, np.int32) for name in ("parent", "state", "trail", "steps")]
)
"""`tunnel` is how far it has come in one. `key` is the cost, plus the usual cost of the
`least_length` to the goal. Of two labels in a state, that with the lower key wins."""
_TURNS = np.array(tuning.STEP_TURNS)[:, None]
_ENDS = np.array([[0], [0.5], [1]])


@dataclass(frozen=True)
class Guide:
    cost_to_go: Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]
    """From points, directions and heights."""
    rate: float
    """The mean cost of a metre on the best path."""
    width: int
    """How many labels of about one cost are grown."""


def least_length(
    problem: Problem, end: Endpoint, points: np.ndarray, heights: np.ndarray
) -> np.ndarray:
    """What the distance or the climb to an endpoint needs."""
    climbing = np.abs(heights - end.height) / problem.sustained_grade
    return np.asarray(np.maximum(np.abs(points - end.point), climbing))


class Wavefront:
    def __init__(
        self,
        lattice: Lattice,
        origin: Endpoint,
        goal: Endpoint,
        longest: float,
        budget: Budget,
        radius: float | None = None,
    ) -> None:
        """`radius` is the least, if not the problem's `turning_radius`."""
        self._lattice, self._problem, self._budget = lattice, lattice.problem, budget
        self._origin, self._goal, self._longest = origin, goal, longest
        self._radius = radius or self._problem.turning_radius
        self._sharpest = min(lattice.step / self._radius, tuning.SHARPEST_STEP)
        count = int(np.clip(np.ceil(lattice.step / tuning.SAMPLE_SPACING), *tuning.STEP_SAMPLES))
        self._shares = (np.arange(count)[:, None] + 0.5) / count
        self._trails = Trails(self._problem, origin.point, lattice.step)
        self._keys, self._writers = np.zeros(0), np.zeros(0, np.int32)
        """By state: the key of its label, or −∞ once that has grown; and room for `_winners`."""

    def spread(self, guide: Guide | None = None, beyond: float = 1.0) -> tuple[np.ndarray, int]:
        """The labels that grew, and the index of the one that reaches the goal, or else −1.

        It goes on until paths cost `beyond` times the best. The last label is at the goal itself.
        """
        front, waiting = self._first(), _Waiting()
        grown: list[np.ndarray] = []
        count, arrival, limit = 0, np.zeros(0, LABEL), 0.0
        rate = guide.rate if guide else self._problem.unit_cost
        stride = tuning.FRONT_STEPS * self._lattice.step * rate
        while True:
            self._budget.step(tuning.FRONT_WORK[0] + len(front) / tuning.FRONT_WORK[1])
            grown.append(front.copy())
            front["parent"] = count + np.arange(len(front))  # Their children inherit this.
            front["trail"] = self._trails.extended(front["trail"], front["point"], front["steps"])
            count += len(front)
            arrivals = np.concatenate([arrival, self._arrivals(front)])
            arrival = arrivals[np.argsort(arrivals["cost"], kind="stable")[:1]]
            children = self._children(front, rate)
            waiting.add(children, children["cost" if guide else "key"])
            if waiting.least >= beyond * arrival["cost"].min(initial=np.inf):
                return np.concatenate([*grown, arrival]), count if len(arrival) else -1
            if guide:
                limit = max(limit, waiting.least) + stride
            else:
                limit = waiting.least + max(stride, tuning.FRONT_SHARE * waiting.least)
            front = self._chosen(waiting.take(limit), guide)

    def _first(self) -> np.ndarray:
        origin, first = self._origin, np.zeros(tuning.FIRST_LABELS, LABEL)
        first["point"], first["height"], first["grade"] = origin.point, origin.height, np.nan
        turns = (np.arange(len(first)) + self._budget.rng.random()) / len(first)
        first["direction"] = origin.inward or np.exp(2j * np.pi * turns)
        first["parent"] = -1
        first["state"] = self._lattice.states(first["point"], first["direction"], first["height"])
        return first

    def _chosen(self, due: np.ndarray, guide: Guide | None) -> np.ndarray:
        """Those that still hold their states, and are to grow."""
        due = due.compress(due["key"] == self._keys.take(due["state"]))
        if guide and len(due) > guide.width:
            to_go = guide.cost_to_go(due["point"], due["direction"], due["height"][None])[0]
            due = due.take(np.argsort(due["cost"] + to_go, kind="stable")[: guide.width])
        is_blocked = self._trails.meets(due["trail"], due["point"], due["steps"])
        self._keys[due["state"]] = np.where(is_blocked, np.inf, -np.inf)
        return due.compress(~is_blocked)

    def _children(self, parents: np.ndarray, rate: float) -> np.ndarray:
        """One arc farther, and only those that win their states."""
        problem, step, rng = self._problem, self._lattice.step, self._budget.rng
        scatter = tuning.TURN_SCATTER * rng.uniform(-1, 1, (len(_TURNS), len(parents)))
        turns = self._sharpest * np.clip(_TURNS + scatter, -1, 1)
        fits = np.abs(turns - parents["turn"]) < tuning.TURN_CHANGE * self._sharpest
        turns, own = turns[fits], np.nonzero(fits)[1]
        half_turned, starts = np.exp(0.5j * turns), parents["point"].take(own)
        chords = parents["direction"].take(own) * half_turned
        ends = starts + chords * (step * (1 - turns**2 / 24))
        costs = parents["cost"].take(own) + passage_costs(problem, np.stack([starts, ends]))
        spare = self._longest - step - parents["station"].take(own)
        is_open = np.isfinite(costs) & (np.abs(ends - self._goal.point) <= spare)
        own, turns, half_turned, starts, chords, ends, costs, spare = (
            values[is_open]
            for values in (own, turns, half_turned, starts, chords, ends, costs, spare)
        )

        shares, directions = self._shares, chords * half_turned
        bulges = chords * (-0.5j * step * turns) * (shares * (1 - shares))
        ground = GroundSamples(problem, starts + (ends - starts) * shares + bulges, chords)
        heights = parents["height"].take(own)
        grades = self._grades(parents, own, ground.heights[-1] - heights)
        costs = costs + step * self._rates(ground, heights, grades, step)
        tunnels = np.zeros(grades.shape)
        if problem.limits_tunnel_grade:
            inside = ground.in_tunnel(heights + (grades * step)[:, None] * shares)
            tunnels = inside[:, -1] * (parents["tunnel"].take(own) + step * inside.mean(axis=1))
        heights = heights + grades * step
        to_go = least_length(problem, self._goal, ends, heights)
        keys = np.where(to_go <= spare, costs + rate * to_go, np.inf)
        states = self._lattice.states(ends, directions, heights)

        won = self._winners(states.ravel(), keys.ravel())
        arc = won % max(len(own), 1)
        children = parents.take(own.take(arc))
        for name, values in (("point", ends), ("direction", directions), ("turn", turns)):
            children[name] = values.take(arc)
        by_grade = {
            "height": heights,
            "grade": grades,
            "cost": costs,
            "key": keys,
            "state": states,
            "tunnel": tunnels,
        }
        for name, values in by_grade.items():
            children[name] = values.take(won)
        children["station"] += step
        children["steps"] += 1
        return children

    def _grades(self, parents: np.ndarray, own: np.ndarray, to_ground: np.ndarray) -> np.ndarray:
        """The lowest and the highest that a vertical curve can reach, and the ground's."""
        rules, step = self._problem.preset.rules, self._lattice.step
        is_long = parents["tunnel"] + step / 2 > tuning.STEEP_IN_TUNNEL * rules.long_tunnel
        steepest = np.where(is_long & (parents["tunnel"] > 0), rules.max_tunnel_grade, np.inf)
        steepest = np.minimum(steepest, self._problem.sustained_grade)
        before = np.clip(parents["grade"], -steepest, steepest)
        low = np.fmax(before - step / max(rules.crest_kv, 1), -steepest).take(own)
        high = np.fmin(before + step / max(rules.sag_kv, 1), steepest).take(own)
        return np.stack([low, high, np.clip(to_ground / (step * self._shares[-1]), low, high)])

    def _rates(
        self,
        ground: GroundSamples,
        heights: np.ndarray,
        grades: np.ndarray,
        run: np.ndarray | float,
    ) -> np.ndarray:
        """The mean cost of a metre. `grades` is any number × steps."""
        # A road follows the contours more closely than the steps between large cells can.
        leeway = max(self._lattice.cell - tuning.FOLLOWED_CELL * self._problem.curve_spacing, 0) / 2
        along = heights + (grades * run)[:, None] * self._shares
        rates = ground.rates_nearby(along, leeway) if leeway else ground.rates(along)
        return rates.mean(axis=1) + self._problem.cost_table.grade_rates(grades)

    def _winners(self, states: np.ndarray, keys: np.ndarray) -> np.ndarray:
        """The indices of those that are now the best in their states."""
        if (size := int(np.prod(self._lattice.shape))) > len(self._keys):
            self._keys = np.append(self._keys, np.full(2 * size - len(self._keys), np.inf))
            self._writers = np.zeros(len(self._keys), np.int32)
        rivals = better = np.flatnonzero(keys < self._keys.take(states))
        # Of several in one state only one is written, so the cheaper ones go again.
        while len(better):
            self._writers[states[better]] = better
            written = better[self._writers.take(states[better]) == better]
            self._keys[states[written]] = keys[written]
            better = better[keys[better] < self._keys.take(states[better])]
        return rivals[self._writers.take(states[rivals]) == rivals]

    def _arrivals(self, front: np.ndarray) -> np.ndarray:
        """Straight on to the goal from near it, at a price for the length that this lacks."""
        problem, goal = self._problem, self._goal
        near = front[
            np.abs(front["point"] - goal.point) < tuning.ARRIVAL_STEPS * self._lattice.step
        ]
        if not len(near):
            return near
        legs, climbs = goal.point - near["point"], goal.height - near["height"]
        runs, directions = np.abs(legs) + 1e-6, np.exp(1j * np.angle(legs))
        ground = GroundSamples(problem, near["point"] + legs * self._shares, directions)
        (rates,) = self._rates(ground, near["height"], (climbs / runs)[None], runs)
        turns = np.abs(np.angle(directions / near["direction"]))
        turns += np.abs(np.angle(-directions / goal.inward)) if goal.inward else 0
        needed = np.maximum(np.abs(climbs) / problem.sustained_grade, turns * self._radius)
        price = tuning.ARRIVAL_PRICE * np.maximum(rates, near["cost"] / (near["station"] + runs))
        near["cost"] += rates * runs + price * np.maximum(needed - runs, 0)
        near["cost"] += passage_costs(problem, near["point"] + legs * _ENDS)
        near["station"] += runs
        near["point"], near["height"] = goal.point, goal.height
        near["direction"] = -goal.inward if goal.inward else directions
        near["state"] = self._lattice.states(near["point"], near["direction"], near["height"])
        return near[np.isfinite(near["cost"])]


class _Waiting:
    """The labels that have yet to grow, each with a priority."""

    def __init__(self) -> None:
        self._labels, self._count = np.zeros(0, LABEL), 0
        self._places, self._priorities = np.zeros(0, np.intp), np.zeros(0)

    @property
    def least(self) -> float:
        return float(self._priorities.min(initial=np.inf))

    def add(self, labels: np.ndarray, priorities: np.ndarray) -> None:
        if self._count + len(labels) > len(self._labels):  # Those that were taken make room.
            kept, self._count = self._labels.take(self._places), len(self._places)
            self._labels = np.empty(4 * (self._count + len(labels)), LABEL)
            self._labels[: self._count], self._places = kept, np.arange(self._count)
        self._labels[self._count : self._count + len(labels)] = labels
        self._places = np.append(self._places, self._count + np.arange(len(labels)))
        self._priorities = np.append(self._priorities, priorities)
        self._count += len(labels)

    def take(self, limit: float) -> np.ndarray:
        is_due = self._priorities <= limit
        due = self._labels.take(self._places[is_due])
        self._places, self._priorities = self._places[~is_due], self._priorities[~is_due]
        return due

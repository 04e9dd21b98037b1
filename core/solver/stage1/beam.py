"""Lays real tangents and curves from gate to gate, by a beam search that an atlas guides.

A partial road ends where a curve does. It grows by a random tangent, curve and grade that the
rules allow, so the number of curves and the hand of each fall out of the search. Among partial
roads of like length, only the few with the least cost so far plus cost to go are grown further.
"""

from __future__ import annotations

from collections import defaultdict
from typing import Callable

import numpy as np

from ...geometry.plan import setbacks
from ..problem import Problem
from ..work import Work
from .atlas import Atlas
from .estimate import Underfoot, passage_costs
from .route import Route

_TRAIL = 16
_PARTIAL = np.dtype(
    [("parent", int)]
    + [(name, complex) for name in ("point", "direction", "vertex")]
    + [("trail", complex, _TRAIL)]
    + [(name, float) for name in ("arc", "station", "height", "grade", "cost", "outlook")]
)
_CHILDREN = 14
_SHARPEST = 2.2
_GRADE_CHOICES = np.array([[0.0], [-0.2], [0.2], [-2], [2]])
_ON_TANGENT = np.linspace(0, 1, 7)[:-1, None]
_ON_CURVE = np.linspace(0, 1, 5)[:, None]

Toll = Callable[[np.ndarray], np.ndarray]


def lay_route(
    atlas: Atlas, goal: int, longest: float, work: Work, toll: Toll | None = None
) -> tuple[Route | None, float]:
    """A route grown towards the gate `goal`, and its rough cost.

    `toll` is a share of a metre's cost at each point.
    """
    problem = atlas.problem
    width = work.effort.beam * (3 if problem.is_rugged else 2) // 3
    steps = _Beam(problem, atlas, goal, work, toll).search(longest, width)
    if steps is None:
        return None, np.inf
    vertices, arcs, cost = steps["vertex"], steps["arc"], float(steps["cost"][-1])
    stations, heights = steps["station"][:-1], steps["height"][:-1]
    if goal == 1:
        return Route(vertices, arcs, stations, heights), cost
    back = steps["station"][-1] - stations[::-1]
    return Route(vertices[::-1], arcs[::-1], back, heights[::-1]), cost


class _Beam:
    def __init__(
        self, problem: Problem, atlas: Atlas, goal: int, work: Work, toll: Toll | None
    ) -> None:
        self._problem, self._rules, self._work, self._toll = (
            problem,
            problem.preset.rules,
            work,
            toll,
        )
        self._random = work.random
        self._origin, self._goal = atlas.gates[1 - goal], atlas.gates[goal]
        self._guide = atlas.guide(goal)
        # In mountains the atlas is too hopeful, which would reward putting off the hard part.
        self._haste = work.random.uniform(1, 1.3) if problem.is_rugged else 1.0
        self._grain = work.random.uniform(0.12, 0.3) if problem.is_rugged else 0.1

    def search(self, longest: float, width: int) -> np.ndarray | None:
        """The steps of the cheapest complete road, the last of which ends at the goal."""
        stride = 0.6 * self._problem.pitch
        waiting: dict[int, list[np.ndarray]] = defaultdict(list)
        grown: list[np.ndarray] = []
        best, partials, count = None, self._first(3 * width), 0
        for layer in range(int(longest / stride) + 1):
            if layer:
                if layer not in waiting:
                    continue
                ceiling = np.inf if best is None else best["cost"][0] * self._haste
                partials = self._select(np.concatenate(waiting.pop(layer)), width, ceiling)
            if not len(partials):
                continue
            self._work.step(0.4 + len(partials) / 60)
            grown.append(partials.copy())
            partials["parent"] = count + np.arange(len(partials))
            count += len(partials)

            for arrival in self._arrivals(partials, longest):
                if best is None or arrival["cost"][0] < best["cost"][0]:
                    best = arrival
            children = self._children(partials)
            to_climb = np.abs(children["height"] - self._goal.height) / self._rules.max_grade
            reach = children["station"] + np.maximum(
                np.abs(children["point"] - self._goal.point), to_climb
            )
            children = children[(reach <= longest) & np.isfinite(children["outlook"])]
            layers = np.maximum((children["station"] / stride).astype(int), layer + 1)
            for later in np.unique(layers):
                waiting[later].append(children[layers == later])
        if best is None:
            return None
        every, steps = np.concatenate(grown), [best]
        while every["parent"][steps[-1]["parent"][0]] >= 0:
            steps.append(every[steps[-1]["parent"]])
        return np.concatenate(steps[::-1])

    def _first(self, count: int) -> np.ndarray:
        origin = self._origin
        first = np.zeros(count, _PARTIAL)
        first["parent"], first["point"], first["height"], first["grade"] = (
            -1,
            origin.point,
            origin.height,
            np.nan,
        )
        first["trail"] = origin.point
        if origin.inward is not None:
            first["direction"] = origin.inward
            return first
        aims = self._guide.aim(first["point"]), self._goal.point
        headings = np.where(np.arange(count) % 2, *(np.angle(aim - origin.point) for aim in aims))
        spread = self._random.choice([0.1, 0.4, 2.0], count)
        first["direction"] = np.exp(1j * (headings + spread * self._random.normal(size=count)))
        return first

    def _select(self, partials: np.ndarray, width: int, ceiling: float) -> np.ndarray:
        """The most promising, but only one of any that end alike."""
        order = np.argsort(partials["outlook"], kind="stable")[: 12 * width]
        partials = partials[order[partials["outlook"][order] < ceiling]]
        partials = partials[~_loops(partials)]
        place = partials["point"] / (self._grain * self._problem.pitch)
        traits = (
            place.real,
            place.imag,
            np.angle(partials["direction"]) / self._grain,
            partials["height"] / (25 * self._grain),
        )
        likeness = np.ravel_multi_index(
            tuple(np.floor(traits).astype(int)), (200,) * 4, mode="wrap"
        )
        return partials[np.sort(np.unique(likeness, return_index=True)[1])[:width]]

    def _children(self, parents: np.ndarray) -> np.ndarray:
        rules, random, pitch = self._rules, self._random, self._problem.pitch
        parents = np.repeat(parents, _CHILDREN)
        count = len(parents)
        spare = np.where(random.random(count) < 0.35, 0, random.exponential(0.45 * pitch, count))
        tangents = np.minimum(max(rules.min_tangent, 0.4 * pitch) + spare, rules.max_tangent)
        near = parents["point"] + parents["direction"] * (tangents + 0.25 * pitch)

        # Some follow the atlas, some make for the goal, and the rest try their luck.
        kind = np.arange(count) % _CHILDREN
        approach = (
            self._goal.point + (self._goal.inward or 0) * random.uniform(0.8, 2, count) * pitch
        )
        aims = np.where(kind < 4, self._guide.aim(near), approach)
        turns = np.where(kind < 6, np.angle((aims - near) / parents["direction"]), 0)
        turns += random.normal(size=count) * np.where(
            kind < 6, 0.06, np.where(kind < 11, 0.25, 0.8)
        )
        turns = np.clip(turns, -_SHARPEST, _SHARPEST)
        arcs = self._arcs(
            turns, np.where(random.random(count) < 0.6, 1, random.uniform(1, 3, count))
        )
        backs = setbacks(turns, arcs, rules.min_clothoid)
        children, path, shares = self._extend(parents, tangents, turns, arcs, backs)

        underfoot, lengths = self._underfoot(path), children["station"] - parents["station"]
        above = underfoot.heights - parents["height"]
        middles = (shares[1:] + shares[:-1]) / 2
        fitted = (above * middles).sum(axis=0) / (middles**2).sum(axis=0) / lengths
        bend = np.maximum(lengths - rules.min_grade_length, 0.3 * lengths) / rules.min_kv
        low = np.fmax(parents["grade"] - bend, -rules.max_grade)
        high = np.fmin(parents["grade"] + bend, rules.max_grade)
        grades = np.clip(np.clip(fitted, low, high) + _GRADE_CHOICES * rules.max_grade, low, high)
        rates = underfoot.rates(parents["height"] + (grades * lengths)[:, None] * middles)
        costs = children["cost"] + (rates * np.diff(shares, axis=0)).sum(axis=1) * lengths
        heights = parents["height"] + grades * lengths
        outlooks = costs + self._haste * self._guide.cost_to_go(
            children["point"], children["direction"], heights
        )

        best = np.argsort(outlooks, axis=0, kind="stable")[:2], np.arange(count)
        children = np.tile(children, 2)
        for name, values in (
            ("height", heights),
            ("grade", grades),
            ("cost", costs),
            ("outlook", outlooks),
        ):
            children[name] = values[best].ravel()
        return children

    def _arrivals(self, parents: np.ndarray, longest: float) -> list[np.ndarray]:
        """The cheapest way, if there is one, to end a road with one more curve."""
        rules, goal = self._rules, self._goal
        parents = parents[np.abs(parents["point"] - goal.point) < 3.5 * self._problem.pitch]
        if goal.inward is None:
            parents = np.repeat(parents, 8)
            ahead = self._random.uniform(0.2, 0.8, len(parents)) * np.abs(
                goal.point - parents["point"]
            )
        else:
            sines = (parents["direction"] * goal.inward.conjugate()).imag
            ahead = ((goal.point - parents["point"]) * goal.inward.conjugate()).imag / np.where(
                sines == 0, 1e-12, sines
            )
        last_legs = goal.point - parents["point"] - ahead * parents["direction"]
        turns = np.angle(last_legs / parents["direction"])
        arcs = self._arcs(turns, 1.0)
        backs = setbacks(turns, arcs, rules.min_clothoid)
        tangents = np.stack([ahead, np.abs(last_legs)]) - backs
        fits = ((tangents >= 0.9 * rules.min_tangent) & (tangents <= rules.max_tangent)).all(axis=0)
        fits &= (np.abs(turns) < _SHARPEST) & ((last_legs * np.conj(goal.inward or 0)).real <= 0)
        if not fits.any():
            return []
        parents, tangents = parents[fits], tangents[:, fits]
        ends, path, shares = self._extend(
            parents, tangents[0], turns[fits], arcs[fits], backs[fits], tangents[1]
        )
        lengths, climbs = ends["station"] - parents["station"], goal.height - parents["height"]
        rates = self._underfoot(path).rates(
            parents["height"] + climbs * (shares[1:] + shares[:-1]) / 2
        )
        rate = (rates * np.diff(shares, axis=0)).sum(axis=0)
        ends["cost"] += rate * (
            lengths + 20 * np.maximum(np.abs(climbs) / rules.max_grade - lengths, 0)
        )
        ends = ends[np.isfinite(ends["cost"]) & (ends["station"] <= longest) & ~_loops(ends)]
        return [ends[[ends["cost"].argmin()]]] if len(ends) else []

    def _arcs(self, turns: np.ndarray, ease: np.ndarray | float) -> np.ndarray:
        return np.maximum(
            ease * self._rules.min_radius * np.abs(turns) - self._rules.min_clothoid, 1
        )

    def _extend(
        self,
        parents: np.ndarray,
        tangents: np.ndarray,
        turns: np.ndarray,
        arcs: np.ndarray,
        backs: np.ndarray,
        tails: np.ndarray | None = None,
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The longer roads before earthwork, points along the new part, and their shares of it."""
        inward, outward = parents["direction"], parents["direction"] * np.exp(1j * turns)
        vertices = parents["point"] + inward * (tangents + backs)
        curved = arcs + 2 * self._rules.min_clothoid
        # A parabola through the same ends is near enough to the curve.
        path = [
            parents["point"] + inward * tangents * _ON_TANGENT,
            vertices + backs * (outward * _ON_CURVE**2 - inward * (1 - _ON_CURVE) ** 2),
        ]
        runs = [tangents * _ON_TANGENT, tangents + curved * _ON_CURVE]
        if tails is not None:
            path.append(path[1][-1] + outward * tails * (1 - _ON_TANGENT[::-1]))
            runs.append(runs[1][-1] + tails * (1 - _ON_TANGENT[::-1]))
        points, run = np.concatenate(path), np.concatenate(runs)
        longer = parents.copy()
        longer["point"], longer["direction"], longer["vertex"], longer["arc"] = (
            points[-1],
            outward,
            vertices,
            arcs,
        )
        longer["trail"] = np.column_stack([points[-1], parents["trail"][:, :-1]])
        longer["station"] += run[-1]
        longer["cost"] += passage_costs(self._problem, points)
        if self._toll is not None:
            longer["cost"] += self._problem.metre * self._toll(points[3::6]).mean(axis=0) * run[-1]
        return longer, points, run / run[-1]

    def _underfoot(self, path: np.ndarray) -> Underfoot:
        steps = np.diff(path, axis=0)
        return Underfoot(self._problem, path[:-1] + steps / 2, steps / (np.abs(steps) + 1e-9))


def _loops(partials: np.ndarray) -> np.ndarray:
    """Whether the newest part of each road crosses the parts before it."""
    trail = partials["trail"]
    earlier = (trail[:, 2:] - trail[:, 1:2]) / (trail[:, :1] - trail[:, 1:2])
    near, far = earlier[:, :-1], earlier[:, 1:]
    straddles = near.imag * far.imag < 0
    crossing = (near.real * far.imag - far.real * near.imag) / np.where(
        straddles, far.imag - near.imag, 1
    )
    return (straddles & (crossing > -0.1) & (crossing < 1.2)).any(axis=1)

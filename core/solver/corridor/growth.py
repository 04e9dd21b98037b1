"""How a partial road of the beam search grows, and how it is completed.

Each child adds a random tangent and curve that the rules allow, at one grade. Some children turn
along the map's cheapest path, some towards the goal, and the rest at random. Near the goal, a road
is completed by one more curve and a tangent. The rules are met only roughly here, and stage 2
makes them exact.

Many roads are held in one structured array. Each record holds only the newest curve, and the index
of its parent.
"""

from __future__ import annotations

import numpy as np

from ...geometry.plan import setbacks
from .. import tuning
from ..curves import curves_for, least_turns, radius_range
from ..estimate import GroundSamples, passage_costs
from .maps import CostToGoMap
from .route import Endpoint

_PARTIAL = np.dtype(
    # The trail is where its last few curves ended, newest first, to find loops by.
    [("parent", int), ("trail", complex, tuning.TRAIL)]
    # Where it ends, and the PI, deflection and lengths of its newest curve.
    + [(name, complex) for name in ("point", "direction", "vertex")]
    + [(name, float) for name in ("turn", "arc", "clothoid")]
    + [(name, float) for name in ("station", "height", "grade", "tunnel", "cost", "estimate")]
)
_CHILD_AIMS = np.array([aim for aim, count, _ in tuning.CHILDREN for _ in range(count)])
_CHILD_SPREADS = np.array([spread for _, count, spread in tuning.CHILDREN for _ in range(count)])
_GRADE_CHOICES = np.array(tuning.GRADE_CHOICES)[:, None]
_ON_TANGENT = np.linspace(0, 1, 7)[:-1, None]
_ON_CURVE = np.linspace(0, 1, 5)[:, None]
"""The shares of each at which the ground is read."""


class Growth:
    def __init__(self, cost_map: CostToGoMap, rng: np.random.Generator) -> None:
        leg, self._cost_to_go = cost_map.leg, cost_map.cost_to_go
        self._problem, self._rules = leg.problem, leg.problem.preset.rules
        self._steepest, self._longest = self._problem.sustained_grade, leg.longest
        self._origin, self._goal = leg.endpoints[1 - cost_map.goal], leg.endpoints[cost_map.goal]
        self._rng = rng

    def first(self, count: int) -> np.ndarray:
        """Roads of no length, which face about along the map's path or towards the goal."""
        origin, first = self._origin, np.zeros(count, _PARTIAL)
        first["parent"], first["height"], first["grade"] = -1, origin.height, np.nan
        first["point"] = first["trail"] = origin.point
        if origin.inward is not None:
            first["direction"] = origin.inward
            return first
        along = np.angle(self._cost_to_go.aim(first["point"], first["height"]))
        headings = np.where(np.arange(count) % 2, along, np.angle(self._goal.point - origin.point))
        spread = self._rng.choice(tuning.FIRST_SPREADS, count)
        first["direction"] = np.exp(1j * (headings + spread * self._rng.normal(size=count)))
        return first

    def children(self, parents: np.ndarray) -> np.ndarray:
        """Longer roads that can still reach the goal."""
        parents = np.repeat(parents, len(_CHILD_AIMS))
        children = self._graded(parents, *self._extended(parents, *self._random_curves(parents)))
        to_climb = np.abs(children["height"] - self._goal.height) / self._steepest
        to_go = np.maximum(np.abs(children["point"] - self._goal.point), to_climb)
        in_reach = children["station"] + to_go <= self._longest
        return children.compress(in_reach & np.isfinite(children["estimate"]))

    def completed(self, parents: np.ndarray) -> np.ndarray:
        """Whole roads, ended by one more curve and a tangent to the goal."""
        rules, goal = self._rules, self._goal
        reach = tuning.COMPLETION_REACH * self._problem.curve_spacing
        parents = parents[np.abs(parents["point"] - goal.point) < reach]
        parents = np.repeat(parents, tuning.COMPLETIONS if goal.inward is None else 1)
        to_goal = goal.point - parents["point"]
        if goal.inward is None:
            to_vertex = self._rng.uniform(*tuning.LAST_VERTEX, len(parents)) * np.abs(to_goal)
        else:  # The last PI is where the road's heading meets the goal's.
            sines = (parents["direction"] * goal.inward.conjugate()).imag
            to_vertex = (to_goal * goal.inward.conjugate()).imag / np.where(sines, sines, 1e-12)
        last_legs = to_goal - to_vertex * parents["direction"]
        turns = np.angle(last_legs / parents["direction"])
        sizes = np.array(curves_for(turns, rules))
        backs = setbacks(turns, *sizes)
        tangents = np.stack([to_vertex, np.abs(last_legs)]) - backs
        shortest = np.array([[rules.min_tangent], [self._end_tangent(goal, rules.min_tangent)]])
        fits = (tangents >= tuning.SHORT_TANGENT * shortest) & (tangents <= rules.max_tangent)
        fits = fits.all(axis=0)
        fits &= tangents[0] >= tuning.SHORT_SAME_HAND * self._least_tangent(parents, turns)
        fits &= (np.abs(turns) < tuning.SHARPEST_GROWN_TURN) & (
            (last_legs * np.conj(goal.inward or 0)).real <= 0
        )
        fits &= np.abs(turns) >= tuning.SHORT_SAME_HAND * rules.min_deflection
        least, most = radius_range(_radii(parents), tangents[0], rules)
        radii = sizes.sum(axis=0) / np.maximum(np.abs(turns), 1e-9)
        fits &= (tuning.LOOSE_RATIO * radii >= least) & (radii <= tuning.LOOSE_RATIO * most)
        parents, (first, last) = parents[fits], tangents[:, fits]
        if not len(parents):
            return parents

        ends, ground, shares = self._extended(parents, first, turns[fits], sizes[:, fits], last)
        lengths, climbs = ends["station"] - parents["station"], goal.height - parents["height"]
        wanted = (climbs / lengths)[None]
        rates = self._rates(parents, ground, shares, wanted, lengths)
        steepest = np.copysign(self._steepest, wanted)
        (steepest,), _ = self._eased_in_tunnels(parents, ground, shares, steepest, lengths)
        too_steep = np.maximum(climbs / steepest - lengths, 0)
        ends["cost"] += rates[0] * (lengths + tuning.STEEP_COMPLETION_PRICE * too_steep)
        return ends[np.isfinite(ends["cost"]) & (ends["station"] <= self._longest) & ~loops(ends)]

    def _random_curves(self, parents: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """A tangent, a turn, and an arc and clothoid for each."""
        rules, rng, count = self._rules, self._rng, len(parents)
        curve_spacing, rugged = self._problem.curve_spacing, self._problem.is_rugged
        spare = np.where(
            rng.random(count) < tuning.SHORTEST_TANGENT_CHANCE,
            0,
            rng.exponential(tuning.MEAN_EXTRA_TANGENT.on(rugged) * curve_spacing, count),
        )
        usual = max(rules.min_tangent, tuning.LEAST_GROWN_TANGENT.on(rugged) * curve_spacing)
        shortest = np.where(parents["station"], usual, self._end_tangent(self._origin, usual))
        tangents = np.minimum(shortest + spare, rules.max_tangent)
        to_vertex = tangents + tuning.USUAL_SETBACK * curve_spacing
        near = parents["point"] + parents["direction"] * to_vertex
        climbs = np.nan_to_num(parents["grade"]) * to_vertex
        approach = (
            (self._goal.inward or 0) * rng.uniform(*tuning.TIED_APPROACH, count) * curve_spacing
        )
        kind = np.arange(count) % len(_CHILD_AIMS)
        along = self._cost_to_go.aim(near, parents["height"] + climbs)
        aims = np.where(_CHILD_AIMS[kind] == "path", along, self._goal.point + approach - near)
        turns = np.where(_CHILD_AIMS[kind] != "ahead", np.angle(aims / parents["direction"]), 0)
        turns = np.clip(
            turns + rng.normal(size=count) * _CHILD_SPREADS[kind],
            -tuning.SHARPEST_GROWN_TURN,
            tuning.SHARPEST_GROWN_TURN,
        )
        if self._is_tied(self._origin):  # All face one way, so their first turns must differ.
            is_free = (parents["station"] == 0) & (_CHILD_AIMS[kind] == "ahead")
            turns[is_free] = tuning.SHARPEST_GROWN_TURN * rng.uniform(-1, 1, is_free.sum())
        ease = np.where(
            rng.random(count) < tuning.TIGHTEST_CURVE_CHANCE,
            1,
            rng.uniform(*tuning.WIDER_RADII, count),
        )
        tangents = np.maximum(tangents, self._least_tangent(parents, turns))
        least, most = radius_range(_radii(parents), tangents, rules)
        slightest = np.maximum(least_turns(most, rules), rules.min_deflection)
        turns = np.copysign(np.maximum(np.abs(turns), slightest), turns)
        ease = np.clip(ease, least / rules.min_radius, most / rules.min_radius)
        arcs, clothoids = curves_for(turns, rules, ease)
        arcs = np.maximum(arcs, least * np.abs(turns) - clothoids)
        return tangents, turns, np.array([arcs, clothoids])

    def _end_tangent(self, end: Endpoint, usual: float) -> float:
        """The least. A road may have to turn off a tied terminal as soon as the rules allow."""
        return min(self._rules.min_end_tangent, usual) if self._is_tied(end) else usual

    def _is_tied(self, end: Endpoint) -> bool:
        """Whether it is a terminal with a bearing."""
        return end.inward is not None and np.abs(self._problem.terminals - end.point).min() < 1

    def _least_tangent(self, parents: np.ndarray, turns: np.ndarray) -> np.ndarray:
        """The least tangent before a turn, where it is of the same hand as the last."""
        return self._rules.min_tangent_same_hand * (parents["turn"] * turns > 0)

    def _extended(
        self,
        parents: np.ndarray,
        tangents: np.ndarray,
        turns: np.ndarray,
        sizes: np.ndarray,
        tails: np.ndarray | None = None,
    ) -> tuple[np.ndarray, GroundSamples, np.ndarray]:
        """The longer roads in plan alone, the ground under the new part, and its sampled shares."""
        problem, (arcs, clothoids), backs = self._problem, sizes, setbacks(turns, *sizes)
        inward, outward = parents["direction"], parents["direction"] * np.exp(1j * turns)
        vertices = parents["point"] + inward * (tangents + backs)
        # A parabola through the same ends is near enough to the curve.
        path = [
            parents["point"] + inward * tangents * _ON_TANGENT,
            vertices + backs * (outward * _ON_CURVE**2 - inward * (1 - _ON_CURVE) ** 2),
        ]
        runs = [
            tangents * _ON_TANGENT,
            tangents + (arcs + 2 * clothoids) * _ON_CURVE,
        ]
        if tails is not None:
            path.append(path[1][-1] + outward * tails * (1 - _ON_TANGENT[::-1]))
            runs.append(runs[1][-1] + tails * (1 - _ON_TANGENT[::-1]))
        points, run = np.concatenate(path), np.concatenate(runs)

        longer = parents.copy()
        longer["point"], longer["direction"] = points[-1], outward
        longer["vertex"], longer["turn"] = vertices, turns
        longer["arc"], longer["clothoid"] = sizes
        longer["trail"] = np.column_stack([points[-1], parents["trail"][:, :-1]])
        longer["station"] += run[-1]
        longer["cost"] += passage_costs(problem, points)
        longer["cost"] += problem.cost_table.curve_costs(turns, arcs, clothoids)
        steps = np.diff(points, axis=0)
        ground = GroundSamples(problem, points[:-1] + steps / 2, steps / (np.abs(steps) + 1e-9))
        return longer, ground, run / run[-1]

    def _graded(
        self, parents: np.ndarray, children: np.ndarray, ground: GroundSamples, shares: np.ndarray
    ) -> np.ndarray:
        """Each child twice, with the two grades that have the least estimate."""
        rules, lengths = self._rules, children["station"] - parents["station"]
        above, middles = ground.heights - parents["height"], (shares[1:] + shares[:-1]) / 2
        fitted = (above * middles).sum(axis=0) / (middles**2).sum(axis=0) / lengths
        bending = np.maximum(lengths - rules.min_grade_length, tuning.LEAST_BENDING * lengths)
        low = np.fmax(parents["grade"] - bending / max(rules.crest_kv, 1), -self._steepest)
        high = np.fmin(parents["grade"] + bending / max(rules.sag_kv, 1), self._steepest)
        grades = np.clip(np.clip(fitted, low, high) + _GRADE_CHOICES * self._steepest, low, high)
        grades, tunnels = self._eased_in_tunnels(parents, ground, shares, grades, lengths)
        rates = self._rates(parents, ground, shares, grades, lengths)
        costs = children["cost"] + rates * lengths
        heights = parents["height"] + grades * lengths
        to_go = self._cost_to_go.at(children["point"], children["direction"], heights)
        estimates = costs + to_go
        best = np.argsort(estimates, axis=0, kind="stable")[:2], np.arange(len(children))
        twice = children.take(np.tile(best[1], 2))
        twice["height"], twice["grade"] = heights[best].ravel(), grades[best].ravel()
        twice["cost"], twice["estimate"] = costs[best].ravel(), estimates[best].ravel()
        twice["tunnel"] = tunnels[best].ravel()
        return twice

    def _rates(
        self,
        parents: np.ndarray,
        ground: GroundSamples,
        shares: np.ndarray,
        grades: np.ndarray,
        lengths: np.ndarray,
    ) -> np.ndarray:
        """The mean cost of a metre at each of the grades."""
        rates = ground.rates(_heights(parents, shares, grades * lengths)) * np.diff(shares, axis=0)
        return np.asarray(rates.sum(axis=1) + self._problem.cost_table.grade_rates(grades))

    def _eased_in_tunnels(
        self,
        parents: np.ndarray,
        ground: GroundSamples,
        shares: np.ndarray,
        grades: np.ndarray,
        lengths: np.ndarray,
    ) -> tuple[np.ndarray, np.ndarray]:
        """The mean grades, if a long tunnel keeps to its limit; and how far each ends in one."""
        if not self._problem.limits_tunnel_grade:
            return grades, np.zeros(grades.shape)
        inside = ground.in_tunnel(_heights(parents, shares, grades * lengths))
        before = inside[:, 0] * parents["tunnel"]
        runs = before + (inside * np.diff(shares, axis=0)).sum(axis=1) * lengths
        limit, free = self._rules.max_tunnel_grade, tuning.STEEP_IN_TUNNEL * self._rules.long_tunnel
        limited = np.maximum(runs - np.maximum(before, free), 0) / lengths
        return grades - limited * (grades - np.clip(grades, -limit, limit)), inside[:, -1] * runs


def _heights(parents: np.ndarray, shares: np.ndarray, climbs: np.ndarray) -> np.ndarray:
    """For each of the climbs, midway between the shares."""
    return np.asarray(parents["height"] + climbs[:, None] * (shares[1:] + shares[:-1]) / 2)


def _radii(partials: np.ndarray) -> np.ndarray:
    """Of the newest curves, and NaN for a road that has none."""
    turns = np.where(partials["turn"], np.abs(partials["turn"]), np.nan)
    return np.asarray((partials["arc"] + partials["clothoid"]) / turns)


def loops(partials: np.ndarray) -> np.ndarray:
    """Whether the newest part of each road crosses the parts before it."""
    trail = partials["trail"]
    # In this frame the newest part runs from 0 to 1.
    earlier = (trail[:, 2:] - trail[:, 1:2]) / (trail[:, :1] - trail[:, 1:2])
    near, far = earlier[:, :-1], earlier[:, 1:]
    straddles = near.imag * far.imag < 0
    across = np.where(straddles, far.imag - near.imag, 1)
    crossing = (near.real * far.imag - far.real * near.imag) / across
    return (straddles & (crossing > tuning.LOOP_REACH[0]) & (crossing < tuning.LOOP_REACH[1])).any(
        axis=1
    )

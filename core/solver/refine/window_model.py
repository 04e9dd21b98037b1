"""The full cost and constraints of the road in a window, and their local quadratic model.

The cost is an integral ∫ f ds of a rate f along the road. To first order, a change of one variable
does four things at each station: it moves the section to the left by δl and up by δh, and changes
the grade by δg and the curvature by δκ. A move to the left also shortens a left turn, so

    δ∫ f ds = ∫ (f_l δl + f_h δh + f_g δg + f_κ δκ − f κ δl) ds.

The costly part, the cross-section, is only in f. Five batches of sections (as it is, left, right,
up and down) give f_l and f_h at every station by central differences; f_g and f_κ reuse the first
batch. The δ's come from the geometry alone, which is cheap to difference for all the variables at
once. So a gradient costs five evaluations, however many variables there are. Where a
cutting is widened for sight, a sixth batch gives the cost of its width.

The same differences give f_hh, f_ll, f_gg and f_κκ, and with them a Gauss-Newton Hessian
∫ (f_hh δh δhᵀ + …) ds. Negative second differences are dropped, which keeps it positive.

Costs here are in unit costs.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...cost.samples import Samples
from ...cost.terms import CURVE, GRADE_CHANGE
from ...geometry.plan import Plan
from ...geometry.profile import Profile
from ...geometry.section import Axis, outward
from ...geometry.sight import SightLines
from ...geometry.superelevation import crossfalls
from ...rules.alignment import IDLE, PER_KILOMETRE
from ...rules.shape import Shape
from .. import tuning
from ..algebra import gram, product
from ..draft import WHOLE, Draft, Window
from ..problem import Problem
from ..rule_margins import rule_margins
from ..tuning import Resolution
from ..variables import Variables
from .rates import COST, SPARE_FILL, SPARE_LENGTH, StationRates, station_rates
from .switchbacks import Switchbacks
from .ties import TieConstraints

_NUDGE = 1e-4
"""Metres: the step of the geometry's forward differences."""
_SHIFTS = np.array([[0, 1, -1, 0, 0], [0, 0, 0, 1, -1]])[:, :, None]
"""Two directions × five rows: unshifted, each way in the first, and each way in the second."""


@dataclass(frozen=True, eq=False)
class Evaluation:
    """The objective and the constraints at one point of the variables."""

    integrals: np.ndarray
    """Of each rate, over the window."""
    margins: np.ndarray
    """Those of the integrals but the cost, then of the design rules and ties, then by station."""
    rules: slice
    """The margins that are exact, and not read at stations."""

    @property
    def cost(self) -> float:
        return float(self.integrals[COST])

    def beside(self, elsewhere: np.ndarray) -> Evaluation:
        """With the integrals of the rest of the road counted in the margins."""
        margins = self.margins.copy()
        margins[: len(elsewhere) - 1] += elsewhere[1:]
        return replace(self, margins=margins)


@dataclass(frozen=True, eq=False)
class QuadraticModel:
    gradient: np.ndarray
    hessian: np.ndarray
    metric: np.ndarray
    """The size of a step, by how far it moves the road. Damping adds a multiple to the Hessian."""
    jacobian: np.ndarray
    """Margins × variables."""


@dataclass(frozen=True, eq=False)
class CostProfile:
    """Where along a road its money goes."""

    stations: np.ndarray
    points: np.ndarray
    directions: np.ndarray
    heights: np.ndarray
    rates: np.ndarray

    def cumulative(self, fill_price: float) -> np.ndarray:
        """The cost from the start to each station, with fill at this extra price."""
        rate = self.rates[COST] - fill_price * self.rates[SPARE_FILL]
        return np.append(0, np.cumsum((rate[1:] + rate[:-1]) / 2 * np.diff(self.stations)))


class WindowModel:
    def __init__(
        self,
        problem: Problem,
        draft: Draft,
        window: Window,
        resolution: Resolution,
        elsewhere: np.ndarray | None = None,
    ) -> None:
        """`elsewhere` is the integrals of the road outside the window."""
        self.problem, self.resolution = problem, resolution
        self._window, self._elsewhere, rules = window, elsewhere, problem.preset.rules
        eased = Shape.of(draft.plan, draft.profile, rules).eased[0]
        any_length = rules.max_clothoid > rules.min_clothoid + 1 and not rules.clothoid_by_radius
        free_clothoids = eased | (resolution.final and any_length)
        self.variables = Variables(draft, window, free_clothoids, problem.locks.whole_plan)
        counts = {CURVE: len(draft.arcs), GRADE_CHANGE: len(draft.parabolas)}
        prices = sum(count * problem.costs.element_price(kind) for kind, count in counts.items())
        self._element_costs = prices / problem.unit_cost

        # The stations keep their shares of the window's length as that changes.
        self.length = max(draft.length - sum(window.unchanged), 1.0)
        sections = int(
            min(self.length, problem.longest_draft) / problem.section_spacing(resolution)
        )
        self.count = max(sections, tuning.FEWEST_SECTIONS) + 1
        self._shares = np.linspace(0, 1, self.count)
        self._weights = np.full(self.count, 1 / (self.count - 1))
        self._weights[[0, -1]] /= 2
        stations = window.unchanged[0] + self.length * self._shares
        switchbacks = Switchbacks.of(problem, draft, stations, resolution)
        self._rates = partial(station_rates, problem, resolution, switchbacks)

        # Each curve keeps its hand and each grade its sign, which makes the rules smooth.
        plan, profile = self.variables.roads(self.variables.start[None])
        self._shape = Shape.of(plan, profile, rules).tied_to(problem.ties.grades)
        for end, grade in zip((0, -1), problem.ties.grades):
            if grade:
                self._shape.grades.climbs[:, end] = np.sign(grade)
        self._ties = TieConstraints(problem, draft, window, plan)
        # A rule that does not respond when all the variables are nudged is left out.
        self._in_reach: np.ndarray | slice = slice(None)
        if window != WHOLE:
            start = self.variables.start
            nudged = start + np.array([[0], [1]]) * np.sqrt(np.arange(2, len(start) + 2)) * _NUDGE
            before, after = self._rules(*self.variables.roads(nudged))
            self._in_reach = np.flatnonzero(np.abs(after - before) > 1e-9)

    def evaluate(self, values: np.ndarray) -> Evaluation:
        plan, profile = self.variables.roads(values[None])
        stations = self._stations(profile)
        at = self._rates(self._axis(plan, profile, stations), stations[0, 1] - stations[0, 0])
        integrals = product(at.rates[:, 0], self._weights) * (stations[0, -1] - stations[0, 0])
        integrals[COST] += at.fixed_costs.sum() + self._element_costs
        rules = self._rules(plan, profile)[0]
        margins = np.concatenate([integrals[1:], rules, at.margins.ravel()])
        margins[SPARE_LENGTH - 1] += self.problem.max_length
        if stations[0, 1] <= stations[0, 0] or not self.problem.can_sample(profile.stations[0, -1]):
            integrals[COST], margins[1:] = np.inf, -1e9
        first_rule = len(integrals) - 1
        alone = Evaluation(integrals, margins, slice(first_rule, first_rule + len(rules)))
        return alone if self._elsewhere is None else alone.beside(self._elsewhere)

    def cost_profile(self) -> CostProfile:
        """Of the draft as it stands."""
        plan, profile = self.variables.roads(self.variables.start[None])
        stations = self._stations(profile)
        axis, spacing = self._axis(plan, profile, stations), stations[0, 1] - stations[0, 0]
        at = self._rates(axis, spacing)
        rates = at.rates[:, 0]
        rates[COST] += at.fixed_costs / spacing
        return CostProfile(stations[0], axis.points[0], axis.directions[0], axis.heights[0], rates)

    def quadratic_model(self, values: np.ndarray, fill_price: float) -> QuadraticModel:
        """`fill_price` is the scarcity times the shortage price. It shapes the Hessian."""
        size, in_plan = len(values), self.variables.in_plan
        batch = values + np.eye(size + 1, size, -1) * _NUDGE
        plans, profiles = self.variables.roads(batch)
        stations = self._stations(profiles)
        spacing = stations[0, 1] - stations[0, 0]
        lengths = self._weights * (stations[0, -1] - stations[0, 0])
        moved = self.variables.plans(batch[: in_plan + 1])
        points, directions = moved.at(stations[: in_plan + 1])
        heights, grades = profiles.at(stations)

        # Variables × stations: δl, δh, δg and the change of heading, at a fixed place on the map.
        shift = _slopes(points) * directions[0].conj()
        left, turn = shift.imag, (_slopes(directions) * directions[0].conj()).imag
        up, steeper = _slopes(heights), _slopes(grades)
        up[:in_plan] -= grades[0] * shift.real
        steeper[:in_plan] -= np.gradient(grades[0], spacing) * shift.real

        first = (
            self.variables.plans(batch[:1]) if self.problem.preset.section.superelevation else moved
        )
        axis = Axis(points[:1], directions[:1], heights[:1], grades[:1])
        axis, sight = self._with_section(axis, first, stations[:1])
        at, tilt = self._shifted(axis, spacing)
        up[:in_plan] -= tilt * left
        steps = self.resolution.sideways, self.resolution.upward
        (by_left, by_up), _ = _differences(at.rates, steps)
        # The mean rate goes by the exact change of length, which leaves little to −f κ δl.
        mean, curvatures = product(at.rates[:, 0], self._weights), at.samples.curvatures[0]
        by_left -= (at.rates[:, 0] - mean[:, None]) * curvatures
        gradients = product(by_up * lengths, up) + mean[:, None] * _slopes(plans.length)
        by_left *= lengths
        if sight is not None and at.rates.shape[1] > len(_SHIFTS[0]):
            by_width = (at.rates[:, -1] - at.rates[:, 0]) / self.resolution.sideways * lengths
            inner = sight.widening == sight.widening.max(axis=0)
            for row in (COST, SPARE_FILL):
                by_left[row] += sight.pull_back(by_width[row] * inner, curvatures)
        gradients[:, :in_plan] += product(by_left, left)

        rate = at.rates[COST] - fill_price * at.rates[SPARE_FILL]
        _, (bend_left, bend_up) = _differences(rate, steps)
        hessian = gram(up, bend_up * lengths)
        hessian[:in_plan, :in_plan] += gram(left, tuning.SIDEWAYS_STIFFNESS * bend_left * lengths)
        hessian[:in_plan, :in_plan] += gram(turn, np.abs(rate[0]) * lengths)  # It lengthens.

        (by_grade, by_curvature), (bend_grade, bend_curvature) = self._by_shape(at.samples)
        gradients[COST] += product(steeper, by_grade * lengths)
        if bend_grade.max() > tuning.SLIGHT_GRADE_STIFFNESS:
            hessian += gram(steeper, bend_grade * lengths)
        if by_curvature.any():
            heading = turn - curvatures * shift.real
            sharper = np.gradient(heading, spacing, axis=1) + curvatures**2 * left
            gradients[COST, :in_plan] += product(sharper, by_curvature * lengths)
            hessian[:in_plan, :in_plan] += gram(sharper, bend_curvature * lengths)

        metric = gram(up, tuning.DAMPING_UP * lengths)
        metric[:in_plan, :in_plan] += gram(left, tuning.DAMPING_SIDEWAYS * lengths)
        metric += np.diag(tuning.DAMPING_OWN / self.variables.scales**2)
        metric *= max(np.abs(rate[0]).mean(), 1.0)

        (margin_by_left, margin_by_up), _ = _differences(at.margins, steps)
        by_station = up[:, None] * margin_by_up
        by_station[:in_plan] += left[:, None] * margin_by_left
        if self.problem.limits_tunnel_grade:
            is_long = at.margins[0, 0] < IDLE
            by_station[:, 0] = -PER_KILOMETRE * steeper * np.sign(grades[0]) * is_long
        if at.skews:
            by_station[:in_plan, -2] = turn * at.skews.margins_by_turn
            gradients[COST, :in_plan] += product(turn, at.skews.cost_by_turn)
        if len(self.problem.hemmed_terminals):  # There, turning the end is the only way to fit.
            turned = replace(axis, directions=axis.directions * np.exp(1j * tuning.TURN_SHIFT))
            change = self._rates(turned, spacing).margins[-1, 0] - at.margins[-1, 0]
            by_station[:in_plan, -1] += turn * (change / tuning.TURN_SHIFT)
        rules = _slopes(self._rules(plans, profiles))
        jacobian = np.vstack([gradients[1:], rules.T, by_station.reshape(size, -1).T])
        return QuadraticModel(gradients[COST], hessian, metric, jacobian)

    def _stations(self, profile: Profile) -> np.ndarray:
        head, tail = self._window.unchanged
        return head + (profile.stations[:, -1:] - head - tail) * self._shares

    def _rules(self, plan: Plan, profile: Profile) -> np.ndarray:
        margins = rule_margins(plan, profile, self.problem.preset, self.resolution, self._shape)
        return np.hstack([margins, *self._ties.margins(plan, profile)])[:, self._in_reach]

    def _axis(self, plan: Plan, profile: Profile, stations: np.ndarray) -> Axis:
        axis = Axis(*plan.at(stations), *profile.at(stations))
        return self._with_section(axis, plan, stations)[0]

    def _with_section(
        self, axis: Axis, plan: Plan, stations: np.ndarray
    ) -> tuple[Axis, SightLines | None]:
        """One road's axis with its superelevation and widening, and the lines that set that."""
        preset, spacing = self.problem.preset, stations[0, 1] - stations[0, 0]
        sight = SightLines.of(axis.directions[0], axis.grades[0], spacing, preset)
        widening = None if sight is None else sight.widening[:, None]
        return replace(
            axis, crossfalls=crossfalls(plan, stations, preset), widening=widening
        ), sight

    def _shifted(self, axis: Axis, spacing: float) -> tuple[StationRates, np.ndarray]:
        """The shifted batches, and the ground's sideways tilt.

        The sideways shifts follow the tilt. Otherwise, on a hillside, they would change the depth
        too, and the Hessian would need a mixed term.
        """
        reach = self.problem.preset.section.width / 2
        beside = self.problem.ground.surface(axis.points + outward(axis.directions) * reach)
        tilt = (beside[0] - beside[1]) / (2 * reach)
        left, up = self.resolution.sideways * _SHIFTS[0], self.resolution.upward * _SHIFTS[1]
        widening = axis.widening
        if widening is not None and widening.max() > 0:
            left, up = (np.vstack([shifts, [0]]) for shifts in (left, up))
            widening = np.repeat(widening, len(left), axis=1)
            widening[:, -1] += self.resolution.sideways * (widening[:, 0] > 0)
        points = axis.points + 1j * axis.directions * left
        directions = np.broadcast_to(axis.directions, points.shape)
        heights = axis.heights + tilt * left + up
        shifted = Axis(points, directions, heights, axis.grades, axis.crossfalls, widening)
        return self._rates(shifted, spacing), tilt

    def _by_shape(self, road: Samples) -> tuple[np.ndarray, np.ndarray]:
        """The rate's first and second derivatives, each by the grade and by the curvature."""
        steps = tuning.GRADE_SHIFT, tuning.CURVATURE_SHIFT / self.problem.preset.rules.min_radius
        first = road.part(np.s_[..., :1, :])
        varied = replace(
            first,
            axis=replace(first.axis, grades=first.axis.grades + steps[0] * _SHIFTS[0]),
            curvatures=first.curvatures + steps[1] * _SHIFTS[1],
            mask=road.mask,
        )
        rates = self.problem.costs.rate(varied, strips=1) / self.problem.unit_cost
        return _differences(np.broadcast_to(rates, varied.curvatures.shape), steps)


def _differences(rows: np.ndarray, steps: tuple[float, float]) -> tuple[np.ndarray, np.ndarray]:
    """From values at `_SHIFTS`: the first and the positive second differences, by direction."""
    rows = np.moveaxis(rows, -2, 0)
    ahead, behind = rows[1:5:2], rows[2:5:2]
    sizes = np.reshape(steps, (2,) + (1,) * (rows.ndim - 1))
    return (ahead - behind) / (2 * sizes), np.maximum(ahead + behind - 2 * rows[0], 0) / sizes**2


def _slopes(batch: np.ndarray) -> np.ndarray:
    """From values at the variables as they are and with each nudged in turn: the derivatives."""
    return (batch[1:] - batch[0]) / _NUDGE

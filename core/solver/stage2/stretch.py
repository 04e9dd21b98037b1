"""The full cost of the road in a window, and its quadratic model.

The cost is an integral of a rate along the road. To first order, a change of design moves each
section sideways and up, and changes the length. So five batches of sections, one as it is and four
shifted, give the slope and curvature of the rate at every station. The chain rule takes them to
the variables through the geometry alone, which is cheap. A gradient costs the same few evaluations
however many variables there are, and it comes with a Gauss-Newton Hessian.

Costs here are in metres of level road.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...geometry.plan import Plan
from ...geometry.profile import Profile
from ...geometry.section import outward
from ...rules import Shape
from ..algebra import gram, product
from ..draft import WHOLE, Draft, Window
from ..limits import rule_margins
from ..problem import Problem
from ..variables import Variables
from .rates import COST, SPARE_FILL, SPARE_LENGTH, Detail, rates_and_room

_NUDGE = 1e-4


@dataclass(frozen=True, eq=False)
class Measure:
    """A road's integrals over the window, and its margins: integrals, rules, then obstacles."""

    integrals: np.ndarray
    margins: np.ndarray

    @property
    def cost(self) -> float:
        return float(self.integrals[COST])

    def beside(self, elsewhere: np.ndarray) -> Measure:
        """With the rest of the road counted in the margins of the integrals."""
        margins = self.margins.copy()
        margins[: len(elsewhere) - 1] += elsewhere[1:]
        return Measure(self.integrals, margins)


@dataclass(frozen=True, eq=False)
class Model:
    gradient: np.ndarray
    hessian: np.ndarray
    metric: np.ndarray
    """The size of a step, by how far it moves the road."""
    jacobian: np.ndarray


@dataclass(frozen=True, eq=False)
class Ledger:
    """Where along a road its money goes."""

    stations: np.ndarray
    points: np.ndarray
    directions: np.ndarray
    heights: np.ndarray
    rates: np.ndarray

    def spent(self, shortage_price: float) -> np.ndarray:
        rate = self.rates[COST] - shortage_price * self.rates[SPARE_FILL]
        return np.append(0, np.cumsum((rate[1:] + rate[:-1]) / 2 * np.diff(self.stations)))


class Stretch:
    def __init__(
        self,
        problem: Problem,
        draft: Draft,
        window: Window,
        detail: Detail,
        elsewhere: np.ndarray | None = None,
    ) -> None:
        """`elsewhere` is the integrals of the rest of the road."""
        self.problem, self._window, self.detail = problem, window, detail
        self._elsewhere = elsewhere
        self._rates = partial(rates_and_room, problem, detail)
        rules = problem.preset.rules
        self.variables = Variables(
            draft, window, detail.final and rules.max_clothoid > rules.min_clothoid + 1
        )
        self.span = max(draft.length - sum(window.unchanged), 1.0)
        self.count = max(int(self.span / detail.spacing), 12) + 1
        self._shares = np.linspace(0, 1, self.count)
        self._weights = np.full(self.count, 1 / (self.count - 1))
        self._weights[[0, -1]] /= 2
        self._shape = Shape.of(*self.variables.roads(self.variables.start[None]), rules)
        # Only the constraints that the window can change are its business.
        self._in_reach: np.ndarray | slice = slice(None)
        if window != WHOLE:
            start = self.variables.start
            shaken = start + np.array([[0], [1]]) * np.sqrt(np.arange(2, len(start) + 2)) * _NUDGE
            before, after = self._rules(*self.variables.roads(shaken))
            self._in_reach = np.flatnonzero(np.abs(after - before) > 1e-9)

    def measure(self, values: np.ndarray) -> Measure:
        plan, profile = self.variables.roads(values[None])
        stations = self._stations(profile)
        rates, room = self._rates(*plan.at(stations), *profile.at(stations))
        integrals = product(rates[:, 0], self._weights) * (stations[0, -1] - stations[0, 0])
        margins = np.concatenate([integrals[1:], self._rules(plan, profile)[0], room[0]])
        margins[SPARE_LENGTH - 1] += self.problem.max_length
        if not self.problem.can_sample(profile.stations[0, -1]):
            integrals[COST], margins[1:] = np.inf, -1e9
        alone = Measure(integrals, margins)
        return alone if self._elsewhere is None else alone.beside(self._elsewhere)

    def ledger(self) -> Ledger:
        """Of the draft as it stands."""
        plan, profile = self.variables.roads(self.variables.start[None])
        stations = self._stations(profile)
        (points, directions), (heights, grades) = plan.at(stations), profile.at(stations)
        rates = self._rates(points, directions, heights, grades)[0][:, 0]
        return Ledger(stations[0], points[0], directions[0], heights[0], rates)

    def model(self, values: np.ndarray, shortage_price: float) -> Model:
        """`shortage_price` is the multiplier of the earthwork balance, which shapes the Hessian."""
        size, in_plan = len(values), self.variables.in_plan
        batch = values + np.eye(size + 1, size, -1) * _NUDGE
        plans, profiles = self.variables.roads(batch)
        stations = self._stations(profiles)
        moved = self.variables.plans(batch[: in_plan + 1])
        points, directions = moved.at(stations[: in_plan + 1])
        heights, grades = profiles.at(stations)

        # How each variable moves each section. Sliding along a grade is the same as sinking.
        shift = _slopes(points) * directions[0].conj()
        left, turn = shift.imag, (_slopes(directions) * directions[0].conj()).imag
        up = _slopes(heights)
        up[:in_plan] -= grades[0] * shift.real
        longer = _slopes(plans.length)
        curvatures = moved.curvature_at(stations[: in_plan + 1])[0]

        rates, room, tilt = self._stencil(points[0], directions[0], heights[0], grades[0])
        up[:in_plan] -= tilt * left
        lengths = self._weights * (stations[0, -1] - stations[0, 0])
        sideways, upward = self.detail.sideways, self.detail.upward
        mean = product(rates[:, 0], self._weights)
        by_left = (rates[:, 1] - rates[:, 2]) / (2 * sideways)
        by_left -= (rates[:, 0] - mean[:, None]) * curvatures
        gradients = product((rates[:, 3] - rates[:, 4]) / (2 * upward) * lengths, up)
        gradients += mean[:, None] * longer
        gradients[:, :in_plan] += product(by_left * lengths, left)

        rate = rates[COST] - shortage_price * rates[SPARE_FILL]
        bend_up = np.maximum(rate[3] + rate[4] - 2 * rate[0], 0) / upward**2
        bend_left = np.maximum(rate[1] + rate[2] - 2 * rate[0], 0) / sideways**2
        hessian, metric = gram(up, bend_up * lengths), gram(up, 1e-2 * lengths)
        lengthening = gram(turn, np.abs(rate[0]) * lengths)
        hessian[:in_plan, :in_plan] += gram(left, 0.3 * bend_left * lengths) + lengthening
        metric[:in_plan, :in_plan] += gram(left, 1e-5 * lengths)
        metric += np.diag(1e-4 / self.variables.scales**2)
        metric *= max(np.abs(rate[0]).mean(), 1.0)

        clearances = up * ((room[3] - room[4]) / (2 * upward))
        clearances[:in_plan] += left * ((room[1] - room[2]) / (2 * sideways))
        if len(self.problem.hemmed_terminals):  # There, turning the end is the only way to fit.
            turned = self._rates(points[0], directions[0] * np.exp(0.02j), heights[0], grades[0])[1]
            clearances[:in_plan] += turn * ((turned - room[0]) / 0.02)
        jacobian = np.vstack([gradients[1:], _slopes(self._rules(plans, profiles)).T, clearances.T])
        return Model(gradients[COST], hessian, metric, jacobian)

    def _stations(self, profile: Profile) -> np.ndarray:
        head, tail = self._window.unchanged
        return head + (profile.stations[:, -1:] - head - tail) * self._shares

    def _rules(self, plan: Plan, profile: Profile) -> np.ndarray:
        signs = self._shape
        shape = Shape(plan, profile, signs.hands, signs.climbs, signs.sags, signs.eased)
        return rule_margins(shape, self.problem.preset.rules, self.detail.final)[:, self._in_reach]

    def _stencil(
        self, points: np.ndarray, directions: np.ndarray, heights: np.ndarray, grades: np.ndarray
    ) -> tuple[np.ndarray, ...]:
        """Rates and room as they are, to the left and right along the ground, and up and down."""
        reach = self.problem.preset.section.width / 2
        beside = self.problem.ground.surface(points + outward(directions) * reach)
        tilt = (beside[0] - beside[1]) / (2 * reach)
        left = self.detail.sideways * np.array([[0], [1], [-1], [0], [0]])
        up = self.detail.upward * np.array([[0], [0], [0], [1], [-1]])
        shifted = points + 1j * directions * left
        directions = np.broadcast_to(directions, shifted.shape)
        return (*self._rates(shifted, directions, heights + tilt * left + up, grades), tilt)


def _slopes(batch: np.ndarray) -> np.ndarray:
    return (batch[1:] - batch[0]) / _NUDGE

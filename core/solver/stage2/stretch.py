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

import numpy as np

from ...cost.land import land_rate
from ...geometry.plan import Plan
from ...geometry.profile import Profile
from ...geometry.section import Sampling, cross_sections, outward
from ...rules import Shape
from ..algebra import gram, product
from ..draft import WHOLE, Draft, Window
from ..limits import rule_margins
from ..problem import Problem
from ..variables import Variables

COST, SPARE_FILL, SPARE_LENGTH = range(3)
_NUDGE = 1e-4
_NEAR = 40.0


@dataclass(frozen=True, eq=False)
class Detail:
    spacing: float
    samplings: tuple[Sampling, Sampling]
    """On gentle ground, and where side slopes run far."""
    sideways: float
    upward: float
    """The shifts that give derivatives. Wide ones see past the kinks of a bilinear DEM."""
    tolerance: float
    """A step that gains less than this share of the cost is slow."""
    final: bool = False


ROUGH = Detail(
    22.0,
    (Sampling.spaced(3, 2, 300, (1, 1)), Sampling.spaced(8, 1.5, 200, (1, 4))),
    4.0,
    0.25,
    1.5e-4,
)
FINE = Detail(
    9.0,
    (Sampling.spaced(1.5, 1.5, 30, (2, 2)), Sampling.spaced(5, 1.3, 40, (1, 8))),
    1.5,
    0.08,
    3e-5,
    final=True,
)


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
        berth: float = 0.0,
    ) -> None:
        """`elsewhere` is the integrals of the rest of the road; `berth` is added to clearances."""
        self.problem, self._window, self.detail = problem, window, detail
        self._sampling = detail.samplings[problem.is_rugged]
        self._elsewhere, self._berth = elsewhere, berth
        rules = problem.preset.rules
        self.variables = Variables(
            draft, window, detail.final and rules.max_clothoid > rules.min_clothoid + 1
        )
        self.span = max(draft.length - sum(window.unchanged), 1.0)
        self.count = max(int(self.span / detail.spacing), 12) + 1
        self._shares = np.linspace(0, 1, self.count)
        self._weights = np.full(self.count, 1 / (self.count - 1))
        self._weights[[0, -1]] /= 2
        self._shape = Shape.of(*self.variables.roads(self.variables.start[None]))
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
        hessian[:in_plan, :in_plan] += gram(left, 0.3 * bend_left * lengths) + gram(
            turn, np.abs(rate[0]) * lengths
        )
        metric[:in_plan, :in_plan] += gram(left, 1e-5 * lengths)
        metric += np.diag(1e-4 / self.variables.scales**2)
        metric *= max(np.abs(rate[0]).mean(), 1.0)

        clearances = up * ((room[3] - room[4]) / (2 * upward))
        clearances[:in_plan] += left * ((room[1] - room[2]) / (2 * sideways))
        jacobian = np.vstack([gradients[1:], _slopes(self._rules(plans, profiles)).T, clearances.T])
        return Model(gradients[COST], hessian, metric, jacobian)

    def _stations(self, profile: Profile) -> np.ndarray:
        head, tail = self._window.unchanged
        return head + (profile.stations[:, -1:] - head - tail) * self._shares

    def _rules(self, plan: Plan, profile: Profile) -> np.ndarray:
        signs = self._shape
        shape = Shape(plan, profile, signs.hands, signs.climbs, signs.sags)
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

    def _rates(
        self, points: np.ndarray, directions: np.ndarray, heights: np.ndarray, grades: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The densities of the integrals, and the room between the land take and any obstacle."""
        problem, section = self.problem, self.problem.preset.section
        sections = cross_sections(
            problem.ground, section, self._sampling, points, directions, heights
        )
        take = sections.widths + section.extra_land
        land = land_rate(
            problem.land_price, points, directions, take, 6 if self.detail.final else 3
        )
        rates = [
            (problem.tariff.rate(sections, grades) + land) / problem.metre,
            -problem.tariff.shortage(sections) / problem.metre,
            np.full(points.shape, -1.0),
            *problem.course.credits(points, directions),
        ]
        return np.array(rates), self._room(points, directions, take)

    def _room(self, points: np.ndarray, directions: np.ndarray, take: np.ndarray) -> np.ndarray:
        """Discs that just cover the land take, from one station to the next, must stay clear."""
        problem = self.problem
        centres = points + 0.5j * directions * (take[0] - take[1])
        half = (take[0] + take[1]) / 2
        # The foot of a long slope wanders between stations.
        wander = 0.04 * (half - problem.half_take)
        wanted = np.hypot(half, min(self.detail.spacing, 10) / 2) + wander + self._berth
        berth = problem.berth(points, wanted)
        room = problem.clearance(centres, wanted + 5) - berth
        relaxed = berth < wanted
        if relaxed.any():
            limits = (points + outward(directions) * take)[:, relaxed]
            room[relaxed] = np.minimum(room[relaxed], problem.clearance(limits, _NEAR).min(axis=0))
        return room


def _slopes(batch: np.ndarray) -> np.ndarray:
    return (batch[1:] - batch[0]) / _NUDGE

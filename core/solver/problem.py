"""What the search is asked: the site as plain numbers, the rules, and where the road may run."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..cost.model import CostModel
from ..cost.terms import CostInputs, Waterways
from ..cost.whole_life import life_terms
from ..geometry.design import TUNNEL
from ..geometry.grid import Grid
from ..geometry.obstacles import Obstacles
from ..geometry.section import Ground
from ..model.alternative import Alternative
from ..model.preset import Preset
from ..model.traffic import Traffic
from ..rules.heights import HeightConstraints
from ..rules.sections import limits_earthwork
from ..rules.ties import Ties
from . import tuning
from .cost_table import CostTable
from .curves import curves_for
from .draft import Draft
from .locks import Locks
from .preferences import preference_terms
from .route_constraints import ANYWHERE, RouteConstraint


@dataclass(frozen=True, eq=False)
class Problem:
    terminals: np.ndarray
    terminal_heights: np.ndarray
    """Of the start and the end."""
    ground: Ground
    land_price: float | Grid
    obstacles: Obstacles
    preset: Preset
    max_length: float
    curves: int | None = None
    grade_changes: int | None = None
    """How many the road must have; `None` leaves it to the search."""
    crs_name: str = ""
    """For messages that give a place."""
    ties: Ties = field(default_factory=Ties)
    structures: frozenset[str] = frozenset()
    height_constraints: HeightConstraints = field(default_factory=HeightConstraints)
    locks: Locks = field(default_factory=Locks)
    constraint: RouteConstraint = ANYWHERE
    length_penalty: float = 0.0
    """What stage 1 adds to each metre, in unit costs, where it needs a shorter path."""
    is_strict: bool = False
    """Whether stage 2 holds rough drafts to the limits on height as it does finished ones."""
    traffic: Traffic | None = None
    life_weight: float = 0.0
    """How much the costs over the road's life count beside building it: from 0 to 1."""
    ground_price: float | Grid = 0.0
    waterways: Waterways | None = None

    def __getstate__(self) -> dict[str, object]:
        """The cost terms hold closures, so another process builds them again."""
        return {key: part for key, part in vars(self).items() if key not in ("costs", "cost_table")}

    @property
    def distance(self) -> float:
        return float(abs(self.terminals[1] - self.terminals[0]))

    @property
    def waypoints(self) -> np.ndarray:
        """The start, the via points and the end."""
        return np.insert(self.terminals, 1, self.ties.via)

    @cached_property
    def span(self) -> float:
        """The length of straight lines through the waypoints."""
        return float(np.abs(np.diff(self.waypoints)).sum())

    def reversed(self) -> Problem:
        """The same road, travelled from its end, so that left and right change places."""
        own = self.preset.section
        section = dataclasses.replace(
            own,
            left_width=own.right_width,
            right_width=own.left_width,
            left_crossfall=own.right_crossfall,
            right_crossfall=own.left_crossfall,
        )
        return dataclasses.replace(
            self,
            terminals=self.terminals[::-1],
            terminal_heights=self.terminal_heights[::-1],
            ties=self.ties.reversed(),
            preset=dataclasses.replace(self.preset, section=section),
        )

    def steered(self, **changes: float | RouteConstraint) -> Problem:
        """With another `constraint`, `length_penalty`, `is_strict` or `scarcity`. No table depends
        on those, so the tables are shared."""
        _ = self.unit_cost, self.crossing_rates, self.terminal_clearances  # Once, before the copy.
        steered = object.__new__(Problem)
        vars(steered).update(vars(self), _origin=self.unsteered, **changes)
        return steered

    def knowing(self, scarcity: float) -> Problem:
        """For stage 1: with fill priced between the first guess and a road's own `scarcity`."""
        return self.steered(scarcity=round((self.scarcity + scarcity) / 2, 1))

    @property
    def unsteered(self) -> Problem:
        return vars(self).get("_origin", self)

    @property
    def straight(self) -> Draft:
        none, stations = np.zeros(0), np.array([0, self.distance])
        return Draft(self.terminals, none, none, stations, self.terminal_heights, none)

    @cached_property
    def costs(self) -> CostModel:
        """The cost terms, and the preset's preferences for a simple and generous road."""
        crossings = self.height_constraints.crossings
        has_structures = bool(self.structures or (crossings and crossings.has_spans))
        by_place = self.ground_price, self.waterways
        costs = CostModel(CostInputs(self.preset, self.land_price, has_structures, *by_place))
        slope, most = tuning.COST_RATIO_BY_SLOPE
        cost_ratio = float(np.clip((self._steep_slope / slope) ** 2, 1, most))
        terms = [*costs.terms, *preference_terms(costs, cost_ratio)]
        if self.traffic and self.life_weight:
            terms += life_terms(self.traffic, self.preset, self.life_weight)
        return CostModel(costs.inputs, terms)

    def cost_of(self, road: Alternative) -> float:
        """What the search minimises, of an evaluated road, without the preferences."""
        return road.total + self.life_weight * road.life_cost

    @cached_property
    def cost_table(self) -> CostTable:
        passable = [kinds for kinds, _ in self.height_constraints.passable]
        return CostTable(self.costs, self.ground, self.structures, passable, self.is_rugged)

    @cached_property
    def limits_heights(self) -> bool:
        """Whether anything but cost bears on how high or low a section lies."""
        return bool(
            self.structures or self.height_constraints or limits_earthwork(self.preset.rules)
        )

    @property
    def limits_tunnel_grade(self) -> bool:
        rules = self.preset.rules
        return TUNNEL in self.structures and rules.max_tunnel_grade < rules.max_grade

    @cached_property
    def sustained_grade(self) -> float:
        """The steepest that stage 1 may hold. It cannot see the mean grade of a long climb."""
        rules = self.preset.rules
        is_long = self.rise > tuning.LONG_CLIMB * rules.max_mean_grade * rules.climb_length
        return min(rules.max_grade, rules.max_mean_grade) if is_long else rules.max_grade

    @cached_property
    def unit_cost(self) -> float:
        """The cost of a metre of road on level ground, the scale of every penalty and tolerance."""
        return self.cost_table.unit_cost

    @property
    def half_take(self) -> float:
        """Half the width of the land take on level ground."""
        return self.preset.section.width / 2 + self.preset.section.extra_land

    @cached_property
    def curve_spacing(self) -> float:
        """The length of road that a curve and its tangent need, the scale of the plan's detail."""
        rules = self.preset.rules
        tangent = max(rules.min_tangent, rules.min_tangent_same_hand)
        clothoid = float(curves_for(np.ones(1), rules)[1][0])
        return max(
            tangent + max(2 * clothoid, rules.min_curve_length),
            rules.min_radius,
            tuning.LEAST_CURVE_SPACING,
        )

    @cached_property
    def turning_radius(self) -> float:
        """That of a plain arc which turns back in as much room as curves and tangents do."""
        rules = self.preset.rules
        return rules.min_radius + float(curves_for(np.ones(1), rules)[1][0] + rules.min_tangent) / 2

    def section_spacing(self, resolution: tuning.Resolution) -> float:
        """Closer for a road that can turn so tightly that it would dodge between the sections."""
        radius, least = tuning.CLOSER_SECTIONS
        share = np.clip(self.turning_radius / radius, least, 1) if self.is_rugged else 1
        if self.is_strict and not resolution.final:
            share = min(share, tuning.STRICT_SECTIONS)
        return resolution.spacing * float(share)

    @cached_property
    def is_rugged(self) -> bool:
        """Whether much of the ground between the terminals is steeper than any road."""
        return self._steep_slope > tuning.RUGGED_SLOPE

    @cached_property
    def _steep_slope(self) -> float:
        step, width, lines = tuning.RUGGED_PROBES
        along = np.linspace(0, 1, int(self.distance / step) + 2)
        shares = along + 1j * np.linspace(-width, width, lines)[:, None]
        heights = self.ground.surface(self.terminals[0] + shares * np.diff(self.terminals))
        slopes = np.abs(np.diff(heights)) * (shares.shape[1] - 1) / self.distance
        return float(np.quantile(slopes, tuning.STEEP_QUANTILE))

    @property
    def rise(self) -> float:
        """Up and down, between the heights that are given."""
        heights = np.insert(self.terminal_heights, 1, self.ties.via_heights)
        return float(np.abs(np.diff(heights[np.isfinite(heights)])).sum())

    @property
    def climbing_length(self) -> float:
        """The road that the rise needs at the greatest grade, and within any greatest mean."""
        rules = self.preset.rules
        if rules.max_mean_grade >= rules.max_grade:
            return self.rise / rules.max_grade
        climbs, rest = divmod(self.rise, rules.max_mean_grade * rules.climb_length)
        if climbs and not rest:
            climbs, rest = climbs - 1, self.rise / climbs
        return climbs * rules.climb_length + rest / rules.max_grade

    @property
    def elements_length(self) -> float:
        """The road that the shortest tangents, clothoids and straight grades add up to."""
        rules, curves, changes = self.preset.rules, self.curves or 0, self.grade_changes or 0
        in_plan = _straights(curves, rules.min_tangent, rules.min_end_tangent)
        in_plan += curves * max(2 * rules.min_clothoid, rules.min_curve_length)
        return max(in_plan, _straights(changes, rules.min_grade_length, rules.min_end_grade_length))

    @property
    def must_wind(self) -> bool:
        """Whether the climb, and not the distance, sets the length of the road."""
        return self.climbing_length > tuning.WINDING_CLIMB * self.span

    @cached_property
    def scarcity(self) -> float:
        """A first guess at how short of fill the road will be. See the package's docstring."""
        return self.cost_table.scarcity

    @cached_property
    def crossing_rates(self) -> Grid | None:
        """For stage 1: what each crossing costs, with its approaches, spread beside its line."""
        crossings = self.height_constraints.crossings
        if crossings is None:
            return None
        west, south, east, north = self.obstacles.extent
        cell = max(
            np.sqrt((east - west) * (north - south) / tuning.CROSSING_CELLS), tuning.SMALLEST_CELL
        )
        rates = Grid.covering(self.obstacles.extent, cell, 0.0)
        ways = crossings.terms
        prices = (ways.usual_price + self.climb_cost(np.clip(0, ways.least, ways.most))).min(axis=1)
        blur = tuning.CROSSING_BLUR * self.curve_spacing
        rates.values[:] = crossings.lines.density(rates, blur, prices[crossings.class_of])
        return rates

    def climb_cost(self, rises: np.ndarray) -> np.ndarray:
        """A rough price for the earthwork of getting back to the ground from above or below it."""
        rates = self.cost_table.estimate(-rises / 2, np.zeros(()), self.scarcity)
        lengths = 2 * np.abs(rises) / self.preset.rules.max_grade
        return lengths * np.maximum(rates - self.unit_cost, 0)

    @cached_property
    def terminal_clearances(self) -> np.ndarray:
        return self.obstacles.clearance(self.terminals, np.inf)

    @property
    def hemmed_terminals(self) -> np.ndarray:
        """Those so near an obstacle that the road's end fits only in some directions."""
        return self.terminals[self.terminal_clearances < self.half_take + 1]

    @property
    def longest_budgeted(self) -> float:
        return tuning.LONGEST_BUDGETED * max(self.span, self.climbing_length)

    @property
    def longest_draft(self) -> float:
        return tuning.LONGEST_DRAFT * self.max_length

    def can_sample(self, length: float) -> bool:
        """Whether a draft is short enough to price. A turn near half a circle has no bound."""
        return abs(length) < self.longest_draft

    def clearance(self, points: np.ndarray, exact_within: float | np.ndarray) -> np.ndarray:
        """The distance to the nearest obstacle, which is negative inside one."""
        return self.constraint.with_barrier(points, self.obstacles.clearance(points, exact_within))

    def buffer(self, points: np.ndarray, wanted: float | np.ndarray) -> np.ndarray:
        """The clearance to ask for: less than `wanted` where a terminal hugs an obstacle."""
        for terminal, clearance in zip(self.terminals, self.terminal_clearances):
            slack, growth = tuning.TERMINAL_BUFFER
            wanted = np.minimum(wanted, clearance - slack + growth * np.abs(points - terminal))
        return np.asarray(wanted)


def _straights(curves: int, least: float, at_an_end: float) -> float:
    """The least length of those before, between and after so many curves."""
    ends = min(curves + 1, 2)
    return (curves + 1 - ends) * least + ends * (at_an_end if at_an_end < np.inf else least)

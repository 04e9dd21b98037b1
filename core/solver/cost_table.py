"""The cost terms as look-up tables, for stage 1 and the profile's dynamic programme.

They price millions of trial points, and cannot afford a true cross-section at each. So the terms
are evaluated once, and a rate is then the sum of:

- the rate of a straight, level road, by the depth of its axis and the sideways tilt of the ground.
  It comes from true sections on tilted planes, each built in the cheapest way that is allowed, so
  it knows of walls, bridges and tunnels;
- for each price by place, such as land's, how far it is from its median, times its quantity;
- what the grade adds, and what the curvature adds, each on bare pavement.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np

from ..cost.choice import StructureChoice, penalty_rate
from ..cost.model import CostModel
from ..cost.samples import Samples
from ..cost.terms import CURVE
from ..geometry.design import BRIDGE, TUNNEL
from ..geometry.grid import Grid, Surface
from ..geometry.section import (
    LONGEST_SLOPE,
    Axis,
    Ground,
    Sampling,
    Sections,
    Zone,
    cross_sections,
    walled_sections,
)
from ..geometry.structure_mask import ALL_EARTHWORK, StructureMask
from ..model.preset import Preset
from ..rules.sections import EARTH, HeightMargins, limits_earthwork
from . import tuning

_ON_A_PLANE = Sampling.spaced(tuning.TABLE_HILLSIDE / 2, 1.5, LONGEST_SLOPE, strips=(1, 3))
_EVERY_WAY = frozenset({EARTH, BRIDGE, TUNNEL})
_DEPTHS, _TILTS = 2 * tuning.TABLE_DEPTH_STEPS + 1, tuning.TABLE_TILTS + 1


class CostTable:
    def __init__(
        self,
        costs: CostModel,
        ground: Ground,
        structures: frozenset[str],
        passable: Sequence[frozenset[str]],
        is_rugged: bool,
    ) -> None:
        """`passable` lists, for each kind of restricted area, the structures that may pass it.

        Each kind has a table of its own, as zone 1 and up. Open ground is zone 0. Those zones
        repeat for each zone of ground.
        """
        self._preset = preset = costs.inputs.preset
        self._costs, self._structures = costs.at_flat_prices(_median), structures
        self._by_place = [
            (term.price, _median(term.price), term.quantity)
            for term in costs.rates
            if isinstance(term.price, Grid)
        ]
        self.scarcity = costs.earthwork.even_scarcity(len(preset.soils) - 1 if is_rugged else 0)
        """A first guess: that of a balanced road, cut in the deepest stratum if in mountains."""

        level = level_rate(self._costs)
        self.unit_cost = max(level, 1.0)
        shares = np.linspace(0, 1, tuning.TABLE_SHAPES)
        grades, curvatures = shares * preset.rules.max_grade, shares / preset.rules.min_radius
        self._by_grade = grades, self._bare_rates(grades, 0.0) - level
        self._by_curvature = curvatures, self._bare_rates(0.0, curvatures) - level
        self._curve_price = costs.element_price(CURVE)

        added = (float(self._bare_rates(0.0, 0.0, kind)) - level for kind in structures)
        low, high = (self.unit_cost * times for times in tuning.STRUCTURE_RATE_RANGE)
        self._breach_price = min(max([low, *added]), high) / tuning.BREACH_WORTH_A_STRUCTURE

        self._steepest = tuning.TABLE_STEEPEST_TILT.on(is_rugged)
        tables = []
        for zone in range(len(ground.zones) + 1):
            planes, there = self._on_planes(ground, zone), _in_zone(costs, zone)
            tables += [self._table(*planes, open_to, there) for open_to in (_EVERY_WAY, *passable)]
        self._rates, self._shortages, self._tunnels, *self._quantities = np.hstack(tables)
        self._rates_at = lru_cache(maxsize=2)(self._rates_at_scarcity)

    def estimate(
        self,
        depths: np.ndarray,
        tilts: np.ndarray,
        scarcity: float,
        premiums: np.ndarray | None = None,
        zones: int | np.ndarray = 0,
    ) -> np.ndarray:
        """The cost per metre of a straight, level road, with its axis `depths` below the ground."""
        cells = self._cells(depths, tilts, zones)
        rates = self._rates_at(scarcity).take(cells)
        if premiums is not None:
            for premium, quantities in zip(premiums, self._quantities):
                rates += premium * quantities.take(cells)
        return rates

    def is_tunnel(
        self, depths: np.ndarray, tilts: np.ndarray, zones: int | np.ndarray
    ) -> np.ndarray:
        return self._tunnels.take(self._cells(depths, tilts, zones)) > 0

    def premiums(self, points: np.ndarray) -> np.ndarray | None:
        """How far each price by place lies above its median; `None` if there is no such price."""
        premiums = [grid(points) - median for grid, median, _ in self._by_place]
        return np.array(premiums) if premiums else None

    def level_rates(self, points: np.ndarray) -> np.ndarray:
        """The cost per metre with no earthwork."""
        bare, rates = bare_pavement(self._preset, 0.0, 0.0), np.full(points.shape, self.unit_cost)
        for grid, median, quantity in self._by_place:
            rates += (grid(points) - median) * quantity(bare)
        return rates

    def grade_rates(self, grades: np.ndarray) -> np.ndarray:
        """What each grade adds to the cost of a metre."""
        return np.interp(np.abs(grades), *self._by_grade)

    def curve_costs(self, turns: np.ndarray, arcs: np.ndarray, clothoids: np.ndarray) -> np.ndarray:
        """What each curve costs above a straight of its length. Two clothoids count as one arc."""
        lengths = arcs + clothoids
        return self._curve_price + lengths * np.interp(np.abs(turns) / lengths, *self._by_curvature)

    def penalty(self, margins: np.ndarray) -> np.ndarray:
        """Per metre of road, for a limit on height that has this margin."""
        return self._breach_price * np.maximum(-margins, 0)

    def _cells(self, depths: np.ndarray, tilts: np.ndarray, zones: int | np.ndarray) -> np.ndarray:
        steps = np.copysign(np.sqrt(np.abs(depths)), depths)
        steps *= tuning.TABLE_STEPS_PER_ROOT_METRE
        np.clip(steps, -tuning.TABLE_DEPTH_STEPS, tuning.TABLE_DEPTH_STEPS, out=steps)
        row = (np.minimum(np.abs(tilts) / self._steepest, 1) * tuning.TABLE_TILTS).round()
        steps += (row + zones * _TILTS + 0.5) * _DEPTHS
        return steps.astype(np.intp)

    def _bare_rates(
        self, grades: np.ndarray | float, curvatures: np.ndarray | float, kind: str = EARTH
    ) -> np.ndarray:
        return self._costs.rate(bare_pavement(self._preset, grades, curvatures, kind))

    def _rates_at_scarcity(self, scarcity: float) -> np.ndarray:
        most = self._costs.earthwork.shortage_price
        # Haul raises the price of fill and lowers the worth of cut, as far as borrow and waste let.
        haul = self._preset.prices.overhaul * tuning.USUAL_HAUL * np.sign(self._shortages)
        return self._rates + np.clip(scarcity * most + haul, 0, max(most, 0)) * self._shortages

    def _on_planes(self, ground: Ground, zone: int) -> tuple[Samples, Sections]:
        """Every tilt and depth as one row of stations: in earthwork, and between walls."""
        roots = (np.arange(_DEPTHS) - tuning.TABLE_DEPTH_STEPS) / tuning.TABLE_STEPS_PER_ROOT_METRE
        tilts = np.repeat(np.linspace(0, self._steepest, _TILTS), _DEPTHS)[None]
        depths, level = np.tile(roots * np.abs(roots), _TILTS)[None], np.zeros(tilts.shape)
        strata = [_typical_depth(top, ground) for top in ground.in_zone(zone).strata]
        zones = [
            Zone(partial(np.full_like, fill_value=number == zone, dtype=float), strata)
            for number in range(1, len(ground.zones) + 1)
        ]
        hillside = Ground(_hillside, strata, zones)
        axis, preset = Axis(tilts + 0j, level + 1 + 0j, -depths, level), self._preset
        sections = cross_sections(hillside, preset, _ON_A_PLANE, axis)
        in_earth = Samples(axis, level, sections, ALL_EARTHWORK, preset.section.extra_land)
        return in_earth, walled_sections(hillside, preset, _ON_A_PLANE, axis)

    def _table(
        self, road: Samples, walled: Sections, open_to: frozenset[str], there: CostModel
    ) -> np.ndarray:
        """Rows of the rate, the shortage of fill, tunnels, and each quantity priced by place.

        Structures are chosen at the prices `there`.
        """
        costs, added = self._costs, np.zeros(())
        if self._structures or limits_earthwork(self._preset.rules):
            closed = dict.fromkeys(_EVERY_WAY - open_to, np.array(tuning.CLOSED_MARGIN))
            margins = HeightMargins.of(
                self._preset, self._structures, road.sections, walled, closed
            )
            choice = StructureChoice.of(there, road, walled, margins, self.penalty, self.scarcity)
            mask, fixed_costs = choice.one_by_one()
            mask = mask.as_row()
            road = replace(road, sections=mask.built(road.sections, walled), mask=mask)
            added = fixed_costs + penalty_rate(margins, mask, self.penalty)
        areas = road.sections.cut, road.sections.fill
        rates = costs.rate(road) + costs.earthwork.linear(*areas) + added
        quantities = (quantity(road) + 0 * rates for _, _, quantity in self._by_place)
        tunnels = road.mask.tunnel + 0 * rates
        return np.vstack([rates, costs.earthwork.shortage(*areas), tunnels, *quantities])


def level_rate(costs: CostModel) -> float:
    """The cost of a metre of straight road on level ground, at the median of any price by place."""
    return float(costs.at_flat_prices(_median).rate(bare_pavement(costs.inputs.preset, 0.0, 0.0)))


def bare_pavement(
    preset: Preset, grades: np.ndarray | float, curvatures: np.ndarray | float, kind: str = EARTH
) -> Samples:
    """Road that lies on the ground and moves no earth, on a bridge or in a tunnel if `kind` is."""
    grades, curvatures = np.broadcast_arrays(grades, curvatures)
    none, section = np.zeros(grades.shape), preset.section
    paved = np.array([none + section.left_width, none + section.right_width])
    offsets = np.array([0 * paved, paved, paved])
    cut = np.zeros((len(preset.all_soils), *paved.shape))
    mask = StructureMask(np.array(kind == BRIDGE), np.array(kind == TUNNEL), ALL_EARTHWORK.walls)
    sections = Sections(offsets, 0 * offsets, cut, 0 * paved, none)
    axis = Axis(none + 0j, none + 1 + 0j, none, grades)
    return Samples(axis, curvatures, sections, mask, section.extra_land)


def _hillside(points: np.ndarray) -> np.ndarray:
    """At x it rises by x per metre to the left of a road that runs east, and then levels off."""
    return points.real * np.clip(points.imag, -tuning.TABLE_HILLSIDE, tuning.TABLE_HILLSIDE)


def _median(prices: Grid) -> float:
    return float(np.median(prices.values[::4, ::4]))


def _in_zone(costs: CostModel, zone: int) -> CostModel:
    """At the price of one zone of ground, and at the median of the other prices by place."""
    own = costs.inputs.preset.grounds[zone - 1].price if zone else 0.0
    ground = costs.inputs.ground_price
    return costs.at_flat_prices(lambda grid: own if grid is ground else _median(grid))


def _typical_depth(top: float | Surface, ground: Ground) -> float | Surface:
    """A stratum whose top is a raster is tabulated at its median depth."""
    if not isinstance(top, Grid):
        return top
    known = np.isfinite(top.values[::3, ::3])
    below = ground.surface(top.centres()[::3, ::3][known]) - top.values[::3, ::3][known]
    return max(float(np.median(below)), 0.0) if known.any() else LONGEST_SLOPE

"""The cost model in the two forms that a search needs, both derived from `core.cost`.

Earthwork is linear in the volumes but for one kink, where the cut stops covering the fill. So a
road costs the integral of a rate, which prices every fill as reused, plus `shortage_price` times
its shortage of fill if it has one.

Stage 1 cannot afford cross-sections. It looks the rate up by the axis's depth and the ground's
crossfall, in a table of true sections on tilted planes.
"""

from __future__ import annotations

import numpy as np

from ..cost.earthwork import earthwork_costs, usable
from ..cost.surfaces import surface_rates
from ..geometry.grid import Grid, Surface
from ..geometry.section import LONGEST_SLOPE, Axis, Ground, Sampling, Sections, cross_sections
from ..preset import Preset

_DEPTH_STEPS = 400
_STEPS_PER_ROOT_METRE = 20.0
_TILTS = 24
_STEEPEST_SHARE = 0.85
_SAMPLING = Sampling.spaced(first=LONGEST_SLOPE, growth=1, widest=LONGEST_SLOPE, strips=(1, 1))


class Tariff:
    def __init__(self, preset: Preset, ground: Ground) -> None:
        self._preset = preset
        self._cut_prices = np.array([self._earthwork(cut, 0) for cut in np.eye(len(preset.soils))])
        plenty = np.full(len(preset.soils), 1e6)
        self._fill_price = self._earthwork(plenty, 1) - self._earthwork(plenty, 0)
        self.shortage_price = self._earthwork(0 * plenty, 1) - self._fill_price
        self.level_cost = float(
            sum(surface_rates(np.array(preset.section.width), np.zeros(()), preset).values())
        )

        # A real hillside ends, so the table stops short of the tilt that no slope would catch.
        section = preset.section
        self._steepest = _STEEPEST_SHARE * np.tan(min(section.cut_angle, section.fill_angle))
        roots = np.arange(-_DEPTH_STEPS, _DEPTH_STEPS + 1) / _STEPS_PER_ROOT_METRE
        tilts, depths = np.meshgrid(
            np.linspace(0, self._steepest, _TILTS + 1), roots * np.abs(roots), indexing="ij"
        )
        # Every tilt at once: at x, this ground rises by x towards the left of an eastward road.
        hillside = Ground(
            lambda points: points.real * points.imag,
            [_typical_depth(top, ground) for top in ground.strata],
        )
        planes = cross_sections(
            hillside,
            preset,
            _SAMPLING,
            Axis(tilts + 0j, np.ones_like(tilts) + 0j, -depths, 0 * depths),
        )
        self._rates = self.rate(planes, np.zeros(()))
        self._shortages = self.shortage(planes)
        self._takes = planes.widths.sum(axis=0) + 2 * section.extra_land

    def rate(self, sections: Sections, grades: np.ndarray) -> np.ndarray:
        """The cost per metre of all but land."""
        rate = sum(surface_rates(sections.widths.sum(axis=0), grades, self._preset).values())
        cut = sum(price * area for price, area in zip(self._cut_prices, sections.cut))
        return rate + cut + self._fill_price * sections.fill

    def shortage(self, sections: Sections) -> np.ndarray:
        return sections.fill - usable(sections.cut, self._preset.soils)

    def even_scarcity(self, stratum: int) -> float:
        """The scarcity at which cut in a stratum costs what fill does, as on a balanced road."""
        yields = float(usable(np.eye(len(self._cut_prices))[stratum], self._preset.soils))
        gap = self._cut_prices[stratum] - self._fill_price
        return float(np.clip(gap / max(self.shortage_price * (1 + yields), 1e-9), 0, 1))

    def estimate(
        self,
        depths: np.ndarray,
        tilts: np.ndarray,
        land_prices: float | np.ndarray,
        scarcity: float,
    ) -> np.ndarray:
        """The cost per metre, from the table. `depths` are of the axis below the ground.

        `scarcity` is the share of the shortage price that fill pays and usable cut earns: 0 on a
        road with cut to spare, 1 on one that borrows.
        """
        steps = np.copysign(np.sqrt(np.abs(depths)), depths)
        steps *= _STEPS_PER_ROOT_METRE
        np.clip(steps, -_DEPTH_STEPS, _DEPTH_STEPS, out=steps)
        row = (np.minimum(np.abs(tilts) / self._steepest, 1) * _TILTS).round()
        cell = (steps + (row * (2 * _DEPTH_STEPS + 1) + _DEPTH_STEPS + 0.5)).astype(np.intp)
        rates = self._rates + scarcity * self.shortage_price * self._shortages
        if np.ndim(land_prices):
            return rates.take(cell) + land_prices * self._takes.take(cell)
        return (rates + land_prices * self._takes).take(cell)

    def _earthwork(self, cut: np.ndarray, fill: float) -> float:
        return float(sum(earthwork_costs(cut, np.array(fill), self._preset).values()))


def _typical_depth(top: float | Surface, ground: Ground) -> float | Surface:
    if not isinstance(top, Grid):
        return top
    known = np.isfinite(top.values[::3, ::3])
    below = ground.surface(top.centres()[::3, ::3][known]) - top.values[::3, ::3][known]
    return max(float(np.median(below)), 0.0) if known.any() else LONGEST_SLOPE

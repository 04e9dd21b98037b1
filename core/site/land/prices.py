"""The price of land: one number, polygons with a price each, or a raster."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from osgeo import ogr

from ...cost.land import places_across
from ...geometry.grid import Grid, Surface
from ..gis.burn import burn, sample
from ..gis.overlay import difference, mended
from ..gis.shapes import collect
from ..gis.window import Window
from ..land_take import LandTake

_STRIPS = 48


class Purchase(NamedTuple):
    cost: float
    area_at_default: float
    """The land for which no layer gave a price."""


@dataclass(frozen=True, eq=False)
class FlatPrice:
    default: float
    lowest: float
    """No land costs less."""

    def buy(self, take: LandTake) -> Purchase:
        return Purchase(self.default * take.area, take.area)

    def surface(self, window: Window, cell: float) -> float | Grid:
        """The prices as a search or a map reads them: a number or a grid."""
        return self.default


@dataclass(frozen=True, eq=False)
class RasterPrices(FlatPrice):
    """Each cell's price holds over the whole cell. Both surfaces are NaN where there is none."""

    overview: Surface
    detail: Surface

    def buy(self, take: LandTake) -> Purchase:
        road = take.road
        prices = self.detail(places_across(road.points, road.directions, road.take, _STRIPS))
        areas = road.take.sum(axis=0) * road.lengths
        cost = (np.nan_to_num(prices, nan=self.default).mean(axis=0) * areas).sum()
        return Purchase(float(cost), float((np.isnan(prices).mean(axis=0) * areas).sum()))

    def surface(self, window: Window, cell: float) -> Grid:
        grid = sample(self.overview, window, cell)
        grid.values[np.isnan(grid.values)] = self.default
        return grid


@dataclass(frozen=True, eq=False)
class ParcelPrices(FlatPrice):
    """Where parcels overlap, the dearest one's price holds."""

    parcels: list[tuple[ogr.Geometry, float]]
    """Dearest first, and as they were read: a road touches too few to be worth mending them all."""
    envelopes: np.ndarray
    _mended: dict[int, ogr.Geometry] = field(default_factory=dict)

    def buy(self, take: LandTake) -> Purchase:
        cost = area = unpriced = 0.0
        for rest in take.pieces:
            area += rest.GetArea()
            for index in self._near(Window.of(rest)):
                shape, price = self.parcels[index]
                if index not in self._mended:
                    self._mended[index] = mended(shape)
                before = rest.GetArea()
                rest = collect([difference(rest, self._mended[index])])
                cost += price * (before - rest.GetArea())
            unpriced += rest.GetArea()
        scale = take.area / area
        return Purchase((cost + self.default * unpriced) * scale, unpriced * scale)

    def surface(self, window: Window, cell: float) -> Grid:
        shown = (self.parcels[index] for index in reversed(self._near(window.grown(cell))))
        return burn(shown, self.default, window, cell)

    def _near(self, box: Window) -> list[int]:
        west, east, south, north = self.envelopes
        near = (west <= box.east) & (east >= box.west) & (south <= box.north) & (north >= box.south)
        return np.flatnonzero(near).tolist()

"""The price of land: one number, polygons with a price each, or a raster."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

from ..cost.land import land_rate
from ..errors import InputError
from ..geometry.grid import Grid
from ..scenario import LandPrice, Layer
from .burn import burn
from .land_take import LandTake
from .overlay import difference
from .polygons import read_polygons
from .raster import Raster, opens_as, with_rim
from .shapes import collect
from .window import Window

_STRIPS = 48


@dataclass(frozen=True, eq=False)
class FlatPrice:
    default: float

    @property
    def lowest(self) -> float:
        return self.default

    def cost(self, take: LandTake) -> float:
        return self.default * take.area

    def surface(self, window: Window, cell: float) -> float | Grid:
        """The prices as a search or a map reads them: a number or a grid."""
        return self.default


@dataclass(frozen=True, eq=False)
class RasterPrices(FlatPrice):
    """Each cell's price holds over the whole cell. The grid has a rim of the default."""

    grid: Grid

    @property
    def lowest(self) -> float:
        return float(self.grid.values.min())

    def cost(self, take: LandTake) -> float:
        road = take.road
        rates = land_rate(self.grid.nearest, road.points, road.directions, road.take, _STRIPS)
        return float((rates * road.lengths).sum())

    def surface(self, window: Window, cell: float) -> Grid:
        # Read bilinearly, coarse cells would blur one price far into the next.
        fine = burn([], self.default, window, cell)
        return Grid(self.grid.nearest(fine.centres()), fine.origin, cell, cell)


@dataclass(frozen=True, eq=False)
class ParcelPrices(FlatPrice):
    """Where parcels overlap, the dearest one's price holds."""

    parcels: list[tuple[ogr.Geometry, float]]
    """Dearest first."""
    envelopes: np.ndarray

    @property
    def lowest(self) -> float:
        return min(self.default, self.parcels[-1][1])

    def cost(self, take: LandTake) -> float:
        west, east, south, north = self.envelopes.T
        cost = area = 0.0
        for rest in take.pieces:
            area += rest.GetArea()
            left, right, bottom, top = rest.GetEnvelope()
            near = (west <= right) & (east >= left) & (south <= top) & (north >= bottom)
            for parcel, price in (self.parcels[index] for index in np.flatnonzero(near)):
                before = rest.GetArea()
                rest = collect([difference(rest, parcel)])
                cost += price * (before - rest.GetArea())
            cost += self.default * rest.GetArea()
        return cost / area * take.area

    def surface(self, window: Window, cell: float) -> Grid:
        return burn(reversed(self.parcels), self.default, window, cell)


def read_land_prices(asked: LandPrice, window: Window, crs: osr.SpatialReference) -> FlatPrice:
    layer, default = asked.layer, asked.default
    if layer is None:
        return FlatPrice(default)
    _check_kind(layer, asked.field)
    if asked.field is None:
        return _read_raster(layer, default, window, crs)
    parcels = [
        (parcel, _price(value, layer))
        for parcel, value in read_polygons(layer, window, crs, asked.field)
        if value is not None
    ]
    if not parcels:
        raise _nothing_near(layer)
    parcels.sort(key=lambda parcel: -parcel[1])
    return ParcelPrices(default, parcels, np.array([shape.GetEnvelope() for shape, _ in parcels]))


def _check_kind(layer: Layer, field: str | None) -> None:
    is_raster, is_vector = (opens_as(layer.path, kind) for kind in (gdal.OF_RASTER, gdal.OF_VECTOR))
    if field is None and is_vector and not is_raster:
        raise InputError(
            '{path} is a vector layer. Name the "field" that holds its prices.', path=layer.path
        )
    if is_raster and not (is_vector and field) and (field or layer.sublayer or layer.filter):
        raise InputError(
            '{path} is a raster, which has no "field", "sublayer" or "filter". Leave them out.',
            path=layer.path,
        )


def _read_raster(
    layer: Layer, default: float, window: Window, crs: osr.SpatialReference
) -> RasterPrices:
    grid = Raster(layer.path).read(window, crs, "near")
    if grid is None or np.isnan(grid.values).all():
        raise _nothing_near(layer)
    _price(float(np.nanmin(grid.values)), layer)
    grid.values[np.isnan(grid.values)] = default
    return RasterPrices(default, with_rim(grid, default))


def _price(value: Any, layer: Layer) -> float:
    if isinstance(value, (int, float)) and 0 <= value < math.inf:
        return float(value)
    raise InputError(
        "{path} holds the land price {value}. Prices must be stored as numbers, zero or more.",
        path=layer.path,
        value=repr(value),
    )


def _nothing_near(layer: Layer) -> InputError:
    return InputError(
        "{path} has no land price near the road. Check its CRS and filter, or use one price.",
        path=layer.path,
    )

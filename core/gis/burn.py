"""Between polygons, surfaces and grids."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from osgeo import gdal, ogr

from ..geometry.grid import Grid, Surface
from ..model.progress import checkpoint
from ..text.errors import InputError
from ..text.keys import MAX_LENGTH
from .calls import attempt
from .shapes import collect
from .window import Window

_CELLS_AT_ONCE = 100_000


def lattice(window: Window, cell: float, value: float = 0.0) -> Grid:
    """A grid of one value that covers the window."""
    columns = int((window.east - window.west) / cell) + 2
    rows = int((window.north - window.south) / cell) + 2
    return Grid(np.full((rows, columns), value), complex(window.west, window.north), cell, cell)


def sample(surface: Surface, window: Window, cell: float) -> Grid:
    grid = lattice(window, cell)
    rows, columns = grid.values.shape
    for strip in np.array_split(np.arange(rows), rows * columns // _CELLS_AT_ONCE + 1):
        checkpoint()
        centres = grid.origin + cell * (np.arange(columns) - 1j * strip[:, None])
        grid.values[strip] = surface(centres)
    return grid


def burn(
    shapes: Iterable[tuple[ogr.Geometry, float]], elsewhere: float, window: Window, cell: float
) -> Grid:
    """Each polygon's value at the centres that it covers; a later one lies over an earlier."""
    blank = lattice(window, cell, elsewhere)
    raster = _memory_raster(blank.values, blank.origin, cell, -1j * cell)
    _source, layer = _memory_layer()
    feature = ogr.Feature(layer.GetLayerDefn())
    for geometry, value in shapes:
        checkpoint()
        feature.SetFID(ogr.NullFID)
        feature.SetGeometry(geometry)
        feature.SetField(0, value)
        layer.CreateFeature(feature)
    _check(attempt(gdal.RasterizeLayer, raster, [1], layer, options=["ATTRIBUTE=value"]))
    return Grid(raster.ReadAsArray(), blank.origin, cell, cell)


def trace(mask: np.ndarray, origin: complex, across: complex, down: complex) -> ogr.Geometry:
    """The cells of a mask as polygons; `origin` is the centre of the first."""
    raster = _memory_raster(mask.astype(np.uint8), origin, across, down)
    band = raster.GetRasterBand(1)
    _source, layer = _memory_layer()
    _check(attempt(gdal.Polygonize, band, band, layer, 0))
    return collect(feature.GetGeometryRef().Clone() for feature in layer)


def _check(status: int | None) -> None:
    if status != gdal.CE_None:
        raise InputError(
            "The site cannot be laid on a grid ({reason}). Free some memory, or lower {setting}.",
            setting=MAX_LENGTH,
            reason=gdal.GetLastErrorMsg(),
        )


def _memory_raster(
    values: np.ndarray, origin: complex, across: complex, down: complex
) -> gdal.Dataset:
    kind = gdal.GDT_Byte if values.dtype == np.uint8 else gdal.GDT_Float64
    raster = gdal.GetDriverByName("MEM").Create("", values.shape[1], values.shape[0], 1, kind)
    corner = origin - (across + down) / 2
    raster.SetGeoTransform(
        (corner.real, across.real, down.real, corner.imag, across.imag, down.imag)
    )
    raster.GetRasterBand(1).WriteArray(values)
    return raster


def _memory_layer() -> tuple[ogr.DataSource, ogr.Layer]:
    """The layer lives only as long as its source does."""
    source = attempt(ogr.GetDriverByName, "Memory").CreateDataSource("")
    layer = source.CreateLayer("shapes")
    layer.CreateField(ogr.FieldDefn("value", ogr.OFTReal))
    return source, layer

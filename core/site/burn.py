"""Between polygons and grids."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from osgeo import gdal, ogr

from ..errors import InputError
from ..gdal_calls import attempt
from ..geometry.grid import Grid
from .shapes import collect
from .window import Window


def burn(
    shapes: Iterable[tuple[ogr.Geometry, float]], elsewhere: float, window: Window, cell: float
) -> Grid:
    """Each polygon's value at the centres that it covers; a later one lies over an earlier."""
    columns = int((window.east - window.west) / cell) + 2
    rows = int((window.north - window.south) / cell) + 2
    origin = complex(window.west, window.north)
    raster = _memory_raster(np.full((rows, columns), elsewhere), origin, cell, cell)
    _source, layer = _memory_layer()
    for geometry, value in shapes:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(geometry)
        feature.SetField(0, value)
        layer.CreateFeature(feature)
    _check(attempt(gdal.RasterizeLayer, raster, [1], layer, options=["ATTRIBUTE=value"]))
    return Grid(raster.ReadAsArray(), origin, cell, cell)


def trace(mask: np.ndarray, origin: complex, dx: float, dy: float) -> ogr.Geometry:
    """The cells of a mask as polygons; `origin` is the centre of the first."""
    raster = _memory_raster(mask.astype(np.uint8), origin, dx, dy)
    band = raster.GetRasterBand(1)
    _source, layer = _memory_layer()
    _check(attempt(gdal.Polygonize, band, band, layer, 0))
    return collect(feature.GetGeometryRef().Clone() for feature in layer)


def _check(status: int | None) -> None:
    if status != gdal.CE_None:
        raise InputError(
            "The site cannot be laid on a grid ({reason}). Free some memory, or lower max_length.",
            reason=gdal.GetLastErrorMsg(),
        )


def _memory_raster(values: np.ndarray, origin: complex, dx: float, dy: float) -> gdal.Dataset:
    kind = gdal.GDT_Byte if values.dtype == np.uint8 else gdal.GDT_Float64
    raster = gdal.GetDriverByName("MEM").Create("", values.shape[1], values.shape[0], 1, kind)
    raster.SetGeoTransform((origin.real - dx / 2, dx, 0, origin.imag + dy / 2, 0, -dy))
    raster.GetRasterBand(1).WriteArray(values)
    return raster


def _memory_layer() -> tuple[ogr.DataSource, ogr.Layer]:
    """The layer lives only as long as its source does."""
    source = attempt(ogr.GetDriverByName, "Memory").CreateDataSource("")
    layer = source.CreateLayer("shapes")
    layer.CreateField(ogr.FieldDefn("value", ogr.OFTReal))
    return source, layer

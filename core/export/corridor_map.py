"""`corridors.tif`: the corridor map of a result's scenario, which is made only when asked for."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..geometry.grid import Grid
from ..gis.crs import parse_crs
from ..gis.writing import check, write_or_fail
from ..model.result import Result
from ..model.scenario import WHOLE_LIFE
from ..run import map_corridors
from ..text.messages import Formatter, Message

SHARE_BAND = 2
_NODATA = -9999.0
_OPTIONS = ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3"]


def write_corridor_map(result: Result, path: Path, formatter: Formatter) -> None:
    # A result's own site may hold only the ground near its roads.
    found, crs = map_corridors(result.scenario)
    grid = found.extra_costs
    title = formatter.say(
        Message("Estimated extra whole-life cost of the best road through each place")
        if result.scenario.objective == WHOLE_LIFE
        else Message("Estimated extra cost of the best road through each place")
    )
    bands = [(result.scenario.currency, grid.values), ("%", 100 * grid.values / found.cost)]
    write_or_fail(path, partial(_write, path, grid, crs, title, bands))


def _write(
    path: Path, grid: Grid, crs: str, title: str, bands: list[tuple[str, np.ndarray]]
) -> None:
    size, driver = grid.values.shape[::-1], gdal.GetDriverByName("GTiff")
    raster = driver.Create(str(path), *size, len(bands), gdal.GDT_Float32, _OPTIONS)
    check(raster is not None)
    corner = grid.origin - complex(grid.dx, -grid.dy) / 2
    raster.SetGeoTransform([corner.real, grid.dx, 0, corner.imag, 0, -grid.dy])
    raster.SetProjection(parse_crs(crs).ExportToWkt())
    for number, (unit, values) in enumerate(bands, 1):
        band = raster.GetRasterBand(number)
        band.SetNoDataValue(_NODATA)
        band.SetUnitType(unit)
        band.SetDescription(f"{title}, {unit}")
        cells = np.nan_to_num(values, nan=_NODATA).astype(np.float32).tobytes()
        check(band.WriteRaster(0, 0, *size, cells) == gdal.CE_None)

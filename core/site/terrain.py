"""The ground's height, and where it is known."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import gdal, ogr, osr
from scipy.ndimage import distance_transform_edt

from ..errors import InputError
from ..geometry.grid import Grid
from .burn import trace
from .overlay import mended
from .raster import Raster, with_rim
from .window import Window

METRES_PER_UNIT = {"m": 1.0, "ft": 0.3048, "us-ft": 1200 / 3937}
_HEIGHTS_ON_EARTH = (-500.0, 9000.0)


@dataclass(frozen=True, eq=False)
class Terrain:
    surface: Grid
    """Holes hold the nearest height, so that a search can price its way out of one."""
    known: np.ndarray
    """Which cells of `surface` the DEM really gives."""
    footprint: ogr.Geometry
    """The ground that has a known height at all four cell centres round it."""


def read_stratum(
    top: Raster, dem: Raster, window: Window, crs: osr.SpatialReference, height_unit: str | None
) -> Grid:
    """In metres, NaN where unknown. A raster that states no unit has the DEM's."""
    unit = _stated_unit(top) or _metres_per_height(dem, height_unit)
    return with_rim(_read_heights(top, window, crs, unit), np.nan)


def _read_heights(
    raster: Raster, window: Window, crs: osr.SpatialReference, metres_per_height: float
) -> Grid:
    """In metres, NaN where unknown."""
    grid = raster.read(window, crs, "bilinear")
    if grid is None or np.isnan(grid.values).all():
        raise InputError(
            "The raster {path} has no heights near the road. Choose one that covers it.",
            path=raster.path,
        )
    heights = grid.values
    heights *= metres_per_height
    # Such as -9999 or -32768, which mark a hole even where the file does not declare them.
    heights[(heights < _HEIGHTS_ON_EARTH[0]) | (heights > _HEIGHTS_ON_EARTH[1])] = np.nan
    return grid


def read_terrain(
    dem: Raster, window: Window, crs: osr.SpatialReference, height_unit: str | None
) -> Terrain:
    if dem.dataset.RasterCount >= 3 and dem.band.DataType == gdal.GDT_Byte:
        raise InputError(
            "{path} is a colour picture, not a DEM. Choose a raster of heights.", path=dem.path
        )
    grid = _read_heights(dem, window, crs, _metres_per_height(dem, height_unit))
    known = ~np.isnan(grid.values)
    if not known.all():
        nearest = distance_transform_edt(~known, return_distances=False, return_indices=True)
        grid = Grid(grid.values[tuple(nearest)], grid.origin, grid.dx, grid.dy)
    between = known[1:, 1:] & known[1:, :-1] & known[:-1, 1:] & known[:-1, :-1]
    first = grid.origin + complex(grid.dx, -grid.dy) / 2
    return Terrain(grid, known, mended(trace(between, first, grid.dx, grid.dy)))


def _metres_per_height(raster: Raster, height_unit: str | None) -> float:
    stated = _stated_unit(raster)
    if height_unit is not None:
        asked = METRES_PER_UNIT[height_unit]
        if stated is not None and abs(stated - asked) > 1e-4:
            raise InputError(
                '{path} states its own height unit, which is not "{unit}". '
                "Leave height_unit out, or mend the file.",
                path=raster.path,
                unit=height_unit,
            )
        return asked
    if stated is not None:
        return stated
    if not raster.crs.IsGeographic() and raster.crs.GetLinearUnits() != 1:
        raise InputError(
            "{path} is not in metres in plan and does not state the unit of its heights. "
            "Set height_unit to m, ft or us-ft.",
            path=raster.path,
        )
    return 1.0


def _stated_unit(raster: Raster) -> float | None:
    name = (raster.band.GetUnitType() or "").lower()
    if name == "m" or name.startswith(("metre", "meter")):
        return 1.0
    if any(foot in name for foot in ("ft", "foot", "feet")):
        return METRES_PER_UNIT["us-ft" if "us" in name else "ft"]
    if raster.full_crs.IsCompound():
        return float(raster.full_crs.GetTargetLinearUnits("VERT_CS"))
    return None

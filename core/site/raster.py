"""Reads a window of a raster into the working CRS."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal, osr

from ..errors import InputError
from ..gdal_calls import attempt
from ..geometry.grid import Grid
from ..messages import Quantity, Unit
from .crs import is_defined, planar, transform
from .files import check_readable
from .window import Window

MOST_CELLS = 60_000_000
_FINE_ENOUGH = 10.0


def opens_as(path: Path, kind: int) -> bool:
    """Whether a file holds data of a kind, `gdal.OF_RASTER` or `gdal.OF_VECTOR`."""
    return attempt(gdal.OpenEx, str(path), kind) is not None


def with_rim(grid: Grid, value: float) -> Grid:
    """A grid's edge values run on without end, so give it an edge that holds for the outside."""
    origin = grid.origin - complex(grid.dx, -grid.dy)
    return Grid(np.pad(grid.values, 1, constant_values=value), origin, grid.dx, grid.dy)


class Raster:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.dataset = attempt(gdal.OpenEx, str(path), gdal.OF_RASTER)
        if self.dataset is None or not self.dataset.RasterCount:
            check_readable(path)
            raise InputError("{path} cannot be read as a raster. Save it as a GeoTIFF.", path=path)
        self.full_crs = self.dataset.GetSpatialRef()
        self._affine = self.dataset.GetGeoTransform(can_return_null=True)
        if not is_defined(self.full_crs) or self._affine is None:
            raise InputError(
                "The raster {path} does not say where it lies. Georeference it and give it a CRS.",
                path=path,
            )
        self.crs = planar(self.full_crs)
        self.band = self.dataset.GetRasterBand(1)

    def covers(self, place: complex) -> bool:
        """Whether a place in the raster's own CRS lies on it."""
        column, row = gdal.ApplyGeoTransform(
            gdal.InvGeoTransform(self._affine), place.real, place.imag
        )
        return bool(
            0 <= column <= self.dataset.RasterXSize and 0 <= row <= self.dataset.RasterYSize
        )

    def read(self, window: Window, crs: osr.SpatialReference, resampling: str) -> Grid | None:
        """The values in the window, NaN where there are none; None if it misses the raster."""
        _, dx, row_skew, _, column_skew, dy = self._affine
        as_it_is = self.crs.IsSame(crs) and not row_skew and not column_skew and dx > 0 > dy
        source = self.dataset if as_it_is else self._warped(window, crs, resampling)
        if source is None:
            return None
        west, dx, _, north, _, dy = source.GetGeoTransform()
        columns = np.clip(
            (np.array([window.west, window.east]) - west) / dx + [-2, 3], 0, source.RasterXSize
        )
        rows = np.clip(
            (np.array([window.north, window.south]) - north) / dy + [-2, 3], 0, source.RasterYSize
        )
        (left, right), (top, bottom) = columns.astype(int).tolist(), rows.astype(int).tolist()
        if right - left < 2 or bottom - top < 2:
            return None
        values = self._values(source.GetRasterBand(1), (left, top, right - left, bottom - top))
        origin = complex(west + (left + 0.5) * dx, north + (top + 0.5) * dy)
        return Grid(values, origin, dx, -dy)

    def _values(self, band: gdal.Band, block: tuple[int, int, int, int]) -> np.ndarray:
        cells = block[2] * block[3]
        if cells > MOST_CELLS:
            raise InputError(
                "The area to search covers {cells} cells of {path}, and the limit is {limit}. "
                "Clip the raster, make its cells larger, or lower max_length.",
                cells=Quantity(cells, Unit.NUMBER),
                path=self.path,
                limit=Quantity(MOST_CELLS, Unit.NUMBER),
            )
        values = attempt(band.ReadAsArray, *block, buf_type=gdal.GDT_Float64)
        mask = attempt(band.GetMaskBand().ReadAsArray, *block)
        if values is None or mask is None:
            raise InputError(
                "The raster {path} is damaged. Fetch or make it again.", path=self.path
            )
        values[(mask == 0) | ~np.isfinite(values)] = np.nan
        values *= self.band.GetScale() or 1.0
        values += self.band.GetOffset() or 0.0
        return values

    def _warped(
        self, window: Window, crs: osr.SpatialReference, resampling: str
    ) -> gdal.Dataset | None:
        x, y = self._affine[0], self._affine[3]
        across, down = complex(*self._affine[1::3]), complex(*self._affine[2::3])
        size = Window(0, 0, self.dataset.RasterXSize, self.dataset.RasterYSize).outline()
        own = transform(complex(x, y) + size.real * across + size.imag * down, self.crs, crs)
        if np.isfinite(own).all():
            cover = Window.around(own)
            window = Window(
                max(window.west, cover.west),
                max(window.south, cover.south),
                min(window.east, cover.east),
                min(window.north, cover.north),
            )
        if window.east <= window.west or window.north <= window.south:
            return None
        # The lattice depends on the raster alone, so that every window reads the same ground.
        middle = complex(x, y) + size.real.mean() * across + size.imag.mean() * down
        corner, *sides = transform(middle + np.array([0, across, down]), self.crs, crs)
        cell = float(f"{np.abs(np.array(sides) - corner).min():.3g}")
        if resampling == "near":
            # Each step from one value to the next moves to a side of the new cells.
            cell /= np.clip(cell // _FINE_ENOUGH, 1, 20)
        return attempt(
            gdal.Warp,
            "",
            self.dataset,
            format="VRT",
            srcSRS=self.crs.ExportToWkt(),
            dstSRS=crs.ExportToWkt(),
            outputBounds=(window.west, window.south, window.east, window.north),
            xRes=cell,
            yRes=cell,
            targetAlignedPixels=True,
            resampleAlg=resampling,
            outputType=gdal.GDT_Float64,
            dstNodata=np.nan,
            errorThreshold=0,
        )

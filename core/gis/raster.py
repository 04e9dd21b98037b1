"""One band of one raster file, read block by block in its own cells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from osgeo import gdal

from ..geometry.grid import Grid
from ..model.layer import Layer
from ..model.progress import checkpoint
from ..text.errors import InputError
from ..text.files import check_readable
from ..text.keys import BAND
from ..text.matching import find_name, nearest_name
from .calls import attempt
from .crs import planar
from .opening import layer_crs, open_raster
from .window import Window

UNDECLARED = -np.inf
"""Stands for a value that marks a hole by custom, though the file does not say so."""
_CUSTOMARY_HOLES = (-9999, -32768, -32767, -999)
_CELLS_AT_ONCE = 8_000_000
_CACHE_BYTES = 128 * 2**20


@dataclass(frozen=True)
class Block:
    """Every `step`th cell, `columns` across and `rows` down, from column `left` and row `top`."""

    left: int
    top: int
    columns: int
    rows: int
    step: int = 1

    def grid(self, values: np.ndarray) -> Grid:
        """In pixels, where the centre of a cell is its column − i·row."""
        return Grid(values, complex(self.left, -self.top), self.step, self.step)


@dataclass(frozen=True)
class Lattice:
    """Where cells lie. As a pixel, the centre of a cell is its column − i·row."""

    corner: complex
    across: complex
    down: complex
    middle_longitude: float | None = None
    """From the corner, if the CRS is geographic: longitudes may run from 0 to 360."""

    def places(self, pixels: np.ndarray) -> np.ndarray:
        return self.corner + self.across * (pixels.real + 0.5) + self.down * (0.5 - pixels.imag)

    def pixels(self, places: np.ndarray) -> np.ndarray:
        offsets = places - self.corner
        if self.middle_longitude is not None:
            offsets = offsets - 360 * np.round((offsets.real - self.middle_longitude) / 360)
        area = (self.across.conjugate() * self.down).imag
        columns = (offsets.conjugate() * self.down).imag / area
        rows = (self.across.conjugate() * offsets).imag / area
        return columns - 0.5 - 1j * (rows - 0.5)


class Raster:
    def __init__(self, layer: Layer) -> None:
        self.layer = layer
        self.dataset = _open(layer)
        affine = self.dataset.GetGeoTransform(can_return_null=True)
        if affine is None or not affine[1] * affine[5] - affine[2] * affine[4]:
            raise InputError(
                "The raster {path} does not say where it lies. Georeference it, or warp it to a "
                "GeoTIFF.",
                path=layer.path,
            )
        self.full_crs = layer_crs(layer, self.dataset.GetSpatialRef())
        self.crs = planar(self.full_crs)
        corner, across, down = (complex(*affine[i::3]) for i in range(3))
        middle = across.real * self.dataset.RasterXSize / 2 if self.crs.IsGeographic() else None
        self.lattice = Lattice(corner, across, down, middle)
        self.bands = [self.dataset.GetRasterBand(i + 1) for i in range(self.dataset.RasterCount)]
        if (layer.band or 1) > len(self.bands):
            raise InputError(
                "{path} has no band {band}. Set {setting} to {count} or less.",
                setting=BAND,
                path=layer.path,
                band=layer.band,
                count=len(self.bands),
            )
        self.band = self.bands[(layer.band or 1) - 1]
        self.alphas = [b for b in self.bands if b.GetColorInterpretation() == gdal.GCI_AlphaBand]
        self.scale, self.offset = self.band.GetScale() or 1.0, self.band.GetOffset() or 0.0

    def outline(self) -> np.ndarray:
        edge = Window(0, -self.dataset.RasterYSize, self.dataset.RasterXSize, 0).outline()
        return self.lattice.places(edge - 0.5 + 0.5j)

    def read_into(self, values: np.ndarray, block: Block) -> None:
        """Gives its values, scaled, to those cells of the block that have none yet."""
        step = block.step
        columns = _within(block.left, block.columns, step, self.dataset.RasterXSize)
        rows = _within(block.top, block.rows, step, self.dataset.RasterYSize)
        if not columns:
            return
        at_once = max(_CELLS_AT_ONCE // (len(columns) * step**2), 1)
        for first in range(0, len(rows), at_once):
            checkpoint()
            strip = rows[first : first + at_once]
            left, top = block.left + columns[0] * step, block.top + strip[0] * step
            found = self._read(Block(left, top, len(columns), len(strip), step))
            part = values[strip.start : strip.stop, columns.start : columns.stop]
            np.copyto(part, found, where=~np.isfinite(part) & ~np.isnan(found))
            # GDAL's cache would grow to a share of all memory, and its size is not ours to set.
            if gdal.GetCacheUsed() > _CACHE_BYTES:
                for band in self.bands:
                    band.FlushCache()

    def _read(self, block: Block) -> np.ndarray:
        stored = self._stored(self.band, block)
        values = stored.astype(np.float64)
        missing = ~np.isfinite(values)
        values[missing] = 0  # Arithmetic on some kinds of NaN gives a warning.
        if (declared := self.band.GetNoDataValue()) is not None:
            missing |= values == declared
        masks = [] if self.band.GetMaskFlags() == gdal.GMF_ALL_VALID else [self.band.GetMaskBand()]
        # GDAL's own mask heeds an alpha band only if it holds bytes or short integers.
        for mask in masks + self.alphas:
            missing |= self._stored(mask, block) == 0
        customary = np.isin(values, _CUSTOMARY_HOLES)
        values = values * self.scale + self.offset
        for least, most in self.layer.nodata:
            slack = 1e-7 * min(abs(least), abs(most)) if stored.dtype.kind == "f" else 1e-9
            missing |= (values >= least - slack) & (values <= most + slack)
        values[customary] = UNDECLARED
        values[missing] = np.nan
        return values

    def _stored(self, band: gdal.Band, block: Block) -> np.ndarray:
        step = block.step
        left, top = block.left - step // 2, block.top - step // 2
        right = min(left + block.columns * step, self.dataset.RasterXSize)
        bottom = min(top + block.rows * step, self.dataset.RasterYSize)
        left, top = max(left, 0), max(top, 0)
        size = (right - left, bottom - top, block.columns, block.rows)
        stored = attempt(band.ReadAsArray, left, top, *size)
        if stored is None:
            raise InputError(
                "The raster {path} is damaged. Download or create it again.", path=self.layer.path
            )
        return stored


def _within(first: int, count: int, step: int, size: int) -> range:
    """Which of `count` samples fall on cells 0 to `size` − 1."""
    return range(max(-(first // step), 0), min((size - 1 - first) // step + 1, count))


def _open(layer: Layer) -> gdal.Dataset:
    dataset = open_raster(layer.path)
    inner = [] if dataset is None else dataset.GetSubDatasets()
    sources = {source.rpartition(":")[2].strip('/"'): source for source, _ in inner}
    if sources and (layer.sublayer or not dataset or not dataset.RasterCount):
        name = find_name(layer.sublayer or "", sources)
        if name is None:
            raise InputError(
                'It is unclear which raster of {path} to read. Set "sublayer" to {names}.',
                path=layer.path,
                names=nearest_name(layer.sublayer or "", sources),
            )
        dataset = open_raster(sources[name])
    if dataset is None or not dataset.RasterCount:
        check_readable(layer.path)
        raise InputError(
            "{path} cannot be read as a raster. Save it as a GeoTIFF.", path=layer.path
        )
    is_itself = sources or layer.sublayer in (None, dataset.GetMetadataItem("IDENTIFIER"))
    if layer.field or layer.filter or not is_itself:
        raise InputError(
            '{path} is a raster, which has no "field", "sublayer" or "filter". Leave them out.',
            path=layer.path,
        )
    return dataset

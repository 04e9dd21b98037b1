"""One raster, or several tiles, as a single raster."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.interpolate import RectBivariateSpline

from ..model.layer import Layer
from ..text.keys import BAND
from ..text.messages import Notes
from .crs import transform
from .opening import check_degrees
from .raster import Block, Lattice, Raster
from .regrid import sample_raster
from .shapes import unplaceable
from .window import Window

_MISFIT = 0.02  # Of a cell.
_RESAMPLED_SIDE = 600
"""In cells. A tile is resampled in squares, to bound the memory and the bending of a projection."""
_CONTROLS = 5

Span = tuple[int, int, int, int]
"""A first column and row, and those after the last."""


class Mosaic:
    """In the first tile's CRS, with the finest tile's cells; those on other grids are resampled.

    Where tiles overlap, the first that has a value holds.
    """

    def __init__(self, layers: Sequence[Layer], notes: Notes) -> None:
        self.tiles = [Raster(layer) for layer in layers]
        self.first = self.tiles[0]
        self.crs, self.name = self.first.crs, layers[0].name
        for tile in self.tiles:
            if tile.crs.IsGeographic():
                check_degrees(tile.layer, tile.outline())
        sizes = np.array([self._cell_size(tile) for tile in self.tiles])
        self.lattice = self._finest_lattice(sizes)
        self.places, self.pixels = self.lattice.places, self.lattice.pixels
        self.coarsest = float(sizes.max() / max(abs(self.lattice.across), abs(self.lattice.down)))
        """The width of the coarsest tile's cells, in its own."""
        self._aligned = [self._aligned_span(tile) for tile in self.tiles]
        self._spans = [span or self._span(tile) for tile, span in zip(self.tiles, self._aligned)]
        left, top, right, bottom = np.array(self._spans).T
        self.left, self.top = int(left.min()), int(top.min())
        self.right, self.bottom = int(right.max()), int(bottom.max())
        if not all(self._aligned):
            notes.add(
                "The tiles of {name} lie on different grids, and were resampled to the finest. "
                "Check that their heights are on one datum.",
                name=self.name,
            )
        if layers[0].band is None and len(self.first.bands) - len(self.first.alphas) > 1:
            notes.add(
                "{name} has several bands, and the first was read. Set {setting} for another.",
                setting=BAND,
                name=self.name,
            )

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process opens the files for itself."""
        return Mosaic, ([tile.layer for tile in self.tiles], Notes())

    def covers(self, place: complex) -> bool:
        pixel = self.pixels(np.array(place))
        return bool(
            self.left <= pixel.real + 0.5 <= self.right
            and self.top <= 0.5 - pixel.imag <= self.bottom
        )

    def outline(self) -> np.ndarray:
        edge = Window(self.left, -self.bottom, self.right, -self.top).outline()
        return self.places(edge - 0.5 + 0.5j)

    def read(self, block: Block) -> np.ndarray:
        """NaN where there is no value, beyond the tiles too."""
        values = np.full((block.rows, block.columns), np.nan)
        for tile, is_aligned, span in zip(self.tiles, self._aligned, self._spans):
            if is_aligned:
                own = replace(block, left=block.left - span[0], top=block.top - span[1])
                tile.read_into(values, own)
            else:
                self._resample_into(values, block, tile, span)
        return values

    def _resample_into(self, values: np.ndarray, block: Block, tile: Raster, span: Span) -> None:
        columns = block.left + block.step * np.arange(block.columns)
        rows = block.top + block.step * np.arange(block.rows)
        for down in _runs(rows, span[1], span[3]):
            for across in _runs(columns, span[0], span[2]):
                part = values[down, across]
                if not np.isfinite(part).all():
                    found = sample_raster(tile, self._places_in(tile, columns[across], rows[down]))
                    np.copyto(part, found, where=~np.isfinite(part) & ~np.isnan(found))

    def _places_in(self, tile: Raster, columns: np.ndarray, rows: np.ndarray) -> np.ndarray:
        """The centres of cells, in a tile's CRS. A few exact points give all those between."""
        if tile.crs.IsSame(self.crs):
            return self.places(columns - 1j * rows[:, None])
        down, across = (np.linspace(one[0], one[-1] + 1, _CONTROLS) for one in (rows, columns))
        exact = transform(self.places(across - 1j * down[:, None]).ravel(), self.crs, tile.crs)
        x, y = (
            RectBivariateSpline(down, across, one.reshape(_CONTROLS, -1))(rows, columns)
            for one in (exact.real, exact.imag)
        )
        return x + 1j * y

    def _cell_size(self, tile: Raster) -> np.ndarray:
        """Across and down, in the unit of the mosaic's CRS."""
        middle = complex(tile.dataset.RasterXSize, -tile.dataset.RasterYSize) / 2
        places = tile.lattice.places(middle + np.array([0, 1, -1j]))
        corner, *ends = self._placed(places, tile)
        return np.abs(np.array(ends) - corner)

    def _finest_lattice(self, sizes: np.ndarray) -> Lattice:
        """That of the finest tile in the CRS, divided if a tile in another CRS is finer still."""
        cells = np.sqrt(sizes.prod(axis=1))
        own = np.flatnonzero([tile.crs.IsSame(self.crs) for tile in self.tiles])
        finest = own[np.argmax(cells[own] <= cells[own].min() * (1 + _MISFIT))]
        lattice, parts = self.tiles[finest].lattice, round(cells[finest] / cells.min())
        return replace(lattice, across=lattice.across / parts, down=lattice.down / parts)

    def _aligned_span(self, tile: Raster) -> Span | None:
        """None unless the tile's cells are the mosaic's."""
        columns, rows = tile.dataset.RasterXSize, tile.dataset.RasterYSize
        if tile.lattice == self.lattice:
            return 0, 0, columns, rows
        corners = np.array([0, columns, 1j * rows])
        pixels = self.pixels(tile.lattice.places(corners.conjugate())).conjugate()
        left, top = round(pixels[0].real), round(pixels[0].imag)
        misfit = np.abs(pixels - complex(left, top) - corners).max()
        is_aligned = misfit <= _MISFIT and tile.crs.IsSame(self.crs)
        return (left, top, left + columns, top + rows) if is_aligned else None

    def _span(self, tile: Raster) -> Span:
        box = Window.around(self.pixels(self._placed(tile.outline(), tile)).conjugate())
        left, top, right, bottom = np.ceil([box.west, box.south, box.east, box.north]).tolist()
        return int(left), int(top), int(right), int(bottom)

    def _placed(self, places: np.ndarray, tile: Raster) -> np.ndarray:
        placed = transform(places, tile.crs, self.crs)
        if np.isnan(placed).any():
            raise unplaceable(tile.layer.name)
        return placed


def _runs(cells: np.ndarray, first: int, stop: int) -> list[slice]:
    """The part of some ascending cells from `first` up to `stop`, in short runs."""
    start, end = np.searchsorted(cells, [first, stop]).tolist()
    return [slice(i, min(i + _RESAMPLED_SIDE, end)) for i in range(start, end, _RESAMPLED_SIDE)]

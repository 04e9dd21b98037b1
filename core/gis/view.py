"""A raster as it lies in a window of the working CRS.

Points are taken to the raster's own cells, rather than its cells to the working CRS, so that a
price rests on the values as they are stored.
"""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import ogr, osr

from ..geometry.grid import Grid
from .burn import lattice, trace
from .crs import parse_crs, transform, transformation
from .mosaic import Mosaic
from .overlay import mended
from .raster import Block
from .shapes import reproject
from .window import Window

MOST_CELLS = 6_000_000
"""In memory at once. Beyond it, a search sees only every second or third cell, and so on."""
_CONTROL_POINTS = 96
_NOWHERE = -1e9


class View:
    def __init__(self, mosaic: Mosaic, window: Window, crs: osr.SpatialReference) -> None:
        self.mosaic, self.window, self.crs = mosaic, window, crs
        self._same_crs = bool(crs.IsSame(mosaic.crs))
        across, down = mosaic.lattice.across, mosaic.lattice.down
        self.is_upright = (
            self._same_crs and not (across.imag or down.real) and across.real > 0 > down.imag
        )

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "crs": self.crs.ExportToWkt(["FORMAT=WKT2"])}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, crs=parse_crs(state["crs"]))

    def pixels(self, points: np.ndarray) -> np.ndarray:
        if self._same_crs:
            return self.mosaic.pixels(points)
        columns, rows = self._controls
        return columns(points) + 1j * rows(points)

    def points(self, pixels: np.ndarray) -> np.ndarray:
        return transform(self.mosaic.places(pixels), self.mosaic.crs, self.crs)

    @cached_property
    def cells(self) -> Block | None:
        """All those in the window; None if it misses the raster."""
        mosaic, seen = self.mosaic, Window.around(self.pixels(self.window.outline()))
        columns = np.clip([seen.west - 1.5, seen.east + 3.5], mosaic.left, mosaic.right)
        rows = np.clip([-seen.north - 1.5, -seen.south + 3.5], mosaic.top, mosaic.bottom)
        (left, right), (top, bottom) = columns.astype(int).tolist(), rows.astype(int).tolist()
        if right == left or bottom == top:
            return None
        return Block(left, top, right - left, bottom - top)

    def cell_sides(self, block: Block) -> np.ndarray:
        """Across and down, in metres."""
        middle = complex(block.left + block.columns / 2, -block.top - block.rows / 2)
        corner, *ends = self.points(middle + np.array([0, 1, -1j]))
        return np.abs(np.array(ends) - corner)

    def shapes(self, mask: np.ndarray, first: complex) -> ogr.Geometry:
        """The cells of a mask as polygons in the working CRS. The first is at pixel `first`."""
        cells = self.mosaic.lattice
        traced = trace(mask, complex(self.mosaic.places(np.array(first))), cells.across, cells.down)
        if not self._same_crs:
            way = transformation(self.mosaic.crs, self.crs)
            reproject([traced], way, 16 * abs(cells.across), self.mosaic.name)
        return mended(traced)

    @cached_property
    def _controls(self) -> tuple[Grid, Grid]:
        """Projections bend so slowly that a few exact points give all those between."""
        window = self.window
        side = max(window.east - window.west, window.north - window.south)
        blank = lattice(Window.around(window.outline(1), side / 20), side / _CONTROL_POINTS)
        places = transform(blank.centres().ravel(), self.crs, self.mosaic.crs)
        pixels = self.mosaic.pixels(places).reshape(blank.values.shape)
        pixels[np.isnan(pixels)] = complex(_NOWHERE, _NOWHERE)
        at = (blank.origin, blank.dx, blank.dy)
        return Grid(pixels.real, *at), Grid(pixels.imag, *at)


def thinned(block: Block, most_cells: int = MOST_CELLS) -> Block:
    """The block, with as many of its cells skipped as memory needs."""
    step = math.ceil(math.sqrt(block.columns * block.rows / most_cells))
    columns, rows = max(block.columns // step, 2), max(block.rows // step, 2)
    return Block(block.left + step // 2, block.top + step // 2, columns, rows, step)


def with_rim(grid: Grid, value: float) -> Grid:
    """A grid's edge values run on without end, so give it an edge that holds for the outside."""
    origin = grid.origin - complex(grid.dx, -grid.dy)
    return Grid(np.pad(grid.values, 1, constant_values=value), origin, grid.dx, grid.dy)

"""A raster at its full resolution, read in small squares where a road asks for it."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import product
from typing import Callable

import numpy as np
from osgeo import ogr

from ..geometry.grid import Grid
from ..model.progress import checkpoint
from .overlay import union
from .raster import Block
from .squares import Squares
from .view import View
from .window import Window

_SIDE = 256
_SQUARES_KEPT = 200


class Detail:
    def __init__(self, view: View, read: Callable[[Block], np.ndarray]) -> None:
        self._view, self._read = view, read
        self._square = Squares(self._read_square, _SQUARES_KEPT)
        self._holes = Squares(self._trace_holes)

    @property
    def cell(self) -> float:
        """The longer side of the raster's cells, in metres."""
        return float(self._view.cell_sides(self._view.cells or Block(0, 0, 1, 1)).max())

    def __call__(self, points: np.ndarray) -> np.ndarray:
        """Bilinear between the centres; NaN where one of the four has no value."""
        return self._sample(points, Grid.__call__)

    def nearest(self, points: np.ndarray) -> np.ndarray:
        return self._sample(points, Grid.nearest)

    def holes_near(self, shapes: Iterable[ogr.Geometry]) -> ogr.Geometry:
        """Where the bilinear value is NaN, in all the squares that some small shapes reach."""
        squares: set[tuple[int, int]] = set()
        for shape in shapes:
            pixels = self._view.pixels(Window.of(shape).outline(2))
            reach = Window.around(pixels.conjugate() / _SIDE, 1 / _SIDE)
            columns = range(int(reach.west // 1), int(reach.east // 1) + 1)
            squares.update(
                product(columns, range(int(reach.south // 1), int(reach.north // 1) + 1))
            )
        return union(self._holes(*square) for square in sorted(squares))

    def _sample(
        self, points: np.ndarray, read: Callable[[Grid, np.ndarray], np.ndarray]
    ) -> np.ndarray:
        def in_square(column: int, row: int, pixels: np.ndarray) -> np.ndarray:
            return read(self._square(column, row), pixels)

        return by_square(in_square, self._view.pixels(points), _SIDE)

    def _read_square(self, column: int, row: int) -> Grid:
        """It shares its last row and column with its neighbours."""
        block = Block(column * _SIDE, row * _SIDE, _SIDE + 1, _SIDE + 1)
        return block.grid(self._read(block))

    def _trace_holes(self, column: int, row: int) -> ogr.Geometry:
        square = self._square(column, row)
        unknown = ~all_four(~np.isnan(square.values))
        if not unknown.any():
            return ogr.Geometry(ogr.wkbMultiPolygon)
        return self._view.shapes(unknown, square.origin + 0.5 - 0.5j)


def by_square(
    read: Callable[[int, int, np.ndarray], np.ndarray], points: np.ndarray, side: float
) -> np.ndarray:
    """Calls `read(column, row, points)` once for each square with points. Rows run southward."""
    flat = points.ravel()
    squares = np.floor(flat.real / side) + 1j * np.floor(-flat.imag / side)
    order = np.argsort(squares.real * 2**24 + squares.imag, kind="stable")
    values = np.empty(flat.shape)
    for group in np.split(order, np.flatnonzero(np.diff(squares[order])) + 1):
        if group.size:
            checkpoint()
            square = squares[group[0]]
            values[group] = read(int(square.real), int(square.imag), flat[group])
    return values.reshape(points.shape)


def all_four(known: np.ndarray) -> np.ndarray:
    """For each gap between four cell centres, whether all of them are known."""
    return known[1:, 1:] & known[1:, :-1] & known[:-1, 1:] & known[:-1, :-1]

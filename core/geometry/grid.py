"""A surface given at the centres of a north-up grid."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

Surface = Callable[[np.ndarray], np.ndarray]
"""A value, such as a height or a price, at each point x + iy."""


@dataclass(frozen=True, eq=False)
class Grid:
    """`values[row, column]` lies at origin + column·dx − i·row·dy. It is at least 2 × 2."""

    values: np.ndarray
    origin: complex
    dx: float
    dy: float

    def __post_init__(self) -> None:
        object.__setattr__(self, "values", np.ascontiguousarray(self.values, np.float64))

    @classmethod
    def covering(cls, extent: tuple[float, float, float, float], cell: float, value: float) -> Grid:
        """Of one value, in square cells from the north-west corner of an extent."""
        west, south, east, north = extent
        shape = int((north - south) / cell) + 2, int((east - west) / cell) + 2
        return cls(np.full(shape, value), complex(west, north), cell, cell)

    @property
    def cell(self) -> float:
        return min(self.dx, self.dy)

    @property
    def extent(self) -> tuple[float, float, float, float]:
        """West, south, east and north of the outermost centres."""
        rows, columns = self.values.shape
        west, north = self.origin.real, self.origin.imag
        return west, north - (rows - 1) * self.dy, west + (columns - 1) * self.dx, north

    def centres(self) -> np.ndarray:
        rows, columns = self.values.shape
        return self.origin + np.arange(columns) * self.dx - 1j * np.arange(rows)[:, None] * self.dy

    def __call__(self, points: np.ndarray) -> np.ndarray:
        """Bilinear between the centres. Beyond the outermost, the edge's values run on."""
        across, down = self._position(points)
        columns = self.values.shape[1]
        column, row = across.astype(np.intp), down.astype(np.intp)
        across -= column
        down -= row
        row *= columns
        row += column
        flat = self.values.ravel()
        upper, lower = flat.take(row), flat[columns:].take(row)
        upper += across * (flat[1:].take(row) - upper)
        lower += across * (flat[columns + 1 :].take(row) - lower)
        upper += down * (lower - upper)
        return upper

    def nearest(self, points: np.ndarray) -> np.ndarray:
        """The value of the cell that holds each point."""
        return self.values.take(self.cells(points))

    def cells(self, points: np.ndarray) -> np.ndarray:
        """The flat index of the cell that holds each point."""
        across, down = self._position(points)
        return (down + 0.5).astype(np.intp) * self.values.shape[1] + (across + 0.5).astype(np.intp)

    def _position(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        rows, columns = self.values.shape
        across = (points.real - self.origin.real) / self.dx
        down = (self.origin.imag - points.imag) / self.dy
        inside = 1 + 1e-9  # Keeps the cell to the right and below on the grid.
        return (
            np.minimum(np.maximum(across, 0), columns - inside),
            np.minimum(np.maximum(down, 0), rows - inside),
        )

"""The signed distance from any point to the nearest place where no road may go."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.ndimage import distance_transform_edt
from scipy.spatial import cKDTree

from .batch import subdivide, xy
from .grid import Grid

_SPACING = 3.0
_MOST_SAMPLES = 400_000


class Obstacles:
    """A coarse grid answers far from a boundary, and the boundary itself answers near it.

    So a gap or a strip narrower than a cell is still seen as it is.
    """

    def __init__(self, rings: Sequence[np.ndarray], free: Grid) -> None:
        """`rings` are closed and have free ground on their left; `free` is 1 on it, else 0."""
        perimeter = sum(np.abs(np.diff(ring)).sum() for ring in rings)
        spacing = max(_SPACING, perimeter / _MOST_SAMPLES)
        pieces = [subdivide(ring, spacing) for ring in rings]
        self._corners = np.concatenate([piece[:-1] for piece in pieces])
        self._ahead = np.concatenate([np.diff(piece) for piece in pieces])
        self._behind = np.concatenate([np.roll(np.diff(piece), 1) for piece in pieces])
        self._tree = cKDTree(xy(self._corners), balanced_tree=False)

        away = np.ones(free.values.shape, bool)
        cells = xy((self._corners - free.origin).conj() / free.cell).round().astype(int)
        away[cells[:, 1], cells[:, 0]] = False
        distances = distance_transform_edt(away) * free.cell * (2 * free.values - 1)
        self._coarse = Grid(distances, free.origin, free.dx, free.dy)
        self.extent = free.extent

    def clearance(self, points: np.ndarray, exact_within: float | np.ndarray) -> np.ndarray:
        """Positive on free ground. Beyond `exact_within` it is good to a cell or so."""
        distances = self._coarse(points)
        slack = 1.5 * self._coarse.cell
        near = (distances < exact_within + slack) & (distances > -2 * slack)
        if near.any():
            distances[near] = self._exact(points[near])
        return distances

    def _exact(self, points: np.ndarray) -> np.ndarray:
        corner = self._tree.query(xy(points))[1]
        offset = points - self._corners[corner]
        ahead, behind = self._ahead[corner], self._behind[corner]
        from_ahead = offset - ahead * np.clip((offset / ahead).real, 0, 1)
        from_behind = offset - behind * np.clip((offset / behind).real, -1, 0)
        gap = np.where(np.abs(from_ahead) < np.abs(from_behind), from_ahead, from_behind)
        along = ahead / np.abs(ahead) + behind / np.abs(behind)
        return np.copysign(np.abs(gap), (gap * along.conj()).imag)

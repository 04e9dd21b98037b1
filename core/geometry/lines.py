"""Polylines on the map, and where an axis crosses them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.ndimage import gaussian_filter

from .batch import subdivide
from .grid import Grid

_LONGEST_SEGMENT = 10.0
_AROUND = np.array([east + 1j * north for east in (-1, 0, 1) for north in (-1, 0, 1)])


class Lines:
    def __init__(self, polylines: Sequence[np.ndarray]) -> None:
        pieces = [subdivide(line, _LONGEST_SEGMENT) for line in polylines]
        none = np.zeros(0, complex)
        self._starts = np.concatenate([none, *(piece[:-1] for piece in pieces)])
        self._ends = np.concatenate([none, *(piece[1:] for piece in pieces)])
        self._by_cell: dict[float, tuple[np.ndarray, np.ndarray]] = {}

    def crossings(self, axis: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """In order: the steps along the axis to each, its point, and the line's direction."""
        steps = np.diff(axis)
        reach = min(np.abs(steps).max() + _LONGEST_SEGMENT, 200) / 2
        step, segment = self._near(axis[:-1] + steps / 2, reach)
        start, end = self._starts[segment], self._ends[segment]

        # By the side that each end lies on, so that a crossing at a vertex counts exactly once.
        before, after = (((axis[step + i] - start) * (end - start).conj()).imag for i in (0, 1))
        near, far = (((point - axis[step]) * steps[step].conj()).imag for point in (start, end))
        meet = np.flatnonzero(((before > 0) != (after > 0)) & ((near > 0) != (far > 0)))
        shares = before[meet] / (before - after)[meet]
        order = np.argsort(step[meet] + shares, kind="stable")
        step, shares, along = step[meet][order], shares[order], (end - start)[meet][order]
        return step + shares, axis[step] + shares * steps[step], along / np.abs(along)

    def density(self, like: Grid, blur: float) -> np.ndarray:
        """Their length per area on a grid's cells, smoothed over `blur` metres."""
        lengths = np.zeros(like.values.shape)
        for share in (0.25, 0.75):
            cells = like.cells(self._starts + share * (self._ends - self._starts))
            np.add.at(lengths.ravel(), cells, np.abs(self._ends - self._starts) / 2)
        return gaussian_filter(lengths, max(blur / like.cell, 0.7)) / (like.dx * like.dy)

    def _near(self, points: np.ndarray, reach: float) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of a point and a segment, among them all whose middle is within `reach`.

        The search asks this thousands of times, and a sorted grid is quicker than a tree.
        """
        size = 2 ** np.ceil(np.log2(reach))
        if size not in self._by_cell:
            cells = _cells((self._starts + self._ends)[:, None] / (2 * size) + _AROUND).ravel()
            order = np.argsort(cells, kind="stable")
            self._by_cell[size] = cells[order], order // len(_AROUND)
        (cells, segments), wanted = self._by_cell[size], _cells(points / size)
        firsts, lasts = cells.searchsorted(wanted), cells.searchsorted(wanted, "right")
        counts = lasts - firsts
        found = np.arange(counts.sum()) + np.repeat(lasts - counts.cumsum(), counts)
        return np.repeat(np.arange(len(points)), counts), segments[found]


def _cells(points: np.ndarray) -> np.ndarray:
    """A number for each unit square."""
    return np.floor(points.real) * 2**26 + np.floor(points.imag)

"""Polylines on the map, and where an axis crosses them."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain

import numpy as np
from scipy.ndimage import gaussian_filter
from scipy.spatial import cKDTree

from .batch import subdivide, xy
from .grid import Grid

_LONGEST_SEGMENT = 10.0


class Lines:
    def __init__(self, polylines: Sequence[np.ndarray]) -> None:
        pieces = [subdivide(line, _LONGEST_SEGMENT) for line in polylines]
        none = np.zeros(0, complex)
        self._starts = np.concatenate([none, *(piece[:-1] for piece in pieces)])
        self._ends = np.concatenate([none, *(piece[1:] for piece in pieces)])
        self._tree = cKDTree(xy((self._starts + self._ends) / 2), balanced_tree=False)

    def crossings(self, axis: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """In order: the steps along the axis to each, its point, and the line's direction."""
        steps = np.diff(axis)
        middles, reach = (
            xy(axis[:-1] + steps / 2),
            min(np.abs(steps).max() + _LONGEST_SEGMENT, 200) / 2,
        )
        close = np.flatnonzero(self._tree.query(middles, distance_upper_bound=reach)[0] < np.inf)
        segments = self._tree.query_ball_point(middles[close], reach) if len(close) else []
        step = np.repeat(close, np.fromiter(map(len, segments), int))
        segment = np.fromiter(chain.from_iterable(segments), int)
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

"""Whether a road runs over its own land take, which no earthwork alone can build."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from .batch import xy

_TURNED_BACK = 2.6
"""A road that comes back to itself has turned through more than half a circle on the way."""


def facing_pairs(points: np.ndarray, directions: np.ndarray, within: float) -> np.ndarray:
    """Two rows of indices: sections near each other, between which the road has turned back."""
    headings = np.unwrap(np.angle(directions))
    if np.ptp(headings) < _TURNED_BACK:
        return np.zeros((2, 0), int)
    pairs = cKDTree(xy(points)).query_pairs(within, output_type="ndarray")
    return pairs[np.abs(np.diff(headings[pairs])[:, 0]) >= _TURNED_BACK].T


def reach_towards(take: np.ndarray, directions: np.ndarray, towards: np.ndarray) -> np.ndarray:
    """The width of each section on the side where something lies."""
    return np.where((towards * directions.conj()).imag < 0, take[1], take[0])


def first_overlap(points: np.ndarray, directions: np.ndarray, take: np.ndarray) -> int | None:
    """The first of evenly spaced sections that a later part of the road overlaps."""
    spacing = max(abs(points[1] - points[0]), 0.01)
    step = max(int(5 / spacing), 1)
    points, directions, take = (a[..., ::step] for a in (points, directions, take))
    first, later = facing_pairs(points, directions, 2 * take.max() + step * spacing)
    between = points[later] - points[first]
    reach = sum(
        reach_towards(take[:, index], directions[index], towards)
        for index, towards in ((first, between), (later, -between))
    )
    overlapping = first[np.abs(between) < np.maximum(reach, step * spacing)]
    return int(overlapping.min()) * step if len(overlapping) else None

"""Whether a road runs over its own land take, which no earthwork alone can build."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from .batch import xy

_TURNED_BACK = 2.6
"""A road that comes back to itself has turned through more than half a circle on the way."""


def first_overlap(points: np.ndarray, directions: np.ndarray, take: np.ndarray) -> int | None:
    """The first of evenly spaced sections that a later part of the road overlaps."""
    headings = np.unwrap(np.angle(directions))
    if np.ptp(headings) < _TURNED_BACK:
        return None
    spacing = abs(points[1] - points[0])
    step = max(int(5 / spacing), 1)
    points, directions, headings, take = (
        a[..., ::step] for a in (points, directions, headings, take)
    )
    pairs = cKDTree(xy(points)).query_pairs(2 * take.max() + step * spacing, output_type="ndarray")
    first, later = pairs[np.abs(np.diff(headings[pairs])[:, 0]) >= _TURNED_BACK].T
    between = points[later] - points[first]
    # Each reaches towards the other by its width on that side.
    reach = sum(
        take[((towards / directions[index]).imag < 0).astype(int), index]
        for index, towards in ((first, between), (later, -between))
    )
    overlapping = first[np.abs(between) < np.maximum(reach, step * spacing)]
    return int(overlapping.min()) * step if len(overlapping) else None

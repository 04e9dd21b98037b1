"""Measures of a line held as an array of points x + iy."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.batch import xy
from ..geometry.plan import deflections

FINE = 0.5
"""The spacing at which two lines are compared, in metres."""
_CLOSE = 25.0
"""Between points that are farther apart, a road's own bends would pass for noise."""
_PARABOLA = (59 - 5 * np.arange(-4, 5) ** 2) / 231
"""The weights that give the middle of the best parabola through nine points."""


def chainage(points: np.ndarray) -> np.ndarray:
    return np.append(0, np.cumsum(np.abs(np.diff(points))))


def thinned(points: np.ndarray, gap: float) -> np.ndarray:
    """The indices of both ends, and of points at least `gap` apart between them."""
    places, kept = points.tolist(), [0]
    for index, place in enumerate(places):
        if abs(place - places[kept[-1]]) >= gap:
            kept.append(index)
    return np.array([*(kept[:-1] or kept), len(places) - 1])


def corners(points: np.ndarray, tolerance: float) -> np.ndarray:
    """The indices of a polygon that keeps within `tolerance`, by Douglas and Peucker's method."""
    kept, open_ = [0, len(points) - 1], [(0, len(points) - 1)]
    while open_:
        first, last = open_.pop()
        gaps = _from_sides(points[first : last + 1], points[first], points[last])
        if gaps.max() > tolerance:
            farthest = first + int(gaps.argmax())
            kept.append(farthest)
            open_ += [(first, farthest), (farthest, last)]
    return np.sort(kept)


def sagittas(points: np.ndarray) -> np.ndarray:
    """How far the shorter side at each corner would lie from a curve through the points."""
    sides = np.abs(np.diff(points))
    return np.minimum(sides[1:], sides[:-1]) * np.abs(deflections(points)) / 8


def noise(points: np.ndarray) -> float:
    """The points' standard error across the line, from how its curvature jumps between them."""
    sides = np.abs(np.diff(points))
    if len(points) < 20 or np.median(sides) > _CLOSE:
        return 0.0
    curvatures = 2 * deflections(points) / (sides[1:] + sides[:-1])
    shortest = np.minimum.reduce([sides[:-2], sides[1:-1], sides[2:]])
    # These are third differences, whose median size is 0.674 √20 standard errors.
    return float(np.median(np.abs(np.diff(curvatures)) * shortest**2) / 3.016)


def smoothed(points: np.ndarray) -> np.ndarray:
    """With most of any noise taken out, and the ends where they were."""
    if noise(points) < 0.02:
        return points
    return np.convolve(np.pad(points, 4, "reflect", reflect_type="odd"), _PARABOLA, "valid")


def steadied(points: np.ndarray) -> np.ndarray:
    """With each end moved across onto the run of its neighbours, where noise would force a kink."""
    points, most = points.copy(), 3 * noise(points)
    for run in (points[:7], points[:-8:-1]):
        along = (run[-1] - run[0]) / abs(run[-1] - run[0])
        local = (run - run[0]) / along
        run[0] += 1j * along * np.clip(np.polyfit(local.real, local.imag, 1)[1], -most, most)
    return points


def distances(places: np.ndarray, line: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """How far each place is from a line of short sides, and the index of its nearest point."""
    # Where the line crosses itself, the nearest point may not be on the nearest side.
    near = cKDTree(xy(line)).query(xy(places), [1, 2, 3])[1].T.clip(0, len(line) - 1)
    ends = line[np.clip([near - 1, near + 1], 0, len(line) - 1)]
    return _from_sides(places, line[near], ends).min(axis=(0, 1)), near[0]


def crossing(first: complex, along: complex, second: complex, other: complex) -> complex:
    """Where the line through `first` in the direction `along` meets that through `second`."""
    return first + along * ((second - first) / other).imag / (along / other).imag


def _from_sides(places: np.ndarray, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    sides = ends - starts
    shares = ((places - starts) * sides.conj()).real / np.maximum(np.abs(sides) ** 2, 1e-18)
    return np.abs(starts + np.clip(shares, 0, 1) * sides - places)

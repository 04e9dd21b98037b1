"""Where each path of a wavefront has been, so that none runs into itself.

A path that must climb would otherwise spiral, or go up a valley and come back on the same line. A
trail holds a point from every few steps, newest first. Paths share one until they add a point.
"""

from __future__ import annotations

import numpy as np

from .. import tuning
from ..problem import Problem

_NEWEST = 2
"""The points that a path is still leaving behind."""


class Trails:
    def __init__(self, problem: Problem, origin: complex, step: float) -> None:
        self._origin = origin
        radii, least = tuning.TRAIL_SPACING
        self._every = max(round(max(radii * problem.turning_radius, least) / step), 1)
        # With less than half a step, a path could step over its trail.
        self._gap = max(step / 2, 2 * problem.half_take)
        self._reach = self._every * step / 2 + self._gap
        self._points, self._count = np.zeros((1, tuning.TRAIL_POINTS), np.complex64), 1

    def extended(self, trails: np.ndarray, points: np.ndarray, steps: np.ndarray) -> np.ndarray:
        """The numbers of the trails, once those that are due have added their paths' ends."""
        due, trails = np.flatnonzero(steps % self._every == 0), trails.copy()
        first, self._count = self._count, self._count + len(due)
        if self._count > len(self._points):
            self._points = np.pad(self._points, ((0, self._count), (0, 0)))
        added = self._points[first : self._count]
        added[:, 0], added[:, 1:] = points[due] - self._origin, self._points[trails[due], :-1]
        trails[due] = np.arange(first, self._count)
        return trails

    def meets(self, trails: np.ndarray, points: np.ndarray, steps: np.ndarray) -> np.ndarray:
        """Whether each path's end has come too close to its own trail."""
        offsets = (points - self._origin).astype(np.complex64)[:, None]
        offsets = offsets - self._points[trails, _NEWEST:]
        meets = (offsets.real**2 + offsets.imag**2).min(axis=1) < self._reach**2
        meets &= steps > (_NEWEST + 1) * self._every
        offsets, sides = offsets[meets, :-1], -np.diff(offsets[meets])
        shares = np.clip((offsets * sides.conj()).real / (np.abs(sides) ** 2 + 1e-3), 0, 1)
        meets[meets] = np.abs(offsets - shares * sides).min(axis=1) < self._gap
        return meets

"""Where one alternative may run: anywhere, on one side, apart from others, or near a given one.

`admits` is the exact test. The other methods steer each stage towards roads that will pass it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.batch import subdivide, xy
from . import tuning

MOST_OVERLAP = 0.5
"""Two roads are alternatives only if each runs in the other's corridor for at most this share."""


class RouteConstraint:
    """The base class allows any road."""

    def with_barrier(self, points: np.ndarray, clearances: np.ndarray) -> np.ndarray:
        """The clearances, once any barrier of this constraint counts as an obstacle."""
        return clearances

    def penalty(self, points: np.ndarray) -> float | np.ndarray:
        """What stage 1 adds to each metre at these points, in unit costs."""
        return 0.0

    def integral_constraints(self, points: np.ndarray, directions: np.ndarray) -> list[np.ndarray]:
        """Densities whose integrals along the road must not be negative, in stage 2."""
        return []

    def point_constraints(self, points: np.ndarray) -> list[np.ndarray]:
        """Margins that must not be negative anywhere, in stage 2."""
        return []

    def admits(self, axis: np.ndarray) -> bool:
        """Whether an axis, given as evenly spaced points, meets the constraint."""
        return True


ANYWHERE = RouteConstraint()


@dataclass(frozen=True, eq=False)
class Side(RouteConstraint):
    """Left (`hand` 1) or right (−1) of the straight line, by the area between it and the road."""

    start: complex
    end: complex
    hand: int

    def across(self, points: np.ndarray) -> np.ndarray:
        """Along the straight line, and i times the distance from it towards this side."""
        local = (points - self.start) * abs(self.end - self.start) / (self.end - self.start)
        return local if self.hand > 0 else local.conj()

    def penalty(self, points: np.ndarray) -> np.ndarray:
        farthest, price = tuning.WRONG_SIDE_PENALTY
        return np.clip(-self.across(points).imag / abs(self.end - self.start), 0, farthest) * price

    def integral_constraints(self, points: np.ndarray, directions: np.ndarray) -> list[np.ndarray]:
        distance = abs(self.end - self.start)
        onward = (directions * distance / (self.end - self.start)).real
        return [(self.across(points).imag * onward - tuning.LEAST_SIDE_OFFSET) / distance]

    def admits(self, axis: np.ndarray) -> bool:
        local = self.across(axis)
        return bool((np.diff(local.real) * (local.imag[1:] + local.imag[:-1])).sum() >= 0)


@dataclass(frozen=True, eq=False)
class Bypass(Side):
    """Left or right of a restricted area, of which `inside` is a point on the straight line."""

    outline: np.ndarray
    inside: complex

    def with_barrier(self, points: np.ndarray, clearances: np.ndarray) -> np.ndarray:
        # A barrier runs out from the area's farthest point on the other side.
        outline = self.across(self.outline)
        offset = self.across(points) - outline[outline.imag.argmin()]
        return np.minimum(clearances, np.hypot(offset.real, np.maximum(offset.imag, 0)))

    def penalty(self, points: np.ndarray) -> np.ndarray:
        return np.zeros(())

    def integral_constraints(self, points: np.ndarray, directions: np.ndarray) -> list[np.ndarray]:
        return []

    def admits(self, axis: np.ndarray) -> bool:
        # Seen from inside the area, a road that passes on the left sweeps clockwise.
        seen = axis - self.inside
        return bool(self.hand * np.angle(seen[1:] / seen[:-1]).sum() < 0)


class Corridor:
    """The ground near a road's axis."""

    def __init__(self, axis: np.ndarray, half_width: float) -> None:
        self.axis, self.half_width = axis, half_width
        step = max(round(self.half_width / 10 / np.abs(np.diff(axis)).mean()), 1)
        self._tree = cKDTree(xy(np.append(axis[::step], axis[-1])))

    def nearness(self, points: np.ndarray) -> np.ndarray:
        """1 well inside, 0 well outside, and a half at the edge."""
        distances = self._tree.query(xy(points), distance_upper_bound=1.5 * self.half_width)[0]
        return np.clip(1.5 - distances / self.half_width, 0, 1)

    def overlap(self, axis: np.ndarray) -> float:
        """The share of another axis that lies inside."""
        return float((self.nearness(axis) > 0.5).mean())


def corridor_half_width(distance: float) -> float:
    """Of the corridor by which overlap is reported, for terminals this far apart."""
    return float(np.clip(0.05 * distance, 150, 1000))


@dataclass(frozen=True, eq=False)
class Apart(RouteConstraint):
    """Mostly outside the corridors of the roads that were found before."""

    others: Sequence[Corridor]
    cost_ratio: float
    """What a metre of the cheapest road costs, in unit costs."""

    def penalty(self, points: np.ndarray) -> np.ndarray:
        price, power = tuning.OVERLAP_PENALTY
        nearness = np.max([other.nearness(points) for other in self.others], axis=0)
        return price * self.cost_ratio**power * nearness

    def integral_constraints(self, points: np.ndarray, directions: np.ndarray) -> list[np.ndarray]:
        # Aim under the limit, since nearness blurs the corridor's edge.
        return [tuning.OVERLAP_AIM * MOST_OVERLAP - other.nearness(points) for other in self.others]

    def admits(self, axis: np.ndarray) -> bool:
        own = Corridor(axis, self.others[0].half_width)
        return all(
            max(other.overlap(axis), own.overlap(other.axis)) <= MOST_OVERLAP
            for other in self.others
        )


class ClearOf(RouteConstraint):
    """For stage 1: another constraint, with the legs that are laid as an obstacle."""

    def __init__(
        self, own: RouteConstraint, laid: np.ndarray, via: complex, half_take: float
    ) -> None:
        """They are left open beside the `via` point, where the next leg begins."""
        self._own, self._gap = own, tuning.LAID_LEG_GAP * half_take
        laid = subdivide(laid, self._gap)
        self._tree = cKDTree(xy(laid[np.abs(laid - via) > tuning.OPEN_AT_VIA * self._gap]))

    def with_barrier(self, points: np.ndarray, clearances: np.ndarray) -> np.ndarray:
        to_laid = self._tree.query(xy(points))[0] - self._gap
        return np.minimum(self._own.with_barrier(points, clearances), to_laid)

    def penalty(self, points: np.ndarray) -> float | np.ndarray:
        return self._own.penalty(points)


class Near(RouteConstraint):
    """No farther than `reach` from an axis, which is given as close points."""

    def __init__(self, axis: np.ndarray, reach: float) -> None:
        self.reach, self._axis, self._tree = reach, axis, cKDTree(xy(axis))
        self._directions = np.exp(1j * np.angle(np.gradient(axis)))

    def penalty(self, points: np.ndarray) -> np.ndarray:
        free, price = tuning.TOO_FAR_PENALTY
        return np.clip(self._distances(points) / self.reach - free, 0, 1) * price

    def point_constraints(self, points: np.ndarray) -> list[np.ndarray]:
        share, most = tuning.REACH_BUFFER
        return [self.reach - min(share * self.reach, most) - self._distances(points)]

    def admits(self, axis: np.ndarray) -> bool:
        return bool(self._distances(axis).max() <= self.reach)

    def _distances(self, points: np.ndarray) -> np.ndarray:
        nearest = self._tree.query(xy(points))[1]
        offsets = (points - self._axis[nearest]) * self._directions[nearest].conj()
        half_step = abs(self._axis[1] - self._axis[0]) / 2
        return np.hypot(np.maximum(np.abs(offsets.real) - half_step, 0), offsets.imag)

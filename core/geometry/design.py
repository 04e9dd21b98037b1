"""One road as it is stored and set out: its terminals, curves, grade changes and structures."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .plan import Plan, deflections
from .profile import Profile

KINDS = BRIDGE, TUNNEL, WALL = ("bridge", "tunnel", "wall")
SIDES = ("left", "right")


@dataclass(frozen=True)
class Curve:
    """`x` and `y` are where the tangents meet; `clothoid` is the length of each spiral."""

    x: float
    y: float
    radius: float
    clothoid: float


@dataclass(frozen=True)
class GradeChange:
    """`station` and `z` are where the grades meet."""

    station: float
    z: float
    kv: float


@dataclass(frozen=True)
class Structure:
    kind: str
    from_station: float
    to_station: float
    side: str | None = None
    """Of a wall."""

    @property
    def length(self) -> float:
        return self.to_station - self.from_station


@dataclass(frozen=True)
class Design:
    start: tuple[float, float, float]
    end: tuple[float, float, float]
    curves: tuple[Curve, ...] = ()
    grade_changes: tuple[GradeChange, ...] = ()
    structures: tuple[Structure, ...] | None = None
    """In order of station. `None` leaves them for the evaluator to choose."""

    @cached_property
    def plan(self) -> Plan:
        """A batch of one. Clothoids too long for their turn are drawn shortened, with no arc."""
        corners = [self.start[:2], *((c.x, c.y) for c in self.curves), self.end[:2]]
        vertices = np.array([[complex(*corner) for corner in corners]])
        turning = np.abs(deflections(vertices)) * [curve.radius for curve in self.curves]
        clothoids = np.minimum(turning, [curve.clothoid for curve in self.curves])
        return Plan(vertices, turning - clothoids, clothoids)

    @cached_property
    def profile(self) -> Profile:
        """A batch of one."""
        changes = self.grade_changes
        stations = np.array([[0.0, *(change.station for change in changes), self.length]])
        heights = np.array([[self.start[2], *(change.z for change in changes), self.end[2]]], float)
        corners = Profile(stations, heights, np.zeros((1, len(changes))))
        return Profile(stations, heights, np.abs(corners.changes) * [c.kv for c in changes])

    @property
    def length(self) -> float:
        """In plan."""
        return float(self.plan.length[0])

    def reversed(self) -> Design:
        """The same road, travelled from its end, with its structures left to choose."""
        changes = (
            GradeChange(self.length - c.station, c.z, c.kv) for c in self.grade_changes[::-1]
        )
        return Design(self.end, self.start, self.curves[::-1], tuple(changes))

"""A design as the planner has it at one moment, and the way back through earlier ones."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..geometry.design import Curve, Design, GradeChange
from ..model.freedom import Freedom
from ..solver.locks import Locks


class Vertex(NamedTuple):
    """A curve, or else a grade change, by its place in the design's list of them."""

    in_plan: bool
    order: int


@dataclass(frozen=True)
class Version:
    design: Design
    locked: frozenset[Vertex] = frozenset()
    free_radii: frozenset[Vertex] = frozenset()
    """The locked curves that keep only their place."""

    @property
    def locked_sizes(self) -> frozenset[Vertex]:
        """Those that keep their radius or their Kv too."""
        return self.locked - self.free_radii

    def with_lock_toggled(self, vertex: Vertex) -> Version:
        """A curve is first locked in place alone, since a drag may have left it too tight."""
        locked = self.locked ^ {vertex}
        curves = {vertex} if vertex.in_plan else set()
        return Version(self.design, locked, (self.free_radii | curves) & locked)

    def with_radius_toggled(self, vertex: Vertex) -> Version:
        return Version(self.design, self.locked, (self.free_radii ^ {vertex}) & self.locked)

    def elements(self, in_plan: bool) -> tuple[Curve, ...] | tuple[GradeChange, ...]:
        return self.design.curves if in_plan else self.design.grade_changes

    def vertices(self, in_plan: bool) -> list[Vertex]:
        return [Vertex(in_plan, order) for order in range(len(self.elements(in_plan)))]

    def corners(self, in_plan: bool) -> np.ndarray:
        """The terminals and vertices: x + iy in plan, or station + i·height in profile."""
        if in_plan:
            return self.design.plan.vertices[0]
        return self.design.profile.stations[0] + 1j * self.design.profile.heights[0]

    def freedom(self, within: float | None = None, profile_only: bool = False) -> Freedom:
        curves, changes = (
            frozenset(one.order for one in self.locked_sizes if one.in_plan == in_plan)
            for in_plan in (True, False)
        )
        vertices = frozenset(one.order for one in self.free_radii)
        return Freedom(within, profile_only, curves, changes, vertices)

    def succeeded_by(self, design: Design) -> Version:
        """The version for a re-optimised design, with the same vertices locked.

        A search adds and drops vertices, so the locked ones are found again by their places.
        """
        held = Locks.of(self.design, self.freedom())

        def found(in_plan: bool, places: np.ndarray) -> frozenset[Vertex]:
            now = design.plan.vertices if in_plan else design.plan.at(design.profile.stations)[0]
            gaps = (np.abs(now[0, 1:-1] - one) for one in places)
            return frozenset(Vertex(in_plan, int(gap.argmin())) for gap in gaps)

        locked = found(True, held.vertices) | found(False, held.places)
        return Version(design, locked, found(True, held.vertices[np.isnan(held.radii)]))


class History:
    def __init__(self, first: Version) -> None:
        self._versions, self._at = [first], 0

    @property
    def present(self) -> Version:
        return self._versions[self._at]

    def add(self, version: Version) -> None:
        """Makes `version` the present one, and discards the versions that were undone."""
        if version != self.present:
            self._at += 1
            self._versions[self._at :] = [version]

    def can_step(self, steps: int) -> bool:
        return 0 <= self._at + steps < len(self._versions)

    def step(self, steps: int) -> None:
        """Undoes edits if `steps` is negative, and redoes them if it is positive."""
        if self.can_step(steps):
            self._at += steps

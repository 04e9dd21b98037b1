"""The parts of a given design that a search must keep.

They are held by place, not by index, since the search adds and drops the vertices between them.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..geometry.design import Design
from ..model.freedom import Freedom


@dataclass(frozen=True, eq=False)
class Locks:
    whole_plan: bool = False
    vertices: np.ndarray = field(default_factory=lambda: np.zeros(0, complex))
    radii: np.ndarray = field(default_factory=lambda: np.zeros(0))
    """NaN where the vertex alone is locked."""
    places: np.ndarray = field(default_factory=lambda: np.zeros(0, complex))
    """On the map. The road may move aside, but a locked grade change stays abreast of its place."""
    heights: np.ndarray = field(default_factory=lambda: np.zeros(0))
    kvs: np.ndarray = field(default_factory=lambda: np.zeros(0))

    @classmethod
    def of(cls, design: Design, freedom: Freedom) -> Locks:
        held = {*freedom.locked_curves, *freedom.locked_vertices}
        curves = [] if freedom.profile_only else sorted(held)
        radii = {index: design.curves[index].radius for index in freedom.locked_curves}
        changes = [design.grade_changes[index] for index in sorted(freedom.locked_grade_changes)]
        places = design.plan.at(np.array([[*(change.station for change in changes), 0]]))[0]
        return cls(
            freedom.profile_only,
            design.plan.vertices[0, 1:-1][curves],
            np.array([radii.get(index, np.nan) for index in curves]),
            places[0, :-1],
            np.array([change.z for change in changes]),
            np.array([change.kv for change in changes]),
        )

    @property
    def holds_points(self) -> bool:
        """Whether any single PI or PVI is locked."""
        return bool(len(self.vertices) or len(self.places))

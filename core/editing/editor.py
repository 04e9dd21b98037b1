"""The edits that a planner makes. Each gives a road that can be set out, or is refused."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..fitting.chain import WIDEST_TURN
from ..geometry.design import Curve, Design, GradeChange
from ..geometry.plan import deflections
from ..model.rules import Rules
from ..text.errors import InputError
from ..text.messages import Quantity, Unit
from .carry import carry_profile
from .resizing import NEW_CURVE_FACTOR, clothoids_for, resize_curves, resize_vertical_curves
from .version import Version, Vertex

OVERLAP = 0.01
"""Curves that run into each other by less than this only touch."""
CURVE_SIZES = frozenset({"radius", "clothoid"})
_NEAREST, _STEEPEST, _MOST_GROWTH = 1.0, 1.0, 4
_STRAIGHT, _UNCHANGED = 1e-6, 1e-9
_USUAL_KV = 1000.0


@dataclass(frozen=True)
class Editor:
    original: Design
    rules: Rules

    def move(self, version: Version, vertex: Vertex, corner: complex) -> Version:
        keys = ("x", "y") if vertex.in_plan else ("station", "z")
        return self.change(version, vertex, **dict(zip(keys, (corner.real, corner.imag))))

    def change(self, version: Version, vertex: Vertex, **values: float) -> Version:
        """Returns the version with new `values` for fields of one `Curve` or `GradeChange`."""
        if not (vertex in version.free_radii and set(values) <= CURVE_SIZES):
            _check_unlocked(version, vertex)
        if "radius" in values and "clothoid" not in values:
            given = version.design.curves[vertex.order].clothoid
            turn = abs(version.design.plan.deflections[0, vertex.order])
            radius = np.array(values["radius"])
            values["clothoid"] = float(clothoids_for(radius, np.array(given), turn, self.rules))
        element: Any = version.elements(vertex.in_plan)[vertex.order]
        return self._spliced(version, vertex, 1, [replace(element, **values)])

    def add(self, version: Version, vertex: Vertex, corner: complex | None = None) -> Version:
        """Returns the version with a new vertex at `corner`, in the position of `vertex`.

        With no `corner`, it lies half way along the straight before that position.
        """
        if corner is None:
            corner = _middle_of_straight(version, vertex)
        kv = NEW_CURVE_FACTOR * (max(self.rules.crest_kv, self.rules.sag_kv) or _USUAL_KV)
        element = (
            Curve(corner.real, corner.imag, self.rules.min_radius, 0.0)
            if vertex.in_plan
            else GradeChange(corner.real, corner.imag, kv)
        )
        return self._spliced(version, vertex, 0, [element])

    def remove(self, version: Version, vertex: Vertex) -> Version:
        _check_unlocked(version, vertex)
        return self._spliced(version, vertex, 1, [])

    def _spliced(self, version: Version, at: Vertex, going: int, coming: list[Any]) -> Version:
        def splice(values: Any, others: list[Any]) -> tuple[Any, ...]:
            return (*values[: at.order], *others, *values[at.order + going :])

        def renumbered(vertices: frozenset[Vertex]) -> frozenset[Vertex]:
            return frozenset(
                Vertex(one.in_plan, one.order + len(coming) - going)
                if one.in_plan == at.in_plan and one.order >= at.order
                else one
                for one in vertices
            )

        held = renumbered(version.locked_sizes)

        def free(in_plan: bool, before: np.ndarray, after: np.ndarray) -> np.ndarray:
            unlocked = [Vertex(in_plan, order) not in held for order in range(len(after))]
            return (np.abs(after - before) > _UNCHANGED) & np.array(unlocked, bool)

        old, added = version.design.nearest_fit(), [0.0] * (len(coming) - going)
        changes = old.profile.changes[0]
        if at.in_plan:
            new = replace(old, curves=splice(old.curves, coming))
            self._check_corners(new)
            turns = old.plan.deflections[0]
            turns = turns if len(coming) == going else np.array(splice(turns, added))
            turned = free(True, turns, new.plan.deflections[0])
            new = resize_curves(new, turned, turned & (abs(turns) < _STRAIGHT), self.rules)
            _check_apart(new.plan.tangents)
            new = carry_profile(old, new)
        else:
            new = replace(old, grade_changes=splice(old.grade_changes, coming))
            changes = changes if len(coming) == going else np.array(splice(changes, added))
        _check_grades(new)
        new = resize_vertical_curves(new, free(False, changes, new.profile.changes[0]), self.rules)
        _check_apart(new.profile.straights)
        return Version(new, renumbered(version.locked), renumbered(version.free_radii))

    def _check_corners(self, design: Design) -> None:
        ends = (design.start[:2], *((one.x, one.y) for one in design.curves), design.end[:2])
        corners = np.array([complex(*corner) for corner in ends])
        legs = np.abs(np.diff(corners))
        if not legs.sum() <= _MOST_GROWTH * np.abs(np.diff(self.original.plan.vertices)).sum():
            raise InputError("The vertex is too far from the rest of the road. Bring it nearer.")
        if legs.min() < _NEAREST:
            raise InputError("The vertex lies on its neighbour. Keep them apart, or remove one.")
        if np.abs(deflections(corners)).max(initial=0) > WIDEST_TURN:
            raise InputError("The road would double back on itself. Turn with two vertices.")


def place_for(version: Version, in_plan: bool, corner: complex) -> Vertex:
    """The position in the list of vertices at which one at `corner` should be inserted."""
    corners = version.corners(in_plan)
    if not in_plan:
        return Vertex(False, int(np.searchsorted(corners.real[1:-1], corner.real)))
    legs = np.diff(corners)
    feet = corners[:-1] + legs * ((corner - corners[:-1]) / legs).real.clip(0, 1)
    return Vertex(True, int(np.abs(feet - corner).argmin()))


def _middle_of_straight(version: Version, before: Vertex) -> complex:
    plan, profile, order = version.design.plan, version.design.profile, before.order
    start, end = version.corners(before.in_plan)[order : order + 2]
    if before.in_plan:
        run = np.append(0, plan.setbacks)[order] + plan.tangents[0, order] / 2
        return complex(start + run * plan.directions[0, order])
    run = np.append(0, profile.lengths)[order] / 2 + profile.straights[0, order] / 2
    return complex(start + run * (end - start) / (end - start).real)


def _check_unlocked(version: Version, vertex: Vertex) -> None:
    if vertex in version.locked:
        raise InputError("This vertex is locked. Unlock it first.")


def _check_apart(straights: np.ndarray) -> None:
    if not straights.min() >= -OVERLAP:
        raise InputError(
            "A curve would be {length} too long for its tangent. Give it more room, or a smaller "
            "radius.",
            length=Quantity(-float(straights.min()), Unit.LENGTH, 1),
        )


def _check_grades(design: Design) -> None:
    if not np.diff(design.profile.stations).min() >= OVERLAP:
        raise InputError("A grade change would pass its neighbour. Keep it between the two.")
    if not np.abs(design.profile.grades).max() <= _STEEPEST:
        raise InputError(
            "A grade would be steeper than {grade}. Keep the vertex nearer to its neighbours' "
            "height.",
            grade=Quantity(_STEEPEST, Unit.PERCENT, 0),
        )

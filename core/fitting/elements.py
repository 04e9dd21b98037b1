"""A design from the segments of a given road, with the PIs and PVIs that come nearest to it.

A curve that a PI can hold is kept as it is. The stretches between those are traced, each on its
own. The segments go into the design only where the result is not the same road.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..geometry.design import Design, Segments
from ..geometry.horizontal import Horizontal
from ..geometry.horizontal_curves import HorizontalCurve
from ..geometry.plan import deflections
from ..geometry.segments import ANGLE, ARC, GRADE, LINE, PARABOLA, PlanSegment
from ..geometry.vertical import Vertical, VerticalCurve
from ..model.limits import COARSEST_ROUNDING
from ..text.messages import Message, Quantity, Unit
from .chain import Chain, PlanChain, ProfileChain
from .fit import plan_deviation, plan_of, stations_on, with_profile
from .polyline import FINE, chainage, distances
from .target import Target
from .tracing import trace

SAME = 0.005
"""Rounding in a file explains a difference of this many metres."""
_TOLERANCE, _SPACING = 0.5, 2.0
_WHOLE_CURVE_TOLERANCE = 1.0
"""In metres. It is worth this to keep a curve with unequal clothoids as one curve."""
_HALF_CIRCLE = np.radians(179.5)
_LONGEST_CHORD = 50.0
"""Shorter lines between angle points may be the chords of a curve, and are traced as one."""
_CORNER_ARC = 0.05
"""The length of the arc that stands for an angle point, so that its tangents stay in place."""


def design_of(horizontal: Horizontal, vertical: Vertical, rounding: float) -> Design:
    """`rounding` is that of the file which the segments were read from."""
    plan = plan_of(_nearest_plan(horizontal))
    error = _difference(plan.horizontal, horizontal)
    if error <= SAME and _has_plain_parabolas(vertical):
        stations, heights = vertical.vertices
        stations = np.append(stations[:-1], plan.length)
        lengths = np.array([curve.length for curve in vertical.curves])
        if np.diff(stations).min() > 0:
            design = with_profile(plan, ProfileChain.plain(stations + 1j * heights, lengths))
            # The checks allow for what holding it moved, as they do for the file's own rounding.
            return replace(design, rounding=rounding and min(rounding + error, COARSEST_ROUNDING))
    design = with_profile(plan, _nearest_profile(vertical, horizontal, plan))
    return replace(design, segments=Segments(horizontal, vertical), rounding=rounding)


def fit_note(name: object, design: Design) -> Message | None:
    """What to tell a planner who changes a road that its PIs and PVIs do not hold exactly."""
    if not design.segments:
        return None
    fit, (stations, points) = design.nearest_fit(), points_along(design.horizontal.parts, FINE)
    heights = fit.vertical.at(stations_on(fit, points))[0] - design.vertical.at(stations)[0]
    return Message(
        "{name} has shapes that cannot be moved as they are. Changes start from its nearest fit, "
        "which deviates by up to {plan} in plan and {height} in height.",
        name=name,
        plan=Quantity(plan_deviation(fit, points).size, Unit.HEIGHT),
        height=Quantity(float(np.abs(heights).max()), Unit.HEIGHT),
    )


def points_along(parts: Sequence[PlanSegment], spacing: float) -> tuple[np.ndarray, np.ndarray]:
    """Distances no more than `spacing` apart, the ends of every segment among them, and points."""
    stations, points = [np.zeros(1)], [np.array([parts[0].start])]
    for part in (part for part in parts if part.length > 0):
        runs = np.linspace(0, part.length, int(part.length / spacing) + 2)[1:]
        stations.append(stations[-1][-1] + runs)
        points.append(part.at(runs))
    return np.concatenate(stations), np.concatenate(points)


def _difference(fit: Horizontal, road: Horizontal) -> float:
    """The most that a size or a place differs by. Infinite unless they have the same elements."""
    if road.angle_points or None in road.tangents or len(fit.curves) != len(road.curves):
        return np.inf
    ours, theirs = (
        np.hstack([one.length, *((c.station, c.radius, *c.clothoids, *c.arc) for c in one.curves)])
        for one in (fit, road)
    )
    stations, points = points_along(road.parts, 10 * _SPACING)
    return float(max(np.abs(ours - theirs).max(), np.abs(fit.at(stations)[0] - points).max()))


def _has_plain_parabolas(profile: Vertical) -> bool:
    kinds = [[part.kind for part in curve.parts] for curve in profile.curves]
    return all(one == [PARABOLA] for one in kinds) and not np.isnan(profile.straights).any()


def _nearest_profile(profile: Vertical, road: Horizontal, plan: Design) -> Chain:
    """A parabola for each curved segment, abreast of it on the fitted plan."""
    curves = [VerticalCurve((part,)) for part in profile.parts if part.kind != GRADE]
    ends = np.transpose(profile.vertices)[[0, -1]]
    given, heights = np.transpose([ends[0], *(curve.vertex for curve in curves), ends[1]])
    along, points = points_along(road.parts, FINE)
    # An even share keeps the PVIs apart where the fit cuts a corner.
    abreast = 0.99 * stations_on(plan, points) + 0.01 * along * plan.length / road.length
    stations = np.interp(given, along, abreast)
    stations[[0, -1]] = 0, plan.length
    is_in_order = stations > np.append(-1, np.maximum.accumulate(stations)[:-1])
    kept = np.append((is_in_order & (stations < plan.length))[:-1], True)
    lengths = np.array([curve.length for curve in curves])[kept[1:-1]]
    return ProfileChain.plain((stations + 1j * heights)[kept], lengths).with_room()


def _nearest_plan(road: Horizontal) -> Chain:
    kept: list[Chain] = []
    stretch: list[PlanSegment] = []
    heading = road.parts[0].direction
    for group, curve in [*_groups(road), ((), None)]:
        if group and curve is None:
            stretch += group
            continue
        if any(part.length for part in stretch):
            onward = group[0].direction if group else stretch[-1].end_direction
            points = points_along(stretch, _SPACING)[1]
            is_line = all(part.kind == LINE for part in stretch)
            if not is_line and not _is_straight(points, (heading, onward)):
                target = Target.exact(points, _TOLERANCE)
                kept.append(trace(PlanChain, target, directions=(heading, onward)))
        if curve:
            kept.append(curve)
            stretch, heading = [], group[-1].end_direction
    return _joined(kept, road.parts[0].start, road.parts[-1].end)


def _groups(road: Horizontal) -> Iterator[tuple[Sequence[PlanSegment], Chain | None]]:
    """Each line, angle point and curve, with the PI that holds it if one can."""
    curves = {id(curve.parts[0]): curve for curve in road.curves}
    parts, passed = road.parts, 0.0
    for index, part in enumerate(parts):
        if id(part) in curves:
            passed = curves[id(part)].end_station
            yield from ((one.parts, _as_one_curve(one)) for one in _halves(curves[id(part)]))
        elif part.kind == LINE:
            yield [part], None
        elif part.kind == ANGLE and part.station >= passed:
            beside = parts[index - 1], parts[index + 1]
            are_chords = all(one.kind == LINE and one.length < _LONGEST_CHORD for one in beside)
            yield [part], None if are_chords else _as_corner(part)


def _halves(curve: HorizontalCurve) -> Iterator[HorizontalCurve]:
    """An arc of half a circle has no PI, so it is cut up."""
    if (
        len(curve.parts) == 1
        and curve.parts[0].kind == ARC
        and abs(curve.deflection) > _HALF_CIRCLE
    ):
        half = replace(curve.parts[0], length=curve.length / 2)
        for part in (half, replace(half, start=half.end, direction=half.end_direction)):
            yield from _halves(HorizontalCurve((part,)))
    else:
        yield curve


def _as_one_curve(curve: HorizontalCurve) -> Chain | None:
    turn, length, clothoid = curve.deflection, curve.length, sum(curve.clothoids) / 2
    if not 0 < abs(turn) <= _HALF_CIRCLE:
        return None
    stations, points = points_along(curve.parts, length / 16)
    start, end = points[0], points[-1]
    vertex = start + (end - start) / 2 * (1 - 1j * np.tan(turn / 2))
    sizes = np.array([[[max(length - 2 * clothoid, 0)], [clothoid]]])
    held = PlanChain(np.array([[start, vertex, end]]), sizes)
    if np.abs(held.plan.at(stations[None])[0] - points).max() <= SAME:
        return held
    return None if curve.is_symmetric else _with_equal_clothoids(curve, sizes)


def _with_equal_clothoids(curve: HorizontalCurve, sizes: np.ndarray) -> Chain | None:
    """The same PI and radius, if that stays near. Tracing would split the curve in two."""
    first, last, vertex = curve.parts[0], curve.parts[-1], curve.vertex
    if vertex is None or first.curvatures[0] or last.curvatures[1]:
        return None
    ends = (
        first.start - first.direction * curve.length,
        last.end + last.end_direction * curve.length,
    )
    held = PlanChain(np.array([[ends[0], vertex, ends[1]]]), sizes)
    axis = held.places(np.arange(0, held.ends[0, -1], _SPACING))
    strays = distances(points_along(curve.parts, _SPACING)[1], axis)[0].max()
    return held if strays <= _WHOLE_CURVE_TOLERANCE else None


def _as_corner(corner: PlanSegment) -> Chain:
    vertices = corner.start + np.array([[-corner.direction, 0, corner.end_direction]])
    return PlanChain(vertices, np.array([[[_CORNER_ARC], [0.0]]]))


def _is_straight(points: np.ndarray, directions: tuple[complex, complex]) -> bool:
    """A short line's direction is mostly rounding, so it is judged by where it leads."""
    length = chainage(points)[-1]
    rays = [points[0] + directions[0] * length, points[-1] - directions[1] * length]
    askew = np.abs(rays - points[[-1, 0]]).max()
    return bool(
        distances(points, points[[0, -1]])[0].max() <= SAME and askew <= SAME + length / 5000
    )


def _joined(parts: Sequence[Chain], start: complex, end: complex) -> Chain:
    """The radii stay as they are, where rounding has changed a turn a little."""
    vertices = np.concatenate([[start], *(part.vertices[0, 1:-1] for part in parts), [end]])
    arcs, clothoids = np.hstack([np.zeros((2, 0)), *(part.sizes[0] for part in parts)])
    turns = np.abs(np.concatenate([[], *(part.turns[0] for part in parts)]))
    turning = (arcs + clothoids) * np.abs(deflections(vertices)) / np.maximum(turns, 1e-15)
    sizes = np.array([[np.maximum(turning - clothoids, 0), clothoids]])
    return PlanChain(vertices[None], sizes).with_room()

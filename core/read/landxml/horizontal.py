"""The plan of an alignment. Directions come from coordinates: products disagree on `dir`."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...geometry.horizontal import Horizontal
from ...geometry.segments import ANGLE, ARC, CLOTHOID, LINE, NO_LENGTH, PlanSegment
from ...model.limits import LONGEST_ROAD, WIDEST_JOINT, WIDEST_SEGMENT_TURN
from ...text.errors import InputError
from ...text.messages import Message, Notes, Quantity, Unit
from .document import Node
from .frame import Frame

_HANDS = {"ccw": 1, "cw": -1}
_LEAST_ANGLE = math.radians(0.05)
"""A smaller change of direction, under a millimetre in a metre, is no angle point."""


def read_horizontal(alignment: Node, frame: Frame, rounding: float, notes: Notes) -> Horizontal:
    parts: list[PlanSegment] = []
    for node in alignment.child("CoordGeom").children:
        for part, end in _read(node, frame, notes):
            part = replace(part, station=parts[-1].end_station if parts else 0.0)
            if part.end_station > LONGEST_ROAD or abs(part.deflection) > WIDEST_SEGMENT_TURN:
                raise node.refuse(Message("is too long for a road"))
            _check_gap(
                node, abs(part.end - end), "ends {gap} from the point that its dimensions give"
            )
            if parts:
                gap = abs(part.start - parts[-1].end)
                _check_gap(node, gap, "starts {gap} from the end of the element before it")
                parts += _angle_point(parts[-1], part, rounding)
            parts.append(part)
    if not parts or parts[-1].end_station < 1 or abs(parts[-1].end - parts[0].start) < 1:
        raise InputError(
            "In {source}, the Alignment on line {line} ends where it starts. To price a ring, "
            "split it in two.",
            source=alignment.source,
            line=alignment.line,
        )
    return Horizontal(tuple(parts))


def with_empty_tangents(road: Horizontal) -> Horizontal:
    """With the tangents of no length that a road of PIs has, and that its LandXML leaves out."""
    first, last = road.parts[0], road.parts[-1]
    parts = [PlanSegment(LINE, 0.0, first.start, first.direction, 0.0)]
    for part in road.parts:
        if part.kind == parts[-1].kind == ARC:
            parts.append(PlanSegment(LINE, part.station, part.start, part.direction, 0.0))
        parts.append(part)
    return Horizontal((*parts, PlanSegment(LINE, road.length, last.end, last.end_direction, 0.0)))


def _angle_point(before: PlanSegment, after: PlanSegment, rounding: float) -> Sequence[PlanSegment]:
    """One, if the change of direction at a joint is more than rounding explains."""
    angle = cmath.phase(after.direction / before.end_direction)
    # An arc's direction comes from its radius, and any other from its chord.
    levers = (one.least_radius if one.kind == ARC else one.length for one in (before, after))
    if abs(angle) <= _LEAST_ANGLE + sum(3 * rounding / lever for lever in levers):
        return []
    return [PlanSegment(ANGLE, after.station, after.start, before.end_direction, 0.0, angle=angle)]


def _check_gap(node: Node, gap: float, template: str) -> None:
    if not gap <= WIDEST_JOINT:
        raise node.refuse(Message(template, gap=Quantity(gap, Unit.HEIGHT)))


def _read(node: Node, frame: Frame, notes: Notes) -> Iterator[tuple[PlanSegment, complex]]:
    """Each with the end that the file gives it."""
    if node.tag == "Feature":
        return
    if node.tag not in ("Line", "IrregularLine", "Curve", "Spiral"):
        raise node.refuse(Message("is not a line, a curve or a spiral"))
    start, end = (frame.point(node.child(tag)) for tag in ("Start", "End"))
    if node.tag in ("Line", "IrregularLine"):
        points = [start, *_listed(node, frame), end]
        for here, there in zip(points, points[1:]):
            if (length := abs(there - here)) > NO_LENGTH:
                yield PlanSegment(LINE, 0.0, here, (there - here) / length, length), there
    elif abs(end - start) > NO_LENGTH:
        hand = _HANDS.get(node.attributes.get("rot", "").strip().lower())
        if hand is None:
            raise node.refuse(Message("has no {tag}", tag="rot"))
        if node.tag == "Curve":
            yield _arc(node, frame, start, end, hand), end
        else:
            yield _spiral(node, frame, start, end, hand, notes), end


def _listed(node: Node, frame: Frame) -> Iterator[complex]:
    for tag, size in (("PntList2D", 2), ("PntList3D", 3)):
        for points in node.all(tag):
            numbers = points.numbers(size)
            for northing, easting in zip(numbers[::size], numbers[1::size]):
                yield complex(easting, northing) * frame.unit


def _arc(node: Node, frame: Frame, start: complex, end: complex, hand: int) -> PlanSegment:
    centre = frame.point(node.child("Center"))
    radius = node.number("radius", 0) * frame.unit or abs(start - centre)
    if min(radius, abs(start - centre)) <= NO_LENGTH:
        raise node.refuse(Message("has no {tag}", tag="radius"))
    outward = (start - centre) / abs(start - centre)
    turn = hand * cmath.phase((end - centre) / outward) % cmath.tau
    length = node.number("length", 0) * frame.unit or radius * turn
    if length <= 0:
        raise node.refuse(Message("has no {tag}", tag="length"))
    return PlanSegment(ARC, 0.0, start, 1j * hand * outward, length, (hand * radius,) * 2)


def _spiral(
    node: Node, frame: Frame, start: complex, end: complex, hand: int, notes: Notes
) -> PlanSegment:
    kind = node.attributes.get("spiType", "clothoid").strip()
    if kind.lower() != "clothoid":
        notes.add(
            '{source} has spirals of the type "{kind}". They were read as clothoids of the '
            "same lengths and radii.",
            source=node.source,
            kind=kind,
        )
    length = node.number("length") * frame.unit
    if length <= 0:
        raise node.refuse(Message("has no {tag}", tag="length"))
    first, last = (_radius(node, key, hand * frame.unit) for key in ("radiusStart", "radiusEnd"))
    shape = CLOTHOID if first != last else LINE if first == math.inf else ARC
    local = PlanSegment(shape, 0.0, 0j, 1 + 0j, length, (first, last))
    direction = cmath.rect(1, cmath.phase(end - start) - cmath.phase(local.end))
    return replace(local, start=start, direction=direction)


def _radius(node: Node, key: str, scale: float) -> float:
    """Products write the straight end as INF, as zero, as a huge number or not at all."""
    if node.attributes.get(key, "").strip().lower().startswith("inf"):
        return math.inf
    radius = abs(node.number(key, 0))
    return radius * scale if 0 < radius < 99_999_999 else math.inf

"""Sharp curves where drivers arrive too fast: after a long tangent, or down a long descent."""

from __future__ import annotations

from collections.abc import Iterator

from ...text.messages import Message, Quantity, Unit
from ...traffic.vehicles import KMH
from .finding import Finding, Kind
from .journey import Bend, Journey
from .speed_drops import FAIR_DROP, GOOD_DROP

CURVE_AFTER_TANGENT = Kind("curve_after_tangent", Message("Sharp curve after a long tangent"))
CURVE_AFTER_DESCENT = Kind("curve_after_descent", Message("Sharp curve after a long descent"))
_NEAR_THE_LEAST_RADIUS = 1.5
_LONG_TANGENT = 30.0
"""In seconds, at the speed that drivers want."""
_STEEP, _LONG_FALL, _SHORTEST_RELIEF = 0.03, 50.0, 300.0
"""A long descent is this steep and falls this far, with no easier stretch longer than this."""
_FOOT = 300.0
"""How far the foot of a descent reaches, before and after its end."""


def curves_after_tangents(journey: Journey) -> Iterator[Finding]:
    for bend in journey.bends:
        is_long = bend.tangent >= _LONG_TANGENT * journey.desired_speed / KMH
        if is_long and _is_sharp(journey, bend):
            description = Message(
                "A curve of radius {radius} ends a tangent of {length}, on which drivers gain "
                "speed. Give it a greater radius, or break the tangent with a gentle curve.",
                radius=Quantity(bend.radius, Unit.LENGTH),
                length=Quantity(bend.tangent, Unit.LENGTH),
            )
            yield _finding(journey, CURVE_AFTER_TANGENT, bend, description)


def curves_after_descents(journey: Journey) -> Iterator[Finding]:
    for top, bottom in journey.stretches(journey.grades <= -_STEEP, _SHORTEST_RELIEF):
        fall, foot = journey.heights[top] - journey.heights[bottom], journey.distances[bottom]
        for bend in journey.bends if fall >= _LONG_FALL else ():
            if bend.start < foot + _FOOT and bend.end > foot - _FOOT and _is_sharp(journey, bend):
                description = Message(
                    "A curve of radius {radius} lies at the foot of a descent that falls {fall} "
                    "in {length}, where a truck's brakes may be hot. Give it a greater radius, or "
                    "allow for an escape ramp before it.",
                    radius=Quantity(bend.radius, Unit.LENGTH),
                    fall=Quantity(fall, Unit.LENGTH),
                    length=Quantity(foot - journey.distances[top], Unit.LENGTH),
                )
                yield _finding(journey, CURVE_AFTER_DESCENT, bend, description)


def _is_sharp(journey: Journey, bend: Bend) -> bool:
    is_tight = bend.radius < _NEAR_THE_LEAST_RADIUS * journey.preset.rules.min_radius
    slowing = journey.desired_speed - bend.speed
    return slowing > GOOD_DROP or (is_tight and slowing > 0)


def _finding(journey: Journey, kind: Kind, bend: Bend, description: Message) -> Finding:
    weight = (journey.desired_speed - bend.speed) / FAIR_DROP
    return journey.finding(kind, (bend.start, bend.end), bend.tightest, weight, description)

"""Curves for which drivers must brake hard: Lamm's test of a consistent design.

A drop in V85 of up to 10 km/h is good, up to 20 km/h fair, and more is poor. It is measured over
one unbroken braking, so a gentle curve just before a tight one does not split it in two.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geometry.horizontal_curves import HorizontalCurve
from ...text.messages import Message, Quantity, Unit
from .finding import Finding, Kind
from .journey import Journey

SPEED_DROP = Kind("speed_drop", Message("Speed drop"))
GOOD_DROP, FAIR_DROP = 10.0, 20.0
_ROUNDING = 1e-6


def speed_drops(journey: Journey) -> Iterator[Finding]:
    speeds, distances = journey.car_speeds, journey.distances
    for first, last in journey.stretches(np.diff(speeds) < -_ROUNDING):
        before, after = speeds[first], speeds[last + 1]
        is_for_a_curve = after > journey.wanted_speeds[last + 1] - _ROUNDING  # Not a steep hill.
        if before - after > GOOD_DROP and is_for_a_curve:
            curve = _nearest_curve(journey, journey.distance(distances[last + 1]))
            description = Message(
                "Cars must brake from {before} to {after} for a curve of radius {radius}. Give it "
                "a greater radius, or lead into it with a gentler curve. Otherwise, add warning "
                "signs.",
                before=Quantity(before, Unit.SPEED),
                after=Quantity(after, Unit.SPEED),
                radius=Quantity(curve.radius, Unit.LENGTH),
            )
            place, weight = (curve.station, curve.end_station), float(before - after) / FAIR_DROP
            yield Finding(SPEED_DROP, (place,), curve.middle, weight, description, journey.forward)


def _nearest_curve(journey: Journey, station: float) -> HorizontalCurve:
    curves = (one for one in journey.road.design.horizontal.curves if one.length > 0)
    return min(curves, key=lambda one: max(one.arc[0] - station, station - one.arc[1]))

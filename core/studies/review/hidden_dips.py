"""Dips that hide a stretch of road while the road beyond is in view, and so invite overtaking.

From each eye, the steepest line of sight so far is the horizon, and road below it is hidden. Only
the profile is tested, and only as far as the road runs roughly straight ahead.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...text.messages import Message, Quantity, Unit
from .finding import Finding, Kind
from .journey import Journey

HIDDEN_DIP = Kind("hidden_dip", Message("Hidden dip"))
_LEAST_DEPTH, _LEAST_TRAVEL, _REAPPEARS_WITHIN = 0.75, 75.0, 600.0
"""A dip counts if it is this deep, for this much of the driver's way, and ends this near."""
_SERIOUS_DEPTH = 1.5
"""It hides a whole car."""
_STRAIGHT_AHEAD = math.radians(15)
_STEP = 10.0


def hidden_dips(journey: Journey) -> Iterator[Finding]:
    distances = journey.distances
    stride = max(round(_STEP / distances[1]), 1)
    eyes = np.arange(0, len(distances) - 1, stride)
    depths, targets = _hidden_depths(journey, eyes, stride)
    deepest = depths.max(axis=1, initial=0)
    sees_a_dip = np.repeat(deepest >= _LEAST_DEPTH, stride)[: len(distances)]
    for first, last in journey.stretches(sees_a_dip):
        if distances[last] - distances[first] >= _LEAST_TRAVEL:
            eye = first // stride + deepest[first // stride : last // stride + 1].argmax()
            hidden = distances[targets[eye, depths[eye] > 0]]
            description = Message(
                "The road drops up to {depth} out of sight and appears again beyond, so drivers "
                "may overtake into traffic that they cannot see. Raise the dip or lower the crest "
                "before it. Otherwise, forbid overtaking.",
                depth=Quantity(deepest[eye], Unit.HEIGHT, 1),
            )
            worst = distances[targets[eye, depths[eye].argmax()]]
            weight = deepest[eye] / _SERIOUS_DEPTH
            yield journey.finding(HIDDEN_DIP, (hidden[0], hidden[-1]), worst, weight, description)


def _hidden_depths(
    journey: Journey, eyes: np.ndarray, stride: int
) -> tuple[np.ndarray, np.ndarray]:
    """Eyes × points ahead: the depth below the horizon where the road reappears, and the index."""
    steps = np.arange(stride, int(_REAPPEARS_WITHIN / journey.distances[1]) + 1, stride)
    eyes = eyes[:, None]
    targets = np.minimum(eyes + steps[: len(journey.distances)], len(journey.distances) - 1)
    ahead = journey.distances[targets] - journey.distances[eyes]
    rises = journey.heights[targets] - journey.heights[eyes] - journey.preset.sight.eye_height
    slopes = rises / ahead
    depths = (np.maximum.accumulate(slopes, axis=1) - slopes) * ahead
    turns = np.abs(journey.headings[targets] - journey.headings[eyes])
    is_seen = (depths == 0) & np.logical_and.accumulate(turns < _STRAIGHT_AHEAD, axis=1)
    reappears = np.logical_or.accumulate(is_seen[:, ::-1], axis=1)[:, ::-1]
    return depths * reappears, targets

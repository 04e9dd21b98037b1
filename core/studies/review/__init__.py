"""The design review: what a reviewing engineer would remark on, although it breaks no rule.

Each module holds one model, and yields findings of its own kind. Their thresholds are the
project's own unless the module names a source.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce

import numpy as np

from ...geometry.stationing import Stationing
from ...model.alternative import Alternative
from ...model.preset import Preset
from ...text.messages import Message
from ..sight import SightDistances
from .climbing_lanes import climbing_lanes
from .finding import SERIOUS, Finding, merged, worst_first
from .hidden_curves import curves_past_crests
from .hidden_dips import hidden_dips
from .high_slopes import high_slopes
from .journey import Journey
from .low_points import low_points
from .sharp_curves import curves_after_descents, curves_after_tangents
from .short_sight import short_sight
from .small_deflections import small_deflections
from .speed_drops import speed_drops


@dataclass(frozen=True, eq=False)
class Review:
    findings: tuple[Finding, ...]
    """Worst first."""
    car_speeds: np.ndarray
    """V85 at the survey's stations: towards the end, then towards the start."""
    truck_speeds: np.ndarray
    stationing: Stationing

    @property
    def serious(self) -> list[Finding]:
        """The worst finding of each kind that has a serious one."""
        worst: dict[str, Finding] = {}
        for one in self.findings:
            if one.severity == SERIOUS:
                worst.setdefault(one.kind.key, one)
        return list(worst.values())

    def caution(self, name: object) -> list[Message]:
        """A sentence that names the worst place of each serious kind; none if nothing is serious.

        It belongs beside every statement that the road called `name` meets the rules.
        """
        worst = [
            Message(
                '"{finding}" at {station}',
                finding=one.kind.label,
                station=self.stationing.station(one.station, 0),
            )
            for one in self.serious
        ]
        if not worst:
            return []
        listed = reduce(lambda a, b: Message("{first}; {next}", first=a, next=b), worst)
        return [
            Message("Serious in the design review of {name}: {listed}.", name=name, listed=listed)
        ]


def review_of(road: Alternative, preset: Preset, sight: SightDistances | None) -> Review:
    out, back = Journey(road, preset, forward=True), Journey(road, preset, forward=False)
    each_way = (
        speed_drops,
        hidden_dips,
        curves_past_crests,
        curves_after_tangents,
        curves_after_descents,
    )
    by_kind = [
        *([*model(out), *model(back)] for model in each_way),
        climbing_lanes(out),  # Each direction has lanes of its own.
        climbing_lanes(back),
        short_sight(sight),
        low_points(road.survey),
        high_slopes(road.survey),
        small_deflections(road, preset),
    ]
    findings = (one.on_road(road.length) for found in by_kind for one in merged(found))
    return Review(
        tuple(worst_first(findings)),
        np.array([out.car_speeds, back.car_speeds[::-1]]),
        np.array([out.truck_speeds, back.truck_speeds[::-1]]),
        road.design.stationing,
    )

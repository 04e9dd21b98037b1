"""The design rules, each stated once as a margin that is not negative where the rule holds.

The search, the compliance checks and the error messages all read this list. To add a rule, add an
entry to `RULES` and its limit to `preset.Rules`.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from .geometry.design import Design
from .geometry.plan import Plan
from .geometry.profile import Profile
from .messages import Message
from .preset import Rules, settings

ROUNDING = 1e-6
"""How far below zero a margin may fall, in metres, by floating-point error alone."""
_PER_KILOMETRE = 1000.0


@dataclass(frozen=True, eq=False)
class Shape:
    """A batch of roads, with the signs that turn each absolute value into a smooth one."""

    plan: Plan
    profile: Profile
    hands: np.ndarray
    climbs: np.ndarray
    sags: np.ndarray

    @classmethod
    def of(cls, plan: Plan, profile: Profile) -> Shape:
        return cls(plan, profile, *map(sign, (plan.deflections, profile.grades, profile.changes)))


def sign(values: np.ndarray) -> np.ndarray:
    return np.where(values < 0, -1.0, 1.0)


@dataclass(frozen=True)
class Rule:
    key: str
    margin: Callable[[Shape, Rules], np.ndarray]
    """In metres, designs × elements. A grade's margin is in metres per kilometre."""
    stations: Callable[[Shape], np.ndarray]
    either_sign: bool = False
    """Whether the margin must hold with the opposite signs too, as a ceiling on a size does."""

    @property
    def label(self) -> Message:
        return settings(Rules)[self.key].label


@dataclass(frozen=True)
class Breach:
    """A rule that a design breaks, at the station where it does so most."""

    key: str
    label: Message
    station: float


def _curves(shape: Shape) -> np.ndarray:
    return shape.plan.curve_stations


def _tangents(shape: Shape) -> np.ndarray:
    return shape.plan.bounds[:, ::4] + shape.plan.tangents / 2


def _grades(shape: Shape) -> np.ndarray:
    return (shape.profile.stations[:, 1:] + shape.profile.stations[:, :-1]) / 2


def _grade_changes(shape: Shape) -> np.ndarray:
    return shape.profile.stations[:, 1:-1]


RULES = (
    Rule(
        "min_radius",
        lambda s, r: s.plan.arcs + s.plan.clothoids - r.min_radius * s.hands * s.plan.deflections,
        _curves,
        either_sign=True,
    ),
    Rule("min_clothoid", lambda s, r: s.plan.clothoids - r.min_clothoid, _curves),
    Rule("max_clothoid", lambda s, r: r.max_clothoid - s.plan.clothoids, _curves),
    Rule("min_tangent", lambda s, r: s.plan.tangents - r.min_tangent, _tangents),
    Rule("max_tangent", lambda s, r: r.max_tangent - s.plan.tangents, _tangents),
    Rule(
        "min_grade",
        lambda s, r: _PER_KILOMETRE * (s.climbs * s.profile.grades - r.min_grade),
        _grades,
    ),
    Rule(
        "max_grade",
        lambda s, r: _PER_KILOMETRE * (r.max_grade - s.climbs * s.profile.grades),
        _grades,
        either_sign=True,
    ),
    Rule(
        "min_kv",
        lambda s, r: s.profile.lengths - r.min_kv * s.sags * s.profile.changes,
        _grade_changes,
        either_sign=True,
    ),
    Rule("min_grade_length", lambda s, r: s.profile.straights - r.min_grade_length, _grades),
)


def breaches(design: Design, rules: Rules) -> list[Breach]:
    """The geometric rules that a design breaks."""
    shape = Shape.of(design.plan, design.profile)
    checks = [(r.key, r.label, r.margin(shape, rules), r.stations(shape)) for r in RULES]
    # A plan cannot hold an arc of negative length, so only a stored design can ask for one.
    room = design.plan.clothoids - [curve.clothoid for curve in design.curves]
    checks.append(("clothoid_overlap", Message("Room for both clothoids"), room, _curves(shape)))
    return [
        Breach(key, label, float(stations.flat[margins.argmin()]))
        for key, label, margins, stations in checks
        if not np.all(margins >= -ROUNDING)
    ]

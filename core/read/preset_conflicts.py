"""Refuses a preset whose values contradict each other."""

from __future__ import annotations

from ..model.preset import Preset
from ..model.rules import Rules
from ..model.setting import settings
from ..text.errors import InputError
from ..text.keys import DESIGN_SPEED

_RANGES = (
    ("min_clothoid", "max_clothoid"),
    ("min_tangent", "max_tangent"),
    ("min_tangent_same_hand", "max_tangent"),
    ("min_grade", "max_grade"),
)


def check_consistent(preset: Preset) -> None:
    _check_rules(preset.rules)
    _check_sight(preset)


def _check_rules(rules: Rules) -> None:
    for least, most in _RANGES:
        if getattr(rules, least) > getattr(rules, most):
            raise InputError(
                'The rule "{least}" is above "{most}", so no road can meet both. Change one.',
                least=settings(Rules)[least].label,
                most=settings(Rules)[most].label,
            )
    if rules.clothoid_by_radius:
        _, shortest, longest = zip(*rules.clothoid_by_radius)
        for key, is_outside in (
            ("min_clothoid", rules.min_clothoid > max(longest)),
            ("max_clothoid", rules.max_clothoid < min(shortest)),
        ):
            if is_outside:
                raise InputError(
                    'The rule "{rule}" fits no row of the clothoids by radius. Change it, or set '
                    '"clothoid_by_radius" to "none".',
                    rule=settings(Rules)[key].label,
                )


def _check_sight(preset: Preset) -> None:
    sight = preset.sight
    if sight.friction and sight.stopping_distance:
        raise InputError(
            'Both a stopping distance and a braking friction are given. Set one to "none".'
        )
    if sight.friction and preset.design_speed is None:
        raise InputError(
            "A braking friction gives no stopping distance without a speed. Set {setting}.",
            setting=DESIGN_SPEED,
        )
    if 0 < sight.friction <= preset.rules.max_grade:
        raise InputError(
            "The braking friction is not above the greatest grade, so nothing could stop on it. "
            "Change one."
        )
    if (sight.friction or sight.stopping_distance) and sight.path_inset > preset.section.width:
        raise InputError("The driver's path lies off the pavement. Bring it nearer to the edge.")

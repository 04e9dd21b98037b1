"""The road's two ends and its via points, and what can be said against them before the search."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from osgeo import osr

from ..gis.crs import parse_crs, transform
from ..gis.window import Window
from ..model.limits import FARTHEST_TERMINALS
from ..model.scenario import Scenario
from ..rules.ties import Ties
from ..text.errors import InputError
from ..text.keys import MAX_LENGTH
from ..text.messages import Message, Notes, Quantity, Unit
from .terrain.sources import Source

TERMINALS = (Message("start"), Message("end"))
OUTSIDE = 'The {terminal} point lies outside the DEM "{dem}". Move it, or check its CRS.'
SWAPPED = (
    'The {terminal} point lies outside the DEM "{dem}", but inside it with its coordinates '
    "swapped. Put the easting or longitude first."
)
FAR_FROM_THE_GROUND = 10.0
"""Metres between a given height and the ground. More is likelier a slip than a bridge or a cut."""
_SAME_ANGLE = np.radians(0.5)
"""A bearing that is meant to be square to the line may be rounded by this much."""


def terminals_in(crs: osr.SpatialReference, scenario: Scenario, terrain: Source) -> np.ndarray:
    return transform(_places((scenario.start, scenario.end)), _given_crs(scenario, terrain), crs)


def ties_in(crs: osr.SpatialReference, scenario: Scenario, terrain: Source) -> Ties:
    bearings = scenario.start_bearing, scenario.end_bearing
    via = _places(scenario.via)
    return Ties(
        tuple(None if one is None else 1j * np.exp(-1j * np.radians(one)) for one in bearings),
        (scenario.start_grade, scenario.end_grade),
        transform(via, _given_crs(scenario, terrain), crs) if len(via) else via,
        np.array([point[2] if len(point) > 2 else np.nan for point in scenario.via]),
    )


def point_names(scenario: Scenario) -> list[Message]:
    """Of the start, the via points and the end, to go before the word "point"."""
    numbers = range(1, len(scenario.via) + 1)
    return [TERMINALS[0], *(Message("no. {number} via", number=n) for n in numbers), TERMINALS[1]]


def check_tied_grades(scenario: Scenario) -> None:
    rules = scenario.preset.rules
    for name, grade in zip(TERMINALS, (scenario.start_grade, scenario.end_grade)):
        if grade is not None and not rules.least_tied_grade <= abs(grade) <= rules.max_grade:
            raise InputError(
                "The grade at the {terminal} is {grade}, but the rules allow {least} to {most}, up "
                "or down. Give a grade in that range, leave it out, or relax the rule.",
                terminal=name,
                grade=Quantity(grade, Unit.PERCENT),
                least=Quantity(rules.least_tied_grade, Unit.PERCENT),
                most=Quantity(rules.max_grade, Unit.PERCENT),
            )


def check_on_terrain(scenario: Scenario, terrain: Source) -> None:
    def covered(place: complex, crs: osr.SpatialReference) -> bool:
        if terrain.crs.IsLocal() and not crs.IsLocal():
            return False
        return terrain.covers(transform(np.array([place]), crs, terrain.crs)[0])

    crs, degrees = _given_crs(scenario, terrain), parse_crs("EPSG:4326")
    for name, place in zip(point_names(scenario), _places(given_points(scenario))):
        swapped = complex(place.imag, place.real)
        if covered(place, crs):
            continue
        if covered(swapped, crs):
            template = SWAPPED
        elif covered(place, degrees) or covered(swapped, degrees):
            template = (
                'The {terminal} point lies outside the DEM "{dem}", and looks like degrees. '
                'Set "crs" to EPSG:4326, and put the longitude first.'
            )
        else:
            template = OUTSIDE
        raise InputError(template, terminal=name, dem=terrain.name)


def note_heights(scenario: Scenario, ground: np.ndarray, notes: Notes) -> None:
    """A z in feet, or on another datum, would put the road on a vast embankment unnoticed."""
    for name, point, height in zip(point_names(scenario), given_points(scenario), ground):
        if len(point) > 2 and abs(point[2] - height) > FAR_FROM_THE_GROUND:
            notes.add(
                "The {terminal} point is given a height of {z}, but the ground there is at "
                "{ground}. Check that its z is in metres, or leave it out to meet the ground.",
                terminal=name,
                z=Quantity(point[2], Unit.HEIGHT, 1),
                ground=Quantity(height, Unit.HEIGHT, 1),
            )


def note_bearings(points: np.ndarray, ties: Ties, notes: Notes) -> None:
    """`points` are the start, the via points and the end, in the CRS of `ties`."""
    legs = np.diff(points)[[0, -1]]
    for name, direction, leg in zip(TERMINALS, ties.directions, legs):
        if direction is not None and (warning := bearing_warning(name, direction, leg)):
            notes.add(warning.template, **warning.values)


def bearing_warning(terminal: Message, direction: complex, leg: complex) -> Message | None:
    """A warning if the road's direction at a terminal is over a right angle from `leg`.

    `leg` is the straight line between the terminal and the next point to pass, in the direction
    of travel. Both are x + iy.
    """
    angle = abs(float(np.angle(direction * np.conj(leg))))
    if angle <= np.pi / 2 + _SAME_ANGLE:
        return None
    return Message(
        "The bearing at the {terminal} is {angle} from the way that the road must go, so the road "
        "has to turn back. A bearing is that of travel from the start to the end: check that it "
        "is not reversed.",
        terminal=terminal,
        angle=Quantity(angle, Unit.ANGLE, 0),
    )


def longest_road(scenario: Scenario, points: np.ndarray, ground: np.ndarray) -> float:
    """`max_length`, or its default for the start, via points and end, with that ground at each."""
    given = zip(given_points(scenario), ground)
    heights = np.array([point[2] if len(point) > 2 else z for point, z in given])
    rise = float(np.abs(np.diff(heights[np.isfinite(heights)])).sum())
    distance = float(abs(points[-1] - points[0]))
    return scenario.search.longest_road(distance, rise / scenario.preset.rules.max_grade)


def reach(points: np.ndarray, longest: float) -> Window:
    """Where a road through the points, no longer than `longest`, can run."""
    start, end, legs = points[0], points[-1], np.abs(np.diff(points))
    distance = abs(end - start)
    if distance < 1:
        raise InputError("The start and the end are the same point. Move one of them.")
    if not distance <= FARTHEST_TERMINALS:
        raise InputError(
            "The start and the end are more than {limit} apart. Design the road in parts.",
            limit=Quantity(FARTHEST_TERMINALS, Unit.LENGTH),
        )
    if longest < distance:
        raise InputError(
            "{setting} is shorter than the straight distance of {distance}. Raise it.",
            setting=MAX_LENGTH,
            distance=Quantity(distance, Unit.LENGTH),
        )
    if legs.min() < 1:
        raise InputError("A via point is the same as the point next to it. Remove it.")
    if longest < legs.sum():
        raise InputError(
            "Straight lines through the via points come to {length}, but {setting} is {longest}. "
            "Check their order, or raise {setting}.",
            setting=MAX_LENGTH,
            length=Quantity(float(legs.sum()), Unit.LENGTH),
            longest=Quantity(longest, Unit.LENGTH),
        )
    angles = np.linspace(0, 2 * np.pi, 256)
    ellipse = longest * np.cos(angles) + 1j * np.sqrt(longest**2 - distance**2) * np.sin(angles)
    return Window.around((start + end + ellipse * (end - start) / distance) / 2)


def given_points(scenario: Scenario) -> tuple[tuple[float, ...], ...]:
    return scenario.start, *scenario.via, scenario.end


def _places(points: Sequence[tuple[float, ...]]) -> np.ndarray:
    return np.array([complex(*point[:2]) for point in points], complex)


def _given_crs(scenario: Scenario, terrain: Source) -> osr.SpatialReference:
    return terrain.crs if scenario.crs is None else parse_crs(scenario.crs)

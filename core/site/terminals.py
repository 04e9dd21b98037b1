"""The road's two ends, and what can be said against them before the search."""

from __future__ import annotations

import numpy as np
from osgeo import osr

from ..errors import InputError
from ..messages import Message, Notes, Quantity, Unit
from ..scenario import Scenario
from .gis.crs import parse_crs, transform
from .gis.window import Window
from .limits import FARTHEST_TERMINALS
from .terrain.sources import Source

TERMINALS = (Message("start"), Message("end"))
OUTSIDE = 'The {terminal} point lies outside the DEM "{dem}". Move it, or check its CRS.'
SWAPPED = (
    'The {terminal} point lies outside the DEM "{dem}", but inside it with its coordinates '
    "swapped. Put the easting or longitude first."
)
_FAR_FROM_THE_GROUND = 10.0


def terminals_in(crs: osr.SpatialReference, scenario: Scenario, terrain: Source) -> np.ndarray:
    return transform(_given(scenario), _given_crs(scenario, terrain), crs)


def check_on_terrain(scenario: Scenario, terrain: Source) -> None:
    def covered(place: complex, crs: osr.SpatialReference) -> bool:
        if terrain.crs.IsLocal() and not crs.IsLocal():
            return False
        return terrain.covers(transform(np.array([place]), crs, terrain.crs)[0])

    crs, degrees = _given_crs(scenario, terrain), parse_crs("EPSG:4326")
    for name, place in zip(TERMINALS, _given(scenario)):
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
    """A z in feet, or on another datum, would put the road on a vast bank without a word."""
    for name, point, height in zip(TERMINALS, (scenario.start, scenario.end), ground):
        if len(point) > 2 and abs(point[2] - height) > _FAR_FROM_THE_GROUND:
            notes.add(
                "The {terminal} point is given a height of {z}, but the ground there is at "
                "{ground}. Check that its z is in metres, or leave it out to meet the ground.",
                terminal=name,
                z=Quantity(point[2], Unit.HEIGHT, 1),
                ground=Quantity(height, Unit.HEIGHT, 1),
            )


def reach(start: complex, end: complex, scenario: Scenario) -> Window:
    """Where the axis of a road no longer than `max_length` can run."""
    distance = abs(end - start)
    if distance < 1:
        raise InputError("The start and the end are the same point. Move one of them.")
    if not distance <= FARTHEST_TERMINALS:
        raise InputError(
            "The start and the end are more than {limit} apart. Design the road in parts.",
            limit=Quantity(FARTHEST_TERMINALS, Unit.LENGTH),
        )
    longest = scenario.search.longest_road(distance)
    if longest < distance:
        raise InputError(
            "max_length is shorter than the straight distance of {distance}. Raise it.",
            distance=Quantity(distance, Unit.LENGTH),
        )
    angles = np.linspace(0, 2 * np.pi, 256)
    ellipse = longest * np.cos(angles) + 1j * np.sqrt(longest**2 - distance**2) * np.sin(angles)
    return Window.around((start + end + ellipse * (end - start) / distance) / 2)


def _given(scenario: Scenario) -> np.ndarray:
    return np.array([complex(*scenario.start[:2]), complex(*scenario.end[:2])])


def _given_crs(scenario: Scenario, terrain: Source) -> osr.SpatialReference:
    return terrain.crs if scenario.crs is None else parse_crs(scenario.crs)

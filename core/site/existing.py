"""The road that traffic uses today, as its users meet it."""

from __future__ import annotations

import re

import numpy as np
from osgeo import ogr, osr
from scipy.ndimage import gaussian_filter1d

from ..cost.whole_life import open_road_speed
from ..fitting.existing_profile import existing_heights
from ..fitting.polyline import chainage
from ..geometry.network import shortest_way
from ..geometry.structure_mask import runs
from ..gis.shapes import parts, vertices
from ..gis.vector import LINES, Vector
from ..gis.window import Window
from ..model.scenario import Existing, Scenario
from ..model.traffic import SPEEDS
from ..text.errors import InputError
from ..text.messages import FOOT, Notes, Quantity, Unit
from ..traffic.trips import Route
from .terminals import TERMINALS
from .terrain.sources import open_terrain, read_terrain, terrain_unit

_DETOUR, _LEAST_DETOUR = 1.0, 3000.0
"""Lines are read this many times the straight distance round the terminals, or so many metres."""
_ON_THE_ROAD, _FARTHEST = 25.0, 200.0
"""A terminal farther than the first from the road gets a note, and than the second is not on it."""
_SPACING, _SMOOTHING = 5.0, 30.0
"""In metres. A mapped line turns only at its vertices, so its headings are smoothed."""
_WIDEST_CURVE = 2000.0
"""Any wider radius is taken for the wandering of a mapped straight."""
_MILE_IN_KM = 5.28 * FOOT
_LIMIT = re.compile(r"(\d+(?:[.,]\d+)?)\s*(mph|km/?h|kph)?", re.IGNORECASE)


def read_existing(
    scenario: Scenario, asked: Existing, ends: np.ndarray, crs: osr.SpatialReference, notes: Notes
) -> tuple[np.ndarray, Route]:
    """The points of the shortest way between the ends, and the route along them."""
    traced, limits = _way(asked, ends, crs, notes)
    along = chainage(traced)
    stations = np.linspace(0, along[-1], max(int(along[-1] / _SPACING), 4) + 1)
    points, limits = np.interp(stations, along, traced), limits[along.searchsorted(stations)]
    speed = asked.speed or open_road_speed(scenario.traffic, scenario.preset)
    if (unknown := np.isnan(limits)).any() and not asked.speed:
        notes.add(
            "{name} gives no speed limit for {length} of the existing road. Cars are assumed to "
            "drive there as on the new road, at up to {speed}.",
            name=asked.layer.name,
            length=Quantity(unknown.mean() * along[-1], Unit.LENGTH),
            speed=Quantity(speed, Unit.SPEED),
        )
    grades = np.gradient(_heights(scenario, points, stations[1], crs, notes), stations)
    headings = np.unwrap(np.angle(np.gradient(points)))
    headings = gaussian_filter1d(headings, _SMOOTHING / stations[1], mode="nearest")
    curvatures = np.gradient(headings, stations)
    curves = [
        (stations[first:stop].mean(), 1 / np.abs(curvatures[first:stop]).mean(), 0)
        for hand in (1, -1)
        for first, stop in runs(hand * curvatures > 1 / _WIDEST_CURVE)
    ]
    speeds = np.where(unknown, speed, limits)
    return points, Route(stations, grades, np.abs(curvatures), speeds, np.array(curves))


def _way(
    asked: Existing, ends: np.ndarray, crs: osr.SpatialReference, notes: Notes
) -> tuple[np.ndarray, np.ndarray]:
    """Its points, and the speed limit at each, which is NaN where there is none."""
    window = Window.around(ends, max(_DETOUR * abs(ends[1] - ends[0]), _LEAST_DETOUR))
    found = [
        (vertices(part), _limit(value, asked.mph))
        for shape, value in Vector(asked.layer, notes, LINES).read(window, crs)
        for part in parts(shape, ogr.wkbLineString)
        if part.Length() > 0
    ]
    name, way = asked.layer.name, found and shortest_way([line for line, _ in found], ends)
    if not way:
        raise InputError(
            "{name} has no way from the start to the end. Close the gaps between its lines, or "
            "choose another layer as the existing road.",
            name=name,
        )
    points, owners = way
    for terminal, gap in zip(TERMINALS, np.abs(points[[0, -1]] - ends)):
        values = {"terminal": terminal, "name": name, "gap": Quantity(gap, Unit.LENGTH)}
        if gap > _FARTHEST:
            raise InputError(
                "The {terminal} point lies {gap} from the existing road in {name}. Move it onto "
                "that road, or extend the road.",
                **values,
            )
        if gap > _ON_THE_ROAD:
            notes.add(
                "The {terminal} point lies {gap} from the existing road in {name}. That gap is "
                "left out of the trip on the existing road.",
                **values,
            )
    return points, np.array([limit for _, limit in found])[owners]


def _limit(value: object, mph: bool) -> float:
    """In km/h, from a number or from text such as "30 mph"."""
    match = _LIMIT.fullmatch(str(value).strip())
    if match is None:
        return np.nan
    is_mph = match[2].lower() == "mph" if match[2] else mph
    speed = float(match[1].replace(",", ".")) * (_MILE_IN_KM if is_mph else 1)
    return speed if SPEEDS[0] <= speed <= SPEEDS[1] else np.nan


def _heights(
    scenario: Scenario, points: np.ndarray, spacing: float, crs: osr.SpatialReference, notes: Notes
) -> np.ndarray:
    """The existing road may leave the site, so the terrain under it is read apart."""
    source = open_terrain(scenario, Notes())
    unit = terrain_unit(source, scenario.height_unit)
    terrain = read_terrain(source, Window.around(points, 100), crs, unit)
    is_known = Window(*terrain.surface.extent).holds(points)
    is_known &= terrain.known.take(terrain.surface.cells(points))
    if not is_known.all():
        notes.add(
            "The terrain has no height under {length} of the existing road, so its grades there "
            "are a guess.",
            length=Quantity(spacing * (~is_known).sum(), Unit.LENGTH),
        )
    return existing_heights(terrain.exact(points), spacing, terrain.cell, scenario.preset.rules)

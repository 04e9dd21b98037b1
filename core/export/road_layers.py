"""The layers that show a road where it lies. `docs/layers.md` promises their names and fields."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from osgeo import ogr

from ..alternative import COST_LABELS, Alternative
from ..geometry.plan import TANGENT
from ..geometry.survey import STATION_SPACING
from ..messages import Quantity, Unit, Voice
from ..site.gis.shapes import collect, line
from ..site.land_take import LandTake
from .tables import Feature, Table, line_3d, point, stretches

STATION_INTERVAL = 100
_SIDES = ("left", "right")
_ELEMENT_TYPES = ("tangent", "clothoid", "arc", "clothoid")
_SHORTEST_ELEMENT = 0.001
_REACH = {"from_station_m": float, "to_station_m": float}

AXIS = Table(
    "axis",
    ogr.wkbLineString25D,
    {
        **dict.fromkeys(("length_m", "cut_m3", "fill_m3", "borrow_m3", "waste_m3"), float),
        **{f"cost_{key}": float for key in (*COST_LABELS, "total")},
        "broken_rules": str,
    },
)
ELEMENTS = Table(
    "elements",
    ogr.wkbLineString,
    {"type": str, **_REACH, "length_m": float, "radius_m": float, "turn": str},
)
PAVEMENT_EDGES = Table("pavement_edges", ogr.wkbLineString25D, {"side": str})
SLOPE_EDGES = Table("slope_edges", ogr.wkbLineString25D, {"type": str, "side": str, **_REACH})
LAND_TAKE = Table("land_take", ogr.wkbMultiPolygon, {"area_m2": float})
STATIONS = Table(
    "stations",
    ogr.wkbPoint,
    {
        "station_m": float,
        "label": str,
        **dict.fromkeys(("road_z_m", "ground_z_m", "grade_pct", "bearing_deg"), float),
    },
)


def road_layers(road: Alternative, voice: Voice) -> list[tuple[Table, Iterator[Feature]]]:
    return [
        (AXIS, _axis(road)),
        (ELEMENTS, _elements(road)),
        (PAVEMENT_EDGES, _pavement_edges(road)),
        (SLOPE_EDGES, _slope_edges(road)),
        (LAND_TAKE, _land_take(road)),
        (STATIONS, _stations(road, voice)),
    ]


def _axis(road: Alternative) -> Iterator[Feature]:
    values = {
        "length_m": road.length,
        "cut_m3": road.quantities.cut,
        "fill_m3": road.quantities.fill,
        "borrow_m3": road.quantities.fill_borrowed,
        "waste_m3": road.quantities.waste,
        **{f"cost_{key}": cost for key, cost in road.costs.items()},
        "cost_total": road.total,
        "broken_rules": ",".join(breach.key for breach in road.broken) or None,
    }
    yield line_3d(road.survey.points, road.survey.heights), values


def _elements(road: Alternative) -> Iterator[Feature]:
    plan = road.design.plan
    for index, (start, end) in enumerate(zip(plan.bounds[0], plan.bounds[0, 1:])):
        if end - start < _SHORTEST_ELEMENT:
            continue
        curve, kind = divmod(index, len(_ELEMENT_TYPES))
        values = {
            "type": _ELEMENT_TYPES[kind],
            "from_station_m": start,
            "to_station_m": end,
            "length_m": end - start,
        }
        count = 2
        if kind != TANGENT:
            values["radius_m"] = road.design.curves[curve].radius
            values["turn"] = "left" if plan.deflections[0, curve] > 0 else "right"
            count += int((end - start) / STATION_SPACING)
        (points,), _ = plan.at(np.linspace(start, end, count)[None])
        yield line(points), values


def _pavement_edges(road: Alternative) -> Iterator[Feature]:
    sections = road.survey.sections
    edges = road.survey.beside(sections.widths - sections.slopes)
    for side, points, heights in zip(_SIDES, edges, sections.edge_heights):
        yield line_3d(points, heights), {"side": side}


def _slope_edges(road: Alternative) -> Iterator[Feature]:
    sections, stations = road.survey.sections, road.survey.stations
    edges, heights = road.survey.beside(sections.widths), sections.catch_heights
    for index, in_cut in enumerate(heights > sections.edge_heights):
        for stretch in stretches(in_cut):
            values = {
                "type": "cut" if in_cut[stretch.start] else "fill",
                "side": _SIDES[index],
                "from_station_m": stations[stretch][0],
                "to_station_m": stations[stretch][-1],
            }
            yield line_3d(edges[index, stretch], heights[index, stretch]), values


def _land_take(road: Alternative) -> Iterator[Feature]:
    yield collect([LandTake(road.survey).polygon]), {"area_m2": road.quantities.land_take}


def _stations(road: Alternative, voice: Voice) -> Iterator[Feature]:
    stations = np.append(
        np.arange(0, road.length - _SHORTEST_ELEMENT, STATION_INTERVAL), road.length
    )
    (points,), (directions,) = road.design.plan.at(stations[None])
    (heights,), (grades,) = road.design.profile.at(stations[None])
    ground = np.interp(stations, road.survey.stations, road.survey.ground)
    for index, station in enumerate(stations):
        values = {
            "station_m": station,
            "label": voice.say(Quantity(station, Unit.STATION)),
            "road_z_m": heights[index],
            "ground_z_m": ground[index],
            "grade_pct": 100 * grades[index],
            "bearing_deg": (90 - np.angle(directions[index], deg=True)) % 360,
        }
        yield point(points[index]), values

"""The layers that a print layout needs beside the roads' own: an atlas's sheets, and profile plots.

The sheets are those of the report. Each plot is made for the box in which it will be printed, so
that its lettering has one size on paper.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr

from ..gis.shapes import line
from ..gis.window import Window
from ..gis.writing import check, write_or_fail
from ..model.alternative import Alternative
from ..model.result import Result
from ..text.messages import Formatter, Message
from .geopackage import append_features
from .layers.layer import Feature, MapLayer
from .layers.profile import profile_layers
from .map_profiles import ABOVE, BELOW, MapProfile
from .report.drawing.bands import OVERHANG, TITLES
from .report.drawing.map_frame import MapFrame
from .report.drawing.profile import room_along
from .report.drawing.stretch import Stretch, along, station_label
from .report.paper.box import Box
from .report.paper.scales import METRES_PER_POINT, round_scale
from .report.parts.sheet_layout import choose_scale, cut_into_sheets
from .steps import round_up

SHEETS = MapLayer(
    "sheets",
    ogr.wkbPolygon,
    {
        "sheet": int,
        "stations": str,
        "rotation_deg": float,
        **dict.fromkeys(("profile_west", "profile_south", "profile_east", "profile_north"), float),
    },
)
MATCH_LINES = MapLayer("match_lines", ogr.wkbLineString, {"label": str})
_LETTER, _SMALLEST_LETTER, _HALF_MATCH_LINE = 6.5, 4.0, 45.0  # Points.
_MOST_EXAGGERATION = {"sheet": 10, "whole": 50}  # Flat ground should look flat.
_SPARE_HEIGHT = 1.1


@dataclass(frozen=True)
class Drawings:
    sheet_scale: float
    profile_scale: float
    profiles: list[Window]
    """Where each road's whole profile is."""


def write_drawings(
    result: Result,
    road: Alternative,
    path: Path,
    formatter: Formatter,
    plan_box: Box,
    profile_box: Box,
    whole_box: Box,
) -> Drawings:
    """A GeoPackage. The boxes are those of a sheet of `road`, and of any road's whole profile."""
    room, roads = room_along(plan_box), result.alternatives
    scale = choose_scale(road.length, room, formatter)
    sheets = cut_into_sheets(road, plan_box, room, scale, formatter)
    whole_scale = round_scale(max(one.length for one in roads) / room, formatter, on_ruler=False)

    # In one column, east of the terrain.
    terrain = Window.around(result.site.terrain_outline)
    corner = complex(terrain.east + road.length, terrain.north)
    wholes = _plots(list(map(Stretch.whole, roads)), whole_box, whole_scale, corner, "whole")
    corner = complex(corner.real, 2 * wholes[-1].view.south - wholes[-1].view.north)
    parts = _plots([stretch for stretch, _ in sheets], profile_box, scale, corner, "sheet")

    def write() -> None:
        package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        check(package is not None)
        check(package.StartTransaction() == ogr.OGRERR_NONE)
        append_features(package, result.crs, SHEETS, _sheets(sheets, parts, formatter), {})
        append_features(package, result.crs, MATCH_LINES, _match_lines(sheets, formatter), {})
        for plot in (*wholes, *parts):
            owner: dict[str, object] = {"alternative": plot.road.name}
            for table, features in profile_layers(plot.road, plot.frame, formatter):
                drawn = (one for one in features if _is_printed(one[1], plot.frame))
                append_features(package, result.crs, table, drawn, owner)
        check(package.CommitTransaction() == ogr.OGRERR_NONE)

    write_or_fail(path, write)
    return Drawings(scale, whole_scale, [plot.view for plot in wholes])


@dataclass(frozen=True)
class _Plot:
    road: Alternative
    frame: MapProfile
    view: Window


def _plots(
    stretches: Sequence[Stretch], box: Box, scale: float, corner: complex, kind: str
) -> list[_Plot]:
    """Down from `corner`, all with one vertical scale."""
    metres = scale * METRES_PER_POINT
    letter, size = _LETTER * metres, box.size * metres
    height = size.imag - (ABOVE + BELOW) * letter
    head = room_along(box) * metres
    heights = [
        np.append(one.road.survey.heights[one.rows], one.road.survey.ground[one.rows])
        for one in stretches
    ]
    relief = _SPARE_HEIGHT * max(np.ptp(own) for own in heights)
    exaggeration = 1 / round_up(max(relief / height, 1 / _MOST_EXAGGERATION[kind]), (1, 2, 2.5, 5))
    plots = []
    for row, (stretch, own) in enumerate(zip(stretches, heights)):
        foot = corner - 1j * (2 * row + 1) * size.imag
        origin = foot + complex((TITLES + OVERHANG) * metres, BELOW * letter)
        middle, half = (own.min() + own.max()) / 2, height / exaggeration / 2
        levels, width = (middle - half, middle + half), stretch.last - stretch.first
        frame = MapProfile(origin, width, levels, exaggeration, letter, stretch.first, head)
        plots.append(_Plot(stretch.road, frame, Window.around(np.array([foot, foot + size]))))
    return plots


def _is_printed(values: Mapping[str, Any], frame: MapProfile) -> bool:
    """The page stands in for the plot's own paper, and lettering that is too small is left out."""
    size = values.get("size_m", frame.letter) / frame.letter * _LETTER
    return values["type"] == "title" or (values["type"] != "sheet" and size >= _SMALLEST_LETTER)


def _sheets(
    sheets: Sequence[tuple[Stretch, MapFrame]], plots: Sequence[_Plot], formatter: Formatter
) -> Iterator[Feature]:
    for number, ((stretch, frame), plot) in enumerate(zip(sheets, plots), 1):
        first, last = (station_label(stretch.road, end) for end in (stretch.first, stretch.last))
        values = {
            "sheet": number,
            "stations": formatter.say(
                Message("Stations {first} to {last}", first=first, last=last)
            ),
            "rotation_deg": np.degrees(np.angle(frame.turn)),
            **{f"profile_{side}": place for side, place in vars(plot.view).items()},
        }
        yield frame.polygon(margin=0), values


def _match_lines(
    sheets: Sequence[tuple[Stretch, MapFrame]], formatter: Formatter
) -> Iterator[Feature]:
    for stretch, frame in sheets[1:]:
        road, station = stretch.road, stretch.first
        place, way = (
            along(road, one, station) for one in (road.survey.points, road.survey.directions)
        )
        across = 1j * way * _HALF_MATCH_LINE * frame.metres_per_point
        label = Message("Match line {station}", station=station_label(road, station))
        yield line(place + across * np.array([-1, 1])), {"label": formatter.say(label)}

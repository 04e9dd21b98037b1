"""`corridor.dxf`: the alternatives as 3D lines on named layers, in the result's CRS."""

from __future__ import annotations

import errno
import re
from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr

from ..geometry.batch import xy
from ..gis.shapes import rings
from ..gis.writing import check, write_or_fail
from ..model.progress import checkpoint
from ..model.result import Result
from ..text.messages import Formatter
from ..text.names import road_label
from .colours import CUT, FILL, road_colours
from .layers.layer import line_3d
from .layers.road import LAND_TAKE, STATIONS, road_layers
from .layers.slopes import SLOPE_EDGES, slope_layers
from .layers.structures import STRUCTURES, structure_layers

_GREY = "#808080"
_TEXT_HEIGHT = 3.0
_VIEW_MARGIN = 1.1
_LONGEST_VALUE = 250
"""Of one group of an MTEXT, in bytes."""
_ESCAPES = {"\\": "\\\\", "{": "\\{", "}": "\\}", "^": "^ ", " ": "\\~"}
_STARTS_A_CODE = re.compile(r"%[%<]|\\[UM]\+")

Entity = tuple[str, ogr.Geometry, str]
"""Its layer, its shape and its OGR style."""


def write_dxf(result: Result, path: Path, formatter: Formatter) -> None:
    write_or_fail(path, partial(_write, result, path, formatter))
    drawing = path.read_bytes()
    if not drawing.rstrip().endswith(b"EOF"):
        raise OSError(errno.ENOSPC, None, str(path))
    # GDAL's header says inches, by which a CAD program would scale the drawing.
    drawing = _with_groups(drawing, rb"\$INSUNITS", {70: 6})
    drawing = _with_groups(drawing, rb"\$MEASUREMENT", {70: 1})
    drawing = _with_groups(drawing, rb"\*Active", _view(result))
    # GDAL escapes only some of the codes of DXF text, so it is given a stand-in for each name.
    names = [_text_groups(formatter.say(road_label(road.name))) for road in result.alternatives]
    path.write_bytes(re.sub(rb"(?m)^ *1\r?\n@(\d+)@", lambda found: names[int(found[1])], drawing))


def _with_groups(drawing: bytes, name: bytes, values: Mapping[int, float]) -> bytes:
    """Sets, by group code, the first values that follow a header variable or a table's entry."""
    for code, value in values.items():
        group = rb"(?i)(\n%b\r?\n(?:.*\n.*\n)*? *%d\r?\n)[^\r\n]*" % (name, code)
        drawing = re.sub(group, rb"\g<1>%.10g" % value, drawing, count=1)
    return drawing


def _view(result: Result) -> dict[int, float]:
    """The groups of a square view of all the roads: its centre, its height and its aspect ratio."""
    points = np.concatenate([road.survey.points for road in result.alternatives] or [np.zeros(1)])
    low, high = xy(points).min(axis=0), xy(points).max(axis=0)
    east, north = (low + high) / 2
    return {12: east, 22: north, 40: _VIEW_MARGIN * (high - low).max(), 41: 1}


def _text_groups(text: str) -> bytes:
    """The groups that hold an MTEXT's text, written so that no character is taken for a code."""
    text, values = " ".join(re.sub(r"[\x00-\x1f]", " ", text).split()), [""]
    for index, letter in enumerate(text):
        written = _ESCAPES.get(letter, letter)
        if not (letter.isascii() or "\xa0" < letter <= "\xff"):  # Beyond the file's code page.
            units = letter.encode("utf-16-be", "replace").hex(" ", 2).upper().split()
            written = "".join(f"\\U+{unit}" for unit in units)
        elif _STARTS_A_CODE.match(text, index):
            written += "{}"  # An empty group prints nothing, and parts "%%d" and the like.
        if len(values[-1] + written) > _LONGEST_VALUE:
            values.append("")
        values[-1] += written
    groups = [*(f"  3\n{value}" for value in values[:-1]), f"  1\n{values[-1]}"]
    return "\n".join(groups).encode("latin-1")


def _write(result: Result, path: Path, formatter: Formatter) -> None:
    drawing = ogr.GetDriverByName("DXF").CreateDataSource(str(path))
    check(drawing is not None)
    table = drawing.CreateLayer("entities")
    for index in range(len(result.alternatives)):
        for layer, shape, style in _entities(result, index, formatter):
            checkpoint()
            feature = ogr.Feature(table.GetLayerDefn())
            feature.SetField("Layer", f"ALT{index + 1}_{layer}")
            feature.SetGeometry(shape)
            feature.SetStyleString(style)
            check(table.CreateFeature(feature) == ogr.OGRERR_NONE)


def _entities(result: Result, index: int, formatter: Formatter) -> Iterator[Entity]:
    road, colour = result.alternatives[index], road_colours(result.alternatives)[index]
    survey, sections = road.survey, road.survey.sections
    layers = (
        *road_layers(road, formatter),
        *slope_layers(survey),
        *structure_layers(road, result.scenario.preset, formatter),
    )
    features: dict[str, Any] = {layer.name: found for layer, found in layers}
    yield "AXIS", line_3d(survey.points, survey.heights), _pen(colour)
    for points, heights in zip(survey.beside(sections.offsets[1]), sections.edge_heights):
        yield "EDGES", line_3d(points, heights), _pen(_GREY)
    for shape, values in features[SLOPE_EDGES.name]:
        kind = values["type"]
        yield f"CATCH_{kind.upper()}", shape, _pen(CUT if kind == "cut" else FILL)
    for shape, _ in features[LAND_TAKE.name]:
        for ring in rings(shape):
            yield "LAND_TAKE", line_3d(ring, result.site.ground.surface(ring)), _pen(_GREY)
    for shape, values in features[STRUCTURES.name]:
        yield f"{values['type'].upper()}S", shape, _pen(colour)

    reach = max(
        result.scenario.preset.section.left_width, result.scenario.preset.section.right_width
    )
    for shape, values in features[STATIONS.name]:
        place, height = complex(shape.GetX(), shape.GetY()), values["road_z_m"]
        right = np.exp(-1j * np.radians(values["bearing_deg"]))
        tick = place + right * reach * np.array([-1, 1])
        yield "STATIONS", line_3d(tick, np.full(2, height)), _pen(colour)
        yield "STATION_LABELS", *_text(values["label"], tick[1] + right, height, right, colour)
    behind = -survey.directions[0]
    start = survey.points[0] + behind * _TEXT_HEIGHT
    yield "NAME", *_text(f"@{index}@", start, survey.heights[0], behind, colour)


def _pen(colour: str) -> str:
    return f"PEN(c:{colour})"


def _text(
    text: str, place: complex, height: float, away: complex, colour: str
) -> tuple[ogr.Geometry, str]:
    """It runs away from the place, and is never upside down."""
    point = ogr.Geometry(ogr.wkbPoint25D)
    point.AddPoint(float(place.real), float(place.imag), float(height))
    anchor, along = (4, away) if away.real >= 0 else (6, -away)
    angle = np.angle(along, deg=True)
    return point, f'LABEL(t:"{text}",s:{_TEXT_HEIGHT}g,a:{angle:.3f},p:{anchor},c:{colour})'

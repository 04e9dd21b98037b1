"""The road itself, with more of its detail the closer the map comes."""

from __future__ import annotations

from qgis.core import QgsVectorLayer, QgsWkbTypes

from ...core.export.colours import CUT, CUT_INK, FILL, FILL_INK
from ..formatter import say
from ..symbols import (
    INK,
    Placement,
    area,
    draw,
    draw_by_type,
    label,
    lettering,
    marker,
    on_paper,
    stacked,
    stroke,
    translucent,
    varied,
)

NAME_VARIABLE = "corridor_road_name"
"""A layer variable that stands in for the name in the file, once the road has been renamed."""
ROAD_NAME = f"coalesce(@{NAME_VARIABLE}, alternative)"
ROTATION_VARIABLE = "corridor_rotation_field"
"""On a map that an atlas turns, it names that field: `@map_rotation` keeps its first value."""
_ROTATION = (
    f"if(@{ROTATION_VARIABLE} IS NULL OR @atlas_feature IS NULL, @map_rotation, "
    f"attribute(@atlas_feature, @{ROTATION_VARIABLE}))"
)
CLEAR_OF_THE_ROAD = f"2 + {on_paper(15)}"

# From further out, the edges would only blur the axis.
_DETAIL_SCALE = 10_000
_STATION_TICKED, _STATION_NAMED = (
    f"{on_paper('step_m')} >= {least_gap}" for least_gap in (3.5, 19)
)


def axis(layer: QgsVectorLayer, colour: str) -> None:
    draw(layer, stacked(stroke("white", 1.9), stroke(colour, 1.3)))
    spaced = f"'  ' || {ROAD_NAME} || '  '"  # Or two names on one alignment would read as one.
    labels = lettering(spaced, Placement.Line, 11, colour, bold=True)
    labels.priority = 10
    labels.obstacleSettings().setFactor(2)  # The most: no lesser label may lie across a road.
    label(layer, labels, LabelDistance=CLEAR_OF_THE_ROAD)


def elements(layer: QgsVectorLayer, colour: str) -> None:
    types = {
        "tangent": (say("Tangent"), stroke(colour, 1.3)),
        "clothoid": (say("Clothoid"), stacked(stroke(colour, 1.3), stroke("white", 0.35, "dot"))),
        "arc": (say("Arc"), stacked(stroke(colour, 1.3), stroke("white", 0.35))),
    }
    draw_by_type(layer, types)
    # The tighter a curve, the further out it keeps its label.
    shown = "@map_scale < clamp(8000, 1e7 / radius_m, 25000)"
    label_at_middle(layer, "label", colour, 4, shown)


def label_at_middle(
    layer: QgsVectorLayer, words: str, colour: str, priority: int, shown: str, side: str = "1"
) -> None:
    """Labels a line beside its middle: on its right, or with a `side` of -1 on its left."""
    labels = lettering(words, Placement.Line, 8, colour)
    middle = "($geometry, length($geometry) / 2)"
    reach, way = f"0.017 * @map_scale * {side}", f"radians(line_interpolate_angle{middle})"
    ends = (f"project(line_interpolate_point{middle}, {sign}{reach}, {way})" for sign in "-+")
    labels.geometryGenerator = f"make_line({', '.join(ends)})"
    labels.geometryGeneratorType = QgsWkbTypes.GeometryType.LineGeometry
    labels.geometryGeneratorEnabled, labels.priority = True, priority
    label(
        layer, labels, LabelDistance=CLEAR_OF_THE_ROAD, Show=shown, LinePlacementOptions="'BL,LO'"
    )


def pavement_edges(layer: QgsVectorLayer, colour: str) -> None:
    draw(layer, stroke(INK, 0.25))
    close_up_only(layer)


def slope_edges(layer: QgsVectorLayer, colour: str) -> None:
    types = {
        "cut": (say("Top of cut"), stroke(CUT_INK, 0.3)),
        "fill": (say("Toe of fill"), stroke(FILL_INK, 0.15)),
    }
    draw_by_type(layer, types)
    close_up_only(layer)


def slope_hatching(layer: QgsVectorLayer, colour: str) -> None:
    """Draws the set of ticks that fall 0.9 to 1.8 mm apart, or close up the finest set."""
    gap = on_paper("spacing_m")
    shown = f"{gap} >= 0.9 AND ({gap} < 1.8 OR spacing_m <= 2)"
    types = {
        "cut": (say("Cut"), varied(stroke(CUT_INK, 0.18), LayerEnabled=shown)),
        "fill": (say("Fill"), varied(stroke(FILL_INK, 0.18), LayerEnabled=shown)),
    }
    draw_by_type(layer, types)
    close_up_only(layer, 16_000)


def slopes(layer: QgsVectorLayer, colour: str) -> None:
    types = {
        "cut": (say("Cut"), area(translucent(CUT, 0.75))),
        "fill": (say("Fill"), area(translucent(FILL, 0.75))),
    }
    draw_by_type(layer, types)


def land_take(layer: QgsVectorLayer, colour: str) -> None:
    draw(layer, area(translucent("white", 0.7), colour, 0.15))


def stations(layer: QgsVectorLayer, colour: str) -> None:
    tick = varied(
        marker("line", 3, INK, width=0.3),
        Angle="bearing_deg + 90",
        Size=f"if({_STATION_NAMED}, 4.5, 2.8)",
        StrokeWidth=f"if({_STATION_NAMED}, 0.4, 0.2)",
        LayerEnabled=_STATION_TICKED,
    )
    draw(layer, tick)
    labels = lettering("label", Placement.OverPoint, 8)
    labels.priority = 9
    # Square to the road on its left, with room for half the label's width and height.
    bearing = f"radians(bearing_deg + {_ROTATION})"
    offset = (
        f"array(-cos({bearing}) * (5.5 + {CLEAR_OF_THE_ROAD}), "
        f"-sin({bearing}) * (2.5 + {CLEAR_OF_THE_ROAD}))"
    )
    label(layer, labels, OffsetXY=offset, Show=f"station_m != 0 AND {_STATION_NAMED}")


def close_up_only(layer: QgsVectorLayer, scale: float = _DETAIL_SCALE) -> None:
    layer.setScaleBasedVisibility(True)
    layer.setMinimumScale(scale)

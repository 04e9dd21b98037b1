"""How each layer of the GeoPackage is drawn. A style takes the layer and its road's colour."""

from __future__ import annotations

from qgis.core import (
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsProperty,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ..core.export.colours import CUT, FILL
from .symbols import (
    INK,
    Placement,
    area,
    draw_by_type,
    label,
    lettering,
    stacked,
    stroke,
    translucent,
)
from .voice import say

# From further out, the edges would only blur the axis.
_DETAIL_SCALE = 10_000
_CLEAR_OF_THE_ROAD = "1.5 + 15000 / @map_scale"  # Millimetres: a gap, plus 15 m on the ground.
_STATION_SHOWN = (
    "station_m % CASE WHEN @map_scale < 7000 THEN 100 WHEN @map_scale < 20000 THEN 500 "
    "WHEN @map_scale < 90000 THEN 1000 ELSE 5000 END = 0"
)


def axis(layer: QgsVectorLayer, colour: str) -> None:
    layer.renderer().setSymbol(stacked(stroke("white", 1.9), stroke(colour, 1.3)))
    labels = lettering("alternative", Placement.Line, 11, colour, bold=True)
    labels.priority = 10
    label(layer, labels, LabelDistance=_CLEAR_OF_THE_ROAD)


def elements(layer: QgsVectorLayer, colour: str) -> None:
    types = {
        "tangent": (say("Tangent"), stroke(colour, 1.3)),
        "clothoid": (say("Clothoid"), stacked(stroke(colour, 1.3), stroke("white", 0.35, "dot"))),
        "arc": (say("Arc"), stacked(stroke(colour, 1.3), stroke("white", 0.35))),
    }
    draw_by_type(layer, types)
    text = "CASE WHEN type = 'arc' THEN 'R ' || format_number(radius_m, 0) || ' m' END"
    labels = lettering(text, Placement.AroundPoint, 8, colour)
    # At its middle, since an arc may be too short to write along.
    labels.geometryGenerator = "line_interpolate_point($geometry, length($geometry) / 2)"
    labels.geometryGeneratorEnabled, labels.priority = True, 4
    labels.scaleVisibility, labels.minimumScale = True, 2 * _DETAIL_SCALE
    label(layer, labels, LabelDistance=_CLEAR_OF_THE_ROAD)


def pavement_edges(layer: QgsVectorLayer, colour: str) -> None:
    layer.renderer().setSymbol(stroke(INK, 0.25))
    _close_up_only(layer)


def slope_edges(layer: QgsVectorLayer, colour: str) -> None:
    types = {
        "cut": (say("Top of cut"), stroke(CUT, 0.6)),
        "fill": (say("Toe of fill"), stroke(FILL, 0.6)),
    }
    draw_by_type(layer, types)
    _close_up_only(layer)


def land_take(layer: QgsVectorLayer, colour: str) -> None:
    layer.renderer().setSymbol(area(translucent("white", 0.7), colour, 0.15))


def stations(layer: QgsVectorLayer, colour: str) -> None:
    dot = QgsMarkerSymbol.createSimple({"color": "white", "outline_color": INK, "size": "1.7"})
    shown = QgsProperty.fromExpression(_STATION_SHOWN)
    dot.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyLayerEnabled, shown)
    layer.renderer().setSymbol(dot)
    labels = lettering("label", Placement.OverPoint, 8)
    labels.priority = 9
    # Square to the road on its left, with room for half the label's width and height.
    offset = (
        f"array(-cos(radians(bearing_deg)) * (6 + {_CLEAR_OF_THE_ROAD}), "
        f"-sin(radians(bearing_deg)) * (2.5 + {_CLEAR_OF_THE_ROAD}))"
    )
    label(layer, labels, OffsetXY=offset, Show=f"station_m > 0 AND {_STATION_SHOWN}")


def profile_areas(layer: QgsVectorLayer, colour: str) -> None:
    types = {
        "cut": (say("Cut"), area(CUT)),
        "fill": (say("Fill"), area(FILL)),
        "sheet": (say("Sheet"), area("white", colour, 0.3)),
    }
    draw_by_type(layer, types)


def profile_lines(layer: QgsVectorLayer, colour: str) -> None:
    types = {
        "road": (say("Road"), stroke(INK, 0.35)),
        "vertical_curve": (say("Vertical curve"), stroke("#aa3377", 0.6)),
        "ground": (say("Ground"), stroke("#7a6a53", 0.2)),
        "grid": (say("Grid"), stroke(translucent(INK, 0.15), 0.15)),
        "band": (say("Bands"), stroke("#888888", 0.15)),
    }
    draw_by_type(layer, types)


def profile_labels(layer: QgsVectorLayer, colour: str) -> None:
    """Lettering that is part of the drawing: it grows and turns with it, in any project CRS."""
    layer.setRenderer(QgsNullSymbolRenderer())
    labels = lettering("label", Placement.OverPoint, 1, halo=False)
    text = labels.format()
    text.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMapUnits)
    labels.setFormat(text)
    labels.displayAll = True
    upright = (
        "transform(make_line($geometry, translate($geometry, 0, size_m)), @layer_crs, @map_crs)"
    )
    label(
        layer,
        labels,
        Size=f"coalesce(length({upright}), size_m)",
        LabelRotation=f"coalesce(angle_at_vertex({upright}, 0), 0)",
        OffsetQuad="CASE WHEN align = 'left' THEN 5 WHEN align = 'right' THEN 3 ELSE 4 END",
        Color=f"if(type = 'title', '{colour}', '{INK}')",
        Bold="type = 'title'",
    )


def _close_up_only(layer: QgsVectorLayer) -> None:
    layer.setScaleBasedVisibility(True)
    layer.setMinimumScale(_DETAIL_SCALE)

"""The road under a click: where it runs, which way, and how it climbs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsReferencedPointXY,
    QgsRenderContext,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas

from ....core.gis.vector import ABSOLUTE, ALTITUDE_MODE
from ....core.site.line_classes import CLASS_TAGS, named_like
from ...kml import hides_clamping
from ...projection import point_in
from ...result_layers import is_result
from .site_lookup import SiteLookup

_REACH_PIXELS = 12
_GRADE_SPAN = 15.0
"""To either side. Over less, the steps of a DEM or of rounded heights would pass for a grade."""
_CHORD_ANGLE = math.radians(0.01)


@dataclass(frozen=True)
class RoadPoint:
    place: QgsReferencedPointXY
    bearing: float
    """In degrees, in the grid of the place's CRS."""
    height: float | None
    grade: float | None
    name: str

    def reversed(self) -> RoadPoint:
        grade = None if self.grade is None else -self.grade
        return RoadPoint(self.place, self.bearing + 180, self.height, grade, self.name)


def road_at(
    canvas: QgsMapCanvas, click: QgsPointXY, grid: QgsCoordinateReferenceSystem, lookup: SiteLookup
) -> RoadPoint | None:
    """The nearest point of any road that the map shows within reach of the click."""
    reach = _REACH_PIXELS * canvas.mapUnitsPerPixel()
    crs = canvas.mapSettings().destinationCrs()
    here, beside = (
        QgsGeometry.fromPointXY(point_in(QgsReferencedPointXY(point, crs), grid) or QgsPointXY())
        for point in (click, QgsPointXY(click.x(), click.y() + reach))
    )
    lines = _lines(canvas, QgsRectangle(click, click).buffered(reach), grid, lookup)
    nearest = min(lines, key=lambda found: found[0].distance(here), default=None)
    if nearest is None or nearest[0].distance(here) > here.distance(beside):
        return None
    line, z_unit, name = nearest
    along = line.lineLocatePoint(here)
    stations = np.clip(along + np.array([-_GRADE_SPAN, 0, _GRADE_SPAN]), 0, line.length())
    points = [_point_along(line, station) for station in stations]
    terrain = lookup.heights(np.array([complex(one.x(), one.y()) for one in points]), grid)
    heights = np.array([one.z() for one in points]) * z_unit
    # Many files give every vertex a z of zero for want of a height.
    levels = heights if np.isfinite(heights).all() and heights.any() else terrain
    return RoadPoint(
        QgsReferencedPointXY(QgsPointXY(points[1].x(), points[1].y()), grid),
        math.degrees(line.interpolateAngle(along)),
        None if levels is None else float(levels[1]),
        None if levels is None else float((levels[2] - levels[0]) / np.ptp(stations)),
        name,
    )


def _point_along(line: QgsGeometry, station: float) -> QgsPointXY:
    curve = line.constGet()
    return curve.endPoint() if station >= line.length() else curve.interpolatePoint(station)


def _lines(
    canvas: QgsMapCanvas, box: QgsRectangle, grid: QgsCoordinateReferenceSystem, lookup: SiteLookup
) -> Iterator[tuple[QgsGeometry, float, str]]:
    """Each single line near a box, in the grid, with the metres in its z's unit, and its name."""
    for layer in canvas.layers():
        if (
            isinstance(layer, QgsVectorLayer)
            and layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
            and layer.isInScaleRange(canvas.scale())
            and not is_result(layer)
            and not lookup.is_terrain(layer)
        ):
            to_grid = QgsCoordinateTransform(layer.crs(), grid, QgsProject.instance())
            for shape, name in _drawn(canvas, layer, box):
                shape.convertToStraightSegment(_CHORD_ANGLE)
                try:
                    shape.transform(to_grid)
                except QgsCsException:
                    continue
                parts = (part for part in shape.asGeometryCollection() if part.length() > 0)
                yield from ((part, _z_unit(layer.crs()), name) for part in parts)


def _drawn(
    canvas: QgsMapCanvas, layer: QgsVectorLayer, box: QgsRectangle
) -> list[tuple[QgsGeometry, str]]:
    """The roads that a layer draws in a box, without the classes that the legend hides."""
    settings = canvas.mapSettings()
    features = layer.getFeatures(QgsFeatureRequest(settings.mapToLayerCoordinates(layer, box)))
    if layer.renderer() is None:
        return []
    context, renderer = QgsRenderContext.fromMapSettings(settings), layer.renderer().clone()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer.startRender(context, layer.fields())
    shapes, mode, is_clamped = [], layer.fields().indexOf(ALTITUDE_MODE), hides_clamping(layer)
    for feature in features:
        context.expressionContext().setFeature(feature)
        if renderer.willRenderFeature(feature, context) and (name := _road_name(layer, feature)):
            shape = feature.geometry()
            if (is_clamped or (mode >= 0 and feature[mode] != ABSOLUTE)) and not shape.isEmpty():
                shape.get().dropZValue()  # In KML, z is then not a height.
            shapes.append((shape, name))
    renderer.stopRender(context)
    return shapes


def _road_name(layer: QgsVectorLayer, feature: QgsFeature) -> str | None:
    """None for what its tags, or else its layer's name, show to be a railway or water."""
    values = zip(layer.fields().names(), feature.attributes())
    tags = {key.lower(): value for key, value in values if value and isinstance(value, str)}
    if "highway" not in tags and (tags.keys() & CLASS_TAGS or named_like(layer.name())):
        return None
    return str(tags.get("ref") or tags.get("name") or tags.get("highway") or layer.name())


def _z_unit(crs: QgsCoordinateReferenceSystem) -> float:
    metres = QgsUnitTypes.DistanceUnit.DistanceMeters
    return 1.0 if crs.isGeographic() else QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), metres)

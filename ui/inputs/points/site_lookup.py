"""Answers the forms' questions about the site: where a point may lie, its CRS and its height."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsMapLayer,
    QgsRectangle,
    QgsReferencedPointXY,
    QgsReferencedRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.gis.crs import crs_text, parse_crs, working_crs
from ....core.gis.shapes import line
from ....core.gis.window import Window
from ....core.read.scenario_file import parse_scenario
from ....core.site.terminals import FAR_FROM_THE_GROUND
from ....core.site.terrain.sources import open_terrain, read_terrain, terrain_unit
from ....core.text.errors import InputError
from ....core.text.messages import Message, Notes, Quantity, Unit
from ...projection import crs_definition, point_in
from ...snapshot import Snapshot
from ..fields.layer_list import LayerList
from ..fields.problem import Problem, Severity
from ..forms.terrain import TerrainForm
from .place import Place

_MARGIN, _CONTOUR_MARGIN = 300.0, 1000.0
_MOST_UNINDEXED, _MOST_VERTICES = 1000, 100_000


class SiteLookup:
    def __init__(self, terrain: TerrainForm, restricted: LayerList) -> None:
        self._terrain, self._restricted = terrain, restricted
        self._known_heights: dict[str, float | None] = {}

    def problems(self, place: Place) -> Iterator[Problem]:
        extent = self._terrain.extent()
        if extent is None:
            return
        try:
            place.on(extent, self._terrain.layers()[0].name())
        except InputError as error:
            severity = Severity.MISSING if place.is_blank() else Severity.ERROR
            yield Problem(place, error.message, severity)
            return
        for row in self._restricted.rows:
            if not row.passable.state() and _covers(row.layer(), place.point):
                text = Message(
                    'The {terminal} point lies in a restricted area of "{name}". Move it.',
                    terminal=place.name,
                    name=row.layer().name(),
                )
                yield Problem(place, text, Severity.WARNING)

    def is_terrain(self, layer: QgsMapLayer) -> bool:
        return layer in self._terrain.layers()

    def height_warning(self, place: Place, height: float | None) -> Message | None:
        """A warning if the height that is given to a point is far above or below the ground."""
        ground = None if height is None or place.point is None else self._ground_at(place)
        if height is None or ground is None or abs(height - ground) <= FAR_FROM_THE_GROUND:
            return None
        values = {"terminal": place.name, "gap": Quantity(abs(height - ground), Unit.LENGTH)}
        if height > ground:
            return Message(
                "The {terminal} point's height is {gap} above the ground. Check its unit and "
                "datum, or clear it.",
                **values,
            )
        return Message(
            "The {terminal} point's height is {gap} below the ground. Check its unit and datum, "
            "or clear it.",
            **values,
        )

    def grid(self, points: Sequence[QgsReferencedPointXY]) -> QgsCoordinateReferenceSystem | None:
        """The working CRS of a road between these, or None unless they lie on the terrain."""
        extent = self._terrain.extent()
        if extent is None or not points:
            return None
        places = [point_in(point, extent.crs()) for point in points]
        if not all(place is not None and extent.contains(place) for place in places):
            return None
        xy = tuple(complex(place.x(), place.y()) for place in places if place is not None)
        return _working_crs(crs_definition(extent.crs()), xy)

    def heights(self, places: np.ndarray, grid: QgsCoordinateReferenceSystem) -> np.ndarray | None:
        """The ground's heights at places on a short line; None where the terrain has none."""
        near = Window.around(places, _CONTOUR_MARGIN)
        with TemporaryDirectory() as scratch:
            folder = Path(scratch, "runs", "run")
            folder.mkdir(parents=True)
            snapshot = Snapshot(folder, self._terrain.layers(), selected_only=False)
            box = QgsRectangle(near.west, near.south, near.east, near.north)
            snapshot.extent = QgsReferencedRectangle(box, grid)
            try:
                keys = self._terrain.scenario_keys(snapshot)
                snapshot.write(lambda: None)
                return _heights(keys, folder, places, crs_definition(grid))
            except InputError:
                return None

    def _ground_at(self, place: Place) -> float | None:
        """The ground's height at a point. It is cached, as it is asked for after every edit."""
        terrain = self._terrain
        key = json.dumps([place.state(), terrain.dem.state(), terrain.state()])
        if key not in self._known_heights:
            grid, heights = self.grid([place.point]), None
            if grid is not None and (point := point_in(place.point, grid)) is not None:
                heights = self.heights(complex(point.x(), point.y()) + np.array([0, 0.01]), grid)
            self._known_heights[key] = None if heights is None else float(heights[0])
        return self._known_heights[key]


def _heights(keys: dict, folder: Path, places: np.ndarray, grid: str) -> np.ndarray | None:
    scenario = parse_scenario({**keys, "start": [0, 0], "end": [0, 0]}, folder)
    source = open_terrain(scenario, Notes())
    unit = terrain_unit(source, scenario.height_unit)
    terrain = read_terrain(source, Window.around(places, _MARGIN), parse_crs(grid), unit)
    return terrain.exact(places) if terrain.footprint.Contains(line(places)) else None


@lru_cache(maxsize=8)
def _working_crs(dem_crs: str, places: tuple[complex, ...]) -> QgsCoordinateReferenceSystem | None:
    try:
        crs = working_crs(parse_crs(dem_crs), np.array(places))
    except InputError:
        return None
    return QgsCoordinateReferenceSystem(crs_text(crs))


def _covers(layer: QgsMapLayer | None, point: QgsReferencedPointXY) -> bool:
    """Whether a polygon covers the point. False for a layer that might be slow to ask."""
    if (
        not isinstance(layer, QgsVectorLayer)
        or not layer.isValid()
        or layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry
        or layer.providerType() not in ("ogr", "memory")
        or "://" in layer.source()
    ):
        return False
    is_indexed = (
        layer.hasSpatialIndex() == QgsFeatureSource.SpatialIndexPresence.SpatialIndexPresent
    )
    place = point_in(point, layer.crs())
    if place is None or not (is_indexed or 0 <= layer.featureCount() <= _MOST_UNINDEXED):
        return False
    request = QgsFeatureRequest(QgsRectangle(place, place)).setNoAttributes().setLimit(20)
    shapes = (feature.geometry() for feature in layer.getFeatures(request) if feature.hasGeometry())
    return any(
        shape.constGet().nCoordinates() <= _MOST_VERTICES and shape.contains(place)
        for shape in shapes
    )

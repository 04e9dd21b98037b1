"""A run's GeoPackage in the project: a group of styled layers for each alternative."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ..core.errors import InputError
from ..core.export.colours import alternative_colour
from ..core.messages import Message
from . import styles
from .projection import extent_in, extent_of
from .voice import VOICE, say

_TABLE, _RUN, _NUMBER = (f"corridor_designer/{key}" for key in ("table", "run", "alternative_no"))
_BACKDROP_TIMES_THE_DEM = 3

# From the top of the legend down. Each table's style has its name.
_ROAD = {
    "stations": Message("Stations"),
    "elements": Message("Elements"),
    "axis": Message("Axis"),
    "pavement_edges": Message("Pavement edges"),
    "slope_edges": Message("Cut and fill edges"),
    "land_take": Message("Land take"),
}
_PROFILE = {
    "profile_labels": Message("Profile labels"),
    "profile_lines": Message("Profile lines"),
    "profile_areas": Message("Profile shading"),
}


def add_run(project: QgsProject, path: Path, run_number: int, names: Iterable[str]) -> None:
    """Earlier runs stay in the project, unticked so that they do not pass for the new one."""
    root = project.layerTreeRoot()
    for earlier in root.findGroups(True):
        if earlier.customProperty(_RUN):
            earlier.setItemVisibilityChecked(False)
            earlier.setExpanded(False)
    run = root.insertGroup(0, say("Corridor run {number}", number=run_number))
    run.setCustomProperty(_RUN, run_number)
    run.setExpanded(False)  # The legend shows a new group closed, and heeds only a change.
    for number, name in enumerate(names, 1):
        road = run.addGroup(name)
        _add_tables(project, road, path, _ROAD, number)
        _add_tables(project, road.addGroup(say("Profile")), path, _PROFILE, number)
    run.setExpanded(True)


def latest_run_number(project: QgsProject) -> int:
    groups = project.layerTreeRoot().findGroups(True)
    return max((int(group.customProperty(_RUN, 0)) for group in groups), default=0)


def add_to_group(project: QgsProject, group: QgsLayerTreeGroup, layer: QgsMapLayer) -> None:
    project.addMapLayer(layer, False)
    group.addLayer(layer).setExpanded(False)


def is_result(layer: QgsMapLayer) -> bool:
    return layer.customProperty(_TABLE) is not None


def layers_of(
    project: QgsProject, path: Path, table: str, number: int | None = None
) -> list[QgsVectorLayer]:
    """Those of a run's layers that are still in the project."""
    return [
        layer
        for layer in project.mapLayers().values()
        if layer.customProperty(_RUN) == str(path)
        and layer.customProperty(_TABLE) == table
        and number in (None, layer.customProperty(_NUMBER))
    ]


def occupied_extents(
    project: QgsProject, dem: QgsReferencedRectangle
) -> list[QgsReferencedRectangle]:
    """Earlier plots, ticked or not, and all that the map shows but backdrops, like a base map."""
    extents = []
    for node in project.layerTreeRoot().findLayers():
        layer = node.layer()
        if layer is None or not layer.isSpatial() or layer.extent().isEmpty():
            continue
        if layer.customProperty(_TABLE) == "profile_areas":
            extents.append(extent_of(layer))
        elif node.isVisible():
            box = extent_in(extent_of(layer), dem.crs(), project.transformContext())
            if box is not None and box.height() < _BACKDROP_TIMES_THE_DEM * dem.height():
                extents.append(extent_of(layer))
    return extents


def _add_tables(
    project: QgsProject,
    group: QgsLayerTreeGroup,
    path: Path,
    tables: dict[str, Message],
    number: int,
) -> None:
    for table, name in tables.items():
        add_to_group(project, group, _layer(path, table, VOICE.say(name), number))
    group.setExpanded(False)


def _layer(path: Path, table: str, name: str, number: int) -> QgsVectorLayer:
    layer = QgsVectorLayer(
        f"{path}|layername={table}|subset=alternative_no = {number}", name, "ogr"
    )
    if not layer.isValid():
        raise InputError("QGIS cannot open {path}. Check that it is still there.", path=path)
    layer.setReadOnly(True)  # An edited line would no longer be the road that was priced.
    for key, value in ((_TABLE, table), (_RUN, str(path)), (_NUMBER, number)):
        layer.setCustomProperty(key, value)
    getattr(styles, table)(layer, alternative_colour(number - 1))
    return layer

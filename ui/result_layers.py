"""A run's GeoPackage in the project: a group of styled layers for each alternative.

A run is known by the path of its GeoPackage, and an alternative by its `number`, from 1. Both are
found again in a project that has been reopened or moved, and all here is content with layers and
groups that the user has renamed, moved or removed. The file itself is never changed.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import cast

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ..core.export.geopackage import layer_contents
from ..core.text.errors import InputError
from .elevation import show_in_three_dimensions
from .formatter import formatter, say
from .projection import extent_in, extent_of
from .styles import PROFILE, STYLES, recolour_layer, style_layer
from .styles.road import NAME_VARIABLE

_TABLE, _RUN, _NUMBER = (f"corridor_designer/{key}" for key in ("table", "run", "alternative_no"))
_AXIS_ONLY = "corridor_designer/axis_only"
_BACKDROP_TIMES_THE_DEM = 3
_ON_REQUEST = ("catchments",)
"""Tables that start unticked, since they would tint the whole map."""
_MOST_IN_FULL = 3
"""Of a run's roads. Each ticked layer holds up the window for 1 ms whenever the map is drawn."""


def adding_run(
    project: QgsProject, path: Path, run_number: int, named: Iterable[tuple[str, str]]
) -> Iterator[None]:
    """Adds a run in steps, for a timer to take: QGIS needs some 10 ms to open each layer.

    `named` has each road's name and colour.

    The steps may be given up at any time, which leaves nothing. The run stays unticked, so that
    the map is not drawn at each step, until `show_run`.
    """
    contents = layer_contents(path)
    if not contents:
        raise unreadable(path)
    roads = []
    for number, (name, colour) in enumerate(named, 1):
        layers = {}
        for table in (table for table in STYLES if (table, number) in contents):
            yield
            layers[table] = _layer(path, table, number, name, colour)
        roads.append((name, layers))
    yield
    run = _add_run_group(project, run_number)
    try:
        for number, (name, layers) in enumerate(roads, 1):
            project.addMapLayers(list(layers.values()), False)
            run.addChildNode(_road_group(number, name, layers, len(roads) > _MOST_IN_FULL))
            yield
    except GeneratorExit:
        remove_layers(project, path)
        raise


def show_run(project: QgsProject, path: Path) -> None:
    if (run := group_of(project, path)) is not None:
        run.setItemVisibilityChecked(True)
        run.setExpanded(True)


def show_in_full(project: QgsProject, path: Path, number: int) -> None:
    """Ticks the layers of a road that was added as only its axis. It does so only once."""
    road = group_of(project, path, number)
    if road is not None and road.customProperty(_AXIS_ONLY):
        road.removeCustomProperty(_AXIS_ONLY)
        for node in road.children():
            table = node.layer().customProperty(_TABLE) if QgsLayerTree.isLayer(node) else None
            node.setItemVisibilityChecked(table not in _ON_REQUEST)


def group_of(
    project: QgsProject, path: Path, number: int | None = None
) -> QgsLayerTreeGroup | None:
    """An alternative's group, or without a `number` the run's: to rename, tick or open."""
    key = _RUN if number is None else _NUMBER
    for layer in layers_of(project, path, number=number):
        node = project.layerTreeRoot().findLayer(layer)
        while node is not None and node.customProperty(key) is None:
            node = node.parent()
        if node is not None:
            return node
    return None


def rename_alternative(project: QgsProject, path: Path, number: int, name: str) -> None:
    """Renames a road in the legend and in its labels on the map."""
    if (group := group_of(project, path, number)) is not None:
        group.setName(name)
    label_alternative(project, path, number, name)


def label_alternative(project: QgsProject, path: Path, number: int, name: str) -> None:
    for layer in layers_of(project, path, number=number):
        if QgsExpressionContextUtils.layerScope(layer).variable(NAME_VARIABLE) != name:
            QgsExpressionContextUtils.setLayerVariable(layer, NAME_VARIABLE, name)
            layer.triggerRepaint()


def recolour_alternative(project: QgsProject, path: Path, number: int, old: str, new: str) -> None:
    for layer in layers_of(project, path, number=number):
        recolour_layer(layer, layer.customProperty(_TABLE), old, new)
        if layer.customProperty(_TABLE) == "axis":
            show_in_three_dimensions(layer, new)


def remove_layers(project: QgsProject, path: Path, number: int | None = None) -> None:
    """Removes the layers of an alternative, or of the whole run, and any group left empty."""
    run, own = group_of(project, path), group_of(project, path, number)
    project.removeMapLayers([layer.id() for layer in layers_of(project, path, number=number)])
    for group in (own,) if number is None else (own, run):
        if group is not None and not group.findLayers():
            group.parent().removeChildNode(group)


def latest_run_number(project: QgsProject) -> int:
    groups = project.layerTreeRoot().findGroups(True)
    return max((int(group.customProperty(_RUN, 0)) for group in groups), default=0)


def add_to_group(project: QgsProject, group: QgsLayerTreeGroup, layer: QgsMapLayer) -> None:
    project.addMapLayer(layer, False)
    group.addLayer(layer).setExpanded(False)


def mark_as_result(layer: QgsMapLayer, table: str) -> None:
    """For one that is of no one road."""
    layer.setCustomProperty(_TABLE, table)
    layer.setCustomProperty(_NUMBER, 0)


def add_under_runs(project: QgsProject, layer: QgsMapLayer, table: str) -> None:
    mark_as_result(layer, table)
    root = project.layerTreeRoot()
    runs = (place for place, node in enumerate(root.children(), 1) if node.customProperty(_RUN))
    node = root.insertLayer(max(runs, default=0), project.addMapLayer(layer, False))
    for is_open in (False, True):  # The legend heeds only a change.
        node.setExpanded(is_open)


def result_layers(project: QgsProject, table: str) -> list[QgsMapLayer]:
    return [one for one in project.mapLayers().values() if one.customProperty(_TABLE) == table]


def table_of(layer: QgsMapLayer) -> str | None:
    return cast("str | None", layer.customProperty(_TABLE))


def is_result(layer: QgsMapLayer) -> bool:
    return layer.customProperty(_TABLE) is not None


def layers_of(
    project: QgsProject, path: Path, table: str | None = None, number: int | None = None
) -> list[QgsVectorLayer]:
    """Those of a run's layers that are still in the project."""
    is_its_file = cache(lambda file: Path(file).resolve() == path.resolve())
    return [
        layer
        for layer in project.mapLayers().values()
        if is_result(layer)
        and table in (None, layer.customProperty(_TABLE))
        and number in (None, int(layer.customProperty(_NUMBER)))
        and is_its_file(layer.source().partition("|")[0])
    ]


def occupied_extents(
    project: QgsProject, dem: QgsReferencedRectangle
) -> list[QgsReferencedRectangle]:
    """The extents that new profile plots must keep off.

    They are those of earlier plots, and of visible layers other than backdrops such as a base map.
    """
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


def _add_run_group(project: QgsProject, run_number: int) -> QgsLayerTreeGroup:
    """Adds a run's group, unticked, and folds up the earlier ones."""
    root = project.layerTreeRoot()
    run = root.insertGroup(0, say("Corridor run {number}", number=run_number))
    run.setCustomProperty(_RUN, run_number)
    run.setItemVisibilityChecked(False)
    for group in root.findGroups(True):
        if group.customProperty(_RUN):
            group.setExpanded(False)  # The new one too: the legend heeds only a change.
    return run


def _road_group(
    number: int, name: str, layers: dict[str, QgsVectorLayer], axis_only: bool
) -> QgsLayerTreeGroup:
    road, profile = QgsLayerTreeGroup(name), QgsLayerTreeGroup(say("Profile"), not axis_only)
    road.setCustomProperty(_NUMBER, number)
    if axis_only:
        road.setCustomProperty(_AXIS_ONLY, 1)
    for table, layer in layers.items():
        node = (profile if table in PROFILE else road).addLayer(layer)
        node.setExpanded(False)
        is_shown = not axis_only or table == "axis" or table in PROFILE
        node.setItemVisibilityChecked(is_shown and table not in _ON_REQUEST)
    profile.setExpanded(False)
    road.addChildNode(profile)
    road.setExpanded(False)
    return road


def _layer(path: Path, table: str, number: int, road_name: str, colour: str) -> QgsVectorLayer:
    source = f"{path}|layername={table}|subset=alternative_no = {number}"
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(source, formatter().say(STYLES[table][0]), "ogr", options)
    if not layer.isValid():
        raise unreadable(path)
    layer.setReadOnly(True)  # An edited line would no longer be the road that was priced.
    layer.setCustomProperty(_TABLE, table)
    layer.setCustomProperty(_NUMBER, number)
    QgsExpressionContextUtils.setLayerVariable(layer, NAME_VARIABLE, road_name)
    style_layer(layer, table, colour)
    if table == "axis":
        show_in_three_dimensions(layer, colour)
    return layer


def unreadable(path: Path) -> InputError:
    return InputError("QGIS cannot open {path}. Check that it is still there.", path=path)

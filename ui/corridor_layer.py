"""The corridor map in the project. There is at most one, and it lies under the runs' groups."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsColorRampShader,
    QgsDataProvider,
    QgsProject,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ..core.export.corridor_map import SHARE_BAND
from .formatter import say
from .result_layers import add_under_runs, result_layers, unreadable

_TABLE = "corridor_map"
_CLASSES = {2: "#00796b", 5: "#3fae8a", 10: "#9bd9a0", 20: "#f4f7b4", 50: "#fbd9b0"}
"""Colours, by the most per cent above the best road. They are pale enough to draw roads on."""
_BEYOND, _OPACITY = "#d9b8c4", 0.6


def corridor_layer(project: QgsProject) -> QgsRasterLayer | None:
    return next(iter(result_layers(project, _TABLE)), None)


def add_corridor_layer(project: QgsProject, path: Path, run_number: int) -> None:
    name = say("Corridor map, run {number} (estimate)", number=run_number)
    layer = QgsRasterLayer(str(path), name, "gdal", QgsRasterLayer.LayerOptions(False))
    if not layer.isValid():
        raise unreadable(path)
    _style(layer)
    remove_corridor_layer(project)
    add_under_runs(project, layer, _TABLE)


def show_corridor_layer(project: QgsProject, is_shown: bool) -> None:
    layer = corridor_layer(project)
    if layer is not None and (node := project.layerTreeRoot().findLayer(layer)) is not None:
        node.setItemVisibilityChecked(is_shown)


def remove_corridor_layer(project: QgsProject) -> None:
    if (layer := corridor_layer(project)) is not None:
        project.removeMapLayer(layer)


def mapped_folder(project: QgsProject) -> Path | None:
    """That of the run whose map is in the project."""
    layer = corridor_layer(project)
    return None if layer is None else Path(layer.source()).resolve().parent


def move_corridor_layer(project: QgsProject, source: Path, target: Path) -> None:
    """Follows its run, if that is the one whose folder was copied."""
    layer = corridor_layer(project)
    if layer is not None and mapped_folder(project) == source.resolve():
        path = target / Path(layer.source()).name
        layer.setDataSource(str(path), layer.name(), "gdal", QgsDataProvider.ProviderOptions())


def _style(layer: QgsRasterLayer) -> None:
    item, most = QgsColorRampShader.ColorRampItem, max(_CLASSES)
    items = [
        item(high, QColor(colour), say("{low} to {high} % above the best road", low=low, high=high))
        for low, (high, colour) in zip((0, *_CLASSES), _CLASSES.items())
    ]
    items.append(item(float("inf"), QColor(_BEYOND), say("Over {most} %", most=most)))
    ramp, shader = QgsColorRampShader(0, most), QgsRasterShader(0, most)
    ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(items)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), SHARE_BAND, shader)
    renderer.setOpacity(_OPACITY)
    layer.setRenderer(renderer)

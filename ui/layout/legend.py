"""A legend of the layers that fit its box."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSizeF

from ...core.export.report.paper.box import Box
from ..formatter import say
from ..result_layers import table_of
from .items import Page, font, shortened, text_format

_ROW = 12.0  # Points.
_LETTER = 4.2
_WINGED = QSizeF(6, 5)  # Millimetres, for the wings of a bridge.
_Style = QgsLegendStyle.Style


def add_legend(
    page: Page, box: Box, of: QgsLayoutItemMap, names: Mapping[QgsMapLayer, str], columns: int = 1
) -> None:
    """A layer of ours with an empty name lists its classes with no heading, and each only once.

    Rasters are left out, as are layers with more classes than there is room for.
    """
    legend = QgsLayoutItemLegend(page.layout)
    legend.setLinkedMap(of)
    legend.setAutoUpdateModel(False)
    root, room = legend.model().rootGroup(), columns * int(box.height / _ROW)
    root.removeAllChildren()
    listed: set[str] = set()
    letters = int(box.width / columns / _LETTER) - 4
    for layer, name in names.items():
        if not isinstance(layer, QgsVectorLayer) or layer.renderer() is None:
            continue
        count = len(layer.renderer().legendSymbolItems())
        classes = list(range(count)) if name else _new_classes(layer, listed)
        rows = len(classes) + (count > 1 and bool(name))
        if not classes or (name and rows > room):
            continue
        room -= rows
        node = root.addLayer(layer)
        # Unlike the node's name, this is saved with the project.
        node.setCustomProperty("legend/title-label", shortened(name or layer.name(), letters))
        if not name:
            QgsLegendRenderer.setNodeLegendStyle(node, _Style.Hidden)
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, classes)
            if table_of(layer) == "structures":
                for index in classes:
                    QgsMapLayerLegendUtils.setLegendNodeSymbolSize(node, index, _WINGED)
        legend.model().refreshLayerLegend(node)
    for style, bold in ((_Style.Subgroup, True), (_Style.SymbolLabel, False)):
        look = legend.rstyle(style)
        if hasattr(look, "setTextFormat"):  # From QGIS 3.30.
            look.setTextFormat(text_format(7, bold=bold))
        else:
            look.setFont(font(7, bold))
    for style in (_Style.Subgroup, _Style.Symbol):
        legend.setStyleMargin(style, QgsLegendStyle.Side.Top, 1.2)
    legend.setSymbolWidth(6)
    legend.setSymbolHeight(2.6)
    legend.setMaximumSymbolSize(3)
    legend.setBoxSpace(1.5)
    legend.setColumnSpace(4)
    legend.setColumnCount(columns)
    legend.setSplitLayer(True)
    legend.setLegendFilterByMapEnabled(True)
    legend.setResizeToContents(False)
    page.add(legend, box, say("Legend"))


def _new_classes(layer: QgsVectorLayer, listed: set[str]) -> list[int]:
    """Those that the layer holds and that are not yet `listed`, to which they are added."""
    renderer = layer.renderer()
    if renderer.type() != "categorizedSymbol":  # The user has restyled it.
        return list(range(len(renderer.legendSymbolItems())))
    held = set(map(str, layer.uniqueValues(layer.fields().indexOf(renderer.classAttribute()))))
    new = {
        index: f"{table_of(layer)}/{one.label()}"
        for index, one in enumerate(renderer.categories())
        if str(one.value()) in held and f"{table_of(layer)}/{one.label()}" not in listed
    }
    listed.update(new.values())
    return list(new)

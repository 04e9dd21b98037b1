"""Short ways to build symbols, renderers and labels. Sizes are in millimetres on paper."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSymbol,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

INK = "#222222"
Placement = QgsPalLayerSettings.Placement


def stroke(colour: str, width: float, pattern: str = "solid") -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {
            "line_color": colour,
            "line_width": str(width),
            "line_style": pattern,
            "capstyle": "flat",
            "joinstyle": "round",
        }
    )


def area(
    colour: str, outline: str = "transparent", width: float = 0.2, pattern: str = "solid"
) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {"color": colour, "style": pattern, "outline_color": outline, "outline_width": str(width)}
    )


def stacked(lower: QgsSymbol, upper: QgsSymbol) -> QgsSymbol:
    lower.appendSymbolLayer(upper.symbolLayer(0).clone())
    return lower


def translucent(colour: str, opacity: float) -> str:
    red, green, blue, _ = QColor(colour).getRgb()
    return f"{red},{green},{blue},{round(255 * opacity)}"


def draw_by_type(layer: QgsVectorLayer, types: Mapping[str, tuple[str, QgsSymbol]]) -> None:
    """A legend entry and a symbol for each value of the field `type`."""
    categories = [QgsRendererCategory(key, symbol, name) for key, (name, symbol) in types.items()]
    renderer = QgsCategorizedSymbolRenderer("type", categories)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("$id")]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)


def lettering(
    expression: str,
    placement: QgsPalLayerSettings.Placement,
    points: float,
    colour: str = INK,
    halo: bool = True,
    bold: bool = False,
) -> QgsPalLayerSettings:
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression, labels.placement = expression, True, placement
    text = labels.format()
    font = text.font()
    font.setBold(bold)
    text.setFont(font)
    text.setSize(points)
    text.setColor(QColor(colour))
    text.buffer().setEnabled(halo)
    text.buffer().setSize(0.8)
    labels.setFormat(text)
    return labels


def label(layer: QgsVectorLayer, labels: QgsPalLayerSettings, **expressions: str) -> None:
    """`expressions` define properties of the labels feature by feature, such as `Size`."""
    for name, expression in expressions.items():
        key = getattr(QgsPalLayerSettings.Property, name)
        labels.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)

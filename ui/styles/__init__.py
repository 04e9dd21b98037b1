"""How each layer of the GeoPackage is named and drawn.

A style is a function of the layer and its road's colour. After changing one, run `scripts/styles`,
which writes it to `resources/styles` for the GeoPackage to carry.
"""

from __future__ import annotations

from qgis.core import (
    QgsPalLayerSettings,
    QgsProperty,
    QgsRenderContext,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.export.colours import alternative_colour, colour_by_number
from ...core.text.messages import Message
from ..symbols import label
from . import drainage, findings, profile, road, structures

# Titles and styles by table, from the top of the legend down.
_ROAD = {
    "via_points": (Message("Via points"), findings.via_points),
    "compliance": (Message("Compliance"), findings.compliance),
    "crossings": (Message("Crossings"), structures.crossings),
    "openings": (Message("Openings for water"), drainage.openings),
    "stations": (Message("Stations"), road.stations),
    "short_sight": (Message("Short sight"), findings.short_sight),
    "structures": (Message("Structures"), structures.structures),
    "elements": (Message("Elements"), road.elements),
    "axis": (Message("Axis"), road.axis),
    "pavement_edges": (Message("Pavement edges"), road.pavement_edges),
    "slope_edges": (Message("Cut and fill edges"), road.slope_edges),
    "slope_hatching": (Message("Slope hatching"), road.slope_hatching),
    "slopes": (Message("Cut and fill slopes"), road.slopes),
    "review": (Message("Design review"), findings.review),
    "avoided_zones": (Message("Avoided zones"), findings.avoided_zones),
    "parcels": (Message("Parcels"), findings.parcels),
    "land_take": (Message("Land take"), road.land_take),
    "channels": (Message("Channels"), drainage.channels),
    "catchments": (Message("Catchments"), drainage.catchments),
}
PROFILE = {
    "profile_labels": (Message("Profile labels"), profile.labels),
    "profile_lines": (Message("Profile lines"), profile.lines),
    "profile_areas": (Message("Profile shading"), profile.areas),
}
STYLES = {**_ROAD, **PROFILE}
LABELLED_VARIABLE = "corridor_labelled_layers"
"""A map that has this variable labels the details of only the layers whose ids it lists."""
_ALWAYS_LABELLED = ("axis", "compliance", "profile_labels")
_IN_THE_ROADS_COLOUR = ("axis", "elements", "land_take", "profile_areas")


def style_layer(layer: QgsVectorLayer, table: str, colour: str | None = None) -> None:
    """Styles a layer that has the fields of `table`. One with no style is left as it is.

    `colour` is that of the only road in it. Without it, each takes the colour of its number.
    """
    if table in STYLES:
        STYLES[table][1](layer, colour or alternative_colour(0))
        if colour is None:
            _colour_by_road(layer, alternative_colour(0))
        elif layer.labeling() and table not in _ALWAYS_LABELLED:
            _label_on_request(layer)


def recolour_layer(layer: QgsVectorLayer, table: str, old: str, new: str) -> None:
    """Changes a road's colour, and keeps whatever else the user has made of the style."""
    if table not in _IN_THE_ROADS_COLOUR or layer.renderer() is None:
        return
    for symbol in layer.renderer().symbols(QgsRenderContext()):
        for part in symbol.symbolLayers():
            if part.color().name() == old:
                part.setColor(QColor(new))
            if part.strokeColor().name() == old:
                part.setStrokeColor(QColor(new))
    if layer.labeling() and layer.labeling().settings().format().color().name() == old:
        labels = layer.labeling().settings()
        text = labels.format()
        text.setColor(QColor(new))
        labels.setFormat(text)
        layer.labeling().setSettings(labels)
    layer.emitStyleChanged()
    layer.triggerRepaint()


def _label_on_request(layer: QgsVectorLayer) -> None:
    labels = layer.labeling().settings()
    own = labels.dataDefinedProperties().property(QgsPalLayerSettings.Property.Show)
    asked = f"array_contains(coalesce(@{LABELLED_VARIABLE}, array(@layer_id)), @layer_id)"
    label(layer, labels, Show=f"{asked} AND ({own.expressionString() or 'true'})")


def _colour_by_road(layer: QgsVectorLayer, stand_in: str) -> None:
    own = colour_by_number()
    for symbol in layer.renderer().symbols(QgsRenderContext()):
        for part in symbol.symbolLayers():
            if part.strokeColor().name() == stand_in or part.color().name() == stand_in:
                key = QgsSymbolLayer.Property.PropertyStrokeColor
                part.setDataDefinedProperty(key, QgsProperty.fromExpression(own))
    if layer.labeling() and layer.labeling().settings().format().color().name() == stand_in:
        label(layer, layer.labeling().settings(), Color=own)

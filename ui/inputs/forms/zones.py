"""Areas to avoid at a price, and areas that flood."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsMapLayer
from qgis.PyQt.QtWidgets import QWidget

from ....core.model.setting import Setting
from ....core.site.terrain.terrain import HEIGHTS_ON_EARTH
from ....core.text.messages import Message, Unit
from ...formatter import say
from ..fields.layer_box import LINES, POLYGONS, FieldBox
from ..fields.layer_list import LayerRow, next_layer
from ..fields.problem import Problem
from .site import AreaRow

_PRICE = Setting(
    Message("Price"),
    Unit.PER_LAND,
    Message(
        "For the part of these areas that the road takes, in addition to the price of the land."
    ),
    0,
    1e9,
)
_LEVEL = Setting(
    Message("Flood level"),
    Unit.HEIGHT,
    Message("The water's height, on the datum of the DEM."),
    *HEIGHTS_ON_EARTH,
)
_FREEBOARD = Setting(
    Message("Freeboard"), Unit.HEIGHT, Message("How far the road keeps above the water."), 0, 100
)


class AvoidRow(AreaRow):
    def __init__(self) -> None:
        super().__init__(say("Areas"), say("What the land take may enter, at a price."))
        self.price = self.add_quantity("price", _PRICE, unset=say("Not set"))
        tip = say("The field that names each area in the results. Empty for the feature id.")
        self.id_field = self.add("id_field", say("Area id"), FieldBox(tip))

    def problems_with(self, layer: Any) -> Iterator[Problem]:
        yield from super().problems_with(layer)
        if self.price.state() is None:
            text = Message('The areas of "{name}" have no price. Type one.', name=layer.name())
            yield Problem(self.price, text)


class FloodRow(LayerRow):
    def __init__(self) -> None:
        tip = say("Polygons over which the road must keep above a level.")
        super().__init__(say("Areas"), next_layer(POLYGONS | LINES, tip))
        tip = say("The field that holds each area's level, in metres. Empty for one level.")
        self.field = self.add("field", say("Level field"), FieldBox(tip))
        self.level = self.add_quantity("level", _LEVEL, unset=say("Not set"))
        self.freeboard = self.add_quantity("freeboard", _FREEBOARD, 0)

    def suits(self, widget: QWidget, layer: QgsMapLayer) -> bool:
        return not self.field.state() if widget is self.level else super().suits(widget, layer)

    def problems_with(self, layer: Any) -> Iterator[Problem]:
        yield from super().problems_with(layer)
        if not self.field.state() and self.level.state() is None:
            text = Message(
                '"{name}" has no flood level. Type one, or choose a field.', name=layer.name()
            )
            yield Problem(self.level, text)

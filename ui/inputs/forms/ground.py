"""Zones of ground, borrow pits and tips."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsMapLayer
from qgis.PyQt.QtWidgets import QWidget

from ....core.model.preset import GroundKind
from ....core.model.setting import Setting, settings
from ....core.read.preset_keys import NONE
from ....core.text.messages import Message, Unit
from ...formatter import say
from ..fields.boxes import TextBox
from ..fields.layer_box import VECTORS, FieldBox
from ..fields.layer_list import LayerRow, next_layer
from ..fields.problem import Problem, Severity
from .site import AreaRow
from .soils import Strata, ZoneStrata

_PIT_PRICE = Message("For compacted fill from there, in place of the price of borrowed fill.")
_TIP_PRICE = Message("For loose earth dumped there, in place of the price of waste.")
_CAPACITY = Setting(
    Message("Capacity"),
    Unit.VOLUME,
    Message("For each one with no capacity in the field."),
    0,
    1e12,
)


class GroundRow(AreaRow):
    def __init__(self, usual: Strata) -> None:
        tip = say("Where the ground is of another kind, such as peat or rock at the surface.")
        super().__init__(say("Zone"), tip)
        self.name = self.add("name", say("Name"), TextBox(None, say("What the results call it.")))
        for key, setting in settings(GroundKind).items():
            self.add_quantity(key, setting, 0 if setting.absent is None else NONE)
        self.price = self.fields["price"]
        self.soils = self.add("soils", "", ZoneStrata(usual))

    def problems_with(self, layer: Any) -> Iterator[Problem]:
        yield from super().problems_with(layer)
        yield from self.soils.problems()
        own = (self.fields[key] for key in ("soils", *settings(GroundKind)))
        if all(field.state() == field.default for field in own):
            text = Message(
                'The ground "{name}" has no strata, slopes or price of its own.',
                name=self.name.state() or layer.name(),
            )
            yield Problem(self.price, text, Severity.WARNING)


class DepotRow(LayerRow):
    reaches_beyond_terrain = True

    def __init__(self, is_pit: bool) -> None:
        label = say("Borrow pits") if is_pit else say("Tips")
        super().__init__(label, next_layer(VECTORS, say("A point or a polygon for each.")))
        tip = say("The field that holds the price of a m³ at each. Empty for one price.")
        self.field = self.add("field", say("Price field"), FieldBox(tip))
        price = Setting(
            Message("Price"), Unit.PER_VOLUME, _PIT_PRICE if is_pit else _TIP_PRICE, 0, 1e12
        )
        self.price = self.add_quantity("price", price, unset=say("Not set"))
        tip = say("The field that holds the capacity of each, in m³.")
        self.add("capacity_field", say("Capacity field"), FieldBox(tip))
        self.add_quantity("capacity", _CAPACITY, unset=say("No limit"))
        tip = say("The field that names each in the results. Empty for the feature id.")
        self.add("id_field", say("Name field"), FieldBox(tip))

    def suits(self, widget: QWidget, layer: QgsMapLayer) -> bool:
        return not self.field.state() if widget is self.price else super().suits(widget, layer)

    def problems_with(self, layer: Any) -> Iterator[Problem]:
        yield from super().problems_with(layer)
        if not self.field.state() and self.price.state() is None:
            text = Message('"{name}" has no price. Type one, or choose a field.', name=layer.name())
            yield Problem(self.price, text)

"""The price of land: a default, and perhaps a layer and how to read it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsMapLayer, QgsVectorLayer
from qgis.PyQt.QtWidgets import QToolButton

from ....core.model.scenario import DEFAULT_LAND_PRICE, PER_PARCEL
from ....core.model.setting import Setting
from ....core.text.errors import InputError
from ....core.text.files import check_readable
from ....core.text.messages import Message, Quantity, Unit
from ...formatter import say
from ...snapshot import Snapshot
from ...widgets import plain_tooltip, strip
from ..fields.boxes import Choice, TableBox
from ..fields.form import SHORT_LABELS, Form
from ..fields.layer_box import LINES, POLYGONS, RASTERS, FieldBox, LayerBox
from ..fields.layer_list import LayerRow
from ..fields.problem import Problem, Severity
from ..fields.quantity_box import QuantityBox
from .currency import Currency
from .terrain import TerrainForm

_LAND_PRICE = Setting(
    Message("Land price"),
    Unit.PER_LAND,
    Message("The price of all land for which the price layer gives none."),
    0,
    1e9,
)


class PriceRow(LayerRow):
    is_brief, label_digits = True, SHORT_LABELS

    def __init__(self) -> None:
        tip = say("Polygons or a raster, with prices or classes.")
        box = LayerBox(POLYGONS | LINES | RASTERS, tip, say("(one price everywhere)"))
        super().__init__(say("Price layer"), box)
        tip = say("The field that holds the price, or the class.")
        self.field = self.add("field", say("Price field"), FieldBox(tip))
        per = {
            "m2": say("Per m²"),
            "ha": say("Per hectare"),
            PER_PARCEL: say("Of the whole parcel"),
        }
        tip = say("The unit of the prices in the layer or the table.")
        self.per = self.add("per", say("Prices are"), Choice(per, "m2", tip))
        self.table = self.add("table", say("Class table"), TableBox())
        marks = {
            None: say("As the prices show"),
            ".": say("Point: 12.50"),
            ",": say("Comma: 12,50"),
        }
        tip = say("For prices stored as text.")
        self.add("decimal_mark", say("Decimal mark"), Choice(marks, None, tip))
        tip = say("The field that names each parcel in the results. Empty for the feature id.")
        self.id_field = self.add("id_field", say("Parcel id"), FieldBox(tip))
        box.chosen.connect(lambda layer: self.field.restore(price_field(layer)))

    def scenario_keys(self, snapshot: Snapshot) -> Any:
        keys, table = super().scenario_keys(snapshot), self.table.path()
        return keys if keys is None or table is None else {**keys, "table": snapshot.file(table)}

    def problems_with(self, layer: Any) -> Iterator[Problem]:
        yield from super().problems_with(layer)
        if isinstance(layer, QgsVectorLayer) and not self.field.state():
            text = Message(
                'No price field is chosen, so every parcel of "{name}" costs the land price above.',
                name=layer.name(),
            )
            yield Problem(self.field, text, Severity.WARNING)
        try:
            if table := self.table.path():
                check_readable(table)
        except InputError as error:
            yield Problem(self.table, error.message)


def price_field(layer: QgsMapLayer | None) -> str | None:
    if isinstance(layer, QgsVectorLayer) and (index := layer.fields().lookupField("price")) >= 0:
        return str(layer.fields().at(index).name())
    return None


class LandForm(Form):
    def __init__(self, terrain: TerrainForm) -> None:
        super().__init__(SHORT_LABELS)
        self._terrain = terrain
        self.currency, self.currency_button = Currency(), QToolButton()
        self.currency_button.setText(say("Currency…"))
        self.default = QuantityBox(_LAND_PRICE, DEFAULT_LAND_PRICE)
        line = strip(self.default, self.currency_button)
        self.add("land_price", say("Land price"), self.default, line)
        self.parcels = self.add("price_layer", "", PriceRow())
        self.layer = self.parcels.box

    def set_currency(self, currency: Currency) -> None:
        self.currency = currency
        rate = Quantity(currency.factor, Unit.COEFFICIENT)
        tip = say("One euro is {rate} {currency}.", rate=rate, currency=currency.label)
        self.currency_button.setToolTip(plain_tooltip(tip if currency.factor != 1 else ""))
        self.edited.emit()

    def state(self) -> dict[str, Any]:
        return {**super().state(), **self.currency.state()}

    def scenario_keys(self, snapshot: Snapshot) -> dict[str, Any]:
        layer, price = self.parcels.scenario_keys(snapshot), self.default.state()
        return {
            "land_price": price if layer is None else {**layer, "default": price},
            "currency": self.currency.label,
        }

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        is_one_band = "band" not in (self.parcels.state() or ())
        if is_one_band and self.parcels.layer() in self._terrain.layers():
            text = Message("The price layer is the DEM. Choose a layer of prices, or none.")
            yield Problem(self.layer, text)

"""The price of land: a default, and perhaps a layer and how to read it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsFieldComboBox, QgsFileWidget
from qgis.PyQt.QtWidgets import QLineEdit

from ...core.errors import InputError
from ...core.messages import DEFAULT_CURRENCY, Message, Unit
from ...core.scenario import DEFAULT_LAND_PRICE, PER_PARCEL
from ...core.setting import Setting
from ...core.site.scenario_file import MOST_CURRENCY_LETTERS
from ..snapshot import Snapshot
from ..voice import say
from ..widgets import ChoiceBox, Group, add_quantity, show_row, yielding
from .layer_box import POLYGONS, RASTERS, LayerBox

_LAND_PRICE = Setting(
    Message("Land price"),
    Unit.PER_AREA,
    Message("The price of all land for which the price layer gives none."),
    0,
    1e6,
)


class LandForm(Group):
    def __init__(self) -> None:
        super().__init__(say("Land"))
        self.default = add_quantity(self.form, _LAND_PRICE, DEFAULT_LAND_PRICE)
        self.currency = QLineEdit(DEFAULT_CURRENCY)
        self.currency.setMaxLength(MOST_CURRENCY_LETTERS)
        self.currency.setToolTip(say("A label for every price. Nothing is converted."))
        self.form.addRow(say("Currency"), yielding(self.currency))
        tip = say("Polygons or a raster, with prices or classes.")
        self.layer = LayerBox(POLYGONS | RASTERS, tip, say("(one price everywhere)"))
        self.form.addRow(say("Price layer"), self.layer)
        self.field = QgsFieldComboBox()
        self.field.setAllowEmptyFieldName(True)
        self.field.setToolTip(say("The field that holds the price, or the class."))
        self.per = ChoiceBox(
            {"m2": say("Per m²"), "ha": say("Per hectare"), PER_PARCEL: say("Of the whole parcel")},
            "m2",
            say("What the prices in the layer or the table buy."),
        )
        self.table = QgsFileWidget()
        self.table.setFilter(say("Tables (*.csv *.tsv *.txt)"))
        self.table.setToolTip(say("For a layer of classes: a CSV file of class and price."))
        self.decimal_mark = ChoiceBox(
            {None: say("As the prices show"), ".": say("Point: 12.50"), ",": say("Comma: 12,50")},
            None,
            say("For prices stored as text."),
        )
        self._details = {
            say("Price field"): self.field,
            say("Prices are"): self.per,
            say("Class table"): self.table,
            say("Decimal mark"): self.decimal_mark,
        }
        for label, widget in self._details.items():
            self.form.addRow(label, yielding(widget))
        self.layer.layerChanged.connect(self._ask_about)
        self._ask_about(None)

    def currency_label(self) -> str:
        return self.currency.text().strip() or DEFAULT_CURRENCY

    def scenario_keys(self, snapshot: Snapshot) -> dict[str, Any]:
        return {"land_price": self._land_price(snapshot), "currency": self.currency_label()}

    def _land_price(self, snapshot: Snapshot) -> object:
        layer, default = self.layer.currentLayer(), self.default.quantity()
        if layer is None:
            return default
        if layer in snapshot.terrain:
            raise InputError("The price layer is the DEM. Choose a layer of prices, or none.")
        if isinstance(layer, QgsRasterLayer):
            keys = snapshot.raster(layer)
        elif self.field.currentField():
            keys = snapshot.vector(layer, self.field.currentField())
        else:
            raise InputError(
                'No price field is chosen. Choose a field of "{name}".', name=layer.name()
            )
        if self.table.filePath():
            keys["table"] = snapshot.file(Path(self.table.filePath()))
        if self.decimal_mark.currentData():
            keys["decimal_mark"] = self.decimal_mark.currentData()
        return {**keys, "per": self.per.currentData(), "default": default}

    def _ask_about(self, layer: QgsMapLayer | None) -> None:
        """What was true of one layer would misread the next."""
        has_fields = isinstance(layer, QgsVectorLayer)
        for widget in self._details.values():
            show_row(self.form, widget, has_fields if widget is self.field else layer is not None)
        self.field.setLayer(layer if has_fields else None)
        # The first field is often an id, which would pass for a price unnoticed.
        self.field.setField("price")
        self.per.setCurrentIndex(0)
        self.decimal_mark.setCurrentIndex(0)
        self.table.setFilePath("")

"""The layers that describe the site: terrain, land prices and restricted areas."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFieldProxyModel, QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtWidgets import QVBoxLayout

from ..core.errors import InputError
from ..core.messages import Message, Unit
from ..core.preset import Setting
from ..core.scenario import DEFAULT_LAND_PRICE
from .layer_box import POLYGONS, RASTERS, LayerBox
from .snapshot import Snapshot
from .voice import say
from .widgets import Group, add_quantity, yielding

_LAND_PRICE = Setting(
    Message("Land price"),
    Unit.PER_AREA,
    Message("The price of all land for which the price layer gives none."),
    0,
    1e6,
)


class RestrictedBoxes(QVBoxLayout):
    """A box for each restricted layer, and an empty one for the next."""

    def __init__(self) -> None:
        super().__init__()
        self.boxes: list[LayerBox] = []
        self._keep_one_empty()

    def layers(self) -> list[QgsVectorLayer]:
        chosen = (box.currentLayer() for box in self.boxes)
        return list({layer.id(): layer for layer in chosen if layer is not None}.values())

    def _keep_one_empty(self) -> None:
        for box in [box for box in self.boxes[:-1] if box.currentLayer() is None]:
            self.boxes.remove(box)
            box.hide()
            box.deleteLater()
        if not self.boxes or self.boxes[-1].currentLayer() is not None:
            tip = say("Polygons that the road and its land take must not touch.")
            box = LayerBox(POLYGONS, tip, say("(add a layer)"))
            box.layerChanged.connect(self._keep_one_empty)
            self.boxes.append(box)
            self.addWidget(box)


class SiteForm(Group):
    def __init__(self) -> None:
        super().__init__(say("Site"))
        self.dem = LayerBox(RASTERS, say("A raster of the bare ground's heights."))
        self.form.addRow(say("Terrain (DEM)"), self.dem)
        self.land_price = add_quantity(self.form, _LAND_PRICE, DEFAULT_LAND_PRICE)
        tip = say("Polygons with a price field, or a raster of prices, per square metre.")
        self.price_layer = LayerBox(POLYGONS | RASTERS, tip, say("(one price everywhere)"))
        self.form.addRow(say("Price layer"), self.price_layer)
        self.price_field = QgsFieldComboBox()
        self.price_field.setFilters(QgsFieldProxyModel.Filter.Numeric)
        self.price_field.setAllowEmptyFieldName(True)
        self.price_field.setToolTip(say("The field that holds the price per square metre."))
        self.form.addRow(say("Price field"), yielding(self.price_field))
        self.restricted = RestrictedBoxes()
        self.form.addRow(say("Restricted"), self.restricted)
        self.price_layer.layerChanged.connect(self._offer_fields)
        self._offer_fields(None)

    def choose(
        self, dem: QgsRasterLayer, prices: QgsVectorLayer, restricted: Sequence[QgsVectorLayer]
    ) -> None:
        self.dem.setLayer(dem)
        self.price_layer.setLayer(prices)
        for layer in restricted:
            self.restricted.boxes[-1].setLayer(layer)

    def dem_layer(self) -> QgsRasterLayer:
        if self.dem.currentLayer() is None:
            raise InputError(
                "There is no DEM. Add a raster of heights to the project, or press Load example."
            )
        return self.dem.currentLayer()

    def scenario_keys(self, snapshot: Snapshot) -> dict[str, Any]:
        return {
            "dem": snapshot.raster(self.dem_layer()),
            "land_price": self._land_price(snapshot),
            "restricted": [snapshot.polygons(layer) for layer in self.restricted.layers()],
        }

    def _land_price(self, snapshot: Snapshot) -> object:
        layer, default = self.price_layer.currentLayer(), self.land_price.quantity()
        if layer is None:
            return default
        if layer is self.dem_layer():
            raise InputError("The price layer is the DEM. Choose a layer of prices, or none.")
        if isinstance(layer, QgsRasterLayer):
            return {"layer": snapshot.raster(layer), "default": default}
        field = self.price_field.currentField()
        if not field:
            raise InputError(
                'No price field is chosen. Choose a numeric field of "{name}".', name=layer.name()
            )
        return {**snapshot.polygons(layer, field), "field": field, "default": default}

    def _offer_fields(self, layer: QgsMapLayer | None) -> None:
        has_fields = isinstance(layer, QgsVectorLayer)
        self.price_field.setEnabled(has_fields)
        self.price_field.setLayer(layer if has_fields else None)
        # The first numeric field is often an id, which would pass for a price unnoticed.
        self.price_field.setField("price")

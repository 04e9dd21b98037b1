"""Where the road may run: the DEM, the restricted layers and the study area."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsMapLayer, QgsRasterLayer
from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit

from ...core.errors import InputError
from ...core.messages import Message, Unit
from ...core.setting import Setting
from ...core.site.zone_keys import WIDEST_BUFFER
from ..snapshot import Snapshot
from ..voice import say
from ..widgets import Group, add_quantity, show_row, yielding
from .layer_box import POLYGONS, RASTERS, VECTORS, LayerBox
from .layer_list import LayerList, LayerRow

_BUFFER = Setting(
    Message("Buffer"),
    Unit.HEIGHT,
    Message("How far the land take must keep away. Points and lines need one."),
    0,
    WIDEST_BUFFER,
)


class RestrictedRow(LayerRow):
    def __init__(self) -> None:
        super().__init__(VECTORS | RASTERS, say("What the road's land take must not touch."))
        self.buffer = add_quantity(self.form, _BUFFER, 0)
        self.classes = QLineEdit()
        self.classes.setPlaceholderText(say("All but 0"))
        self.classes.setToolTip(say("The values of the restricted cells, such as 3, 7."))
        self.form.addRow(say("Classes"), yielding(self.classes))
        self.box.layerChanged.connect(self._ask_about)
        self._ask_about(None)

    def scenario_keys(self, snapshot: Snapshot) -> dict[str, Any]:
        layer, buffer = self.box.currentLayer(), self.buffer.quantity()
        if not isinstance(layer, QgsRasterLayer):
            return {**snapshot.vector(layer, whole=bool(buffer)), "buffer": buffer}
        classes = re.findall(r"[^\s,;]+", self.classes.text())
        if not all(re.fullmatch(r"-?[0-9]+", word) for word in classes):
            raise InputError(
                'The classes of "{name}" are not whole numbers. List them as in 3, 7.',
                name=layer.name(),
            )
        values = {"values": list(map(int, classes))} if classes else {}
        return {**snapshot.raster(layer), "buffer": buffer, **values}

    def _ask_about(self, layer: QgsMapLayer | None) -> None:
        show_row(self.form, self.buffer, layer is not None)
        show_row(self.form, self.classes, isinstance(layer, QgsRasterLayer))


class SiteForm(Group):
    def __init__(self) -> None:
        super().__init__(say("Site"))
        self.dem = LayerBox(RASTERS, say("A raster of the bare ground's heights."))
        self.form.addRow(say("Terrain (DEM)"), self.dem)
        self.restricted = LayerList(RestrictedRow)
        self.form.addRow(say("Restricted"), self.restricted.column)
        tip = say("Polygons that the road's land take must stay inside.")
        self.study_area = LayerBox(POLYGONS, tip, say("(anywhere)"))
        self.form.addRow(say("Study area"), self.study_area)
        self.selected_only = QCheckBox(say("Selected features only"))
        self.selected_only.setToolTip(
            say("Of each chosen layer that has a selection. The others count whole.")
        )
        self.form.addRow("", self.selected_only)

    def scenario_keys(self, snapshot: Snapshot) -> dict[str, Any]:
        area = self.study_area.currentLayer()
        return {
            "restricted": [row.scenario_keys(snapshot) for row in self.restricted.chosen()],
            "study_area": None if area is None else snapshot.vector(area),
        }

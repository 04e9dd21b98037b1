"""Terrain that is more than one plain DEM: tiles, a band, contours and units."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayer
from qgis.gui import QgsFieldComboBox, QgsRasterBandComboBox
from qgis.PyQt.QtWidgets import QCheckBox

from ...core.errors import InputError
from ..snapshot import Snapshot
from ..voice import say
from ..widgets import ChoiceBox, Group, show_row, yielding
from .layer_box import RASTERS, VECTORS, LayerBox
from .layer_list import LayerList, LayerRow


class ContourRow(LayerRow):
    def __init__(self) -> None:
        super().__init__(VECTORS, say("Contour lines or spot heights, in place of the DEM."))
        self.field = QgsFieldComboBox()
        self.field.setAllowEmptyFieldName(True)
        self.field.setToolTip(say("The field that holds the height. Leave it empty to use Z."))
        self.form.addRow(say("Height"), yielding(self.field))
        self.box.layerChanged.connect(self._offer_fields)
        self._offer_fields(None)

    def _offer_fields(self, layer: QgsMapLayer | None) -> None:
        self.field.setLayer(layer)
        self.field.setField("")
        show_row(self.form, self.field, layer is not None)


class TerrainForm(Group):
    def __init__(self, dem: LayerBox) -> None:
        super().__init__(say("More on the terrain"), collapsed=True)
        self._dem = dem
        self.band = QgsRasterBandComboBox()
        self.band.setToolTip(say("The DEM's band of heights."))
        self.form.addRow(say("Band"), yielding(self.band))
        self.tiles = LayerList(lambda: LayerRow(RASTERS, say("The DEM's neighbouring tiles.")))
        self.form.addRow(say("More tiles"), self.tiles.column)
        self.contours: LayerList[ContourRow] = LayerList(self._contour_row)
        self.form.addRow(say("Contours, spots"), self.contours.column)
        self.height_unit = ChoiceBox(
            {
                None: say("As the layer says"),
                "m": say("Metres"),
                "ft": say("Feet"),
                "us-ft": say("US survey feet"),
            },
            None,
            say("The unit of the heights, for a layer that does not state it."),
        )
        self.form.addRow(say("Height unit"), self.height_unit)
        self.zero_is_ground = QCheckBox(say("Zero is ground"))
        self.zero_is_ground.setToolTip(say("Even where zeros end in a cliff, as a collar does."))
        self.form.addRow("", self.zero_is_ground)
        dem.layerChanged.connect(self.band.setLayer)
        self.band.setLayer(dem.currentLayer())

    def layers(self) -> list[QgsMapLayer]:
        if self.contours.chosen():
            return self.contours.layers()
        if self._dem.currentLayer() is None:
            raise InputError(
                "There is no DEM. Add a raster of heights to the project (a web map is only a "
                "picture), or press Load example."
            )
        return [self._dem.currentLayer(), *self.tiles.layers()]

    def scenario_keys(self, snapshot: Snapshot) -> dict[str, Any]:
        sources = [
            snapshot.vector(row.box.currentLayer(), row.field.currentField() or None)
            for row in self.contours.chosen()
        ] or [snapshot.raster(layer, max(self.band.currentBand(), 1)) for layer in self.layers()]
        return {
            "dem": sources,
            "height_unit": self.height_unit.currentData(),
            "zero_is_ground": self.zero_is_ground.isChecked(),
        }

    def forget(self) -> None:
        self.height_unit.setCurrentIndex(0)
        self.zero_is_ground.setChecked(False)

    def _contour_row(self) -> ContourRow:
        row = ContourRow()
        row.box.layerChanged.connect(self._show_which_holds)
        return row

    def _show_which_holds(self) -> None:
        for box in (self._dem, self.band, *self.tiles.rows):
            box.setEnabled(not self.contours.chosen())

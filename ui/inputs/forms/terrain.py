"""Terrain that is more than one plain DEM: tiles, contours and units."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsReferencedRectangle, QgsWkbTypes
from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ....core.text.errors import InputError
from ....core.text.messages import Message
from ...formatter import say
from ...projection import joint_extent
from ...snapshot import Snapshot
from ...survey_layer import survey_of
from ..fields.boxes import Choice, Flag
from ..fields.form import Form, given
from ..fields.layer_box import RASTERS, VECTORS, FieldBox
from ..fields.layer_list import LayerList, LayerRow, next_layer
from ..fields.problem import Problem, Severity
from .dem_check import dem_fault
from .survey_dialog import SurveyDialog


class ContourRow(LayerRow):
    def __init__(self) -> None:
        tip = say("Contour lines or spot heights, in place of the DEM.")
        super().__init__(say("Contours, spots"), next_layer(VECTORS, tip))
        tip = say("The field that holds the height. Leave it empty to use Z.")
        self.field = self.add("field", say("Height field"), FieldBox(tip))

    def suits(self, widget: QWidget, layer: QgsMapLayer) -> bool:
        return survey_of(layer) is None and super().suits(widget, layer)

    def problems_with(self, layer: Any) -> Iterator[Problem]:
        yield from super().problems_with(layer)
        if not (self.field.state() or QgsWkbTypes.hasZ(layer.wkbType()) or survey_of(layer)):
            text = Message('"{name}" has no Z. Choose its field of heights.', name=layer.name())
            yield Problem(self.field, text, Severity.WARNING)


class TerrainForm(Form):
    def __init__(self, dem: LayerRow) -> None:
        super().__init__()
        self.dem = dem
        self.tiles = self.add("tiles", "", LayerList(_tile_row))
        self.contours = self.add("contours", "", LayerList(ContourRow))
        self.add_survey = self.place("", QPushButton(say("Add a survey…")))
        self.add_survey.setToolTip(say("A LandXML surface or x y z text, in place of the DEM."))
        self.add_survey.clicked.connect(self._ask_for_survey)
        units = {
            None: say("As the layer says"),
            "m": say("Metres"),
            "ft": say("Feet"),
            "us-ft": say("US survey feet"),
        }
        tip = say("The unit of the heights, for a layer that does not state it.")
        self.height_unit = self.add("height_unit", say("Height unit"), Choice(units, None, tip))
        tip = say("Keeps heights of zero, even where they look like the empty border of a raster.")
        self.zero_is_ground = self.add("zero_is_ground", "", Flag(say("Zero is ground"), tip))
        self.contours.edited.connect(self._show_which_holds)

    def layers(self) -> list[QgsMapLayer]:
        """The DEM and its tiles, or else the contour layers; empty if there are none."""
        return [row.layer() for row in self._rows()]

    def extent(self) -> QgsReferencedRectangle | None:
        """The extent of all the terrain's layers, or None if there is none that can be read."""
        try:
            context = QgsProject.instance().transformContext()
            return joint_extent(self.layers(), context) if self.layers() else None
        except InputError:
            return None

    def scenario_keys(self, snapshot: Snapshot) -> dict[str, Any]:
        return given(
            {
                "dem": [row.scenario_keys(snapshot) for row in self._rows()],
                "height_unit": self.height_unit.state(),
                "zero_is_ground": self.zero_is_ground.state(),
            }
        )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if not self.layers():
            text = Message(
                "There is no DEM. Download a raster of heights from your national mapping agency, "
                "or from opentopography.org, and add it to the project. A web map has no heights. "
                "To try the plugin first, press Load example."
            )
            yield Problem(self.dem.box, text, Severity.MISSING)
        elif self.extent() is not None and not self.contours.layers():
            band = self.dem.state().get("band")
            if fault := dem_fault(self.dem.layer(), band, self.height_unit.state()):
                yield Problem(self.dem.box, fault)

    def _rows(self) -> list[LayerRow]:
        if self.contours.layers():
            rows = self.contours.rows
        else:
            rows = [] if self.dem.layer() is None else [self.dem, *self.tiles.rows]
        return [row for row in rows if row.layer() is not None]

    def _ask_for_survey(self) -> None:
        dialog = SurveyDialog(self)
        if dialog.exec():
            self.contours.add(dialog.layer)
        dialog.deleteLater()

    def _show_which_holds(self) -> None:
        for rasters in (self.dem, self.tiles):
            rasters.setEnabled(not self.contours.layers())


def _tile_row() -> LayerRow:
    return LayerRow(say("More tiles"), next_layer(RASTERS, say("The DEM's neighbouring tiles.")))

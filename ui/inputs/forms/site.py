"""Where the road may run: the DEM, the restricted layers and the study area."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtWidgets import QToolButton

from ....core.geometry.design import BRIDGE, TUNNEL
from ....core.gis.areas import SNAP
from ....core.model.setting import Setting
from ....core.read.zone_keys import WIDEST_BUFFER
from ....core.text.messages import Message, Unit
from ...formatter import say
from ...snapshot import Snapshot
from ..fields.boxes import ClassesBox, Flag, Flags
from ..fields.form import SHORT_LABELS, Form, given
from ..fields.layer_box import (
    LINES,
    POLYGONS,
    RASTERS,
    VECTORS,
    EagerLayerBox,
    LayerBox,
    references,
)
from ..fields.layer_list import LayerList, LayerRow, next_layer
from ..fields.only_box import OnlyBox
from ..fields.problem import Problem, Severity
from ..relief import is_bare, shade_relief

_BUFFER = Setting(
    Message("Buffer"),
    Unit.HEIGHT,
    Message("Widens every feature by this much. Points and lines need one."),
    0,
    WIDEST_BUFFER,
)
_LINES_LOOKED_AT = 1000
_LAND_USE_FIELDS = ("landuse", "fclass")
_BUILT_UP = {"residential", "commercial", "retail", "industrial", "cemetery"}
"""As OpenStreetMap and Geofabrik name them."""
_MOST_CLASSES = 200


class AreaRow(LayerRow):
    """Areas, given as features with a buffer or as a raster's cells."""

    def __init__(self, label: str, tip: str) -> None:
        super().__init__(label, next_layer(VECTORS | RASTERS, tip))
        self.buffer = self.add_quantity("buffer", _BUFFER, 0)
        self.classes = self.add("values", say("Classes"), ClassesBox())

    def problems_with(self, layer: Any) -> Iterator[Problem]:
        yield from super().problems_with(layer)
        if not isinstance(layer, QgsVectorLayer) or self.buffer.state():
            return
        is_lines = layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
        if is_lines and _has_closed_line(layer):
            return
        if is_lines or layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            text = Message(
                'The points or lines of "{name}" have no area. Give them a buffer.',
                name=layer.name(),
            )
            yield Problem(self.buffer, text)


class DemRow(LayerRow):
    label_digits = SHORT_LABELS

    def __init__(self) -> None:
        box = EagerLayerBox(RASTERS, say("A raster of the bare ground's heights."), "")
        super().__init__(say("Terrain (DEM)"), box)
        self.hillshade = QToolButton()
        self.hillshade.setText(say("Hillshade"))
        self.hillshade.setToolTip(say("Draws the DEM as shaded relief. Its heights stay the same."))
        self.hillshade.clicked.connect(self._shade)
        self.lines[box].layout().addWidget(self.hillshade)
        self.edited.connect(self._offer_hillshade)
        self._offer_hillshade()

    def _offer_hillshade(self) -> None:
        self.hillshade.setVisible(is_bare(self.layer()))

    def _shade(self) -> None:
        shade_relief(self.layer(), self.band.state())
        QgsProject.instance().setDirty(True)
        self._offer_hillshade()


class RestrictedRow(AreaRow):
    is_brief, label_digits = True, SHORT_LABELS

    def __init__(self) -> None:
        super().__init__(say("Restricted"), say("What the road's land take must not touch."))
        kinds = {BRIDGE: say("By bridge"), TUNNEL: say("By tunnel")}
        tip = say("The structures that may pass through. Allow them under Structures.")
        self.passable = self.add("passable", say("Passable"), Flags(kinds, tip))
        self.only = self.add("only", say("Only"), OnlyBox())
        self.box.chosen.connect(lambda layer: self.only.restore(built_up_classes(layer)))


class SiteForm(Form):
    def __init__(self, structures: Flags) -> None:
        super().__init__()
        self._structures = structures
        self.dem_row = self.add("dem", "", DemRow())
        self.dem = self.dem_row.box
        self.restricted = self.add("restricted", "", LayerList(RestrictedRow))
        tip = say("Polygons that the road's land take must stay inside.")
        self.study_area = LayerBox(POLYGONS | LINES, tip, say("(anywhere)"))
        self._area_row = self.add("study_area", "", LayerRow(say("Study area"), self.study_area))
        tip = say("For each chosen layer that has a selection. Other layers are used in full.")
        self.selected_only = self.add("selected_only", "", Flag(say("Selected features only"), tip))

    def scenario_keys(self, snapshot: Snapshot) -> dict[str, Any]:
        return given(
            {
                "restricted": self.restricted.scenario_keys(snapshot),
                "study_area": self._area_row.scenario_keys(snapshot),
            }
        )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        for row in self.restricted.rows:
            kinds = row.passable.state()
            if kinds and not set(kinds) & set(self._structures.state() or ()):
                text = Message("That structure is not allowed yet. Allow it under Structures.")
                yield Problem(row.passable, text, Severity.WARNING)

    def selection_problems(self, state: object) -> Iterator[Problem]:
        """An error if only selected features are wanted, but no layer in `state` has any."""
        layers = map(QgsProject.instance().mapLayer, references(state))
        if self.selected_only.isChecked() and not any(map(_has_selection, layers)):
            text = Message(
                'No chosen layer has a selection. Select some features, or untick "Selected '
                'features only".'
            )
            yield Problem(self.selected_only, text)


def built_up_classes(layer: QgsMapLayer | None) -> dict[str, Any] | None:
    """For a map of land use, the state of an `OnlyBox` that leaves its fields and woods free."""
    if isinstance(layer, QgsVectorLayer):
        for index in map(layer.fields().lookupField, _LAND_USE_FIELDS):
            classes = layer.uniqueValues(index, _MOST_CLASSES) if index >= 0 else ()
            if found := _BUILT_UP.intersection(map(str, classes)):
                return {"field": layer.fields().at(index).name(), "values": sorted(found)}
    return None


def _has_closed_line(layer: QgsVectorLayer) -> bool:
    """Which is an area. A layer too large to look through at once is left to the run."""
    request = QgsFeatureRequest().setNoAttributes().setLimit(_LINES_LOOKED_AT)
    shapes = [feature.geometry() for feature in layer.getFeatures(request)]
    lines = (part for shape in shapes if not shape.isEmpty() for part in shape.constParts())
    return len(shapes) == _LINES_LOOKED_AT or any(
        line.startPoint().distance(line.endPoint()) <= SNAP / _metres_a_unit(layer)
        for line in lines
    )


def _metres_a_unit(layer: QgsVectorLayer) -> float:
    return 111_000 if layer.crs().isGeographic() else 1


def _has_selection(layer: QgsMapLayer | None) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.selectedFeatureCount() > 0

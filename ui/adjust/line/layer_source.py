"""A road from the selected features of a line layer."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsReferencedPointXY,
    QgsVectorLayer,
)
from qgis.gui import QgsMapToolIdentify
from qgis.PyQt.QtCore import pyqtSlot
from qgis.PyQt.QtWidgets import QFormLayout, QWidget

from .... import api
from ....core.model.layer import Layer
from ....core.read.line_layer import read_lines
from ...feature_copy import FeatureCopy
from ...formatter import say
from ...inputs.fields.layer_box import LINES, LayerBox
from ...inputs.points.map_link import MapLink, PickButton
from ...inputs.points.place import Place
from ...projection import crs_of, point_in
from ...widgets import ChoiceBox, paragraph, row
from .given import Given
from .sketch import SketchButton

_MOST_FEATURES = 2000


class LayerSource(QWidget):
    def __init__(self, link: MapLink, terminals: Sequence[Place]) -> None:
        super().__init__()
        self._link = link
        self._scratch: TemporaryDirectory[str] | None = None
        self.layer = LayerBox(LINES, say("A sketch, or a layer of roads."), say("Choose a layer"))
        self.pick = PickButton(link, say("Pick"), say("Click a line on the map to select it."))
        self.sketch = SketchButton(link, terminals)
        self.hint = paragraph()
        profiles: dict[object, str] = {
            None: say("Decide from the line"),
            False: say("The cheapest, for a new road"),
            True: say("On the ground, for an existing road"),
        }
        tip = say(
            "An existing road keeps to its line, and to the ground if it has no heights. By "
            "default, a closely traced line is an existing road, and a sketch a new one."
        )
        self.profile = ChoiceBox(profiles, None, tip)
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(row(self.layer, self.pick, self.sketch))
        form.addRow(self.hint)
        form.addRow(say("Profile"), self.profile)
        self.pick.picked.connect(self._select_at)
        self.sketch.drawn.connect(self.layer.setLayer)
        self.sketch.toggled.connect(self._refresh_text)
        self.layer.edited.connect(self._refresh_text)
        link.canvas.selectionChanged.connect(self._refresh_text)
        self._refresh_text()

    def shut_down(self) -> None:
        self._link.canvas.selectionChanged.disconnect(self._refresh_text)
        self._tidy()

    def given(self) -> Given:
        layer = self.layer.currentLayer()
        if layer is None:
            raise api.InputError("Choose a layer of lines, or press Pick and click a line.")
        crs_of(layer)
        count = layer.selectedFeatureCount()
        if not (0 < count <= _MOST_FEATURES or (not count and layer.featureCount() in (0, 1))):
            raise api.InputError(
                'Select the features of one road in "{name}", or press Pick and click it.',
                name=layer.name(),
            )
        copy = self._copy(layer)
        first = read_lines(copy)[0]
        fit = partial(api.fit_line, line=copy, follow_ground=self.profile.currentData())
        return Given(first.points[0], first.points[-1], first.crs, fit)

    def _copy(self, layer: QgsVectorLayer) -> Layer:
        """Copies the selected lines, with unsaved edits, to a file named after the layer.

        The road takes its name from that file.
        """
        self._tidy()
        self._scratch = TemporaryDirectory(prefix="corridor_designer")
        name = re.sub(r"[^\w()-]+", " ", layer.name())[:40].strip() or say("Line")
        path = Path(self._scratch.name) / f"{name}.gpkg"
        request = QgsFeatureRequest()
        if layer.selectedFeatureCount():
            request.setFilterFids(layer.selectedFeatureIds())
        try:
            FeatureCopy(layer, request).write(path, "line", lambda: None)
        except OSError as error:
            raise api.InputError(
                'The lines of "{name}" cannot be copied ({reason}). Repair the layer.',
                name=layer.name(),
                reason=error,
            ) from None
        return Layer(path)

    def _tidy(self) -> None:
        if self._scratch is not None:
            self._scratch.cleanup()

    def _select_at(self, click: QgsReferencedPointXY) -> None:
        canvas = self._link.canvas
        offered = [self.layer.layer(index) for index in range(self.layer.count())]
        layers = [layer for layer in canvas.layers() if layer in offered]
        pixel, tool = canvas.getCoordinateTransform().transform(click), QgsMapToolIdentify(canvas)
        mode = QgsMapToolIdentify.IdentifyMode.TopDownStopAtFirst
        found = tool.identify(round(pixel.x()), round(pixel.y()), layers, mode) if layers else []
        tool.deleteLater()
        if not found:
            self.hint.setText(say("The map shows no line there. Click nearer to the road."))
            return
        layer = found[0].mLayer
        spot = QgsGeometry.fromPointXY(point_in(click, layer.crs()) or click)
        nearest = min(found, key=lambda one: one.mFeature.geometry().distance(spot))
        self._link.stop_picking()
        self.layer.setLayer(layer)
        layer.selectByIds([nearest.mFeature.id()])
        self._refresh_text()

    @pyqtSlot()
    def _refresh_text(self) -> None:
        layer = self.layer.currentLayer()
        if self.sketch.isChecked():
            self.hint.setText(self.sketch.toolTip())
        elif layer is not None and (count := layer.selectedFeatureCount()):
            self.hint.setText(say("Features selected: {count}", count=count))
        else:
            self.hint.setText(say("Select the pieces of one road, pick a line, or sketch one."))

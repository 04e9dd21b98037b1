"""All that the inputs do on the map: take clicks for one button at a time, and show markers."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsReferencedPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QToolButton

from .dragging import Dragging
from .marker import Marker
from .point_tool import PointTool


class PickButton(QToolButton):
    """A button that receives the clicks on the map while it is down."""

    picked = pyqtSignal(object)

    def __init__(self, link: MapLink, text: str, tip: str) -> None:
        super().__init__()
        self._link = link
        self.setText(text)
        self.setToolTip(tip)
        self.setAccessibleName(tip)
        self.setCheckable(True)
        self.clicked.connect(self._toggle)

    def _toggle(self, is_down: bool) -> None:
        if is_down:
            self._link.pick_for(self)
        else:
            self._link.stop_picking()


class MapLink(QObject):
    crs_changed = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self.canvas = canvas
        self._button: PickButton | None = None
        self._markers: list[Marker] = []
        self._dragging = Dragging(canvas, self._markers, self)
        self._opacity = 1.0
        self._tool = PointTool(canvas)
        self._tool.picked.connect(self._picked)
        self._tool.deactivated.connect(self._press)
        canvas.destinationCrsChanged.connect(self.crs_changed)

    def crs(self) -> QgsCoordinateReferenceSystem:
        return self.canvas.mapSettings().destinationCrs()

    def pick_for(self, button: PickButton) -> None:
        self._tool.begin()
        self._press(button)

    def stop_picking(self) -> None:
        self._tool.end()

    def add_marker(self, letter: str, colour: str, arrives: bool = False) -> Marker:
        marker = Marker(self.canvas, letter, colour, arrives)
        marker.setOpacity(self._opacity)
        self._markers.append(marker)
        return marker

    def remove_marker(self, marker: Marker) -> None:
        self._markers.remove(marker)
        self.canvas.scene().removeItem(marker)

    def show_markers(self, shown: bool) -> None:
        self._opacity = float(shown)
        for marker in self._markers:
            marker.setOpacity(self._opacity)

    def shut_down(self) -> None:
        self.canvas.destinationCrsChanged.disconnect(self.crs_changed)
        self.stop_picking()
        self._tool.deleteLater()
        self._dragging.shut_down()
        for marker in list(self._markers):
            self.remove_marker(marker)

    def _press(self, button: PickButton | None = None) -> None:
        if self._button is not None:
            self._button.setChecked(False)
        self._button = button
        if button is not None:
            button.setChecked(True)

    def _picked(self, point: QgsPointXY) -> None:
        if self._button is not None:
            self._button.picked.emit(QgsReferencedPointXY(point, self.crs()))

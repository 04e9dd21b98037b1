"""A map tool that emits the point clicked, snapped by the project's settings."""

from __future__ import annotations

from qgis.core import QgsPointLocator, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsSnapIndicator
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent


class PointTool(QgsMapTool):
    picked = pyqtSignal(QgsPointXY)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._indicator = QgsSnapIndicator(canvas)
        self._interrupted: QgsMapTool | None = None

    def begin(self) -> None:
        if not self.isActive():
            self._interrupted = self.canvas().mapTool()
            self.canvas().setMapTool(self)
        self.canvas().setFocus()

    def end(self) -> None:
        """Hands the map back to the tool that had it."""
        if self.isActive():
            self.canvas().unsetMapTool(self)
            if self._interrupted is not None and not sip.isdeleted(self._interrupted):
                self.canvas().setMapTool(self._interrupted)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        event.snapPoint()
        self._indicator.setMatch(event.mapPointMatch())

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.picked.emit(event.snapPoint())
        elif event.button() == Qt.MouseButton.RightButton:
            self.end()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.end()

    def deactivate(self) -> None:
        self._indicator.setMatch(QgsPointLocator.Match())
        super().deactivate()

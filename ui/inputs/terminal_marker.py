"""The lettered disc that marks a terminal on the map."""

from __future__ import annotations

from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen

_DISC = QRectF(-9, -9, 18, 18)


class TerminalMarker(QgsMapCanvasItem):
    def __init__(self, canvas: QgsMapCanvas, letter: str, colour: str) -> None:
        super().__init__(canvas)
        self._letter, self._colour = letter, QColor(colour)
        self.move_to(None)

    def move_to(self, point: QgsPointXY | None) -> None:
        self.point = point
        self.setVisible(point is not None)
        self.updatePosition()

    def updatePosition(self) -> None:
        if self.point is not None:
            self.setPos(self.toCanvasCoordinates(self.point))

    def boundingRect(self) -> QRectF:
        return _DISC.adjusted(-2, -2, 2, 2)

    def paint(self, painter: QPainter, *_: object) -> None:
        font = painter.font()
        font.setBold(True)
        font.setPixelSize(11)
        painter.setFont(font)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor("white"), 2))
        painter.setBrush(self._colour)
        painter.drawEllipse(_DISC)
        painter.drawText(_DISC, Qt.AlignmentFlag.AlignCenter, self._letter)

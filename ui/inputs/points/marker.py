"""The lettered disc that marks a point on the map, and the arrow of the road's bearing there."""

from __future__ import annotations

import math
from typing import Callable

from qgis.core import QgsPointXY, QgsReferencedPointXY
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QPoint, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF

_DISC = QRectF(-9, -9, 18, 18)
_REACH = 56
_HALF_ARROW = ((0, 2), (30, 2), (30, 8), (44, 0))


class Marker(QgsMapCanvasItem):
    """A lettered disc. Its arrow points away from it, or towards it if `arrives` is true."""

    def __init__(self, canvas: QgsMapCanvas, letter: str, colour: str, arrives: bool) -> None:
        super().__init__(canvas)
        self.letter, self._colour, self._arrives = letter, QColor(colour), arrives
        self.ahead: QgsPointXY | None = None
        self.on_drop: Callable[[QgsReferencedPointXY], None] = lambda point: None
        self.move_to(None)

    def move_to(self, point: QgsPointXY | None) -> None:
        self.point = point
        self.setVisible(point is not None)
        self.updatePosition()

    def carry_to(self, point: QgsPointXY) -> None:
        """Moves it with its arrow."""
        if self.ahead is not None:
            self.ahead = self.ahead + (point - self.point)
        self.move_to(point)

    def is_under(self, pixel: QPoint) -> bool:
        is_shown = self.isVisible() and self.opacity() > 0
        return bool(is_shown and _DISC.contains(QPointF(pixel) - self.pos()))

    def aim_at(self, ahead: QgsPointXY | None) -> None:
        self.ahead = ahead
        self.update()

    def updatePosition(self) -> None:
        if self.point is not None:
            self.setPos(self.toCanvasCoordinates(self.point))

    def boundingRect(self) -> QRectF:
        return QRectF(-_REACH, -_REACH, 2 * _REACH, 2 * _REACH)

    def paint(self, painter: QPainter, *_: object) -> None:
        font = painter.font()
        font.setBold(True)
        font.setPixelSize(11)
        painter.setFont(font)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setBrush(self._colour)
        if self.point is not None and self.ahead is not None:
            self._paint_arrow(painter)
        painter.setPen(QPen(QColor("white"), 2))
        painter.drawEllipse(_DISC)
        painter.drawText(_DISC, Qt.AlignmentFlag.AlignCenter, self.letter)

    def _paint_arrow(self, painter: QPainter) -> None:
        way = self.toCanvasCoordinates(self.ahead) - self.toCanvasCoordinates(self.point)
        outline = [*_HALF_ARROW, *((x, -y) for x, y in reversed(_HALF_ARROW))]
        painter.save()
        painter.rotate(math.degrees(math.atan2(way.y(), way.x())))
        painter.translate(2 - _REACH if self._arrives else _DISC.right() - 1, 0)
        painter.setPen(QPen(QColor("white"), 1))
        painter.drawPolygon(QPolygonF([QPointF(x, y) for x, y in outline]))
        painter.restore()

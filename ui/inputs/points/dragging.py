"""Lets the markers be dragged while the map is being panned, with no tool to choose first."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsPointXY, QgsReferencedPointXY
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, Qt
from qgis.PyQt.QtGui import QMouseEvent

from .marker import Marker

_PRESSES = (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonDblClick)
_MOVE, _RELEASE = QEvent.Type.MouseMove, QEvent.Type.MouseButtonRelease
_LEAST_DRAG = 4
"""Pixels. Less is a click by an unsteady hand, and moves nothing."""


class Dragging(QObject):
    """Any other map tool keeps its clicks. A right click during a drag puts the marker back."""

    def __init__(self, canvas: QgsMapCanvas, markers: Sequence[Marker], parent: QObject) -> None:
        super().__init__(parent)
        self._canvas, self._markers = canvas, markers
        self._held: Marker | None = None
        self._home: QgsPointXY | None = None
        self._pressed_at, self._is_over = QPoint(), False
        canvas.viewport().installEventFilter(self)

    def shut_down(self) -> None:
        self._canvas.viewport().removeEventFilter(self)
        self._show_grip(False)

    def eventFilter(self, _: QObject, event: QEvent) -> bool:
        if event.type() not in (*_PRESSES, _MOVE, _RELEASE):
            return False
        if self._held is not None:
            self._drag(self._held, event)
            return True
        marker = self._marker_at(event.pos())
        self._show_grip(marker is not None)
        is_grab = event.type() in _PRESSES and event.button() == Qt.MouseButton.LeftButton
        if marker is None or not is_grab:
            return False
        self._held, self._home, self._pressed_at = marker, marker.point, event.pos()
        return True

    def _drag(self, marker: Marker, event: QMouseEvent) -> None:
        point = QgsMapMouseEvent(self._canvas, event).snapPoint()
        if event.type() == _MOVE:
            marker.carry_to(point)
        elif event.type() == _RELEASE:
            self._held = None
            moved = (event.pos() - self._pressed_at).manhattanLength()
            if event.button() == Qt.MouseButton.LeftButton and moved >= _LEAST_DRAG:
                crs = self._canvas.mapSettings().destinationCrs()
                marker.on_drop(QgsReferencedPointXY(point, crs))
            else:
                marker.carry_to(self._home)

    def _marker_at(self, pixel: QPoint) -> Marker | None:
        tool = self._canvas.mapTool()
        if tool is not None and not tool.inherits("QgsMapToolPan"):
            return None
        return next((one for one in reversed(self._markers) if one.is_under(pixel)), None)

    def _show_grip(self, is_over: bool) -> None:
        if is_over and not self._is_over:
            self._canvas.viewport().setCursor(Qt.CursorShape.SizeAllCursor)
        elif self._is_over and not is_over:
            self._canvas.viewport().unsetCursor()
        self._is_over = is_over

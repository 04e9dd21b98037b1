"""The map tool that drags the plan's vertices. Anywhere else, a drag pans the map."""

from __future__ import annotations

from math import nan

from qgis.core import QgsReferencedPointXY
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent
from qgis.PyQt.QtCore import QPointF, Qt

from ..inputs.points.point_tool import PointTool
from ..projection import point_in
from ..runs.places import qgis_crs
from .plan_drawing import PlanDrawing


class PlanTool(PointTool):
    def __init__(self, canvas: QgsMapCanvas, drawing: PlanDrawing, crs: str) -> None:
        super().__init__(canvas)
        self._drawing, self._crs = drawing, qgis_crs(crs)
        self._may_pan = self._is_panning = False
        self.setCursor(Qt.CursorShape.ArrowCursor)

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        self._may_pan = not self._offer(event) and event.button() == Qt.MouseButton.LeftButton

    def canvasDoubleClickEvent(self, event: QgsMapMouseEvent) -> None:
        self._offer(event)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._may_pan:
            self._is_panning = True
            self.canvas().panAction(event)
        elif not self._offer(event):
            is_free = (
                self._drawing.handles.under(QPointF(event.pos()), self._drawing.pixels) is None
            )
            self.setCursor(Qt.CursorShape.ArrowCursor if is_free else Qt.CursorShape.SizeAllCursor)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if self._is_panning:
            self.canvas().panActionEnd(event.pos())
        self._may_pan = self._is_panning = False
        self._offer(event)

    def _offer(self, event: QgsMapMouseEvent) -> bool:
        return self._drawing.handles.mouse(event, self._drawing.pixels, self._corner_at)

    def _corner_at(self, pixel: QPointF) -> complex:
        settings = self.canvas().mapSettings()
        shown = settings.mapToPixel().toMapCoordinates(pixel.toPoint())
        point = point_in(QgsReferencedPointXY(shown, settings.destinationCrs()), self._crs)
        return complex(nan, nan) if point is None else complex(point.x(), point.y())

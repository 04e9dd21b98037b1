"""A plot along the road. All share their stations, their zoom and their marker."""

from __future__ import annotations

import math
from collections.abc import Iterable

from qgis.PyQt.QtCore import QEvent, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QKeyEvent, QMouseEvent, QWheelEvent

from ...core.geometry.stationing import Stationing
from ...core.model.alternative import Alternative
from ..formatter import say
from .frame import Frame, station_ticks
from .inspection import Inspection
from .painter import PlotPainter
from .plot import Plot

_ZOOM = 1.5
_STEPS_ACROSS = 100
_MOUSE = (
    QEvent.Type.MouseButtonPress,
    QEvent.Type.MouseButtonRelease,
    QEvent.Type.MouseButtonDblClick,
    QEvent.Type.MouseMove,
)


class Overlay:
    """Set one as a plot's `overlay` to draw on it and to have its events first.

    A handler returns whether it took the event. From a press that it took until the release, the
    plot's scale holds still. Call the plot's `update` to be painted again.
    """

    def paint(self, painter: PlotPainter, frame: Frame) -> None:
        """Draws over the plot's picture, clipped to the frame's box."""

    def mouse(self, event: QMouseEvent, frame: Frame) -> bool:
        """Handles a press, move, release or double click, and returns whether it used it."""
        return False

    def key(self, event: QKeyEvent) -> bool:
        return False


class StationPlot(Plot):
    has_title = True
    widest_label = "000,000"
    """Sets the left margin, which must be the same for all the plots of a stack."""

    def __init__(self, inspection: Inspection, name: str, least_lines: float) -> None:
        super().__init__(name, least_lines)
        self.inspection, self.overlay = inspection, Overlay()
        self._frame: Frame | None = None
        self._frozen_range: tuple[float, float] | None = None
        self._drag_station: float | None = None
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleDescription(
            say("The arrow keys move along the road, + and − zoom, and 0 shows all of it.")
        )
        inspection.changed.connect(self.redraw)
        inspection.stretch_changed.connect(self.redraw)
        inspection.moved.connect(self.update)

    def value_range(self, road: Alternative) -> tuple[float, float]:
        return 0.0, 1.0

    def draw_road(self, painter: PlotPainter, frame: Frame, road: Alternative) -> None:
        """Draws the plot's data. Subclasses override it."""

    def value_at(self, road: Alternative, index: int) -> float | None:
        """The value at a surveyed station, where the marker gets a dot; None for no dot."""
        return None

    @property
    def frame(self) -> Frame | None:
        """Stations and values to pixels and back. `None` while there is no road."""
        road = self.inspection.road
        if road is not None and (self._frame is None or self._frame.box != self._box):
            values = self._frozen_range or self.value_range(road)
            self._frame = Frame(self._box, *self.inspection.stretch, *values)
        return self._frame

    @property
    def _box(self) -> QRectF:
        letters = self.fontMetrics()
        top = 0.95 * letters.height() if self.has_title else 0
        return QRectF(self.rect()).adjusted(
            letters.horizontalAdvance(self.widest_label), top, -10, -2
        )

    def redraw(self) -> None:
        self._frame = None
        super().redraw()

    def station_ticks(self, painter: PlotPainter, frame: Frame) -> dict[float, str]:
        most = frame.box.width() / painter.width_of("0000+0000")
        road = self.inspection.road
        stationing = road.design.stationing if road else Stationing()
        return station_ticks(frame.left, frame.right, most, stationing, self.inspection.formatter)

    def draw_title(
        self, painter: PlotPainter, title: str, key: Iterable[tuple[str, QColor | str]] = ()
    ) -> None:
        painter.write(title, 4, painter.line_height / 2 + 1, colour=painter.theme.ink)
        left = painter.width_of(title) + 20
        painter.key(key, QRectF(left, 1, self.width() - left, painter.line_height))

    def draw(self, painter: PlotPainter) -> None:
        frame, road = self.frame, self.inspection.road
        if frame is not None and road is not None:
            for station in self.station_ticks(painter, frame) if self.has_title else ():
                painter.upright(frame.x(station), frame.box, painter.theme.grid)
            self.draw_road(painter, frame, road)

    def draw_over(self, painter: PlotPainter) -> None:
        frame, road, index = self.frame, self.inspection.road, self.inspection.index
        if frame is None or road is None:
            return
        painter.setClipRect(frame.box.adjusted(-5, -5, 5, 5))
        if index is not None and self.has_title:
            station, value = road.survey.stations[index], self.value_at(road, index)
            painter.upright(frame.x(station), frame.box, painter.theme.marker)
            if value is not None:
                painter.dot(frame.point(station, value), painter.theme.marker)
        self.overlay.paint(painter, frame)

    def event(self, event: QEvent) -> bool:
        if event.type() in _MOUSE and (frame := self.frame) is not None:
            self._mouse(event, frame)
            return True
        return bool(super().event(event))

    def _mouse(self, event: QMouseEvent, frame: Frame) -> None:
        kind, station = event.type(), frame.values(QPointF(event.pos()))[0]
        if kind == QEvent.Type.MouseButtonRelease:
            self._drag_station = None
            if self._frozen_range:
                self._frozen_range = None
                self.redraw()
        if self.overlay.mouse(event, frame):
            if kind == QEvent.Type.MouseButtonPress:
                self._frozen_range, self._frame = (frame.bottom, frame.top), None
        elif kind == QEvent.Type.MouseButtonDblClick:
            self.inspection.view(0, math.inf)
        elif kind == QEvent.Type.MouseButtonPress:
            self._drag_station = station
        elif self._drag_station is not None and event.buttons():
            self.inspection.view(
                frame.left + self._drag_station - station, frame.right - frame.left
            )
        else:
            self.inspection.move_to(station)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.frame is not None:
            about = self.frame.values(event.position())[0]
            self.inspection.zoom(_ZOOM ** (event.angleDelta().y() / 120), about)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        inspection, key = self.inspection, event.key()
        if inspection.road is None or self.overlay.key(event):
            return
        first, last = inspection.stretch
        here = (first + last) / 2 if inspection.station is None else inspection.station
        step = max((last - first) / _STEPS_ACROSS, inspection.road.survey.stations[1])
        places = {
            Qt.Key.Key_Left: here - step,
            Qt.Key.Key_Right: here + step,
            Qt.Key.Key_PageUp: here - 10 * step,
            Qt.Key.Key_PageDown: here + 10 * step,
            Qt.Key.Key_Home: 0.0,
            Qt.Key.Key_End: inspection.road.length,
        }
        zooms = {Qt.Key.Key_Plus: _ZOOM, Qt.Key.Key_Equal: _ZOOM, Qt.Key.Key_Minus: 1 / _ZOOM}
        if key in places:
            inspection.reveal(places[key])
        elif key in zooms:
            inspection.zoom(zooms[key], here)
        elif key == Qt.Key.Key_0:
            inspection.view(0, math.inf)
        else:
            super().keyPressEvent(event)


class StationAxis(StationPlot):
    """The stations' labels, under a stack of plots."""

    has_title = False

    def __init__(self, inspection: Inspection) -> None:
        super().__init__(inspection, say("Stations"), 1)
        self.setFixedHeight(self.minimumHeight())
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def draw_road(self, painter: PlotPainter, frame: Frame, road: Alternative) -> None:
        for station, text in self.station_ticks(painter, frame).items():
            if frame.x(station) + painter.width_of(text) / 2 < self.width():
                painter.write(text, frame.x(station), self.height() / 2, 0.5)

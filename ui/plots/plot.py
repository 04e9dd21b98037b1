"""What all plots share: a picture that is drawn once, under a marker that moves."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QEvent, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QPaintEvent, QPixmap
from qgis.PyQt.QtWidgets import QWidget

from ...core.text.messages import Formatter, Unit
from .frame import Frame, ticks
from .painter import PlotPainter

_RESTYLINGS = (QEvent.Type.PaletteChange, QEvent.Type.FontChange, QEvent.Type.StyleChange)


class Plot(QWidget):
    def __init__(self, name: str, least_lines: float) -> None:
        super().__init__()
        self._picture = QPixmap()
        self.setAccessibleName(name)
        self.setMinimumHeight(round(least_lines * self.fontMetrics().height()))

    def draw(self, painter: PlotPainter) -> None:
        """Draws the picture, which is cached until `redraw`."""

    def draw_over(self, painter: PlotPainter) -> None:
        """Draws what lies over the picture, such as the marker, at each `update`."""

    def redraw(self) -> None:
        self._picture = QPixmap()
        self.update()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in _RESTYLINGS:
            self.redraw()
        super().changeEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        density = self.devicePixelRatioF()
        if self._picture.size() != self.size() * density:
            self._picture = QPixmap(self.size() * density)
            self._picture.setDevicePixelRatio(density)
            with PlotPainter(self._picture, self) as painter:
                painter.fillRect(self.rect().adjusted(0, 0, 1, 1), painter.theme.paper)
                self.draw(painter)
        with PlotPainter(self, self) as painter:
            painter.drawPixmap(0, 0, self._picture)
            if self.hasFocus():
                painter.setPen(self.palette().highlight().color())
                painter.drawRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5))
            self.draw_over(painter)

    def draw_notice(self, painter: PlotPainter, text: str) -> None:
        painter.setPen(painter.theme.faint)
        painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, text)


def draw_levels(painter: PlotPainter, frame: Frame, unit: Unit, formatter: Formatter) -> None:
    """Level grid lines, with their values in the left margin."""
    box = frame.box
    most = max(box.height() / (1.7 * painter.line_height), 2.5)
    for times in (1, 2, 4):
        levels = ticks(frame.bottom, frame.top, times * most, unit, formatter)
        labelled = _with_room(painter, frame, levels)
        if len(labelled) > 1:  # One alone gives no scale.
            break
    for y in map(frame.y, levels):
        painter.stroke([QPointF(box.left(), y), QPointF(box.right(), y)], painter.theme.grid)
    for value in labelled:
        painter.write(levels[value], box.left() - 4, frame.y(value), 1)


def _with_room(painter: PlotPainter, frame: Frame, levels: dict[float, str]) -> list[float]:
    """The levels whose labels fit in the margin, clear of each other."""
    box, free, fitting = frame.box, math.inf, []
    for value, text in levels.items():
        is_clear = box.top() + 2 <= frame.y(value) <= min(box.bottom() - 2, free)
        if is_clear and painter.width_of(text) < box.left() - 3:
            fitting.append(value)
            free = frame.y(value) - 0.75 * painter.line_height
    return fitting

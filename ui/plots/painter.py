"""A painter that knows the theme's colours and the few strokes that the plots are made of."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPaintDevice, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from .theme import Theme

_LETTERING = 0.88


def small_font(widget: QWidget) -> QFont:
    font = widget.font()
    if font.pointSizeF() > 0:
        font.setPointSizeF(font.pointSizeF() * _LETTERING)
    return font


class PlotPainter(QPainter):
    def __init__(self, device: QPaintDevice, widget: QWidget) -> None:
        super().__init__(device)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.setFont(small_font(widget))
        self.line_height = self.fontMetrics().height()
        self.theme = Theme(widget)

    def stroke(
        self,
        line: QPolygonF | Iterable[QPointF],
        colour: QColor | str,
        width: float = 1.0,
        style: Qt.PenStyle = Qt.PenStyle.SolidLine,
    ) -> None:
        self.setPen(QPen(QColor(colour), width, style, Qt.PenCapStyle.FlatCap))
        self.drawPolyline(QPolygonF(line))

    def shade(self, area: QPolygonF, colour: QColor | str) -> None:
        self.setPen(Qt.PenStyle.NoPen)
        self.setBrush(QColor(colour))
        self.drawPolygon(area)

    def upright(
        self, x: float, box: QRectF, colour: QColor, style: Qt.PenStyle = Qt.PenStyle.SolidLine
    ) -> None:
        self.stroke([QPointF(x, box.top()), QPointF(x, box.bottom())], colour, 1, style)

    def dot(self, at: QPointF, colour: QColor | str, radius: float = 3.5) -> None:
        self.setPen(QPen(self.theme.paper, 1))
        self.setBrush(QColor(colour))
        self.drawEllipse(at, radius, radius)

    def width_of(self, text: str) -> int:
        return int(self.fontMetrics().horizontalAdvance(text))

    def write(
        self, text: str, x: float, y: float, share: float = 0.0, colour: QColor | None = None
    ) -> None:
        """Writes text centred on `y`, with a `share` of its width to the left of `x`."""
        width, height = self.width_of(text), self.line_height
        self.setPen(colour or self.theme.faint)
        box = QRectF(x - share * width - 2, y - height / 2, width + 4, height)
        self.drawText(box, Qt.AlignmentFlag.AlignCenter, text)

    def key(self, entries: Iterable[tuple[str, QColor | str]], box: QRectF) -> float:
        """Lays colours and their meanings in lines across a box, and returns where they end."""
        x, y, side = box.left(), box.top() + self.line_height / 2, 0.6 * self.line_height
        for text, colour in entries:
            width = 2.4 * side + self.width_of(text)
            if x + width - side > box.right() and x > box.left():
                x, y = box.left(), y + self.line_height
            if y < box.bottom():
                self.setPen(QPen(self.theme.faint, 0.5))
                self.setBrush(QColor(colour))
                self.drawRect(QRectF(x, y - side / 2, side, side))
                self.write(text, x + 1.4 * side, y)
            x += width
        return y + self.line_height / 2

"""A painter that knows the theme's colours and the few strokes that the plots are made of."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPaintDevice, QPainter, QPalette, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

_LETTERING = 0.88


class Brush(QPainter):
    def __init__(self, device: QPaintDevice, widget: QWidget) -> None:
        super().__init__(device)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        font = widget.font()
        if font.pointSizeF() > 0:
            font.setPointSizeF(font.pointSizeF() * _LETTERING)
        self.setFont(font)
        self.line_height = self.fontMetrics().height()
        palette = widget.palette()
        self.paper = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Base)
        self.ink = palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.Text)
        self.faint, self.grid = self.thinned(self.ink, 0.65), self.thinned(self.ink, 0.12)
        is_dark = self.paper.lightnessF() < 0.5
        self.ground = QColor("#c9b08a" if is_dark else "#7a6a53")
        self.alarm = alarm_colour(palette)
        self.marker = QColor("#ffe14d" if is_dark else "#0050c8")

    def thinned(self, colour: QColor | str, strength: float) -> QColor:
        """Mixed with the paper."""
        pairs = zip(QColor(colour).getRgbF(), self.paper.getRgbF())
        return QColor.fromRgbF(*(paper + strength * (own - paper) for own, paper in pairs))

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
        self.setPen(QPen(self.paper, 1))
        self.setBrush(QColor(colour))
        self.drawEllipse(at, radius, radius)

    def width_of(self, text: str) -> int:
        return int(self.fontMetrics().horizontalAdvance(text))

    def write(
        self, text: str, x: float, y: float, share: float = 0.0, colour: QColor | None = None
    ) -> None:
        """Centred on `y`, with a `share` of its width to the left of `x`."""
        width, height = self.width_of(text), self.line_height
        self.setPen(colour or self.faint)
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
                self.fillRect(QRectF(x, y - side / 2, side, side), QColor(colour))
                self.write(text, x + 1.4 * side, y)
            x += width
        return y + self.line_height / 2


def alarm_colour(palette: QPalette) -> QColor:
    is_dark = palette.color(QPalette.ColorRole.Base).lightnessF() < 0.5
    return QColor("#ff8a80" if is_dark else "#b2182b")

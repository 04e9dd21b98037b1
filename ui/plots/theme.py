"""The colours of the QGIS theme, as a widget has them."""

from __future__ import annotations

from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtWidgets import QWidget

_LEAST_CONTRAST = 0.6
BEST_STYLE = "background: rgba(0, 170, 80, 64); font-weight: bold; padding: 0 4px"
"""For a label that explains `Theme.best`."""


class Theme:
    def __init__(self, widget: QWidget) -> None:
        # A theme's style sheet leaves many widgets transparent, with a text colour meant for none.
        while _colour(widget, QPalette.ColorRole.Base).alpha() < 255 and widget.parentWidget():
            widget = widget.parentWidget()
        self.paper = QColor(_colour(widget, QPalette.ColorRole.Base).rgb())
        self.ink = _colour(widget, QPalette.ColorRole.Text)
        is_dark = self.paper.lightnessF() < 0.5
        if abs(self.ink.lightnessF() - self.paper.lightnessF()) < _LEAST_CONTRAST:
            self.ink = QColor("#eeeeee" if is_dark else "#111111")
        self.faint, self.grid = self.thinned(self.ink, 0.7), self.thinned(self.ink, 0.12)
        self.ground = QColor("#c9b08a" if is_dark else "#7a6a53")
        self.alarm = QColor("#ff8a80" if is_dark else "#b2182b")
        self.marker = QColor("#ffe14d" if is_dark else "#0050c8")
        self.best = self.thinned("#00aa50", 0.25)

    def legible(self, colour: str) -> QColor:
        """A road's colour, made lighter if it would be lost on dark paper."""
        own = QColor(colour)
        if self.paper.lightnessF() < 0.5:
            own.setHslF(max(own.hslHueF(), 0), own.hslSaturationF(), max(own.lightnessF(), 0.55))
        return own

    def thinned(self, colour: QColor | str, strength: float) -> QColor:
        """The colour mixed with the background. A `strength` of 1 leaves it as it is."""
        pairs = zip(QColor(colour).getRgbF(), self.paper.getRgbF())
        return QColor.fromRgbF(*(paper + strength * (own - paper) for own, paper in pairs))


def _colour(widget: QWidget, role: QPalette.ColorRole) -> QColor:
    return QColor(widget.palette().color(QPalette.ColorGroup.Active, role))

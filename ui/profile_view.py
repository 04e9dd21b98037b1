"""The selected road's profile in the dock."""

from __future__ import annotations

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from qgis.PyQt.QtGui import QImage, QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import QWidget

from ..core.alternative import Alternative
from ..core.export.profile_plot import draw_profile
from .voice import VOICE

_MAGNIFICATION = 1.1


class ProfileView(QWidget):
    """Drawn through Agg, as the name of matplotlib's Qt backend depends on both their versions."""

    def __init__(self) -> None:
        super().__init__()
        self.figure = Figure()
        self._agg = FigureCanvasAgg(self.figure)
        self._image = QImage()
        self.setMinimumHeight(10 * self.fontMetrics().height())

    def show_road(self, road: Alternative) -> None:
        draw_profile(self.figure, road, VOICE, compact=True)
        self._image = QImage()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        density = self.devicePixelRatioF()
        pixels = self.size() * density
        if self._image.size() != pixels:
            dpi = _MAGNIFICATION * self.logicalDpiX() * density
            self.figure.set_dpi(dpi)
            # The half pixel keeps rounding from losing a whole one.
            self.figure.set_size_inches((pixels.width() + 0.5) / dpi, (pixels.height() + 0.5) / dpi)
            rgba, size = self._agg.print_to_buffer()
            self._image = QImage(rgba, *size, QImage.Format.Format_RGBA8888).copy()
        QPainter(self).drawImage(self.rect(), self._image)

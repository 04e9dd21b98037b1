"""The profiles of the shortlist, one over another, each in its road's colour."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QRectF

from ...core.geometry.stationing import Stationing
from ...core.text.messages import Message, Unit
from ..formatter import formatter, say
from ..runs.store import Store
from .frame import Frame, padded, station_ticks
from .painter import PlotPainter
from .plot import Plot, draw_levels
from .profile import LEAST_HEIGHT_RANGE


class ProfilesPlot(Plot):
    """The roads may be numbered differently, so the axis is the distance from each one's start."""

    def __init__(self, store: Store) -> None:
        super().__init__(say("All profiles"), 6)
        self._store = store
        self.frame: Frame | None = None
        store.selection_changed.connect(self.redraw)

    def draw(self, painter: PlotPainter) -> None:
        names, line = self._store.shortlist.names, painter.line_height
        surveys = {road: road.alternative.survey for road in names if road.alternative}
        if not surveys:
            self.draw_notice(painter, say("Reading the run…"))
            return
        title = formatter().heading(Message("Height"), Unit.HEIGHT)
        painter.write(title, 4, line / 2 + 1, colour=painter.theme.ink)
        left = painter.width_of(title) + 20
        key = [(names[road], painter.theme.legible(road.colour)) for road in surveys]
        top = painter.key(key, QRectF(left, 1, self.width() - left, self.height() / 3))
        box = QRectF(self.rect()).adjusted(painter.width_of("000,000"), top + 2, -10, -line - 2)
        heights = [z for one in surveys.values() for z in (one.heights, one.ground)]
        levels = padded(np.concatenate(heights), LEAST_HEIGHT_RANGE, 0.06)
        self.frame = frame = Frame(box, 0, max(road.design.length for road in surveys), *levels)
        self._draw_axes(painter, frame)
        for is_ground in (True, False):
            for road in sorted(surveys, key=lambda road: road is self._store.selected):
                survey, colour = surveys[road], painter.theme.legible(road.colour)
                shown = frame.in_view(survey.stations)
                if is_ground:
                    ground = frame.line(survey.stations[shown], survey.ground[shown])
                    painter.stroke(ground, painter.theme.thinned(colour, 0.4))
                else:
                    surface = frame.line(survey.stations[shown], survey.heights[shown])
                    painter.stroke(surface, colour, 3 if road is self._store.selected else 2)
        painter.write(say("Thin lines are the ground"), box.right(), box.bottom() - line / 2, 1)

    def _draw_axes(self, painter: PlotPainter, frame: Frame) -> None:
        draw_levels(painter, frame, Unit.HEIGHT, formatter())
        most = frame.box.width() / painter.width_of("0000+0000")
        for station, text in station_ticks(0, frame.right, most, Stationing(), formatter()).items():
            x = frame.x(station)
            painter.upright(x, frame.box, painter.theme.grid)
            if x + painter.width_of(text) / 2 < self.width():
                painter.write(text, x, frame.box.bottom() + painter.line_height / 2 + 1, 0.5)

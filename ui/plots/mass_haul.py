"""The mass curve, which rises through cut and falls through fill, and the earth's way along it."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QRectF

from ...core.alternative import Alternative
from ...core.cost.haul import Haul
from ...core.export.colours import CUT, FILL
from ...core.messages import Message, Unit
from ..voice import say
from .brush import Brush
from .frame import Frame, padded
from .inspection import Inspection
from .plot import draw_levels
from .station_plot import StationPlot

_LEAST_VOLUME = 100.0


class MassHaulPlot(StationPlot):
    def __init__(self, inspection: Inspection) -> None:
        super().__init__(inspection, say("Mass haul"), 3)

    @property
    def _haul(self) -> Haul | None:
        findings = self.inspection.findings
        return None if findings is None else findings.haul

    def value_range(self, road: Alternative) -> tuple[float, float]:
        return padded(np.zeros(1) if self._haul is None else self._haul.mass, _LEAST_VOLUME)

    def value_at(self, road: Alternative, index: int) -> float | None:
        haul, station = self._haul, road.survey.stations[index]
        return None if haul is None else float(np.interp(station, haul.stations, haul.mass))

    def draw_road(self, brush: Brush, frame: Frame, road: Alternative) -> None:
        haul, voice = self._haul, self.inspection.voice
        title = voice.heading(Message("Mass haul"), Unit.VOLUME)
        brush.write(title, 4, brush.line_height / 2 + 1, colour=brush.theme.ink)
        if haul is None:
            return
        ends = ((say("Waste"), haul.waste, CUT), (say("Borrow"), haul.borrow, FILL))
        left = max(frame.box.left(), brush.width_of(title)) + 16
        key = [
            (text, brush.theme.thinned(colour, 0.6)) for text, some, colour in ends if some.any()
        ]
        brush.key(key, QRectF(left, 1, self.width() - left, brush.line_height))
        draw_levels(brush, frame, Unit.VOLUME, voice)
        brush.setClipRect(frame.box)
        shown = frame.in_view(haul.stations)
        stations, mass = haul.stations[shown], haul.mass[shown]
        for _, volumes, colour in ends:
            is_there = np.append(volumes, volumes[-1])[shown] > 0
            area = frame.between(stations, np.zeros_like(mass), mass * is_there)
            brush.shade(area, brush.theme.thinned(colour, 0.6))
        brush.stroke(frame.line([frame.left, frame.right], [0, 0]), brush.theme.faint)
        brush.stroke(frame.line(stations, mass), brush.theme.ink, 1.4)

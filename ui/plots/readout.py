"""The figures at the marker, in words."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.text.messages import Message, Quantity, Unit
from ..formatter import say
from .curvature import curvature_at
from .inspection import Inspection
from .painter import PlotPainter
from .plot import Plot


class Readout(Plot):
    """A line of figures. It is painted, as a label would lay the dock out again at each move."""

    def __init__(self, inspection: Inspection) -> None:
        super().__init__(say("Figures at the marker"), 1.2)
        self._inspection = inspection
        self.setFixedHeight(self.minimumHeight())
        inspection.changed.connect(self.update)
        inspection.moved.connect(self.update)

    def draw_over(self, painter: PlotPainter) -> None:
        x, texts = 4, readings(self._inspection)
        self.setAccessibleDescription("\n".join(texts))
        if not texts:
            hint = say("Point at the profile or the road for its figures and cross-section.")
            painter.write(hint, x, self.height() / 2)
        for text in texts:
            width = painter.width_of(text)
            if x + width <= self.width():
                painter.write(text, x, self.height() / 2, colour=painter.theme.ink)
            x += width + painter.line_height


def readings(inspection: Inspection) -> list[str]:
    """The texts of the figures at the marker. The station, heights and grade come first."""
    return [inspection.formatter.say(one) for one in _readings(inspection)]


def _readings(inspection: Inspection) -> Iterator[Message]:
    road, index, findings = inspection.road, inspection.index, inspection.findings
    if road is None or index is None:
        return
    survey = road.survey
    station, height, ground = survey.stations[index], survey.heights[index], survey.ground[index]
    yield Message("Station {station}", station=road.design.stationing.station(station))
    yield Message("Road {height}", height=Quantity(height, Unit.HEIGHT))
    yield Message("Ground {height}", height=Quantity(ground, Unit.HEIGHT))
    yield Message("Grade {grade}", grade=Quantity(survey.grades[index], Unit.PERCENT))
    if abs(curvature := curvature_at(road, station)) > 1e-6:
        yield Message("Radius {radius}", radius=Quantity(1 / abs(curvature), Unit.LENGTH))
    if findings is not None and findings.sight is not None:
        sight = findings.sight
        near = np.abs(sight.stations - station).argmin()
        way = (sight.available - sight.needed)[:, near].argmin()
        available, needed = sight.available[way, near], sight.needed[way, near]
        if available < needed:
            yield Message(
                "Sight {available} of {needed}",
                available=Quantity(available, Unit.LENGTH),
                needed=Quantity(needed, Unit.LENGTH),
            )

"""The road and the ground along the axis, with structures, crossings and short sight."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QPolygonF

from ...core.export import colours
from ...core.export.colours import CROSSING, CUT, FILL, SHORT_SIGHT, WATER
from ...core.export.crossing_shapes import half_reach, pier_stations
from ...core.geometry.design import BRIDGE, TUNNEL, WALL, Structure
from ...core.model.alternative import Alternative
from ...core.studies.sight import Shortfall
from ...core.tables.structures import STRUCTURE_LABELS
from ...core.text.messages import Message, Quantity, Unit
from ..formatter import say
from .frame import Frame, padded
from .inspection import Inspection
from .painter import PlotPainter
from .plot import draw_levels
from .station_plot import StationPlot

STRUCTURE_COLOURS = {BRIDGE: colours.BRIDGE, TUNNEL: colours.TUNNEL, WALL: colours.WALL}
LEAST_HEIGHT_RANGE = 10.0  # Flat ground should look flat.
_PIER_PIXELS = 6
_SIGHT_PIXELS = 4


class ProfilePlot(StationPlot):
    """The profile. Its range includes the PVIs, so that an overlay can put handles on them."""

    def __init__(self, inspection: Inspection) -> None:
        super().__init__(inspection, say("Profile"), 4.5)

    def value_range(self, road: Alternative) -> tuple[float, float]:
        survey, (stations, levels) = road.survey, road.design.vertical.vertices
        first, last = self.inspection.stretch
        near = (survey.stations >= first - 5) & (survey.stations <= last + 5)
        near[np.abs(survey.stations - first).argmin()] = True
        vertices = levels[(stations >= first) & (stations <= last)]
        heights = np.concatenate([survey.heights[near], survey.ground[near], vertices])
        return padded(heights, LEAST_HEIGHT_RANGE, 0.16)

    def value_at(self, road: Alternative, index: int) -> float:
        return float(road.survey.heights[index])

    def draw_road(self, painter: PlotPainter, frame: Frame, road: Alternative) -> None:
        formatter, survey = self.inspection.formatter, road.survey
        title = formatter.heading(Message("Height"), Unit.HEIGHT)
        self.draw_title(painter, title, self._key(painter, road))
        draw_levels(painter, frame, Unit.HEIGHT, formatter)
        painter.setClipRect(frame.box)
        shown = frame.in_view(survey.stations)
        stations, heights, ground = (
            one[shown] for one in (survey.stations, survey.heights, survey.ground)
        )
        earth = np.where(survey.mask.on_ground[shown], ground, heights)
        for side, colour in ((np.maximum, CUT), (np.minimum, FILL)):
            area = frame.between(stations, heights, side(earth, heights))
            painter.shade(area, painter.theme.thinned(colour, 0.8))
        painter.stroke(frame.line(stations, ground), painter.theme.ground)
        for structure in road.design.structures or ():
            _draw_structure(painter, frame, road, structure)
        painter.stroke(frame.line(stations, heights), painter.theme.ink, 1.6)
        self._draw_grades(painter, frame, road)
        _draw_crossings(painter, frame, road)
        _draw_openings(painter, frame, road)
        for shortfall in self._shortfalls:
            _draw_shortfall(painter, frame, shortfall)
        for check in road.broken:
            painter.upright(
                frame.x(check.station or 0), frame.box, painter.theme.alarm, Qt.PenStyle.DashLine
            )

    @property
    def _shortfalls(self) -> tuple[Shortfall, ...]:
        findings = self.inspection.findings
        return findings.sight.shortfalls if findings and findings.sight else ()

    def _key(self, painter: PlotPainter, road: Alternative) -> Iterator[tuple[str, QColor | str]]:
        if road.broken:
            yield say("Broken rule"), painter.theme.alarm
        if self._shortfalls:
            yield say("Short sight"), SHORT_SIGHT
        yield say("Cut"), painter.theme.thinned(CUT, 0.8)
        yield say("Fill"), painter.theme.thinned(FILL, 0.8)
        for kind, colour in STRUCTURE_COLOURS.items():
            if any(one.kind == kind for one in road.design.structures or ()):
                yield self.inspection.formatter.say(STRUCTURE_LABELS[kind]), colour
        if road.crossings:
            yield say("Crossing"), CROSSING
        if road.drainage:
            yield say("Opening for water"), WATER

    def _draw_grades(self, painter: PlotPainter, frame: Frame, road: Alternative) -> None:
        profile, y = road.design.vertical, frame.box.bottom() - painter.line_height / 2
        edges = frame.x(profile.vertices[0])
        for x in edges[1:-1]:
            painter.stroke([QPointF(x, y - 3), QPointF(x, frame.box.bottom())], painter.theme.faint)
        edges = edges.clip(frame.box.left(), frame.box.right())
        for left, right, grade in zip(edges, edges[1:], profile.grades):
            text = self.inspection.formatter.say(Quantity(grade, Unit.PERCENT, 1))
            if painter.width_of(text) + 4 < right - left:
                painter.write(text, (left + right) / 2, y, 0.5)


def _draw_structure(
    painter: PlotPainter, frame: Frame, road: Alternative, structure: Structure
) -> None:
    survey, colour = road.survey, STRUCTURE_COLOURS[structure.kind]
    first, last = max(structure.from_station, frame.left), min(structure.to_station, frame.right)
    if first >= last:
        return
    count = int((frame.x(last) - frame.x(first)) / _PIER_PIXELS) + 2
    stations = np.linspace(first, last, count)
    heights = np.interp(stations, survey.stations, survey.heights)
    if structure.kind == BRIDGE:
        piers = pier_stations(road, structure, (last - first) / (count - 1))
        piers = piers[(piers >= first) & (piers <= last)]
        tops, feet = (np.interp(piers, survey.stations, z) for z in (survey.heights, survey.ground))
        for station, top, foot in zip(piers, tops, feet):
            painter.stroke(frame.line([station] * 2, [top, min(foot, top)]), colour)
    painter.stroke(frame.line(stations, heights), colour, 7 if structure.kind == TUNNEL else 5)


def _draw_crossings(painter: PlotPainter, frame: Frame, road: Alternative) -> None:
    for one in road.crossings:
        heights = [one.road_height, one.line_height]
        colour = colours.LINES[one.kind]
        if not one.span:  # It would be taken for a pier.
            painter.stroke(frame.line([one.station] * 2, heights), colour)
        ends = one.station + half_reach(one) * np.array([-1, 1])
        deck = STRUCTURE_COLOURS[BRIDGE] if one.overbridge else colour
        painter.stroke(frame.line(ends, [one.line_height] * 2), deck, 5 if one.overbridge else 2)
        painter.dot(frame.point(one.station, one.line_height), colour, 4)


def _draw_openings(painter: PlotPainter, frame: Frame, road: Alternative) -> None:
    for one in road.drainage:
        painter.stroke(frame.line([one.station] * 2, [one.bed_height, one.invert]), WATER)
        painter.dot(frame.point(one.station, one.invert), WATER, 3.5)


def _draw_shortfall(painter: PlotPainter, frame: Frame, shortfall: Shortfall) -> None:
    """A bar along the top that points the way of the driver, with a line for each way."""
    y = frame.box.top() + _SIGHT_PIXELS * (1 if shortfall.forward else 3)
    tail, head = frame.x(shortfall.from_station), frame.x(shortfall.to_station)
    tip = _SIGHT_PIXELS * 1.5
    if not shortfall.forward:
        tail, head, tip = head, tail, -tip
    painter.stroke([QPointF(tail, y), QPointF(head, y)], SHORT_SIGHT, _SIGHT_PIXELS)
    corners = ((head, y - _SIGHT_PIXELS), (head + tip, y), (head, y + _SIGHT_PIXELS))
    painter.shade(QPolygonF([QPointF(*corner) for corner in corners]), SHORT_SIGHT)

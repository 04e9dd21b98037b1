"""The cross-section at the marker, or else the widest, true to scale and looking to the end."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QPolygonF

from ...core.export.colours import CUT, FILL
from ...core.export.crossing_shapes import crossing_at
from ...core.geometry.design import BRIDGE, TUNNEL, WALL
from ...core.model.alternative import Alternative
from ...core.text.messages import Quantity, Unit
from ..formatter import say
from .frame import Frame, ticks
from .inspection import Inspection
from .painter import PlotPainter
from .plot import Plot, draw_levels
from .profile import STRUCTURE_COLOURS

_GROUND_POINTS = 121
_WIDTH_STEP = 1.5  # The scale moves by steps, or it would shiver as the marker moves.
_DECK, _BORE = 0.25, 1.2  # Only symbols, in half widths of the pavement.


class SectionPlot(Plot):
    def __init__(self, inspection: Inspection) -> None:
        super().__init__(say("Cross-section"), 6)
        self._inspection = inspection
        self.setMinimumWidth(8 * self.fontMetrics().height())
        inspection.changed.connect(self.redraw)
        inspection.moved.connect(self.redraw)

    def draw(self, painter: PlotPainter) -> None:
        road, index = self._inspection.road, self._inspection.index
        if road is None:
            return
        if index is None:
            index = int(road.survey.take.sum(axis=0).argmax())
        survey = road.survey
        corners = survey.sections.offsets[..., index] * [-1, 1], survey.sections.levels[..., index]
        offsets, levels = (np.append(one[::-1, 0], one[:, 1]) for one in corners)
        frame = self._frame(painter, offsets, np.append(levels, survey.ground[index]))
        across = np.union1d(np.linspace(frame.left, frame.right, _GROUND_POINTS), offsets)
        with self._inspection.ground() as site:
            ground, *strata = site.tops(
                survey.points[index] - 1j * survey.directions[index] * across
            )
        self._letter(painter, frame, road, index)
        painter.setClipRect(frame.box)
        for top in strata:
            painter.stroke(frame.line(across, top), painter.theme.ground, 1, Qt.PenStyle.DashLine)
        if survey.mask.on_ground[index]:
            within = (across >= offsets[0]) & (across <= offsets[-1])
            built = np.interp(across[within], offsets, levels)
            for side, colour in ((np.maximum, CUT), (np.minimum, FILL)):
                area = frame.between(across[within], built, side(ground[within], built))
                painter.shade(area, painter.theme.thinned(colour, 0.8))
        painter.stroke(frame.line(across, ground), painter.theme.ground, 1.2)
        _draw_structures(painter, frame, road, index)
        painter.stroke(frame.line(offsets, levels), painter.theme.ink)
        middle = len(offsets) // 2
        pavement = np.s_[middle - 2 : middle + 2]
        painter.stroke(frame.line(offsets[pavement], levels[pavement]), painter.theme.ink, 2.5)
        painter.dot(frame.point(0, survey.heights[index]), painter.theme.marker)

    def _frame(self, painter: PlotPainter, offsets: np.ndarray, heights: np.ndarray) -> Frame:
        line = painter.line_height
        box = QRectF(self.rect()).adjusted(
            painter.width_of("00,000") + 6, 2.2 * line, -6, -line - 2
        )
        shape = box.height() / box.width()
        needed = 1.1 * max(np.abs(offsets).max(), 0.65 * np.ptp(heights) / shape, 10)
        half = _WIDTH_STEP ** np.ceil(np.log(needed) / np.log(_WIDTH_STEP))
        middle = (heights.max() + heights.min()) / 2
        return Frame(box, -half, half, middle - half * shape, middle + half * shape)

    def _letter(self, painter: PlotPainter, frame: Frame, road: Alternative, index: int) -> None:
        formatter, line, survey = self._inspection.formatter, painter.line_height, road.survey
        station = road.design.stationing.station(survey.stations[index])
        title = say(
            "Section at {station}, {unit}", station=station, unit=formatter.symbol(Unit.LENGTH)
        )
        painter.write(title, 4, line / 2 + 1, colour=painter.theme.ink)
        cut = Quantity(survey.sections.cut[:, index].sum(), Unit.AREA)
        fill = Quantity(survey.sections.fill[index], Unit.AREA)
        key = [
            (say("Cut {area}", area=cut), painter.theme.thinned(CUT, 0.8)),
            (say("Fill {area}", area=fill), painter.theme.thinned(FILL, 0.8)),
        ]
        larger_first = key if cut.value >= fill.value else key[::-1]  # Only one may fit.
        painter.key(larger_first, QRectF(4, line + 1, self.width() - 4, line))
        draw_levels(painter, frame, Unit.HEIGHT, formatter)
        most = frame.box.width() / painter.width_of("00000")
        for offset, text in ticks(0, frame.right, max(most / 2, 2), Unit.LENGTH, formatter).items():
            for x in {frame.x(-offset), frame.x(offset)}:
                painter.upright(x, frame.box, painter.theme.grid)
                if x + painter.width_of(text) / 2 < self.width():
                    painter.write(text, x, frame.box.bottom() + line / 2 + 1, 0.5)


def _draw_structures(painter: PlotPainter, frame: Frame, road: Alternative, index: int) -> None:
    survey, crossing = road.survey, crossing_at(road, road.survey.stations[index])
    mask, sections, height = survey.mask, survey.sections, survey.heights[index]
    edges = sections.widths[:, index] * [-1, 1]
    half, middle = np.ptp(edges) / 2, edges.mean()
    if mask.bridge[index]:
        colour, underside = STRUCTURE_COLOURS[BRIDGE], height - _DECK * half
        if crossing is None:
            foot = min(survey.ground[index], height)
            painter.stroke(frame.line([0, 0], [height, foot]), colour, 4)
        deck = frame.between(edges, sections.edge_heights[:, index], np.full(2, underside))
        painter.shade(deck, colour)
    if crossing and crossing.overbridge:
        levels = (np.full(2, z) for z in (crossing.line_height, height + crossing.clearance))
        painter.shade(frame.between(edges, *levels), STRUCTURE_COLOURS[BRIDGE])
    if mask.tunnel[index]:
        arch = np.exp(1j * np.linspace(0, np.pi, 25)) * half * _BORE
        bore = QPolygonF(frame.line(middle + arch.real, height + arch.imag))
        painter.stroke(bore, STRUCTURE_COLOURS[TUNNEL], 3)
    for side in np.flatnonzero(mask.walls[:, index]):
        offset = sections.widths[side, index] * (2 * side - 1)
        heights = [sections.edge_heights[side, index], sections.catch_heights[side, index]]
        painter.stroke(frame.line([offset] * 2, heights), STRUCTURE_COLOURS[WALL], 5)

"""Each road's mass-haul diagram, and where its earth goes."""

from __future__ import annotations

import numpy as np

from ....cost.haul import Haul
from ....geometry.stationing import Stationing
from ....text.messages import Message, Unit
from ...colours import CUT, FILL
from ..drawing import symbols
from ..paper.box import Box
from ..paper.legend import draw_legend
from ..paper.lettering import FAINT_INK, INK
from ..paper.page import Page
from ..paper.plot import Plot, graduate, graduate_stations
from ..paper.table import put_table
from ..report import Report
from .listings import tables_of

_MARGIN, _DIAGRAM = 64.0, 210.0
_MASS = symbols.line(Message("Usable cut less fill, from the start"), INK, 1.1)
_BALANCED = symbols.line(Message("After borrow and waste"), FAINT_INK, 0.6)
_ONWARD = symbols.area(Message("Hauled towards the end"), "#b8dfc9")
_BACK = symbols.area(Message("Hauled towards the start"), "#e3c8e6")
_BORROW = symbols.line(Message("Borrow"), FILL, 4)
_WASTE = symbols.line(Message("Waste"), CUT, 4)


def add_haul(report: Report) -> None:
    for road in report.roads:
        flow = report.flow(Message("Mass haul"), road, keep=_DIAGRAM + 30)
        box = flow.take(_DIAGRAM)
        _draw_diagram(flow.page, box, report.studies.mass_haul(road), road.design.stationing)
        flow.paragraph(
            Message(
                "The curve rises through cut and falls through fill, in compacted volume. Cut that "
                "fills its own cross-section is not hauled, and cut unfit for fill is left out."
            ),
            8,
        )
        for table in tables_of(report, road, ["haul", "pits_and_tips", "ground"]):
            put_table(flow, table)


def _draw_diagram(page: Page, box: Box, haul: Haul, stationing: Stationing) -> None:
    above, legend = box.split_at_y(box.bottom - 22)
    frame = Box(above.left + _MARGIN, above.top, above.right - 16, above.bottom - 16)
    stations, balanced = haul.stations, haul.balanced_mass
    low, high = min(haul.mass.min(), balanced.min()), max(haul.mass.max(), balanced.max())
    spare = max(0.08 * (high - low), 10)
    plot = Plot.spanning(frame, 0, stations[-1], low - 1.5 * spare, high + spare)
    for symbol, carried in ((_ONWARD, np.maximum(balanced, 0)), (_BACK, np.minimum(balanced, 0))):
        if np.abs(carried).max() >= 1:
            page.draw(symbol, [plot.between(stations, carried, 0)])
    graduate(page, plot, Message("Volume"), Unit.VOLUME, _MARGIN)
    graduate_stations(page, plot, stations[-1], stationing)
    page.draw(_BALANCED, [plot.at(stations, balanced)])
    page.draw(_MASS, [plot.at(stations, haul.mass)])
    for symbol, spans in (
        (_BORROW, [move.target for move in haul.moves if move.source is None]),
        (_WASTE, [move.source for move in haul.moves if move.target is None]),
    ):
        page.draw(symbol, [plot.x(np.array(span)) + 1j * (frame.bottom - 3) for span in spans])
    draw_legend(page, legend._replace(left=frame.left))

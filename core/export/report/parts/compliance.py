"""How each road stands to the rules, to its clearances and to the stopping sight distance."""

from __future__ import annotations

import numpy as np

from ....geometry.design import Design
from ....studies.sight import SightDistances
from ....tables import TABLES
from ....text.messages import Message, Unit
from ..drawing import symbols
from ..paper.box import Box
from ..paper.legend import draw_legend
from ..paper.lettering import INK
from ..paper.page import Page
from ..paper.plot import Plot, graduate, graduate_stations
from ..paper.table import put_table
from ..report import Report, short_name
from .listings import tables_of

_MARGIN, _LOWEST_CHART, _TALLEST_CHART, _VERDICT = 44.0, 140.0, 210.0, 14.0
_AVAILABLE = symbols.line(Message("Sight available"), "#0072b2", 0.9)
_NEEDED = symbols.line(Message("Needed to stop"), INK, 0.7, linestyle=(0, (4, 2)))


def add_compliance(report: Report) -> None:
    for road in report.roads:
        flow = report.flow(Message("Compliance"), road)
        put_table(flow, TABLES["compliance"](report.result, road, report.formatter))
        for caution in report.studies.review(road).caution(short_name(road)):
            flow.paragraph(caution, bold=True)
        for table in tables_of(report, road, ["crossings", "drainage"]):
            flow.heading(table.title)
            put_table(flow, table)
        sight = report.studies.sight(road)
        flow.heading(Message("Stopping sight distance"), keep=_LOWEST_CHART if sight else 20)
        if sight is None:
            flow.paragraph(Message("It was not studied, as the preset gives no stopping distance."))
            continue
        box = flow.take(min(flow.free.height - _VERDICT, _TALLEST_CHART))
        _draw_sight(flow.page, box, sight, road.design)
        if not sight.shortfalls:
            flow.paragraph(Message("A driver can see far enough to stop everywhere, both ways."))
        for table in tables_of(report, road, ["short_sight"]):
            flow.heading(table.title)
            put_table(flow, table)


def _draw_sight(page: Page, box: Box, sight: SightDistances, design: Design) -> None:
    charts, legend = box.split_at_y(box.bottom - 18)
    ways = (Message("Towards the end"), Message("Towards the start"))
    for way, (title, cell) in enumerate(zip(ways, charts.cells(1, 2))):
        frame = Box(cell.left + _MARGIN, cell.top + 12, cell.right - 16, cell.bottom - 14)
        page.text(complex(frame.left, cell.top + 5), title, 7.5, bold=True)
        plot = Plot.spanning(frame, 0, design.length, 0, 1.1 * max(sight.reach, sight.needed.max()))
        graduate(page, plot, Message("Distance"), Unit.LENGTH, _MARGIN)
        graduate_stations(page, plot, design.length, design.stationing)
        page.draw(_AVAILABLE, [plot.at(sight.stations, sight.available[way])])
        page.draw(_NEEDED, [plot.at(sight.stations, sight.needed[way])])
        short = (one for one in sight.shortfalls if one.forward == (way == 0))
        spans = (np.array([one.from_station - 1, one.to_station + 1]) for one in short)
        page.draw(symbols.SHORT_SIGHT, [plot.x(span) + 1j * (frame.bottom - 3) for span in spans])
    draw_legend(page, legend._replace(left=legend.left + _MARGIN))

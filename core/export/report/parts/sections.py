"""Cross-sections at round stations, and where each road is most worth a look."""

from __future__ import annotations

import numpy as np

from ....geometry.design import KINDS
from ....model.alternative import Alternative
from ....text.messages import Formatter, Message, Quantity, Unit
from ..drawing import symbols
from ..drawing.relief import is_known
from ..drawing.section import CrossSection, draw_section
from ..paper.box import Box
from ..paper.legend import draw_legend
from ..paper.lettering import FAINT_INK, RULE
from ..paper.page import Page
from ..paper.scales import round_step, stated
from ..report import Report

_CELL = 240 + 100j
_SECTIONS_FOR_A_KILOMETRE = 15
_SAME_SECTION = 1.5  # Metres. Two sections that are no further apart look the same.
_ABOVE, _BELOW = 14.0, 12.0


def add_sections(report: Report) -> None:
    ground, section, formatter = (
        report.site.ground,
        report.result.scenario.preset.section,
        report.formatter,
    )
    for road in report.roads:
        cuts = [
            CrossSection(road, station, ground, section) for station in _stations(road, formatter)
        ]
        left, usual = cuts, None
        while left:
            page = report.page(Message("Cross-sections"), road)
            foot, legend = page.take_bottom(22, 4).cells(1, 2)
            cells = _cells(page.free, len(cuts))
            room = _drawing(cells[0])
            usual = (
                usual or sorted(cut.least_scale(room, formatter) for cut in cuts)[len(cuts) // 2]
            )
            for cell, cut in zip(cells, left):
                _draw_cell(report, page, cell, cut, max(usual, cut.least_scale(room, formatter)))
            left = left[len(cells) :]
            draw_legend(page, legend)
            how = Message(
                "Seen towards the end of the road. Heights are not exaggerated, and each scale is "
                "true on {paper} paper. Structures are sketched, not designed.",
                paper=report.paper,
            )
            page.fit(foot, how, 7, color=FAINT_INK)


def _cells(free: Box, count: int) -> list[Box]:
    """One row more or less than usual, if the last page would be under half full."""
    columns, usual = int(free.width / _CELL.real), int(free.height / _CELL.imag)
    needed = -(-count // columns)
    rows = min((usual, usual + 1, usual - 1), key=lambda rows: -needed % max(rows, 1) > rows / 2)
    return free.cells(columns, rows if needed > usual else usual, 5)


def _stations(road: Alternative, formatter: Formatter) -> list[float]:
    """Also the deepest cut, the highest fill, the longest of each structure and each span."""
    survey = road.survey
    count = max(_SECTIONS_FOR_A_KILOMETRE * np.sqrt(road.length / 1000), 10)
    step = round_step(road.length / count, Unit.STATION, formatter)
    depths = (survey.ground - survey.heights) * survey.mask.on_ground
    notable = [survey.stations[one.argmax()] for one in (depths, -depths) if one.max() > 1]
    for kind in KINDS:
        if built := [one for one in road.design.structures or () if one.kind == kind]:
            longest = max(built, key=lambda one: one.length)
            notable.append(longest.from_station + longest.length / 2)
    notable += [one.station for one in road.crossings if one.span or one.overbridge]
    # A notable place is moved to the nearest whole station.
    whole, stationing = 1 / formatter.factor(Unit.STATION), road.design.stationing
    stations = stationing.multiples(step, 0, road.length).tolist()
    for at in notable:
        near = stationing.multiples(whole, max(at - whole / 2, 0), min(at + whole / 2, road.length))
        place = near[0] if len(near) else at
        if all(abs(place - other) > _SAME_SECTION for other in stations):
            stations.append(place)
    return sorted({round(float(station), 6) for station in stations})


def _drawing(cell: Box) -> Box:
    return cell._replace(top=cell.top + _ABOVE, bottom=cell.bottom - _BELOW)


def _draw_cell(report: Report, page: Page, cell: Box, cut: CrossSection, scale: float) -> None:
    survey, drawing, inner = cut.road.survey, _drawing(cell), cell.inset(4, 1)
    known = is_known(report.site.terrain, cut.value(survey.points)[None]).all()
    if not known:
        page.draw(symbols.NO_HEIGHT, [drawing.outline])
    draw_section(page, drawing, cut, scale)
    page.line(cell.outline, RULE, 0.5)
    station, rest = inner._replace(bottom=drawing.top).split_at_x(inner.left + 70)
    page.fit(station, cut.road.design.stationing.station(cut.station, 0), 8.5, bold=True)
    page.fit(rest, stated(scale, page.formatter), 6.5, ha="right")
    figures = Message(
        "Road {road} · ground {ground} · cut {cut} · fill {fill}",
        road=Quantity(float(cut.value(survey.heights)), Unit.HEIGHT),
        ground=Quantity(float(cut.value(survey.ground)), Unit.HEIGHT),
        cut=Quantity(float(cut.value(survey.sections.cut).sum()), Unit.AREA, 1),
        fill=Quantity(float(cut.value(survey.sections.fill)), Unit.AREA, 1),
    )
    page.fit(inner._replace(top=drawing.bottom), figures if known else symbols.NO_HEIGHT.label, 6.5)

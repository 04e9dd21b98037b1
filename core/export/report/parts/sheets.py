"""Plan-and-profile sheets at a true scale."""

from __future__ import annotations

import numpy as np

from ....text.errors import InputError
from ....text.messages import Message, Quantity, Unit
from ..drawing import plan, symbols
from ..drawing.bearings import bar_length, draw_north, draw_scale_bar
from ..drawing.features import draw_features
from ..drawing.map_frame import MapFrame
from ..drawing.profile import draw_profile, room_along, vertical_scale
from ..drawing.stretch import Stretch, along, station_label
from ..drawing.terrain import draw_contours, label_contours
from ..paper.box import Box
from ..paper.labels import Labels
from ..paper.legend import draw_legend
from ..paper.lettering import INK
from ..paper.page import Page
from ..paper.scales import METRES_PER_POINT, round_step
from ..paper.table import put_table
from ..report import Report
from .listings import tables_of
from .sheet_layout import choose_scale, cut_into_sheets
from .title_block import TITLE_BLOCK, draw_title_block, scale_lines

_PLAN_SHARE = 0.42
_MOST_SHEETS = 500
_MOST_EXAGGERATION = 20
_MATCH_LINE = symbols.line(Message("Match line"), INK, 1.0, linestyle=(0, (7, 1.5, 1.5, 1.5)))


def add_sheets(report: Report) -> None:
    formatter, room = report.formatter, room_along(report.blank().free)
    scale = report.scale or choose_scale(max(road.length for road in report.roads), room, formatter)
    if sum(road.length for road in report.roads) > _MOST_SHEETS * room * scale * METRES_PER_POINT:
        raise InputError(
            "At 1:{scale} the report would have over {most} sheets. Choose a larger number for "
            "the scale, or larger paper.",
            scale=Quantity(scale, Unit.NUMBER),
            most=_MOST_SHEETS,
        )
    for road in report.roads:
        map_box, profile_box, foot = _divide(report.blank(road))
        sheets = cut_into_sheets(road, map_box, room, scale, formatter)
        stretches = [stretch for stretch, _ in sheets]
        vertical = vertical_scale(profile_box, stretches, scale / _MOST_EXAGGERATION, formatter)
        for number, (stretch, frame) in enumerate(sheets, 1):
            page = report.page(None, road)
            _draw_plan(report, page, frame, stretch, number)
            draw_profile(report, page, profile_box, stretch, scale, vertical)
            title = Message(
                "Plan and profile, sheet {number} of {count}", number=number, count=len(sheets)
            )
            scales = scale_lines(report, scale, vertical)
            draw_legend(page, draw_title_block(report, page, foot, stretch, title, scales), 6.5)
    for road in report.roads:
        flow = report.flow(Message("Alignment"), road)
        for table in tables_of(report, road, ["curves", "grades"]):
            flow.heading(table.title)
            put_table(flow, table)


def _divide(page: Page) -> tuple[Box, Box, Box]:
    foot = page.take_bottom(TITLE_BLOCK, 6)
    return page.take_top(_PLAN_SHARE * page.free.height, 6), page.free, foot


def _draw_plan(report: Report, page: Page, frame: MapFrame, stretch: Stretch, number: int) -> None:
    road, window, box = stretch.road, page.window(frame.box), frame.box
    colour, line = report.colours[report.roads.index(road)], frame.on_page(road.survey.points)
    contours = draw_contours(window, frame, report.site, page.formatter)
    draw_features(window, frame, report.site)
    rows = stretch.rows
    elsewhere = [line[: rows.start + 1], line[rows.stop - 1 :]]
    window.draw(symbols.OTHER_SHEET, [part for part in elsewhere if len(part) > 1])
    plan.draw_earthworks(window, frame, stretch)
    plan.draw_structures(window, frame, stretch)
    plan.draw_shortfalls(
        window, frame, stretch, report.shortfalls(road), report.result.scenario.driving_side
    )
    window.line(line[rows], colour, 0.9)
    page.frame(box)

    labels = Labels(page, box.inset(1, 1), line)
    _draw_compass(labels, frame, line[rows])
    vias = frame.on_page(report.site.ties.via)
    plan.put_marks(labels, symbols.VIA, vias[box.inset(4, 4).holds(vias)])
    for station, onward in ((stretch.first, -1), (stretch.last, 1)):
        place = plan.place_of(frame, stretch, station)
        outward = onward * frame.heading(along(road, road.survey.directions, station))
        if station in (0, road.length):
            plan.label_terminal(
                labels, Message("End") if station else Message("Start"), place, outward
            )
            continue
        ends = place + 30j * outward * np.array([-1, 1])
        window.draw(_MATCH_LINE, [ends])
        for dash in np.linspace(ends[0], ends[1], 12):
            labels.take(Box.about(dash, 2 + 2j))
        words = [
            Message("Match line {station}", station=station_label(road, station)),
            Message("See sheet {number}", number=number + onward),
        ]
        end = ends[np.abs(ends.imag - box.middle.imag).argmin()]
        labels.beside(end, end - place, words, 6.5, 2, leader=True, bold=True)
    plan.label_works(labels, frame, stretch)
    step = round_step(50 * frame.metres_per_point, Unit.STATION, page.formatter)
    stations = road.design.stationing.ticks(step, stretch.first + 1, stretch.last - 1)
    clear = np.median(road.survey.footprint[0, rows]) / frame.metres_per_point
    plan.label_stations(labels, stretch, line, stations, INK, np.clip(clear + 1, 5, 20))
    plan.label_curves(labels, frame, stretch)
    label_contours(labels, contours)


def _draw_compass(labels: Labels, frame: MapFrame, road: np.ndarray) -> None:
    """North and the scale bar, at the edge of the plan where it is farthest from the road."""
    size = 64 + bar_length(frame.metres_per_point, labels.page.formatter) + 36j
    inner = frame.box.inset(size.real / 2 + 1, size.imag / 2 + 1)
    corners = inner.outline[:-1]
    choices = np.append(corners, (corners[[0, 2]] + corners[[1, 3]]) / 2)
    offsets = road - choices[:, None]
    gaps = np.maximum(abs(offsets.real) - size.real / 2, abs(offsets.imag) - size.imag / 2)
    plate = Box.about(choices[gaps.min(axis=1).argmax()], size)
    labels.take(plate)
    labels.page.fill(plate, "white", alpha=0.85)
    draw_north(labels.page, complex(plate.left + 18, plate.middle.imag), frame)
    draw_scale_bar(labels.page, complex(plate.left + 42, plate.middle.imag), frame.metres_per_point)

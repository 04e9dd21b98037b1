"""Each road's design review: its profile over the speeds of cars and trucks, then the findings."""

from __future__ import annotations

import numpy as np

from ....model.alternative import Alternative
from ....studies.review import Review
from ....studies.review.finding import SEVERITIES
from ....tables import TABLES
from ....tables.review import ADVICE_ONLY, NOTHING_FOUND
from ....text.messages import Message, Unit
from ...colours import CAR_SPEED, SEVERITY, TRUCK_SPEED
from ..drawing import symbols
from ..paper.box import Box
from ..paper.legend import draw_legend
from ..paper.page import Page
from ..paper.plot import Plot, graduate, graduate_stations
from ..paper.table import put_table
from ..report import Report

_MARGIN, _CHARTS, _LEGEND = 44.0, 290.0, 20.0
_LEAST_RELIEF = 10.0  # Flat ground should look flat.
_OVERSHOOT = np.array([-0.5, 0.5])  # So that the shortest place shows.
_CAR = symbols.line(Message("Cars (V85)"), CAR_SPEED, 1.0)
_TRUCK = symbols.line(Message("Loaded truck"), TRUCK_SPEED, 1.0, linestyle=(0, (4, 1.5)))
_PLACES = {key: symbols.line(label, SEVERITY[key], 3) for key, label in SEVERITIES.items()}


def add_review(report: Report) -> None:
    for road in report.roads:
        flow = report.flow(Message("Design review"), road, keep=_CHARTS + 60)
        review = report.studies.review(road)
        box = flow.take(_CHARTS)
        _draw_charts(flow.page, box, road, review)
        flow.paragraph(ADVICE_ONLY, 8)
        if review.findings:
            put_table(flow, TABLES["review"](report.result, road, report.formatter))
        else:
            flow.paragraph(NOTHING_FOUND, bold=True)


def _draw_charts(page: Page, box: Box, road: Alternative, review: Review) -> None:
    charts, legend = box.split_at_y(box.bottom - _LEGEND)
    titles = Message("Profile"), Message("Towards the end"), Message("Towards the start")
    frames = []
    for title, cell in zip(titles, charts.cells(1, 3)):
        page.text(complex(cell.left + _MARGIN, cell.top + 5), title, 7.5, bold=True)
        frames.append(Box(cell.left + _MARGIN, cell.top + 11, cell.right - 16, cell.bottom - 12))
    _draw_profile(page, frames[0], road, review)
    low = min(review.truck_speeds.min(), review.car_speeds.min())
    for frame, car, truck in zip(frames[1:], review.car_speeds, review.truck_speeds):
        plot = Plot.spanning(frame, 0, road.length, low - 8, review.car_speeds.max() + 8)
        graduate(page, plot, Message("Speed"), Unit.SPEED, _MARGIN)
        graduate_stations(page, plot, road.length, road.design.stationing)
        page.draw(_CAR, [plot.at(road.survey.stations, car)])
        page.draw(_TRUCK, [plot.at(road.survey.stations, truck)])
    draw_legend(page, legend._replace(left=legend.left + _MARGIN))


def _draw_profile(page: Page, frame: Box, road: Alternative, review: Review) -> None:
    """The findings' places are marked under it, in a row for each severity."""
    survey = road.survey
    heights = np.append(survey.heights, survey.ground)
    low, relief = heights.min(), max(np.ptp(heights), _LEAST_RELIEF)
    plot = Plot.spanning(frame, 0, road.length, low - 0.4 * relief, low + 1.1 * relief)
    graduate(page, plot, Message("Height"), Unit.HEIGHT, _MARGIN)
    graduate_stations(page, plot, road.length, road.design.stationing)
    page.draw(symbols.GROUND, [plot.at(survey.stations, survey.ground)])
    page.draw(symbols.ROAD, [plot.at(survey.stations, survey.heights)])
    for row, (severity, symbol) in enumerate(_PLACES.items()):
        found = (one for one in review.findings if one.severity == severity)
        spans = (plot.x(np.array(place)) + _OVERSHOOT for one in found for place in one.places)
        page.draw(symbol, [span + 1j * (frame.bottom - 10 + 3.7 * row) for span in spans])

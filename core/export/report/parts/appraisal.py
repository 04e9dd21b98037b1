"""The criteria by alternative, what they rest on, and the charts of the trade-off."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....tables.appraisal import LEAST_CHARTED_SPAN, TRADE_OFFS, basis, criteria, figures
from ....text.messages import Message, Quantity, Unit
from ...steps import multiples
from ..paper.box import Box
from ..paper.page import Page
from ..paper.plot import GRID, Plot, graduate
from ..paper.scales import round_step
from ..paper.table import put_table
from ..report import Report, short_name

_LOWEST_CHART, _TALLEST_CHART, _MARGIN = 110.0, 190.0, 62.0


def add_appraisal(report: Report) -> None:
    table, roads = criteria(report.result, short_name), report.roads
    if not table.rows:
        return
    flow = report.flow(Message("Appraisal"), keep=40 + 13.5 * len(table.rows))
    put_table(flow, table, [bool(road.broken) for road in roads])
    for sentence in basis(report.result):
        flow.paragraph(sentence, 8)
    if report.result.scenario.traffic and len(roads) > 1:
        flow.heading(Message("The trade-off: lower and further left is better"), keep=_LOWEST_CHART)
        box = flow.take(min(flow.free.height, _TALLEST_CHART))
        for cell, (label, unit, keys) in zip(box.cells(len(TRADE_OFFS), gap=12), TRADE_OFFS):
            values = [sum(figures(road)[key] or 0 for key in keys) for road in roads]
            _chart(flow.page, cell, [road.total for road in roads], values, label, unit)


def _chart(
    page: Page,
    box: Box,
    costs: Sequence[float],
    values: Sequence[float],
    label: Message,
    unit: Unit,
) -> None:
    inner = box._replace(left=box.left + _MARGIN, bottom=box.bottom - 26)
    (first, last), (low, high) = _span(costs), _span(values)
    plot = Plot.spanning(inner, first, last, low, high)
    graduate(page, plot, label, unit, _MARGIN)
    ticks = multiples(round_step(50 * plot.along, Unit.MONEY, page.formatter), first, last)
    page.lines(plot.rules(ticks), **GRID)
    for cost, (_, foot) in zip(ticks, plot.rules(ticks)):
        page.text(foot + 7j, page.formatter.number(Quantity(cost, Unit.MONEY)), 6.5, ha="center")
    title = page.formatter.heading(Message("Cost to build"), Unit.MONEY)
    page.text(complex(inner.middle.real, inner.bottom + 19), title, 7, ha="center")
    for index, place in enumerate(plot.at(np.array(costs), np.array(values))):
        page.badge(place, index, 6)


def _span(values: Sequence[float]) -> tuple[float, float]:
    middle = (max(values) + min(values)) / 2
    half = 0.6 * max(max(values) - min(values), LEAST_CHARTED_SPAN * middle, 1)
    return middle - half, middle + half

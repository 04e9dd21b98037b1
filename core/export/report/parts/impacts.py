"""The land that each road takes, by parcel and by avoided zone."""

from __future__ import annotations

from dataclasses import replace

from ....tables.table import Table, row_of
from ....text.messages import Message, Quantity, Unit
from ..report import Report
from .listings import put_heading, put_tables, tables_of

_MOST_PARCELS = 300


def add_impacts(report: Report) -> None:
    flow = report.flow(Message("Impacts"), least_width=360, keep=80)
    for road in report.roads:
        put_heading(report, flow, road, Message("Land take"), 30)
        area = Quantity(road.quantities.land_take, Unit.LAND)
        cost = Quantity(road.costs["land"], Unit.MONEY)
        flow.paragraph(
            Message("It takes {area} of land, at a cost of {cost}.", area=area, cost=cost)
        )
        zones = tables_of(report, road, ["avoided_zones"])
        if report.site.avoided and not zones:
            flow.paragraph(Message("It enters no avoided area."))
        put_tables(report, flow, road, zones)
        parcels = tables_of(report, road, ["parcels"])
        if not parcels:
            flow.paragraph(Message("No parcels are listed, as the land is not priced by polygons."))
        put_tables(report, flow, road, [_most_expensive(table) for table in parcels])


def _most_expensive(parcels: Table) -> Table:
    """Thousands of parcels belong in the workbook. Here the cheapest are summed in one row."""
    *rows, total = parcels.rows
    if len(rows) <= _MOST_PARCELS:
        return parcels
    figures = [
        [cell.value for cell in row.cells[-2:] if isinstance(cell, Quantity)] for row in rows
    ]
    order = sorted(range(len(rows)), key=lambda index: -figures[index][-1])
    kept, rest = sorted(order[:_MOST_PARCELS]), order[_MOST_PARCELS:]
    sums = map(sum, zip(*(figures[index] for index in rest)))
    label = Message("The {count} that cost least", count=Quantity(len(rest), Unit.NUMBER))
    others = row_of(parcels.columns, [label, None, *sums])
    return replace(parcels, rows=(*(rows[index] for index in kept), others, total))

"""The alternatives' quantities and costs side by side, then each one's bill and structures."""

from __future__ import annotations

from collections.abc import Sequence

from ....tables.comparison import PLACEHOLDERS, cost_rows, quantity_rows
from ....tables.comparison import Row as Compared
from ....tables.table import Column, Row, Table
from ....text.messages import Message
from ..paper.flow import Flow
from ..paper.table import put_table
from ..report import Report, short_name
from .listings import put_tables, tables_of

_HOW_MEASURED = Message(
    "Length is in plan. Cut is measured in the ground, fill and borrow as compacted, and waste as "
    "loose. Each figure is rounded on its own."
)


def add_quantities(report: Report) -> None:
    flow = put_comparison(report, Message("Quantities and costs"))
    for road in report.roads:
        put_tables(report, flow, road, tables_of(report, road, ["quantities", "structures"]))


def put_comparison(report: Report, title: Message) -> Flow:
    flow = report.flow(title, least_width=max(350, 90 + 65 * len(report.roads)), keep=260)
    broken = [bool(road.broken) for road in report.roads]
    put_table(
        flow, _side_by_side(report, Message("Quantities"), quantity_rows(report.result)), broken
    )
    flow.paragraph(_HOW_MEASURED, 8)
    costs = _side_by_side(report, Message("Costs"), cost_rows(report.result))
    flow.need(50 + 13.5 * len(costs.rows))
    put_table(flow, costs, broken)
    flow.paragraph(PLACEHOLDERS, 8)
    return flow


def _side_by_side(report: Report, title: Message, rows: Sequence[Compared]) -> Table:
    columns = (Column(title), *(Column(short_name(road)) for road in report.roads))
    heading = report.formatter.heading
    made = (Row((heading(row.label, row.unit), *row.values), row.is_total) for row in rows)
    return Table(title, columns, tuple(made))

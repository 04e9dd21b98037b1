"""The roads in a row each, with what is wrong with them: for a sheet that is read at a glance."""

from __future__ import annotations

from collections.abc import Sequence

from ..model.alternative import Alternative
from ..model.result import Result
from ..studies import studies_of
from ..studies.review.finding import SERIOUS
from ..text.messages import Message, Unit
from ..text.names import road_label
from .appraisal import FIGURES, figures
from .comparison import as_estimate, quantity_rows
from .table import Column, Row, Table

_QUANTITIES = ("Length", "Land take", "Cut", "Fill", "On bridges", "In tunnels")


def overview(result: Result) -> Table:
    roads = result.alternatives
    costs = {Message("Cost to build"): [road.total for road in roads]}
    if result.scenario.traffic:
        costs[FIGURES["whole_life"][0]] = [figures(road)["whole_life"] or 0 for road in roads]
    counts = {
        Message("Broken rules"): [len(road.broken) for road in roads],
        Message("Serious findings"): [_serious(result, road) for road in roads],
    }
    columns: list[tuple[Column, Sequence[float]]] = [
        *((Column(label, Unit.MONEY), own) for label, own in costs.items()),
        *(
            (Column(row.label, row.unit), [one.value for one in row.values])
            for row in quantity_rows(result)
            if row.label.template in _QUANTITIES
        ),
        *((Column(label, Unit.NUMBER), own) for label, own in counts.items()),
    ]
    rows = (
        Row(
            (road_label(road.name), *(as_estimate(one.cell(own[index])) for one, own in columns)),
            is_alarm=bool(road.broken),
        )
        for index, road in enumerate(roads)
    )
    headings = Column(Message("Road")), *(column for column, _ in columns)
    return Table(Message("Comparison"), headings, tuple(rows))


def _serious(result: Result, road: Alternative) -> int:
    return sum(one.severity == SERIOUS for one in studies_of(result).review(road).findings)

"""The findings of the design review, worst first."""

from __future__ import annotations

from ..model.alternative import Alternative
from ..model.result import Result
from ..studies import studies_of
from ..studies.review import Review
from ..studies.review.finding import SERIOUS, SEVERITIES, Finding
from ..text.messages import Formatter, Message, Unit
from .table import Column, Row, Table, row_of

ADVICE_ONLY = Message(
    "The review is advice from simple models. It is not a rule, and not a road safety audit."
)
NOTHING_FOUND = Message("The design review found no problems.")

_COLUMNS = (
    Column(Message("Severity")),
    Column(Message("Finding")),
    Column(Message("Worst at"), Unit.STATION),
    Column(Message("From"), Unit.STATION),
    Column(Message("To"), Unit.STATION),
    Column(Message("Travelling")),
    Column(Message("Problem and fix")),
)
_TRAVELLING = {
    True: Message("Towards the end"),
    False: Message("Towards the start"),
    None: Message("Either way"),
}


def review(result: Result, road: Alternative, formatter: Formatter) -> Table:
    return review_table(studies_of(result).review(road))


def review_table(found: Review) -> Table:
    return Table(Message("Design review"), _COLUMNS, tuple(map(_row, found.findings)))


def _row(one: Finding) -> Row:
    stations = one.station, one.from_station, one.to_station
    values = SEVERITIES[one.severity], one.kind.label, *stations, _TRAVELLING[one.forward], one.text
    return row_of(_COLUMNS, values, is_alarm=one.severity == SERIOUS)

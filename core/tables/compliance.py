"""How a road stands to every rule in force."""

from __future__ import annotations

from ..alternative import Alternative
from ..check import Check
from ..messages import Message, Unit, Voice
from ..result import Result
from .table import Column, Row, Table, row_of

_COLUMNS = (
    Column(Message("Rule")),
    Column(Message("Unit")),
    Column(Message("Limit")),
    Column(Message("Worst value")),
    Column(Message("Station"), Unit.STATION),
    Column(Message("Verdict")),
)


def compliance(result: Result, road: Alternative, voice: Voice) -> Table:
    """A row for each of `road.checks`, in their order."""
    return Table(Message("Compliance"), _COLUMNS, tuple(map(_row, road.checks)))


def _row(check: Check) -> Row:
    measured = check.limit or check.worst
    verdict = Message("Met") if check.met else Message("Not met")
    unit = measured.unit if measured else None
    values = (check.label, unit, check.limit, check.worst, check.station, verdict)
    return row_of(_COLUMNS, values, is_alarm=not check.met)

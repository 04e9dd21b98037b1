"""What must be read beside the figures: broken rules, notes, and how sure the ranking is."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....studies.ranking import Ranking
from ....tables import TABLES
from ....tables.comparison import remarks
from ....tables.review import ADVICE_ONLY
from ....tables.table import Column, Row, Table
from ....text.messages import Message
from ....text.names import road_label
from ..paper.flow import Flow
from ..paper.table import put_table
from ..report import Report


def list_remarks(report: Report, with_review: bool = True) -> Flow:
    flow = report.flow(Message("Notes"), keep=40)
    for remark in remarks(report.result, with_review):
        flow.paragraph(remark, 9, bullet=True)
    return flow


def add_notes(report: Report, findings: Sequence[str], is_short: bool) -> None:
    """With the findings that the first page had no room for."""
    if is_short:
        _add_checks(report)
    flow = list_remarks(report, with_review=not is_short)
    if findings:
        flow.heading(Message("Continued from the first page"), keep=30)
        for finding in findings:
            flow.paragraph(finding, 9)
    if ranking := report.studies.ranking():
        flow.heading(Message("How sure is the ranking?"))
        for message in ranking.messages:
            flow.paragraph(message, 9)
        if ranking.swings and not is_short:
            put_table(flow, _swings(ranking))


def _add_checks(report: Report) -> None:
    """Every broken rule and every serious finding, for a report that lacks their own parts."""
    flow = report.flow(Message("Rules and design review"))
    for index, road in enumerate(report.roads):
        rules, review = (
            TABLES[key](report.result, road, report.formatter) for key in ("compliance", "review")
        )
        broken, serious = ([row for row in one.rows if row.is_alarm] for one in (rules, review))
        flow.heading(report.name(road), index, keep=70 if broken or serious else 12)
        counts = Message(
            "Broken rules: {broken}. Serious findings: {serious}. Other findings, which the full "
            "report lists: {others}.",
            broken=len(broken),
            serious=len(serious),
            others=len(review.rows) - len(serious),
        )
        flow.paragraph(counts, 9)
        for table, rows in ((rules, broken), (review, serious)):
            if rows:
                put_table(flow, replace(table, rows=tuple(rows)))
    flow.paragraph(ADVICE_ONLY, 8)


def _swings(ranking: Ranking) -> Table:
    labels = (
        Message("Price or error"),
        Message("Unit"),
        Message("As given"),
        Message("Lowest tried"),
        Message("Highest tried"),
        Message("Ranking changes at"),
        Message("In favour of"),
    )
    rows = (
        Row(
            (
                one.label,
                one.given.unit,
                one.given,
                one.low,
                one.high,
                one.turns_at or "–",
                road_label(one.rival or "–"),
            ),
            is_alarm=one.turns,
        )
        for one in ranking.swings
    )
    return Table(Message("How sure is the ranking?"), tuple(map(Column, labels)), tuple(rows))

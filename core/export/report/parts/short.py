"""The short report: what a decision needs, and all that is wrong with any road."""

from __future__ import annotations

from ....tables.appraisal import criteria
from ....text.messages import Message
from ..paper.table import put_table
from ..report import Report, short_name
from .profiles import add_profiles
from .quantities import put_comparison
from .summary import add_first_page
from .views import MOST_ON_A_PAGE, add_views


def add_short_report(report: Report) -> None:
    add_first_page(report, is_short=True)
    flow = put_comparison(report, Message("Comparison"))
    if (table := criteria(report.result, short_name)).rows:
        flow.heading(Message("Appraisal"), keep=30 + 13.5 * len(table.rows))
        put_table(flow, table, [bool(road.broken) for road in report.roads])
    if len(report.roads) <= MOST_ON_A_PAGE:
        add_views(report)
    add_profiles(report)

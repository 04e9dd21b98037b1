"""The first page, for a reader who may read no other: the map, the costs and why they differ."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....model.alternative import Alternative
from ....model.scenario import WHOLE_LIFE
from ....studies.ranking import Ranking
from ....tables.comparison import PLACEHOLDERS
from ....text.messages import Message, Quantity, Unit
from ...colours import ALARM
from ...reasons import OUTLAYS, reasons
from ...worth import best_over_life, worth
from ..cover import Cover
from ..drawing import symbols
from ..drawing.overview import draw_overview
from ..paper.box import Box
from ..paper.legend import draw_legend
from ..paper.lettering import FAINT_INK, INK
from ..paper.page import LEADING, Page
from ..report import Report, short_name
from .appraisal import add_appraisal
from .notes import add_notes
from .views import add_views

_MAP_SHARE, _GUTTER = 0.61, 16.0
_SLENDER, _FEW = 4, 3
_LOGO_WIDTH = 130.0
_NOTE, _NOTE_LINES = 8.0, 4


def add_summary(report: Report) -> None:
    add_first_page(report)
    add_appraisal(report)
    add_views(report)


def add_first_page(report: Report, is_short: bool = False) -> None:
    """With the notes that follow it."""
    page = report.page(None)
    _put_title(page, report.cover)
    _put_notes(page, report.result.notes)
    map_box, costs, findings = _divide(page.free, report.roads)
    draw_overview(report, page, map_box)
    page.free = costs
    page.fit(page.take_bottom(30, 2), PLACEHOLDERS, 7.5, color=FAINT_INK)
    _put_costs(report, page)
    page.free = findings or page.free
    add_notes(report, _put_findings(report, page), is_short)


def _put_title(page: Page, cover: Cover) -> None:
    head = page.take_top(34 if cover.author or cover.logo is not None else 20, 7)
    if cover.logo is not None:
        size = complex(*cover.logo.shape[1::-1])
        size *= min(_LOGO_WIDTH / size.real, head.height / size.imag)
        logo = Box.at(complex(head.right - size.real, head.top), size)
        page.window(logo).picture(cover.logo)
        head = head._replace(right=logo.left - _GUTTER)
    title, author = head.split_at_y(head.top + 21)
    page.fit(title, cover.title, 15, bold=True)
    page.text(complex(author.left, author.middle.imag), cover.author, 9, room=author.width)


def _divide(free: Box, roads: Sequence[Alternative]) -> tuple[Box, Box, Box | None]:
    """For the map, the costs and the findings, which follow the costs if they have no box."""
    points = np.concatenate([road.survey.points for road in roads])
    if np.ptp(points.real) > _SLENDER * np.ptp(points.imag) and len(roads) <= _FEW:
        above, below = free.split_at_y(free.top + _MAP_SHARE * free.height)
        costs, findings = below.cells(2, gap=_GUTTER)
        return above, costs, findings
    left, right = free.split_at_x(free.left + _MAP_SHARE * free.width)
    return left, right._replace(left=right.left + _GUTTER), None


def _put_notes(page: Page, notes: Sequence[Message]) -> None:
    """In a band at the foot of the page, as many lines as it can spare."""
    if not notes:
        return
    room = page.free.width - 22
    lines = [
        (not row, line) for note in notes for row, line in enumerate(page.wrap(note, room, _NOTE))
    ]
    shown: list[tuple[bool, object]] = [*lines]
    if len(lines) > _NOTE_LINES:
        more = Message("These notes go on: read all {count} from the next page.", count=len(notes))
        shown[_NOTE_LINES - 1 :] = [(False, more)]
    band = page.take_bottom(len(shown) * _NOTE * LEADING + 6, 4)
    page.fill(band, "#fff3cd", edgecolor="#d9a400", linewidth=0.8)
    for cell, (is_first, line) in zip(band.inset(6, 3).cells(1, len(shown)), shown):
        place = complex(cell.left, cell.middle.imag)
        page.text(place, "•" * is_first, _NOTE)
        page.text(place + 9, line, _NOTE, bold=isinstance(line, Message))


def _put_costs(report: Report, page: Page) -> None:
    roads = report.roads
    page.fit(page.take_top(14, 3), Message("What each costs"), 11, bold=True)
    height, highest = min(32, 0.5 * page.free.height / len(roads)), max(r.total for r in roads) or 1
    size = min(10, 0.45 * height)
    page.shown.clear()
    looks = [symbols.area(outlay.label, outlay.colour) for outlay in OUTLAYS]
    for index, road in enumerate(roads):
        row = page.take_top(height)
        page.badge(complex(row.left + 9, row.top + 0.42 * height), index, min(9, 0.42 * height))
        upper, lower = row._replace(left=row.left + 24).split_at_y(row.top + 1.2 * size)
        y, cost = upper.middle.imag, Quantity(road.total, Unit.MONEY)
        room = upper.width - page.width(cost, size, True) - 10
        page.text(complex(upper.left, y), report.name(road), size, True, room)
        ink = ALARM if road.broken else INK
        page.text(complex(upper.right, y), cost, size, True, ha="right", color=ink)
        bar, words = lower._replace(bottom=lower.top + size).split_at_x(lower.right - 84)
        length = Message("{length} long", length=Quantity(road.length, Unit.LENGTH))
        remark = Message("Breaks the rules") if road.broken else length
        page.fit(words, remark, 0.8 * size, bool(road.broken), "right", color=ink)
        left = bar.left
        for outlay, symbol in zip(OUTLAYS, looks):
            if (across := outlay.cost(road) / highest * (bar.width - 4)) > 0:
                page.draw(symbol, [Box(left, bar.top + 1.5, left + across, bar.bottom - 1).outline])
                left += across
    draw_legend(page, page.take_top(20, 8))


def _sureness(ranking: Ranking, objective: str) -> Message:
    if objective == WHOLE_LIFE and not ranking.holds:
        return Message(
            "The ranking is uncertain: within the range of prices, values and ground heights that "
            "was tried, another road may be the best over its life. The notes say how."
        )
    if objective == WHOLE_LIFE:
        return Message(
            "The best over its life stays so over the whole range of prices, values and ground "
            "heights that was tried."
        )
    if ranking.holds:
        return Message(
            "The cheapest stays the cheapest over the whole range of prices and ground heights "
            "that was tried."
        )
    return Message(
        "The ranking is uncertain: within the range of prices and ground heights that was tried, "
        "another road may be the cheapest. The notes say how."
    )


def _put_findings(report: Report, page: Page) -> list[str]:
    """Returns the paragraphs that had no room."""
    findings = reasons(report.result, short_name)
    ranking = report.studies.ranking()
    if ranking and ranking.swings:
        findings.insert(
            min(3, len(findings)), [_sureness(ranking, report.result.scenario.objective)]
        )
    for road in report.roads:
        if short := report.shortfalls(road):
            warning = Message(
                "Stretches of {name} where a driver cannot see far enough to stop: {count}.",
                name=short_name(road),
                count=len(short),
            )
            findings.append([warning])
    if best := best_over_life(report.result):
        verdict, *more = worth(report.result, short_name)
        # The cheapest road's caution comes next. Another's may not fit on this page.
        if any(road.total < best.total and not road.broken for road in report.roads):
            verdict += report.studies.review(best).caution(short_name(best))
        findings[:0] = [verdict, *more]
    paragraphs = [" ".join(map(page.formatter.say, sentences)) for sentences in findings]
    rivals = sum(not road.broken for road in report.roads)
    title = Message("Why they differ") if rivals > 1 else Message("In brief")
    if report.result.scenario.traffic and rivals:
        title = Message("What is worth building")
    page.fit(page.take_top(14, 3), title, 11, bold=True)

    def height(paragraph: str, size: float) -> float:
        return size * (LEADING * len(page.wrap(paragraph, page.free.width, size)) + 0.6)

    fitting = (
        s for s in (11, 10, 9) if sum(height(p, s) for p in paragraphs) < page.free.height - 12
    )
    size = next(fitting, 8.5)
    while paragraphs and height(paragraphs[0], size) < page.free.height - 12:
        for line in page.wrap(paragraphs.pop(0), page.free.width, size):
            row = page.take_top(size * LEADING)
            page.text(complex(row.left, row.middle.imag), line, size)
        page.take_top(0.6 * size)
    if paragraphs:
        page.fit(page.take_top(12), Message("Continued after the notes."), size, bold=True)
    return paragraphs

"""The alternatives' quantities and costs side by side, and the remarks that go with them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...alternative import Alternative
from ...comparison import Row, cost_rows, quantity_rows, remarks
from ...messages import Message, Unit, Voice
from ...result import Result
from ..colours import alternative_colour
from ..lettering import FAINT_INK, INK, RULE, width, wrap
from .alarms import warn_of_broken_rules
from .page import ALARM, BOTTOM, LEADING, LEFT, RIGHT, Page

_WIDEST_COLUMN = 125.0
_ROW = 16.0
_LEAST_ROOM_FOR_BARS = 120.0
_HOW_MEASURED = Message(
    "Length is in plan. Cut is measured in the ground, fill and borrow as compacted, and waste as "
    "loose. Each figure is rounded on its own."
)


def table_pages(result: Result, voice: Voice) -> Iterator[Page]:
    page = Page(voice, Message("Quantities and costs"))
    warn_of_broken_rules(page, result.alternatives)
    quantities, costs = quantity_rows(result), cost_rows(result)
    table = _Table.fit(page, result.alternatives, [*quantities, *costs])
    table.names()
    table.section(Message("Quantities"), quantities)
    table.section(Message("Costs"), costs)

    size, y = 9.0, page.top + 12
    for remark in (*remarks(result), _HOW_MEASURED):
        for number, line in enumerate(wrap(voice.say(remark), RIGHT - LEFT - 12, size)):
            if y > BOTTOM - size / 2:
                yield page
                page = Page(voice, Message("Remarks, continued"))
                y = page.top + size
            if number == 0:
                page.text(LEFT, y, "•", size)
            page.text(LEFT + 12, y, line, size)
            y += size * LEADING
        y += 2
    yield page


@dataclass(frozen=True)
class _Table:
    """Each method draws at the top of the page's free space, and moves that down."""

    page: Page
    roads: Sequence[Alternative]
    size: float
    labels: float
    column: float

    @classmethod
    def fit(cls, page: Page, roads: Sequence[Alternative], rows: Sequence[Row]) -> _Table:
        """The lettering shrinks until every figure is whole."""
        voice = page.voice
        label = 1 + max(width(voice.say(_label(row, voice)), 1, row.is_total) for row in rows)
        figure = 1 + max(width(voice.number(v), 1, True) for row in rows for v in row.values)
        size = min(10.0, (RIGHT - LEFT) / (label + len(roads) * figure))
        column = min((RIGHT - LEFT - label * size) / len(roads), max(_WIDEST_COLUMN, figure * size))
        return cls(page, roads, size, label * size, column)

    @property
    def right(self) -> float:
        return LEFT + self.labels + len(self.roads) * self.column

    def edge(self, index: int) -> float:
        """Where a column's text ends."""
        return LEFT + self.labels + (index + 1) * self.column - 4

    def names(self) -> None:
        page, room = self.page, self.column - 7
        size = min(self.size, room / 7)
        ends = []
        for index, road in enumerate(self.roads):
            page.badge(self.edge(index) - 8, page.top + 9, index)
            lines = wrap(road.name, room, size, bold=True)
            y = page.top + 20
            for line in filter(None, [*lines[:2], " ".join(lines[2:])]):
                page.text(self.edge(index), y + size / 2, line, size, True, room, ha="right")
                y += 1.2 * size
            ends.append(y)
        page.top = max(ends) + 2
        verdicts = [Message("No") if road.broken else Message("Yes") for road in self.roads]
        self.rule(INK, 0.8)
        self.row(Message("Meets every rule"), verdicts, bold=True)

    def section(self, title: Message, rows: Sequence[Row]) -> None:
        page, voice = self.page, self.page.voice
        page.rectangle(LEFT, page.top, self.right - LEFT, _ROW, "#ececec")
        self.row(title, [], bold=True)
        money = [row for row in rows if row.unit is Unit.MONEY and not row.is_total]
        dearest = max((cost.value for row in money for cost in row.values), default=0)
        for row in rows:
            self.rule(*((INK, 0.8) if row.is_total else (RULE, 0.3)))
            if row in money and dearest > 0:
                self.bars([cost.value / dearest for cost in row.values])
            self.row(_label(row, voice), [voice.number(v) for v in row.values], row.is_total)
        self.rule(FAINT_INK, 0.5)

    def row(self, label: Message, cells: Sequence[object], bold: bool) -> None:
        y = self.page.top + _ROW / 2
        self.page.text(LEFT + 4, y, label, self.size, bold)
        for index, (road, cell) in enumerate(zip(self.roads, cells)):
            colour = ALARM if road.broken else INK
            self.page.text(self.edge(index), y, cell, self.size, bold, ha="right", color=colour)
        self.page.top += _ROW

    def bars(self, shares: Sequence[float]) -> None:
        """Beside a cost line, where the table leaves room."""
        x, height = self.right + 14, (_ROW - 4) / len(shares)
        if RIGHT - x >= _LEAST_ROOM_FOR_BARS:
            for index, share in enumerate(shares):
                top, colour = self.page.top + 2 + index * height, alternative_colour(index)
                self.page.rectangle(x, top, share * (RIGHT - x), 0.9 * height, colour)

    def rule(self, colour: str, weight: float) -> None:
        self.page.line([LEFT, self.right], [self.page.top] * 2, colour, weight)


def _label(row: Row, voice: Voice) -> Message:
    symbol = voice.symbol(row.unit)
    return Message("{label}, {unit}", label=row.label, unit=symbol) if symbol else row.label

"""The shortlist's costs as stacked bars."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from qgis.PyQt.QtCore import QEvent, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QMouseEvent
from qgis.PyQt.QtWidgets import QToolTip

from ...core.cost.terms import COST_LABELS
from ...core.export.colours import CHANNEL, CUT, FILL
from ...core.tables.comparison import as_estimate
from ...core.text.messages import Message, Quantity, Unit
from ..formatter import formatter, say
from ..runs.run import Road
from ..runs.store import Store
from ..widgets import plain_tooltip
from .painter import PlotPainter
from .plot import Plot
from .profile import STRUCTURE_COLOURS

_NAME_SHARE = 0.3
_COLOURS = {
    "land": "#117733",
    "clearance": "#bbcc33",
    "pavement": "#5a6270",
    "maintenance": "#bbbbbb",
    "cut": CUT,
    "fill_reused": FILL,
    "fill_borrowed": "#0060a8",
    "waste": "#cc6677",
    "haul": "#eedd88",
    "stabilisation": "#997700",
    "ground": "#664422",
    **STRUCTURE_COLOURS,
    "drainage": CHANNEL,
    "crossing": "#44bb99",
    "avoidance": "#aa3377",
}


class CostChart(Plot):
    def __init__(self, store: Store) -> None:
        super().__init__(say("Costs of the alternatives"), 1)
        self._store = store
        self.roads: Sequence[Road] = ()
        self._names: Mapping[Road, str] = {}
        self.bars: list[tuple[QRectF, Road, str]] = []
        self._row_height = 1.25 * self.fontMetrics().height()

    def show_roads(self, names: Mapping[Road, str]) -> None:
        self.roads, self._names = list(names), names
        self.redraw()

    def draw(self, painter: PlotPainter) -> None:
        self.bars = list(self._bars(painter)) if self.roads else []
        for box, _, line in self.bars:
            painter.fillRect(box, QColor(_colour(line)))
            painter.upright(box.left(), box, painter.theme.paper)
        for row, road in enumerate(self.roads):
            y, free_width = (row + 0.5) * self._row_height + 2, int(_NAME_SHARE * self.width())
            name = painter.fontMetrics().elidedText(
                self._names[road], Qt.TextElideMode.ElideMiddle, free_width
            )
            colour = painter.theme.ink if road is self._store.selected else painter.theme.faint
            if road is self._store.selected:
                painter.fillRect(QRectF(0, y - 6, 3, 12), self.palette().highlight())
            painter.write(name, 6, y, colour=colour)
            painter.write(
                _total(road), self.width() - 4, y, 1, painter.theme.alarm if road.broken else colour
            )
        lines = [line for line in COST_LABELS if any(one.costs.get(line) for one in self.roads)]
        key = [(formatter().say(COST_LABELS[line]), _colour(line)) for line in lines]
        top = len(self.roads) * self._row_height + 6
        bottom = painter.key(key, QRectF(6, top, self.width() - 10, self.height()))
        self.setFixedHeight(round(bottom) + 3)  # Only now is it known how the key wraps.

    def _bars(self, painter: PlotPainter) -> Iterator[tuple[QRectF, Road, str]]:
        names = max(painter.width_of(self._names[road]) for road in self.roads)
        left = min(names, _NAME_SHARE * self.width()) + 12
        free_width = (
            self.width() - left - max(painter.width_of(_total(road)) for road in self.roads) - 10
        )
        highest = max(road.total for road in self.roads) or 1
        for row, road in enumerate(self.roads):
            x = left
            for line in COST_LABELS:
                width = free_width * road.costs.get(line, 0) / highest
                if width > 0:
                    yield (
                        QRectF(x, row * self._row_height + 4, width, self._row_height - 4),
                        road,
                        line,
                    )
                    x += width

    def mousePressEvent(self, event: QMouseEvent) -> None:
        row = int((event.pos().y() - 2) // self._row_height)
        if 0 <= row < len(self.roads):
            self._store.select(self.roads[row])

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip:
            for box, road, line in self.bars:
                if box.contains(QPointF(event.pos())):
                    cost = Quantity(road.costs[line], Unit.MONEY)
                    text = Message("{line}: {cost}", line=COST_LABELS[line], cost=cost)
                    tip = plain_tooltip(road.run.formatter.say(text))
                    QToolTip.showText(event.globalPos(), tip, self)
                    return True
        return bool(super().event(event))


def _colour(line: str) -> str:
    return _COLOURS.get(line, "#888888")


def _total(road: Road) -> str:
    return road.run.formatter.say(as_estimate(Quantity(road.total, Unit.MONEY)))

"""The cost to build each road of the shortlist, against its users' costs or its CO₂."""

from __future__ import annotations

from itertools import product

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...core.tables.appraisal import LEAST_CHARTED_SPAN, TRADE_OFFS
from ...core.text.messages import Message, Unit
from ..formatter import formatter, say
from ..runs.run import Road
from ..runs.store import Store
from ..widgets import ChoiceBox
from .frame import Frame, padded, ticks
from .painter import PlotPainter
from .plot import Plot, draw_levels

_REACH = 14
"""Pixels within which a click picks a point."""
_BESIDE = 9  # Pixels from a point to its name.


class TradeOff(QWidget):
    """The chart, under the choice of what it shows. It hides unless there are roads to compare."""

    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store, self.chart = store, TradeOffChart(store)
        labels = (formatter().say(label) for label, _, _ in TRADE_OFFS)
        self.choice = ChoiceBox(
            dict(enumerate(labels)), 0, say("What the cost to build is charted against.")
        )
        self.choice.setAccessibleName(say("Trade-off"))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.choice)
        column.addWidget(self.chart)
        self.choice.currentIndexChanged.connect(self.follow)
        self.follow()

    def follow(self) -> None:
        shortlist = self._store.shortlist
        roads = [road for road in shortlist.roads if road.appraisal and shortlist.verdict]
        self.chart.show_roads(roads, self.choice.currentIndex())
        self.setVisible(len(roads) > 1)


class TradeOffChart(Plot):
    def __init__(self, store: Store) -> None:
        super().__init__(say("Trade-off"), 10)
        self._store = store
        self.places: dict[Road, QPointF] = {}
        self.labels: dict[Road, QRectF] = {}
        self.show_roads([], 0)

    def show_roads(self, roads: list[Road], against: int) -> None:
        self._roads, self._against = roads, TRADE_OFFS[against]
        self.redraw()

    def draw(self, painter: PlotPainter) -> None:
        self.places, self.labels = {}, {}
        if not self._roads:
            return
        (label, unit, keys), line = self._against, painter.line_height
        current = self._roads[0].run.formatter
        costs = np.array([road.total for road in self._roads])
        values = np.array([sum(one.appraisal.get(k) or 0 for k in keys) for one in self._roads])
        left = painter.width_of(current.digits(2 * values.max(), 0)) + 12
        box = QRectF(left, 1.3 * line, self.width() - left - 6, self.height() - 3.6 * line)
        spans = (padded(one, max(LEAST_CHARTED_SPAN * one.max(), 1)) for one in (costs, values))
        frame = Frame(box, *next(spans), *next(spans))
        draw_levels(painter, frame, unit, current)
        most = box.width() / (painter.width_of(current.digits(costs.max(), 0)) + 14)
        marks = ticks(frame.left, frame.right, most, Unit.MONEY, current)
        if len(marks) < 2:  # One alone gives no scale.
            marks = ticks(frame.left, frame.right, 2 * most, Unit.MONEY, current)
        for cost, text in list(marks.items())[:: 1 + (len(marks) > most + 1)]:
            painter.upright(frame.x(cost), box, painter.theme.grid)
            if frame.x(cost) + painter.width_of(text) / 2 < self.width():
                painter.write(text, frame.x(cost), box.bottom() + 0.6 * line, 0.5)
        painter.write(current.heading(label, unit), 4, 0.6 * line)
        title = current.heading(Message("Cost to build"), Unit.MONEY)
        painter.write(title, box.center().x(), box.bottom() + 1.6 * line, 0.5)
        self.places = dict(zip(self._roads, map(frame.point, costs, values)))
        for road, place in self.places.items():
            painter.dot(
                place,
                painter.theme.legible(road.colour),
                7 if road is self._store.selected else 4.5,
            )
        for road in self.places:
            name = self._store.shortlist.names.get(road, road.name)
            self.labels[road] = room = self._room_for(painter, name, self.places[road], box)
            painter.write(name, room.left(), room.center().y(), colour=painter.theme.ink)

    def _room_for(self, painter: PlotPainter, name: str, place: QPointF, box: QRectF) -> QRectF:
        """The nearest spot beside a point that is inside the chart and covers nothing."""
        width, line = painter.width_of(name), painter.line_height
        dots = [QRectF(one.x() - 6, one.y() - 6, 12, 12) for one in self.places.values()]
        spots = [
            QRectF(place.x() + across, place.y() + (down - 0.5) * line, width, line)
            for down, across in product((0, -1, 1, -2, 2), (_BESIDE, -_BESIDE - width, -width / 2))
        ]
        taken, frame = [*dots, *self.labels.values()], box.adjusted(0, -line / 2, 6, 0)
        return min(
            spots, key=lambda one: (not frame.contains(one), sum(map(one.intersects, taken)))
        )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        def distance(road: Road) -> float:
            return float((self.places[road] - QPointF(event.pos())).manhattanLength())

        nearest = min(self.places, key=distance, default=None)
        if nearest is not None and distance(nearest) <= _REACH:
            self._store.select(nearest)

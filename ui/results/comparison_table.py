"""The shortlist at a glance: criteria as rows and roads as columns, with the best marked."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QRect, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QResizeEvent
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidgetItem

from ...core.tables.comparison import estimate_decimals
from ...core.text.messages import Message, Quantity, Unit
from ..formatter import formatter, say
from ..plots.painter import small_font
from ..plots.theme import Theme
from ..runs.run import Road
from ..runs.store import Store
from ..widgets import plain_tooltip
from .criteria import MAIN, Criterion, criteria
from .figure_table import FigureTable

_MILLION = 1e6
_ESTIMATED = (Unit.MONEY, Unit.VOLUME, Unit.LAND, Unit.TONNES)
_LABEL_SHARES = (0.3, 0.46)
"""Of the table's width: the least, if all the roads then fit, and the most."""
_PADDING, _STRIPE = 6, 4  # Pixels.


class _RoadHeader(QHeaderView):
    """Underlines each road's name in its colour."""

    roads: Sequence[Road] = ()

    def paintSection(self, painter: QPainter, box: QRect, column: int) -> None:
        painter.save()
        super().paintSection(painter, box, column)
        painter.restore()
        stripe = box.adjusted(1, box.height() - _STRIPE, -2, 0)
        for road in self.roads[column : column + 1]:
            painter.fillRect(stripe, QColor(road.colour))


class ComparisonTable(FigureTable):
    def __init__(self, store: Store) -> None:
        super().__init__(say("Comparison"))
        self.setFont(small_font(self))
        self._store, self._shows_all = store, False
        self.keys: list[str] = []
        """The key of each row."""
        self._labels: list[str] = []
        self._header = _RoadHeader(Qt.Orientation.Horizontal, self)
        self._header.setSectionsClickable(True)
        self._header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setHorizontalHeader(self._header)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setCornerButtonEnabled(False)
        labels = self.verticalHeader()
        labels.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        labels.setStyleSheet("QHeaderView::section { border: none; padding: 0 2px }")
        labels.show()
        self._header.sectionClicked.connect(self._select)
        self.cellClicked.connect(lambda _, column: self._select(column))

    def show_all(self, shows_all: bool) -> None:
        self._shows_all = shows_all
        self.refresh()

    def refresh(self) -> None:
        shortlist = self._store.shortlist
        roads, are_alike = shortlist.roads, shortlist.is_like_for_like
        shown = [one for one in criteria(roads, are_alike) if self._shows_all or one.key in MAIN]
        self.keys, self._header.roads = [one.key for one in shown], roads
        rows = [self._row(one, are_alike) for one in shown]
        self._labels = []  # Filling resizes the table, which must not yet be fitted.
        self.fill(list(shortlist.names.values()), [cells for _, cells in rows])
        self._labels = [label for label, _ in rows]
        self.setVerticalHeaderLabels(self._labels)
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def lines(self) -> list[list[str]]:
        figures = super().lines()[1:]
        names = ["", *self._store.shortlist.names.values()]
        return [names, *([label, *line] for label, line in zip(self._labels, figures))]

    def _row(self, criterion: Criterion, are_alike: bool) -> tuple[str, list[QTableWidgetItem]]:
        """Its label and its cells. Only like roads that meet every rule can be the best."""
        shortlist, unit = self._store.shortlist, criterion.unit
        exact = {road: criterion.of(road) for road in shortlist.roads}
        known = {road: value for road, value in exact.items() if value is not None}
        texts, symbols = _figures(known, unit, max(one.total for one in exact) >= _MILLION)
        symbol, *others = set(symbols.values())
        rivals = {road: known[road] for road in known if are_alike and not road.broken}
        best = None
        if criterion.best and len({texts[road] for road in rivals}) > 1:
            value = criterion.best(list(rivals.values()))
            best = next(texts[road] for road in rivals if rivals[road] == value)
        cells, unlike = [], shortlist.unlike
        for road in shortlist.roads:
            text = texts.get(road, "–")
            is_best = road in rivals and text == best
            if criterion.key == "difference" and known.get(road, 0) > 0:
                text = say("+{amount}", amount=text)
            if others and road in known:
                text = f"{text} {symbols[road]}"
            if road in unlike and road in known and unit is Unit.MONEY:
                text = say("{amount} *", amount=text)
            is_alarm = road.broken > 0 and criterion.key in ("total", "broken")
            cells.append(self.cell(text, True, is_best, is_alarm))
            if is_best:
                cells[-1].setBackground(Theme(self).best)
            if road in known:
                cells[-1].setToolTip(road.run.formatter.say(Quantity(known[road], unit)))
        label = criterion.label
        if symbol and not others:
            label = Message("{label}, {unit}", label=label, unit=symbol)
        return formatter().say(label), cells

    def _fit(self) -> None:
        """Shares the width among as many whole columns as fit, and wraps the headings to suit."""
        names, letters = self._store.shortlist.names, self.fontMetrics()
        if not self._labels or len(names) != self.columnCount():
            return
        width = self.width() - 2 * self.frameWidth()
        least = max(
            letters.horizontalAdvance("0" * 7), *map(self.sizeHintForColumn, range(len(names)))
        )
        narrowest, widest = (int(share * width) for share in _LABEL_SHARES)
        for_labels = min(max(map(letters.horizontalAdvance, self._labels)) + 2 * _PADDING, widest)
        if width - len(names) * least >= narrowest:
            for_labels = min(for_labels, width - len(names) * least)
        self.verticalHeader().setFixedWidth(for_labels)
        for row, label in enumerate(self._labels):
            lines = self._head(self.verticalHeaderItem(row), label, for_labels - _PADDING)
            self.setRowHeight(row, lines * letters.height() + 4)
        count = max(min(len(names), (width - for_labels) // least), 1)
        each = (width - for_labels) // count
        for column, name in enumerate(names.values()):
            self.setColumnWidth(column, each)
            self._head(self.horizontalHeaderItem(column), name, each - 2)
        bar = self.horizontalScrollBar().sizeHint().height() * (count < len(names))
        rows = self._header.sizeHint().height() + self.verticalHeader().length()
        self.setFixedHeight(rows + bar + 2 * self.frameWidth())
        self._scroll_to_selected(count)

    def _head(self, heading: QTableWidgetItem, text: str, width: int) -> int:
        """Writes a heading on one line or two, and returns how many."""
        letters, words = self.fontMetrics(), text.split(" ")
        lines = [text]
        if letters.horizontalAdvance(text) > width and len(words) > 1:
            splits = ([" ".join(words[:at]), " ".join(words[at:])] for at in range(1, len(words)))
            lines = min(splits, key=lambda two: max(map(letters.horizontalAdvance, two)))
        elided = (letters.elidedText(one, Qt.TextElideMode.ElideMiddle, width) for one in lines)
        heading.setText("\n".join(elided))
        heading.setFont(self.font())
        heading.setToolTip(plain_tooltip(text))
        return len(lines)

    def _scroll_to_selected(self, shown: int) -> None:
        roads, bar = self._store.shortlist.roads, self.horizontalScrollBar()
        self.updateGeometries()
        if self._store.selected in roads:
            column = roads.index(self._store.selected)
            bar.setValue(min(max(bar.value(), column - shown + 1), column))
        # Qt keeps the offset in pixels of the widths that the columns had before.
        self._header.setOffsetToSectionPosition(bar.value())
        self.viewport().update()

    def _select(self, column: int) -> None:
        self._store.select(self._store.shortlist.roads[column])


def _figures(
    values: dict[Road, float], unit: Unit, in_millions: bool
) -> tuple[dict[Road, str], dict[Road, str]]:
    """The figures of a row, rounded alike, and their units."""
    scale = _MILLION if unit is Unit.MONEY and in_millions else 1
    decimals = 1 if unit is Unit.PERCENT else 2 if scale > 1 else formatter().decimals(unit)
    sizes = [abs(formatter().shown(value, unit)) / scale for value in values.values() if value]
    if unit in _ESTIMATED:
        decimals = min(decimals, estimate_decimals(min(sizes)), estimate_decimals(max(sizes)) + 1)
    texts, symbols = {}, {}
    for road, value in values.items():
        own = road.run.formatter
        rounded = round(own.shown(value, unit) / scale, decimals) + 0.0  # Adding zero fixes "-0".
        texts[road], symbol = own.digits(rounded, max(decimals, 0)), own.symbol(unit)
        gap = " " * (len(symbol) > 1)  # M€, but M CHF.
        symbols[road] = f"M{gap}{symbol}" if scale > 1 else symbol
    return texts, symbols

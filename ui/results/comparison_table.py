"""Every road of every run, a row each: to sort, select, rename and keep."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSignalBlocker, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap, QResizeEvent
from qgis.PyQt.QtWidgets import QAbstractItemView, QTableWidgetItem

from ...core.text.messages import Message, Quantity, Unit
from ..formatter import formatter, say
from ..runs.comparability import other_inputs
from ..runs.run import Road
from ..runs.store import Store
from ..widgets import plain_tooltip
from .figure_table import FigureTable
from .measures import ComparisonColumn, measures

NAME, RUN = range(2)
_ROWS_SHOWN = 8
_NEWEST_FIRST = ("run", True)


class ComparisonTable(FigureTable):
    ordered = pyqtSignal(object)
    """With the roads from the top down, whenever the table has been filled."""

    def __init__(self, store: Store) -> None:
        super().__init__(say("Alternatives"))
        self._store = store
        self.roads: list[Road] = []
        self.keys: list[str] = []
        """The key of each column."""
        self._sort_key, self._descends = _NEWEST_FIRST
        triggers = QAbstractItemView.EditTrigger
        self.setEditTriggers(triggers.DoubleClicked | triggers.EditKeyPressed)
        self.horizontalHeader().sectionClicked.connect(self.sort_by)
        self.horizontalHeader().sectionDoubleClicked.connect(self.sort_by)  # A quick second click.
        self.horizontalScrollBar().valueChanged.connect(self._name_rows)
        self.currentCellChanged.connect(self._select)
        self.itemChanged.connect(self._edit)
        store.changed.connect(self.refresh)
        store.selection_changed.connect(self._follow)

    def sort_by(self, column: int) -> None:
        key = "total" if self.keys[column] == "difference" else self.keys[column]
        self._sort_key, self._descends = key, key == self._sort_key and not self._descends
        self.refresh()

    def rename_selected(self) -> None:
        self.setCurrentCell(self.currentRow(), NAME)
        self.editItem(self.currentItem())

    def refresh(self) -> None:
        roads, selected = self._store.roads, self._store.selected
        columns = measures(roads, selected)
        self.keys = ["name", "run", *(measure.key for measure in columns)]
        order: dict[str, Any] = {
            "name": lambda road: road.name.casefold(),
            "run": lambda road: road.run.number,
            **{one.key: lambda road, one=one: one.of(road) or 0 for one in columns},
        }
        if self._sort_key not in order:
            self._sort_key, self._descends = _NEWEST_FIRST
        self.roads = sorted(roads, key=order[self._sort_key], reverse=self._descends)
        currency, *others = {road.run.currency for road in roads} or {""}
        headings = [
            say("Name"),
            say("Run no."),
            *(_heading(one, currency, others) for one in columns),
        ]
        with QSignalBlocker(self):
            self.fill(headings, [self._row(road, columns, bool(others)) for road in self.roads])
            self.setVerticalHeaderLabels([road.title for road in self.roads])
        if (self._sort_key, self._descends) != _NEWEST_FIRST:
            self._mark_sorted(self.keys.index(self._sort_key))
        self.setColumnHidden(RUN, len(self._store.runs) < 2)
        self.setColumnHidden(self.keys.index("difference"), len(roads) < 2)
        self.horizontalHeaderItem(self.keys.index("difference")).setToolTip(
            say("How much more each road costs than the selected one.")
        )
        header = self.horizontalHeader()
        rows = min(len(roads), _ROWS_SHOWN) * self.verticalHeader().defaultSectionSize()
        bars = header.sizeHint().height() + self.horizontalScrollBar().sizeHint().height()
        self.setFixedHeight(rows + bars + 2 * self.frameWidth())
        self._follow()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_names()

    def _mark_sorted(self, column: int) -> None:
        """Puts an arrow in the sorted column's heading. Qt's own would widen every column."""
        arrow = "mActionArrowDown.svg" if self._descends else "mActionArrowUp.svg"
        self.horizontalHeaderItem(column).setIcon(QgsApplication.getThemeIcon(arrow))
        self.resizeColumnToContents(column)

    def _row(
        self, road: Road, columns: list[ComparisonColumn], mixed: bool
    ) -> list[QTableWidgetItem]:
        name = self.cell(road.name, is_alarm=road.broken > 0)
        name.setFlags(name.flags() | Qt.ItemFlag.ItemIsEditable | Qt.ItemFlag.ItemIsUserCheckable)
        name.setCheckState(Qt.CheckState.Checked if road.ticked else Qt.CheckState.Unchecked)
        name.setIcon(swatch(road))
        tip = say("Tick to compare, draw and export {name}.", name=road.name)
        name.setToolTip(plain_tooltip(tip))
        cells = [name, self.cell(str(road.run.number), True)]
        for one in columns:
            is_alarm = road.broken > 0 and one.key in ("total", "broken")
            cells.append(self.cell(_figure(one, road, mixed), True, one.key == "total", is_alarm))
        return cells

    def _follow(self) -> None:
        """Shows the selection and the differences from it.

        The cells are updated and not replaced, as the click that selected a row may yet tick it.
        """
        selected = self._store.selected
        if selected is not None and selected in self.roads:
            column = self.keys.index("difference")
            difference = next(one for one in measures([], selected) if one.key == "difference")
            mixed = len({road.run.currency for road in self.roads}) > 1
            with QSignalBlocker(self):
                self.setCurrentCell(self.roads.index(selected), max(self.currentColumn(), 0))
                for row, road in enumerate(self.roads):
                    text = _figure(difference, road, mixed)
                    reasons = [formatter().say(one) for one in other_inputs(road.run, selected.run)]
                    cell = self.item(row, column)
                    cell.setText(say("{amount} *", amount=text) if text and reasons else text)
                    cell.setToolTip("\n".join(reasons))
            self.resizeColumnToContents(column)
        self._fit_names()
        self.ordered.emit(self.roads)

    def _fit_names(self) -> None:
        """Narrows the column of names so that the total and the difference stay in view."""
        if self.keys:
            figures = sum(map(self.columnWidth, range(RUN, self.keys.index("difference") + 1)))
            free_width, line = self.viewport().width() - figures, self.fontMetrics().height()
            self.resizeColumnToContents(NAME)
            self.setColumnWidth(
                NAME, min(self.columnWidth(NAME), 9 * line, max(free_width, 6 * line))
            )

    def _name_rows(self, scrolled: int) -> None:
        self.verticalHeader().setVisible(scrolled > 0)

    def _select(self, row: int) -> None:
        if 0 <= row < len(self.roads):
            self._store.select(self.roads[row])

    def _edit(self, cell: QTableWidgetItem) -> None:
        """Renames or keeps a road, once Qt is done with the cell, which this replaces."""
        road, name = self.roads[cell.row()], cell.text()
        kept = cell.checkState() == Qt.CheckState.Checked
        if kept != road.ticked:
            QTimer.singleShot(0, lambda: self._store.tick(road, kept))
        else:
            QTimer.singleShot(0, lambda: self._store.rename(road, name))


def swatch(road: Road) -> QIcon:
    """The colour that a road has on the map."""
    square = QPixmap(10, 10)
    square.fill(QColor(road.colour))
    return QIcon(square)


def _heading(measure: ComparisonColumn, currency: str, other_currencies: list[str]) -> str:
    is_mixed = measure.unit is Unit.MONEY and other_currencies
    return (
        formatter().in_currency(currency).heading(measure.label, None if is_mixed else measure.unit)
    )


def _figure(measure: ComparisonColumn, road: Road, with_currency: bool) -> str:
    value, current = measure.of(road), road.run.formatter
    if value is None:
        return ""
    quantity = Quantity(value, measure.unit, 0 if measure.unit is Unit.PERCENT else None)
    is_said = with_currency and measure.unit is Unit.MONEY
    text = current.say(quantity) if is_said else current.number(quantity)
    is_costlier = measure.key == "difference" and value > 0
    return current.say(Message("+{amount}", amount=text)) if is_costlier else text

"""The alternatives side by side, a column each."""

from __future__ import annotations

import textwrap

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap, QResizeEvent
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from ..core.comparison import Row, cost_rows, quantity_rows
from ..core.export.colours import alternative_colour
from ..core.messages import Voice
from ..core.result import Result
from .voice import VOICE

_HEADING_LETTERS = 18  # One long heading would push the figures out of sight.


class ComparisonTable(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        rows = self.verticalHeader()
        rows.setMinimumSectionSize(1)
        rows.setDefaultSectionSize(self.fontMetrics().height() + 3)
        rows.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setMinimumHeight(7 * rows.defaultSectionSize())
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerItem)
        self._widest = 1

    def compare(self, result: Result) -> None:
        # The length and the total lead, as a small screen shows only the first rows.
        (*costs, total), (length, *quantities) = cost_rows(result), quantity_rows(result)
        rows = [length, total, *costs, *quantities]
        self.setRowCount(len(rows))
        self.setColumnCount(len(result.alternatives))
        for column, road in enumerate(result.alternatives):
            self.setHorizontalHeaderItem(column, QTableWidgetItem(swatch(column), road.name))
        for index, row in enumerate(rows):
            self._fill(index, row, VOICE.in_currency(result.scenario.currency))
        header = self.horizontalHeader()
        frame = header.sizeHint().height() + 2 * self.frameWidth()
        self.setMaximumHeight(frame + self.verticalHeader().length())
        columns = range(self.columnCount())
        self._widest = max(
            max(self.sizeHintForColumn(c), header.sectionSizeHint(c)) for c in columns
        )
        self._fit_columns()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """Shows whole columns only: a figure with its last digits hidden reads as a smaller one."""
        room = self.viewport().width()
        shown = max(1, min(self.columnCount(), room // self._widest))
        self.horizontalHeader().setDefaultSectionSize(max(room // shown, self._widest))

    def _fill(self, index: int, row: Row, voice: Voice) -> None:
        text = ", ".join(filter(None, [voice.say(row.label), voice.symbol(row.unit)]))
        lines = textwrap.wrap(text, _HEADING_LETTERS)
        heading = QTableWidgetItem("\n".join(lines))
        self.setRowHeight(index, len(lines) * self.verticalHeader().defaultSectionSize())
        self.setVerticalHeaderItem(index, heading)
        font = self.font()
        font.setBold(row.is_total)
        heading.setFont(font)
        for column, value in enumerate(row.values):
            cell = QTableWidgetItem(voice.number(value))
            cell.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            cell.setFont(font)
            self.setItem(index, column, cell)


def swatch(index: int) -> QIcon:
    """The colour that an alternative has on the map."""
    square = QPixmap(10, 10)
    square.fill(QColor(alternative_colour(index)))
    return QIcon(square)

"""A table of figures that never shows part of one."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QTableWidget,
    QTableWidgetItem,
)

from ..plots.painter import PlotPainter
from ..plots.plot import Plot
from ..plots.theme import Theme


class _CutOffCover(Plot):
    def draw(self, painter: PlotPainter) -> None:
        painter.write("…", 3, painter.line_height / 2)


class FigureTable(QTableWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerItem)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(100)
        rows = self.verticalHeader()
        rows.hide()
        rows.setMinimumSectionSize(1)
        rows.setDefaultSectionSize(self.fontMetrics().height() + 4)
        self._cover = _CutOffCover("", 0)
        self._cover.setParent(self)
        self.horizontalScrollBar().valueChanged.connect(self._place_cover)

    def fill(self, headings: Sequence[str], rows: Sequence[Sequence[QTableWidgetItem]]) -> None:
        self.setRowCount(len(rows))
        self.setColumnCount(len(headings))
        self.setHorizontalHeaderLabels(headings)
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                self.setItem(row, column, cell)
        self.resizeColumnsToContents()
        self._place_cover()

    def cell(
        self, text: str, is_figure: bool = False, is_total: bool = False, is_alarm: bool = False
    ) -> QTableWidgetItem:
        cell = QTableWidgetItem(text)
        cell.setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable)
        if is_figure:
            cell.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if is_total or is_alarm:
            font = self.font()
            font.setBold(True)
            cell.setFont(font)
        if is_alarm:
            cell.setForeground(Theme(self).alarm)
        return cell

    def updateGeometries(self) -> None:
        super().updateGeometries()
        self._place_cover()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            QApplication.clipboard().setText("\n".join(map("\t".join, self.lines())))
        else:
            super().keyPressEvent(event)

    def lines(self) -> list[list[str]]:
        """What is copied."""
        columns = range(self.columnCount())
        lines = [[self.horizontalHeaderItem(column) for column in columns]]
        lines += [[self.item(row, column) for column in columns] for row in range(self.rowCount())]
        return [[" ".join(one.text().split()) for one in line] for line in lines]

    def _place_cover(self) -> None:
        """Covers a cut-off column: a figure without its last digits reads as a smaller one."""
        if not hasattr(self, "_cover"):  # Qt lays the table out while it is being made.
            return
        view = self.viewport().geometry()
        last = self.columnAt(view.width() - 1)
        left = self.columnViewportPosition(last)
        self._cover.setVisible(left > 0 and left + self.columnWidth(last) > view.width())
        self._cover.setGeometry(view.adjusted(left, 0, 0, 0))

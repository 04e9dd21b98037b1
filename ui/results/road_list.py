"""Every road of every run, a row each: to select, rename, and tick for the shortlist."""

from __future__ import annotations

from qgis.PyQt.QtCore import QSignalBlocker, Qt, QTimer
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidgetItem

from ...core.tables.comparison import as_estimate
from ...core.text.messages import Quantity, Unit
from ..formatter import say
from ..runs.run import Road
from ..runs.store import Store
from ..widgets import plain_tooltip
from .figure_table import FigureTable

NAME, RUN, TOTAL = range(3)
_ROWS_SHOWN = 5


class RoadList(FigureTable):
    keys = ("name", "run", "total")

    def __init__(self, store: Store) -> None:
        super().__init__(say("Alternatives"))
        self._store = store
        self.roads: list[Road] = []
        triggers = QAbstractItemView.EditTrigger
        self.setEditTriggers(triggers.DoubleClicked | triggers.EditKeyPressed)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalHeader().setSectionsClickable(False)
        self.currentCellChanged.connect(self._select)
        self.itemChanged.connect(self._edit)
        store.changed.connect(self.refresh)
        store.selection_changed.connect(self._follow)

    def rename_selected(self) -> None:
        self.setCurrentCell(self.currentRow(), NAME)
        self.editItem(self.currentItem())

    def refresh(self) -> None:
        roads = [road for run in self._store.runs for road in run.roads]
        if set(roads) != set(self.roads):  # Not at each tick, or the row would leave the pointer.
            self.roads = sorted(roads, key=lambda road: not road.ticked)
        headings = [say("Tick to compare"), say("Run no."), say("Total")]
        with QSignalBlocker(self):
            self.fill(headings, [self._row(road) for road in self.roads])
        self.mark_unlike()
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        self.horizontalHeaderItem(NAME).setTextAlignment(Qt.AlignmentFlag.AlignLeft)
        self.setColumnHidden(RUN, len(self._store.runs) < 2)
        rows = min(len(self.roads), _ROWS_SHOWN) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(rows + header.sizeHint().height() + 2 * self.frameWidth())
        self._follow()

    def mark_unlike(self) -> None:
        """The cells are updated and not replaced, since a name may be being typed."""
        unlike = self._store.shortlist.unlike
        with QSignalBlocker(self):
            for row, road in enumerate(self.roads):
                cost = road.run.formatter.say(as_estimate(Quantity(road.total, Unit.MONEY)))
                text = say("{amount} *", amount=cost) if road in unlike else cost
                self.item(row, TOTAL).setText(text)

    def _row(self, road: Road) -> list[QTableWidgetItem]:
        name = self.cell(road.name, is_alarm=road.broken > 0)
        name.setFlags(name.flags() | Qt.ItemFlag.ItemIsEditable | Qt.ItemFlag.ItemIsUserCheckable)
        name.setCheckState(Qt.CheckState.Checked if road.ticked else Qt.CheckState.Unchecked)
        name.setIcon(_swatch(road))
        tip = say("Tick to compare, draw and export {name}.", name=road.name)
        name.setToolTip(plain_tooltip(tip))
        total = self.cell("", True, is_alarm=road.broken > 0)
        total.setToolTip(road.run.formatter.say(Quantity(road.total, Unit.MONEY)))
        return [name, self.cell(str(road.run.number), True), total]

    def _follow(self) -> None:
        selected = self._store.selected
        if selected is not None and selected in self.roads:
            with QSignalBlocker(self):
                self.setCurrentCell(self.roads.index(selected), max(self.currentColumn(), 0))

    def _select(self, row: int) -> None:
        if 0 <= row < len(self.roads):
            self._store.select(self.roads[row])

    def _edit(self, cell: QTableWidgetItem) -> None:
        """Renames or ticks a road, once Qt is done with the cell, which this replaces."""
        road, name = self.roads[cell.row()], cell.text()
        ticked = cell.checkState() == Qt.CheckState.Checked
        if ticked != road.ticked:
            QTimer.singleShot(0, lambda: self._store.tick(road, ticked))
        else:
            QTimer.singleShot(0, lambda: self._store.rename(road, name))


def _swatch(road: Road) -> QIcon:
    square = QPixmap(10, 10)
    square.fill(QColor(road.colour))
    icon = QIcon(square)
    icon.addPixmap(square, QIcon.Mode.Selected)  # Or Qt would tint it.
    return icon

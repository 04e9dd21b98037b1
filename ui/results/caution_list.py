"""What needs action on the shortlist's roads, the most urgent first, each with its place."""

from __future__ import annotations

import re
from functools import partial

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from ...core.export.colours import SEVERITY
from ...core.tables.cautions import DOUBTFUL_DATA, Caution
from ..formatter import say
from ..runs.run import Road
from ..runs.store import Store
from ..widgets import paragraph, plain_tooltip
from .folds import FoldButton

_SHOWN_AT_FIRST = 3
_STYLE = "background: {0}; color: #222222; border-left: 4px solid {1}; padding: 1px 0"
_URGENT = _STYLE.format("#fdecea", SEVERITY["serious"])
_DOUBTFUL = _STYLE.format("#fff3cd", SEVERITY["moderate"])


class CautionRow(QWidget):
    """It is brief until its place is shown, and then says what to do."""

    def __init__(self, road: Road, name: str, caution: Caution) -> None:
        super().__init__()
        self.road, self.caution = road, caution
        text, advice = map(road.run.formatter.say, (caution.about(name), caution.advice or ""))
        is_note = caution.urgency == DOUBTFUL_DATA
        self._brief = re.sub(r"[.:] .*", "…", text) if is_note else text
        self._whole = f"{text}\n{advice}".strip()
        self.label, self.button = paragraph(self._brief), QToolButton()
        self.label.setToolTip(plain_tooltip(self._whole))
        self.button.setText(say("Show me"))
        self.label.setStyleSheet(_DOUBTFUL if is_note else _URGENT)
        line = QHBoxLayout(self)
        line.setContentsMargins(0, 0, 0, 0)
        line.setSpacing(2)
        line.addWidget(self.label, 1)
        line.addWidget(self.button, 0, Qt.AlignmentFlag.AlignTop)

    def say_all(self, says_all: bool) -> None:
        self.label.setText(self._whole if says_all else self._brief)


class CautionList(QWidget):
    place_chosen = pyqtSignal(float)
    """With a station of the road that has just been selected."""

    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store
        self._shown: object = None
        self.rows: list[CautionRow] = []
        self.more = FoldButton("")
        self.more.toggled.connect(self._fold)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(2)
        self._column.addWidget(self.more)

    def refresh(self) -> None:
        shortlist = self._store.shortlist
        # Each road's first comes before any road's second, so that one road cannot hide the rest.
        found = [
            ((order > 0, caution.urgency), road, name, caution)
            for road, name in shortlist.names.items()
            for order, caution in enumerate(road.cautions or ())
        ]
        found.sort(key=lambda one: one[0])
        shown = found, [road.run.formatter for road in shortlist.roads]
        if shown == self._shown:
            return
        self._shown = shown
        for row in self.rows:
            row.hide()
            row.deleteLater()
        self.rows = [CautionRow(*one[1:]) for one in found]
        for index, row in enumerate(self.rows):
            row.button.clicked.connect(partial(self._show, row))
            self._column.insertWidget(index, row)
        hidden = len(self.rows) - _SHOWN_AT_FIRST
        self.more.setText(say("More to check ({count})", count=hidden))
        self.more.setVisible(hidden > 0)
        self.setVisible(bool(self.rows))
        self._fold()

    def _fold(self) -> None:
        for index, row in enumerate(self.rows):
            row.setVisible(index < _SHOWN_AT_FIRST or self.more.isChecked())

    def _show(self, chosen: CautionRow) -> None:
        for row in self.rows:
            row.say_all(row is chosen)
        self._store.select(chosen.road)
        self.place_chosen.emit(chosen.caution.station)

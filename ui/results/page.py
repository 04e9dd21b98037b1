"""The Results tab: all the runs compared, and what should be known of the selected one."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from itertools import chain

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (
    QAction,
    QHBoxLayout,
    QLabel,
    QMenu,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.export.worth import worth
from ...core.tables.comparison import remarks
from ...core.text.messages import Formatter, Message
from ...core.text.names import road_label
from ..formatter import NAME, say
from ..plots.cost_chart import CostChart
from ..plots.trade_off import TradeOff
from ..runs.job_bar import PROBLEM_STYLE
from ..runs.run import Road
from ..runs.store import Store
from ..widgets import confirm, paragraph
from .comparison_table import ComparisonTable


class ResultsPage(QWidget):
    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store
        self.table, self.chart = ComparisonTable(store), CostChart(store)
        self.load_error, self.ranking, self.remarks = paragraph(), paragraph(), paragraph()
        self.load_error.setStyleSheet(PROBLEM_STYLE)
        self.reasons, self.unlike = paragraph(), paragraph()
        self.unlike.setStyleSheet(PROBLEM_STYLE)
        self.serious = paragraph()
        self.serious.setStyleSheet(PROBLEM_STYLE)
        self.worth, self.trade_off = paragraph(), TradeOff(store)
        self.buttons = QHBoxLayout()
        self.tools = QVBoxLayout()
        """A layout for more buttons or a panel, between the table's buttons and the chart."""
        self.menu = QMenu(self)
        """Under More, and on a right click in the table."""
        more = QToolButton()
        more.setText(say("More"))
        more.setMenu(self.menu)
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.buttons.setSpacing(2)
        self.buttons.addStretch()
        self.buttons.addWidget(more)

        self.rename = self.add_action(say("Rename"))
        self.rename.triggered.connect(self.table.rename_selected)
        self.remove = self.add_action(say("Remove"))
        self.remove.setShortcut(QKeySequence.StandardKey.Delete)
        self.remove.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.remove.triggered.connect(lambda: self._remove(filter(None, [store.selected])))
        self.remove_others = self.add_action(say("Remove all that are not ticked"))
        self.remove_others.triggered.connect(
            lambda: self._remove(road for road in store.roads if not road.ticked)
        )
        self.sort = self.add_action(say("Sort by this column"))
        self.sort.triggered.connect(lambda: self.table.sort_by(self.table.currentColumn()))
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.setSpacing(4)
        column.addWidget(self.table)
        column.addLayout(self.buttons)
        column.addLayout(self.tools)
        notes = self.worth, self.trade_off, self.reasons, self.remarks, self.ranking
        for widget in (self.unlike, self.load_error, self.serious, self.chart, *notes):
            column.addWidget(widget)
        column.addStretch()
        self.table.ordered.connect(self.chart.show_roads)
        self.table.ordered.connect(self.trade_off.follow)
        self.table.ordered.connect(self._tell)
        store.studied.connect(self._tell)

    def add_action(self, text: str, tip: str = "") -> QAction:
        """Adds an action on the selected road to the More menu and the table's context menu."""
        action = self.menu.addAction(text)
        action.setToolTip(tip or text)
        self.table.addAction(action)
        return action

    def add_button(self, action: QAction) -> QToolButton:
        button = QToolButton()
        button.setDefaultAction(action)
        self.buttons.insertWidget(self.buttons.count() - 2, button)
        return button

    def _remove(self, roads: Iterable[Road]) -> None:
        going = list(roads)
        question = say(
            "Remove these from the table and the map? Their files stay on disk.\n\n{names}",
            names="\n".join(road.title for road in going),
        )
        if going and confirm(self, NAME, question):
            self._store.remove(going)

    def _tell(self) -> None:
        road = self._store.selected
        self.remove_others.setEnabled(any(one.ticked for one in self._store.roads))
        if road is None:
            return
        run = road.run
        self.load_error.setText(run.formatter.say(run.load_error or ""))
        self.load_error.setVisible(run.load_error is not None)
        title = say("* Not like for like: the difference is not down to the roads alone.")
        shortlist = self._store.shortlist
        unlike = [*chain(*shortlist.unlike.values()), *shortlist.other_ends.values()]
        _list(self.unlike, title, dict.fromkeys(map(run.formatter.say, unlike)), run.formatter)
        for label, title, paragraphs in (
            (self.worth, say("What is worth building"), worth(run.result) if run.result else []),
            (self.reasons, say("Why they differ"), run.reasons),
        ):
            texts = (" ".join(map(run.formatter.say, sentences)) for sentences in paragraphs)
            _list(label, title, texts, run.formatter)
        title = say("Notes on run {number}", number=run.number)
        notes = remarks(run.result, with_review=False) if run.result else run.notes
        _list(self.remarks, title, notes, run.formatter)
        serious = road.findings.review.caution(road_label(road.name)) if road.findings else []
        self.serious.setText(" ".join(map(run.formatter.say, serious)))
        self.serious.setVisible(bool(serious))
        title = say("How sure is the ranking of run {number}?", number=run.number)
        _list(self.ranking, title, run.ranking.messages if run.ranking else (), run.formatter)


def _list(
    label: QLabel, title: str, messages: Iterable[Message | str], formatter: Formatter
) -> None:
    lines = [f"• {escape(formatter.say(message), quote=False)}" for message in messages]
    label.setTextFormat(Qt.TextFormat.RichText)
    label.setText("<br>".join([f"<b>{escape(title)}</b>", *lines]))
    label.setVisible(bool(lines))

"""The Results tab: the roads, what needs action, the comparison, and the rest folded away."""

from __future__ import annotations

from collections.abc import Iterable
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

from ...core.text.messages import Message
from ..formatter import NAME, formatter, say
from ..plots.theme import BEST_STYLE
from ..runs.job_bar import PROBLEM_STYLE
from ..runs.run import Road
from ..runs.shortlist import Shortlist
from ..runs.store import Store
from ..widgets import confirm, paragraph, row, strip
from .caution_list import CautionList
from .comparison_table import ComparisonTable
from .explanations import Explanations
from .folds import FoldButton
from .road_list import RoadList


class ResultsPage(QWidget):
    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store
        self.table, self.comparison = RoadList(store), ComparisonTable(store)
        self.cautions, self.explanations = CautionList(store), Explanations(store)
        self.load_error, self.unlike, self.other_ends = paragraph(), paragraph(), paragraph()
        for label in (self.load_error, self.unlike, self.other_ends):
            label.setStyleSheet(PROBLEM_STYLE)
        self.price_alike = QToolButton()
        self.price_alike.setText(say("Price alike"))
        self.all_figures, self._key = FoldButton(say("All figures")), QLabel(say("Best in its row"))
        self.all_figures.toggled.connect(self.comparison.show_all)
        self._key.setStyleSheet(BEST_STYLE)
        self._under_comparison = strip(self.all_figures, self._key)
        self._under_comparison.layout().insertStretch(1)
        self._hint = paragraph(say("Tick roads to compare, draw and export them."))
        self.buttons = QHBoxLayout()
        self.tools = QVBoxLayout()
        """A layout for more buttons or a panel, under the comparison."""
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
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.setSpacing(4)
        column.addWidget(self.table)
        column.addLayout(self.buttons)
        column.addLayout(row(self.unlike, self.price_alike))
        warnings = self.load_error, self.other_ends, self.cautions
        comparison = self._hint, self.comparison, self._under_comparison, self.explanations
        for widget in (*warnings, *comparison):
            column.addWidget(widget)
        column.addLayout(self.tools)
        column.addStretch()
        for signal in (store.changed, store.selection_changed, store.studied):
            signal.connect(self._follow)

    def refresh(self) -> None:
        self.table.refresh()
        self._follow()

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

    def _follow(self) -> None:
        shortlist, selected = self._store.shortlist, self._store.selected
        roads = shortlist.roads
        self.remove_others.setEnabled(0 < len(roads) < len(self._store.roads))
        runs = [road.run for road in (selected, *roads) if road and road.run.load_error]
        _tell(self.load_error, (run.formatter.say(run.load_error) for run in runs))
        _tell(self.other_ends, shortlist.other_ends.values())
        for widget in (self.unlike, self.price_alike):
            widget.setVisible(bool(shortlist.unlike))
        if shortlist.unlike:
            self._tell_unlike(shortlist)
        self._hint.setVisible(not roads)
        self.comparison.setVisible(bool(roads))
        self._under_comparison.setVisible(bool(roads))
        self._key.setVisible(shortlist.is_like_for_like and sum(not r.broken for r in roads) > 1)
        self.table.mark_unlike()
        for part in (self.comparison, self.cautions, self.explanations):
            part.refresh()

    def _tell_unlike(self, shortlist: Shortlist) -> None:
        kinds = dict.fromkeys(map(formatter().say, chain(*shortlist.unlike.values())))
        values = {"number": shortlist.reference.number, "kinds": "; ".join(kinds)}
        self.unlike.setText(say("* Priced on other inputs than run {number}: {kinds}.", **values))
        self.price_alike.setToolTip(
            say("Prices the roads marked * on the inputs of run {number}.", **values)
        )


def _tell(label: QLabel, messages: Iterable[Message | str]) -> None:
    sentences = dict.fromkeys(map(formatter().say, messages))
    label.setText(" ".join(sentences))
    label.setVisible(bool(sentences))

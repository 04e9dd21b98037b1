"""The prose and the charts behind the comparison, each folded under its title."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QVBoxLayout, QWidget

from ...core.model.refusal import briefly
from ...core.tables.comparison import PLACEHOLDERS, as_estimate, remarks
from ...core.text.messages import Formatter, Message
from ..formatter import say
from ..plots.cost_chart import CostChart
from ..plots.trade_off import TradeOff
from ..runs.shortlist import Verdict
from ..runs.store import Store
from ..widgets import paragraph
from .folds import Fold


class Explanations(QWidget):
    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store
        self.chart, self.trade_off = CostChart(store), TradeOff(store)
        self.worth, self.reasons, self.ranking, self.remarks = (paragraph() for _ in range(4))
        self.folds = {
            self.worth: Fold(say("What is worth building"), self.worth, self.trade_off),
            self.reasons: Fold(say("Where the money goes"), self.chart, self.reasons),
            self.ranking: Fold("", self.ranking),
            self.remarks: Fold("", self.remarks),
        }
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        for label, fold in self.folds.items():
            label.setTextFormat(Qt.TextFormat.RichText)
            column.addWidget(fold)

    def refresh(self) -> None:
        """The notes are on the selected road's run. The rest needs a like-for-like shortlist."""
        shortlist, selected = self._store.shortlist, self._store.selected
        if selected is None:
            return
        run, verdict = selected.run, shortlist.verdict or Verdict([], [], None)
        notes = remarks(run.result, with_review=False) if run.result else list(run.notes)
        self._fill(
            self.remarks, [[briefly(note)] for note in (*notes, PLACEHOLDERS)], run.formatter
        )
        self.folds[self.remarks].button.setText(say("Notes on run {number}", number=run.number))

        ranking, formatter = verdict.ranking, (shortlist.roads or [selected])[-1].run.formatter
        for label, paragraphs in (
            (self.worth, verdict.worth),
            (self.reasons, verdict.reasons),
            (self.ranking, [[one] for one in ranking.messages] if ranking else []),
        ):
            self._fill(label, (map(as_estimate, one) for one in paragraphs), formatter)
        is_close = ranking is not None and ranking.swings and not ranking.holds
        self.folds[self.ranking].button.setText(
            say("The ranking is not sure") if is_close else say("How sure is the ranking?")
        )
        self.chart.show_roads(shortlist.names if shortlist.verdict else {})
        self.trade_off.follow()
        self.folds[self.worth].setVisible(bool(verdict.worth) or not self.trade_off.isHidden())

    def _fill(
        self, label: QLabel, paragraphs: Iterable[Iterable[Message]], formatter: Formatter
    ) -> None:
        texts = [escape(" ".join(map(formatter.say, one)), quote=False) for one in paragraphs]
        label.setText("".join(f'<p style="margin: 4px">{text}</p>' for text in texts))
        self.folds[label].setVisible(bool(texts))

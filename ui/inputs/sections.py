"""The short form, and the sections behind it, which take its place one at a time."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from html import escape

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from ..formatter import formatter, say
from ..widgets import heading, paragraph, scroll_to, shrinkable, strip
from .fields.problem import Problem, Severity, remark
from .fold import Fold

_BUTTONS_IN_A_ROW = 4


class Section(QWidget):
    """Some groups of settings under one heading, and the `button` that leads to them."""

    def __init__(self, name: str, folds: Sequence[Fold]) -> None:
        super().__init__()
        self.folds = folds
        self.button, self.back = QPushButton(name), QPushButton(say("Back"))
        self.button.setToolTip("\n".join(fold.name for fold in folds))
        title = QLabel(name)
        title.setStyleSheet("font-weight: bold")
        _stack(self, strip(self.back, shrinkable(title)), *folds)


class Sections(QWidget):
    """Nothing is hidden in silence: the short form names each group that is set or at fault."""

    turned = pyqtSignal()
    """Another section, or the short form, has come to the front."""

    def __init__(self, short_form: QWidget, groups: Mapping[str, Sequence[Fold]]) -> None:
        super().__init__()
        self.sections = [Section(name, folds) for name, folds in groups.items()]
        self.folds = [fold for section in self.sections for fold in section.folds]
        self.also_set, self.fault = _linking(paragraph()), _linking(remark("", Severity.ERROR))
        self.also_set.linkActivated.connect(lambda index: self.reveal(self.folds[int(index)].form))
        self.fault.linkActivated.connect(lambda: self.reveal(self._at_fault))
        self._at_fault: QWidget = self
        buttons = QWidget()
        grid = QGridLayout(buttons)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(2)
        for index, section in enumerate(self.sections):
            grid.addWidget(shrinkable(section.button), *divmod(index, _BUTTONS_IN_A_ROW))
            section.button.clicked.connect(partial(self._enter, section))
            section.back.clicked.connect(partial(self._leave, section))
        self.front = QWidget()
        more = heading(say("More settings"))
        _stack(self.front, self.fault, short_form, more, buttons, self.also_set)
        _stack(self, self.front, *self.sections)
        self._shown = self.front
        for section in self.sections:
            section.hide()

    def turn_to(self, page: QWidget) -> None:
        if page is not self._shown:
            self._shown.hide()
            self._shown = page
            page.show()
            self.turned.emit()

    def reveal(self, field: QWidget) -> None:
        """Brings a field into view, wherever it is, and gives it the keyboard."""
        self.turn_to(next((one for one in self.sections if one.isAncestorOf(field)), self.front))
        for fold in self.folds:
            if fold.isAncestorOf(field):
                fold.setCollapsed(False)
        field.setFocus()
        scroll_to(field)

    def show_state(self, problems: Iterable[Problem]) -> None:
        hidden = [
            (one, fold) for one in problems for fold in self.folds if fold.isAncestorOf(one.field)
        ]
        for fold in self.folds:
            fold.flag(any(fold is own for _, own in hidden))
        links = [
            _link(at, fold.name) for at, fold in enumerate(self.folds) if fold.form.is_touched()
        ]
        self.also_set.setText(say("Changed: {groups}", groups=", ".join(links)))
        self.also_set.setVisible(bool(links))
        self.fault.setVisible(bool(hidden))
        if hidden:
            problem, fold = min(hidden, key=lambda pair: pair[0].severity is Severity.WARNING)
            self._at_fault = problem.field
            text = escape(formatter().say(problem.message), quote=False)
            self.fault.setText(f"{_link(0, fold.name)}: {text}")
            self.fault.setStyleSheet(problem.severity.value)

    def _enter(self, section: Section) -> None:
        self.turn_to(section)
        section.back.setFocus()

    def _leave(self, section: Section) -> None:
        self.turn_to(self.front)
        section.button.setFocus()


def _stack(parent: QWidget, *widgets: QWidget) -> None:
    column = QVBoxLayout(parent)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(2)
    for widget in widgets:
        column.addWidget(widget)


def _linking(label: QLabel) -> QLabel:
    label.setTextFormat(Qt.TextFormat.RichText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
    return label


def _link(index: int, text: str) -> str:
    return f'<a href="{index}">{escape(text)}</a>'

"""Shows each problem under its field, and says which layers the inputs have lost."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QLabel, QVBoxLayout, QWidget

from ...core.text.messages import Message
from ..formatter import formatter, say
from ..widgets import strip
from .fields.form import Form
from .fields.problem import Problem, Severity, remark
from .fields.rows import icon_button


class Remarks:
    """Shows one problem under each line. A label that is still true stays, to avoid flicker."""

    def __init__(self) -> None:
        self._labels: dict[QWidget, QLabel] = {}

    def show(self, problems: Sequence[Problem]) -> None:
        wanted = {_line_of(problem.field): problem for problem in reversed(problems)}
        for line, label in list(self._labels.items()):
            if sip.isdeleted(label):  # With its row.
                del self._labels[line]
            elif line not in wanted or formatter().say(wanted[line].message) != label.text():
                self._labels.pop(line).hide()
                label.deleteLater()
        for line, problem in wanted.items():
            if line not in self._labels:
                self._labels[line] = remark(formatter().say(problem.message), problem.severity)
                line.parentWidget().put_under(line, self._labels[line])

    def under(self, field: QWidget) -> str:
        label = self._labels.get(_line_of(field))
        return "" if label is None else str(label.text())


def _line_of(field: QWidget) -> QWidget:
    return field if isinstance(field.parentWidget(), Form) else _line_of(field.parentWidget())


class Notice(QWidget):
    """Lists lost layers until it is closed, as a run without one would look like any other."""

    def __init__(self) -> None:
        super().__init__()
        self.label = remark("", Severity.WARNING)
        self.close_button = icon_button("/mIconClose.svg", say("Close this notice"))
        self.close_button.clicked.connect(self.clear)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(strip(self.label, self.close_button))
        self.clear()

    def clear(self) -> None:
        self.label.clear()
        self.hide()

    def add(self, messages: Iterable[Message]) -> None:
        lines = [*self.label.text().splitlines(), *map(formatter().say, messages)]
        self.label.setText("\n".join(dict.fromkeys(lines)))
        self.setVisible(bool(lines))

    def add_lost(self, names: Iterable[str]) -> None:
        self.add(
            Message(
                'The layer "{name}" is missing or unsuitable, so the inputs leave it out.',
                name=name,
            )
            for name in names
        )

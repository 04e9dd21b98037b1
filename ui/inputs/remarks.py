"""Shows each problem under its field, and says which layers the inputs have lost."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from qgis.PyQt.QtWidgets import QLabel, QVBoxLayout, QWidget

from ...core.messages import Message
from ..voice import say, voice
from ..widgets import strip
from .fields.form import Form
from .fields.problem import Gravity, Problem, remark
from .fields.rows import icon_button

_NAME = "problem"


def show_problems(page: QWidget, problems: Sequence[Problem]) -> None:
    """One to a line. A label that is still true stays, so that the page does not flicker."""
    wanted: dict[QWidget, Problem] = {}
    for problem in problems:
        line = problem.field
        while not isinstance(line.parentWidget(), Form):
            line = line.parentWidget()
        wanted.setdefault(line, problem)
    for label in page.findChildren(QLabel, _NAME):
        problem = wanted.get(label.line)
        if problem is not None and voice().say(problem.message) == label.text():
            del wanted[label.line]
        else:
            label.setObjectName("")
            label.hide()
            label.deleteLater()
    for line, problem in wanted.items():
        label = remark(voice().say(problem.message), problem.gravity)
        label.setObjectName(_NAME)
        label.line = line
        line.parentWidget().put_under(line, label)


class Notice(QWidget):
    """Stays until it is closed, for a run without a lost layer would look like any other."""

    def __init__(self) -> None:
        super().__init__()
        self.label = remark("", Gravity.DOUBT)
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
        lines = [*self.label.text().splitlines(), *map(voice().say, messages)]
        self.label.setText("\n".join(dict.fromkeys(lines)))
        self.setVisible(bool(lines))

    def add_lost(self, names: Iterable[str]) -> None:
        self.add(
            Message(
                'The layer "{name}" is missing or unfit, so the inputs leave it out.', name=name
            )
            for name in names
        )

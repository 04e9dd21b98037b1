"""Labelled fields, which together are one JSON object.

A field is a widget with a `default`, an `edited` signal, a `state()` that gives plain JSON or None,
and a `restore(value)` that takes any JSON, and falls back on the default.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, TypeVar

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QWidget

from ....core.model.setting import Setting
from ...formatter import formatter
from ...snapshot import Snapshot
from .problem import Problem
from .quantity_box import QuantityBox, Switched

Field = TypeVar("Field", bound=QWidget)
LABELS, SHORT_LABELS = 17, 13
"""The width of the labels in digits: as a rule, and on the short form."""


class CompositeField(QWidget):
    """A field that holds other fields."""

    edited = pyqtSignal()

    def scenario_keys(self, snapshot: Snapshot) -> Any:
        """Its state, with files in place of the project's layers."""
        return self.state()

    def problems(self) -> Iterator[Problem]:
        """Its errors and warnings. They must be quick to find, as this runs after every edit."""
        return iter(())


class Form(CompositeField):
    def __init__(self, label_digits: int = LABELS) -> None:
        super().__init__()
        self.fields: dict[str, Any] = {}
        self.labels: dict[QWidget, QLabel] = {}
        self.lines: dict[QWidget, QWidget] = {}
        self._unasked: set[QWidget] = set()
        self._label_width = self.fontMetrics().horizontalAdvance("0" * label_digits)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)
        self._grid.setColumnStretch(1, 1)

    def add(self, key: str, label: str, field: Field, line: QWidget | None = None) -> Field:
        self.fields[key] = field
        field.edited.connect(self.edited)
        return self.place(label, field, line)

    def add_quantity(
        self, key: str, setting: Setting, default: object = None, unset: str = ""
    ) -> QuantityBox:
        box, label = QuantityBox(setting, default, unset), formatter().say(setting.label)
        return self.add(key, label, box, None if setting.absent is None else Switched(box, label))

    def place(self, label: str, widget: Field, line: QWidget | None = None) -> Field:
        """Lays out a widget, or the `line` that holds it. With no label it takes the full width."""
        row = 2 * len(self.lines)  # The rows between are for problems.
        line = self.lines[widget] = widget if line is None else line
        if not label:
            self._grid.addWidget(line, row, 0, 1, 2)
            return widget
        caption = self.labels[widget] = QLabel(label)
        caption.setWordWrap(True)
        caption.setFixedWidth(self._label_width)
        caption.setBuddy(widget)
        caption.setToolTip(widget.toolTip())
        widget.setAccessibleName(label)
        self._grid.addWidget(caption, row, 0)
        self._grid.addWidget(line, row, 1)
        return widget

    def borrow(self, owner: Form, *widgets: QWidget) -> None:
        """Shows some fields of another form, which still keeps their state."""
        for widget in widgets:
            label = owner.labels.pop(widget, None)
            self.place("" if label is None else label.text(), widget, owner.lines[widget])
            if label is not None:
                label.setParent(None)
                owner.labels[widget] = self.labels[widget]
                owner.ask(widget, widget not in owner._unasked)

    def ask(self, widget: QWidget, asked: bool) -> None:
        """A field that is not asked for is hidden, and has no part in the state."""
        (self._unasked.discard if asked else self._unasked.add)(widget)
        self.show_line(widget, asked)

    def show_line(self, widget: QWidget, shown: bool) -> None:
        self.lines[widget].setVisible(shown)
        if widget in self.labels:
            self.labels[widget].setVisible(shown)

    def asked(self) -> dict[str, Any]:
        return {key: field for key, field in self.fields.items() if field not in self._unasked}

    def put_under(self, line: QWidget, label: QWidget) -> None:
        row = self._grid.getItemPosition(self._grid.indexOf(line))[0]
        self._grid.addWidget(label, row + 1, 0, 1, 2)

    def state(self) -> Any:
        return given({key: field.state() for key, field in self.asked().items()})

    def restore(self, state: Any) -> None:
        for key, field in self.fields.items():
            field.restore(state.get(key) if isinstance(state, dict) else None)

    def scenario_keys(self, snapshot: Snapshot) -> Any:
        return given(
            {
                key: field.scenario_keys(snapshot)
                if isinstance(field, CompositeField)
                else field.state()
                for key, field in self.asked().items()
            }
        )

    def problems(self) -> Iterator[Problem]:
        for field in self.asked().values():
            if isinstance(field, CompositeField):
                yield from field.problems()

    def is_touched(self) -> bool:
        """Whether any field that it shows has left its default."""
        return any(is_touched(field) for field in self.asked().values() if self.isAncestorOf(field))


def is_touched(field: Any) -> bool:
    return field.is_touched() if isinstance(field, Form) else bool(field.state() != field.default)


def given(keys: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in keys.items() if value is not None}

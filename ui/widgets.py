"""Small widgets that the dock's pages share."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape
from typing import Any

from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QMessageBox,
    QScrollArea,
    QSizePolicy,
    QWidget,
)

_MOST_NESTED_LAYOUTS = 10


class ChoiceBox(QComboBox):
    def __init__(self, choices: Mapping[object, str], default: object, tip: str) -> None:
        super().__init__()
        for value, text in choices.items():
            self.addItem(text, value)
        self.setCurrentIndex(list(choices).index(default))
        self.setToolTip(tip)
        shrinkable(self)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


def shrinkable(widget: QWidget) -> QWidget:
    """Lets a widget take the width there is, so that a long name cannot widen the dock."""
    widget.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    widget.setMinimumWidth(7 * widget.fontMetrics().height() // 2)
    return widget


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def strip(*widgets: QWidget) -> QWidget:
    line = QWidget()
    line.setLayout(row(*widgets))
    line.layout().setContentsMargins(0, 0, 0, 0)
    return line


def heading(text: str) -> QLabel:
    label = paragraph(text)
    label.setStyleSheet("font-weight: bold; margin-top: 6px")
    label.setIndent(0)
    return label


def paragraph(text: str = "") -> QLabel:
    label = QLabel(text)
    label.setWordWrap(True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def plain_tooltip(text: str) -> str:
    """A tooltip that shows `text` as it is. Qt would read a name such as "<b>" as markup."""
    return f'<p style="white-space: pre-wrap">{escape(text)}</p>' if text else ""


def warn(parent: QWidget, title: str, text: str) -> None:
    """Shows plain text in a message box."""
    _message_box(parent, QMessageBox.Icon.Warning, title, text, QMessageBox.StandardButton.Ok)


def confirm(parent: QWidget, title: str, question: str) -> bool:
    """Asks in plain text, and returns whether the answer is Yes."""
    yes, no = QMessageBox.StandardButton.Yes, QMessageBox.StandardButton.No
    return _message_box(parent, QMessageBox.Icon.Question, title, question, yes | no) == yes


def _message_box(parent: QWidget, icon: Any, title: str, text: str, buttons: Any) -> Any:
    box = QMessageBox(icon, title, text, buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.exec()
    box.deleteLater()
    return box.standardButton(box.clickedButton())


def scroll_to(widget: QWidget) -> None:
    """Scrolls the area that holds a widget, if any does, until the widget's top is in view."""
    area = widget.parentWidget()
    while area is not None and not isinstance(area, QScrollArea):
        area = area.parentWidget()
    if area is not None:
        for _ in range(_MOST_NESTED_LAYOUTS):  # What has just been shown has no place yet.
            QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        area.ensureVisible(0, widget.mapTo(area.widget(), QPoint()).y(), 0, area.height() // 3)


def scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    return area

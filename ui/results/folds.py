"""One-line titles that keep the rest of the results out of the way until they are clicked."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QToolButton, QVBoxLayout, QWidget


class FoldButton(QToolButton):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.setText(title)
        self.setCheckable(True)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setStyleSheet("QToolButton { border: none } QToolButton:focus { border: 1px dotted }")
        self.setIconSize(self.iconSize() * 0.6)
        self.toggled.connect(self._point)
        self._point(False)

    def _point(self, is_open: bool) -> None:
        self.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)


class Fold(QWidget):
    def __init__(self, title: str, *contents: QWidget) -> None:
        super().__init__()
        self.button, body = FoldButton(title), QWidget()
        for parent, children in ((self, (self.button, body)), (body, contents)):
            column = QVBoxLayout(parent)
            column.setContentsMargins(0, 0, 0, 0)
            column.setSpacing(2)
            for child in children:
                column.addWidget(child)
        body.hide()
        self.button.toggled.connect(body.setVisible)

"""Makes the Tab key follow the page, whatever the order in which its rows were made."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QGridLayout, QLayout, QLineEdit, QWidget


def order_tabs(page: QWidget) -> None:
    stops = list(_stops(page))
    for first, second in zip(stops, stops[1:]):
        QWidget.setTabOrder(first, second)


def _stops(widget: QWidget) -> Iterator[QWidget]:
    if widget.focusPolicy() in (Qt.FocusPolicy.TabFocus, Qt.FocusPolicy.StrongFocus) or (
        widget.focusPolicy() == Qt.FocusPolicy.WheelFocus
    ):
        yield widget
    if widget.layout() is not None and not isinstance(widget, (QAbstractSpinBox, QLineEdit)):
        for child in _in_order(widget.layout()):
            yield from _stops(child)


def _in_order(layout: QLayout) -> Iterator[QWidget]:
    indexes = list(range(layout.count()))
    if isinstance(layout, QGridLayout):
        indexes.sort(key=layout.getItemPosition)
    for item in map(layout.itemAt, indexes):
        if item.widget() is not None:
            yield item.widget()
        elif item.layout() is not None:
            yield from _in_order(item.layout())

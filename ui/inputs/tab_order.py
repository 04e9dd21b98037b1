"""Makes the Tab key follow the page, whatever the order in which its rows were made."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QGridLayout, QLayout, QLineEdit, QWidget

_NO_STOP = (Qt.FocusPolicy.NoFocus, Qt.FocusPolicy.ClickFocus)


class TabOrder:
    def __init__(self, page: QWidget) -> None:
        self._page = page
        self._stops: list[QWidget] = []

    def update(self) -> None:
        stops = list(dict.fromkeys(_stops(self._page)))
        if stops != self._stops:
            self._stops = stops
            for first, second in zip(stops, stops[1:]):
                QWidget.setTabOrder(first, second)


def _stops(widget: QWidget) -> Iterator[QWidget]:
    if widget.focusPolicy() not in _NO_STOP:
        yield widget.focusProxy() or widget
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

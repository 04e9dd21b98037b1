"""Narrows a layer to the features that have certain values in one field."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsExpression, QgsFieldProxyModel, QgsMapLayer, QgsVectorLayer
from qgis.gui import QgsCheckableComboBox
from qgis.PyQt.QtCore import QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...formatter import say
from ...widgets import plain_tooltip, row, shrinkable
from .layer_box import FieldBox

_MOST_VALUES = 200
_KINDS = QgsFieldProxyModel.Filter
_TEXT_OR_WHOLE = _KINDS.String | _KINDS.Int | _KINDS.LongLong


class OnlyBox(QWidget):
    """Its state is the field and the values, as text; or None for all the features."""

    edited = pyqtSignal()
    default = None

    def __init__(self) -> None:
        super().__init__()
        self.setToolTip(say("Choose a field, and tick the values of the features that count."))
        self.field, self.values = FieldBox(self.toolTip()), shrinkable(QgsCheckableComboBox())
        self.field.setFilters(type(self.field.filters())(_TEXT_OR_WHOLE))
        self.field.setAccessibleName(say("Class field"))
        self.values.setAccessibleName(say("Classes"))
        self.values.setDefaultText(say("All"))
        self.setLayout(row(self.field, self.values))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.setFocusProxy(self.field)
        self.field.activated.connect(lambda: self._list([]))
        self.values.checkedItemsChanged.connect(self._ticked)

    def offer(self, layer: QgsMapLayer | None) -> None:
        self.field.offer(layer)
        self._list([])

    def state(self) -> dict[str, Any] | None:
        field, values = self.field.state(), self.values.checkedItems()
        return {"field": field, "values": values} if field and values else None

    def restore(self, state: Any) -> None:
        field, values = map((state if isinstance(state, dict) else {}).get, ("field", "values"))
        self.field.restore(field)
        self._list(list(map(str, values)) if isinstance(values, list) else [])

    def _list(self, ticked: list[str]) -> None:
        layer, found = self.field.layer(), set(ticked)
        if isinstance(layer, QgsVectorLayer) and (name := self.field.currentField()):
            values = layer.uniqueValues(layer.fields().indexOf(name), _MOST_VALUES)
            found |= {str(value) for value in values if isinstance(value, (str, int))}
        with QSignalBlocker(self.values):
            self.values.clear()
            self.values.addItems(sorted(found))
            self.values.setCheckedItems(ticked)
        self._ticked()

    def _ticked(self) -> None:
        self.values.setToolTip(plain_tooltip("\n".join(self.values.checkedItems())))
        self.edited.emit()


def with_filter(
    keys: dict[str, Any], layer: QgsVectorLayer, only: dict[str, Any]
) -> dict[str, Any]:
    """A layer's keys in a scenario, with the state of an `OnlyBox` added to their filter."""
    is_number = layer.fields().field(only["field"]).isNumeric()
    values = (one if is_number else "'" + one.replace("'", "''") + "'" for one in only["values"])
    own = f"{QgsExpression.quotedColumnRef(only['field'])} IN ({', '.join(values)})"
    return {**keys, "filter": f"({keys['filter']}) AND {own}" if "filter" in keys else own}

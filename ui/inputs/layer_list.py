"""As many layers of a kind as the planner likes."""

from __future__ import annotations

from typing import Callable, Generic, TypeVar

from qgis.core import QgsMapLayer, QgsMapLayerProxyModel
from qgis.PyQt.QtWidgets import QFormLayout, QVBoxLayout, QWidget

from ..voice import say
from .layer_box import LayerBox


class LayerRow(QWidget):
    """A layer box, with a form under it for what else must be said about the layer."""

    def __init__(self, filters: QgsMapLayerProxyModel.Filters, tip: str) -> None:
        super().__init__()
        self.box = LayerBox(filters, tip, say("(add a layer)"))
        self.form = QFormLayout(self)
        self.form.setContentsMargins(0, 0, 0, 0)
        self.form.setVerticalSpacing(2)
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.form.addRow(self.box)


Row = TypeVar("Row", bound=LayerRow)


class LayerList(Generic[Row]):
    """A row for each chosen layer, and an empty one for the next."""

    def __init__(self, new_row: Callable[[], Row]) -> None:
        self.column = QVBoxLayout()
        self.rows: list[Row] = []
        self._new_row = new_row
        self._keep_one_empty()

    def add(self, layer: QgsMapLayer) -> Row:
        row = self.rows[-1]
        row.box.setLayer(layer)
        return row

    def chosen(self) -> list[Row]:
        return [row for row in self.rows if row.box.currentLayer() is not None]

    def layers(self) -> list[QgsMapLayer]:
        return [row.box.currentLayer() for row in self.chosen()]

    def _keep_one_empty(self) -> None:
        for row in [row for row in self.rows[:-1] if row.box.currentLayer() is None]:
            self.rows.remove(row)
            row.hide()
            row.deleteLater()
        if not self.rows or self.rows[-1].box.currentLayer() is not None:
            row = self._new_row()
            row.box.layerChanged.connect(self._keep_one_empty)
            self.rows.append(row)
            self.column.addWidget(row)

"""QGIS's layer box, made safe for choosing a run's inputs."""

from __future__ import annotations

from qgis.core import QgsMapLayerProxyModel, QgsProject
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QModelIndex, pyqtSlot
from qgis.PyQt.QtGui import QWheelEvent

from ..result_layers import is_result
from ..widgets import yielding

RASTERS = QgsMapLayerProxyModel.Filter.RasterLayer
POLYGONS = QgsMapLayerProxyModel.Filter.PolygonLayer
VECTORS = QgsMapLayerProxyModel.Filter.HasGeometry
_EMPTY = 0
_PICTURE_PROVIDERS = ["wms", "arcgismapserver"]


class LayerBox(QgsMapLayerComboBox):
    """With an `empty` text the layer is optional, and the box never chooses one by itself."""

    def __init__(self, filters: QgsMapLayerProxyModel.Filters, tip: str, empty: str = "") -> None:
        super().__init__()
        self.setFilters(filters)
        self.setExcludedProviders(_PICTURE_PROVIDERS)
        self.setToolTip(tip)
        yielding(self)
        self._hide_results()
        project = QgsProject.instance()
        project.layersAdded.connect(self._hide_results)
        if empty:
            self.setAllowEmptyLayer(True, empty)
            self.setCurrentIndex(_EMPTY)
            self.model().rowsAboutToBeRemoved.connect(self._let_go)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    @pyqtSlot()
    def _hide_results(self) -> None:
        layers = QgsProject.instance().mapLayers().values()
        self.setExceptedLayerList([layer for layer in layers if is_result(layer)])

    def _let_go(self, _: QModelIndex, first: int, last: int) -> None:
        """Left alone, the box would move on from a removed layer to its neighbour."""
        if first <= self.currentIndex() <= last:
            self.setCurrentIndex(_EMPTY)

"""Shows a road's axis at its own heights in the Elevation Profile and the 3D view of QGIS."""

from __future__ import annotations

from qgis.core import Qgis, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

_WIDTH = 4.0  # Pixels.


def show_in_three_dimensions(axis: QgsVectorLayer, colour: str) -> None:
    clamping = getattr(Qgis, "AltitudeClamping", None)  # From QGIS 3.26.
    if clamping:
        axis.elevationProperties().setClamping(clamping.Absolute)
        axis.elevationProperties().setRespectLayerSymbology(True)
    try:
        from qgis import _3d
    except ImportError:  # QGIS may be built without it.
        return
    symbol, material = _3d.QgsLine3DSymbol(), _3d.QgsSimpleLineMaterialSettings()
    material.setAmbient(QColor(colour))
    (symbol.setMaterialSettings if hasattr(symbol, "setMaterialSettings") else symbol.setMaterial)(
        material
    )
    symbol.setRenderAsSimpleLines(True)
    symbol.setWidth(_WIDTH)
    symbol.setAltitudeClamping(clamping.Absolute if clamping else _3d.Qgs3DTypes.AltClampAbsolute)
    axis.setRenderer3D(_3d.QgsVectorLayer3DRenderer(symbol))

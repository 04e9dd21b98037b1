"""Draws a DEM as a hillshade, on which a planner can see where a road might go."""

from __future__ import annotations

from qgis.core import QgsHillshadeRenderer, QgsRasterDataProvider, QgsRasterLayer, QgsRasterPipe

_EXAGGERATION = 3
_METRES_A_DEGREE = 111_000


def is_bare(dem: QgsRasterLayer | None) -> bool:
    """Whether it is drawn in the plain grey that QGIS gives a new raster."""
    renderer = None if dem is None else dem.renderer()
    return renderer is not None and renderer.type() == "singlebandgray"


def shade_relief(dem: QgsRasterLayer, band: int = 1) -> None:
    relief = QgsHillshadeRenderer(dem.dataProvider(), band, 315, 55)
    relief.setZFactor(_EXAGGERATION / (_METRES_A_DEGREE if dem.crs().isGeographic() else 1))
    dem.setRenderer(relief)
    # Heights smoothed before they are shaded, or the cells would show as a grid.
    smooth = QgsRasterDataProvider.ResamplingMethod.Cubic
    dem.dataProvider().setZoomedInResamplingMethod(smooth)
    dem.dataProvider().setZoomedOutResamplingMethod(smooth)
    dem.setResamplingStage(QgsRasterPipe.ResamplingStage.Provider)
    dem.brightnessFilter().setBrightness(20)
    dem.triggerRepaint()

"""The planner's own layers, and a picture of them for the report's first map."""

from __future__ import annotations

import threading
from collections.abc import Iterable

import numpy as np
from qgis.core import (
    QgsMapLayer,
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

from ...core.export.report.cover import Basemap
from ...core.export.report.options import PAPER_SIZES
from ...core.gis.window import Window
from ...core.model.progress import checkpoint
from ..formatter import say
from ..result_layers import is_result
from ..runs.places import axis_of, qgis_crs
from ..runs.shortlist import Shortlist

_DOTS_PER_INCH = 200
# Shares of the paper, each way: what the roads take on the report's map, and what is rendered.
_ROADS, _RENDERED = 0.5, 0.85


def own_layers(project: QgsProject) -> list[QgsMapLayer]:
    """Those that the canvas shows, from the top down, less the roads of any run."""
    root = project.layerTreeRoot()
    ticked = root.checkedLayers()
    return [one for one in root.layerOrder() if one in ticked and not is_result(one)]


def credits(layers: Iterable[QgsMapLayer]) -> list[str]:
    """What the layers' licences ask to have printed."""
    said: list[str] = []
    for layer in layers:
        server = layer.serverProperties()
        said += layer.metadata().rights() or [
            (server if hasattr(server, "attribution") else layer).attribution()  # From QGIS 3.38.
        ]
    return list(dict.fromkeys(filter(None, said)))


class OwnMap:
    """Starts rendering in QGIS's own threads. A worker calls it to wait for the picture."""

    def __init__(self, project: QgsProject, shortlist: Shortlist, paper: str) -> None:
        layers = own_layers(project)
        names = say("Layers: {names}.", names=", ".join(layer.name() for layer in layers))
        self._credit = " · ".join([*credits(layers), *[names] * bool(layers)])
        self._window, size = _view(shortlist, PAPER_SIZES[paper])
        settings, box = QgsMapSettings(), self._window
        settings.setLayers(layers)
        settings.setDestinationCrs(qgis_crs(shortlist.reference.crs))
        settings.setTransformContext(project.transformContext())
        settings.setPathResolver(project.pathResolver())
        settings.setLabelingEngineSettings(project.labelingEngineSettings())
        settings.setExpressionContext(project.createExpressionContext())
        settings.setOutputDpi(_DOTS_PER_INCH)
        settings.setOutputSize(size)
        settings.setExtent(QgsRectangle(box.west, box.south, box.east, box.north))
        settings.setFlag(QgsMapSettings.Flag.DrawSelection, False)
        settings.setFlag(QgsMapSettings.Flag.DrawEditingInfo, False)
        self._done = threading.Event()
        self._job = QgsMapRendererParallelJob(settings)
        self._job.finished.connect(self._keep)
        self._job.start()

    def __call__(self) -> Basemap:
        while not self._done.wait(0.05):
            checkpoint()
        return Basemap(self._picture, self._window, self._credit)

    def _keep(self) -> None:
        image = self._job.renderedImage().convertToFormat(QImage.Format.Format_RGBA8888)
        pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
        self._picture = pixels.reshape(image.height(), image.width(), 4)[..., :3]
        self._done.set()


def _view(shortlist: Shortlist, paper: complex) -> tuple[Window, QSize]:
    """At about the scale that the report will choose, so that symbols keep their size."""
    lines, result = [axis_of(road.design) for road in shortlist.roads], shortlist.reference.result
    existing = [result.baseline.points] if result and result.baseline else []
    box = Window.around(np.hstack([*lines, *existing]))
    low, high = complex(box.west, box.south), complex(box.east, box.north)
    dots = paper / 72 * _DOTS_PER_INCH
    pixel = max((high - low).real / dots.real, (high - low).imag / dots.imag) / _ROADS
    size = QSize(round(_RENDERED * dots.real), round(_RENDERED * dots.imag))
    half = pixel * complex(size.width(), size.height()) / 2
    return Window.around((low + high) / 2 + np.array([-half, half])), size

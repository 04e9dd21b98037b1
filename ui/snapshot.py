"""Turns the project's layers into files that the core and the command line can read.

It is taken on the UI thread, which is quick whatever the layers' size, and written by the worker.
"""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProject,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QFileInfo

from ..core.errors import InputError
from ..core.gdal_calls import attempt
from .projection import crs_definition, crs_of, extent_in, extent_of


class Snapshot:
    def __init__(self, folder: Path, dem: QgsRasterLayer) -> None:
        self.folder = folder
        self.context = QgsProject.instance().transformContext()
        self._site = extent_of(dem)
        self._site.scale(1.1)
        self._copies: dict[str, Callable[[Callable[[], None]], None]] = {}

    def polygons(self, layer: QgsVectorLayer, field: str | None = None) -> dict[str, str]:
        """The scenario's keys for a copy of what the layer shows on the DEM, edits included."""
        crs, fields, request = crs_of(layer), QgsFields(), QgsFeatureRequest()
        if field is not None:
            fields.append(layer.fields().field(field))
        near = extent_in(self._site, crs, self.context)
        if near is not None:
            request.setFilterRect(near)
        name = self._file_name(layer.name(), ".gpkg")
        source = QgsVectorLayerFeatureSource(layer)
        self._copies[name] = partial(self._copy_features, name, source, request, fields, crs)
        return {"layer": name}

    def raster(self, layer: QgsRasterLayer) -> str:
        """The raster's own file, or a VRT that adds what only the project knows about it."""
        crs, provider = crs_of(layer), layer.dataProvider()
        if layer.providerType() != "gdal":
            raise _export_first(layer.name())
        changes: dict[str, Any] = {}
        if crs != provider.crs():
            changes["outputSRS"] = crs_definition(crs)
        for holes in provider.userNoDataValues(1):
            if (
                holes.min() != holes.max()
                or "noData" in changes
                or provider.sourceHasNoDataValue(1)
            ):
                raise _export_first(layer.name())
            changes["noData"] = repr(holes.min())
        if not changes and QFileInfo(layer.source()).isFile():
            return self._portable(Path(layer.source()))
        name = self._file_name(layer.name(), ".vrt")
        self._copies[name] = partial(self._describe, name, layer.name(), layer.source(), changes)
        return name

    def write(self, check_cancelled: Callable[[], None]) -> None:
        while self._copies:
            self._copies.popitem()[1](check_cancelled)

    def _file_name(self, layer_name: str, suffix: str) -> str:
        """Named after the layer, by which the core's messages then call it."""
        stem = re.sub(r"[\W_]+", "-", layer_name).strip("-").lower()[:40]
        return f"input-{len(self._copies) + 1}-{stem}{suffix}"

    def _portable(self, path: Path) -> str:
        """Relative for a file in the project's folder, so that the two can move together."""
        home, path = self.folder.parents[1], path.absolute()
        return ("../.." / path.relative_to(home) if home in path.parents else path).as_posix()

    def _copy_features(
        self,
        name: str,
        source: QgsVectorLayerFeatureSource,
        request: QgsFeatureRequest,
        fields: QgsFields,
        crs: QgsCoordinateReferenceSystem,
        check_cancelled: Callable[[], None],
    ) -> None:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding = "GPKG", "UTF-8"
        options.layerOptions = ["FID=snapshot_fid"]
        writer = QgsVectorFileWriter.create(
            str(self.folder / name), fields, QgsWkbTypes.Type.Unknown, crs, self.context, options
        )
        try:
            if writer.hasError():
                raise OSError(writer.errorMessage())
            features = source.getFeatures(request)
            for feature in features:
                check_cancelled()
                copy = QgsFeature(fields)
                copy.setGeometry(feature.geometry())
                copy.setAttributes([feature[field] for field in fields.names()])
                if not writer.addFeature(copy):
                    raise OSError(writer.errorMessage())
            if not features.isValid():  # Reading nothing would pass for having nothing to avoid.
                raise InputError("{name} cannot be copied. Repair its layer's source.", name=name)
        finally:
            del writer  # Closes the file, which a traceback would otherwise hold open.

    def _describe(
        self, name: str, layer_name: str, source: str, changes: dict[str, Any], _: object
    ) -> None:
        if (
            attempt(gdal.Translate, str(self.folder / name), source, format="VRT", **changes)
            is None
        ):
            raise _export_first(layer_name)


def _export_first(name: str) -> InputError:
    return InputError(
        'The raster "{name}" cannot be read as the project shows it. Export it as a GeoTIFF, '
        "and choose that.",
        name=name,
    )

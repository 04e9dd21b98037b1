"""Turns the project's layers into files that the core and the command line can read.

It is taken on the UI thread, which is quick whatever the layers' size, and written by the worker.
"""

from __future__ import annotations

import math
import re
import shutil
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QFileInfo

from ..core.errors import InputError
from ..core.gdal_calls import attempt
from ..core.site.text.files import check_readable
from .projection import crs_definition, crs_of, extent_in, joint_extent


class Snapshot:
    def __init__(self, folder: Path, terrain: Sequence[QgsMapLayer], selected_only: bool) -> None:
        self.folder, self.terrain = folder, terrain
        self.context = QgsProject.instance().transformContext()
        self.extent = joint_extent(terrain, self.context)
        self._selected_only, self._has_selection = selected_only, False
        self._copies: dict[str, Callable[[Callable[[], None]], object]] = {}

    def vector(
        self, layer: QgsVectorLayer, field: str | None = None, whole: bool = False
    ) -> dict[str, Any]:
        """The scenario's keys for a copy of what the layer shows, edits and joins included.

        Unless it is wanted `whole`, only what lies on the terrain is copied.
        """
        crs, fields, request = crs_of(layer), QgsFields(), QgsFeatureRequest()
        if field is not None:
            fields.append(layer.fields().field(field))
        site = QgsReferencedRectangle(self.extent.scaled(1.1), self.extent.crs())
        near = extent_in(site, crs, self.context)
        if near is not None and not whole:
            request.setFilterRect(near)
        label = layer.name()
        if self._selected_only and layer.selectedFeatureCount():
            request.setFilterFids(layer.selectedFeatureIds())
            label, self._has_selection = f"selected {label}", True
        # The writer drops Z from a layer of no set type.
        has_z = QgsWkbTypes.hasZ(layer.wkbType())
        kind = QgsWkbTypes.multiType(layer.wkbType()) if has_z else QgsWkbTypes.Type.Unknown
        name, source = self._file_name(label, ".gpkg"), QgsVectorLayerFeatureSource(layer)
        self._copies[name] = partial(self._copy_features, name, source, request, fields, kind, crs)
        return {"layer": name} if field is None else {"layer": name, "field": field}

    def raster(self, layer: QgsRasterLayer, band: int | None = None) -> dict[str, Any]:
        """The scenario's keys for the raster's own file, and what the project adds to it."""
        crs, provider = crs_of(layer), layer.dataProvider()
        if layer.providerType() != "gdal":
            raise _export_first(layer.name())
        keys: dict[str, Any] = {}
        if QFileInfo(layer.source()).isFile():
            keys["layer"] = self._portable(Path(layer.source()))
        else:
            keys["layer"] = name = self._file_name(layer.name(), ".vrt")
            self._copies[name] = partial(self._point_to, name, layer.name(), layer.source())
        if crs != provider.crs():
            keys["crs"] = crs_definition(crs)
        if band is not None and (band > 1 or layer.bandCount() > 1):
            keys["band"] = band
        if holes := provider.userNoDataValues(band or 1):
            keys["nodata"] = [[_bound(one.min(), -1), _bound(one.max(), 1)] for one in holes]
        return keys

    def file(self, path: Path) -> str:
        check_readable(path)
        name = self._file_name(path.stem, ".csv")
        self._copies[name] = lambda _: shutil.copyfile(path, self.folder / name)
        return name

    def check_selection(self) -> None:
        if self._selected_only and not self._has_selection:
            raise InputError(
                'No chosen layer has a selection. Select some features, or untick "Selected '
                'features only".'
            )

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
        kind: QgsWkbTypes.Type,
        crs: QgsCoordinateReferenceSystem,
        check_cancelled: Callable[[], None],
    ) -> None:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.fileEncoding = "GPKG", "UTF-8"
        options.layerOptions = ["FID=snapshot_fid", "GEOMETRY_NAME=snapshot_geometry"]
        writer = QgsVectorFileWriter.create(
            str(self.folder / name), fields, kind, crs, self.context, options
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

    def _point_to(self, name: str, layer_name: str, source: str, _: object) -> None:
        """For a raster that is part of a file, or of an archive."""
        if attempt(gdal.Translate, str(self.folder / name), source, format="VRT") is None:
            raise _export_first(layer_name)


def _bound(end: float, side: int) -> float:
    """JSON has no number for the open end of a range."""
    return end if math.isfinite(end) else side * sys.float_info.max


def _export_first(name: str) -> InputError:
    return InputError(
        'The raster "{name}" cannot be read as the project shows it. Export it as a GeoTIFF, '
        "and choose that.",
        name=name,
    )

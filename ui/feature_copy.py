"""Copies a layer's features to a GeoPackage, with all that tells whether their z is a height."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Callable

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ..core.gis.vector import ALTITUDE_MODE
from ..core.text.errors import InputError
from .kml import hides_clamping
from .projection import crs_of

_FID = "snapshot_fid"


class FeatureCopy:
    """Made on the UI thread, with the edits and joins of that moment. Any thread may write it."""

    def __init__(
        self, layer: QgsVectorLayer, request: QgsFeatureRequest, names: Iterable[str] = ()
    ) -> None:
        """`names` are of the fields to keep."""
        self._source, self._request = QgsVectorLayerFeatureSource(layer), request
        self._crs, self._context = crs_of(layer), QgsProject.instance().transformContext()
        # An empty altitude mode reads as clamped to the ground.
        own = f"None?field={_FID}:long" + f"&field={ALTITUDE_MODE}:string" * hides_clamping(layer)
        self._fields = QgsFields()
        self._fields.extend(QgsVectorLayer(own, "", "memory").fields())
        mode = [ALTITUDE_MODE] if ALTITUDE_MODE in layer.fields().names() else []
        for name in dict.fromkeys((*names, *mode)):
            self._fields.append(layer.fields().field(name))
        # The writer drops Z from a layer of no set type.
        has_z = QgsWkbTypes.hasZ(layer.wkbType())
        self._kind = QgsWkbTypes.multiType(layer.wkbType()) if has_z else QgsWkbTypes.Type.Unknown

    def write(self, path: Path, table: str, check_cancelled: Callable[[], None]) -> None:
        """Raises `OSError` if the file cannot be written."""
        options, fields = QgsVectorFileWriter.SaveVectorOptions(), self._fields
        options.driverName, options.fileEncoding, options.layerName = "GPKG", "UTF-8", table
        options.layerOptions = [f"FID={_FID}", "GEOMETRY_NAME=snapshot_geometry"]
        writer = QgsVectorFileWriter.create(
            str(path), fields, self._kind, self._crs, self._context, options
        )
        try:
            if writer.hasError():
                raise OSError(writer.errorMessage())
            features = self._source.getFeatures(self._request)
            for feature in features:
                check_cancelled()
                copy = QgsFeature(fields)
                copy.setGeometry(feature.geometry())
                # The results name a parcel by its id in the planner's layer.
                places = map(feature.fieldNameIndex, fields.names()[1:])
                values = (feature.attribute(at) if at >= 0 else None for at in places)
                copy.setAttributes([feature.id(), *values])
                if not writer.addFeature(copy):
                    raise OSError(writer.errorMessage())
            if not features.isValid():  # Reading nothing would pass for having nothing to avoid.
                raise InputError("{name} cannot be copied. Repair its layer's source.", name=table)
        finally:
            del writer  # Closes the file, which a traceback would otherwise hold open.

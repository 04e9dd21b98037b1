"""Reads the polygons of a vector layer into the working CRS."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from osgeo import gdal, ogr, osr

from ..errors import InputError
from ..gdal_calls import attempt
from ..scenario import Layer
from .crs import is_defined, planar, transform, transformation
from .files import check_readable
from .overlay import mended
from .window import Window


def read_polygons(
    layer: Layer, window: Window, crs: osr.SpatialReference, field: str | None = None
) -> Iterator[tuple[ogr.Geometry, Any]]:
    """Each polygon that reaches into the window, mended, with its value in `field`."""
    source = attempt(gdal.OpenEx, str(layer.path), gdal.OF_VECTOR)
    features = _choose_layer(source, layer)
    names = [definition.GetName() for definition in features.schema]
    if field is not None and field not in names:
        raise InputError(
            '{path} has no field "{field}". Choose one of: {fields}.',
            path=layer.path,
            field=field,
            fields=", ".join(names),
        )
    if not is_defined(features.GetSpatialRef()):
        raise InputError("The layer {path} has no CRS. Give it one.", path=layer.path)
    own_crs = planar(features.GetSpatialRef())
    to_working = None if own_crs.IsSame(crs) else transformation(own_crs, crs)
    near = Window.around(transform(window.outline(), crs, own_crs))
    features.SetSpatialFilterRect(near.west, near.south, near.east, near.north)
    if layer.filter and not _filter(features, layer.filter):
        raise InputError(
            'The filter "{filter}" does not work on {path}. '
            "Write it as an SQL condition on: {fields}.",
            filter=layer.filter,
            path=layer.path,
            fields=", ".join(names),
        )

    for feature in _every_feature(features, layer):
        geometry = feature.GetGeometryRef()
        if geometry is None or geometry.IsEmpty():
            continue
        if geometry.GetDimension() < 2:
            raise InputError(
                "{path} holds points or lines. Buffer them into polygons first.", path=layer.path
            )
        geometry = geometry.GetLinearGeometry()
        if to_working is not None:
            # A long side that is straight in one CRS bends in another.
            geometry.Segmentize((near.east - near.west) / 100)
            if attempt(geometry.Transform, to_working) != 0:
                raise InputError(
                    "A polygon of {path} cannot be placed in the working CRS. Clip the layer to "
                    "the site, and check its CRS.",
                    path=layer.path,
                )
        geometry.AssignSpatialReference(None)
        yield mended(geometry), None if field is None else feature.GetField(field)


def _choose_layer(source: gdal.Dataset | None, layer: Layer) -> ogr.Layer:
    every = [] if source is None else [source.GetLayer(i) for i in range(source.GetLayerCount())]
    drawn = {one.GetName(): one for one in every if one.GetGeomType() != ogr.wkbNone}
    if not drawn:
        check_readable(layer.path)
        raise InputError(
            "{path} cannot be read as a vector layer. Save it as a GeoPackage.", path=layer.path
        )
    if layer.sublayer is None and len(drawn) == 1:
        return next(iter(drawn.values()))
    if layer.sublayer not in drawn:
        raise InputError(
            'It is unclear which layer of {path} to read. Set "sublayer" to one of: {names}.',
            path=layer.path,
            names=", ".join(drawn),
        )
    return drawn[layer.sublayer]


def _filter(features: ogr.Layer, condition: str) -> bool:
    """Whether the filter works. A GeoPackage objects only once it is read."""
    works = attempt(features.SetAttributeFilter, condition) == 0 and _read_next(features)[0]
    features.ResetReading()
    return works


def _every_feature(features: ogr.Layer, layer: Layer) -> Iterator[ogr.Feature]:
    """GDAL passes over what it cannot read, and a lost polygon could let a road through a town."""
    while True:
        succeeded, feature = _read_next(features)
        if not succeeded:
            raise InputError(
                "The layer {path} is damaged. Fetch or make it again.", path=layer.path
            )
        if feature is None:
            return
        yield feature


def _read_next(features: ogr.Layer) -> tuple[bool, ogr.Feature | None]:
    """Whether the read succeeded, and the feature unless the layer has ended."""

    def read() -> tuple[bool, ogr.Feature | None]:
        gdal.ErrorReset()
        feature = features.GetNextFeature()
        return gdal.GetLastErrorType() < gdal.CE_Failure, feature

    return attempt(read) or (False, None)

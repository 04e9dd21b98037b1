"""Reads the features of a vector layer into the working CRS."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any, Callable

import numpy as np
from osgeo import gdal, ogr, osr

from ..model.layer import Layer
from ..model.limits import MOST_FEATURES, MOST_VERTICES, check_size
from ..model.progress import checkpoint
from ..text.errors import InputError
from ..text.matching import check_decoded, find_name, nearest_name
from ..text.messages import Notes, Quantity, Unit
from .calls import attempt, strictly
from .crs import planar, transform, transformation
from .filters import apply_filter
from .opening import check_degrees, is_all_absolute, layer_crs, open_vector
from .overlay import intersection
from .shapes import DEGREES_A_CHORD, reproject, unplaceable
from .tables import choose_table, drawn_tables
from .window import Window

FEATURE_ID = "$id"
"""Stands for a field that holds each feature's id, as in QGIS."""
LINES = (ogr.wkbLineString,)
AREAS = (ogr.wkbLineString, ogr.wkbPolygon)
ANY = (ogr.wkbPoint, *AREAS)
"""The kinds of shape that a layer is read for. A closed line may be an area."""
OTHER_TAGS = "other_tags"
"""The field in which GDAL's reader of OpenStreetMap keeps most tags together."""
ALTITUDE_MODE, ABSOLUTE, CLAMPED = "altitudeMode", "absolute", "clampToGround"
"""KML's field, its one value under which z is a height, and its default."""
_BYTES_A_VERTEX = 16
_MESHES = (ogr.wkbTriangle, ogr.wkbTIN, ogr.wkbPolyhedralSurface)
_TEXT_DRIVERS = ("CSV", "GeoJSON", "GML", "KML", "LIBKML")

Feature = tuple[ogr.Geometry, Any]
"""A geometry with straight sides, perhaps invalid, and its value in the layer's `field`."""
_Getter = Callable[[ogr.Feature], Any]


class Vector:
    def __init__(
        self, layer: Layer, notes: Notes | None = None, kinds: tuple[int, ...] = ANY
    ) -> None:
        self.layer, self.name = layer, layer.name
        self._notes, self._kinds = Notes() if notes is None else notes, kinds
        self._source = open_vector(layer.path)  # The table lives only as long as this does.
        self._table = choose_table(self._source, layer, kinds, self._notes)
        self.driver = self._source.GetDriver().ShortName if self._source else ""
        if layer.band is not None or layer.nodata:
            raise InputError(
                '{path} is a vector layer, which has no "band" or "nodata". Leave them out.',
                path=layer.path,
            )
        self._value = self._getter(layer.field)
        self.full_crs = layer_crs(layer, self._table.GetSpatialRef())
        self.crs = planar(self.full_crs)
        if self.crs.IsGeographic():
            check_degrees(layer, self.outline())
        if layer.filter:
            apply_filter(self._table, layer.filter, layer.path)

    def outline(self) -> np.ndarray:
        """Of its extent, in its own CRS."""
        extent = attempt(self._table.GetExtent, can_return_null=True)
        west, east, south, north = extent or (0, 0, 0, 0)
        return Window(west, south, east, north).outline()

    def read(self, window: Window, crs: osr.SpatialReference) -> list[Feature]:
        """Each feature that reaches into the window, whole."""
        return self._read(window, crs, [self._value])

    def read_named(
        self, window: Window, crs: osr.SpatialReference, id_field: str | None
    ) -> list[tuple[ogr.Geometry, Any, str]]:
        """The same, each with its name: its value in `id_field`, or else its feature id."""
        found = self._read(window, crs, [self._value, self._getter(id_field), ogr.Feature.GetFID])
        mark = "#" if id_field else ""  # Or a feature id could pass for another's name.
        return [(shape, value, id_text(own) or f"{mark}{fid}") for shape, value, own, fid in found]

    def read_tagged(
        self, window: Window, crs: osr.SpatialReference, keys: Sequence[str], id_field: str | None
    ) -> list[tuple[ogr.Geometry, Any, Any, dict[str, str]]]:
        """The same, each with its value in `id_field`, and its text in the fields of `keys`."""
        fields = {one.GetName().lower(): index for index, one in enumerate(self._table.schema)}

        def tags(feature: ogr.Feature) -> dict[str, str]:
            own = {
                key: id_text(feature.GetField(fields[key])) or ""
                for key in (*keys, OTHER_TAGS)
                if key in fields
            }
            found = [*re.findall(r'"([^"]+)"=>"([^"]*)"', own.get(OTHER_TAGS, "")), *own.items()]
            return {key: text for key, text in found if text and key in keys}

        return self._read(window, crs, [self._value, self._getter(id_field), tags])

    def read_with_modes(
        self, window: Window, crs: osr.SpatialReference
    ) -> list[tuple[ogr.Geometry, Any, str]]:
        """The same, each with what its z means, in the words of KML's `altitudeMode`."""
        has_modes = self._table.GetLayerDefn().GetFieldIndex(ALTITUDE_MODE) >= 0
        usual = CLAMPED if has_modes or self.driver == "LIBKML" else ABSOLUTE
        # GDAL's simpler driver for KML, the only one in some builds, does not tell the mode.
        if self.driver == "KML" and not is_all_absolute(self.layer.path):
            usual = CLAMPED

        def mode(feature: ogr.Feature) -> str:
            return (has_modes and feature.GetField(ALTITUDE_MODE)) or usual

        return self._read(window, crs, [self._value, mode])

    def has_gps_heights(self) -> bool:
        """Whether the tracks or routes of a GPX file have heights, which GDAL keeps apart."""
        name = self._table.GetName().rstrip("s") + "_points"
        points = drawn_tables(self._source).get(name) if self.driver == "GPX" else None
        return points is not None and any(point.GetField("ele") for point in points)

    def _read(
        self, window: Window, crs: osr.SpatialReference, getters: Sequence[_Getter]
    ) -> list[Any]:
        outline = transform(window.outline(), crs, self.crs)
        if np.isnan(outline).all():
            raise unplaceable(self.name)
        near = Window.around(outline)
        self._note_shapeless()
        features = self._within(near, getters)
        if ogr.wkbPolygon in self._kinds and self._may_hold_lines():
            features += self._round_about(near, getters)
        check_decoded((value for feature in features for value in feature[1:]), self.layer.path)
        if not self.crs.IsSame(crs):
            way, longest_side = transformation(self.crs, crs), (near.east - near.west) / 100
            reproject((feature[0] for feature in features), way, longest_side, self.name)
        return features

    def _within(self, box: Window, getters: Sequence[_Getter]) -> list[Any]:
        is_large = (attempt(self._table.GetFeatureCount, False) or 0) > MOST_FEATURES
        self._table.SetSpatialFilterRect(box.west, box.south, box.east, box.north)
        if is_large:
            check_size(self.name, attempt(self._table.GetFeatureCount) or 0, 0)
        # GDAL passes over what it cannot read, and a lost polygon could let a road through a town.
        features = strictly(list, self._features(getters))
        self._table.SetSpatialFilter(None)
        if features is None:
            raise InputError(
                "The layer {path} is damaged. Download or create it again.", path=self.layer.path
            )
        return features

    def _round_about(self, box: Window, getters: Sequence[_Getter]) -> list[Any]:
        """Lines that may go round the box without touching it. Each must cross a ray from it."""
        east, north = self.outline().real.max(), box.north
        if east <= box.east:
            return []
        ray = Window(box.east, north - (north - box.south) / 1000, east + 1, north)
        return [
            (shape, *values)
            for shape, *values in self._within(ray, getters)
            if shape.GetDimension() == 1
            and Window.of(shape).holds(box.outline(1)).all()
            and intersection(shape, box.polygon()).IsEmpty()
        ]

    def _may_hold_lines(self) -> bool:
        kind = ogr.GT_GetCollection(ogr.GT_GetLinear(ogr.GT_Flatten(self._table.GetGeomType())))
        return kind in (ogr.wkbUnknown, ogr.wkbMultiLineString)

    def _note_shapeless(self) -> None:
        """In a file of text, a slip of the keyboard leaves a feature with no shape."""
        if self.driver not in _TEXT_DRIVERS:
            return
        found = attempt(list, (one.GetFID() for one in self._table if not one.GetGeometryRef()))
        if found:
            self._notes.add(
                "Features of {name} with no readable coordinates were left out: {count}, the "
                "first with the id {id}.",
                name=self.name,
                count=Quantity(len(found), Unit.NUMBER),
                id=found[0],
            )

    def _features(self, getters: Sequence[_Getter]) -> Iterator[tuple[Any, ...]]:
        """Ends at the first failure, which it leaves for the caller to find."""
        self._table.ResetReading()
        count = size = 0
        while True:
            checkpoint()
            feature = self._table.GetNextFeature()
            if feature is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
                return
            shape = feature.GetGeometryRef()
            if shape is None or shape.IsEmpty():
                continue
            shape = _straightened(shape)
            count, size = count + 1, size + shape.WkbSize()
            if count > MOST_FEATURES or size > MOST_VERTICES * _BYTES_A_VERTEX:
                check_size(self.name, count, size // _BYTES_A_VERTEX)
            yield shape, *(get(feature) for get in getters)

    def _getter(self, field: str | None) -> _Getter:
        if field is None:
            return lambda feature: None
        # QGIS lists a GeoPackage's key among its fields, and GDAL does not.
        if field in (FEATURE_ID, self._table.GetFIDColumn()):
            return lambda feature: feature.GetFID()
        names = [definition.GetName() for definition in self._table.schema]
        name = find_name(field, names)
        if name is None:
            raise InputError(
                '{path} has no field "{field}". Write {fields}.',
                path=self.layer.path,
                field=field,
                fields=nearest_name(field, names),
            )
        index = names.index(name)
        return lambda feature: feature.GetField(index)


def id_text(value: Any) -> str | None:
    """A field's value as a name. A spreadsheet may have made 12.0 of 12."""
    if value is None:
        return None
    return (f"{value:.15g}" if isinstance(value, float) else str(value).strip()) or None


def _straightened(shape: ogr.Geometry) -> ogr.Geometry:
    """As points, lines and polygons. A mesh, as of a DXF or a multipatch, becomes its faces."""
    if ogr.GT_Flatten(shape.GetGeometryType()) in _MESHES:
        shape = ogr.ForceTo(shape.Clone(), ogr.wkbMultiPolygon25D)
    shape = shape.GetLinearGeometry(DEGREES_A_CHORD)
    shape.AssignSpatialReference(None)
    return shape

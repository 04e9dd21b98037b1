"""One layer of contours or spot heights: a vector layer, or x y z text."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Union

import numpy as np
from osgeo import ogr, osr

from ...gis.crs import planar, transform
from ...gis.opening import check_degrees, layer_crs, open_vector
from ...gis.shapes import parts
from ...gis.tables import drawn_tables
from ...gis.vector import ABSOLUTE, Vector
from ...gis.window import Window
from ...model.layer import Layer
from ...model.progress import checkpoint
from ...read.recent_files import read_cached
from ...read.xyz_text import SUFFIXES, read_xyz
from ...text.errors import InputError
from ...text.keys import HEIGHT_FIELD
from ...text.messages import Notes
from ...text.numbers import meanings, shown_decimal_mark

Shapes = tuple[list[np.ndarray], np.ndarray]
"""Lines, and spot heights, as rows of x, y and z. z is in the file's unit, or NaN."""


class VectorHeights:
    def __init__(self, layer: Layer, notes: Notes) -> None:
        self._vector = vector = Vector(layer, notes)
        self.layer, self._notes = layer, notes
        self.full_crs, self.crs, self.outline = vector.full_crs, vector.crs, vector.outline

    def read(self, window: Window, crs: osr.SpatialReference) -> Shapes:
        features, field = self._vector.read_with_modes(window, crs), self.layer.field
        mark = shown_decimal_mark({value for _, value, _ in features if isinstance(value, str)})
        modes = {mode for *_, mode in features}
        found = []
        for shape, value, mode in features:
            checkpoint()
            for vertices in _vertices(shape):
                if field is not None:
                    vertices[:, 2] = _height(value, mark, self.layer)
                elif mode != ABSOLUTE and (ABSOLUTE in modes or mode.startswith("relative")):
                    vertices[:, 2] = math.nan
                found.append(vertices)
        if field is None and features:
            if not any(np.nan_to_num(vertices[:, 2]).any() for vertices in found):
                raise InputError(
                    "{path} has no heights in Z. Name the {setting} that holds them.",
                    setting=HEIGHT_FIELD,
                    path=self.layer.path,
                )
            if ABSOLUTE not in modes:  # Converters write true heights so, and there are no others.
                self._notes.add(
                    'The altitude mode of {name} is not "absolute", but its z values were read '
                    "as heights. Check that they are.",
                    name=self.layer.name,
                )
        spots = [vertices for vertices in found if len(vertices) == 1]
        return [one for one in found if len(one) > 1], np.reshape(spots, (-1, 3))


class TextHeights:
    def __init__(self, layer: Layer, notes: Notes) -> None:
        if layer.sublayer or layer.filter or layer.band:
            raise InputError(
                '{path} is x y z text, which has no "sublayer", "filter" or "band". Leave them '
                "out.",
                path=layer.path,
            )
        self.layer, self._points = layer, read_cached(read_xyz, layer, notes)
        self._places = self._points[:, 0] + 1j * self._points[:, 1]
        self.full_crs = layer_crs(layer, None)
        self.crs = planar(self.full_crs)
        if self.crs.IsGeographic():
            check_degrees(layer, self.outline())

    def outline(self) -> np.ndarray:
        return Window.around(self._places).outline()

    def read(self, window: Window, crs: osr.SpatialReference) -> Shapes:
        is_kept = Window.around(transform(window.outline(), crs, self.crs)).holds(self._places)
        heights = self._points[:, 2]
        for least, most in self.layer.nodata:
            is_kept &= (heights < least) | (heights > most)
        if not is_kept.any():
            return [], np.empty((0, 3))
        places = transform(self._places[is_kept], self.crs, crs)
        return [], np.column_stack([places.real, places.imag, heights[is_kept]])


HeightLayer = Union[VectorHeights, TextHeights]


def open_heights(layer: Layer, notes: Notes) -> HeightLayer:
    return TextHeights(layer, notes) if is_xyz_text(layer) else VectorHeights(layer, notes)


def is_xyz_text(layer: Layer) -> bool:
    """A CSV file is a vector layer instead if it holds WKT, or x, y and a named field."""
    if layer.path.suffix.lower() not in SUFFIXES:
        return False
    source = open_vector(layer.path)
    kinds = {table.GetGeomType() for table in drawn_tables(source).values()}
    return not kinds or (kinds == {ogr.wkbPoint} and layer.field is None)


def _vertices(shape: ogr.Geometry) -> Iterator[np.ndarray]:
    shape.SetMeasured(False)
    shape.Set3D(True)
    rings = [area.GetBoundary() for area in parts(shape)]
    for whole in (shape, *rings):
        for kind in (ogr.wkbPoint, ogr.wkbLineString):
            yield from (np.array(part.GetPoints(3)) for part in parts(whole, kind))


def _height(value: object, decimal_mark: str | None, layer: Layer) -> float:
    if value is None or not str(value).strip():
        return math.nan
    found = [value] if isinstance(value, (int, float)) else meanings(str(value), decimal_mark)
    if len(found) != 1:
        raise InputError(
            '{path} holds the height "{value}", which is not clearly a number. Store the heights '
            "in a numeric field.",
            path=layer.path,
            value=str(value)[:40],
        )
    return float(found[0])

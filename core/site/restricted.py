"""The areas that the land take must not touch, and the one that it must not leave."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, product
from typing import Any

import numpy as np
from osgeo import ogr, osr

from ..gis.areas import only_areas, split_areas
from ..gis.mosaic import Mosaic
from ..gis.opening import is_raster
from ..gis.overlay import buffered, intersection, mended, union
from ..gis.raster import Block
from ..gis.shapes import line, parts, rings, vertices
from ..gis.vector import ANY, AREAS, Vector
from ..gis.view import View
from ..gis.window import Window
from ..model.layer import Layer
from ..model.limits import MOST_RASTER_CORNERS, MOST_VERTICES
from ..model.scenario import Restriction
from ..text.errors import InputError
from ..text.keys import BUFFER, MAX_LENGTH
from ..text.messages import Notes, Quantity, Unit

_CHORDS_A_QUARTER = 16
_CHORDS_OUTSIDE = 1 / math.cos(math.pi / 4 / _CHORDS_A_QUARTER)
_VERTICES_ROUND_A_POINT = 4 * _CHORDS_A_QUARTER + 1
_HAIRLINE = 0.001
_BLOCK = 2048


@dataclass(frozen=True, eq=False)
class Restricted:
    union: ogr.Geometry
    """Polygons that overlap or share a side count as one area, whatever their layers."""
    by_layer: tuple[tuple[str, ogr.Geometry], ...] = ()
    passable: tuple[tuple[frozenset[str], ogr.Geometry], ...] = ()
    """Not part of `union`: the areas that some kinds of structure may pass through."""

    def largest_crossed(self, start: complex, end: complex) -> tuple[np.ndarray, complex] | None:
        """The outline of the largest area that a straight line crosses, and a point on both."""
        straight = line(np.array([start, end]))
        for area in sorted(parts(self.union), key=lambda area: -area.GetArea()):
            for crossing in parts(intersection(straight, area), ogr.wkbLineString):
                return rings(area)[0], complex(vertices(crossing)[:2].mean())
        return None


def read_restricted(
    asked: Sequence[Restriction], window: Window, crs: osr.SpatialReference, notes: Notes
) -> Restricted:
    by_layer = []
    by_kinds: dict[frozenset[str], list[ogr.Geometry]] = {frozenset(): []}
    for one in asked:
        area = union(shape for shape, _ in shapes_of(one, window, crs, notes))
        if area.IsEmpty():
            notes.add("{name} has no restricted area near the road.", name=one.layer.name)
        by_layer.append((one.layer.name, area))
        by_kinds.setdefault(one.passable, []).append(area)
    joined = {
        kinds: areas[0] if len(areas) == 1 else union(areas) for kinds, areas in by_kinds.items()
    }
    closed = joined.pop(frozenset())
    passable = tuple((kinds, area) for kinds, area in joined.items() if not area.IsEmpty())
    return Restricted(closed, tuple(by_layer), passable)


def shapes_of(
    asked: Restriction, window: Window, crs: osr.SpatialReference, notes: Notes
) -> Iterator[tuple[ogr.Geometry, Any]]:
    """Each polygon with its buffer, and its feature's value in the layer's `field`."""
    near, reach = window.grown(asked.buffer), asked.buffer * _CHORDS_OUTSIDE
    read = _cells if is_raster(asked.layer) else _features
    for shape, value in read(asked, near, crs, notes):
        yield buffered(shape, reach, _CHORDS_A_QUARTER) if reach else shape, value


def read_study_area(
    layer: Layer, window: Window, crs: osr.SpatialReference, notes: Notes
) -> ogr.Geometry:
    refusal = InputError(
        "The study area {path} has no polygon near the road. Check its CRS, or leave it out.",
        path=layer.path,
    )
    features = Vector(layer, notes, AREAS).read(window, crs)
    area = union(mended(shape) for shape, _ in only_areas(features, layer.name, refusal, notes))
    if area.IsEmpty():
        raise refusal
    return area


def _features(
    asked: Restriction, window: Window, crs: osr.SpatialReference, notes: Notes
) -> Iterator[tuple[ogr.Geometry, Any]]:
    if asked.values is not None:
        raise InputError(
            '{path} is a vector layer, which has no "values". Use a "filter".',
            path=asked.layer.path,
        )
    features = Vector(asked.layer, notes, ANY if asked.buffer else AREAS).read(window, crs)
    if asked.buffer:
        areas, thin = split_areas(features, asked.layer.name, notes, keep_loops=True)
        yield from _thin_parts(thin, window, asked.layer.name)
    else:
        refusal = InputError(
            "{path} holds points or lines, which have no width. Give it a {setting}.",
            setting=BUFFER,
            path=asked.layer.path,
        )
        areas = only_areas(features, asked.layer.name, refusal, notes)
    for shape, value in areas:
        for part in parts(shape):
            area = mended(part)
            # A polygon that has collapsed into a line still stands for something.
            if area.IsEmpty():
                outline = vertices(part.GetGeometryRef(0))
                area = buffered(line(np.append(outline, outline[0])), _HAIRLINE, 1)
            yield area, value


def _thin_parts(
    features: Sequence[tuple[Any, ...]], window: Window, name: str
) -> list[tuple[ogr.Geometry, Any]]:
    """The points and lines in the window. Their buffers are counted before any is made."""
    found, count = [], 0
    for shape, value in features:
        for part in chain(parts(shape, ogr.wkbPoint), parts(shape, ogr.wkbLineString)):
            west, east, south, north = part.GetEnvelope()
            if west > window.east or east < window.west:
                continue
            if south > window.north or north < window.south:
                continue
            found.append((part, value))
            count += _VERTICES_ROUND_A_POINT + 2 * (part.GetPointCount() - 1)
            if count > MOST_VERTICES:
                raise InputError(
                    "With its buffer, {name} would have more than {most} vertices near the road, "
                    "as each point becomes {each}. Filter it, give it as a raster, or lower "
                    "{setting}.",
                    setting=MAX_LENGTH,
                    name=name,
                    most=Quantity(MOST_VERTICES, Unit.NUMBER),
                    each=_VERTICES_ROUND_A_POINT,
                )
    return found


def _cells(
    asked: Restriction, window: Window, crs: osr.SpatialReference, notes: Notes
) -> Iterator[tuple[ogr.Geometry, Any]]:
    """Every cell is read, however many there are, so that a strip one cell wide still blocks."""
    view = View(Mosaic([asked.layer], notes), window, crs)
    cells, corners = view.cells or Block(0, 0, 0, 0), 0
    for left, top in product(range(0, cells.columns, _BLOCK), range(0, cells.rows, _BLOCK)):
        # Blocks overlap by a cell, so that no crack opens between them.
        size = min(_BLOCK + 1, cells.columns - left), min(_BLOCK + 1, cells.rows - top)
        block = Block(cells.left + left, cells.top + top, *size)
        values = view.mosaic.read(block)
        if asked.values is None:
            mask = np.isfinite(values) & (values != 0)
        else:
            mask = np.isin(values.astype(np.float32), np.array(asked.values, np.float32))
        corners += np.abs(np.diff(np.diff(np.pad(mask, 1).astype(np.int8)), axis=0)).sum()
        if corners > MOST_RASTER_CORNERS:
            raise InputError(
                "{name} has too many separate patches near the road: their outlines have over "
                "{most} corners. Sieve it, or make its cells larger.",
                name=asked.layer.name,
                most=Quantity(MOST_RASTER_CORNERS, Unit.NUMBER),
            )
        if mask.any():
            yield view.shapes(mask, complex(block.left, -block.top)), None

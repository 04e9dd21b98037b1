"""Between OGR geometries and arrays of points x + iy."""

from __future__ import annotations

import copyreg
import struct
from collections.abc import Iterable, Iterator

import numpy as np
from osgeo import ogr, osr

from ..model.progress import checkpoint
from ..text.errors import InputError
from .calls import attempt

DEGREES_A_CHORD = 0.5
"""How finely an arc is followed."""


def _from_wkb(wkb: bytes) -> ogr.Geometry:
    return ogr.CreateGeometryFromWkb(wkb)


# GDAL's own pickle is loaded with an error, which is raised where its exceptions are on.
copyreg.pickle(ogr.Geometry, lambda shape: (_from_wkb, (bytes(shape.ExportToWkb()),)))


def line(points: np.ndarray) -> ogr.Geometry:
    header = struct.pack("<BII", 1, ogr.wkbLineString, len(points))
    return ogr.CreateGeometryFromWkb(header + points.astype("<c16").tobytes())


def polygon(ring: np.ndarray) -> ogr.Geometry:
    closed = np.append(ring, ring[0])
    header = struct.pack("<BIII", 1, ogr.wkbPolygon, 1, len(closed))
    return ogr.CreateGeometryFromWkb(header + closed.astype("<c16").tobytes())


def disc(centre: complex, radius: float) -> ogr.Geometry:
    return polygon(centre + radius * np.exp(2j * np.pi * np.arange(64) / 64))


def parts(geometry: ogr.Geometry, kind: int = ogr.wkbPolygon) -> Iterator[ogr.Geometry]:
    """The simple geometries of one kind in any geometry."""
    own = ogr.GT_Flatten(geometry.GetGeometryType())
    if own == kind and not geometry.IsEmpty():
        yield geometry.Clone()
    elif ogr.GT_IsSubClassOf(own, ogr.wkbGeometryCollection):
        for index in range(geometry.GetGeometryCount()):
            yield from parts(geometry.GetGeometryRef(index), kind)


def collect(geometries: Iterable[ogr.Geometry]) -> ogr.Geometry:
    """Their polygons as one multipolygon, as they are."""
    collected = ogr.Geometry(ogr.wkbMultiPolygon)
    for geometry in geometries:
        for part in parts(geometry):
            collected.AddGeometry(part)
    return collected


def reproject(
    shapes: Iterable[ogr.Geometry],
    way: osr.CoordinateTransformation,
    longest_side: float,
    name: str,
) -> None:
    """Moves the shapes of the layer `name` into another CRS."""

    def place(shape: ogr.Geometry) -> bool:
        checkpoint()
        shape.Segmentize(longest_side)  # A long side that is straight in one CRS bends in another.
        moved = shape.Transform(way) == 0
        shape.AssignSpatialReference(None)
        return bool(moved)

    if not attempt(all, map(place, shapes)):
        raise unplaceable(name)


def unplaceable(name: str) -> InputError:
    return InputError(
        "{name} cannot be placed in the working CRS. Check its CRS, and clip it to the site.",
        name=name,
    )


def vertices(curve: ogr.Geometry) -> np.ndarray:
    xy = np.array(curve.GetPoints())
    return xy[:, 0] + 1j * xy[:, 1]


def rings(geometry: ogr.Geometry) -> list[np.ndarray]:
    """Every closed ring, running so that the polygon's inside is on its left."""
    found = []
    for part in parts(geometry):
        for index in range(part.GetGeometryCount()):
            ring = vertices(part.GetGeometryRef(index))
            local = ring - ring[0]
            anticlockwise = (local[:-1].conj() * local[1:]).imag.sum() > 0
            found.append(ring if anticlockwise == (index == 0) else ring[::-1])
    return found

"""A layer of the GeoPackage, described apart from the file that holds it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Optional

import numpy as np
from osgeo import ogr

Feature = tuple[Optional[ogr.Geometry], Mapping[str, Any]]
"""A geometry and its values by field. A field left out is null."""


@dataclass(frozen=True)
class Table:
    name: str
    geometry_type: int
    fields: Mapping[str, type]


def point(place: complex) -> ogr.Geometry:
    geometry = ogr.Geometry(ogr.wkbPoint)
    geometry.AddPoint_2D(float(place.real), float(place.imag))
    return geometry


def line_3d(points: np.ndarray, heights: np.ndarray) -> ogr.Geometry:
    geometry = ogr.Geometry(ogr.wkbLineString25D)
    for place, height in zip(points.tolist(), heights.tolist()):
        geometry.AddPoint(place.real, place.imag, height)
    return geometry


def stretches(states: np.ndarray) -> Iterator[slice]:
    """The runs of equal states, each reaching to the first of the next so that they join up."""
    changes = (np.flatnonzero(states[1:-1] != states[:-2]) + 1).tolist()
    for first, last in zip([0, *changes], [*changes, len(states) - 1]):
        yield slice(first, last + 1)

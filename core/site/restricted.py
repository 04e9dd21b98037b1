"""The areas that the land take must not touch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from osgeo import ogr, osr

from ..scenario import Layer
from .overlay import intersection, union
from .polygons import read_polygons
from .shapes import line, parts, rings, vertices
from .window import Window


@dataclass(frozen=True, eq=False)
class Restricted:
    union: ogr.Geometry
    """Polygons that overlap or share a side count as one area, whatever their layers."""
    idle_layers: tuple[Layer, ...] = ()
    """Those with no polygon near the road."""

    def largest_crossed(self, start: complex, end: complex) -> tuple[np.ndarray, complex] | None:
        """The outline of the largest area that a straight line crosses, and a point on both."""
        straight = line(np.array([start, end]))
        for area in sorted(parts(self.union), key=lambda area: -area.GetArea()):
            for crossing in parts(intersection(straight, area), ogr.wkbLineString):
                return rings(area)[0], complex(vertices(crossing)[:2].mean())
        return None


def read_restricted(
    layers: Sequence[Layer], window: Window, crs: osr.SpatialReference
) -> Restricted:
    found = [[area for area, _ in read_polygons(layer, window, crs)] for layer in layers]
    idle = tuple(layer for layer, areas in zip(layers, found) if not areas)
    return Restricted(union(area for areas in found for area in areas), idle)

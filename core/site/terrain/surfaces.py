"""Heights from the faces of LandXML surfaces, exactly as they were triangulated."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np
from osgeo import osr

from ...gis.burn import sample
from ...gis.crs import transform
from ...gis.window import Window
from ...model.layer import Layer
from ...read.landxml.surface import SurfaceFaces, read_surface
from ...read.recent_files import read_cached
from ...text.errors import InputError
from ...text.keys import ZERO_IS_GROUND
from ...text.messages import Notes
from .false_heights import FalseZeros
from .mesh import Mesh
from .terrain import HEIGHTS_ON_EARTH, Heights

_SEARCH_CELLS = 500_000
_FINEST_CELL = 2.0


class Surfaces:
    """Where several overlap, the first that has a face holds."""

    def __init__(self, layers: Sequence[Layer], zero_is_ground: bool, notes: Notes) -> None:
        for layer in layers:
            if layer.field or layer.filter or layer.band or layer.nodata:
                raise InputError(
                    '{path} is a LandXML surface, which has no "field", "filter", "band" or '
                    '"nodata". Leave them out.',
                    path=layer.path,
                )
        self._surfaces = [read_cached(read_surface, layer, notes) for layer in layers]
        self.name, self.crs, self._notes = layers[0].name, self._surfaces[0].crs, notes
        self._zero_is_ground = zero_is_ground
        self.stated_units = {
            layer.path: (one.height_unit, one.crs) for layer, one in zip(layers, self._surfaces)
        }
        outlines = [
            transform(Window.around(_places(one)[one.faces]).outline(), one.crs, self.crs)
            for one in self._surfaces
        ]
        self._extent = Window.around(np.concatenate(outlines))

    def outline(self) -> np.ndarray:
        return self._extent.outline()

    def covers(self, place: complex) -> bool:
        return bool(self._extent.holds(np.array(place)))

    def read(self, window: Window, crs: osr.SpatialReference, unit: float) -> Heights | None:
        """None if the window misses them."""
        near = window.clipped(Window.around(transform(self.outline(), self.crs, crs)))
        if near is None:
            return None
        cell = max(math.sqrt(near.area / _SEARCH_CELLS), _FINEST_CELL)
        meshes = [self._mesh(one, near.grown(2 * cell), crs, unit) for one in self._surfaces]
        heights = partial(_first_known, meshes)
        return Heights(sample(heights, near, cell), heights)

    def _mesh(
        self, surface: SurfaceFaces, window: Window, crs: osr.SpatialReference, unit: float
    ) -> Mesh:
        corners = transform(_places(surface), surface.crs, crs)[surface.faces]
        heights = surface.points[surface.faces, 2] * unit
        x, y = corners.real, corners.imag
        is_near = (x.max(axis=1) >= window.west) & (x.min(axis=1) <= window.east)
        is_near &= (y.max(axis=1) >= window.south) & (y.min(axis=1) <= window.north)
        is_sound = np.all((heights >= HEIGHTS_ON_EARTH[0]) & (heights <= HEIGHTS_ON_EARTH[1]), 1)
        if (is_near & ~is_sound).any():
            self._notes.add(
                "{name} holds values that are no height, such as -9999, and does not declare "
                "them. They were read as no data.",
                name=self.name,
            )
        if not self._zero_is_ground:
            is_sound &= ~self._has_false_zero(corners, heights, is_near & is_sound)
        return Mesh(corners[is_near & is_sound], heights[is_near & is_sound])

    def _has_false_zero(
        self, corners: np.ndarray, heights: np.ndarray, is_used: np.ndarray
    ) -> np.ndarray:
        """For each face. A flat line that strayed into the survey makes a pit in the surface."""
        is_zero = (heights == 0) & is_used[:, None]
        if is_zero.any():
            rows = np.stack([corners.real, corners.imag, heights], axis=-1)
            points = np.unique(rows[is_used].reshape(-1, 3), axis=0)
            is_zero[is_zero.copy()] = FalseZeros([], points).at(rows[is_zero])
        if is_zero.any():
            self._notes.add(
                "{name} has points at a height of zero, far below the ground around them. Their "
                "faces were left out; if they are true ground, set {setting}.",
                setting=ZERO_IS_GROUND,
                name=self.name,
            )
        return np.any(is_zero, axis=1)


def _places(surface: SurfaceFaces) -> np.ndarray:
    return surface.points[:, 0] + 1j * surface.points[:, 1]


def _first_known(meshes: Sequence[Mesh], points: np.ndarray) -> np.ndarray:
    found = np.full(points.shape, np.nan)
    for mesh in meshes:
        unknown = np.isnan(found)
        found[unknown] = mesh(points[unknown])
    return found

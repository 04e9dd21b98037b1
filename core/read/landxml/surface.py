"""Reads the points and faces of a LandXML surface."""

from __future__ import annotations

from array import array
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from osgeo import osr

from ...model.layer import Layer
from ...model.limits import MOST_FACES
from ...text.errors import InputError
from ...text.keys import LAYER_CRS
from ...text.matching import find_name, nearest_name
from ...text.messages import Notes, Quantity, Unit
from ..designs import MissingCrsError
from .document import parse
from .frame import Frame


@dataclass(frozen=True, eq=False)
class SurfaceFaces:
    crs: osr.SpatialReference
    points: np.ndarray
    """Rows of x and y in the CRS's unit, and z in `height_unit`."""
    faces: np.ndarray
    """Three rows of `points` for each visible triangle."""
    height_unit: float


def read_surface(layer: Layer, notes: Notes) -> SurfaceFaces:
    """The only one, or the one that `sublayer` names: a file often holds a design's as well."""
    collector = _Collector(layer)
    root = parse(layer.path, collector)
    surface = _chosen(collector, layer)
    try:
        frame = Frame.of(root, layer.crs, notes)
    except MissingCrsError:
        raise InputError(
            "The layer {path} has no CRS. Give it one, or set its {setting}.",
            setting=LAYER_CRS,
            path=layer.path,
        ) from None
    northings, eastings, heights = np.array(surface.coordinates).reshape(-1, 3).T
    scale = frame.unit / frame.own_crs.GetLinearUnits()
    points = np.column_stack([eastings * scale, northings * scale, heights])
    faces, is_found = _rows_of(np.array(surface.corners).reshape(-1, 3), np.array(surface.ids))
    if not is_found.any():
        raise InputError(
            'The surface "{name}" of {path} has no visible faces. Export it with its points and '
            "faces.",
            name=surface.name,
            path=layer.path,
        )
    if lost := surface.unreadable + int((~is_found).sum()):
        notes.add(
            "Faces of {name} that lack a valid point were left out, and are holes: {count}.",
            name=layer.name,
            count=Quantity(lost, Unit.NUMBER),
        )
    return SurfaceFaces(frame.own_crs, points, faces[is_found], frame.height_unit)


def surface_names(path: Path) -> list[str]:
    collector = _Collector(Layer(path, sublayer="\0"))  # No surface has that name, so none is kept.
    parse(path, collector)
    return [surface.name for surface in collector.surfaces]


@dataclass
class _Surface:
    name: str
    ids: array[int] = field(default_factory=lambda: array("q"))
    coordinates: array[float] = field(default_factory=lambda: array("d"))
    corners: array[int] = field(default_factory=lambda: array("q"))
    unreadable: int = 0

    def add_point(self, name: str, words: list[str]) -> None:
        """One that cannot be read is missed by its faces, which are counted then."""
        try:
            north, east, height = map(float, words)
            if abs(north) + abs(east) + abs(height) < 1e16:
                self.ids.append(int(name))
                self.coordinates.extend((north, east, height))
        except (ValueError, OverflowError):
            return

    def add_face(self, words: list[str]) -> None:
        """A triangle, or the four corners of a grid's cell."""
        try:
            a, b, c, *others = array("q", map(int, words))
        except (ValueError, OverflowError):
            self.unreadable += 1
        else:
            self.corners.extend([a, b, c, a, c, others[0]] if others else [a, b, c])


class _Collector:
    """Listens to the parser, and keeps the numbers of each surface that may be wanted."""

    def __init__(self, layer: Layer) -> None:
        self.surfaces: list[_Surface] = []
        self._layer = layer
        self._surface: _Surface | None = None
        self._attributes: dict[str, str] = {}
        self._texts: list[str] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._attributes, self._texts = attributes, []
        if tag == "Surface":
            surface = _Surface(attributes.get("name") or str(len(self.surfaces) + 1))
            self.surfaces.append(surface)
            asked = self._layer.sublayer
            self._surface = surface if asked is None or find_name(asked, [surface.name]) else None

    def text(self, text: str) -> None:
        if self._surface is not None:
            self._texts.append(text)

    def end(self, tag: str) -> None:
        surface = self._surface
        if surface is None or tag == "Surface":
            self._surface = None
        elif tag == "P":
            surface.add_point(self._attributes.get("id", ""), "".join(self._texts).split())
        elif tag == "F" and self._attributes.get("i", "").strip() not in ("1", "true"):
            surface.add_face("".join(self._texts).split())
        if surface is not None and max(len(surface.corners) // 3, len(surface.ids)) > MOST_FACES:
            raise InputError(
                "{name} has more than {most} faces. Export the surface as a DEM, and choose that.",
                name=self._layer.name,
                most=Quantity(MOST_FACES, Unit.NUMBER),
            )


def _chosen(collector: _Collector, layer: Layer) -> _Surface:
    names = [surface.name for surface in collector.surfaces]
    if not names:
        raise InputError("{path} holds no surface. Export the ground as a TIN.", path=layer.path)
    name = find_name(layer.sublayer or (names[0] if len(names) == 1 else ""), names)
    if name is None:
        raise InputError(
            'It is unclear which surface of {path} is the ground. Set "sublayer" to {names}.',
            path=layer.path,
            names=nearest_name(layer.sublayer or "", names),
        )
    if names.count(name) > 1:
        raise InputError(
            '{path} has several surfaces named "{name}". Export only the ground.',
            path=layer.path,
            name=name,
        )
    return collector.surfaces[names.index(name)]


def _rows_of(corners: np.ndarray, ids: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The rows of each face's points, and whether all three exist."""
    if not len(ids):
        return corners, np.zeros(len(corners), bool)
    order = np.argsort(ids)
    rows = order[np.searchsorted(ids[order], corners).clip(max=len(ids) - 1)]
    return rows, np.all(ids[rows] == corners, axis=1)

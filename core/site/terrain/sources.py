"""Opens a scenario's terrain, whichever kind it is, and the tops of its strata."""

from __future__ import annotations

from typing import Union

import numpy as np
from osgeo import osr

from ...gis.height_units import metres_per_height
from ...gis.opening import is_raster, open_vector
from ...gis.view import with_rim
from ...gis.window import Window
from ...model.layer import Layer
from ...model.scenario import Scenario
from ...read.landxml.document import is_xml
from ...text.errors import InputError
from ...text.files import check_readable
from ...text.keys import HEIGHT_UNIT
from ...text.messages import Notes
from .contours import Contours
from .dem import Dem
from .height_layers import is_xyz_text
from .surfaces import Surfaces
from .terrain import Heights, Terrain

Source = Union[Dem, Contours, Surfaces]


def open_terrain(scenario: Scenario, notes: Notes) -> Source:
    first, *others = scenario.dem
    kind = terrain_kind(first)
    for other in others:
        if terrain_kind(other) is not kind:
            check_readable(first.path)
            check_readable(other.path)
            raise InputError(
                "The terrain mixes {first} with {other}, which is of another kind. Choose rasters "
                "only, LandXML surfaces only, or contours and spot heights only.",
                first=first.name,
                other=other.name,
            )
    return kind(scenario.dem, scenario.zero_is_ground, notes)


def terrain_kind(layer: Layer) -> type[Source]:
    if is_raster(layer):
        return Dem
    return Surfaces if is_xml(layer.path) and open_vector(layer.path) is None else Contours


def is_survey(layer: Layer) -> bool:
    """Whether it is a LandXML surface or x y z text, which only this package can read."""
    kind = terrain_kind(layer)
    return kind is Surfaces or (kind is Contours and is_xyz_text(layer))


def terrain_unit(source: Source, height_unit: str | None) -> float:
    """In metres. All the layers must agree."""
    units = {
        path: metres_per_height(stated, height_unit, crs, path)
        for path, (stated, crs) in source.stated_units.items()
    }
    first = next(iter(units.values()))
    for path, unit in units.items():
        if abs(unit / first - 1) > 1e-4:
            raise InputError(
                "{path} does not have the height unit of {first}. Convert one, or set {setting}.",
                setting=HEIGHT_UNIT,
                path=path,
                first=source.name,
            )
    return first


def read_terrain(source: Source, window: Window, crs: osr.SpatialReference, unit: float) -> Terrain:
    return Terrain.of(_heights(source, window, crs, unit))


def read_stratum(
    top: Dem, window: Window, crs: osr.SpatialReference, ground_unit: float
) -> Heights:
    """A raster that states no unit has the terrain's."""
    ((stated, _),) = top.stated_units.values()
    heights = _heights(top, window, crs, stated or ground_unit)
    return Heights(with_rim(heights.grid, np.nan), heights.detail)


def _heights(source: Source, window: Window, crs: osr.SpatialReference, unit: float) -> Heights:
    heights = source.read(window, crs, unit)
    if heights is None or np.isnan(heights.grid.values).all():
        raise InputError(
            "{name} has no heights near the road. Choose terrain that covers it.", name=source.name
        )
    return heights

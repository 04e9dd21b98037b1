"""A scenario's files, read into one metric CRS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from osgeo import ogr, osr

from ..errors import InputError
from ..geometry.design import Design
from ..geometry.grid import Grid
from ..geometry.obstacles import Obstacles
from ..geometry.section import LONGEST_SLOPE, Ground
from ..messages import Message, Quantity, Unit
from ..scenario import Scenario
from .burn import burn
from .crs import crs_text, is_true_to_scale, parse_crs, transform, working_crs
from .land_prices import FlatPrice, read_land_prices
from .overlay import buffered, difference, intersection
from .raster import Raster
from .restricted import Restricted, read_restricted
from .shapes import rings
from .terrain import Terrain, read_stratum, read_terrain
from .window import Window

TERMINALS = (Message("start"), Message("end"))
_BEYOND_THE_AXIS = LONGEST_SLOPE + 200
_SEARCH_CELLS = 400_000
_SAFETY = 0.25


@dataclass(frozen=True, eq=False)
class Site:
    crs: str
    terminals: np.ndarray
    """The scenario's start and end, as x + iy."""
    terrain: Terrain
    ground: Ground
    land: FlatPrice
    restricted: Restricted
    notes: tuple[Message, ...]

    @property
    def window(self) -> Window:
        return Window(*self.terrain.surface.extent)

    def price_surface(self) -> float | Grid:
        """The land prices for a search."""
        return self.land.surface(self.window, max(self._search_cell / 2, 5.0))

    def obstacles(self) -> Obstacles:
        """For a search: the restricted areas and the ground with no height, a little enlarged."""
        free = buffered(difference(self.terrain.footprint, self.restricted.union), -_SAFETY, 2)
        window = Window.around(self.window.outline(), 2 * self._search_cell)
        return Obstacles(rings(free), burn([(free, 1.0)], 0.0, window, self._search_cell))

    def check_terminals(self) -> None:
        for name, place in zip(TERMINALS, self.terminals):
            point = ogr.Geometry(ogr.wkbPoint)
            point.AddPoint_2D(place.real, place.imag)
            if intersection(point, self.terrain.footprint).IsEmpty():
                raise InputError(
                    "The DEM has no height at the {terminal} point. Move it onto known ground.",
                    terminal=name,
                )
            if not intersection(point, self.restricted.union).IsEmpty():
                raise InputError(
                    "The {terminal} point lies in a restricted area. Move it outside.",
                    terminal=name,
                )

    @property
    def _search_cell(self) -> float:
        return max(float(np.sqrt(self.window.area / _SEARCH_CELLS)), 10.0)


def site_for_search(scenario: Scenario) -> Site:
    """All the ground that a road no longer than `max_length` can reach."""
    dem = Raster(scenario.dem)
    on_dem = _terminals(scenario, dem, dem.crs)
    for name, place in zip(TERMINALS, on_dem):
        if not dem.covers(place):
            raise InputError(
                "The {terminal} point lies outside the DEM. Move it, or check the points' CRS "
                "and that the easting or longitude comes first.",
                terminal=name,
            )
    crs = working_crs(dem.crs, on_dem)
    start, end = _terminals(scenario, dem, crs)
    distance = abs(end - start)
    if distance < 1:
        raise InputError("The start and the end are the same point. Move one of them.")
    longest = scenario.search.longest_road(distance)
    if longest < distance:
        raise InputError(
            "max_length is shorter than the straight distance of {distance}. Raise it.",
            distance=Quantity(distance, Unit.LENGTH),
        )
    angles = np.linspace(0, 2 * np.pi, 256)
    ellipse = longest * np.cos(angles) + 1j * np.sqrt(longest**2 - distance**2) * np.sin(angles)
    reach = (start + end + ellipse * (end - start) / distance) / 2
    site = _read(scenario, dem, crs, Window.around(reach, _BEYOND_THE_AXIS))
    site.check_terminals()
    return site


def site_for_designs(scenario: Scenario, designs: Sequence[Design], designs_crs: str) -> Site:
    """The ground under designs whose coordinates are in `designs_crs`."""
    crs = parse_crs(designs_crs)
    vertices = np.concatenate([design.plan.vertices[0] for design in designs])
    if not is_true_to_scale(crs, vertices[[0, -1]]):
        raise InputError(
            'The designs\' CRS, {crs}, is not in true metres where they lie. Check their "crs".',
            crs=crs.GetName(),
        )
    return _read(scenario, Raster(scenario.dem), crs, Window.around(vertices, _BEYOND_THE_AXIS))


def _terminals(scenario: Scenario, dem: Raster, crs: osr.SpatialReference) -> np.ndarray:
    places = np.array([complex(*scenario.start[:2]), complex(*scenario.end[:2])])
    return transform(places, dem.crs if scenario.crs is None else parse_crs(scenario.crs), crs)


def _read(scenario: Scenario, dem: Raster, crs: osr.SpatialReference, window: Window) -> Site:
    terrain = read_terrain(dem, window, crs, scenario.height_unit)
    window = Window(*terrain.surface.extent)
    strata = [
        soil.depth
        if soil.top is None
        else read_stratum(Raster(soil.top), dem, window, crs, scenario.height_unit)
        for soil in scenario.preset.soils[1:]
    ]
    restricted = read_restricted(scenario.restricted, window, crs)
    notes = [
        Message(
            "{name} has no restricted area near the road.", name=layer.sublayer or layer.path.name
        )
        for layer in restricted.idle_layers
    ]
    if not crs.IsSame(dem.crs):
        notes.append(
            Message(
                "The DEM was resampled into {crs}, which is in true metres here. The results are "
                "in that CRS.",
                crs=crs.GetName(),
            )
        )
    return Site(
        crs_text(crs),
        _terminals(scenario, dem, crs),
        terrain,
        Ground(terrain.surface, strata),
        read_land_prices(scenario.land_price, window, crs),
        restricted,
        tuple(notes),
    )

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
from ..messages import Message, Notes
from ..scenario import Scenario
from .gis.burn import burn
from .gis.crs import crs_name, crs_text, is_true_to_scale, parse_crs, transform, working_crs
from .gis.overlay import buffered, difference, intersection
from .gis.shapes import collect, rings
from .gis.window import Window
from .land.price_layers import read_land_prices
from .land.prices import FlatPrice
from .restricted import Restricted, read_restricted, read_study_area
from .terminals import TERMINALS, check_on_terrain, note_heights, reach, terminals_in
from .terrain.dem import Dem
from .terrain.sources import Source, open_terrain, read_stratum, read_terrain, terrain_unit
from .terrain.terrain import Heights, Terrain

_BEYOND_THE_AXIS = LONGEST_SLOPE + 200
_SEARCH_CELLS = 400_000
_SAFETY = 0.25


@dataclass(frozen=True, eq=False)
class Site:
    crs: str
    terminals: np.ndarray
    """The scenario's start and end, as x + iy."""
    terrain: Terrain
    terrain_outline: np.ndarray
    """Of the whole source, though only a part has been read."""
    ground: Ground
    """In full detail, for every reported figure."""
    search_ground: Ground
    """As grids in memory, which are coarser than a very large source."""
    land: FlatPrice
    restricted: Restricted
    study_area: ogr.Geometry | None
    notes: Notes
    """They grow as roads are priced, since the detail is read only where they run."""

    @property
    def window(self) -> Window:
        return Window(*self.terrain.surface.extent)

    def price_surface(self) -> float | Grid:
        """The land prices for a search."""
        return self.land.surface(self.window, max(self._search_cell / 2, 5.0))

    def obstacles(self) -> Obstacles:
        """For a search: all the ground that no road may take, a little enlarged."""
        free = collect([difference(self.terrain.footprint, self.restricted.union)])
        if self.study_area is not None:
            free = collect([intersection(free, self.study_area)])
        free = buffered(free, -_SAFETY, 2)
        if free.IsEmpty():
            raise InputError(
                "The study area and the restricted areas leave no ground for a road. Widen the "
                "one, or ease the others."
            )
        window = Window.around(self.window.outline(), 2 * self._search_cell)
        return Obstacles(rings(free), burn([(free, 1.0)], 0.0, window, self._search_cell))

    @property
    def _search_cell(self) -> float:
        return max(float(np.sqrt(self.window.area / _SEARCH_CELLS)), 10.0)


def site_for_search(scenario: Scenario) -> Site:
    """All the ground that a road no longer than `max_length` can reach."""
    notes = Notes(scenario.notes)
    source = open_terrain(scenario, notes)
    check_on_terrain(scenario, source)
    crs = working_crs(source.crs, terminals_in(source.crs, scenario, source))
    start, end = terminals_in(crs, scenario, source)
    site = _read(scenario, source, crs, reach(start, end, scenario), notes)
    for name, place in zip(TERMINALS, site.terminals):
        _check_terminal(site, name, place, source.name)
    note_heights(scenario, site.ground.surface(site.terminals), notes)
    return site


def site_for_designs(scenario: Scenario, designs: Sequence[Design], designs_crs: str) -> Site:
    """The ground under designs whose coordinates are in `designs_crs`."""
    crs, notes = parse_crs(designs_crs), Notes(scenario.notes)
    vertices = np.concatenate([design.plan.vertices[0] for design in designs])
    if not is_true_to_scale(crs, vertices[[0, -1]]):
        raise InputError(
            'The designs\' CRS, {crs}, is not in true metres where they lie. Check their "crs".',
            crs=crs_name(crs),
        )
    return _read(scenario, open_terrain(scenario, notes), crs, Window.around(vertices), notes)


def _read(
    scenario: Scenario, source: Source, crs: osr.SpatialReference, axes: Window, notes: Notes
) -> Site:
    prices = scenario.land_price.layer
    if prices is not None and any(map(prices.is_same_data, scenario.dem)):
        raise InputError("The price layer is the DEM. Choose a layer of prices, or none.")
    if not crs.IsSame(source.crs):
        notes.add(
            "{name} is in {own}. The work was done in {crs}, which is in true metres here.",
            name=source.name,
            own=crs_name(source.crs),
            crs=crs_name(crs),
        )
    unit = terrain_unit(source, scenario.height_unit)
    terrain = read_terrain(source, axes.grown(_BEYOND_THE_AXIS), crs, unit)
    window = Window(*terrain.surface.extent)
    tops = [
        soil.depth
        if soil.top is None
        else read_stratum(Dem([soil.top], scenario.zero_is_ground, notes), window, crs, unit)
        for soil in scenario.preset.soils[1:]
    ]
    exact = [(top.detail or top.grid) if isinstance(top, Heights) else top for top in tops]
    coarse = [top.grid if isinstance(top, Heights) else top for top in tops]
    return Site(
        crs_text(crs),
        terminals_in(crs, scenario, source),
        terrain,
        transform(source.outline(), source.crs, crs),
        Ground(terrain.exact, exact),
        Ground(terrain.surface, coarse),
        read_land_prices(scenario.land_price, window, crs, notes),
        read_restricted(scenario.restricted, window, crs, notes),
        scenario.study_area and read_study_area(scenario.study_area, window, crs),
        notes,
    )


def _check_terminal(site: Site, name: Message, place: complex, dem: str) -> None:
    spot = Window.around(np.array([place]), 0.001).polygon()

    def lies_in(area: ogr.Geometry) -> bool:
        return not intersection(spot, area).IsEmpty()

    if not (lies_in(site.terrain.footprint) and lies_in(site.terrain.known_ground([spot]))):
        raise InputError(
            '"{dem}" has no height at the {terminal} point. Move it onto known ground.',
            dem=dem,
            terminal=name,
        )
    for layer, area in site.restricted.by_layer:
        if lies_in(area):
            raise InputError(
                'The {terminal} point lies in a restricted area of "{layer}". Move it outside.',
                terminal=name,
                layer=layer,
            )
    if site.study_area is not None and not lies_in(site.study_area):
        raise InputError(
            "The {terminal} point lies outside the study area. Move it inside.", terminal=name
        )

"""Reads a scenario's files into a site, and refuses points that no road could use."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from osgeo import ogr, osr

from ..geometry.design import Design
from ..geometry.section import LONGEST_SLOPE, Ground
from ..gis.crs import crs_name, crs_text, is_true_to_scale, parse_crs, transform, working_crs
from ..gis.overlay import intersection
from ..gis.window import Window
from ..model.scenario import Scenario
from ..text.errors import InputError
from ..text.keys import PASSABLE, STRUCTURES
from ..text.messages import Message, Notes, Quantity, Unit
from .avoided import read_avoided
from .crossed import read_crossed
from .depots import read_depots
from .floods import levels_along, read_floods
from .ground_zones import ZoneMap
from .junctions import Terminal
from .land.price_layers import read_land_prices
from .restricted import read_restricted, read_study_area
from .site import Site
from .terminals import (
    check_on_terrain,
    check_tied_grades,
    given_points,
    longest_road,
    note_bearings,
    note_heights,
    point_names,
    reach,
    terminals_in,
    ties_in,
)
from .terrain.dem import Dem
from .terrain.sources import Source, open_terrain, read_stratum, read_terrain, terrain_unit
from .terrain.terrain import Heights
from .water.reading import lakes_of, with_channels

_BEYOND_THE_AXIS = LONGEST_SLOPE + 200


def site_for_search(scenario: Scenario) -> Site:
    """All the ground that a road no longer than `max_length` can reach."""
    check_tied_grades(scenario)
    notes = Notes(scenario.notes)
    source = open_terrain(scenario, notes)
    check_on_terrain(scenario, source)
    crs = working_crs(source.crs, terminals_in(source.crs, scenario, source))
    terminals = terminals_in(crs, scenario, source)
    points = np.insert(terminals, 1, ties_in(crs, scenario, source).via)
    on_the_level = scenario.search.longest_road(abs(terminals[1] - terminals[0]))
    site = _read(scenario, source, crs, terminals, reach(points, on_the_level), notes)
    ground = site.ground.surface(points)
    for name, place in zip(point_names(scenario), points):
        _check_point(site, name, place, source.name, is_terminal=place in terminals)
    for name, place, given, height in zip(
        point_names(scenario), points, given_points(scenario), ground
    ):
        if place in terminals or len(given) > 2:
            _check_dry(site, name, place, given[2] if len(given) > 2 else height)
    if (longest := longest_road(scenario, points, ground)) > on_the_level:
        # The climb is known only now. The notes start again, as some give figures of the window.
        notes = Notes(scenario.notes)
        source = open_terrain(scenario, notes)
        site = _read(scenario, source, crs, terminals, reach(points, longest), notes)
    note_heights(scenario, ground, notes)
    note_bearings(points, site.ties, notes)
    return with_channels(site, scenario)


def site_for_designs(
    scenario: Scenario, designs: Sequence[Design], designs_crs: str, leeway: float = 0.0
) -> Site:
    """The ground under designs whose coordinates are in `designs_crs`, and within `leeway`."""
    crs, notes = parse_crs(designs_crs), Notes(scenario.notes)
    vertices = np.concatenate([design.plan.vertices[0] for design in designs])
    source = open_terrain(scenario, notes)
    _check_not_swapped(vertices[[0, -1]], crs, source)
    if not is_true_to_scale(crs, vertices[[0, -1]]):
        raise InputError(
            'The designs\' CRS, {crs}, is not in true metres where they lie. Check their "crs".',
            crs=crs_name(crs),
        )
    terminals, axes = designs[0].plan.vertices[0, [0, -1]], Window.around(vertices, leeway)
    return with_channels(_read(scenario, source, crs, terminals, axes, notes), scenario)


def _check_not_swapped(ends: np.ndarray, crs: osr.SpatialReference, source: Source) -> None:
    def covered(points: np.ndarray) -> list[bool]:
        placed = transform(points, crs, source.crs)
        return [bool(np.isfinite(point)) and source.covers(point) for point in placed]

    if not any(covered(ends)) and any(covered(1j * ends.conj())):
        raise InputError(
            'The road lies off the DEM "{dem}", but would lie on it with its easting and northing '
            "swapped. Swap them in the file: LandXML gives the northing first, and a result the "
            "easting.",
            dem=source.name,
        )


def _read(
    scenario: Scenario,
    source: Source,
    crs: osr.SpatialReference,
    terminals: np.ndarray,
    axes: Window,
    notes: Notes,
) -> Site:
    prices = scenario.land_price.layer
    if prices is not None and any(map(prices.is_same_data, scenario.dem)):
        raise InputError("The price layer is the DEM. Choose a layer of prices, or none.")
    for one in scenario.restricted:
        if one.passable and not one.passable & scenario.structures:
            raise InputError(
                '"{layer}" is passable only by a structure that is switched off. Allow it under '
                "{structures}, or clear {passable}.",
                structures=STRUCTURES,
                passable=PASSABLE,
                layer=one.layer.name,
            )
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
    width, bearings = scenario.preset.section.width, (scenario.start_bearing, scenario.end_bearing)
    ends = [Terminal(at, width, bearing is not None) for at, bearing in zip(terminals, bearings)]
    zone_map = ZoneMap(scenario.ground, window, crs, notes)
    return Site(
        crs_text(crs),
        terminals,
        terrain,
        transform(source.outline(), source.crs, crs),
        zone_map.exact(Ground(terrain.exact if terrain.detail else terrain.surface, exact)),
        zone_map.coarse(Ground(terrain.surface, coarse)),
        read_land_prices(scenario.land_price, window, crs, notes),
        read_restricted((*scenario.restricted, *lakes_of(scenario)), window, crs, notes),
        scenario.study_area and read_study_area(scenario.study_area, window, crs, notes),
        ties_in(crs, scenario, source),
        read_avoided(scenario.avoid, window, crs, notes),
        tuple(
            lines
            for one in scenario.crossings
            for lines in read_crossed(one, ends, window, crs, notes)
        ),
        read_floods(scenario.flood, window, crs, notes),
        notes,
        zone_map=zone_map,
        depots=read_depots(scenario, terminals, crs, notes),
    )


def _check_point(site: Site, name: Message, place: complex, dem: str, is_terminal: bool) -> None:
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
        if lies_in(area) and (is_terminal or lies_in(site.restricted.union)):
            raise InputError(
                'The {terminal} point lies in a restricted area of "{layer}". Move it outside.',
                terminal=name,
                layer=layer,
            )
    if site.study_area is not None and not lies_in(site.study_area):
        raise InputError(
            "The {terminal} point lies outside the study area. Move it inside.", terminal=name
        )


def _check_dry(site: Site, name: Message, place: complex, height: float) -> None:
    level = levels_along(site.floods, place + np.array([0, 0.001])).max()
    if height < level:
        raise InputError(
            "The {terminal} point lies at {height} in a flood area, where the road must keep to "
            "{level} or more. Give it that height, or move it.",
            terminal=name,
            height=Quantity(height, Unit.HEIGHT),
            level=Quantity(level, Unit.HEIGHT),
        )

"""What a planner should know beside a road's figures."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.batch import xy
from ..geometry.design import BRIDGE, TUNNEL
from ..geometry.gaps import WIDEST_GAP
from ..geometry.grid import Surface
from ..geometry.section import places_across
from ..geometry.survey import Survey
from ..model.alternative import Alternative
from ..model.preset import Preset
from ..model.scenario import Scenario
from ..site.land_take import LandTake
from ..site.site import Site
from ..text.messages import Message, Quantity, Unit
from ..text.names import road_label, soil_label
from .appraisal import range_notes
from .drainage_notes import drainage_notes

_STRATUM_PROBES = 32
_USUAL_DEPTH = 30.0
_WIDTHS_A_CROSSING = 3


def road_notes(roads: Sequence[Alternative], site: Site, scenario: Scenario) -> list[Message]:
    """Where the roads' figures rest on a stand-in for data or for a structure."""
    return [
        *(
            Message(
                "{name} leaves the known ground, so its earthwork is a guess.",
                name=road_label(road.name),
            )
            for road in roads
            if any(breach.key == "no_height" for breach in road.broken)
        ),
        *([] if {BRIDGE, TUNNEL} <= scenario.structures else _depth_notes(roads)),
        *_covered_line_notes(roads, site),
        *_dodged_line_notes(roads, site),
        *drainage_notes(roads, site, scenario.preset.section),
        *_default_price_notes(roads, scenario),
        *_strata_notes(roads, site, scenario.preset),
        *range_notes(roads, scenario),
    ]


def _depth_notes(roads: Sequence[Alternative]) -> list[Message]:
    return [
        Message(
            "{name} lies up to {depth} from the ground, at station {station}. It is priced as "
            "earthwork, where an engineer would consider a bridge or a tunnel.",
            name=road_label(road.name),
            depth=Quantity(float(depths.max()), Unit.LENGTH),
            station=road.design.stationing.station(road.survey.stations[depths.argmax()]),
        )
        for road in roads
        if (depths := _earthwork_depths(road.survey)).max() > _USUAL_DEPTH
    ]


def _earthwork_depths(road: Survey) -> np.ndarray:
    return np.abs(road.heights - road.ground) * road.mask.on_ground


def _covered_line_notes(roads: Sequence[Alternative], site: Site) -> list[Message]:
    """Where the earthworks lie along a line, well beyond what its crossings account for."""
    notes = []
    for road, (index, crossed) in product(roads, enumerate(site.crossed)):
        survey, name = road.survey, crossed.asked.layer
        if value := crossed.asked.value:
            name = f"{name} ({value})"
        covered = crossed.length_in(LandTake(survey, survey.mask.on_ground))
        stations = [one.station for one in road.crossings if one.line_class == index]
        widths = np.interp(stations, survey.stations, survey.footprint.sum(axis=0))
        if covered > _WIDTHS_A_CROSSING * widths.sum() + 1:
            notes.append(
                Message(
                    "{name} runs along {layer} and covers {length} of it, which would have to be "
                    "diverted. That is priced at {price}.",
                    name=road_label(road.name),
                    layer=name,
                    length=Quantity(covered, Unit.LENGTH),
                    price=Quantity(crossed.asked.cost_per_metre, Unit.PER_LENGTH),
                )
            )
    return notes


def _dodged_line_notes(roads: Sequence[Alternative], site: Site) -> list[Message]:
    """Where a road goes round the end of a line, which may end there only on the map."""
    notes = []
    for road, crossed in product(roads, site.crossed):
        survey, name = road.survey, crossed.asked.layer
        ends = crossed.loose_ends
        distances, at = cKDTree(xy(survey.points)).query(xy(ends), distance_upper_bound=WIDEST_GAP)
        met = np.array([one.station for one in road.crossings if one.layer == name])
        dodged = [
            station
            for station in survey.stations[np.sort(at[distances < np.inf])]
            if (np.abs(met - station) > 2 * WIDEST_GAP).all()
        ]
        if dodged:
            notes.append(
                Message(
                    "{name} passes the end of a line of {layer}, first at station {station}, with "
                    "no crossing there. If the real line continues, extend it and run again.",
                    name=road_label(road.name),
                    layer=name,
                    station=road.design.stationing.station(dodged[0]),
                )
            )
    return notes


def _default_price_notes(roads: Sequence[Alternative], scenario: Scenario) -> list[Message]:
    layer = scenario.land_price.layer
    return [
        Message(
            "{layer} gives no price for {share} of the land take of {name} ({area}), which costs "
            "the default of {price}.",
            layer=layer.name,
            share=Quantity(area / road.quantities.land_take, Unit.PERCENT, 1),
            name=road_label(road.name),
            area=Quantity(area, Unit.LAND),
            price=Quantity(scenario.land_price.default, Unit.PER_LAND),
        )
        for road in roads
        if layer and (area := road.quantities.land_at_default) >= 1
    ]


def _strata_notes(roads: Sequence[Alternative], site: Site, preset: Preset) -> list[Message]:
    """A note for each road and each stratum whose raster has no data under some of it."""
    return [
        Message(
            '{file} does not give the top of "{soil}" under {length} of {name}, first at station '
            "{station}. That stratum is priced as absent there.",
            file=soil.top.name,
            soil=soil_label(soil.name),
            length=Quantity(float(road.survey.lengths[gaps].sum()), Unit.LENGTH),
            name=road_label(road.name),
            station=road.design.stationing.station(road.survey.stations[gaps][0]),
        )
        for road in roads
        for soil, top in zip(preset.soils[1:], site.ground.strata)
        if soil.top and callable(top) and (gaps := _unknown_under(road.survey, top)).any()
    ]


def _unknown_under(road: Survey, top: Surface) -> np.ndarray:
    places = places_across(road.points, road.directions, road.sections.widths, _STRATUM_PROBES)
    return np.isnan(top(places)).any(axis=0)

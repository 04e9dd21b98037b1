"""The fine evaluator, from which every reported figure comes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .alternative import Alternative, Quantities
from .check import Check
from .cost.earthwork import balance, earthwork_costs
from .cost.land import places_across
from .cost.surfaces import surface_rates
from .geometry.design import Design
from .geometry.grid import Surface
from .geometry.overlap import first_overlap
from .geometry.survey import Groundwork, Survey
from .messages import Message, Quantity, Unit
from .preset import Preset
from .rules import rule_checks
from .scenario import Scenario
from .site.land_take import LandTake
from .site.site import Site

_STRATUM_PROBES = 32
_USUAL_DEPTH = 30.0


def evaluate(design: Design, site: Site, scenario: Scenario, name: str = "") -> Alternative:
    preset = scenario.preset
    road = Groundwork(design, site.ground, preset).survey(design.structures or ())
    take = LandTake(road)
    lengths, sections = road.lengths, road.sections
    cut, fill = (sections.cut * lengths).sum(axis=1), (sections.fill * lengths).sum()

    rates = surface_rates(sections.widths.sum(axis=0), road.grades, preset)
    purchase = site.land.buy(take)
    costs = {
        "land": purchase.cost,
        **{line: float((rate * lengths).sum()) for line, rate in rates.items()},
        **{line: float(cost) for line, cost in earthwork_costs(cut, fill, preset).items()},
    }
    volumes = balance(cut, fill, preset.soils)
    quantities = Quantities(
        take.area,
        tuple(cut.tolist()),
        float(volumes.reused),
        float(volumes.borrowed),
        float(volumes.waste),
        purchase.area_at_default,
    )
    broken = (*rule_checks(design, preset.rules), *_site_breaches(road, take, site))
    return Alternative(name, design, costs, quantities, broken, road)


def road_notes(roads: Sequence[Alternative], site: Site, scenario: Scenario) -> list[Message]:
    """Where the roads' figures rest on a stand-in for data or for a structure."""
    return [
        *_depth_notes(roads),
        *_default_price_notes(roads, scenario),
        *_strata_notes(roads, site, scenario.preset),
    ]


def _depth_notes(roads: Sequence[Alternative]) -> list[Message]:
    return [
        Message(
            "{name} lies up to {depth} from the ground, at station {station}. It is priced as "
            "earthwork, where an engineer would consider a bridge or a tunnel.",
            name=road.name,
            depth=Quantity(float(depths.max()), Unit.LENGTH),
            station=Quantity(float(road.survey.stations[depths.argmax()]), Unit.STATION),
        )
        for road in roads
        if (depths := np.abs(road.survey.heights - road.survey.ground)).max() > _USUAL_DEPTH
    ]


def _default_price_notes(roads: Sequence[Alternative], scenario: Scenario) -> list[Message]:
    layer = scenario.land_price.layer
    return [
        Message(
            "{layer} gives no price for {share} of the land take of {name} ({area}), which costs "
            "the default of {price}.",
            layer=layer.name,
            share=Quantity(area / road.quantities.land_take, Unit.PERCENT, 1),
            name=road.name,
            area=Quantity(area, Unit.AREA),
            price=Quantity(scenario.land_price.default, Unit.PER_AREA),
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
            soil=soil.name,
            length=Quantity(float(road.survey.lengths[gaps].sum()), Unit.LENGTH),
            name=road.name,
            station=Quantity(float(road.survey.stations[gaps][0]), Unit.STATION),
        )
        for road in roads
        for soil, top in zip(preset.soils[1:], site.ground.strata)
        if soil.top and callable(top) and (gaps := _unknown_under(road.survey, top)).any()
    ]


def _unknown_under(road: Survey, top: Surface) -> np.ndarray:
    places = places_across(road.points, road.directions, road.sections.widths, _STRATUM_PROBES)
    return np.isnan(top(places)).any(axis=0)


def _site_breaches(road: Survey, take: LandTake, site: Site) -> list[Check]:
    endless = road.stations[road.sections.is_endless.any(axis=0)]
    overlap = first_overlap(road.points, road.directions, road.take)
    known, area = site.terrain.known_ground(take.pieces), site.study_area
    checks = (
        ("catch_point", Message("Side slopes meet the ground"), next(iter(endless), None)),
        ("restricted", Message("Clear of restricted areas"), take.contact(site.restricted.union)),
        ("no_height", Message("On ground with a height"), take.exit(known)),
        ("study_area", Message("Inside the study area"), None if area is None else take.exit(area)),
        ("self_overlap", Message("Clear of itself"), overlap and road.stations[overlap]),
    )
    return [Check(key, label, at is None, at) for key, label, at in checks]

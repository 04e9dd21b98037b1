"""The fine evaluator, from which every reported figure comes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .alternative import Alternative, Quantities
from .cost.earthwork import balance, earthwork_costs
from .cost.land import places_across
from .cost.surfaces import surface_rates
from .geometry.design import Design
from .geometry.grid import Surface
from .geometry.overlap import first_overlap
from .geometry.section import LONGEST_SLOPE
from .geometry.survey import Survey, survey
from .messages import Message, Quantity, Unit
from .preset import Preset
from .rules import Breach, breaches
from .site.land_take import LandTake
from .site.site import Site

_STRATUM_PROBES = 32


def evaluate(design: Design, site: Site, preset: Preset, name: str = "") -> Alternative:
    road = survey(design, site.ground, preset.section)
    take = LandTake(road)
    lengths, sections = road.lengths, road.sections
    cut, fill = (sections.cut * lengths).sum(axis=1), (sections.fill * lengths).sum()

    rates = surface_rates(sections.widths.sum(axis=0), road.grades, preset)
    costs = {
        "land": site.land.cost(take),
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
    )
    broken = (*breaches(design, preset.rules), *_site_breaches(road, take, site))
    return Alternative(name, design, costs, quantities, broken, road)


def strata_notes(roads: Sequence[Alternative], site: Site, preset: Preset) -> list[Message]:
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


def _site_breaches(road: Survey, take: LandTake, site: Site) -> list[Breach]:
    endless = road.stations[(road.sections.slopes >= LONGEST_SLOPE).any(axis=0)]
    overlap = first_overlap(road.points, road.directions, road.take)
    checks = (
        ("catch_point", Message("Side slopes meet the ground"), next(iter(endless), None)),
        ("restricted", Message("Clear of restricted areas"), take.contact(site.restricted.union)),
        ("no_height", Message("On ground with a height"), take.exit(site.terrain.footprint)),
        ("self_overlap", Message("Clear of itself"), overlap and road.stations[overlap]),
    )
    return [Breach(key, label, float(at)) for key, label, at in checks if at is not None]

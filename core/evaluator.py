"""The fine evaluator, from which every reported figure comes."""

from __future__ import annotations

from .alternative import Alternative, Quantities
from .cost.earthwork import balance, earthwork_costs
from .cost.surfaces import surface_rates
from .geometry.design import Design
from .geometry.section import LONGEST_SLOPE
from .geometry.survey import Survey, survey
from .messages import Message
from .preset import Preset
from .rules import Breach, breaches
from .site.land_take import LandTake
from .site.site import Site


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


def _site_breaches(road: Survey, take: LandTake, site: Site) -> list[Breach]:
    endless = road.stations[(road.sections.slopes >= LONGEST_SLOPE).any(axis=0)]
    checks = (
        ("catch_point", Message("Side slopes meet the ground"), next(iter(endless), None)),
        ("restricted", Message("Clear of restricted areas"), take.contact(site.restricted.union)),
        ("no_height", Message("On ground with a height"), take.exit(site.terrain.footprint)),
    )
    return [Breach(key, label, float(at)) for key, label, at in checks if at is not None]

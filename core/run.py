"""The two jobs, which the dock and the command line both call: design and price."""

from __future__ import annotations

import numpy as np

from .alternative import Alternative
from .evaluator import evaluate
from .evaluator.notes import road_notes
from .messages import Message
from .progress import Progress, ProgressCallback, ignore_progress
from .result import Result
from .rules.hurdles import Hurdles
from .scenario import Scenario
from .site.designs_file import Designs
from .site.floods import level_grid
from .site.gis.crs import crs_name, parse_crs
from .site.site import Site, site_for_designs, site_for_search
from .solver.alternatives import find_roads
from .solver.bound import lower_bound
from .solver.problem import Problem


def design(scenario: Scenario, progress: ProgressCallback = ignore_progress) -> Result:
    """The cheapest admissible roads that the search finds."""
    progress(Progress(0.0, Message("Reading the site")))
    site = site_for_search(scenario)
    problem = search_problem(scenario, site)
    found = find_roads(
        problem,
        scenario.search,
        site.restricted.largest_crossed(*site.terminals),
        lambda road: evaluate(road, site, scenario),
        progress,
    )
    notes = (*site.notes, *found.notes, *road_notes(found.roads, site, scenario))
    bound = lower_bound(problem, site.land.lowest, found.roads[0].length)
    return Result(scenario, site, found.roads, notes, bound)


def search_problem(scenario: Scenario, site: Site) -> Problem:
    given, asked = (scenario.start, scenario.end), scenario.search
    ground = site.ground.surface(site.terminals)
    return Problem(
        site.terminals,
        np.array([point[2] if len(point) > 2 else z for point, z in zip(given, ground)]),
        site.search_ground,
        site.take_prices,
        site.obstacles(),
        scenario.preset,
        asked.longest_road(abs(site.terminals[1] - site.terminals[0])),
        asked.curves,
        asked.grade_changes,
        crs_name(parse_crs(site.crs)),
        site.ties,
        scenario.structures,
        Hurdles(
            site.crossings(scenario.preset.section),
            level_grid(site.floods, site.window),
            site.passable,
        ),
    )


def price(
    scenario: Scenario, designs: Designs, progress: ProgressCallback = ignore_progress
) -> Result:
    """The designs as they are and in their order, with their costs and broken rules."""
    progress(Progress(0.0, Message("Reading the site")))
    site = site_for_designs(scenario, [road for _, road in designs.named], designs.crs)
    priced: list[Alternative] = []
    for name, road in designs.named:
        progress(Progress(len(priced) / len(designs.named), Message("Pricing {name}", name=name)))
        priced.append(evaluate(road, site, scenario, name))
    notes = [
        Message("{name} leaves the known ground, so its earthwork is a guess.", name=road.name)
        for road in priced
        if any(breach.key == "no_height" for breach in road.broken)
    ]
    notes += road_notes(priced, site, scenario)
    return Result(scenario, site, tuple(priced), (*site.notes, *notes))

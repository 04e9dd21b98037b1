"""The jobs that the dock, Processing and the command line all call: design, price, optimise."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from .cost.depots import at_depot_prices
from .evaluator import evaluate
from .evaluator.comparison import Comparison
from .evaluator.notes import road_notes
from .fitting.elements import fit_note
from .geometry.design import Design
from .geometry.stationing import Stationing
from .gis.crs import crs_name, parse_crs
from .model.alternative import Alternative
from .model.freedom import Freedom
from .model.progress import (
    Heartbeat,
    Progress,
    ProgressCallback,
    StopAndKeep,
    checkpoint,
    ignore_progress,
    never_backwards,
)
from .model.refusal import Refusal, reworded
from .model.result import Result
from .model.scenario import TRADE_OFF, WHOLE_LIFE, Scenario
from .read.designs import Designs
from .remedies import MOST_FAILED_SEARCHES, Remedies
from .rules.heights import HeightConstraints
from .site.floods import level_grid
from .site.reading import site_for_designs, site_for_search
from .site.site import Site
from .site.terminals import check_tied_grades, longest_road
from .solver.alternatives import STOPPED, find_roads
from .solver.bound import lower_bound
from .solver.budget import Budget
from .solver.corridor_map import CorridorMap, corridor_map
from .solver.problem import Problem
from .solver.revision import revise
from .solver.trade_off import find_trade_off
from .solver.tuning import EFFORTS
from .text.errors import NoRoadError
from .text.messages import Message
from .text.names import road_label
from .workers import Workers, one_blas_thread


def design(
    scenario: Scenario, progress: ProgressCallback = ignore_progress, jobs: int | None = None
) -> Result:
    """The cheapest admissible roads that the search finds.

    They are the same for any number of `jobs`, the processes that search. By default there is one
    for each core.
    """
    progress = never_backwards(progress)

    def with_remedies(message: Message, site: Site, searches: int) -> Message:
        # With workers, which road is found first would depend on the clock.
        trial = partial(_search, jobs=1)
        remedies = Remedies(scenario, site, search_problem, trial, progress, searches)
        return reworded(message, remedies.added_to)

    try:
        result = _search(scenario, progress, jobs)
    except NoRoadError as error:
        refusal = with_remedies(error.message, site_for_search(scenario), MOST_FAILED_SEARCHES)
        if isinstance(refusal, Refusal) and refusal.remedy and not refusal.remedy.changes:
            return design_from(refusal, scenario, progress)
        raise NoRoadError.of(refusal) from None
    # A planner who has one side's road is not kept waiting by searches for the other's remedy.
    return replace(result, notes=tuple(with_remedies(one, result.site, 0) for one in result.notes))


def design_from(refusal: Refusal, scenario: Scenario, progress: ProgressCallback) -> Result:
    """Improves the road that proves a refusal's remedy, where the search alone finds none."""
    if refusal.remedy is None or refusal.remedy.road is None:
        raise NoRoadError.of(refusal)
    result = optimise(scenario, Designs(refusal.crs, (("Road", refusal.remedy.road),)), progress)
    note = Message(
        "The usual search found no road. This one comes from a further search, and others may be "
        "much cheaper. Try more effort."
    )
    return replace(result, notes=(note, *result.notes))


def _search(scenario: Scenario, progress: ProgressCallback, jobs: int | None) -> Result:
    heartbeat = Heartbeat(never_backwards(progress))
    with Workers(jobs, heartbeat.repeat, [find_roads.__module__]) as workers:
        return _design(scenario, heartbeat, workers)


def _design(scenario: Scenario, progress: ProgressCallback, workers: Workers) -> Result:
    progress(Progress(0.0, Message("Reading the site")))
    site = site_for_search(scenario)
    problem = search_problem(scenario, site)
    comparison = Comparison(scenario, site)
    evaluated = partial(evaluate_found, site, scenario)
    if scenario.search.alternatives == TRADE_OFF:
        found = find_trade_off(problem, scenario.search, evaluated, progress, workers)
    else:
        blocker = site.restricted.largest_crossed(*site.terminals)
        found = find_roads(problem, scenario.search, blocker, evaluated, progress, workers)
    found = replace(found, roads=comparison.of(found.roads))
    notes = (*site.notes, *found.notes, *road_notes(found.roads, site, scenario))
    bound = lower_bound(problem, site.land.lowest, found.roads[0].length)
    return Result(scenario, site, found.roads, notes, bound)


@one_blas_thread()
def map_corridors(scenario: Scenario) -> tuple[CorridorMap, str]:
    """The corridor map, and its CRS."""
    site = site_for_search(scenario)
    rng = np.random.default_rng(scenario.search.seed)
    budget = Budget(EFFORTS["quick"], rng, lambda *_: checkpoint())
    return corridor_map(search_problem(scenario, site), budget), site.crs


def evaluate_found(site: Site, scenario: Scenario, road: Design) -> Alternative:
    """In a worker, it reads detail from the files for itself, and any notes on that are lost."""
    return evaluate(_numbered(road, scenario), site, scenario)


def search_problem(scenario: Scenario, site: Site) -> Problem:
    given, asked = (scenario.start, scenario.end), scenario.search
    ground = site.ground.surface(site.terminals)
    waypoints = np.insert(site.terminals, 1, site.ties.via)
    way = np.linspace(waypoints[:-1], waypoints[1:], axis=1).ravel()
    return Problem(
        site.terminals,
        np.array([point[2] if len(point) > 2 else z for point, z in zip(given, ground)]),
        site.search_ground,
        site.take_prices,
        site.obstacles(),
        at_depot_prices(scenario.preset, site.depots, way),
        longest_road(scenario, waypoints, site.ground.surface(waypoints)),
        asked.curves,
        asked.grade_changes,
        crs_name(parse_crs(site.crs)),
        site.ties,
        scenario.structures,
        HeightConstraints(
            site.crossings(scenario.preset),
            level_grid(site.floods, site.window),
            site.passable,
        ),
        traffic=scenario.new_road_traffic,
        life_weight=float(scenario.objective == WHOLE_LIFE),
        ground_price=site.ground_prices,
        waterways=site.waterways,
    )


def price(
    scenario: Scenario, designs: Designs, progress: ProgressCallback = ignore_progress
) -> Result:
    """The designs as they are and in their order, with their costs and broken rules.

    One that came with no profile is given the cheapest that is found.
    """
    freedoms = dict.fromkeys(designs.without_profile, Freedom(profile_only=True))
    return _take_up(scenario, designs, freedoms, progress)


def optimise(
    scenario: Scenario,
    designs: Designs,
    progress: ProgressCallback = ignore_progress,
    freedom: Freedom = Freedom(),  # noqa: B008 (It is frozen.)
) -> Result:
    """For each design in turn, the cheapest road found that keeps to it as `freedom` asks."""
    check_tied_grades(scenario)
    for name, road in designs.named:
        freedom.check(name, road)
    return _take_up(scenario, designs, dict.fromkeys(range(len(designs.named)), freedom), progress)


@one_blas_thread()
def _take_up(
    scenario: Scenario, designs: Designs, freedoms: dict[int, Freedom], progress: ProgressCallback
) -> Result:
    """`freedoms` are by index. A design that has none is priced as it is."""
    progress = never_backwards(progress)
    progress(Progress(0.0, Message("Reading the site")))
    given = [road for _, road in designs.named]
    leeways = (_leeway(scenario, given[index], freedom) for index, freedom in freedoms.items())
    site = site_for_designs(scenario, given, designs.crs, max(leeways, default=0.0))
    designs = designs.on_ground(site.ground.surface)
    problem = search_problem(scenario, site) if freedoms else None
    comparison = Comparison(scenario, site)
    roads: dict[int, Alternative] = {}
    moves_plans = any(not freedom.profile_only for freedom in freedoms.values())
    notes = [
        Message("Before it was optimised: {note}", note=note) if moves_plans else note
        for note in designs.notes
    ]

    def tell(index: int, fraction: float, stage: Message) -> None:
        progress(Progress((index + fraction) / len(given), stage, tuple(roads.values())))

    try:
        for index, (name, road) in enumerate(designs.named):
            tell(index, 0.0, Message("Pricing {name}", name=road_label(name)))
            road = _numbered(road, scenario)
            judge = partial(evaluate, site=site, scenario=scenario, name=name)
            if problem is not None and index in freedoms:
                if not freedoms[index].profile_only and (note := fit_note(road_label(name), road)):
                    notes.append(note)
                announce = partial(roads.__setitem__, index)
                revise(
                    problem,
                    road,
                    freedoms[index],
                    scenario.search,
                    judge,
                    announce,
                    partial(tell, index),
                )
            else:
                roads[index] = _with_doubts(judge(road), designs, index)
    except StopAndKeep:
        if not roads:
            raise
        notes.append(STOPPED)
    except NoRoadError as error:
        raise NoRoadError.of(reworded(error.message, partial(replace, crs=site.crs))) from None
    priced = comparison.of(list(roads.values()))
    return Result(
        scenario, site, priced, (*site.notes, *notes, *road_notes(priced, site, scenario))
    )


def _numbered(road: Design, scenario: Scenario) -> Design:
    """From the scenario's first station, unless it has a numbering of its own."""
    if road.stationing != Stationing() or not scenario.first_station:
        return road
    return replace(road, stationing=Stationing(scenario.first_station))


def _with_doubts(road: Alternative, designs: Designs, index: int) -> Alternative:
    checks = (replace(one, is_doubtful=(index, one.key) in designs.doubtful) for one in road.checks)
    return replace(road, checks=tuple(checks))


def _leeway(scenario: Scenario, road: Design, freedom: Freedom) -> float:
    """How far from a design the search may look."""
    if freedom.profile_only:
        return 0.0
    distance = float(abs(np.diff(road.plan.vertices[0, [0, -1]])[0]))
    rise = float(abs(np.diff(road.profile.heights[0, [0, -1]])[0]))
    climbing_length = rise / scenario.preset.rules.max_grade
    longest = max(scenario.search.longest_road(distance, climbing_length), road.length)
    return min(longest / 2, freedom.within or np.inf)

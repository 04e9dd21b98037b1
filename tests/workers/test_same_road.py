"""What a search is given can go to a worker, and gives the same bits there."""

import os
import pickle
from functools import partial

import numpy as np
import pytest
import worker_tasks as tasks
from made_crossings import across, lines
from made_sites import (
    box,
    centres,
    drawn,
    road,
    scenario_keys,
    shape,
    write_bands,
    write_layer,
    write_raster,
)
from processes import until, workers_of

from corridor_designer import api
from corridor_designer.core import run
from corridor_designer.core.solver.algebra import gram
from corridor_designer.core.workers import Workers, blas
from corridor_designer.core.workers.process import Process


def valley(points):
    return 100 + np.abs(points.real - 300) / 40 + points.imag / 50 + np.sin(points.real / 90)


def turned_dem(folder):
    """It is read in detail from its file, where the road runs."""
    corner, cells = -700 + 600j, (10 + 1j, 1 - 10j)
    return write_bands(
        folder / "turned.tif", [valley(centres(corner, 240, 150, *cells))], corner, *cells
    )


def contours(folder):
    rings = [shape(box(-gap, -gap, 1000 + gap, gap)) for gap in (100, 400)]
    return {"layer": write_layer(folder / "contours.gpkg", rings, z=[100, 95]), "field": "z"}


def landxml(folder):
    corners = (drawn("POINT({})", point) for point in box(-500, -500, 1500, 500))
    points = "".join(
        f'<P id="{i}">{p.GetY()} {p.GetX()} {99 + i}</P>' for i, p in enumerate(corners, 1)
    )
    (folder / "tin.xml").write_text(
        '<LandXML><Units><Metric linearUnit="meter"/></Units><CoordinateSystem epsgCode="25829"/>'
        f'<Surfaces><Surface name="ground"><Definition surfType="TIN"><Pnts>{points}</Pnts>'
        "<Faces><F>1 2 3</F><F>1 3 4</F></Faces></Definition></Surface></Surfaces></LandXML>"
    )
    return "tin.xml"


def busy_site(folder, dem, **keys):
    """The scenario, the problem and the evaluator, with a layer of most kinds."""

    def area(name, *corners):
        return write_layer(folder / f"{name}.gpkg", [shape(box(*corners))])

    keys = scenario_keys(
        folder,
        format=2,
        dem=dem(folder),
        effort="quick",
        alternatives=1,
        max_length=1300,
        land_price={"layer": write_raster(folder / "prices.tif", lambda at: 3 + at.imag / 500)},
        restricted=[{"layer": area("closed", 500, 60, 600, 90)}],
        avoid=[{"layer": area("wood", 700, -50, 800, 20), "price": 4}],
        ground=[{"layer": area("peat", 100, -90, 200, 30), "name": "Peat", "price": 9}],
        crossings=[{"layer": lines(folder, across(650)), "pass": "at_grade"}],
        traffic={"daily": 500},
        objective="whole_life",
        **keys,
    )
    scenario = api.parse_scenario(keys, folder)
    site = run.site_for_search(scenario)
    return scenario, run.search_problem(scenario, site), partial(run.evaluate_found, site, scenario)


@pytest.mark.parametrize("dem", [contours, landxml, turned_dem])
def test_a_site_survives_a_pickle(tmp_path, dem):
    _, problem, evaluator = busy_site(tmp_path, dem, drainage=False)
    priced, rates = evaluator(road()), problem.crossing_rates
    copy, copied_evaluator = pickle.loads(pickle.dumps((problem, evaluator)))
    assert copied_evaluator(road()).costs == priced.costs
    assert copy.unit_cost == problem.unit_cost
    assert np.array_equal(copy.crossing_rates.values, rates.values)
    assert np.array_equal(
        copy.height_constraints.crossings.ground(priced.survey.points), priced.survey.ground
    )


def test_the_road_is_the_same_with_workers_even_if_one_is_killed(tmp_path, monkeypatch):
    scenario, problem, _ = busy_site(tmp_path, turned_dem, drainage={"least_catchment": 20_000})
    assert problem.waterways
    sent, usual_run, usual_enter = [], Process.run, Workers.__enter__

    def enter_when_ready(workers):
        usual_enter(workers)
        until(lambda: workers.jobs == 1 or workers.ready == workers.jobs)
        return workers

    def die_in_the_second_task(process, *task):
        sent.append(process)
        if len(sent) == 2:
            process.kill()
        return usual_run(process, *task)

    monkeypatch.setattr(Workers, "__enter__", enter_when_ready)
    monkeypatch.setattr(Process, "run", die_in_the_second_task)
    alone, helped = (api.design(scenario, jobs=jobs) for jobs in (1, 2))
    assert len(sent) >= 2
    assert [(one.design, one.costs) for one in helped.alternatives] == [
        (one.design, one.costs) for one in alone.alternatives
    ]
    assert not workers_of(os.getpid())


def test_products_round_alike_however_many_threads_the_caller_gave_the_blas():
    rng, threads = np.random.default_rng(0), blas._threads()
    arguments = gram, rng.normal(size=(131, 517)), rng.random(517)
    earlier, found = threads.get(), set()
    try:
        for jobs, count in [(1, 1), (1, 2), (2, 2)]:
            threads.set(count)
            with Workers(jobs) as workers:
                until(lambda jobs=jobs: jobs == 1 or workers.ready)
                with Workers(1):
                    pass  # Another run that ends meanwhile.
                found.add(workers.submit(tasks.call, *arguments).result().tobytes())
            assert threads.get() == count
    finally:
        threads.set(earlier)
    assert len(found) == 1

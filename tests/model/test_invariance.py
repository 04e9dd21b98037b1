"""A problem that is moved, turned, mirrored or driven backwards keeps its price."""

from dataclasses import replace

import numpy as np
import pytest
from made_sites import CRS, ORIGIN, level, scenario_keys, write_raster
from pytest import approx
from random_roads import SEEDS, random_road

from corridor_designer import api
from corridor_designer.core.evaluator import evaluate
from corridor_designer.core.geometry.design import Design
from corridor_designer.core.geometry.section import Ground
from corridor_designer.core.site.reading import site_for_designs

LOPSIDED = {"left_width": 9, "right_width": 5, "left_crossfall": 0.05, "right_crossfall": -0.02}
EXCHANGED = {"left_width": 5, "right_width": 9, "left_crossfall": -0.02, "right_crossfall": 0.05}


def hills(points):
    x, y = (points - ORIGIN).real, (points - ORIGIN).imag
    return 100 + 7 * np.sin(x / 90 + 1) * np.cos(y / 140) + 3 * np.sin((x + 2 * y) / 110)


def rock(points):
    return hills(points) - 3 + 2 * np.sin((points - ORIGIN).imag / 200)


@pytest.fixture(scope="module")
def costs(tmp_path_factory):
    """Prices a design on the hills, which `back` finds from wherever the problem was put."""
    folder = tmp_path_factory.mktemp("invariance")
    dem = write_raster(folder / "dem.tif", level(100), (-9000, -9000, 9000, 9000), 500)
    scenario = api.parse_scenario(scenario_keys(folder, dem=dem))
    site = site_for_designs(scenario, [random_road(0)], CRS)

    def price(design, section=LOPSIDED, back=lambda points: points):
        ground = Ground(lambda points: hills(back(points)), [lambda points: rock(back(points))])
        preset = replace(scenario.preset, section=replace(scenario.preset.section, **section))
        return evaluate(
            design, replace(site, ground=ground), replace(scenario, preset=preset)
        ).costs

    return price


def placed(design, there):
    def moved(x, y, *z):
        point = there(complex(x, y))
        return (point.real, point.imag, *z)

    curves = [replace(curve, **dict(zip("xy", moved(curve.x, curve.y)))) for curve in design.curves]
    return Design(moved(*design.start), moved(*design.end), tuple(curves), design.grade_changes)


def same(costs):
    return approx(costs, abs=0.05)


@pytest.mark.parametrize("seed", SEEDS)
def test_moving_and_turning(costs, seed):
    design, rng = random_road(seed), np.random.default_rng(seed)
    shift, turn = complex(*rng.uniform(-3000, 3000, 2)), np.exp(1j * rng.uniform(0, 2 * np.pi))
    elsewhere = placed(design, lambda point: (point - ORIGIN) * turn + ORIGIN + shift)
    found = costs(elsewhere, back=lambda points: (points - ORIGIN - shift) / turn + ORIGIN)
    assert found == same(costs(design))


@pytest.mark.parametrize("seed", SEEDS)
def test_mirroring(costs, seed):
    def mirror(points):
        return ORIGIN + np.conj(points - ORIGIN)

    design = random_road(seed)
    assert costs(placed(design, mirror), EXCHANGED, mirror) == same(costs(design))


@pytest.mark.parametrize("seed", SEEDS)
def test_reversing(costs, seed):
    design = random_road(seed)
    changes = [replace(one, station=design.length - one.station) for one in design.grade_changes]
    backwards = Design(design.end, design.start, design.curves[::-1], tuple(changes[::-1]))
    assert costs(backwards, EXCHANGED) == same(costs(design))
    assert costs(backwards, LOPSIDED) != same(costs(design))

"""Bearings, grades and via points, measured on the stored road by separate code."""

import json

import numpy as np
import pytest
from made_sites import coordinates
from searches import audit, hills, scenario
from traced import trace

from corridor_designer import api


def assert_tied(result, folder, keys):
    (road,) = audit(result, folder)
    stations, points, heights = trace(road)
    for name, pair in (("start", slice(0, 2)), ("end", slice(-2, None))):
        step = np.diff(points[pair])[0]
        if f"{name}_bearing" in keys:
            miss = np.degrees(np.arctan2(step.real, step.imag)) - keys[f"{name}_bearing"]
            assert abs((miss + 180) % 360 - 180) < 0.01
        if f"{name}_grade" in keys:
            assert abs(np.diff(heights[pair])[0] / abs(step) - keys[f"{name}_grade"]) < 1e-4
    passed = []
    for x, y, *z in keys.get("via", ()):
        nearest = np.abs(points - complex(x, y)).argmin()
        assert abs(points[nearest] - complex(x, y)) < 0.5
        assert not z or abs(heights[nearest] - z[0]) < 0.1
        passed.append(stations[nearest])
    assert passed == sorted(passed)


@pytest.mark.parametrize("seed", range(8))
def test_random_ties_are_met(tmp_path, seed):
    random = np.random.default_rng(seed)
    end = random.uniform(2200, 3200) * np.exp(2j * np.pi * random.random())
    keys = {"preset": ["reference-80", "spain-two-lane", "aashto-two-lane", "track"][seed % 4]}
    for name in ("start", "end"):
        swing = random.uniform(-1, 1) * (170 if seed > 5 else 60)
        keys[f"{name}_bearing"] = (90 - np.angle(end, deg=True) + swing) % 360
        keys[f"{name}_grade"] = random.choice([-1, 1]) * random.uniform(0.005, 0.035)
    shares = np.arange(1, seed % 3 + 1) / (seed % 3 + 1)
    via = end * (shares + 0.12j * random.uniform(-1, 1, len(shares)))
    keys["via"] = [coordinates(point) + [hills(point) + 2] * (seed % 2) for point in via]
    asked = scenario(tmp_path, end=end, extent=(-4500, -4500, 4500, 4500), cell=50, **keys)
    assert_tied(api.design(asked), tmp_path, keys)


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        (
            "spearfish",
            {"start_bearing": 20, "end_bearing": 170, "start_grade": 0.01, "end_grade": -0.02},
        ),
        ("wake", {"start_bearing": 45, "end_grade": 0.015}),
    ],
)
def test_ties_are_met_on_real_terrain(reference, tmp_path, name, keys):
    case = json.loads((reference / "cases" / f"{name}.json").read_text())
    start, end = complex(*case["start"]), complex(*case["end"])
    via = start + (end - start) * (0.5 - 0.08j)
    keys = {**keys, "via": [[via.real, via.imag]], "effort": "quick"}
    assert_tied(
        api.design(api.parse_scenario({**case, **keys}, reference / "cases")), tmp_path, keys
    )


def test_both_sides_keep_the_ties_and_the_papers_method_does_too(tmp_path):
    keys = {"start_bearing": 80, "end_bearing": 95, "start_grade": 0.01}
    assert_tied(api.design(scenario(tmp_path, method="pswarm", **keys)), tmp_path, keys)
    sides = api.design(scenario(tmp_path, alternatives="sides", **keys))
    assert {road["name"] for road in audit(sides, tmp_path)} == {"North", "South"}


def test_a_road_out_to_a_via_point_and_back_does_not_cross_itself(tmp_path):
    keys = {"via": [coordinates(300 + 2000j)], "max_length": 6000, "preset": "aashto-two-lane"}
    assert_tied(api.design(scenario(tmp_path, end=600 + 0j, **keys)), tmp_path, keys)

"""The plan against pyclothoids, the profile against the paper's parabola, and both for kinks."""

import numpy as np
import pytest
from made_sites import ORIGIN, road
from pyclothoids import Clothoid
from pytest import approx
from random_roads import SEEDS, random_road

from corridor_designer.core.geometry.plan import Plan

ACROSS_WEST = road(0j, -2000 + 0j, curves=[(-1000 + 300j, 400, 90)])
HAIRPIN = road(0j, 400j, curves=[(1500 + 200j, 120, 100)])
NO_CLOTHOID = road(0j, 1000 - 1000j, curves=[(1000 + 0j, 300, 0)])
NO_ARC = road(0j, 1000 + 1000j, curves=[(1000 + 0j, 200, 100 * np.pi)])
RANDOM = [random_road(seed) for seed in SEEDS]


def driven_by_pyclothoids(design):
    """Stations, points and headings, each element starting where the one before it ended."""
    corners = [complex(*design.start[:2]), *(complex(c.x, c.y) for c in design.curves)]
    legs = np.diff([*corners, complex(*design.end[:2])])
    tangents = design.plan.tangents[0]
    elements = [(0, 0, tangents[0])]
    for curve, turn, tangent in zip(design.curves, np.angle(legs[1:] / legs[:-1]), tangents[1:]):
        bend = np.sign(turn) / curve.radius
        arc = abs(turn) * curve.radius - curve.clothoid
        elements += [(0, bend, curve.clothoid), (bend, bend, arc), (bend, 0, curve.clothoid)]
        elements.append((0, 0, tangent))

    samples = [(0.0, corners[0], np.angle(legs[0]))]
    for first, last, length in (element for element in elements if element[2] > 1e-9):
        station, point, heading = samples[-1]
        rate = (last - first) / length
        piece = Clothoid.StandardParams(point.real, point.imag, heading, first, rate, length)
        for run in np.linspace(0, length, 9)[1:]:
            samples.append((station + run, complex(piece.X(run), piece.Y(run)), piece.Theta(run)))
    return map(np.array, zip(*samples))


@pytest.mark.parametrize("design", [*RANDOM, ACROSS_WEST, HAIRPIN, NO_CLOTHOID, NO_ARC])
def test_the_plan_agrees_with_pyclothoids_to_a_millimetre(design):
    stations, points, headings = driven_by_pyclothoids(design)
    (ours,), (directions,) = design.plan.at(stations[None])
    assert np.abs(ours - points).max() < 0.001
    assert np.abs(directions - np.exp(1j * headings)).max() < 1e-7
    assert abs(points[-1] - complex(*design.end[:2])) < 0.001
    assert design.length == approx(stations[-1], abs=0.001)


@pytest.mark.parametrize("design", [*RANDOM, ACROSS_WEST, HAIRPIN, NO_ARC])
def test_position_heading_and_curvature_are_continuous(design):
    plan, joints = design.plan, design.plan.bounds[:, 1:-1]
    before, after = joints - 1e-5, joints + 1e-5
    assert np.abs(plan.at(after)[0] - plan.at(before)[0]) == approx(2e-5, abs=1e-7)
    assert np.abs(plan.at(after)[1] - plan.at(before)[1]).max() < 1e-6
    assert plan.curvature_at(after) == approx(plan.curvature_at(before), abs=1e-8)


@pytest.mark.parametrize("design", RANDOM)
def test_curvature_is_the_rate_of_turning(design):
    stations = np.linspace(1, design.length - 1, 500)[None]
    turned = np.angle(design.plan.at(stations + 0.01)[1] / design.plan.at(stations - 0.01)[1])
    assert design.plan.curvature_at(stations) == approx(turned / 0.02, abs=1e-6)


@pytest.mark.parametrize("design", RANDOM)
def test_height_and_grade_are_continuous_from_terminal_to_terminal(design):
    stations = np.linspace(0, design.length, 20_001)
    (heights,), (grades,) = design.profile.at(stations[None])
    step, least_kv = stations[1], min(change.kv for change in design.grade_changes)
    assert heights[[0, -1]] == approx([design.start[2], design.end[2]])
    assert np.abs(np.diff(heights) / step - grades[1:]).max() < step / least_kv
    assert np.abs(np.diff(grades)).max() == approx(step / least_kv)


def test_a_crest_is_the_textbook_parabola():
    # From +4 % to −2 % with Kv 5,000: 300 m long, and L·A/8 = 2.25 m under its vertex.
    design = road(heights=(100, 104), grade_changes=[(400, 116, 5000)])
    (heights,), (grades,) = design.profile.at(np.array([[100.0, 250, 400, 450, 550, 900]]))
    assert heights == approx([104, 110, 113.75, 114, 113, 106])
    assert grades == approx([0.04, 0.04, 0.01, 0, -0.02, -0.02])


def test_a_road_with_no_curve_and_no_grade_change_is_a_straight_line():
    design, stations = road(0j, 600 + 800j, (100, 120)), np.array([[0.0, 250, 1000]])
    assert design.length == approx(1000)
    assert design.plan.at(stations)[0] - ORIGIN == approx(stations * (0.6 + 0.8j))
    assert design.profile.at(stations)[0] == approx(100 + 0.02 * stations)


def test_a_batch_gives_each_design_what_it_gets_alone():
    plans = [design.plan for design in RANDOM if len(design.curves) == 3]
    parts = ("vertices", "arcs", "clothoids")
    batch = Plan(*(np.vstack([getattr(plan, part) for plan in plans]) for part in parts))
    stations = batch.length[:, None] * np.linspace(0, 1, 200)
    alone = np.vstack([plan.at(row[None])[0] for plan, row in zip(plans, stations)])
    assert np.abs(batch.at(stations)[0] - alone).max() < 1e-6

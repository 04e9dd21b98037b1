import made_sites
import numpy as np
import pytest
from made_sites import box, coordinates, shape, write_layer
from searches import axis, design, hills, scenario

from corridor_designer import api

LEVEL_METRE = 550 + 100 + 0.6 * 15.15 + 7 * 21.15


def slope(grade):
    return lambda points: 100 + grade * points.real


@pytest.mark.parametrize("length", [300, 1200])
def test_an_even_slope_within_the_rules_gets_the_straight_road(tmp_path, length):
    (road,) = design(tmp_path, slope(0.02), length + 0j).alternatives
    assert road.design.curves == road.design.grade_changes == ()
    surfaces = (LEVEL_METRE - 7 * 21.15) * np.hypot(1, 0.02)
    assert road.total == pytest.approx(length * (surfaces + 7 * 21.15), rel=1e-6)


def test_a_long_straight_gets_only_the_curves_that_the_longest_tangent_forces(tmp_path):
    (road,) = design(tmp_path, slope(0.02)).alternatives
    assert road.total == pytest.approx(3000 * LEVEL_METRE, rel=1e-3)
    assert len(road.design.curves) <= 3


def test_level_ground_gets_a_profile_that_drains(tmp_path):
    zigzag = made_sites.road(grade_changes=[(253, 101.27, 5400), (747, 98.73, 5400)])
    by_hand = made_sites.priced(tmp_path, zigzag)
    assert not by_hand.broken
    assert design(tmp_path, slope(0), 1000 + 0j).alternatives[0].total <= by_hand.total


def test_a_road_winds_to_climb(tmp_path):
    (road,) = design(tmp_path, slope(0.08), 2500 + 0j).alternatives
    needed = 2500 * 0.08 / 0.05
    assert needed <= road.length < 1.35 * needed
    assert road.total < 2 * needed * LEVEL_METRE


def test_a_road_follows_a_winding_canyon(tmp_path):
    def floor(x):
        return 350 * np.sin(x * np.pi / 1500)

    def canyon(points):
        walls = np.maximum(np.abs(points.imag - floor(points.real)) - 40, 0)
        return 100 + 0.02 * points.real + np.minimum(0.45 * walls, 150)

    (road,) = design(tmp_path, canyon).alternatives
    assert np.abs(axis(road).imag - floor(axis(road).real)).max() < 60


@pytest.mark.parametrize(("middle", "width", "depth"), [(700, 36, 100), (-450, 45, 500)])
def test_a_road_threads_a_narrow_gap(tmp_path, middle, width, depth):
    west, east = 1500 - depth / 2, 1500 + depth / 2
    walls = box(west, -3000, east, middle - width / 2), box(west, middle + width / 2, east, 3000)
    (road,) = design(tmp_path, slope(0.01), closed=[shape(wall) for wall in walls]).alternatives
    assert np.interp(1500, axis(road).real, axis(road).imag) == pytest.approx(middle, abs=width / 2)


def test_a_fence_far_thinner_than_a_cell_is_not_jumped(tmp_path):
    (road,) = design(tmp_path, closed=[shape(box(1500, -3000, 1500.2, 600))]).alternatives
    assert axis(road).imag.max() > 600


def test_a_road_first_heads_away_from_its_end(tmp_path):
    cup = [box(300, -450, 400, 450), box(-500, 350, 400, 450), box(-500, -450, 400, -350)]
    (road,) = design(tmp_path, closed=[shape(side) for side in cup]).alternatives
    assert axis(road).real.min() < -500


def test_a_road_goes_round_ground_with_no_height(tmp_path):
    def holed(points):
        return np.where(np.abs(points - 1500) < 400, np.nan, hills(points))

    (road,) = design(tmp_path, holed).alternatives
    assert np.abs(axis(road) - 1500).min() > 400


def test_a_terminal_may_stand_just_outside_a_restricted_area(tmp_path):
    (road,) = api.design(scenario(tmp_path, closed=[shape(box(-300, -200, -3, 200))])).alternatives
    assert not road.broken
    assert road.length < 3300


@pytest.mark.parametrize("area", [(4, -150, 200, -2), (-100, 4, 400, 200), (3, -300, 300, 100)])
def test_a_road_leaves_a_hemmed_terminal_by_a_heading_that_fits(tmp_path, area):
    (road,) = api.design(scenario(tmp_path, closed=[shape(box(*area))])).alternatives
    assert not road.broken


def test_a_terminal_keeps_the_height_that_the_scenario_gives(tmp_path):
    (road,) = design(tmp_path, start=[*coordinates(0j), 112.5]).alternatives
    assert road.survey.heights[0] == pytest.approx(112.5)


def test_max_length_holds_where_a_longer_road_is_cheaper(tmp_path):
    def hill(points):
        return 100 + 0.01 * points.real + 60 * np.exp(-((np.abs(points - 1500) / 450) ** 2))

    (free,) = design(tmp_path, hill).alternatives
    (bounded,) = design(tmp_path, hill, max_length=3060).alternatives
    assert bounded.length <= 3060 < free.length
    assert bounded.total > free.total


@pytest.mark.parametrize(("curves", "grade_changes"), [(2, 1), (6, 8)])
def test_the_numbers_of_curves_and_grade_changes_can_be_set(tmp_path, curves, grade_changes):
    (road,) = design(tmp_path, curves=curves, grade_changes=grade_changes).alternatives
    assert (len(road.design.curves), len(road.design.grade_changes)) == (curves, grade_changes)


@pytest.mark.parametrize(
    "rules",
    [
        {"min_radius": 40, "min_clothoid": 0, "max_clothoid": 0, "min_tangent": 0}
        | {"min_grade": 0, "max_grade": 0.1, "min_kv": 300, "min_grade_length": 0},
        {"min_radius": 900, "min_clothoid": 150, "max_clothoid": 150, "min_tangent": 400}
        | {"max_tangent": 1e5, "max_grade": 0.03, "min_kv": 20000, "min_grade_length": 500},
        {"min_tangent": 30, "max_tangent": 120, "min_grade": 0.015},
    ],
)
def test_other_rules_are_met_too(tmp_path, rules):
    (road,) = design(tmp_path, rules=rules).alternatives
    assert road.total < 1.3 * 3000 * LEVEL_METRE


def test_a_road_avoids_dear_land(tmp_path):
    dear = write_layer(tmp_path / "land.gpkg", [shape(box(1000, -150, 2000, 400))], price=[200])
    prices = {"layer": dear, "field": "price", "default": 7}
    (road,) = design(tmp_path, land_price=prices).alternatives
    assert road.costs["land"] < 7.5 * road.quantities.land_take

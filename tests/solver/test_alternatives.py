import itertools

import numpy as np
import pytest
from made_sites import box, coordinates, shape
from searches import END, axis, design, hills, scenario

from corridor_designer import api

TOWN = shape(box(1200, -300, 1800, 500))


def by_name(result):
    return {road.name: road for road in result.alternatives}


def test_sides_pass_the_largest_area_that_the_straight_line_crosses(tmp_path):
    hamlet, forest = shape(box(500, -30, 560, 40)), shape(box(0, 1500, 3000, 2400))
    roads = by_name(design(tmp_path, closed=[hamlet, TOWN, forest], alternatives="sides"))
    assert list(roads) == ["South", "North"]
    assert 500 < axis(roads["North"]).imag.max() < 800
    assert -600 < axis(roads["South"]).imag.min() < -300


def test_sides_of_a_north_south_route_are_east_and_west(tmp_path):
    keys = {"start": coordinates(1400 + 1500j), "alternatives": "sides"}
    roads = by_name(design(tmp_path, hills, 1600 - 1500j, closed=[TOWN], **keys))
    assert axis(roads["East"]).real.max() > 1800
    assert axis(roads["West"]).real.min() < 1200


def test_with_nothing_in_the_way_a_side_is_the_sign_of_the_area(tmp_path):
    def valley_to_the_north(points):
        return hills(points) + 25 * np.exp(-((np.abs(points - (1500 - 100j)) / 500) ** 2))

    roads = by_name(design(tmp_path, valley_to_the_north, alternatives="sides"))
    areas = {
        name: (axis(road).imag[1:] * np.diff(axis(road).real)).sum() for name, road in roads.items()
    }
    assert areas["North"] > 0 > areas["South"]


def test_a_closed_side_is_left_out_with_the_reason(tmp_path):
    result = design(tmp_path, closed=[shape(box(1200, -300, 1800, 3000))], alternatives="sides")
    assert list(by_name(result)) == ["South"]
    (note,) = map(str, result.notes)
    assert note.startswith("There is no North alternative. Restricted areas")
    (refusal,) = result.refusals
    assert refusal.crs == result.crs and len(refusal.line) > 1 and refusal.remedy is None


def test_several_alternatives_each_have_a_corridor_of_their_own(tmp_path):
    roads = design(tmp_path, alternatives=4).alternatives
    assert len({road.name for road in roads}) == 4
    for one, other in itertools.permutations(roads, 2):
        shared = (np.abs(axis(one)[::5, None] - axis(other)[::5]).min(axis=1) < 150).mean()
        assert shared <= 0.51
        if other is roads[0]:
            assert one.overlap == pytest.approx(shared, abs=0.02)
    for road in roads:
        assert not road.name.startswith("North" if axis(road).imag.mean() < 0 else "South")


def test_fewer_are_given_rather_than_near_copies(tmp_path):
    lane = [shape(box(-2500, 70, 5500, 3000)), shape(box(-2500, -3000, 5500, -70))]
    result = design(tmp_path, closed=lane, alternatives=3)
    assert len(result.alternatives) == 1
    assert "Only 1 of the 3 alternatives" in str(result.notes[0])


def test_a_seed_repeats_and_another_seed_searches_afresh(tmp_path):
    first, again, other = (
        api.design(scenario(tmp_path, seed=seed)).alternatives[0].design for seed in (5, 5, 6)
    )
    assert first == again != other


def test_swapping_the_terminals_gives_the_same_road(tmp_path):
    section = {"left_width": 3, "right_width": 9, "left_crossfall": 0.02}
    mirrored = {"left_width": 9, "right_width": 3, "right_crossfall": 0.02}
    (out,) = design(tmp_path, section=section).alternatives
    (back,) = design(tmp_path, hills, 0j, start=coordinates(END), section=mirrored).alternatives
    assert back.total == pytest.approx(out.total, rel=1e-9)
    assert axis(back)[::-1] == pytest.approx(axis(out), abs=1e-6)


def test_the_lower_bound_counts_the_way_round_an_area(tmp_path):
    result = design(
        tmp_path, lambda at: 100 + 0.01 * at.real, closed=[shape(box(1200, -800, 1800, 800))]
    )
    metre, taut = 650 + 0.6 * 15.15 + 7 * 21.15, 2 * np.hypot(1200, 800) + 600
    assert 0.93 * metre * taut < result.lower_bound < metre * taut

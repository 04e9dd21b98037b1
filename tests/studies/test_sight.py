"""Sight distance, against the closed forms for a crest, a curve and a tunnel's crown."""

from dataclasses import replace

import numpy as np
import pytest
from made_sites import level, price, road

from corridor_designer.core.geometry.design import Structure
from corridor_designer.core.studies import studies_of

SIGHT = {"stopping_distance": 200, "eye_height": 1.1, "object_height": 0.5, "path_inset": 3}
SECTION = {"left_width": 5, "right_width": 5}
RADIUS = 300
LEFT_TURN = road(0j, 500 + 500j, curves=[(500 + 0j, RADIUS, 0)])


def study(folder, design, ground=None, sight=SIGHT, section=(), **keys):
    section = {**SECTION, **dict(section)}
    result = price(folder, design, ground, sight=sight, section=section, **keys)
    return studies_of(result).sight(result.alternatives[0])


def round_a_curve(path, obstruction):
    """From the radii of the driver's path and of what is in the way."""
    return 2 * path * np.arccos(obstruction / path)


def test_it_is_not_studied_unless_the_preset_says_what_is_needed(tmp_path):
    assert study(tmp_path, road(), sight={}) is None


def test_the_road_s_end_hides_nothing(tmp_path):
    found = study(tmp_path, road())
    assert np.all(found.available == found.reach)
    assert np.all(found.needed == 200)
    assert not found.shortfalls


@pytest.mark.parametrize("target", [0.5, 0.0])
def test_over_a_long_crest(tmp_path, target):
    design = road(grade_changes=[(500, 120, 4000)])
    found = study(tmp_path, design, sight={**SIGHT, "object_height": target})
    known = np.sqrt(2 * 4000) * (np.sqrt(1.1) + np.sqrt(target))
    assert found.available.min(axis=1) == pytest.approx([known] * 2, rel=0.002 if target else 0.02)
    forward, back = found.shortfalls
    assert (forward.forward, back.forward) == (True, False)
    assert forward.from_station < 340 < 500 < forward.to_station
    assert 1000 - back.to_station == pytest.approx(forward.from_station, abs=4)
    assert (forward.available, forward.needed) == (found.available[0].min(), 200)


def test_over_a_crest_shorter_than_the_sight(tmp_path):
    found = study(tmp_path, road(grade_changes=[(500, 107.5, 1000)]))
    known = 30 / 2 + (np.sqrt(1.1) + np.sqrt(0.5)) ** 2 / 0.03
    assert found.available.min() == pytest.approx(known, rel=0.003)


def test_a_road_that_drops_out_of_sight_and_comes_back_is_hidden(tmp_path):
    dip = road(grade_changes=[(400, 100, 100), (430, 97, 100), (460, 100, 100)])
    found = study(tmp_path, dip)
    assert 100 < np.interp(300, found.stations, found.available[0]) < 115


def test_the_least_crest_of_a_standard_is_not_marked(tmp_path):
    design = road(grade_changes=[(500, 120, 5200)])
    keys = {"preset": "aashto-two-lane", "design_speed": 100, "sight": {}}
    assert not study(tmp_path, design, **keys).shortfalls
    assert study(tmp_path, road(grade_changes=[(500, 120, 5100)]), **keys).shortfalls


@pytest.mark.parametrize(("side", "paths"), [("right", (2, -2)), ("left", (-2, 2))])
def test_past_a_cut_slope(tmp_path, side, paths):
    # With eye and object at one height, the line meets a slope of 45° that far beyond its foot.
    found = study(
        tmp_path,
        LEFT_TURN,
        level(110),
        {**SIGHT, "object_height": 1.1},
        {"cut_angle": np.pi / 4},
        driving_side=side,
    )
    known = [round_a_curve(RADIUS + path, RADIUS - 5 - 1.1) for path in paths]
    assert found.available.min(axis=1) == pytest.approx(known, rel=0.003)


@pytest.mark.parametrize("structure", [("tunnel", 50, 820), ("wall", 50, 820, "left")])
def test_past_a_tunnel_s_side_or_a_wall(tmp_path, structure):
    design = replace(LEFT_TURN, structures=(Structure(*structure),))
    known = [round_a_curve(RADIUS + path, RADIUS - 5) for path in (2, -2)]
    assert study(tmp_path, design, level(110)).available.min(axis=1) == pytest.approx(known, 0.003)


def test_past_a_hill_that_the_road_does_not_touch(tmp_path):
    def knoll(points):
        return 100 + np.clip((RADIUS - 14 - np.abs(points - (200 + 300j))) * 0.2, -5, 30)

    assert not study(tmp_path, LEFT_TURN, level(95)).shortfalls
    found = study(tmp_path, LEFT_TURN, knoll, {**SIGHT, "object_height": 1.1})
    known = round_a_curve(RADIUS - 2, RADIUS - 14 - 1.1 / 0.2)
    assert found.available.min() == pytest.approx(known, rel=0.01)


def test_under_a_tunnel_s_crown_in_a_sag(tmp_path):
    sag = road(grade_changes=[(500, 50, 2000)])
    design = replace(sag, structures=(Structure("tunnel", 100, 900),))
    found = study(tmp_path, design, section={"tunnel_height": 3})
    known = np.sqrt(2 * 2000) * (np.sqrt(3 - 1.1) + np.sqrt(3 - 0.5))
    assert found.available.min() == pytest.approx(known, rel=0.003)


def test_stopping_takes_longer_downhill(tmp_path):
    found = study(tmp_path, road(heights=(100, 150)), sight={}, preset="spain-two-lane")
    for needed, grade in zip(found.needed, (0.05, -0.05)):
        assert needed == pytest.approx(2 * 80 / 3.6 + 80**2 / (254 * (0.348 + grade)))

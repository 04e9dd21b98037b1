import pickle
import re
from dataclasses import replace
from unittest import mock

import numpy as np
import pytest
from made_sites import ORIGIN, box, level, shape
from searches import audit, design, hills, scenario

from corridor_designer import api
from corridor_designer.core import run
from corridor_designer.core.read.designs import Designs
from corridor_designer.core.remedies.changes import changed
from corridor_designer.core.solver.refusal import nearest_miss


def refused(*arguments, **keys):
    with pytest.raises(api.NoRoadError) as caught:
        design(*arguments, **keys)
    return pickle.loads(pickle.dumps(caught.value)).message


def refusal(*arguments, **keys):
    """Its words, with no time spent on searches for a remedy."""
    with mock.patch.object(run, "MOST_FAILED_SEARCHES", 0):
        return str(refused(*arguments, **keys))


def remedied(folder, *arguments, **keys):
    """The refusal, once its remedy is made in the scenario's file and its road passes there."""
    found = refused(folder, *arguments, **keys)
    for path, value in found.remedy.changes.items():
        group, _, key = path.partition(".")
        keys[group] = {**keys.get(group, {}), key: value} if key else value
    keys = {key: value for key, value in keys.items() if value is not None}
    if moved := keys.pop("end", None):
        assert found.remedy.road.end[:2] == pytest.approx(moved)
    (after := folder / "after").mkdir()
    proof = Designs(found.crs, (("Proof", found.remedy.road),))
    result = api.price(scenario(after, *arguments, **keys), proof)
    audit(replace(result, lower_bound=1), after, keys.get("closed", ()))
    assert result.alternatives[0].length <= keys.get("max_length", np.inf)
    return found


def place_in(sentence):
    x, y = re.search(r"(\d{6}), (\d{7})", sentence).groups()
    return complex(int(x), int(y)) - ORIGIN


def test_a_wall_is_named_and_placed(tmp_path):
    found = refused(tmp_path, closed=[shape(box(1500, -3000, 1501, 3000))])
    assert found.line[0] == ORIGIN and found.line[-1] == found.faults[0].place
    assert found.remedy.changes["restricted.0.passable"] == ["bridge", "tunnel"]
    assert found.remedy.road.length > 3000 - 1e-6
    said = str(found)
    assert "close every way" in said
    assert "EPSG:25829" in said
    assert abs(place_in(said) - 1500) < 250


def test_a_gap_narrower_than_the_land_take_is_named_and_placed(tmp_path):
    walls = [shape(box(1400, -3000, 1600, 191)), shape(box(1400, 209, 1600, 3000))]
    said = refusal(tmp_path, closed=walls)
    assert "estricted areas" in said
    assert abs(place_in(said) - (1500 + 200j)) < 350


def test_a_climb_beyond_the_greatest_grade_is_refused_with_the_length_it_needs(tmp_path):
    found = remedied(tmp_path, lambda points: 500 + 0.06 * points.real, max_length=3300)
    assert "180 m" in str(found) and "3,600 m" in str(found)
    assert 3600 < found.remedy.changes["max_length"] <= 7200
    assert "Set max_length to" in str(found) and not found.remedy.is_departure


def test_a_climb_with_no_room_to_wind_is_named_as_the_cause(tmp_path):
    keys = {"extent": (-100, -100, 500, 100), "max_length": 700}
    found = remedied(tmp_path, lambda points: 500 + 0.075 * points.real, 400 + 0j, **keys)
    assert "The climb of 30 m needs 600 m of road" in str(found)
    assert found.remedy.changes["rules.max_grade"] < 0.09
    assert found.remedy.is_departure and "departure from the standard" in str(found)


def test_a_terminal_with_no_room_for_the_land_take_is_named_as_the_cause(tmp_path):
    closed = [shape(box(280, 3, 400, 100))]
    found = remedied(tmp_path, hills, 300 + 0j, closed=closed, max_length=320)
    assert "The terminal there" in str(found.advice) and "Move the end point by" in str(found)


def test_the_miss_is_told_while_a_remedy_is_sought_and_no_trial_road_is(tmp_path):
    told = []
    with pytest.raises(api.NoRoadError) as caught:
        api.design(scenario(tmp_path, curves=0), told.append)
    assert told[-1].refusal.faults == caught.value.message.faults
    assert told[-1].refusal.remedy is None and not any(one.best for one in told)


def test_a_bearing_into_an_obstacle_is_named_and_left_out(tmp_path):
    keys = {"closed": [shape(box(-250, 60, 250, 500))], "start_bearing": 0, "end_bearing": 90}
    found = remedied(tmp_path, hills, 1000 + 0j, **keys)
    assert "tie-in points into" in str(found)
    assert found.faults[0].place - ORIGIN == pytest.approx(60j, abs=3)
    assert found.remedy.changes == {"start_bearing": None}


def test_a_road_that_needs_no_change_is_given_rather_than_a_remedy(tmp_path, monkeypatch):
    def unlucky(problem, *arguments):
        if problem.max_length == 1200:
            raise nearest_miss(problem, [])
        return find_roads(problem, *arguments)

    find_roads = run.find_roads
    monkeypatch.setattr(run, "find_roads", unlucky)
    result = api.design(scenario(tmp_path, hills, 1000 + 0j, max_length=1200))
    (found,) = audit(replace(result, lower_bound=1), tmp_path)
    assert found["length"] <= 1200 and "further search" in str(result.notes[0])


@pytest.mark.parametrize("format", [1, 2])
def test_a_lower_speed_means_what_it_does_in_a_file(tmp_path, format):
    keys = {"format": format, "preset": "spain-two-lane", "rules": {"min_radius": 99}}
    fast, slow = (scenario(tmp_path, design_speed=speed, **keys) for speed in (80, 50))
    assert changed(fast, None, {"design_speed": 50}).preset == slow.preset != fast.preset


def test_terminals_too_close_for_any_tangent_are_refused(tmp_path):
    assert "need 225 m of road" in refusal(tmp_path, hills, 60 + 0j)
    assert "are 90 m apart" in refusal(tmp_path, hills, 90 + 0j)


def test_a_rule_in_the_way_is_named(tmp_path):
    # One grade cannot drain between equal heights, and two need 450 m.
    said = refusal(tmp_path, level(100), 300 + 0j, max_length=330)
    assert '"Least grade"' in said or '"Shortest straight grade"' in said
    assert abs(place_in(said) - 150) < 160


def test_too_few_curves_for_the_longest_tangent_are_refused(tmp_path):
    found = remedied(tmp_path, curves=0)
    assert '"Longest tangent"' in str(found) and found.remedy.changes == {"curves": None}


def test_a_road_never_crosses_itself(tmp_path):
    def cone(points):
        return 260 - 0.12 * np.abs(points)

    (road,) = design(tmp_path, cone, 1400 + 0j).alternatives
    points = road.survey.points[::5]
    apart = np.abs(np.arange(len(points)) - np.arange(len(points))[:, None]) > 20
    assert np.abs(points - points[:, None])[apart].min() > 21.15

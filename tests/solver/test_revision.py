"""Optimising a given road: how far it may stray, and what is locked."""

from dataclasses import replace

import numpy as np
import pytest
from made_sites import CRS, level, road
from pytest import approx
from searches import audit, hills, scenario

from corridor_designer import api
from corridor_designer.core.read.designs import Designs

CURVES = [(700 + 250j, 400, 80), (1500 - 150j, 450, 80), (2300 + 200j, 400, 80)]
GIVEN = road(
    0j, 3000 + 0j, (hills(0j), hills(3000 + 0j)), CURVES, [(900, 116, 6000), (2000, 104, 6000)]
)


def optimised(folder, given=GIVEN, **freedom):
    result = api.optimise(
        scenario(folder), Designs(CRS, (("Mine", given),)), freedom=api.Freedom(**freedom)
    )
    return result, result.alternatives[0]


def strays(found):
    own = GIVEN.plan.at(np.arange(0, GIVEN.length, 1.0)[None])[0]
    return np.abs(found.survey.points[::5, None] - own).min(axis=1).max()


def test_the_farther_a_road_may_stray_the_cheaper_it_gets(tmp_path):
    (given,) = api.price(scenario(tmp_path), Designs(CRS, (("Mine", GIVEN),))).alternatives
    assert not given.broken
    totals = [given.total]
    for within in (10, 80, None):
        result, found = optimised(tmp_path, within=within)
        audit(replace(result, lower_bound=1), tmp_path)
        assert within is None or 0.8 * within < strays(found) <= within + 0.1
        totals.append(found.total)
    assert (np.diff(totals) < 0).all()


def test_the_profile_alone_leaves_the_plan_exactly_as_it_was_even_if_it_breaks_a_rule(tmp_path):
    tight = replace(GIVEN, curves=(replace(GIVEN.curves[0], radius=200), *GIVEN.curves[1:]))
    _, found = optimised(tmp_path, tight, profile_only=True)
    assert found.design.curves == tight.curves
    assert [check.key for check in found.broken] == ["min_radius"]
    assert np.abs(found.survey.heights - found.survey.ground).mean() < 1.5


def test_a_design_with_no_profile_gets_one_when_it_is_priced(tmp_path):
    bare = Designs(
        CRS, (("Mine", replace(GIVEN, grade_changes=())),), without_profile=frozenset({0})
    )
    (found,) = api.price(scenario(tmp_path), bare).alternatives
    assert (found.design.curves, found.broken) == (GIVEN.curves, ())
    assert len(found.design.grade_changes) > 2


def test_what_is_locked_stays_and_the_rest_moves(tmp_path):
    _, found = optimised(tmp_path, locked_curves={1}, locked_grade_changes={0})
    locked, change = GIVEN.curves[1], GIVEN.grade_changes[0]
    assert approx((locked.x, locked.y, locked.radius), abs=0.2) in [
        (c.x, c.y, c.radius) for c in found.design.curves
    ]
    (kept,) = [one for one in found.design.grade_changes if one.z == approx(change.z, abs=0.005)]
    assert kept.kv == approx(change.kv, rel=1e-3)
    (there,), (onward,) = found.design.plan.at(np.array([[kept.station]]))
    assert ((GIVEN.plan.at(np.array([[change.station]]))[0][0] - there) / onward).real == approx(
        0, abs=0.05
    )
    assert not found.broken
    assert strays(found) > 50


def test_a_lock_that_breaks_a_rule_or_is_on_nothing_is_refused(tmp_path):
    tight = replace(GIVEN, curves=(replace(GIVEN.curves[0], radius=150), *GIVEN.curves[1:]))
    with pytest.raises(api.NoRoadError, match="Unlock some of it") as caught:
        optimised(tmp_path, tight, locked_curves={0})
    (fault,) = caught.value.message.faults
    assert (fault.key, fault.worst.value, caught.value.message.crs) == ("min_radius", 150, CRS)
    _, found = optimised(tmp_path, tight, locked_vertices={0}, within=200)
    kept = found.design.curves[0]
    assert (kept.x, kept.y) == approx((tight.curves[0].x, tight.curves[0].y), abs=0.2)
    assert found.broken == ()
    with pytest.raises(api.InputError, match="does not have"):
        optimised(tmp_path, locked_curves={3})
    with pytest.raises(api.InputError, match="does not have"):
        optimised(tmp_path, locked_vertices={3})


def test_a_level_road_is_given_grades_that_drain(tmp_path):
    asked, given = scenario(tmp_path, level(100)), Designs(CRS, (("Level", road()),))
    (found,) = api.optimise(asked, given, freedom=api.Freedom(profile_only=True)).alternatives
    assert found.broken == ()


@pytest.mark.parametrize("freedom", [{"locked_curves": {0}}, {"within": 20}])
def test_tangents_that_are_too_long_are_mended(tmp_path, freedom):
    sketch = replace(GIVEN, curves=(replace(GIVEN.curves[1], radius=900),))
    assert sketch.plan.tangents.min() > 1321
    _, found = optimised(tmp_path, sketch, **freedom)
    assert found.broken == ()

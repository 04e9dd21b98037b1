"""Ditches, slopes by material, superelevation and limits on depth, against pencil and paper."""

import numpy as np
import pytest
from made_sites import broken, priced, road
from pytest import approx

WIDTH, HALF = 15.15, 7.575
CUT, FILL = np.tan(0.78), np.tan(0.59)
BANKED = {
    "left_crossfall": 0.02,
    "right_crossfall": 0.02,
    "superelevation": [[300, 0.08], [500, 0.06], [2000, 0.02]],
}


def at_height(z):
    return road(heights=(z, z))


@pytest.mark.parametrize("bottom", [0, 1.2])
def test_a_cutting_with_ditches(tmp_path, bottom):
    cutting = priced(tmp_path, at_height(98), section={"ditch_depth": 0.6, "ditch_width": bottom})
    inner = 0.6 / FILL
    side = inner * (2 + 0.6 / 2) + bottom * 2.6 + 2.6**2 / CUT / 2
    assert cutting.quantities.cut == approx(1000 * (2 * WIDTH + 2 * side))
    assert cutting.survey.sections.widths == approx(HALF + inner + bottom + 2.6 / CUT)
    assert cutting.quantities.fill == approx(0, abs=1e-6)


def test_a_bank_higher_than_the_ditch_is_deep_has_none(tmp_path):
    ditched = priced(tmp_path, at_height(101), section={"ditch_depth": 0.6, "ditch_width": 1})
    assert ditched.costs == approx(priced(tmp_path, at_height(101)).costs, abs=1e-3)


def test_a_low_bank_has_a_ditch_at_its_toe(tmp_path):
    low = priced(tmp_path, at_height(100.2), section={"ditch_depth": 0.6})
    assert low.quantities.fill == approx(1000 * 0.2 * (WIDTH + 0.2 / FILL))
    assert low.quantities.cut == approx(1000 * 0.4**2 * (1 / FILL + 1 / CUT))


def test_rock_stands_steeper_than_the_soil_above_it(tmp_path):
    stratum = {"dig_price": 1, "efficiency": 1, "shrinkage": 1, "swell": 1}
    soils = [stratum, {**stratum, "depth": 3, "cut_angle": 1.2}]
    cutting = priced(tmp_path, at_height(90), soils=soils)
    in_rock = 7 / np.tan(1.2)
    areas = [3 * (WIDTH + 2 * in_rock + 3 / CUT), 7 * (WIDTH + in_rock)]
    assert cutting.quantities.cut_by_soil == approx(1000 * np.array(areas))
    assert cutting.survey.sections.widths == approx(HALF + in_rock + 3 / CUT)
    shallow = priced(tmp_path, at_height(98), soils=soils)
    assert shallow.quantities.cut_by_soil == approx((2000 * (WIDTH + 2 / CUT), 0))


@pytest.mark.parametrize("hand", [1, -1])
def test_superelevation_is_run_off_along_the_clothoid(tmp_path, hand):
    design = road(0j, 500 + 500 * np.exp(0.6j * hand), curves=[(500 + 0j, 400, 90)])
    survey = priced(tmp_path, design, section=BANKED).survey
    inner, outer = survey.crossfalls[::hand]
    _, entry, arc, leave, end, _ = design.plan.bounds[0]

    def at(station):
        return [np.interp(station, survey.stations, side) for side in (inner, outer)]

    assert at(entry - 5) + at(end + 5) == approx([0.02] * 4)
    assert at(entry + 20) == approx([0.02, 0])
    assert at(entry + 60) + at(end - 60) == approx([0.04, -0.04] * 2)
    assert at(arc + 5) + at(leave - 5) == approx([0.07, -0.07] * 2)


@pytest.mark.parametrize(("radius", "outer"), [(1999, -0.02), (2001, 0.02)])
def test_a_plain_arc_is_banked_over_the_run_off_unless_it_is_too_flat(tmp_path, radius, outer):
    design = road(0j, 500 + 500 * np.exp(0.2j), curves=[(500 + 0j, radius, 0)])
    survey = priced(tmp_path, design, section={**BANKED, "runoff": 40}).survey
    before_the_arc = design.plan.bounds[0, 2] - np.array([45, 20, -5])
    found = np.interp(before_the_arc, survey.stations, survey.crossfalls[1])
    assert found == approx([0.02, (0.02 + outer) / 2, outer], abs=1e-4)


@pytest.mark.parametrize(("key", "sense"), [("max_cut_depth", -1), ("max_fill_height", 1)])
def test_a_limit_on_depth_counts_the_whole_height_of_a_slope(tmp_path, key, sense):
    tilt, slope = 0.2, FILL if sense > 0 else CUT
    height = (4 + tilt * HALF) / (1 - tilt / slope)

    def check(limit):
        rules = {"min_grade": 0, key: limit}
        return priced(
            tmp_path, at_height(100 + 4 * sense), lambda p: 100 + tilt * p.imag, rules=rules
        )

    assert broken(check(height + 0.01)) == {}
    (breach,) = check(height - 0.01).broken
    assert (breach.key, breach.worst.value) == (key, approx(height))

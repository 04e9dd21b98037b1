"""Bridges over and under crossed lines, on level ground at 100 m, against cases worked by hand.

The road is 15.15 m wide. Its fill slope is 0.66956 and its cut slope 0.98926, as tangents.
"""

from dataclasses import replace

import numpy as np
import pytest
from made_crossings import across, earthwork_cells, lines
from made_files import ORIGIN
from made_sites import broken, price, road
from osgeo import ogr
from pytest import approx

from corridor_designer import api
from corridor_designer.core.geometry.design import Structure

KEYS = {"format": 2, "preset": "reference-80", "rules": {"min_grade": 0}}
ABOVE, BELOW = road(heights=(107, 107)), road(heights=(93, 93))
SECTIONS = 2.0
"""A bridge ends halfway between two sections, which are this far apart."""


def crossed(folder, design, *polylines, ground=None, **terms):
    crossings = [{"layer": lines(folder, *polylines), "width": 10, **terms}]
    return price(folder, design, ground, crossings=crossings, **KEYS)


# The opening is 10 + 2 × 7 / 0.66956 = 30.909 m. Divide by cos α, and add 15.15 tan α.
@pytest.mark.parametrize(("skew", "span"), [(0, 30.909), (30, 44.438), (-55, 75.525)])
def test_a_span_and_its_price(tmp_path, skew, span):
    (built,) = crossed(tmp_path, ABOVE, across(501, skew), cost=1234).alternatives
    (crossing,), (bridge,) = built.crossings, built.design.structures
    assert (crossing.span, crossing.skew, crossing.clearance) == approx(
        (span, abs(skew), 5.5), 1e-4
    )
    assert bridge.from_station <= 501 - span / 2 and bridge.to_station >= 501 + span / 2
    assert bridge.length < span + 3 * SECTIONS
    assert built.costs["bridge"] == approx(15.15 * bridge.length * (700 + 5 * 7) + 2 * 60_000)
    assert (built.costs["crossing"], broken(built)) == (1234, {})
    assert built.quantities.fill == approx((1000 - bridge.length) * 7 * (15.15 + 7 / 0.66956), 1e-4)


# The cutting is 15.15 + 2 × 7 / 0.98926 = 29.302 m wide. Divide by cos α, and add 10 tan α.
@pytest.mark.parametrize(("skew", "length"), [(0, 29.302), (30, 39.608)])
def test_an_overbridge_and_its_price(tmp_path, skew, length):
    result = crossed(tmp_path, BELOW, across(501, skew))
    (built,) = result.alternatives
    assert (built.crossings[0].passes, broken(built)) == ("under", {})
    assert built.costs["crossing"] == approx(10 * length * 700 + 2 * 60_000, 1e-4)
    files = api.write_outputs(result, tmp_path / "out", ["gpkg", "pdf", "dxf"], parts=["sheets"])
    package = ogr.Open(str(files["gpkg"]))
    (deck,) = package.GetLayerByName("structures")
    assert (deck["type"], deck.geometry().Length()) == ("overbridge", approx(length, 1e-4))
    ends = [complex(x, y) - ORIGIN for x, y, _ in deck.geometry().GetPoints()]
    assert sorted(ends, key=np.imag) == approx(across(501, skew, length / 2), abs=0.01)


@pytest.mark.parametrize("seed", range(4))
def test_no_fill_lies_on_a_bent_line_on_sloping_ground(tmp_path, seed):
    rng = np.random.default_rng(seed)
    skew, bends, tilt = rng.uniform(-45, 45), rng.uniform(-20, 20, 2), rng.uniform(-0.15, 0.15)
    first, last = across(500, skew, 15)
    line = [
        first + across(0, skew + bends[0])[0],
        first,
        last,
        last + across(0, skew + bends[1])[1],
    ]
    result = crossed(tmp_path, ABOVE, line, ground=lambda at: 100 + tilt * at.imag)
    ((places, _),) = earthwork_cells(result, tmp_path / "out")
    near = places[np.abs(places - ORIGIN - 500) < 90] - ORIGIN
    along = np.interp(np.linspace(0, 3, 1500), range(4), line)
    assert 5 < np.abs(near[:, None] - along).min() < 20


@pytest.mark.parametrize(("design", "line"), [(ABOVE, "bridge"), (BELOW, "crossing")])
def test_two_carriageways_share_their_abutments(tmp_path, design, line):
    def abutments(gap):
        (folder := tmp_path / str(gap)).mkdir()
        (built,) = crossed(folder, design, across(400), across(400 + gap)).alternatives
        return sum(one.quantity for one in built.bill if (one.line, one.price) == (line, 60_000))

    assert (abutments(20), abutments(300)) == (2, 4)


def test_too_great_a_skew_is_named(tmp_path):
    (built,) = crossed(tmp_path, ABOVE, across(300, 44), across(700, 46), max_skew=45).alternatives
    assert broken(built) == approx({"max_skew": 700})


def test_a_given_design_gets_the_bridge_that_it_lacks(tmp_path):
    given = replace(ABOVE, structures=(Structure("bridge", 101, 161),))
    (built,) = crossed(tmp_path, given, across(501)).alternatives
    assert [one.length for one in built.design.structures] == approx([60, 31], abs=SECTIONS)


@pytest.mark.parametrize(
    ("height", "passes", "cost"),
    [(100.2, "at_grade", 7000), (103, "closed", 9000), (107, "closed", 9000)],
)
def test_the_cheapest_way_that_the_height_allows_is_taken(tmp_path, height, passes, cost):
    terms = {"pass": ["over", "at_grade", "closed"], "junction_cost": 7000, "closing_cost": 9000}
    (built,) = crossed(tmp_path, road(heights=(height,) * 2), across(501), **terms).alternatives
    assert [(one.passes, one.cost) for one in built.crossings] == [(passes, cost)]
    assert broken(built) == {}


@pytest.mark.parametrize(("own", "cost"), [({}, 50_000 * 1.1), ({"closing_cost": 9000}, 9000)])
def test_an_exchange_rate_converts_only_the_usual_prices(tmp_path, own, cost):
    terms = {"pass": "closed", "exchange_rate": 1.1, **own}
    (built,) = crossed(tmp_path, ABOVE, across(501), **terms).alternatives
    assert [one.cost for one in built.crossings] == approx([cost])


def test_a_road_under_the_earthworks_is_paid_for_unasked(tmp_path):
    (built,) = crossed(tmp_path, ABOVE, [300 + 4j, 700 + 4j]).alternatives
    assert built.costs["crossing"] == approx(400 * 800)


def test_both_carriageways_at_a_terminal_are_one_junction_and_others_are_bridged(tmp_path):
    carriageways = across(1), across(25), across(501)
    (built,) = crossed(tmp_path, ABOVE, *carriageways, junction_cost=4321).alternatives
    found = [(round(one.station), one.structure, one.cost) for one in built.crossings]
    assert found == [(0, "junction", 4321), (501, "bridge", 0)]

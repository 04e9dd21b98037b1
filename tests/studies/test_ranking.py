"""The study of the ranking, against pricing the roads afresh at the values that it names."""

import gc
import json
import weakref
from itertools import product

import numpy as np
import pytest
from made_sites import CRS, level, road, scenario_keys

from corridor_designer import api
from corridor_designer.core.model.progress import cancellable
from corridor_designer.core.read.designs import Designs
from corridor_designer.core.studies import studies_of

MAY_BE_LEVEL = {"min_grade": "none"}
TOO_STEEP = road(end=100 + 0j, heights=(96, 104))
BANK = road(end=500 + 0j, heights=(101, 101))


def on_the_ground(length):
    return road(end=length + 0j)


def result_of(folder, *designs, ground=None, **keys):
    scenario = api.parse_scenario(scenario_keys(folder, ground, rules=MAY_BE_LEVEL, **keys), folder)
    return api.price(scenario, Designs(CRS, tuple(zip("ABC", designs))))


def ranking_of(folder, *designs, **keys):
    ranking = studies_of(result_of(folder, *designs, **keys)).ranking()
    return ranking, {swing.key: swing for swing in ranking.swings}


def totals(folder, *designs, **keys):
    return [one.total for one in result_of(folder, *designs, **keys).alternatives]


def test_a_road_that_is_shorter_and_no_different_stays_the_cheapest(tmp_path):
    ranking, swings = ranking_of(tmp_path, on_the_ground(600), on_the_ground(500))
    assert (ranking.cheapest, ranking.holds) == ("B", True)
    assert not any(swing.turns_at for swing in swings.values())
    assert "€ less than A, and stays the cheapest" in str(ranking.messages[0])
    assert "not designed again" in str(ranking.messages[-1])


def test_a_turn_beyond_double_the_price_is_not_put_in_words(tmp_path):
    ranking, swings = ranking_of(tmp_path, BANK, on_the_ground(1000), uncertainty={"height": 0})
    assert swings["fill_borrowed"].turns_at.value > 2 * 4.5
    assert "even at zero or at double" in str(ranking.messages[1])


def test_each_turning_price_makes_the_totals_equal(tmp_path):
    roads = on_the_ground(900), BANK, on_the_ground(565)
    ranking, swings = ranking_of(tmp_path, *roads, uncertainty={"height": 0})
    borrow, pavement, land = (swings[key] for key in ("fill_borrowed", "pavement", "land"))
    assert (ranking.cheapest, ranking.holds, ranking.swings[0]) == ("B", False, borrow)
    assert (borrow.turns, borrow.rival, land.turns) == (True, "C", False)
    for swing in (borrow, pavement):
        _, bank, flat = totals(tmp_path, *roads, prices={swing.key: swing.turns_at.value})
        assert bank == pytest.approx(flat)
    assert (land.high.value, borrow.low.value) == (8.75, 3.375)
    assert "that is not certain" in str(ranking.messages[0])
    assert str(ranking.messages[1]) == (
        'C is cheaper if the price of "Fill, borrowed" rises from 4.50 €/m³ to above '
        f"{borrow.turns_at.value:.2f} €/m³."
    )


@pytest.mark.parametrize(("length", "holds"), [(575, False), (590, True)])
def test_prices_that_turn_it_only_together(tmp_path, length, holds):
    roads = BANK, on_the_ground(length)
    exact = dict.fromkeys(("land", "clearance", "maintenance"), 0)
    ranking, swings = ranking_of(tmp_path, *roads, uncertainty={"height": 0, "by_line": exact})
    corners = [
        totals(tmp_path, *roads, prices={"fill_borrowed": 4.5 * a, "pavement": 36.30363 * b})
        for a, b in product((0.75, 1.25), repeat=2)
    ]
    assert not any(swing.turns for swing in swings.values())
    assert ranking.holds == all(bank < flat for bank, flat in corners) == holds
    assert ("several together" in str(ranking.messages[0])) != holds


def test_the_turning_height_makes_the_totals_equal(tmp_path):
    roads = BANK, road(end=500 + 0j, heights=(98.6, 98.6))
    ranking, swings = ranking_of(tmp_path, *roads, uncertainty={"prices": 0})
    height = swings["height"]
    assert (ranking.cheapest, ranking.holds, height.turns, height.rival) == ("A", False, True, "B")
    assert "below the DEM" in str(ranking.messages[1])
    bank, cutting = totals(tmp_path, *roads, ground=level(100 + height.turns_at.value))
    assert bank == pytest.approx(cutting, rel=5e-4)


def test_a_turning_price_allows_for_earth_that_would_no_longer_be_hauled(tmp_path):
    def slope(points):
        return 100 + np.where(np.abs(points.imag) < 100, 3 - 0.006 * points.real, 0)

    roads = road(), road(-200 + 300j, 960 + 300j)
    prices = {"overhaul": 6, "free_haul": 0}
    _, swings = ranking_of(tmp_path, *roads, ground=slope, prices=prices, uncertainty={"height": 0})
    prices["overhaul"] = swings["haul"].turns_at.value
    hauling, flat = result_of(tmp_path, *roads, ground=slope, prices=prices).alternatives
    assert hauling.quantities.fill_borrowed > 2000
    assert hauling.total == pytest.approx(flat.total, rel=1e-4)


def stored_ranking(folder, *designs):
    paths = api.write_outputs(result_of(folder, *designs), folder / "out", ["json"])
    return json.loads(paths["json"].read_bytes())["ranking"]


def test_equal_roads_are_a_tie(tmp_path):
    ranking = stored_ranking(tmp_path, BANK, BANK)
    assert (ranking["holds"], ranking["findings"][0]) == (False, "A and B cost the same.")


@pytest.mark.parametrize(
    ("others", "cheapest", "verdict"),
    [
        ((on_the_ground(600), on_the_ground(500)), "C", "less than B, and stays the cheapest"),
        ((on_the_ground(600),), "B", "Only B meets every rule"),
        ((TOO_STEEP,), None, "No design meets every rule"),
    ],
)
def test_a_design_that_breaks_a_rule_is_not_ranked(tmp_path, others, cheapest, verdict):
    costs = totals(tmp_path, TOO_STEEP, *others)
    ranking = stored_ranking(tmp_path, TOO_STEEP, *others)
    assert costs[0] == min(costs) and ranking["cheapest"] == cheapest
    assert verdict in ranking["findings"][0]
    assert "A is not ranked: it breaks a rule." in ranking["findings"]
    assert "A" not in [swing["rival"] for swing in ranking["swings"]]


def test_studies_can_be_cancelled_are_kept_and_go_with_their_result(tmp_path):
    result = result_of(tmp_path, BANK, on_the_ground(600))
    with cancellable(lambda: True), pytest.raises(api.Cancelled):
        studies_of(result).ranking()
    assert studies_of(result).ranking() is studies_of(result).ranking()
    studies = weakref.ref(studies_of(result))
    del result
    gc.collect()
    assert studies() is None

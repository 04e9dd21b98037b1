from dataclasses import replace

import numpy as np
import pytest
from made_result import STRAIGHT, drained_result, full_result
from made_sites import ORIGIN, price
from scipy.constants import foot

from corridor_designer.core.cost.terms import COST_LABELS
from corridor_designer.core.geometry.design import Structure
from corridor_designer.core.tables import TABLES
from corridor_designer.core.tables.comparison import as_estimate, quantity_rows
from corridor_designer.core.tables.table import cell_value
from corridor_designer.core.text.messages import Formatter, Message, Quantity, Unit

METRIC = Formatter()
WIDTH = 15.15


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return full_result(tmp_path_factory.mktemp("site"))


def records(result, key, road=0, formatter=METRIC):
    table = TABLES[key](result, result.alternatives[road], formatter)
    values = ([cell_value(cell, formatter) for cell in row.cells] for row in table.rows)
    return [dict(zip(table.headings(formatter), row)) for row in values]


@pytest.mark.parametrize("formatter", [METRIC, Formatter(us_units=True)], ids=["metric", "us"])
@pytest.mark.parametrize("road", [0, 1])
def test_the_bill_multiplies_out_to_every_cost_line(result, road, formatter):
    *items, total = records(result, "quantities", road, formatter)
    priced = result.alternatives[road]
    for line, cost in priced.costs.items():
        own = [item for item in items if item["Cost line"] == str(COST_LABELS[line])]
        assert sum(item["Quantity"] * item["Unit price, €"] for item in own) == pytest.approx(cost)
    assert sum(item["Amount, €"] for item in items) == pytest.approx(priced.total)
    assert total["Amount, €"] == priced.total


def test_between_them_the_made_roads_have_every_cost_line(result, tmp_path):
    roads = (*result.alternatives, *drained_result(tmp_path).alternatives)
    lines = {line for road in roads for line, cost in road.costs.items() if cost}
    assert lines == set(COST_LABELS)


def test_structures_are_measured_as_by_hand(result):
    bridge, tunnel, wall, total = records(result, "structures")
    keys = ("Length, m", "Greatest height or depth, m", "Cost, €")
    deck = 60 * WIDTH
    assert [bridge[key] for key in keys] == pytest.approx([60, 22, deck * (700 + 5 * 22) + 120e3])
    assert [tunnel[key] for key in keys] == pytest.approx([120, 28, 120 * 9000 + 200e3])
    assert [wall[key] for key in keys] == pytest.approx([50, 2, 50 * (2 + 1) * 300])
    assert wall["Deck or face, m²"] == pytest.approx(result.alternatives[0].quantities.wall_face)
    assert (bridge["Deck or face, m²"], wall["Side"]) == (pytest.approx(deck), "Right")
    costs = result.alternatives[0].costs
    assert total["Cost, €"] == pytest.approx(costs["bridge"] + costs["tunnel"] + costs["wall"])


def test_structures_that_overlap_are_billed_as_they_are_priced(tmp_path):
    built = (
        Structure("wall", 0, 400, "left"),
        *(Structure("bridge", at, 500) for at in (350, 440)),
    )
    result = price(tmp_path, replace(STRAIGHT, structures=built))
    *items, total = records(result, "quantities")
    assert sum(item["Amount, €"] for item in items) == pytest.approx(total["Amount, €"])


def test_a_compliance_row_knows_its_place_and_its_verdict(result):
    table = TABLES["compliance"](result, result.alternatives[1], METRIC)
    rows = {row.texts(METRIC)[0]: row for row in table.rows}
    kv = rows["Least Kv"]
    assert kv.texts(METRIC)[1:] == ["m", "5,400.0", "1,000.0", "0+500", "Not met"]
    assert kv.texts(Formatter(us_units=True))[1:5] == ["ft", "17,716.5", "3,280.8", "16+40.42"]
    assert (kv.station, kv.is_alarm) == (500, True)
    assert (rows["Clear of itself"].station, rows["Clear of itself"].is_alarm) == (None, False)


def test_the_curve_and_grade_tables_describe_the_design(result):
    (curve,) = records(result, "curves", 1)
    turn = 2 * np.arctan(0.3)
    assert curve["Turn"] == "Right"
    assert curve["Deflection, °"] == pytest.approx(np.degrees(turn))
    assert curve["Arc, m"] == pytest.approx(300 * turn - 80)
    assert curve["To"] - curve["From"] == pytest.approx(300 * turn + 80)
    start, crest, end = records(result, "grades", 1)
    fall = 13 / (end["Station"] - 500)
    assert (crest["Vertex"], start["Grade after, %"]) == ("Crest", pytest.approx(2.8))
    assert crest["Curve length, m"] == pytest.approx(1000 * (0.028 + fall))


def test_setting_out_points_retrace_the_arc(result):
    points = records(result, "setting_out", 1)
    names = [point["Point"] for point in points]
    arc = points[names.index("Arc 1 begins") : names.index("Arc 1 ends") + 1]
    places = np.array([complex(one["Easting, m"], one["Northing, m"]) for one in arc])
    to_the_right = np.exp(-1j * np.radians([one["Bearing, °"] for one in arc]))
    centres = places + 300 * to_the_right
    assert len(arc) > 4
    assert np.abs(centres - centres[0]).max() < 1e-6
    assert centres[0].real - ORIGIN.real == pytest.approx(500)
    assert (arc[2]["Crossfall, left, %"], arc[2]["Crossfall, right, %"]) == pytest.approx((-7, 7))


def test_us_stations_are_round_in_feet_and_coordinates_stay_in_metres(result):
    start, second, *_, end = records(result, "setting_out", 0, Formatter(us_units=True))
    assert (second["Station"], end["Station"]) == pytest.approx((50, 1000 / foot))
    assert second["Easting, m"] - start["Easting, m"] == pytest.approx(50 * foot)
    assert second["Road, ft"] == pytest.approx(102 / foot)


def test_earthwork_by_station_adds_up_to_what_was_priced(result):
    *rows, total = records(result, "earthwork")
    priced = result.alternatives[0].quantities
    for key, volume in (("Cut in Rock, m³", priced.cut_by_soil[1]), ("Fill, m³", priced.fill)):
        assert (sum(row[key] for row in rows), total[key]) == pytest.approx((volume, volume))
    at = {row["Station"]: row for row in rows}
    bank = 2 * (WIDTH + 2 / np.tan(0.59))
    assert (at[100]["Fill area, m²"], at[100]["Fill, m³"]) == pytest.approx((bank, 20 * bank))
    assert at[260]["Fill, m³"] == at[600]["Cut, m³"] == 0


def test_parcels_zones_and_crossings_are_listed(result):
    costs = result.alternatives[0].costs
    *parcels, total = records(result, "parcels")
    prices = {one["Parcel"]: one["Price, €/m²"] for one in parcels}
    assert prices == pytest.approx({"A": 10, "B": 20, "In no parcel": 4})
    assert total["Cost, €"] == pytest.approx(costs["land"])
    zone, _ = records(result, "avoided_zones")
    assert (zone["Length inside, m"], zone["Cost, €"]) == pytest.approx((50, costs["avoidance"]))
    brook, _ = records(result, "crossings")
    assert brook["Structure"] == "Culvert"
    assert (brook["Station"], brook["Vertical clearance, m"]) == pytest.approx((900, 2))


def test_the_comparison_shows_structures_only_if_a_road_has_them(result):
    def values(roads):
        rows = quantity_rows(replace(result, alternatives=roads))
        return {str(row.label): [one.value for one in row.values] for row in rows}

    assert values(result.alternatives)["In tunnels"] == [120, 0]
    assert "In tunnels" not in values(result.alternatives[1:])


@pytest.mark.parametrize(
    ("cost", "said"),
    [
        (2_765_099, "2,770,000"),
        (-306_342, "-306,000"),
        (999_600, "1,000,000"),
        (7.2, "7"),
        (0, "0"),
    ],
)
def test_an_estimate_rounds_money_to_three_digits_and_nothing_else(cost, said):
    inner = Message("{cost}", cost=Quantity(cost, Unit.MONEY))
    message = Message("{inner} for {length}", inner=inner, length=Quantity(4506, Unit.LENGTH))
    assert str(as_estimate(message)) == f"{said} € for 4,506 m"

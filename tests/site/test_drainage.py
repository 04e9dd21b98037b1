"""Openings for water on made ground, against figures worked by hand."""

import csv
import json

import made_sites as made
import numpy as np
import pytest
from osgeo import ogr

from corridor_designer import api
from corridor_designer.core.model.drainage import Drainage

RIVER = {"bridge_catchment": 5e5}
"""The valley's 1 km² then needs a bridge."""


def valley(points, side=0.03):
    """Its floor crosses the road at station 505 and a height of 100, and drains 2 km × 0.5 km."""
    return 100 + side * np.abs(points.real - 505) + side / 4 * points.imag


def keys(drainage=True, **more):
    return {"format": 2, "preset": "reference-80", "drainage": drainage, **more}


def at_height(folder, height, drainage=True, ground=valley, **more):
    ends = {"start": [*made.coordinates(0j), height], "end": [*made.coordinates(1000 + 0j), height]}
    design = made.road(heights=(height, height))
    return made.price(folder, design, ground, **keys(drainage, **ends, **more))


def designed(folder, ground, drainage, **more):
    given = {"preset": "spain-two-lane", "design_speed": 60, "effort": "quick", **more}
    scenario = made.scenario_keys(folder, ground, **keys(drainage, **given))
    return api.design(api.parse_scenario(scenario, folder))


def stream(folder, *points):
    text = f"LINESTRING ({', '.join(['{}'] * len(points))})"
    return made.write_layer(folder / "streams.gpkg", [made.drawn(text, *points)])


@pytest.mark.parametrize(("catchment", "size"), [(0.25, (1, 1)), (1, (1.5, 1.5)), (16, (5.5, 3))])
def test_an_opening_follows_talbots_formula(catchment, size):
    assert Drainage().size(catchment * 1e6) == size


def test_no_opening_is_smaller_than_the_formula_asks_or_much_larger():
    for catchment in np.geomspace(1, 1e5, 60):
        assert 1 <= np.prod(Drainage().size(catchment * 1e6)) / (2 * catchment**0.75) < 1.25


def test_a_culvert_is_priced_by_its_size_and_its_length_under_the_embankment(tmp_path):
    result = at_height(tmp_path, 105)
    road, section = result.alternatives[0], result.scenario.preset.section
    (culvert,) = road.drainage
    assert (culvert.structure, culvert.span, culvert.drop) == ("culvert", None, 0)
    assert culvert.station == pytest.approx(505, abs=1)
    assert culvert.catchment == pytest.approx(1e6, rel=0.03)
    assert culvert.length == pytest.approx(section.width + 10 / np.tan(section.fill_angle), abs=1)
    assert culvert.cost == pytest.approx(400 * 1.5 * 1.5 * culvert.length)
    # The 10 m beside each toe are the culvert's own inlet and outlet, and no diversion.
    assert road.costs["drainage"] == pytest.approx(culvert.cost)
    assert "The edge of the DEM cuts off" in made.said(result)


def test_a_catchment_with_its_own_rim_is_not_cut_off(tmp_path):
    def basin(points):
        inside = np.minimum(450 - points.imag, 800 - np.abs(points.real - 505))
        return valley(points) + np.minimum(inside, 0) / 2

    result = at_height(tmp_path, 105, ground=basin)
    assert [one.is_cut_off for one in result.alternatives[0].drainage] == [False]
    assert "cuts off" not in made.said(result)


def test_a_small_channel_is_led_under_a_cutting_at_a_price(tmp_path):
    road = at_height(tmp_path, 99).alternatives[0]
    (culvert,) = road.drainage
    assert culvert.drop == pytest.approx(1 + 1.5 + 0.6, abs=0.05)
    assert culvert.cost == pytest.approx(2.25 * (400 * culvert.length + 3000 * culvert.drop))
    assert "min_water_clearance" not in made.broken(road)


@pytest.mark.parametrize(("height", "is_broken"), [(102.0, True), (102.2, False)])
def test_the_road_must_leave_cover_over_a_larger_channel(tmp_path, height, is_broken):
    road = at_height(tmp_path, height, {"sunk_catchment": 5e5}).alternatives[0]
    assert ("min_water_clearance" in made.broken(road)) == is_broken


@pytest.mark.parametrize("structures", [True, False])
def test_a_river_gets_the_span_of_any_bridged_line(tmp_path, structures):
    result = at_height(tmp_path, 108, RIVER, structures=structures)
    road, section = result.alternatives[0], result.scenario.preset.section
    (bridge,) = road.drainage
    assert (bridge.structure, bridge.cost, road.crossings) == ("bridge", 0, ())
    assert bridge.span == pytest.approx(1.5 + 2 * 8 / np.tan(section.fill_angle), abs=4)
    assert road.costs["bridge"] > 0
    assert not {"river_bed", "min_water_clearance"} & set(made.broken(road))


def test_a_bridge_that_is_too_low_for_the_flood_breaks_a_rule(tmp_path):
    road = at_height(tmp_path, 103.5, RIVER, structures=True).alternatives[0]
    assert made.broken(road)["min_water_clearance"] == pytest.approx(505, abs=1)


def along_the_valley(folder, drainage, **more):
    design = made.road(509 - 400j, 509 - 100j, heights=(98, 100.25))
    return made.priced(folder, design, valley, **keys(drainage, **more))


def test_a_road_along_a_channel_pays_for_its_diversion(tmp_path):
    road = along_the_valley(tmp_path, {"waterway": 0.1})
    assert not road.drainage
    assert road.costs["drainage"] == pytest.approx(300 * 400, rel=0.02)


def test_a_road_may_not_run_in_a_rivers_bed(tmp_path):
    assert "river_bed" in made.broken(along_the_valley(tmp_path, RIVER, structures=True))


@pytest.mark.parametrize("points", [(530 + 490j, 530 - 490j), (530 - 490j, 530 + 490j)])
def test_a_mapped_stream_takes_the_place_of_the_derived_one(tmp_path, points):
    road = at_height(tmp_path, 105, {"streams": stream(tmp_path, *points)}).alternatives[0]
    (culvert,) = road.drainage
    assert culvert.station == pytest.approx(530)
    assert culvert.catchment == pytest.approx(1e6, rel=0.1)


def test_a_mapped_stream_keeps_its_catchment_where_the_dem_strays_from_it(tmp_path):
    layer = stream(tmp_path, 505 + 490j, 505 + 100j, 590 + 20j, 590 - 20j, 505 - 100j, 505 - 490j)
    (culvert,) = at_height(tmp_path, 108, {"streams": layer}).alternatives[0].drainage
    assert culvert.station == pytest.approx(590)
    assert culvert.catchment == pytest.approx(1e6, rel=0.2)


def test_a_gap_in_a_mapped_stream_still_needs_a_culvert(tmp_path):
    halves = [made.drawn("LINESTRING ({}, {})", 505 + y, 505 + y / 16) for y in (490j, -490j)]
    layer = made.write_layer(tmp_path / "streams.gpkg", halves)
    (culvert,) = at_height(tmp_path, 105, {"streams": layer}).alternatives[0].drainage
    assert culvert.catchment == pytest.approx(1e6, rel=0.03)


def test_a_stream_among_the_crossings_is_not_paid_for_twice(tmp_path):
    layer = stream(tmp_path, 530 + 490j, 530 - 490j)
    crossed = [{"layer": layer, "pass": "over", "structure": "culvert", "clearance": 1.5}]
    result = at_height(tmp_path, 105, RIVER, crossings=crossed)
    (road,) = result.alternatives
    assert (len(road.crossings), road.drainage, road.costs["drainage"]) == (1, (), 0)
    assert "the DEM gives it a catchment" in made.said(result)


def lake_bed(points):
    return 100 + 0.03 * np.maximum(np.abs(points.real - 500) - 60, 0)


def test_flat_ground_in_a_hollow_gets_a_warning_and_a_plain_does_not(tmp_path):
    assert "may be water" in made.said(at_height(tmp_path, 105, ground=lake_bed))
    result = at_height(tmp_path, 105, ground=made.level(100))
    assert not result.notes
    assert not result.alternatives[0].drainage


def test_the_search_bridges_a_lake_with_freeboard(tmp_path):
    lake = made.write_raster(tmp_path / "cover.tif", lambda p: 5.0 + (abs(p.real - 500) < 60))
    result = designed(tmp_path, lake_bed, {"lakes": {"layer": lake, "values": [6]}})
    survey = result.alternatives[0].survey
    wet = np.abs((survey.points - made.ORIGIN).real - 500) < 60
    assert survey.mask.bridge[wet].all()
    assert (
        survey.heights[wet][[0, -1]].min() > 100 + result.scenario.preset.section.deck_depth + 0.9
    )
    assert "may be water" not in made.said(result)


@pytest.fixture(scope="module")
def bridged(tmp_path_factory):
    folder = tmp_path_factory.mktemp("river")
    # It is a river from its source, or the road would go round to where a culvert will do.
    return designed(folder, valley, {"least_catchment": 2e4, "bridge_catchment": 2e4}), folder


def test_the_search_bridges_a_river_and_its_road_prices_the_same_again(bridged):
    result, folder = bridged
    (road,) = result.alternatives
    (bridge,) = road.drainage
    assert bridge.structure == "bridge"
    assert bridge.road_height - bridge.bed_height >= 2.5 + result.scenario.preset.section.deck_depth
    stored = api.write_outputs(result, folder / "out", ["json"])["json"]
    (again,) = api.price(result.scenario, api.read_designs(stored)).alternatives
    assert (again.total, again.broken) == (pytest.approx(road.total), ())


def test_the_files_list_each_opening_with_its_catchment(bridged):
    result, folder = bridged
    paths = api.write_outputs(result, folder / "all", ["json", "gpkg", "csv"])
    (listed,) = json.loads(paths["json"].read_text())["alternatives"][0]["drainage"]
    assert {"station", "x", "y", "catchment", "structure", "span", "cost"} <= set(listed)
    package = ogr.Open(str(paths["gpkg"]))
    (opening,), (catchment,) = (package.GetLayerByName(one) for one in ("openings", "catchments"))
    assert opening.GetGeometryRef().GetPoint_2D() == pytest.approx((listed["x"], listed["y"]))
    assert catchment.GetGeometryRef().GetArea() == pytest.approx(listed["catchment"])
    assert {one["type"] for one in package.GetLayerByName("channels")} == {"river"}
    with next((folder / "all").rglob("drainage.csv")).open(encoding="utf-8-sig") as file:
        assert "Bridge" in list(csv.reader(file))[1]


def test_a_terminal_on_a_rivers_bank_gets_a_road_and_a_note(tmp_path):
    result = designed(tmp_path, valley, RIVER, start=made.coordinates(490 + 0j))
    assert not result.alternatives[0].broken
    assert "no bridge of full height" in made.said(result)


def test_the_search_keeps_out_of_a_channel_that_runs_its_way(tmp_path):
    ends = {"start": made.coordinates(505 + 150j), "end": made.coordinates(505 - 450j)}
    offsets = [
        np.abs(designed(tmp_path, valley, on, **ends).alternatives[0].survey.points.real - 500_505)
        for on in (False, {"waterway": 10})
    ]
    assert np.median(offsets[0]) < 5
    assert np.median(offsets[1]) > 15


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"format": 1, "drainage": True}, '"format": 2'),
        (keys("yes"), "true, false or an object"),
        (keys({"bridge_catchment": 50}), "drainage.bridge_catchment"),
        (keys({"lake": "lake.gpkg"}), "lakes"),
    ],
)
def test_a_slip_is_named(tmp_path, given, words):
    with pytest.raises(api.InputError, match=words):
        api.parse_scenario(made.scenario_keys(tmp_path, **given), tmp_path)


def test_polygons_are_refused_as_streams(tmp_path):
    layer = made.write_layer(tmp_path / "ponds.gpkg", [made.shape(made.box(400, -50, 600, 50))])
    with pytest.raises(api.InputError, match="give it as a lake"):
        at_height(tmp_path, 105, {"streams": layer})

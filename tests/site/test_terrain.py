"""Heights, their units and CRS, and ground or strata with no data."""

import numpy as np
import pytest
from made_sites import (
    CRS,
    ORIGIN,
    box,
    broken,
    coordinates,
    level,
    price,
    priced,
    road,
    scenario_keys,
    shape,
    write_layer,
    write_raster,
)
from osgeo import gdal
from pytest import approx

from corridor_designer import api
from corridor_designer.core.site.reading import site_for_designs, site_for_search

pytestmark = pytest.mark.usefixtures("either_gdal_mode")
CUTTING = road(heights=(92, 92))
ROCK_A_METRE = 5 * (15.15 + 5 / np.tan(0.78))
"""Under a top at 97 m."""


def site(folder, ground=None, **keys):
    return site_for_search(api.parse_scenario(scenario_keys(folder, ground, **keys), folder))


def with_hole(centre, height=100):
    return lambda points: np.where(np.abs(points - centre) < 20, np.nan, height)


def rock_under(top):
    shared = {"dig_price": 1, "efficiency": 1, "shrinkage": 1, "swell": 1}
    return [shared, {"name": "Rock", "top": top, **shared}]


def test_the_ground_is_bilinear_between_cell_centres(tmp_path):
    surface = site(tmp_path, lambda points: np.where(points == 5 + 5j, 108.0, 100)).ground.surface
    assert surface(ORIGIN + np.array([5 + 5j, 10 + 5j, 0, 12.5 + 10j])) == approx(
        [108, 104, 102, 101]
    )


@pytest.mark.parametrize("nodata", [0, None])
@pytest.mark.parametrize(("hole", "station"), [(505 + 15j, 494), (505 + 25j, None)])
def test_the_take_needs_a_height_at_all_four_centres_round_it(tmp_path, nodata, hole, station):
    def ground(points):
        return np.where((points.real == hole.real) & (points.imag >= hole.imag), np.nan, 100)

    dem = write_raster(tmp_path / "dem.tif", ground, nodata=nodata)
    assert broken(priced(tmp_path, road(), dem=dem)).get("no_height") == station


@pytest.mark.parametrize(("north", "station"), [(484.42, None), (484.43, 0)])
def test_the_known_ground_ends_at_the_outermost_centres(tmp_path, north, station):
    along_the_edge = road(north * 1j, 1000 + north * 1j)
    assert broken(priced(tmp_path, along_the_edge)).get("no_height") == station


@pytest.mark.parametrize(
    ("stated", "asked", "metres"),
    [("ft", None, 304.8), (None, "ft", 304.8), ("US survey foot", None, 304.8006), ("m", "m", 1e3)],
)
def test_heights_are_turned_into_metres(tmp_path, stated, asked, metres):
    dem = write_raster(tmp_path / "dem.tif", level(1000), unit=stated)
    surface = site(tmp_path, dem=dem, height_unit=asked).ground.surface
    assert surface(np.array([ORIGIN])) == approx(metres, abs=1e-4)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_a_dem_that_is_not_true_to_scale_is_worked_in_utm(tmp_path, crs):
    plane = write_raster(tmp_path / "plane.tif", lambda p: 100 + 0.02 * p.real + 0.1 * p.imag)
    dem = str(tmp_path / "dem.tif")
    gdal.Warp(dem, plane, dstSRS=crs, resampleAlg="bilinear", dstNodata=-9999, errorThreshold=0)
    found = site(tmp_path, dem=dem, crs=CRS)
    assert found.crs == "EPSG:32629"
    assert found.ground.surface(found.terminals) == approx([100, 120], abs=0.05)
    assert "The work was done in WGS 84 / UTM zone 29N (EPSG:32629)" in str(*found.notes)


def test_the_terminals_may_be_in_another_crs(tmp_path):
    start, end = (coordinates(point, "EPSG:4326") for point in (0j, 1000 + 0j))
    found = site(tmp_path, start=start, end=end, crs="EPSG:4326")
    assert found.terminals - ORIGIN == approx([0, 1000], abs=0.001)


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ({"end": coordinates(5000 + 0j)}, "end point lies outside the DEM"),
        ({"crs": "EPSG:4326"}, "start point lies outside the DEM"),
        ({"crs": "EPSG:0"}, "is not known"),
        ({"end": coordinates(0j)}, "the same point"),
        ({"max_length": 900}, "straight distance of 1,000 m"),
        ({"ground": with_hole(5 + 5j)}, "no height at the start"),
        ({"ground": level(np.nan)}, "no heights near the road"),
        ({"dem": "absent.tif"}, "does not exist"),
    ],
)
def test_sites_that_cannot_be_searched(tmp_path, keys, complaint):
    with pytest.raises(api.InputError, match=complaint):
        site(tmp_path, **keys)


def test_a_terminal_in_a_restricted_area_is_refused(tmp_path):
    zones = write_layer(tmp_path / "zones.gpkg", [shape(box(990, -9, 1010, 9))])
    with pytest.raises(api.InputError, match="end point lies in a restricted area"):
        site(tmp_path, restricted=[{"layer": zones}])


def test_dems_that_cannot_be_used(tmp_path):
    bare = write_raster(tmp_path / "bare.tif", level(100), crs=None)
    feet = write_raster(tmp_path / "feet.tif", level(100), unit="ft")
    (tmp_path / "short.tif").write_bytes((tmp_path / "feet.tif").read_bytes()[:-50_000])
    for keys, complaint in (
        ({"dem": bare}, "has no CRS"),
        ({"dem": feet, "height_unit": "m"}, "states its own height unit"),
        ({"dem": "short.tif"}, "is damaged|cannot be read as a raster"),
    ):
        with pytest.raises(api.InputError, match=complaint):
            site(tmp_path, **keys)


@pytest.mark.parametrize(
    ("design", "crs"), [(road(), "EPSG:3857"), (road(), "EPSG:4326"), (road(9e8, 9e8 + 999), CRS)]
)
def test_designs_must_be_in_true_metres(tmp_path, design, crs):
    with pytest.raises(api.InputError, match="not in true metres"):
        site_for_designs(api.parse_scenario(scenario_keys(tmp_path)), [design], crs)


@pytest.mark.parametrize(
    ("top", "unit", "keys"),
    [(97 / 0.3048, None, {}), (97, "m", {}), (97, "m", {"height_unit": "ft"})],
)
def test_a_stratum_is_in_its_own_stated_unit_or_else_the_dems(tmp_path, top, unit, keys):
    dem = write_raster(tmp_path / "dem.tif", level(100 / 0.3048), unit="ft")
    soils = rock_under(write_raster(tmp_path / "top.tif", level(top), unit=unit))
    result = price(tmp_path, CUTTING, dem=dem, soils=soils, **keys)
    assert result.alternatives[0].quantities.cut_by_soil[1] == approx(1000 * ROCK_A_METRE, 1e-3)
    assert result.notes == ()


@pytest.mark.parametrize("east", [610, 1500], ids=["raster-ends", "nodata"])
def test_a_stratum_with_no_data_under_the_road_is_absent_there_and_noted(tmp_path, east):
    def top(points):
        return np.where(points.real < 610, 97, np.nan)

    path = write_raster(tmp_path / "top.tif", top, (-500, -500, east, 500), nodata=-1)
    result = price(tmp_path, CUTTING, soils=rock_under(path))
    assert result.alternatives[0].quantities.cut_by_soil[1] == approx(605 * ROCK_A_METRE, 1e-3)
    assert list(map(str, result.notes)) == [
        'top.tif does not give the top of "Rock" under 395 m of Road, first at station 0+606. '
        "That stratum is priced as absent there."
    ]

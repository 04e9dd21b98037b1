"""Contact with restricted areas is decided on the exact land take."""

import numpy as np
import pytest
from made_sites import (
    CRS,
    ORIGIN,
    box,
    broken,
    coordinates,
    price,
    priced,
    road,
    shape,
    write_layer,
)
from osgeo import ogr
from pytest import approx

from corridor_designer.api import InputError

pytestmark = pytest.mark.usefixtures("either_gdal_mode")
LIMIT = 7.575 + 3


def contact(folder, layers, design=None):
    return broken(priced(folder, design or road(), restricted=layers)).get("restricted")


def layer(folder, *shapes, crs=CRS, **fields):
    return {"layer": write_layer(folder / "zones.gpkg", shapes, crs, **fields)}


@pytest.mark.parametrize("crs", [CRS, "EPSG:4326", "EPSG:25830"])
@pytest.mark.parametrize(
    ("rings", "station"),
    [
        ([box(300.5, -400, 300.51, 400)], 300),
        ([box(700.5, 4, 700.51, 4.01)], 700),
        ([box(400, LIMIT - 0.002, 500, 90)], 400),
        ([box(400, LIMIT + 0.002, 500, 90)], None),
        ([box(400, -90, 500, -LIMIT + 0.002)], 400),
        ([box(-99, -99, 1099, 99)], 0),
        ([box(-99, -99, 1099, 99), box(-1, -LIMIT - 0.01, 1001, LIMIT + 0.01)], None),
        ([box(-99, -99, 1099, 99), box(-1, -20, 800, 20)], 800),
    ],
    ids=["strip", "speck", "grazed", "missed", "right", "inside", "in-a-hole", "out-of-a-hole"],
)
def test_the_first_station_of_contact(tmp_path, rings, station, crs):
    assert contact(tmp_path, [layer(tmp_path, shape(*rings, crs=crs), crs=crs)]) == station


def test_the_take_includes_the_side_slopes(tmp_path):
    toe = LIMIT + 10 / np.tan(0.59)
    zones = [layer(tmp_path, shape(box(400, toe, 500, 90)))]
    assert contact(tmp_path, zones, road(heights=(109.99, 109.99))) is None
    assert contact(tmp_path, zones, road(heights=(110.01, 110.01))) == 400


def test_slopes_that_cross_inside_a_tight_curve_still_take_their_land(tmp_path):
    bend = road(0j, 300 + 300j, (140, 140), [(300 + 0j, 30, 10)])
    zones = [layer(tmp_path, shape(box(250, 49, 251, 50)))]
    assert contact(tmp_path, zones, bend) == approx(250, abs=1)


def test_a_long_side_keeps_the_course_that_it_has_in_its_own_crs(tmp_path):
    # The parallel passes 5 m from the axis, and the chord between its ends some 30 m north.
    x, y = coordinates(500 + 5j, "EPSG:4326")
    corners = [(x - 0.25, y), (x + 0.25, y), (x, y + 0.1), (x - 0.25, y)]
    park = ogr.CreateGeometryFromWkt(f"POLYGON (({', '.join(f'{x} {y}' for x, y in corners)}))")
    assert contact(tmp_path, [layer(tmp_path, park, crs="EPSG:4326")]) == 0


def test_both_lobes_of_a_polygon_that_crosses_itself_count(tmp_path):
    for name, side in (("north", 1), ("south", -1)):
        bow_tie = shape([400 + 0j, 500 + 0j, 400 + side * 200j, 500 + side * 200j])
        assert contact(tmp_path, [{"layer": write_layer(tmp_path / f"{name}.gpkg", [bow_tie])}])


def test_any_number_of_layers_with_sublayers_and_filters(tmp_path):
    path = tmp_path / "zones.gpkg"
    crossed = [shape(box(x, -50, x + 50, 50)) for x in (200, 600, 800)]
    write_layer(path, crossed[:2], name="parks", kind=["local", "national"])
    write_layer(path, crossed[2:], name="towns")
    towns, parks = ({"layer": str(path), "sublayer": name} for name in ("towns", "parks"))
    assert contact(tmp_path, [towns]) == 800
    assert contact(tmp_path, [towns, parks]) == 200
    assert contact(tmp_path, [towns, {**parks, "filter": "kind = 'national'"}]) == 600
    with pytest.raises(InputError, match='Set "sublayer" to one of parks, towns'):
        contact(tmp_path, [{"layer": str(path)}])


@pytest.mark.parametrize("name", ["zones.gpkg", "zones.shp"])
def test_a_filter_that_does_not_work_is_refused(tmp_path, name):
    path = write_layer(tmp_path / name, [shape(box(0, 0, 9, 9))], kind=["park"])
    with pytest.raises(InputError, match="SQL condition on: kind"):
        contact(tmp_path, [{"layer": path, "filter": "sort = 'park'"}])


def test_a_layer_with_nothing_near_the_road_gets_a_note(tmp_path):
    result = price(tmp_path, road(), restricted=[layer(tmp_path, shape(box(9000, 0, 9009, 9)))])
    assert list(map(str, result.notes)) == ["zones.gpkg has no restricted area near the road."]


def test_a_file_cut_short_is_refused_rather_than_read_in_part(tmp_path):
    path = tmp_path / "zones.shp"
    write_layer(path, [shape(box(0, 100, 50, 150)), shape(box(400, -50, 500, 50))])
    path.write_bytes(path.read_bytes()[:-60])
    with pytest.raises(InputError, match="is damaged"):
        contact(tmp_path, [{"layer": str(path)}])


def test_layers_that_cannot_be_used(tmp_path):
    river = ogr.CreateGeometryFromWkt("LINESTRING (500300 4699900, 500300 4700100)")
    (tmp_path / "words.gpkg").write_text("not a map")
    for path, complaint in (
        (write_layer(tmp_path / "river.gpkg", [river]), 'Give it a "buffer"'),
        (write_layer(tmp_path / "bare.shp", [shape(box(0, 0, 9, 9))], crs=None), "has no CRS"),
        (write_layer(tmp_path / "bare.gpkg", [shape(box(0, 0, 9, 9))], crs=None), "has no CRS"),
        ("words.gpkg", "cannot be read as a raster or a vector layer"),
        ("absent.gpkg", "does not exist"),
    ):
        with pytest.raises(InputError, match=complaint):
            contact(tmp_path, [{"layer": path}])


def test_the_largest_area_crossed_joins_polygons_that_share_a_side(tmp_path):
    halves = [box(600, -50, 700, 50), box(600, 50, 700, 150)]
    others = [box(100, -60, 220, 60), box(0, 200, 900, 400)]
    zones = [layer(tmp_path, *map(shape, halves + others))]
    restricted = price(tmp_path, road(), restricted=zones).site.restricted
    outline, inside = restricted.largest_crossed(ORIGIN, ORIGIN + 1000)
    assert inside - ORIGIN == approx(650)
    assert np.ptp(outline.imag) == approx(200)
    assert restricted.largest_crossed(ORIGIN - 200j, ORIGIN + 1000 - 200j) is None

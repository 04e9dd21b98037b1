"""Vector files as they come from practice: closed lines, stray features, and z of all kinds."""

import json
import zipfile

import numpy as np
import pytest
from made_files import translate
from made_sites import (
    CRS,
    ORIGIN,
    box,
    broken,
    coordinates,
    drawn,
    level,
    price,
    road,
    said,
    scenario_keys,
    shape,
    write_layer,
    write_raster,
)
from osgeo import ogr
from pytest import approx

from corridor_designer import api
from corridor_designer.core.gis.shapes import line
from corridor_designer.core.model.layer import Layer
from corridor_designer.core.read.line_layer import read_lines
from corridor_designer.core.site import restricted
from corridor_designer.core.studies import studies_of
from corridor_designer.core.text.messages import Notes

ZONE = box(400, -100, 600, 100)
PIN, STRAY = drawn("POINT ({})", 450 + 0j), drawn("LINESTRING ({}, {})", 100 - 50j, 100 + 50j)


def ring(corners):
    return line(ORIGIN + np.array([*corners, corners[0]]))


def converted(folder, name, shapes, **fields):
    """In the format of the name's suffix, as ogr2ogr writes it."""
    if name.endswith("kmz"):  # Not every build of GDAL writes one.
        kml = converted(folder, f"{name}.kml", shapes, **fields)["layer"]
        with zipfile.ZipFile(folder / name, "w") as archive:
            archive.write(folder / kml, "doc.kml")
        return {"layer": name}
    source = write_layer(folder / f"{name}.gpkg", shapes, **fields)
    options = ["GEOMETRY=AS_WKT"] if name.endswith("csv") else []
    translate(source, folder / name, layerCreationOptions=options)
    return {"layer": name} if name.endswith("kml") else {"layer": name, "crs": CRS}


def costs(result):
    return result.alternatives[0].costs


def degrees(point):
    return coordinates(point, "EPSG:4326")


@pytest.mark.parametrize("buffer", [0, 1])
@pytest.mark.parametrize("suffix", ["dxf", "kml", "kmz", "gml", "geojson", "shp", "csv"])
def test_a_closed_line_is_an_area_to_avoid(tmp_path, suffix, buffer):
    layer = converted(tmp_path, f"zone.{suffix}", [ring(ZONE)])
    result = price(tmp_path, road(), avoid=[{**layer, "price": 100, "buffer": buffer}])
    land_per_metre = costs(result)["land"] / 7 / 1000
    assert costs(result)["avoidance"] == approx(100 * (200 + 2 * buffer) * land_per_metre, rel=1e-3)
    assert "read as the areas inside them" in said(result)


@pytest.mark.usefixtures("either_gdal_mode")
@pytest.mark.parametrize("key", ["restricted", "study_area", "flood", "land_price"])
@pytest.mark.parametrize("corners", [ZONE, box(-9000, -9000, 9000, 9000)], ids=["near", "round"])
def test_a_closed_line_among_labels_does_what_its_polygon_does(tmp_path, key, corners):
    def outcome(name, shapes):
        layer = {"layer": write_layer(tmp_path / name, shapes, value=[105] * len(shapes))}
        layer.update({"field": "value"} if key in ("flood", "land_price") else {})
        return price(
            tmp_path, road(), **{key: [layer] if key in ("restricted", "flood") else layer}
        )

    drawing, polygon = (
        outcome("a.gpkg", [PIN, ring(corners), STRAY]),
        outcome("b.gpkg", [shape(corners)]),
    )
    assert costs(drawing) == approx(costs(polygon))
    assert broken(drawing.alternatives[0]) == broken(polygon.alternatives[0])
    assert "were left out: 2, the first at 500450 4700000" in said(drawing)


def test_a_ring_road_keeps_its_inside_free(tmp_path):
    roads = [ring(ZONE), drawn("LINESTRING ({}, {})", ZONE[2], 700 + 300j)]
    layer = {"layer": write_layer(tmp_path / "roads.gpkg", roads), "price": 100, "buffer": 5}
    result = price(tmp_path, road(), avoid=[layer])
    assert costs(result)["avoidance"] == approx(100 * 20 * costs(result)["land"] / 7000, rel=2e-3)
    assert "loops of a network" in said(result)


def test_a_placemark_s_pin_does_not_spoil_its_polygon(tmp_path):
    both = ogr.Geometry(ogr.wkbGeometryCollection)
    both.AddGeometry(PIN), both.AddGeometry(shape(ZONE))
    result = price(tmp_path, road(), restricted=[converted(tmp_path, "wood.kml", [both])])
    assert broken(result.alternatives[0])["restricted"] == approx(400, abs=2)


def test_lines_to_cross_may_have_company(tmp_path):
    layer = write_layer(tmp_path / "rail.gpkg", [PIN, STRAY, shape(ZONE)])
    crossing = {"layer": layer, "pass": "at_grade", "clearance": 1, "cost": 5000}
    result = price(tmp_path, road(), crossings=[{**crossing, "structure": "bridge"}])
    assert costs(result)["crossing"] == 5000
    assert "were left out: 2" in said(result) and '"structure" does not apply' in said(result)


@pytest.mark.usefixtures("either_gdal_mode")
@pytest.mark.parametrize("buffer", [0, 2])
@pytest.mark.parametrize(
    ("kind", "points"),
    [
        ("LineString", [coordinates(200 + 200j)]),
        ("Polygon", [[coordinates(200 + 200j)]]),
        ("Polygon", [[coordinates(200 + 200j), coordinates(220 + 200j)]]),
        ("Polygon", [list(map(coordinates, box(200, 200, 220, 220)))]),
    ],
    ids=["line-of-one", "ring-of-one", "ring-of-two", "unclosed"],
)
def test_a_degenerate_shape_does_not_spoil_the_rest(tmp_path, kind, points, buffer):
    shapes = [{"type": kind, "coordinates": points}, json.loads(shape(ZONE).ExportToJson())]
    features = [{"type": "Feature", "properties": {}, "geometry": one} for one in shapes]
    (tmp_path / "a.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": features})
    )
    result = price(
        tmp_path, road(), restricted=[{"layer": "a.geojson", "crs": CRS, "buffer": buffer}]
    )
    assert broken(result.alternatives[0])["restricted"] == approx(400 - buffer, abs=2)


def test_a_row_with_a_slip_in_its_coordinates_is_named(tmp_path):
    (tmp_path / "wells.csv").write_text("x,y\n500500,4700000\n500600,\n")
    result = price(tmp_path, road(), restricted=[{"layer": "wells.csv", "crs": CRS, "buffer": 9}])
    assert "no readable coordinates were left out: 1, the first with the id 2" in said(result)


def test_buffers_count_towards_the_limit_on_vertices(tmp_path, monkeypatch):
    monkeypatch.setattr(restricted, "MOST_VERTICES", 65 * 99)
    monkeypatch.setattr(restricted, "buffered", None)  # The refusal must come before any is made.
    trees = drawn("MULTIPOINT (" + ", ".join(["{}"] * 100) + ")", *(np.arange(100) + 200j))
    layer = write_layer(tmp_path / "trees.gpkg", [trees])
    with pytest.raises(api.InputError, match=r"With its buffer, trees.gpkg would have more than"):
        price(tmp_path, road(), restricted=[{"layer": layer, "buffer": 0.5}])


def test_an_osm_file_with_many_points_and_unsorted_nodes(tmp_path):
    node = '<node id="{}" lon="{:.7f}" lat="{:.7f}">{}</node>\n'
    tree = node.format("{}", *degrees(200j), '<tag k="natural" v="tree"/>')
    (tmp_path / "big.osm").write_text(
        '<?xml version="1.0"?>\n<osm version="0.6">\n'
        + node.format(2, *degrees(500 - 90j), "")
        + node.format(1, *degrees(500 + 90j), "")
        + "".join(map(tree.format, range(10, 110_000)))
        + '<way id="1"><nd ref="1"/><nd ref="2"/><tag k="waterway" v="stream"/></way></osm>'
    )
    layer = {"layer": "big.osm", "sublayer": "lines", "filter": "waterway='stream'"}
    crossing = {**layer, "pass": "at_grade", "clearance": 1, "cost": 5000}
    assert costs(price(tmp_path, road(), crossings=[crossing]))["crossing"] == 5000


@pytest.mark.parametrize(
    ("mode", "is_height"),
    [("", False), ("clampToGround", False), ("relativeToGround", False), ("absolute", True)],
)
def test_z_in_kml_is_a_height_only_if_absolute(tmp_path, mode, is_height):
    points = " ".join("{},{},15".format(*degrees(x)) for x in (0j, 1000))
    mode = mode and f"<altitudeMode>{mode}</altitudeMode>"
    (tmp_path / "a.kml").write_text(
        f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document><Placemark><LineString>{mode}'
        f"<coordinates>{points}</coordinates></LineString></Placemark></Document></kml>"
    )
    (found,) = read_lines(Layer(tmp_path / "a.kml"), notes := Notes())
    assert np.shape(found.points) == (2, 2 + is_height)
    assert len(list(notes)) == (not is_height)


@pytest.mark.parametrize("column", ["WKT", "geom", "geometry"])
def test_a_csv_holds_its_shapes_under_any_usual_heading(tmp_path, column):
    (tmp_path / "a.csv").write_text(f'name,{column}\nA,"{STRAY.ExportToWkt()}"\n')
    (found,) = read_lines(Layer(tmp_path / "a.csv", crs=CRS), Notes())
    assert np.array(found.points) == approx(np.array(STRAY.GetPoints()))


def test_a_gps_track_with_a_pause_follows_the_ground(tmp_path):
    def segment(first, last):
        point = '<trkpt lon="{}" lat="{}"><ele>109</ele></trkpt>'
        return "".join(point.format(*degrees(x)) for x in range(first, last + 1, 20))

    tracks = [f"<trkseg>{segment(0, 480)}</trkseg><trkseg>{segment(500, 1000)}</trkseg>"]
    (tmp_path / "a.gpx").write_text(
        f'<?xml version="1.0"?><gpx version="1.1" creator="x"><trk>{tracks[0]}</trk></gpx>'
    )
    designs = api.fit_line(api.parse_scenario(scenario_keys(tmp_path)), tmp_path / "a.gpx")
    ((_, design),) = designs.named
    assert (design.length, design.start[2]) == approx((1000, 100), abs=0.01)
    assert "from a GPS" in said(designs) and "has no heights" not in said(designs)


def test_the_elevation_of_a_flat_drawing_is_not_a_height(tmp_path):
    flat = api.Line("Flat", [[*coordinates(x), 15] for x in (0j, 1000)], CRS)
    designs = api.fit_line(api.parse_scenario(scenario_keys(tmp_path)), flat)
    assert designs.without_profile == {0} and "not read as a height" in said(designs)


def test_an_unusable_line_among_roads_is_skipped_by_name(tmp_path):
    lines = [ring(ZONE), drawn("LINESTRING ({}, {})", 0j, 1000 + 0j), PIN]
    write_layer(tmp_path / "a.gpkg", lines, title=["Pond", "Road", "Label"])
    found = read_lines(Layer(tmp_path / "a.gpkg", field="title"), notes := Notes())
    assert [one.name for one in found] == ["Road"]
    assert "The line Pond ends where it starts" in " ".join(map(str, notes))


def test_parcels_with_no_price_field_cost_the_default(tmp_path):
    layer = write_layer(tmp_path / "a.gpkg", [shape(ZONE)], ref=["12/B"])
    asked = {"layer": layer, "id_field": "ref", "default": 3, "per": "ha", "decimal_mark": ","}
    result = price(tmp_path, road(), land_price=asked)
    assert costs(result) == approx(costs(price(tmp_path, road(), land_price=3)))
    parcel, rest = studies_of(result).parcels(result.alternatives[0])
    assert (parcel.id, parcel.cost / rest.cost) == ("12/B", approx(200 / 800, rel=1e-3))
    assert '"per" does not apply' in said(result) and "decimal_mark does not" in said(result)


def test_the_value_that_a_refusal_suggests_as_nodata_works(tmp_path):
    hole = float(np.finfo(np.float32).min)
    layer = write_raster(tmp_path / "cost.tif", lambda p: np.where(p.real < 500, hole, level(7)(p)))
    with pytest.raises(api.InputError, match=r'-3\.40282347e\+38.*"nodata"'):
        price(tmp_path, road(), land_price={"layer": layer})
    result = price(tmp_path, road(), land_price={"layer": layer, "nodata": -3.40282347e38})
    assert costs(result) == approx(costs(price(tmp_path, road())))


@pytest.mark.parametrize(
    "headings",
    ["Land,Rates\nclass,price", "Rates,2024\nclass,price", "Use,Price\n,EUR/m2", "class,price\n,$"],
)
def test_a_price_table_with_two_rows_of_headings(tmp_path, headings):
    (tmp_path / "prices.csv").write_text(f"{headings}\nforest,2.5\nvineyard,12.75\n")
    layer = write_layer(tmp_path / "a.gpkg", [shape(box(-99, -99, 1099, 99))], use=["forest"])
    result = price(
        tmp_path, road(), land_price={"layer": layer, "field": "use", "table": "prices.csv"}
    )
    assert costs(result) == approx(costs(price(tmp_path, road(), land_price=2.5)))

"""The same hills, stored in every way that a DEM comes, give one road the same earthwork."""

import numpy as np
import pytest
from made_sites import (
    CRS,
    ORIGIN,
    broken,
    centres,
    coordinates,
    price,
    priced,
    road,
    said,
    scenario_keys,
    spatial_reference,
    write_bands,
    write_raster,
)
from osgeo import gdal, osr
from pytest import approx

from corridor_designer import api
from corridor_designer.core.gis.view import MOST_CELLS
from corridor_designer.core.run import search_problem
from corridor_designer.core.site.reading import site_for_search

pytestmark = pytest.mark.usefixtures("either_gdal_mode")
CORNER = -500 + 500j
CUSTOM = "+proj=laea +lat_0=42 +lon_0=-8 +ellps=GRS80 +units=m"
IN_FEET = "+proj=utm +zone=29 +ellps=GRS80 +units=ft"


def hills(points):
    return 100 + 6 * np.sin(points.real / 130) + 0.05 * points.imag


def clean():
    return hills(centres(CORNER, 200, 100))


def figures(result):
    (found,) = result.alternatives
    assert "no_height" not in broken(found)
    return found.quantities.cut, found.quantities.fill, found.total


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    return figures(price(tmp_path_factory.mktemp("clean"), road(), hills))


def in_crs(path, crs, cell, unit=1.0, change=lambda values: values, **about):
    """The hills sampled at the cells of another CRS, so that nothing is resampled twice."""
    corner = complex(*coordinates(500 + 0j, crs)) + cell * (-120 + 80j)
    places = centres(corner, 240, 160, cell, -1j * cell).ravel()
    way = osr.CoordinateTransformation(spatial_reference(crs), spatial_reference(CRS))
    x, y, _ = np.array(way.TransformPoints(list(zip(places.real, places.imag)))).T
    values = hills(x + 1j * y - ORIGIN).reshape(160, 240) / unit
    return write_bands(path, [change(values)], corner, cell, -1j * cell, crs, **about)


@pytest.mark.parametrize(
    ("crs", "cell", "kept"),
    [
        ("EPSG:4326", 1e-4, False),
        ("EPSG:3857", 13, False),
        ("EPSG:32632", 10, False),
        (CUSTOM, 10, True),
    ],
    ids=["degrees", "web-mercator", "far-outside-its-zone", "custom"],
)
def test_any_crs(tmp_path, expected, crs, cell, kept):
    dem = in_crs(tmp_path / "dem.tif", crs, cell)
    assert figures(price(tmp_path, road(), dem=dem)) == approx(expected, rel=1e-3)
    site = site_for_search(api.parse_scenario(scenario_keys(tmp_path, dem=dem, crs=CRS)))
    assert ("Lambert" in site.crs) if kept else (site.crs == "EPSG:32629")
    assert site.search_ground.surface(site.terminals) == approx(
        hills(np.array([0, 1000])), abs=0.02
    )


def test_a_dem_in_feet_must_say_what_its_heights_are_in(tmp_path, expected):
    dem = in_crs(tmp_path / "dem.tif", IN_FEET, 30, 0.3048)
    with pytest.raises(api.InputError, match=r"dem\.tif .* Set height_unit"):
        price(tmp_path, road(), dem=dem)
    assert figures(price(tmp_path, road(), dem=dem, height_unit="ft")) == approx(expected, rel=1e-3)


def test_units_from_a_vertical_crs_or_the_band(tmp_path, expected):
    feet = write_bands(tmp_path / "ft.tif", [clean() / 0.3048], CORNER + ORIGIN, crs=f"{CRS}+8228")
    small = write_bands(tmp_path / "cm.tif", [clean() * 100], CORNER, UnitType="cm")
    for dem in (feet, small):
        assert figures(price(tmp_path, road(), dem=dem)) == approx(expected)
    with pytest.raises(api.InputError, match="vertical CRS in another unit"):
        price(tmp_path, road(), dem={"layer": small, "crs": f"{CRS}+8228"})


def test_integers_with_a_scale_and_an_offset(tmp_path, expected):
    packed = np.round((clean() - 100) * 1000).astype(np.int16)
    dem = write_bands(tmp_path / "dem.tif", [packed], CORNER, Scale=0.001, Offset=100)
    assert figures(price(tmp_path, road(), dem=dem)) == approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("across", "down"),
    [(10, 10j), (-10, -10j), (8 + 6j, 6 - 8j), (5, -20j)],
    ids=["south-up", "east-first", "rotated", "oblong"],
)
def test_any_grid(tmp_path, expected, across, down):
    corner = 500 - 150 * (across + down)
    values = hills(centres(corner, 300, 300, across, down))
    dem = write_bands(tmp_path / "dem.tif", [values], corner, across, down)
    result = price(tmp_path, road(), dem=dem)
    assert figures(result) == approx(expected, rel=1e-3)
    assert result.site.search_ground.surface(np.array([ORIGIN + 80j])) == approx(104, abs=0.02)


def test_tiles_join_without_a_seam_and_a_gap_between_them_is_a_hole(tmp_path, expected):
    def tile(first, last, corner=CORNER, **about):
        values = clean()[:, first:last].copy()
        values[:, :3] = -9999 if first == 97 else values[:, :3]
        return write_bands(tmp_path / f"{first}.tif", [values], corner + 10 * first, **about)

    assert figures(price(tmp_path, road(), dem=[tile(97, 200), tile(0, 100)])) == approx(expected)
    assert broken(priced(tmp_path, road(), dem=[tile(0, 100), tile(110, 200)]))["no_height"] == 494
    with pytest.raises(api.InputError, match=r"100\.tif does not have the height unit"):
        price(tmp_path, road(), dem=[tile(0, 100), tile(100, 200, UnitType="ft")])


def test_a_chosen_band(tmp_path, expected):
    dem = write_bands(tmp_path / "dem.tif", [clean() + 9, clean()], CORNER)
    assert figures(price(tmp_path, road(), dem={"layer": dem, "band": 2})) == approx(expected)
    assert "several bands, and the first was read" in said(price(tmp_path, road(), dem=dem))
    with pytest.raises(api.InputError, match="has no band 3"):
        price(tmp_path, road(), dem={"layer": dem, "band": 3})


def test_one_of_several_rasters_in_a_file(tmp_path, expected):
    package = str(tmp_path / "both.gpkg")
    for name, rise in (("roofs", 9), ("ground", 0)):
        source = write_bands(tmp_path / "one.tif", [np.float32(clean() + rise)], CORNER)
        options = [f"RASTER_TABLE={name}", "APPEND_SUBDATASET=YES"]
        gdal.Translate(package, source, format="GPKG", creationOptions=options)
    chosen = price(tmp_path, road(), dem={"layer": package, "sublayer": "ground"})
    assert figures(chosen) == approx(expected, rel=1e-5)
    with pytest.raises(api.InputError, match='Set "sublayer" to one of roofs, ground'):
        price(tmp_path, road(), dem=package)


def marked(folder, marking, hole):
    """The hills with a hole, and a false height of 55 m under any marking that hides one."""
    path, false = folder / "dem.tif", np.where(hole, 55, clean())
    if marking == "alpha":
        alpha = np.where(hole, 0.0, 255)
        return write_bands(path, [false, alpha], CORNER, ColorInterpretation=gdal.GCI_AlphaBand)
    if marking == "mask":
        dataset = gdal.Open(write_bands(path, [false], CORNER), gdal.GA_Update)
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteArray(np.uint8(255 * ~hole))
        return str(path)
    if marking == "declared":
        return write_bands(path, [false], CORNER, NoDataValue=55)
    if marking == "by-the-user":
        return {"layer": write_bands(path, [false], CORNER), "nodata": [1, [50, 60]]}
    return write_bands(path, [np.where(hole, marking, clean())], CORNER)


@pytest.mark.parametrize(
    "marking", ["declared", "by-the-user", "alpha", "mask", np.nan, 0, -9999, -32768, -3.4e38]
)
def test_pinholes_are_bridged_and_real_holes_are_not(tmp_path, expected, marking):
    places = centres(CORNER, 200, 100)
    pinholes = (np.abs(places - 300) < 8) | (places == 705 + 5j)
    result = price(tmp_path, road(), dem=marked(tmp_path, marking, pinholes))
    assert figures(result) == approx(expected, rel=1e-3)
    assert "dem.tif has small holes" in said(result)

    result = price(tmp_path, road(), dem=marked(tmp_path, marking, np.abs(places - 500) < 50))
    assert 430 <= broken(result.alternatives[0])["no_height"] <= 446
    assert "small holes" not in said(result)


@pytest.mark.parametrize(("fill", "note"), [(0, "end in a cliff"), (-9999, "does not declare")])
def test_an_undeclared_collar_never_blends_into_the_ground(tmp_path, fill, note):
    def with_collar(values):
        values[:, 150:] = fill
        values[:, 149] = 0.97 * values[:, 149] + 0.03 * fill  # As an earlier resampling leaves it.
        return values

    dem = in_crs(tmp_path / "dem.tif", "EPSG:4326", 1e-4, change=with_collar)
    result = price(tmp_path, road(), dem=dem)
    terrain = result.site.terrain
    assert note in said(result)
    assert broken(result.alternatives[0])["no_height"] == approx(735, abs=10)
    true = hills(terrain.surface.centres() - ORIGIN)
    assert np.abs(terrain.surface.values - true)[terrain.known].max() < 0.05


def test_a_road_deep_inside_a_collar_has_no_ground(tmp_path):
    dem = write_raster(
        tmp_path / "dem.tif", lambda p: np.where(p.real > 4000, 100.0, 0), (-500, -500, 5000, 500)
    )
    with pytest.raises(api.InputError, match="no heights near the road"):
        price(tmp_path, road(), dem=dem)


@pytest.mark.parametrize(
    "ground",
    [
        lambda points: np.maximum(points.real - 500, 0) * 0.2,
        lambda points: np.round(1.4 * np.sin(points.real / 90) * np.cos(points.imag / 70)),
        lambda points: 0 * points.real,
    ],
    ids=["shore", "polder", "all-level"],
)
def test_true_sea_level_is_ground(tmp_path, ground):
    up_the_shore = road(heights=(1, 1 + ground(np.array(1000))), grade_changes=[(500, 1, 100)])
    result = price(tmp_path, up_the_shore, ground)
    assert result.site.terrain.known.all() and said(result) == ""


def test_the_planner_can_say_that_zeros_under_a_cliff_are_ground(tmp_path):
    def quay(points):
        return np.where(points.imag > 100, 30.0, 0)

    assert "no_height" in broken(priced(tmp_path, road(heights=(0, 0)), quay))
    assert "no_height" not in broken(
        priced(tmp_path, road(heights=(0, 0)), quay, zero_is_ground=True)
    )


def test_pictures_are_refused_and_doubtful_dems_get_a_note(tmp_path):
    grey = np.uint8(clean())
    colours = gdal.ColorTable()
    colours.SetColorEntry(0, (1, 2, 3, 255))
    (tmp_path / "web.xml").write_text(
        f"<GDAL_WMS><Service name='TMS'><ServerUrl>{tmp_path.as_uri()}/${{z}}.png</ServerUrl>"
        "</Service><DataWindow><UpperLeftX>-2e7</UpperLeftX><UpperLeftY>2e7</UpperLeftY>"
        "<LowerRightX>2e7</LowerRightX><LowerRightY>-2e7</LowerRightY><TileLevel>9</TileLevel>"
        "</DataWindow><Projection>EPSG:3857</Projection></GDAL_WMS>"
    )
    for picture in (
        write_bands(tmp_path / "photo.tif", [grey] * 3, CORNER),
        write_bands(tmp_path / "map.tif", [grey], CORNER, ColorTable=colours),
        "web.xml",
    ):
        with pytest.raises(api.InputError, match="colour picture or a web map"):
            price(tmp_path, road(), dem=picture)
    shade = write_bands(tmp_path / "shade.tif", [grey], CORNER)
    assert "hillshade" in said(price(tmp_path, road(), dem=shade))
    coarse = write_raster(tmp_path / "coarse.tif", hills, cell=90)
    assert "are 90 m across" in said(price(tmp_path, road(), dem=coarse))


def test_a_large_dem_is_thinned_for_the_search_but_priced_in_full(tmp_path):
    places = centres(-500 + 500j, 4000, 2000, 0.5, -0.5j)
    values = np.float32(hills(places))
    values[:, ::2] += 1  # Ridges that every second cell misses.
    values[np.abs(places - 200 - 3j) < 2] = np.nan
    values[(places.real == 700.25) & (np.abs(places.imag) < 15)] = np.nan
    large = write_bands(tmp_path / "large.tif", [values], -500 + 500j, 0.5, -0.5j)
    strip = write_bands(tmp_path / "strip.tif", [values[900:1100]], -500 + 50j, 0.5, -0.5j)
    result, whole = (price(tmp_path, road(), dem=dem) for dem in (large, strip))
    assert result.alternatives[0].costs == approx(whole.alternatives[0].costs, rel=1e-4)
    assert broken(result.alternatives[0])["no_height"] == 700
    problem = search_problem(result.scenario, result.site)
    assert problem.ground.surface.values.size <= MOST_CELLS < values.size
    assert problem.terminal_heights == approx(hills(np.array([0, 1000])) + 0.5, abs=0.001)

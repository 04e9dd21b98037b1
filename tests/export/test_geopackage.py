import itertools
from dataclasses import replace

import numpy as np
import pytest
from made_sites import CRS, EXTENT, ORIGIN, level, road, scenario_keys
from osgeo import gdal, ogr

from corridor_designer import api
from corridor_designer.core.export.geopackage import write_geopackage
from corridor_designer.core.gis.window import Window
from corridor_designer.core.read.designs import Designs
from corridor_designer.core.text.messages import Formatter

BENT = road(heights=(98, 99), curves=[(500 + 150j, 300, 80)], grade_changes=[(500, 103, 6000)])
RISING = road(heights=(95, 105))


def result_of(folder, *designs, ground=None):
    scenario = api.parse_scenario(scenario_keys(folder, ground or level(100)), folder)
    named = tuple((f"Road {number}", design) for number, design in enumerate(designs, 1))
    return api.price(scenario, Designs(CRS, named))


def written(folder, result, occupied=()):
    write_geopackage(result, folder / "corridor.gpkg", Formatter(), occupied)
    return ogr.Open(str(folder / "corridor.gpkg"))


def features(package, table, number=1, **values):
    wanted = {"alternative_no": number, **values}.items()
    return [f for f in package.GetLayer(table) if all(f[key] == value for key, value in wanted)]


def vertices(feature):
    return np.array(feature.geometry().GetPoints())


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return result_of(tmp_path_factory.mktemp("site"), BENT, RISING)


@pytest.fixture(scope="module")
def package(result, tmp_path_factory):
    return written(tmp_path_factory.mktemp("out"), result)


def test_the_styles_draw_roads_in_the_colours_that_they_bring(result, tmp_path):
    first, second = result.alternatives
    package = written(
        tmp_path, replace(result, alternatives=(replace(first, colour="#123456"), second))
    )
    (axis,) = (one for one in package.GetLayer("layer_styles") if one["f_table_name"] == "axis")
    assert "array('#123456', '#d55e00')" in axis["styleQML"]


def test_the_axis_is_3d_and_carries_the_price(package, result):
    assert package.GetLayer("axis").GetSpatialRef().GetAuthorityCode(None) == "25829"
    for number, priced in enumerate(result.alternatives, 1):
        (axis,) = features(package, "axis", number, alternative=priced.name)
        ends = np.array([priced.design.start, priced.design.end])
        assert vertices(axis)[[0, -1]] == pytest.approx(ends, abs=1e-6)
        assert axis["length_m"] == pytest.approx(axis.geometry().Length(), abs=0.01)
        assert axis["cost_total"] == pytest.approx(priced.total)
        assert {line: axis[f"cost_{line}"] for line in priced.costs} == pytest.approx(priced.costs)


def test_elements_join_up_and_describe_the_curve(package):
    elements = features(package, "elements")
    assert [(e["type"], e["radius_m"], e["turn"]) for e in elements] == [
        ("tangent", None, None),
        *((kind, 300, "right") for kind in ("clothoid", "arc", "clothoid")),
        ("tangent", None, None),
    ]
    assert elements[1]["length_m"] == pytest.approx(80)
    assert elements[2]["length_m"] == pytest.approx(300 * 2 * np.arctan(0.3) - 80)
    for before, after in zip(elements, elements[1:]):
        assert before["to_station_m"] == after["from_station_m"]
        assert vertices(before)[-1] == pytest.approx(vertices(after)[0], abs=1e-6)


def test_edges_lie_where_the_section_puts_them(package):
    (left,) = features(package, "pavement_edges", 2, side="left")
    assert vertices(left)[:, 1] - ORIGIN.imag == pytest.approx(7.575)
    cut, fill = features(package, "slope_edges", 2, side="right")
    assert (cut["type"], fill["type"]) == ("cut", "fill")
    assert cut["to_station_m"] == fill["from_station_m"] == pytest.approx(500, abs=2)
    for edge, end, angle in ((cut, 0, 0.78), (fill, -1, 0.59)):
        _, y, z = vertices(edge)[end]
        assert (ORIGIN.imag - y, z) == pytest.approx((7.575 + 5 / np.tan(angle), 100), abs=1e-3)
    (take,) = features(package, "land_take", 2)
    assert take["area_m2"] == pytest.approx(take.geometry().GetArea())


def test_stations_run_every_100_m_to_the_end(package):
    stations = features(package, "stations", 2)
    assert [station["station_m"] for station in stations] == pytest.approx(range(0, 1001, 100))
    keys = ("label", "road_z_m", "ground_z_m", "grade_pct", "bearing_deg")
    assert [stations[3][key] for key in keys] == pytest.approx(["0+300", 98, 100, 1, 90])


def test_the_profile_plot_is_true_to_its_stated_scale(package):
    (title,) = features(package, "profile_labels", 2, type="title")
    times = float(title["label"].rpartition("× ")[2])
    drawn = vertices(features(package, "profile_lines", 2, type="road")[0])
    assert drawn[-1] - drawn[0] == pytest.approx([1000, 10 * times])
    (hundred,) = features(package, "profile_labels", 2, label="100 m")
    assert hundred.geometry().GetY() - drawn[0, 1] == pytest.approx(5 * times)
    cut, fill = (features(package, "profile_areas", 2, type=kind)[0] for kind in ("cut", "fill"))
    assert cut.geometry().GetArea() == pytest.approx(500 * 5 / 2 * times, rel=1e-3)
    assert cut.geometry().Centroid().GetX() < fill.geometry().Centroid().GetX()
    texts = {label["label"] for label in features(package, "profile_labels")}
    assert {"+1.00 %", "6,000 m"} <= texts


def test_plots_keep_off_the_dem_each_other_and_what_is_occupied(result, tmp_path):
    dem = Window.around(ORIGIN + np.array([complex(*EXTENT[:2]), complex(*EXTENT[2:])]))
    taken = [
        Window(dem.west, dem.south - south, dem.east, dem.south - south + 90)
        for south in (900, 200)
    ]
    package = written(tmp_path, result, taken)
    sheets = [
        f.geometry().Clone() for f in package.GetLayer("profile_areas") if f["type"] == "sheet"
    ]
    shapes = [*sheets, *(window.polygon() for window in (dem, *taken))]
    assert not any(one.Intersects(other) for one, other in itertools.combinations(shapes, 2))
    for number, table in itertools.product((1, 2), ("profile_lines", "profile_labels")):
        assert all(
            sheets[number - 1].Contains(f.geometry()) for f in features(package, table, number)
        )


@pytest.mark.parametrize("ground", [level(100), lambda points: 100 + 4 * np.sin(points.real / 30)])
def test_a_level_straight_road_gives_valid_shapes_and_its_broken_rule(tmp_path, ground):
    package = written(tmp_path, result_of(tmp_path, road(), ground=ground))
    assert all(f.geometry().IsValid() for one in package for f in one if f.geometry())
    assert features(package, "axis")[0]["broken_rules"] == "min_grade"
    assert any("Least grade" in feature["note"] for feature in package.GetLayer("notes"))


@pytest.mark.parametrize("exceptions", [False, True])
def test_a_file_that_cannot_be_made_is_an_os_error(result, tmp_path, exceptions):
    switches = [module for module in (gdal, ogr) if exceptions and not module.GetUseExceptions()]
    for module in switches:
        module.UseExceptions()
    try:
        assert written(tmp_path, result).GetLayer("axis").GetFeatureCount() == 2
        with pytest.raises(OSError, match="missing"):
            written(tmp_path / "missing", result)
    finally:
        for module in reversed(switches):
            module.DontUseExceptions()

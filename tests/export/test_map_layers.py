import re
from pathlib import Path

import numpy as np
import pytest
from made_result import drained_result, full_result
from made_sites import ORIGIN, price, road
from osgeo import ogr
from scipy.constants import foot

from corridor_designer import api
from corridor_designer.core.export.geopackage import layer_contents

HALF_WIDTH = 7.575


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return full_result(tmp_path_factory.mktemp("site"))


@pytest.fixture(scope="module")
def package(result, tmp_path_factory):
    return written(result, tmp_path_factory.mktemp("out"))


def written(result, folder, **options):
    return ogr.Open(str(api.write_outputs(result, folder, ["gpkg"], **options)["gpkg"]))


def features(package, table, number=1, **values):
    wanted = {"alternative_no": number, **values}.items()
    return [f for f in package.GetLayer(table) if all(f[key] == value for key, value in wanted)]


def local(feature, part=None):
    geometry = feature.geometry() if part is None else feature.geometry().GetGeometryRef(part)
    x, y = np.array(geometry.GetPoints())[:, :2].T
    return x + 1j * y - ORIGIN


def test_the_manual_lists_every_layer_and_field(package, tmp_path):
    manual = (Path(__file__).parents[2] / "docs/reference/layers.md").read_text("utf-8")
    rows = re.findall(r"^\| `(\w+)` \|[^|]*\|([^|]*)\|", manual, re.MULTILINE)
    promised = {name: set(re.findall(r"`(\w+)`", fields)) for name, fields in rows}
    owner = {"alternative", "alternative_no"}
    drained = written(drained_result(tmp_path), tmp_path / "out")
    ours = [one for one in (*drained, *package) if one.GetName() != "layer_styles"]
    assert {one.GetName(): {f.GetName() for f in one.schema} - owner for one in ours} == promised


def test_every_shape_is_valid(package):
    assert all(f.geometry().IsValid() for one in package for f in one if f.geometry())


def test_structures_lie_between_their_stations(package, result):
    bridge, tunnel, wall = features(package, "structures")
    assert local(bridge)[[0, -1]] == pytest.approx([221, 281])
    assert local(wall)[[0, -1]] == pytest.approx(np.array([801, 851]) - 1j * HALF_WIDTH)
    assert (tunnel["label"], wall["side"]) == ("Tunnel, 120 m", "right")
    for one in (bridge, tunnel, wall):
        assert one["cost"] == pytest.approx(result.alternatives[0].costs[one["type"]])


def test_a_structure_has_no_slopes_and_a_tunnel_takes_no_land(package):
    def sides_sloped(station):
        edges = features(package, "slope_edges")
        return {e["side"] for e in edges if e["from_station_m"] <= station <= e["to_station_m"]}

    assert sides_sloped(100) == {"left", "right"}
    assert sides_sloped(222) == sides_sloped(640) == set()
    assert sides_sloped(802) == {"left"}
    (take,) = features(package, "land_take")
    before, after = sorted(part.GetEnvelope()[:2] for part in take.geometry())
    assert np.array([before[1], after[0]]) - ORIGIN.real == pytest.approx([521, 641], abs=1.01)


@pytest.mark.parametrize(("height", "ditch"), [(104, 0), (96, 0), (96, 1), (100.5, 1)])
def test_hatching_falls_from_the_top_of_the_slope_long_and_short(tmp_path, height, ditch):
    result = price(tmp_path, road(heights=(height, height)), section={"ditch_depth": ditch})
    package = written(result, tmp_path / "out")
    (hatching,) = features(package, "slope_hatching", side="left", spacing_m=4)
    long, short = (local(hatching, index) for index in (0, 1))
    if height - ditch > 100:
        kind, top, toe = "fill", HALF_WIDTH, HALF_WIDTH + (height - 100) / np.tan(0.59)
    else:
        kind, toe = "cut", HALF_WIDTH + ditch / np.tan(0.59)
        top = toe + (100 - height + ditch) / np.tan(0.78)
    assert hatching["type"] == kind
    assert long == pytest.approx([1j * top, 1j * toe], abs=1e-3)
    assert short == pytest.approx([4 + 1j * top, 4 + 0.5j * (top + toe)], abs=1e-3)
    (slope,) = features(package, "slopes", side="left", type=kind)
    assert slope.geometry().GetArea() == pytest.approx(1000 * (max(top, toe) - HALF_WIDTH), 1e-3)


def test_findings_lie_where_they_were_found(package, result):
    parcels = features(package, "parcels")
    assert [one["parcel"] for one in parcels] == ["A", "B", None]
    assert sum(one["cost"] for one in parcels) == pytest.approx(
        result.alternatives[0].costs["land"]
    )
    (zone,) = features(package, "avoided_zones")
    assert zone["area_m2"] == pytest.approx(zone.geometry().GetArea(), rel=1e-3)
    for table, place in (("crossings", 900), ("via_points", 100)):
        assert local(features(package, table)[0]) == pytest.approx([place])
    (grade,) = features(package, "compliance", rule="min_grade")
    assert [grade[key] for key in ("met", "limit_value", "worst_value", "unit")] == [0, 0.5, 0, "%"]
    for travel, way in (("forward", 1), ("backward", -1)):
        points = local(features(package, "short_sight", 2, travel=travel)[0])
        assert np.sign((points[-1] - points[0]).real) == way


def test_stations_carry_the_superelevation(package):
    (banked,) = features(package, "stations", 2, station_m=500)
    assert (banked["crossfall_left_pct"], banked["crossfall_right_pct"]) == pytest.approx((-7, 7))


def test_the_profile_shows_structures_in_place_of_earthwork(package):
    start = local(features(package, "profile_lines", type="road")[0])[0]
    bridge = local(features(package, "profile_lines", type="bridge")[0]) - start
    assert bridge[[0, -1]] == pytest.approx([221, 281])
    shaded = [f for kind in ("cut", "fill") for f in features(package, "profile_areas", type=kind)]
    spans = np.array([f.geometry().GetEnvelope()[:2] for f in shaded]) - (start + ORIGIN).real
    covered = [any(west < at < east for west, east in spans) for at in (210, 250, 510, 600)]
    assert covered == [True, False, True, False]


def test_us_units_change_labels_and_round_stations_but_no_field(result, tmp_path):
    package = written(result, tmp_path, us_units=True)
    station = features(package, "stations")[15]
    assert station["label"] == "15+00"
    assert (station["station_m"], station["step_m"]) == pytest.approx((1500 * foot, 500 * foot))
    (arc,) = features(package, "elements", 2, type="arc")
    assert (arc["label"], arc["radius_m"]) == ("R 984 ft", 300)
    (title,) = features(package, "profile_labels", type="title")
    (level,) = features(package, "profile_labels", label="300 ft")
    drawn = features(package, "profile_lines", type="road")[0]
    times = float(title["label"].rpartition("× ")[2])
    assert (local(drawn)[0] - local(level)[0]).imag == pytest.approx((102 - 300 * foot) * times)


def test_a_layer_with_nothing_in_it_is_left_out(package, tmp_path):
    contents = layer_contents(Path(package.GetName()))
    assert ("structures", 1) in contents
    assert ("structures", 2) not in contents
    assert written(price(tmp_path, road()), tmp_path / "out").GetLayer("structures") is None

"""The rasters against the priced volumes and against closed forms."""

import numpy as np
import pytest
from made_result import full_result
from made_sites import ORIGIN, level, price, road, write_raster
from osgeo import gdal
from pytest import approx

from corridor_designer import api


def surfaces(result, folder, **options):
    folder = api.write_outputs(result, folder, ["surface"], **options)["surface"]
    return {path.stem: gdal.Open(str(path)) for path in folder.glob("*.tif")}


def at(raster, point):
    west, cell, _, north, *_ = raster.GetGeoTransform()
    place = (ORIGIN + point - complex(west, north)) / cell
    value = raster.ReadAsArray(int(place.real), int(-place.imag), 1, 1)[0, 0]
    return None if value == raster.GetRasterBand(1).GetNoDataValue() else value


def assert_volumes_agree(raster, alternative):
    depths = raster.ReadAsArray().astype(float)
    volumes = depths[depths > -9999] * raster.GetGeoTransform()[1] ** 2
    found = volumes[volumes > 0].sum(), -volumes[volumes < 0].sum()
    assert found == approx((alternative.quantities.fill, alternative.quantities.cut), rel=0.02)


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("surfaces")
    result = full_result(folder)
    return result, surfaces(result, folder, cell_size=0.5)


def test_the_depths_add_up_to_the_priced_volumes(written):
    result, rasters = written
    for number, alternative in enumerate(result.alternatives, 1):
        assert_volumes_agree(rasters[f"depth-{number}"], alternative)


def test_they_do_on_real_terrain(reference, tmp_path):
    scenario = api.read_scenario(reference / "cases/academic.json")
    result = api.price(scenario, api.read_designs(reference / "cases/best/academic.json"))
    assert_volumes_agree(surfaces(result, tmp_path)["depth-1"], result.alternatives[0])


@pytest.mark.parametrize(
    ("point", "finished", "depth"),
    [
        (50.25 + 0.25j, 102, 2),
        (50.25 - 9.25j, 102 - 1.675 * np.tan(0.59), 2 - 1.675 * np.tan(0.59)),
        (50.25 + 40.25j, 100, None),
        (-5.25 + 0.25j, 100, None),
        (250.25 + 0.25j, 80, None),
        (580.25 + 0.25j, 130, None),
        (510.25 + 0.25j, 102, -28),
        (825.25 - 8.25j, 100, None),
    ],
    ids=["pavement", "bank", "beside", "before", "bridge", "tunnel", "cutting", "behind-a-wall"],
)
def test_heights_at_known_places(written, point, finished, depth):
    assert at(written[1]["finished-1"], point) == approx(finished, abs=0.001)
    assert at(written[1]["depth-1"], point) == approx(depth, abs=0.001)


@pytest.mark.usefixtures("either_gdal_mode")
def test_unknown_ground_has_no_height(tmp_path):
    dem = write_raster(tmp_path / "strip.tif", level(99), (-50, -40, 1050, 40))
    finished = surfaces(price(tmp_path, road(), dem=dem), tmp_path)["finished-1"]
    assert (at(finished, 500 + 30j), at(finished, 500 + 60j)) == (99, None)


def test_a_long_road_is_written_only_near_itself(tmp_path):
    dem = write_raster(tmp_path / "wide.tif", level(99), (-500, -500, 21_000, 21_000), 250)
    result = price(tmp_path, road(end=20_000 + 20_000j), dem=dem)
    finished = surfaces(result, tmp_path, cell_size=4)["finished-1"]
    assert (at(finished, 9000 + 9000j), at(finished, 9000 + 9090j)) == (100, 99)
    assert at(finished, 19_000 + 1000j) is None
    assert finished.GetRasterBand(1).GetMetadataItem("BLOCK_OFFSET_0_0", "TIFF") is None

import numpy as np
import pytest
from osgeo import ogr

from corridor_designer import api
from corridor_designer.core.example import _landscape, write_example
from corridor_designer.core.example.files import is_synthetic
from corridor_designer.core.gis.overlay import union
from corridor_designer.core.gis.shapes import line
from corridor_designer.core.site.reading import site_for_search


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return write_example(tmp_path_factory.mktemp("example") / "new folder")


def features(example, name):
    source = ogr.Open(str(example.parent / "town.gpkg"))
    return [(f.GetGeometryRef().Clone(), f.items()) for f in source.GetLayerByName(name)]


def test_the_terminals_are_on_the_old_road_with_the_town_between(example):
    scenario = api.read_scenario(example)
    site = site_for_search(scenario)
    parts = [shape for shape, _ in features(example, "old_road")]
    assert scenario.search.alternatives == "sides"
    assert abs(np.diff(site.terminals)[0]) == pytest.approx(4000, rel=0.05)
    for end in site.terminals:
        assert min(part.Distance(line(np.array([end, end]))) for part in parts) < 0.01
    assert site.restricted.largest_crossed(*site.terminals) is not None


def test_the_parcels_cover_the_terrain_once(example):
    parcels = features(example, "parcels")
    assert all(shape.IsValid() and 1 < values["price"] < 150 for shape, values in parcels)
    assert sum(shape.GetArea() for shape, _ in parcels) == pytest.approx(6400 * 4800)
    assert union(shape for shape, _ in parcels).GetArea() == pytest.approx(6400 * 4800)


def test_it_is_labelled_as_synthetic(example):
    assert is_synthetic(example.parent / "dem.tif")
    assert not is_synthetic(example.parent / "missing.tif")
    assert all("synthetic" in values["name"] for _, values in features(example, "restricted"))


def test_writing_again_mends_it_and_gives_the_same(example, tmp_path, either_gdal_mode):
    for name in ("dem.tif", "town.gpkg"):
        (tmp_path / name).write_text("damaged")
    _landscape.cache_clear()
    again = write_example(tmp_path)
    assert {path.name for path in tmp_path.iterdir()} == {"scenario.json", "dem.tif", "town.gpkg"}
    for name in ("scenario.json", "dem.tif"):
        assert (tmp_path / name).read_bytes() == (example.parent / name).read_bytes()
    first, second = (
        [(shape.ExportToWkb(), values) for shape, values in features(path, "parcels")]
        for path in (example, again)
    )
    assert first == second


def test_a_folder_that_cannot_be_made_gets_a_sentence(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(api.InputError, match="choose another folder"):
        write_example(tmp_path / "file" / "example")

"""What was released still works: stored files open to the same figures, and no name has gone."""

import csv
import json
import shutil
import zipfile

import ezdxf
import openpyxl
import pytest
import released
from osgeo import gdal, ogr
from pytest import approx

from corridor_designer import api, cli
from corridor_designer.core.export.geopackage import layer_contents
from corridor_designer.core.model.layer import Layer
from corridor_designer.core.model.scenario import Search

SENTENCES = ("label", "findings", "notes")
NAMED_BY = {"checks": "rule", "swings": "key"}


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    folder = shutil.copytree(released.SAMPLES, tmp_path_factory.mktemp("stored") / "format-1")
    with zipfile.ZipFile(folder / "written.zip") as written:
        written.extractall(folder)
    return folder


@pytest.fixture(scope="module")
def scenario(stored):
    return api.read_scenario(stored / "scenario.json")


@pytest.fixture(scope="module")
def today(stored, scenario):
    result = api.price(scenario, api.read_designs(stored / "result.json"))
    formats = ["json", "gpkg", "dxf", "xlsx", "csv", "surface"]
    api.write_outputs(result, stored.parent / "today", formats, cell_size=10)
    return stored.parent / "today"


def read(path):
    return json.loads(path.read_bytes())


def values(data, place=()):
    """By place. Keys and rules may be added, and sentences may be reworded."""
    key = place[-1] if place else None
    if key in SENTENCES:
        return {place: type(data)}
    if isinstance(data, dict):
        parts = data.items()
    elif isinstance(data, list) and data:
        names = [one[NAMED_BY[key]] for one in data] if key in NAMED_BY else range(len(data))
        parts = zip(names, data)
    else:
        return {place: data}
    return {at: one for name, part in parts for at, one in values(part, (*place, name)).items()}


def about(value):
    """No share of a coordinate is close enough."""
    if not isinstance(value, float):
        return value
    return approx(value, abs=min(0.01 + 1e-5 * abs(value), 0.5))


def check_kept(before, now):
    before, now = values(before), values(now)
    assert before
    assert [at for at, one in before.items() if at not in now or now[at] != about(one)] == []


def test_a_result_prices_again_to_every_stored_figure(stored, today):
    check_kept(read(stored / "result.json"), read(today / "result.json"))


def test_keys_that_are_left_out_mean_what_they_did(stored, tmp_path):
    scenario = api.read_scenario(stored / "plain-scenario.json")
    result = api.price(scenario, api.read_designs(stored / "plain-result.json"))
    written = api.write_outputs(result, tmp_path, ["json"])["json"]
    check_kept(read(stored / "plain-result.json"), read(written))
    assert scenario.search == Search(1, None, None, "normal", "default", 1, None)


@pytest.mark.parametrize(("name", "alternatives"), [("", "trade_off"), ("plain-", 1)])
def test_a_study_of_format_2_prices_again_to_every_stored_figure(name, alternatives, tmp_path):
    folder = released.SAMPLES.with_name("format-2")
    scenario = api.read_scenario(folder / f"{name}scenario.json")
    result = api.price(scenario, api.read_designs(folder / f"{name}result.json"))
    written = api.write_outputs(result, tmp_path, ["json"])["json"]
    check_kept(read(folder / f"{name}result.json"), read(written))
    assert not scenario.notes and scenario.search.alternatives == alternatives


def test_the_keys_that_only_a_search_uses(scenario):
    assert scenario.search == Search(2, 1, 1, "quick", "pswarm", 7, 1500)
    assert (scenario.start, scenario.end) == ((500_000, 4_700_000, 101), (500_960, 4_700_130))
    assert scenario.structures == {"bridge", "tunnel", "wall"}


def test_landxml_prices_again_to_the_stored_figures(stored, scenario):
    result = api.price(scenario, api.read_designs(stored / "corridor.xml"))
    roads = read(stored / "result.json")["alternatives"]
    assert (result.crs, len(result.alternatives)) == ("EPSG:25829", len(roads))
    for road, before in zip(result.alternatives, roads):
        assert (road.name, road.length, road.broken) == (
            before["name"],
            approx(before["length"]),
            (),
        )
        check_kept(before["costs"], {**road.costs, "total": road.total})


def test_a_geopackage_opens_and_its_axes_are_roads(stored, today, scenario):
    package = stored / "corridor.gpkg"
    assert ("structures", 2) in layer_contents(package) <= layer_contents(today / package.name)
    designs = api.fit_line(scenario, Layer(package, "axis"))
    lengths = [road["length"] for road in read(stored / "result.json")["alternatives"]]
    assert [design.length for _, design in designs.named] == approx(lengths, abs=0.5)


def map_layers(folder):
    package = ogr.Open(str(folder / "corridor.gpkg"))
    return {
        (layer.GetName(), layer.GetGeomType(), field.name, field.type)
        for layer in package
        for field in layer.schema
    }


def drawing_layers(folder):
    drawing = ezdxf.readfile(folder / "corridor.dxf")
    return {(one.dxf.layer, one.dxftype()) for one in drawing.modelspace()}


def sheets(folder):
    book = openpyxl.load_workbook(folder / "tables.xlsx")
    return {(sheet.title, cell.column, cell.value) for sheet in book for cell in sheet[1]}


def tables(folder):
    return {
        (file.name, *column)
        for file in folder.glob("tables/*.csv")
        for column in enumerate(next(csv.reader(file.read_text("utf-8").splitlines())))
    }


def surfaces(folder):
    rasters = {file.name: gdal.Open(str(file)) for file in folder.glob("surfaces/*.tif")}
    bands = {name: raster.GetRasterBand(1) for name, raster in rasters.items()}
    return {
        (
            name,
            rasters[name].GetGeoTransform(),
            one.DataType,
            one.GetNoDataValue(),
            one.GetUnitType(),
        )
        for name, one in bands.items()
    }


@pytest.mark.parametrize("parts", [map_layers, drawing_layers, sheets, tables, surfaces])
def test_all_that_was_written_is_still_written(stored, today, parts):
    before = parts(stored)
    assert before and before - parts(today) == set()


def test_the_api_keeps_its_names_and_signatures():
    assert released.stored("api") - {*released.api_names(api)} == set()


def test_the_commands_keep_their_flags():
    assert released.stored("commands") - {*released.command_names(cli._parser())} == set()


def test_the_manual_has_the_whole_api():
    manual = (released.SAMPLES.parents[2] / "docs/reference/python.md").read_text("utf-8")
    assert [name for name in api.__all__ if f"`{name}" not in manual] == []

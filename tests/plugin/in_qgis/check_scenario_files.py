"""The inputs kept as a state, and saved and loaded as scenarios and presets."""

import dataclasses
import json
import re
import shutil

import made_files as made
import pytest
from forms import add_dem, enter, give_file, put, remark, scratch, select
from made_runs import price_designs
from osgeo import ogr
from planner import choose, module, run, scenario_of
from qgis.core import QgsVectorLayer

pytestmark = pytest.mark.usefixtures("unrendered")

FIELD = made.shape(made.box(300, -400, 700, 400))


@pytest.fixture
def everything(tmp_path):
    """A scenario with every key that it can have."""
    folder = tmp_path / "study"
    folder.mkdir()
    made.write_raster(folder / "west.tif", made.level(100), (-500, -500, 500, 500))
    made.write_raster(folder / "east.tif", made.level(100), (500, -500, 1500, 500), crs=None)
    made.write_raster(folder / "use.tif", made.level(2))
    made.write_layer(folder / "site.gpkg", [FIELD] * 2, name="fields", use=["a", "b"], z=[1, 2])
    made.write_layer(
        folder / "site.gpkg", [made.drawn("LINESTRING ({}, {})", 0, 9j)], name="ways", use=["a"]
    )
    own = {"format": 2, "base": "track", "prices": {"pavement": 12.3456789}}
    (folder / "mine.json").write_text(json.dumps(own))
    fields = {"layer": "site.gpkg", "sublayer": "fields"}
    ways = {"layer": "site.gpkg", "sublayer": "ways"}
    soil = {"dig_price": 1, "efficiency": 1, "shrinkage": 1, "swell": 1}
    keys = {
        "format": 2,
        "dem": ["west.tif", {"layer": "east.tif", "crs": made.CRS, "nodata": [[-5, 3]]}],
        "height_unit": "ft",
        "zero_is_ground": True,
        "crs": made.CRS,
        "start": [*made.coordinates(1 / 3 + 0j), 31.123456],
        "end": made.coordinates(1000 + 0j),
        "via": [made.coordinates(400 + 9j), [*made.coordinates(600 + 0j), 33]],
        **{"start_bearing": 77.123456789, "end_bearing": 0, "start_grade": -0.02, "end_grade": 0},
        **{"preset": "mine.json", "design_speed": 40, "currency": "CHF"},
        "rules": {"max_cut_depth": 9, "min_cover": 3, "clothoid_by_radius": [[50, 0, 30]]},
        "section": {"ditch_depth": "none", "superelevation": [[50, 0.06], [300, 0.02]]},
        "soils": [soil, {**soil, "name": "Shale", "top": "use.tif", "cut_angle": 1}],
        "prices": {"bridge": 1234.5},
        "sight": {"eye_height": 2},
        "driving_side": "left",
        "land_price": {
            **fields,
            **{"field": "use", "table": {"a": 3, "b": 4}, "per": "ha", "default": 0.00004},
            **{"decimal_mark": ",", "id_field": "z"},
        },
        "restricted": [
            {**fields, "filter": "use = 'a'", "buffer": 2.5, "passable": "tunnel"},
            {"layer": "use.tif", "values": [3, 0.5]},
        ],
        "study_area": fields,
        "structures": ["tunnel", "wall"],
        "avoid": [{**fields, "price": 11, "id_field": "use"}, {**ways, "price": 0, "buffer": 9}],
        "crossings": [
            {**ways, "pass": "over", "structure": "culvert", "clearance": 1, "cost_per_metre": 7},
            {**ways, "pass": "at_grade", "clearance": 0.2, "cost": 5, "lump_sum": True},
            {
                **{**ways, "field": "use", "id_field": "use", "kind": "railway", "max_skew": 45},
                "classes": {"a": {"pass": ["over", "closed"], "closing_cost": 9}, "b": {}},
                **{"width": 8, "junction_cost": 3, "exchange_rate": 0.95},
            },
        ],
        "drainage": {
            **{"bridge_catchment": 12345678, "waterway": 3, "drop_price": 0},
            **{"streams": ways, "lakes": [{"layer": "use.tif", "values": [6]}, fields]},
        },
        "flood": [{**fields, "field": "z", "freeboard": 0.5}, {**fields, "level": 0}],
        "ground": [
            {**fields, "name": "Peat", "price": 40, "fill_angle": 0.25},
            {"layer": "use.tif", "values": [2], "soils": [soil, {**soil, "depth": 4}]},
        ],
        "borrow_pits": [{**fields, "field": "z", "capacity": 5e4, "id_field": "use"}],
        "tips": [{**fields, "price": 1.5, "capacity_field": "z"}],
        "traffic": {"daily": 4321, "heavy_share": 0.125, "discount_rate": 0.035, "speed": 55},
        "objective": "whole_life",
        "existing": {**ways, "field": "use", "speed": 50, "share": 0.65, "mph": True},
        "affected": [{**fields, "distance": 35, "name": "Farms"}],
        "uncertainty": {"prices": 0.1, "height": 0, "by_line": {"tunnel": 0.5}},
        **{"alternatives": 4, "curves": 0, "grade_changes": 2, "max_length": 2500},
        "first_station": 12345.5,
        **{"effort": "thorough", "method": "genetic", "seed": 2**60 + 1},
    }
    (folder / "all.json").write_text(json.dumps(keys))
    return folder / "all.json"


def read(path):
    return module("api").read_scenario(path)


def test_a_loaded_scenario_is_saved_with_nothing_lost(dock, project, everything):
    inputs, again = dock.inputs, everything.with_name("again.json")
    scenario = read(everything)
    for group in (scenario, scenario.search, scenario.land_price, scenario.uncertainty):
        for field in dataclasses.fields(group):  # A new key must join this test, and the dock.
            assert field.name == "notes" or getattr(group, field.name) != field.default
    assert give_file(inputs.files, inputs.files.load_button, everything) == "Loaded all.json."
    assert inputs.notice.isHidden() and not inputs.problems()
    assert len(project.mapLayers()) == 6

    module("ui.formatter").UNITS.use_us(True)
    state = json.loads(json.dumps(inputs.state(), allow_nan=False))
    inputs.restore({})
    inputs.restore(state)
    module("ui.formatter").UNITS.use_us(False)
    assert give_file(inputs.files, inputs.files.save_button, again) == "Saved as again.json."
    assert vars(read(again)) == vars(scenario)
    assert str(everything.parent) not in again.read_text()
    inputs.load(again)
    assert len(project.mapLayers()) == 6 and inputs.state() == state

    keys = json.loads(everything.read_text())
    made.write_raster(everything.with_name("new.tif"), made.level(1))
    everything.write_text(json.dumps({**keys, "dem": "new.tif", "study_area": "gone.gpkg"}))
    assert "gone.gpkg does not exist" in give_file(
        inputs.files, inputs.files.load_button, everything
    )
    assert len(project.mapLayers()) == 6 and inputs.state() == state


def test_a_state_outlives_its_layers_and_any_damage(dock, project, everything):
    inputs = dock.inputs
    blank = inputs.state()
    inputs.load(everything)
    state, changes = inputs.state(), []
    inputs.changed.connect(lambda: changes.append(True))
    for junk in ("?", -1e300, [[{}], "?"], {"layer": {"id": []}, "x": None}):
        inputs.restore({"new": 1, **dict.fromkeys(state, junk)})
        json.dumps(inputs.state(), allow_nan=False)
    inputs.restore(state)
    assert inputs.state() == state and not changes

    inputs.site.study_area.currentLayer().setName("Farms")
    assert changes
    project.removeMapLayers(
        [inputs.site.dem.currentLayer().id(), inputs.crossings.layers()[0].id()]
    )
    assert '"ways" is missing' in inputs.notice.label.text() and inputs.notice.isVisible()
    inputs.restore(state)
    assert inputs.site.study_area.currentLayer().name() == "Farms"
    assert inputs.site.dem.currentLayer() is None and not inputs.crossings.layers()
    assert inputs.notice.label.text().count("is missing") == 2

    everything.with_name("mine.json").unlink()
    inputs.restore(state)
    assert '"mine.json" cannot be read' in remark(inputs, inputs.standard.standard)
    assert {**inputs.state()["rules"], **inputs.state()["prices"]} == state["rules"] | state[
        "prices"
    ]
    project.removeAllMapLayers()
    defaults = {"effort": "normal", "structures": ["bridge", "tunnel", "wall"]}
    inputs.restore({})
    assert inputs.state() == {**blank, **defaults} and inputs.notice.isHidden()


def test_the_example_and_a_scenario_keep_nothing_of_the_study_before(dock, project, everything):
    inputs, plain = dock.inputs, everything.with_name("plain.json")
    keys = json.loads(everything.read_text())
    plain.write_text(json.dumps({key: keys[key] for key in ("format", "dem", "start", "end")}))

    def example():
        project.setDirty(False)
        dock.example_button.click()

    def state():
        """Less the layers' ids, which are new in each project."""
        return re.sub(r'"id": "[^"]*"', "", json.dumps(inputs.state(), indent=0)).splitlines()

    for load in (lambda: inputs.load(plain), example):
        inputs.restore({})
        load()
        fresh = state()
        inputs.load(everything)
        choose(inputs.standard.speed, 70)
        load()
        assert state() == fresh


def test_the_command_line_gives_the_docks_road_from_a_moved_folder(dock, project, tmp_path):
    inputs, home = dock.inputs, tmp_path / "home"
    (home / "data").mkdir(parents=True)
    add_dem(home / "data" / "dem.tif", lambda points: 100 + points.real / 50 + points.imag / 90)
    file = made.write_layer(home / "data" / "land.gpkg", [FIELD], price=[9])
    land, edited = (project.addMapLayer(QgsVectorLayer(file, name)) for name in ("Land", "Dear"))
    edited.startEditing()
    edited.changeAttributeValue(1, 1, 10)
    inputs.land.layer.setLayer(land)
    inputs.avoid.add(edited).price.restore(2)
    inputs.site.restricted.add(scratch("Polygon", [(made.shape(made.box(480, -9, 520, 30)),)]))
    put(inputs.terminals.start, 0)
    put(inputs.terminals.end, 1000)
    choose(inputs.search.alternatives, 1)
    project.write(str(tmp_path / "project.qgs"))
    run(dock)
    assert "Keep the folder road-layers" in str(inputs.save(home / "road.json"))
    edited.rollBack()

    moved = shutil.copytree(home, tmp_path / "moved")
    keys = json.loads((moved / "road.json").read_text())
    assert (keys["dem"], keys["land_price"]["layer"]) == (
        [{"layer": "data/dem.tif"}],
        "data/land.gpkg",
    )
    assert [one.area.layer.name for one in read(moved / "road.json").avoid] == ["Dear"]
    assert len(list((moved / "road-layers").glob("*.gpkg"))) == 2
    command = ["design", moved / "road.json", "--out", tmp_path / "out", "--formats", "json"]
    assert module("cli").main(list(map(str, command))) == 0
    ours, theirs = (
        json.loads(path.read_text())["alternatives"][0]
        for path in (*tmp_path.glob("project-*/*/result.json"), tmp_path / "out" / "result.json")
    )
    assert ours["curves"]
    for key in ("curves", "grade_changes", "costs"):
        assert ours[key] == theirs[key]


def test_a_copy_keeps_the_layers_name_and_the_ids_of_its_features(example, tmp_path):
    parcels = example.inputs.land.layer.currentLayer()
    parcels.setName("*Fincas: ñ")
    parcels.selectByIds([7, 30])
    example.inputs.site.selected_only.setChecked(True)
    layer = scenario_of(example, tmp_path).land_price.layer
    copy = ogr.Open(str(layer.path))
    assert layer.name == "Fincas: ñ (selected)"
    assert {one.GetFID(): one["price"] for one in copy.GetLayer()} == {
        one.id(): one["price"] for one in parcels.selectedFeatures()
    }


def test_a_saved_preset_brings_its_values_back(example, tmp_path):
    inputs, bar, file = example.inputs, example.inputs.preset_files, tmp_path / "county.json"
    select(inputs.standard.speed, 60)
    enter(inputs.prices.boxes["pavement"], "41")
    wanted = scenario_of(example, tmp_path).preset
    assert give_file(bar, bar.save_button, file) == "Saved as county.json."
    select(inputs.standard.standard, "track")
    enter(inputs.rules.boxes["min_radius"], "99")
    give_file(bar, bar.load_button, file)
    file.write_text("{")
    assert "not valid JSON" in give_file(bar, bar.load_button, file)
    found = scenario_of(example, tmp_path).preset
    assert found == dataclasses.replace(wanted, name=found.name, description=found.description)
    assert found.name == "county"
    (again := tmp_path / "project-corridors" / "run-002").mkdir(parents=True)
    first = price_designs(example).folder
    module("ui.runs.folder").copy_run(first, again, outputs=False)
    assert read(again / "scenario.json").preset == found
    inputs.refresh_text()
    assert inputs.standard.standard.currentText() == "county"
    assert not inputs.standard.reset.isEnabled()


def test_saving_again_copies_only_the_layers_that_have_changed(example, tmp_path):
    file, zone = tmp_path / "road.json", scratch("Polygon", [(FIELD,)])
    example.inputs.site.restricted.add(zone)

    def saved():
        example.inputs.save(file)
        assert all(path.exists() for path in read(file).files())
        return file.read_text(), {one: one.read_bytes() for one in tmp_path.glob("road-layers/*")}

    text, copies = saved()
    assert copies and saved() == (text, copies)
    zone.startEditing()
    zone.translateFeature(1, 5, 0)
    edited_text, more = saved()
    zone.rollBack()
    assert edited_text != text and len(more) == len(copies) + 1 and copies.items() < more.items()

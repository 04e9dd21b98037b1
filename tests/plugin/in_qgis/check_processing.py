"""The algorithms in the desktop: alone, in their dialog, in batch mode and in a model."""

import json
import subprocess
from pathlib import Path

import processing
import pytest
import released
from made_alignments import alignment, write_landxml
from made_files import CRS, box, coordinates, drawn, shape, write_layer, write_raster
from planner import module, pause, wait_until
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)
from qgis.PyQt import sip

TEMPORARY = "TEMPORARY_OUTPUT"
POND = shape(box(400, -60, 600, 30))


def at(point, crs=CRS):
    return "{},{} [{}]".format(*coordinates(point, crs), crs)


def run(name, feedback=None, **values):
    return processing.run(f"corridor_designer:{name}", values, feedback=feedback)


def failure(name, feedback=None, **values):
    """All that is said by a run that must fail."""
    feedback = feedback or QgsProcessingFeedback()
    with pytest.raises(QgsProcessingException) as raised:
        run(name, feedback, **values)
    said = f"{feedback.textLog()}{raised.value}"
    assert "Traceback" not in said
    return said


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"corridor_designer:{name}")


def close(dialog):
    """And deletes it. QGIS crashes if its widgets outlive their Python panel and a layer goes."""
    dialog.close()
    sip.delete(dialog)


def read(file):
    return json.loads(Path(file).read_text())


@pytest.fixture
def site(tmp_path, project):
    """The parameters of a quick run on a gentle slope."""
    dem = write_raster(tmp_path / "dem.tif", lambda points: 100 + 0.01 * points.real)
    yield {"DEM": dem, "EFFORT": 0, "FOLDER": str(tmp_path / "out"), "OUTPUT": TEMPORARY}
    project.clear()


@pytest.fixture
def ends():
    return {"START": at(0j), "END": at(1000 + 0j)}


def test_a_line_is_appraised_against_an_existing_road(site, tmp_path):
    way = drawn("LINESTRING ({}, {})", 0j, 1000)
    old = write_layer(tmp_path / "old.gpkg", [way], limit=[30])
    values = {"TRAFFIC": 4000, "EXISTING": old, "LIMIT_FIELD": "limit", "SHARE": 0.5}
    outputs = run("price", **site, **values, LINES=old, PROFILE=0, OBJECTIVE=1, AFFECTED=[old])
    stored = read(outputs["RESULT_FILE"])
    assert stored["existing"]["appraisal"]["car_minutes"] == pytest.approx(2)
    assert stored["alternatives"][0]["affected"][0]["taken"] == 1
    (axis,) = outputs["OUTPUT"].getFeatures()
    assert axis["minutes_saved"] == pytest.approx(2 - 0.6)
    scenario = module("api").read_scenario(outputs["SCENARIO_FILE"])
    assert (scenario.new_road_traffic.daily, scenario.objective) == (2000, "whole_life")
    assert "no existing road" in failure("price", **site, LINES=old, SHARE=0.5)


def test_the_dialog_designs_from_unsaved_layers_and_styles_what_it_loads(site, project):
    pond = QgsVectorLayer(f"Polygon?crs={CRS}", "Pond", "memory")
    project.addMapLayer(pond)
    pond.startEditing()
    pond.addFeature(QgsFeature())
    pond.changeGeometry(next(pond.getFeatures()).id(), QgsGeometry.fromWkt(POND.ExportToWkt()))
    values = {"START": at(0j, "EPSG:4326"), "END": at(1000 + 0j), "RESTRICTED": [pond.id()]}
    values["OUTPUT"] = QgsProcessingOutputLayerDefinition(TEMPORARY, project)
    dialog = processing.createAlgorithmDialog(algorithm("design"), {**site, **values})
    dialog.show()
    dialog.runButton().click()
    wait_until(lambda: dialog.results() and project.mapLayersByName("Axes"))
    (axes,), (road,) = (
        project.mapLayersByName("Axes"),
        read(dialog.results()["RESULT_FILE"])["alternatives"],
    )
    (axis,) = axes.getFeatures()
    assert road["start"][:2] == pytest.approx(coordinates(0j), abs=0.01)
    assert axis["cost_total"] == pytest.approx(road["costs"]["total"])
    assert axis.geometry().distance(QgsGeometry.fromWkt(POND.ExportToWkt())) > 3
    assert axes.labelsEnabled()
    stored = read(dialog.results()["SCENARIO_FILE"])
    assert {key for key, value in stored.items() if value is not None} == {
        *("format", "dem", "start", "end", "restricted", "effort", "preset")
    }
    assert (stored["format"], stored["preset"]) == (2, "spain-two-lane")
    pond.rollBack()
    close(dialog)


def test_drainage_comes_with_the_new_rules_and_can_be_left_out(site, ends, tmp_path):
    def valley(points):
        return 100 + 0.03 * abs(points.real - 505) + 0.0075 * points.imag

    values = {**site, **ends, "DEM": write_raster(tmp_path / "valley.tif", valley)}
    roads = [
        read(run("design", **values, RULES=1, **more)["RESULT_FILE"])["alternatives"][0]
        for more in ({}, {"DRAINAGE": 0})
    ]
    assert [[one["structure"] for one in road["drainage"]] for road in roads] == [["culvert"], []]
    assert '"format": 2' in failure("design", **values, DRAINAGE=1)


def test_a_script_keeps_its_standard_and_is_left_no_open_file(site, ends, tmp_path):
    feedback = QgsProcessingFeedback()
    first = run("design", feedback, **site, **ends)
    assert "preset" not in read(first["SCENARIO_FILE"])
    assert "Standard: The paper's reference road" in feedback.textLog()
    assert 'The dock starts with "Two-lane road, Spain 3.1-IC"' in feedback.textLog()
    held = [file.resolve() for file in Path("/proc/self/fd").iterdir()]
    assert [file for file in held if tmp_path / "out" in file.parents] == []

    alone = {"SCENARIO": first["SCENARIO_FILE"], "FOLDER": site["FOLDER"], "OUTPUT": TEMPORARY}
    assert run("design", **alone)["COST"] == first["COST"]


def test_parameters_are_laid_over_the_scenario_file(site, tmp_path):
    write_layer(tmp_path / "pond.gpkg", [POND])
    own = {"dem": "dem.tif", "crs": "EPSG:4326", "restricted": ["pond.gpkg"], "land_price": 3}
    own |= {"start": coordinates(0j, "EPSG:4326"), "end": [0, 0], "rules": {"min_radius": 5000}}
    write_layer(tmp_path / "tip.gpkg", [drawn("POINT ({})", 5000j)])
    write_layer(tmp_path / "clay.gpkg", [shape(box(-99, -499, 99, 499))])
    own |= {
        "ground": [{"layer": "clay.gpkg", "price": 1}],
        "tips": [{"layer": "tip.gpkg", "price": 0}],
    }
    (tmp_path / "scenario.json").write_text(json.dumps(own))
    via = write_layer(tmp_path / "via.gpkg", [drawn("POINT ({})", 500 + 120j)])
    values = {"SCENARIO": str(tmp_path / "scenario.json"), "END": at(1000 + 0j), "VIA": via}
    values |= {"DEM": None, "PRESET": 1, "DESIGN_SPEED": 40, "START_BEARING": 60}
    feedback = QgsProcessingFeedback()
    outputs = run("design", feedback, **{**site, **values})
    (road,), (axis,) = read(outputs["RESULT_FILE"])["alternatives"], outputs["OUTPUT"].getFeatures()
    assert road["end"][:2] == pytest.approx(coordinates(1000 + 0j), abs=0.01)
    assert road["costs"]["land"] == pytest.approx(3 * road["quantities"]["land_take"])
    assert (
        axis.geometry().distance(QgsGeometry.fromWkt(drawn("POINT ({})", 500 + 120j).ExportToWkt()))
        < 0.5
    )
    assert (
        road["costs"]["ground"] > 1000 and road["costs"]["waste"] == 0 < road["quantities"]["waste"]
    )
    assert axis.geometry().angleAtVertex(0) == pytest.approx(3.14159 / 3, abs=0.01)
    assert "own rules and section are left out" in feedback.textLog()
    assert read(tmp_path / "scenario.json") == own


def test_a_model_hands_layers_numbers_and_files_to_its_next_steps(site, ends, tmp_path):
    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("roads")

    def step(name, algorithm_id, output=None, **values):
        child = QgsProcessingModelChildAlgorithm(algorithm_id)
        child.setChildId(name)
        for key, value in values.items():
            given = value if isinstance(value, source) else source.fromStaticValue(value)
            child.addParameterSources(key, [given])
        if output:
            final = QgsProcessingModelOutput(name, name)
            final.setChildOutputName(output)
            final.setChildId(name)
            child.setModelOutputs({name: final})
        model.addChildAlgorithm(child)

    def designed(output):
        return source.fromChildOutput("design", output)

    step("design", "corridor_designer:design", DEM=site["DEM"], EFFORT=0, **ends)
    step("band", "native:buffer", "OUTPUT", INPUT=designed("OUTPUT"), DISTANCE=designed("LENGTH"))
    files = {"SCENARIO": designed("SCENARIO_FILE"), "DESIGNS": designed("RESULT_FILE")}
    step(
        "export", "corridor_designer:export", "FOLDER", FORMATS=[0, 7], PARTS=[2], PAPER=1, **files
    )
    model.updateDestinationParameters()
    names = {one.description(): one.name() for one in model.destinationParameterDefinitions()}
    outputs = processing.run(model, {names["band"]: TEMPORARY, names["export"]: site["FOLDER"]})
    (band,) = outputs[names["band"]].getFeatures()
    assert band.geometry().boundingBox().height() == pytest.approx(2000, rel=0.01)
    exported = read(tmp_path / "out" / "result.json")
    (road,) = exported["alternatives"]
    assert 0 < exported["lower_bound"] <= road["costs"]["total"]
    assert road["costs"]["total"] == pytest.approx(band["cost_total"])
    pdf = (tmp_path / "out" / "report.pdf").read_bytes()
    assert b"/Count 1 " in pdf and b"/MediaBox [ 0 0 1190" in pdf


def test_batch_mode_goes_on_after_a_row_that_fails(site, tmp_path, project):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.tools.dataobjects import createContext

    dialog = BatchAlgorithmDialog(algorithm("design"))
    panel, goals = dialog.mainWidget(), [800 + 0j, 9000 + 0j, 600 + 200j]
    panel.addRow(len(goals) - 1)
    for row, goal in enumerate(goals):
        values = {"DEM": site["DEM"], "EFFORT": 0, "START": at(0j), "END": at(goal)}
        for name, value in values.items():
            panel.wrappers[row][panel.parameter_to_column[name]].setParameterValue(
                value, createContext()
            )
        for name in ("FOLDER", "OUTPUT"):
            cell = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column[name])
            cell.setValue(str(tmp_path / f"{name}{row}{'.gpkg' * (name == 'OUTPUT')}"))
    panel.checkLoadLayersOnCompletion.setChecked(True)
    dialog.runButton().click()
    wait_until(dialog.runButton().isEnabled)
    results = [read(file) for file in sorted(tmp_path.glob("FOLDER*/result.json"))]
    lengths = [result["alternatives"][0]["length"] for result in results]
    assert lengths == pytest.approx([abs(goals[0]), abs(goals[2])], rel=0.01)
    assert len([one for one in project.mapLayers().values() if "OUTPUT" in one.source()]) == 2
    close(dialog)


def test_a_table_of_pairs_loses_only_the_rows_that_fail(site, tmp_path):
    rows = {"a/b": (0j, 800 + 0j), "far": (0j, 9000 + 0j), "Añil": (100j, 700 + 100j)}
    lines = [
        ",".join(map(str, [name, *coordinates(a), *coordinates(b)]))
        for name, (a, b) in rows.items()
    ]
    (tmp_path / "pairs.csv").write_text(
        "\n".join(["name,x1,y1,x2,y2", *lines, "blank,,,,"]), "utf-8"
    )
    values = {"PAIRS": str(tmp_path / "pairs.csv"), "NAME_FIELD": "name", "FAILED": TEMPORARY}
    outputs = run(
        "designpairs", **site, **values, START="make_point(x1, y1)", END="make_point(x2, y2)"
    )
    axes = {axis["pair"]: axis for axis in outputs["OUTPUT"].getFeatures()}
    assert {name: round(axis["length_m"]) for name, axis in axes.items()} == {
        "a/b": 800,
        "Añil": 700,
    }
    assert outputs["COST"] == pytest.approx(sum(axis["cost_total"] for axis in axes.values()))
    assert all(
        (tmp_path / "out" / axis["folder"] / "result.json").is_file() for axis in axes.values()
    )
    errors = {row["pair"]: row["error"] for row in outputs["FAILED"].getFeatures()}
    assert "outside the DEM" in errors["far"] and "gives no point" in errors["blank"]
    assert (outputs["DESIGNED_COUNT"], outputs["FAILED_COUNT"]) == (2, 2)


def test_a_line_is_priced_and_then_optimised_within_a_distance(site, tmp_path):
    sketch = drawn("LINESTRING ({}, {}, {})", 0j, 500 + 150j, 1000 + 0j)
    lines = write_layer(tmp_path / "sketch.gpkg", [sketch], title=["Mine"])
    priced = run("price", **site, LINES=lines, NAME_FIELD="title", FORMATS=[1])
    (axis,) = priced["OUTPUT"].getFeatures()
    assert axis["alternative"] == "Mine" and 1020 < priced["LENGTH"] < sketch.Length()
    given = {"DESIGNS": str(tmp_path / "out" / "corridor.xml"), "FOLDER": str(tmp_path / "better")}
    better = run("optimise", **{**site, **given}, WITHIN=40)
    (moved,) = better["OUTPUT"].getFeatures()
    assert 20 < moved.geometry().hausdorffDistance(axis.geometry()) < 40.5
    assert better["SAVING"] == pytest.approx(priced["COST"] - better["COST"], abs=10)
    assert better["SAVING"] > 0 and better["BROKEN_RULES"] == 0
    assert "would be overwritten" in failure("optimise", **site, DESIGNS=priced["RESULT_FILE"])

    scenario = Path(better["SCENARIO_FILE"])
    scenario.write_text(json.dumps({**read(scenario), "land_price": 70}))
    files = {"SCENARIO": str(scenario), "DESIGNS": better["RESULT_FILE"], "FOLDER": TEMPORARY}
    exported = run("export", **files, FORMATS=[0, 7], SHORT=True, TITLE="Mill Lane")
    assert "These costs differ" in read(exported["JSON"])["notes"][0]
    text = subprocess.check_output(["pdftotext", exported["PDF"], "-"], text=True)
    assert text.startswith("Mill Lane") and "Rules and design review" in text
    assert "was not found" in failure("export", **files, LOGO=str(tmp_path / "logo.png"))


def test_terrain_from_a_survey_or_tiles_and_parcels_with_no_price(site, tmp_path):
    def slope(points):
        return 100 + 0.01 * points.real

    rows = [
        "{} {} {}".format(*coordinates(p), slope(p)) for p in [*box(-99, -99, 1099, 99), 7 + 3j]
    ]
    (tmp_path / "a.xyz").write_text("\n".join(rows))
    line = write_layer(tmp_path / "line.gpkg", [drawn("LINESTRING ({}, {})", 0j, 1000 + 0j)])
    values = {**site, "LINES": line, "PROFILE": 1}
    cost = pytest.approx(run("price", **values)["COST"], rel=1e-4)
    survey = {"SURVEY": str(tmp_path / "a.xyz"), "SURVEY_CRS": CRS}
    assert run("price", **{**values, **survey, "DEM": None})["COST"] == cost
    assert "Both a DEM and a survey" in failure("price", **values, **survey)
    tiles = {
        "DEM": write_raster(tmp_path / "west.tif", slope, (-500, -500, 300, 500)),
        "TILES": [write_raster(tmp_path / "east.tif", slope, (300, -500, 1500, 500), 20)],
        "LAND": write_layer(tmp_path / "parcels.gpkg", [POND]),
    }
    assert run("price", **{**values, **tiles})["COST"] == cost


def test_an_alignment_is_chosen_by_name_and_given_a_first_station(site, tmp_path):
    roads = alignment("Side", (400,)), alignment("Main", (800,))
    given = {**site, "DESIGNS": str(write_landxml(tmp_path / "two.xml", *roads))}
    priced = run("price", **given, ALIGNMENT="Main", FIRST_STATION=-100, STATIONS=TEMPORARY)
    stations = [one["station_m"] for one in priced["STATIONS"].getFeatures()]
    assert stations == pytest.approx(list(range(-100, 800, 100)))
    assert 'no profile called "Low"' in failure("price", **given, PROFILE_NAME="Low")


def test_a_cancel_stops_the_search_and_leaves_nothing(site, ends, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 0 and feedback.cancel())
    assert "Cancelled" in failure("design", feedback, **{**site, **ends, "EFFORT": 2})
    pause(500)
    assert feedback.progress() < 100 and not list((tmp_path / "out").iterdir())


@pytest.mark.parametrize(
    ("name", "change", "sentence"),
    [
        ("design", {"DEM": None}, "Choose a DEM"),
        ("design", {"END": None}, "Choose a start and an end"),
        ("design", {"LAND": "pond.gpkg", "LAND_FIELD": "cost"}, 'to a field of "pond": fid, price'),
        ("design", {"SCENARIO": "cut.json"}, "cut.json"),
        ("design", {"RESTRICTED": ["pond.gpkg", "lost.gpkg"]}, "RESTRICTED"),
        ("design", {"SCALE": 50}, "Choose a scale from"),
        ("design", {"CELL_SIZE": 500}, "The cell size of the surfaces must be"),
        ("price", {}, "either a layer of lines or a file"),
    ],
)
def test_bad_input_gets_one_sentence(site, ends, tmp_path, monkeypatch, name, change, sentence):
    monkeypatch.chdir(tmp_path)
    write_layer(tmp_path / "pond.gpkg", [POND], price=[2])
    (tmp_path / "cut.json").write_text('{"dem": ')
    assert sentence in failure(name, **{**site, **ends, **change})


def test_a_script_gets_format_1_unless_it_asks_and_a_file_keeps_its_own(site, tmp_path):
    design = {"start": [*coordinates(0j), 100], "end": [*coordinates(1000 + 0j), 105]}
    design |= {"curves": [], "grade_changes": []}
    (tmp_path / "road.json").write_text(json.dumps({"crs": CRS, "alternatives": [design]}))

    def scenario_file(**values):
        outputs = run("price", **site, DESIGNS=str(tmp_path / "road.json"), **values)
        return outputs["SCENARIO_FILE"]

    earlier, new = scenario_file(), scenario_file(RULES=1)
    files = (earlier, new, scenario_file(SCENARIO=earlier, RULES=1), scenario_file(SCENARIO=new))
    scenarios = map(module("api").read_scenario, files)
    found = [(one.format, one.preset.name, len(one.structures)) for one in scenarios]
    assert found == [(1, "reference-80", 0), (2, "spain-two-lane", 3)] * 2


def test_lines_to_cross_keep_their_tags(site, tmp_path):
    design = {"start": [*coordinates(0j), 100], "end": [*coordinates(1000 + 0j), 105]}
    design |= {"curves": [], "grade_changes": []}
    (tmp_path / "road.json").write_text(json.dumps({"crs": CRS, "alternatives": [design]}))
    track = drawn("LINESTRING ({}, {})", 501 - 99j, 501 + 99j)
    layer = write_layer(tmp_path / "ways.gpkg", [track], highway=["track"], Name=["Mill Lane"])
    outputs = run("price", **site, DESIGNS=str(tmp_path / "road.json"), CROSSINGS=[layer])
    (crossing,) = read(outputs["RESULT_FILE"])["alternatives"][0]["crossings"]
    assert (crossing["class"], crossing["name"]) == ("track", "Mill Lane")


def test_the_lists_offer_all_that_the_product_has():
    choices, report = module("ui.processing.choices").CHOICES, module("core.export.report.options")
    assert {*choices["FORMATS"]} == {*module("core.export.outputs").FORMATS}
    assert {*choices["PRESET"]} == {*module("core.read.preset_file").preset_names()}
    assert {*choices["EFFORT"]} == {*module("core.model.scenario").EFFORTS}
    assert ({*choices["PARTS"]}, {*choices["PAPER"]}) == ({*report.PARTS}, {*report.PAPERS})


def test_released_ids_parameters_and_choices_are_kept():
    provider = QgsApplication.processingRegistry().providerById("corridor_designer")
    names = released.processing_names(provider, module("ui.processing.choices").CHOICES)
    assert released.stored("processing") - {*names} == set()


def test_the_manual_names_every_parameter_and_output():
    page = Path(module("plugin").__file__).parent / "docs/reference/processing.md"
    manual = page.read_text("utf-8")
    for one in QgsApplication.processingRegistry().providerById("corridor_designer").algorithms():
        names = [
            part.name() for part in (one, *one.parameterDefinitions(), *one.outputDefinitions())
        ]
        assert [name for name in names if f"`{name}`" not in manual] == []
        assert len(one.shortHelpString()) > 100


def test_the_dialog_opens_with_the_docks_standard_until_it_has_a_scenario_file(dock, tmp_path):
    """Last in the file, as the `dock` fixture unloads the plugin."""

    def shown():
        values = [wrappers[name].parameterValue() for name in ("PRESET", "DESIGN_SPEED", "RULES")]
        labels = [wrappers[name].wrappedLabel().text() for name in ("DEM", "START", "END")]
        return [value or None for value in values], ["optional" in text for text in labels]

    dock.inputs.restore({"preset": "aashto-two-lane", "design_speed": 50})
    dialog = processing.createAlgorithmDialog("corridor_designer:design")
    wrappers, context = dialog.mainWidget().wrappers, dialog.mainWidget().processing_context
    assert shown() == ([3, 50, 1], [False] * 3)
    wrappers["SCENARIO"].setParameterValue(str(tmp_path / "scenario.json"), context)
    assert shown() == ([None] * 3, [True] * 3)
    wrappers["PRESET"].setParameterValue(5, context)
    wrappers["SCENARIO"].setParameterValue("", context)
    assert shown() == ([5, 50, 1], [False] * 3)
    close(dialog)

    dock.inputs.restore({"preset": "aashto-us-dual", "design_speed": "70 mph"})
    dialog = processing.createAlgorithmDialog("corridor_designer:design")
    wrappers = dialog.mainWidget().wrappers
    assert (shown()[0], wrappers["DESIGN_SPEED_MPH"].parameterValue()) == ([7, None, 1], 70)
    close(dialog)

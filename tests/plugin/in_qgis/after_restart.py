"""Opens the project of `before_restart.py`, in a new QGIS and from another folder."""

import json
import os
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
import qgis.utils
from desktop import PLUGIN, ROOT
from made_runs import START, column, exact_totals
from osgeo import gdal
from planner import answer, finish, hover, module, scenario_of
from qgis.core import Qgis
from qgis.PyQt.QtCore import QPointF
from qgis.utils import iface

pytestmark = pytest.mark.usefixtures("unrendered")

NAMES = ["Straight", "Vía «sur» <2>"]


@pytest.fixture
def dock(shared_dock, project):
    project.clear()
    return shared_dock


@pytest.fixture
def folder(tmp_path):
    """A copy to spoil."""
    return Path(shutil.copytree(os.environ["PROJECT_FOLDER"], tmp_path / "copy"))


def shows_the_saved_figures(dock):
    totals = json.loads(Path(os.environ["PROJECT_FOLDER"], "totals.json").read_text())
    table = dock.results.table
    shown = dict(zip(column(table, "name"), exact_totals(dock)))
    return shown == {name: f"{total:,.0f}" for name, total in zip(NAMES, totals)}


def result_layers(project):
    return list(filter(module("ui.result_layers").is_result, project.mapLayers().values()))


def check_the_layout(project, road):
    """Each sheet's plan holds its stations from left to right, and its profile begins there."""
    (layout,) = project.layoutManager().printLayouts()
    plan, profile, atlas = layout.itemById("Plan"), layout.itemById("Profile"), layout.atlas()
    assert len(layout.itemById("Map").layers()) > 4 and len(profile.layers()) == 3
    labels = profile.layers()[0]
    assert atlas.beginRender() and atlas.count() > 1
    for sheet in range(atlas.count()):
        atlas.seekTo(sheet)
        first, last = re.findall(r"\d\+\d+", atlas.nameForPage(sheet))
        stations = np.linspace(*(float(one.replace("+", "")) for one in (first, last)), 5)
        points = road.design.horizontal.at(stations)[0]
        places = [plan.mapToItemCoords(QPointF(one.real, one.imag)) for one in points]
        assert all(map(plan.rect().contains, places))
        assert places[-1].x() - places[0].x() == pytest.approx(np.ptp(stations) / 5, rel=0.1)
        shown = labels.getFeatures(profile.extent())
        assert min(one["label"] for one in shown if one["type"] == "station") == first
    atlas.endRender()


def check_the_heights(axis):
    assert axis.renderer3D() is not None
    if Qgis.QGIS_VERSION_INT >= 32600:
        from qgis.core import QgsLineString, QgsProfileRequest

        x, y, z = START
        request = QgsProfileRequest(QgsLineString([x - 5, x + 50], [y, y]))
        generator = axis.createProfileGenerator(request.setCrs(axis.crs()).setTolerance(20))
        assert generator.generateProfile()
        assert axis.elevationProperties().showByDefaultInElevationProfilePlots()
        assert generator.takeResults().zRange().lower() == pytest.approx(z, abs=0.5)


def test_the_inputs_and_the_results_are_back(dock, project):
    folder = Path(os.environ["PROJECT_FOLDER"])
    assert iface.addProject(str(folder / "bypass.qgz"))
    assert shows_the_saved_figures(dock)
    finish(dock)
    road = dock.store.selected
    assert (road.name, road.ticked) == (NAMES[1], True) and road.findings is not None
    assert [(one.ticked, one.colour) for one in road.run.roads] == [
        (False, "#0072b2"),
        (True, "#009e73"),
    ]
    assert road.run.folder == folder / "bypass-corridors" / "run-001"
    assert dock.inputs.prices.boxes["pavement"].value() == 41
    assert dock.inputs.terminals.start.point.x() == START[0]
    layers = result_layers(project)
    assert layers and all(layer.isValid() and layer.featureCount() for layer in layers)
    assert not project.isDirty()
    check_the_layout(project, road)
    check_the_heights(*dock.store.shortlist.layers(road, "axis"))

    plot = dock.inspector.profile
    hover(plot)
    assert dock.map.marker.isVisible()
    # Drawn for the dense screen: a picture that was merely enlarged has its pixels in pairs.
    image, y = plot.grab().toImage(), plot.fontMetrics().height()
    assert image.width() == 2 * plot.width()
    assert any(image.pixel(x, y) != image.pixel(x + 1, y) for x in range(10, 100, 2))

    dock.price_again.trigger()
    assert "run-002" in finish(dock)
    assert dock.store.selected.total == pytest.approx(road.total)


def test_save_as_takes_the_runs_along(dock, project, folder, tmp_path):
    iface.addProject(str(folder / "bypass.qgz"))
    (tmp_path / "other").mkdir()
    project.write(str(tmp_path / "other" / "second.qgs"))
    project.clear()
    shutil.rmtree(folder / "bypass-corridors")
    iface.addProject(str(tmp_path / "other" / "second.qgs"))
    finish(dock)
    assert shows_the_saved_figures(dock) and dock.export_button.isEnabled()
    layers = result_layers(project)
    assert layers and all(one.isValid() and "second-corridors" in one.source() for one in layers)


def test_a_changed_dem_changes_no_figure_silently(dock, project, folder):
    (path,) = (folder / "data").glob("*.tif")
    dem = gdal.Open(str(path), gdal.GA_Update)
    dem.GetRasterBand(1).WriteArray(dem.ReadAsArray() + 1)
    del dem
    iface.addProject(str(folder / "bypass.qgz"))
    finish(dock)
    assert shows_the_saved_figures(dock) and not dock.export_button.isEnabled()
    assert "no longer gives" in dock.results.load_error.text()
    assert not dock.inspector.profile.isVisible()

    saved = dock.store.selected
    dock.price_again.trigger()
    finish(dock)
    assert abs(dock.store.selected.total - saved.total) > 1000


def test_a_project_in_which_the_dock_was_not_used_gets_no_entry(dock, project, tmp_path):
    project.write(str(tmp_path / "other.qgs"))
    assert not project.readEntry("corridor_designer", "workspace")[0]


def open_with_entry(project, file, entry):
    project.writeEntry("corridor_designer", "workspace", entry)
    project.write(str(file))
    iface.addProject(str(file))


def test_work_saved_in_format_1_still_opens(dock, project, tmp_path):
    entry = (Path(__file__).parents[1] / "workspace-1.json").read_text("utf-8")
    open_with_entry(project, tmp_path / "old.qgs", entry)
    assert exact_totals(dock) == ["10,975,263", "11,195,388"]
    road = dock.store.selected
    assert (road.name, road.ticked, len(road.design.structures)) == ("By the river", True, 3)
    assert dock.inputs.prices.boxes["pavement"].value() == 41


def test_a_project_saved_in_format_1_opens_whole(dock, project, tmp_path):
    shutil.unpack_archive(ROOT / "tests/samples/format-1/project/saved.tar.xz", tmp_path)
    assert iface.addProject(str(tmp_path / "road.qgs"))
    assert "Bend, run 1 has unfinished edits" in finish(dock)
    assert column(dock.results.table, "name") == ["Bend, adjusted", "Bend"]
    assert exact_totals(dock) == ["608,619", "608,963"]
    assert dock.inputs.prices.boxes["pavement"].value() == 41 and not dock.inputs.problems()
    assert dock.results.unlike.isHidden() and not project.isDirty()
    for road in dock.store.roads:
        dock.store.select(road)
        finish(dock)
        assert road.run.load_error is None and road.findings is not None
        layers = module("ui.result_layers").layers_of(project, road.run.package)
        assert layers and all(layer.isValid() and layer.featureCount() for layer in layers)
    # The release drew both in one blue.
    for road in dock.store.roads:
        dock.store.tick(road, True)
    shortlist = dock.store.shortlist
    axes = [shortlist.layers(road, "axis")[0] for road in shortlist.roads]
    drawn = [axis.renderer().symbol().symbolLayer(1).color().name() for axis in axes]
    assert drawn == [road.colour for road in shortlist.roads] and len(set(drawn)) == 2
    assert all(project.layerTreeRoot().findLayer(axis).isVisible() for axis in axes)
    adjusting = dock.findChild(module("ui.adjust.command").AdjustCommand)
    adjusting.begin()
    assert adjusting.controller.session.version.design.curves[0].radius == 750


def test_a_project_saved_in_format_2_opens_whole(dock, project, tmp_path):
    shutil.unpack_archive(ROOT / "tests/samples/format-2/project/saved.tar.xz", tmp_path)
    assert iface.addProject(str(tmp_path / "road.qgs"))
    assert "Open, run 1 has unfinished edits" in finish(dock)
    assert column(dock.results.table, "name") == ["Open", "Open, adjusted"]
    assert exact_totals(dock) == ["3,822,464", "3,533,386"]
    assert {road.colour for road in dock.store.shortlist.roads} == {"#d55e00", "#0072b2"}
    assert all(layer.isValid() for layer in project.mapLayers().values())
    (layout,) = project.layoutManager().printLayouts()
    assert layout.name() == "County road" and layout.atlas().updateFeatures()
    first = dock.store.selected
    assert first.run.load_error is None and first.findings is not None
    now, then = scenario_of(dock, tmp_path), first.run.scenario
    for key in ("format", "traffic", "objective", "first_station", "search"):
        assert getattr(now, key) == getattr(then, key)
    assert (now.preset.rules, now.preset.grounds) == (then.preset.rules, then.preset.grounds)
    dock.exporting.ask()
    assert dock.exporting.dialog.author.text() == "Roads office"
    dock.exporting.dialog.reject()
    adjusting = dock.findChild(module("ui.adjust.command").AdjustCommand)
    adjusting.begin()
    version = adjusting.controller.session.version
    assert (version.design.curves[0].radius, version.free_radii) == (380, {(True, 0)})


@pytest.mark.parametrize(
    ("entry", "said"),
    [('{"format": 2}', "a later Corridor Designer"), ('{"format": 1, "runs": [{}]}', "damaged")],
)
def test_work_that_cannot_be_read_is_left_as_it_is(dock, project, tmp_path, entry, said):
    open_with_entry(project, tmp_path / "odd.qgs", entry)
    assert said in finish(dock)
    project.write()
    assert project.readEntry("corridor_designer", "workspace")[0] == entry


def test_lost_layers_and_a_lost_folder_are_taken_calmly(dock, project, folder):
    iface.addProject(str(folder / "bypass.qgz"))
    finish(dock)
    project.layerTreeRoot().findGroup("Corridor run 1").setName("Mine")
    project.removeMapLayers([layer.id() for layer in result_layers(project)])
    dock.zoom_profile.trigger()
    project.write()
    project.clear()
    shutil.rmtree(folder / "bypass-corridors")

    # The project opens the dock. This ends the shared one, and so comes last.
    qgis.utils.reloadPlugin(PLUGIN)
    assert qgis.utils.plugins[PLUGIN].dock is None
    iface.addProject(str(folder / "bypass.qgz"))
    dock = qgis.utils.plugins[PLUGIN].dock
    finish(dock)
    assert shows_the_saved_figures(dock) and not project.isDirty()
    assert "cannot be read" in dock.results.load_error.text()
    assert dock.map.highlight.asGeometry().length() > 4000
    answer()
    dock.results.remove.trigger()
    assert column(dock.results.table, "name") == NAMES[:1]

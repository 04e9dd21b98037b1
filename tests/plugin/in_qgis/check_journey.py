"""From two clicks to a PDF, and the ways in which a run can be cut short."""

import json
import math
import subprocess
import threading
from pathlib import Path

import pytest
import qgis.utils
from desktop import PLUGIN, ROOT
from planner import choose, click, click_map, drawn, finish, module, pause, run, wait_until
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransform
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QFileDialog
from qgis.utils import iface

LAYERS = {
    *("Axis", "Elements", "Pavement edges", "Cut and fill edges", "Land take", "Stations"),
    *("Profile lines", "Profile shading", "Profile labels"),
}


def layers_in(group):
    return {node.name(): node.layer() for node in group.findLayers()}


def start_long_run(dock):
    choose(dock.inputs.search.effort, "thorough")
    dock.tabs.setCurrentIndex(0)
    click(dock.run_button)
    wait_until(lambda: dock.jobs.progress.value() > 0)
    assert not dock.run_button.isEnabled()


def accept_file_dialog():
    dialog = QApplication.activeModalWidget()
    if isinstance(dialog, QFileDialog):
        dialog.accept()
    else:
        QTimer.singleShot(50, accept_file_dialog)


def test_from_two_clicks_to_a_pdf(example, project, tmp_path):
    dock, terminals, canvas = example, example.inputs.terminals, iface.mapCanvas()
    ends = [terminals.start.point, terminals.end.point]
    terminals.clear()
    mercator = QgsCoordinateReferenceSystem("EPSG:3857")
    to_map = QgsCoordinateTransform(project.crs(), mercator, project)
    project.setCrs(mercator)
    project.write(str(tmp_path / "bypass.qgz"))
    drawn()

    pan = canvas.mapTool()
    click(terminals.start.button)
    for end in ends:
        click_map(to_map.transform(end))
    assert canvas.mapTool() is pan
    assert terminals.start.marker.isVisible() and terminals.end.marker.isVisible()
    assert "run-001" in run(dock)

    folder = tmp_path / "bypass-corridors" / "run-001"
    roads = json.loads((folder / "result.json").read_text())["alternatives"]
    assert {road["name"] for road in roads} == {"North", "South"}
    middles = {}
    for column, road in enumerate(roads):
        assert road["start"][:2] == pytest.approx([ends[0].x(), ends[0].y()], abs=15)
        assert road["end"][:2] == pytest.approx([ends[1].x(), ends[1].y()], abs=15)
        layers = layers_in(project.layerTreeRoot().findGroup(road["name"]))
        assert set(layers) == LAYERS
        assert all(layer.featureCount() > 0 for layer in layers.values())
        (axis,) = layers["Axis"].getFeatures()
        assert axis["cost_total"] == pytest.approx(road["costs"]["total"])
        middles[road["name"]] = axis.geometry().centroid().asPoint().y()
        assert dock.results.table.horizontalHeaderItem(column).text() == road["name"]
        assert dock.results.table.item(1, column).text() == f"{road['costs']['total']:,.0f}"
    assert not dock.results.table.horizontalScrollBar().isVisible()
    reach = max(0.05 * math.dist(roads[0]["start"][:2], roads[0]["end"][:2]), 150)
    meaning = f"corridor, which reaches {reach:.0f} m to each side"
    assert meaning in dock.results.remarks.text()
    assert middles["North"] > middles["South"]

    drawn()
    written = {
        label.labelText for label in canvas.labelingResults().labelsWithinRect(canvas.extent())
    }
    assert {"North", "South", "1+000"} <= written
    first_profile = dock.results.profile.grab().toImage()
    dock.results.table.setCurrentCell(0, 1)
    assert dock.results.profile.grab().toImage() != first_profile
    click(dock.results.zoom_profile)
    drawn()
    written = {
        label.labelText for label in canvas.labelingResults().labelsWithinRect(canvas.extent())
    }
    assert any(text.startswith(f"{roads[1]['name']}: profile") for text in written)

    accept_file_dialog()
    click(dock.export_button)
    assert "report.pdf" in finish(dock)
    text = subprocess.check_output(["pdftotext", folder / "report.pdf", "-"], text=True)
    assert all(f"{road['costs']['total']:,.0f}" in text for road in roads)
    assert meaning in text

    start_long_run(dock)
    click(dock.jobs.cancel_button)
    assert finish(dock) == "Cancelled."
    wait_until(lambda: list(folder.parent.iterdir()) == [folder])
    assert dock.run_button.isEnabled() and dock.export_button.isEnabled()

    # The folder alone holds the inputs: outside QGIS, the seed gives the very same roads.
    command = [ROOT / ".venv/bin/python", ROOT, "design", folder / "scenario.json"]
    subprocess.run([*command, "--out", tmp_path / "again", "--formats", "json"], check=True)
    assert json.loads((tmp_path / "again" / "result.json").read_text())["alternatives"] == roads


def test_cancel_does_not_wait_for_a_call_that_cannot_be_interrupted(dock, tmp_path):
    entered, released, went_on = threading.Event(), threading.Event(), []

    def job(task):
        with module("ui.run_folder").filling(tmp_path / "run-001"):
            entered.set()
            released.wait()
            module("core.progress").checkpoint()
            went_on.append(True)

    dock.jobs.start(module("ui.task").Task("Gridding", job), went_on.append)
    try:
        wait_until(entered.is_set)
        click(dock.jobs.cancel_button)
        assert finish(dock) == "Cancelled."
    finally:
        released.set()
    wait_until(lambda: not (tmp_path / "run-001").exists())
    assert not went_on


def test_a_second_run_keeps_the_first_and_its_plots_clear(example, project):
    choose(example.inputs.search.alternatives, 1)
    run(example)
    first = example.results.run.folder
    example.inputs.prices.boxes["pavement"].setValue(50)
    run(example)

    assert Path(QgsApplication.qgisSettingsDirPath()) in first.parents
    assert example.results.run.folder != first and (first / "corridor.gpkg").is_file()
    newer, older, _ = project.layerTreeRoot().findGroups()
    assert newer.isVisible() and not older.isVisible()
    new_plot, old_plot = (layers_in(group)["Profile shading"].extent() for group in (newer, older))
    assert not new_plot.intersects(old_plot)
    assert example.inputs.site.restricted.rows[-1].box.findText("Land take") == -1


def test_closing_the_project_ends_a_run(example, project):
    start_long_run(example)
    iface.newProject(False)
    assert finish(example) == "Cancelled."
    assert not project.mapLayers()
    assert example.inputs.terminals.start.point is None


def test_unloading_during_a_run_leaves_nothing_behind(example, project):
    canvas, window = iface.mapCanvas(), iface.mainWindow()
    layers = set(project.mapLayers())
    start_long_run(example)
    click(example.inputs.terminals.start.button)

    assert qgis.utils.unloadPlugin(PLUGIN)
    wait_until(lambda: not QgsApplication.taskManager().count())
    pause()
    assert window.findChild(QAction, "corridor_designer") is None
    assert window.findChild(QDockWidget, "corridor_designer_dock") is None
    assert not [item for item in canvas.scene().items() if PLUGIN in type(item).__module__]
    assert PLUGIN not in type(canvas.mapTool()).__module__
    assert set(project.mapLayers()) == layers
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))

"""From two clicks to a PDF, and the ways in which a run can be cut short."""

import json
import os
import subprocess
import sys
import threading

import numpy as np
import pytest
import qgis.utils
from desktop import PLUGIN, ROOT
from made_runs import column, compared, exact_totals
from planner import (
    choose,
    click,
    click_map,
    click_tick,
    drag,
    drawn,
    finish,
    hover,
    labels_on_the_map,
    map_pixel,
    module,
    pause,
    run,
    wait_until,
)
from processes import workers_of
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
)
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget
from qgis.utils import iface

pytestmark = pytest.mark.usefixtures("unrendered")


def start_long_run(dock):
    choose(dock.inputs.search.effort, "thorough")
    click(dock.run_button)
    wait_until(lambda: dock.jobs.progress.value() > 0)
    assert not dock.run_button.isEnabled()


def in_mercator(project):
    mercator = QgsCoordinateReferenceSystem("EPSG:3857")
    to_map = QgsCoordinateTransform(project.crs(), mercator, project)
    project.setCrs(mercator)
    drawn()
    return to_map


def adjust_the_selected_road(dock, to_map):
    adjusting = dock.findChild(module("ui.adjust.command").AdjustCommand)
    click(adjusting.button)
    drawn()
    session, middle = adjusting.controller.session, QgsPointXY(300000, 4699950)
    vertices = (QgsPointXY(one.x, one.y) for one in session.version.design.curves)
    vertex = max(vertices, key=lambda one: abs(one.y() - middle.y()))
    grip = map_pixel(to_map.transform(vertex))
    drag(
        iface.mapCanvas().viewport(), grip, grip + QPoint(0, 14 if vertex.y() < middle.y() else -14)
    )
    wait_until(lambda: session.is_edited and adjusting.controller.panel.keep.isEnabled())
    click(adjusting.controller.panel.keep)
    finish(dock)


def report_of(dock, folder):
    """The text of the summary, and the colours on its first page."""
    click(dock.export_button)
    dialog = dock.exporting.dialog
    click(dialog.own_map, QPoint(8, 8))
    dialog.folder.setFilePath(str(folder))
    click(dialog.export_button)
    assert "report.pdf" in finish(dock)
    file = folder / "report.pdf"
    subprocess.run(["pdftoppm", "-singlefile", "-r", "60", file, folder / "page"], check=True)
    page = QImage(str(folder / "page.ppm")).convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.unique(np.frombuffer(page.constBits().asstring(page.sizeInBytes()), np.uint32))
    text = subprocess.check_output(["pdftotext", file, "-"], text=True)
    return " ".join(text.split()), {f"#{pixel & 0xFFFFFF:06x}" for pixel in pixels}


def adjust_run_again_and_report(dock, to_map, folder):
    first, second = dock.store.roads
    adjust_the_selected_road(dock, to_map)
    adjusted = dock.store.selected
    assert {first.name, second.name, adjusted.name} <= labels_on_the_map()

    dock.inputs.prices.boxes["pavement"].setValue(80)
    choose(dock.inputs.search.alternatives, 1)
    run(dock)
    latest = dock.store.selected
    click_tick(dock.results.table, dock.results.table.roads.index(second))
    shortlist = dock.store.shortlist
    assert shortlist.roads == (first, adjusted, latest)
    assert [text.endswith("*") for text in compared(dock, "total")[0]] == [True, True, False]

    text, colours = report_of(dock, folder)
    assert colours & {road.colour for road in dock.store.roads} == {
        road.colour for road in shortlist.roads
    }
    assert len({road.colour for road in dock.store.roads}) == 4
    assert f"{latest.total:,.0f}" in text and "Rules and design review" in text
    assert "Synthetic town bypass" in text and "Layers: Old road (synthetic)" in text
    for road in (first, adjusted):
        assert f"{shortlist.names[road]} is priced here on the inputs of run 3" in text
        assert f"it cost {road.total:,.0f}" in text


def test_from_two_clicks_to_a_pdf(example, project, tmp_path):
    dock, terminals, canvas = example, example.inputs.terminals, iface.mapCanvas()
    ends = [QgsPointXY(298800, 4699865), QgsPointXY(301200, 4700060)]  # Close to the town.
    terminals.clear()
    dock.inputs.structures.kinds.restore(None)  # As a planner finds them.
    to_map = in_mercator(project)
    project.write(str(tmp_path / "bypass.qgz"))

    pan = canvas.mapTool()
    click(terminals.start.button)
    for end in ends:
        click_map(to_map.transform(end))
    assert canvas.mapTool() is pan
    assert "run-001" in run(dock)

    folder = tmp_path / "bypass-corridors" / "run-001"
    roads = json.loads((folder / "result.json").read_text())["alternatives"]
    assert {road["name"] for road in roads} == {"North", "South"}
    for road in roads:
        assert road["start"][:2] == pytest.approx([ends[0].x(), ends[0].y()], abs=15)
        assert road["end"][:2] == pytest.approx([ends[1].x(), ends[1].y()], abs=15)
        group = project.layerTreeRoot().findGroup(road["name"])
        (layer,) = (node.layer() for node in group.findLayers() if node.name() == "Axis")
        assert next(layer.getFeatures())["cost_total"] == pytest.approx(road["costs"]["total"])
    totals = [f"{road['costs']['total']:,.0f}" for road in roads]
    assert column(dock.results.table, "name") == [road["name"] for road in roads]
    assert exact_totals(dock) == totals
    assert compared(dock, "total")[1] == [0]
    assert compared(dock, "length")[1] == [int(np.argmin([road["length"] for road in roads]))]
    assert "cheapest roads that the search found" in dock.results.explanations.remarks.text()
    assert f"less than {roads[1]['name']}" in dock.results.explanations.ranking.text()
    assert f"more than {roads[0]['name']}" in dock.results.explanations.reasons.text()
    assert {"North", "South", "1+000"} <= labels_on_the_map()
    assert iface.mainWindow().size() == QApplication.primaryScreen().size()

    adjust_run_again_and_report(dock, to_map, tmp_path / "report")

    folders = set(folder.parent.iterdir())
    start_long_run(dock)
    click(dock.jobs.cancel_button)
    assert finish(dock) == "Cancelled."
    wait_until(lambda: set(folder.parent.iterdir()) == folders)
    assert dock.run_button.isEnabled() and dock.export_button.isEnabled()

    # The folder alone holds the inputs: outside QGIS, the seed gives the very same roads.
    command = [sys.executable, ROOT, "design", folder / "scenario.json"]
    subprocess.run([*command, "--out", tmp_path / "again", "--formats", "json"], check=True)
    assert json.loads((tmp_path / "again" / "result.json").read_text())["alternatives"] == roads


def test_stop_and_keep_gives_the_road_that_was_on_the_map(example, project):
    dock, start = example, example.inputs.terminals.start.point
    to_map = in_mercator(project)
    start_long_run(dock)
    wait_until(lambda: dock.best_so_far.items)
    axis, label = dock.best_so_far.items[0]
    assert axis.isVisible() and label.isVisible()
    assert axis.getPoint(0, 0).distance(to_map.transform(start)) < 0.1

    shown = []
    dock.runner.best_changed.connect(lambda: shown.append(label.text))
    shown.append(label.text)
    click(dock.jobs.stop_button)
    assert "run-" in finish(dock)
    (road,) = dock.store.roads
    name, cost = shown[-1].split(": ")
    # A road found in the instant before the stop is kept, though it was never drawn.
    assert road.name == name and road.total <= float(cost[:-2].replace(",", "")) + 0.5
    assert not road.broken and road.run.package.is_file()
    assert "stopped early" in dock.results.explanations.remarks.text()
    assert not dock.best_so_far.items and axis.scene() is None


def test_cancel_does_not_wait_for_a_call_that_cannot_be_interrupted(dock, tmp_path):
    entered, released, went_on = threading.Event(), threading.Event(), []

    def job(task):
        with module("ui.runs.folder").filling(tmp_path / "run-001"):
            entered.set()
            released.wait()
            module("core.model.progress").checkpoint()
            went_on.append(True)

    dock.jobs.start(module("ui.runs.task").Task("Gridding", job), went_on.append)
    try:
        wait_until(entered.is_set)
        click(dock.jobs.cancel_button)
        assert finish(dock) == "Cancelled."
    finally:
        released.set()
    wait_until(lambda: not (tmp_path / "run-001").exists())
    assert not went_on


def test_closing_the_project_ends_a_run_and_its_workers(example, project, monkeypatch):
    monkeypatch.setenv("CORRIDOR_JOBS", "2")
    start_long_run(example)
    wait_until(lambda: len(workers_of(os.getpid())) == 2)
    iface.newProject(False)
    assert finish(example) == "Cancelled."
    wait_until(lambda: not workers_of(os.getpid()))
    assert not project.mapLayers() and not project.isDirty()
    assert example.inputs.terminals.start.point is None


def workers():
    return [thread for thread in threading.enumerate() if not thread.daemon]


def footprint(project):
    """All that a plugin could leave in QGIS."""
    pause(100)
    canvas, window = iface.mapCanvas(), iface.mainWindow()
    signals = {
        project: ("cleared", "readProject", "writeProject", "layersAdded", "layersWillBeRemoved"),
        iface: ("projectRead",),
        canvas: ("xyCoordinates", "destinationCrsChanged", "mapToolSet", "extentsChanged"),
    }
    return {
        "docks": len(window.findChildren(QDockWidget)),
        "action": window.findChild(QAction, "corridor_designer"),
        "widgets": [one for one in QApplication.allWidgets() if PLUGIN in type(one).__module__],
        "map items": len(canvas.scene().items()),
        "map tools": len(canvas.findChildren(QgsMapTool)),
        "map tool": canvas.mapTool(),
        "threads": workers(),
        "tasks": QgsApplication.taskManager().count(),
        "providers": len(QgsApplication.processingRegistry().providers()),
        **{
            name: sender.receivers(getattr(sender, name))
            for sender, names in signals.items()
            for name in names
        },
    }


def test_reloading_twice_keeps_the_work_and_leaves_nothing_behind(priced, project):
    totals, layers = exact_totals(priced), set(project.mapLayers())
    assert qgis.utils.unloadPlugin(PLUGIN)
    before = footprint(project)
    assert before["action"] is None and not before["widgets"]

    for _ in range(2):
        assert qgis.utils.loadPlugin(PLUGIN) and qgis.utils.startPlugin(PLUGIN)
        dock = qgis.utils.plugins[PLUGIN].dock
        finish(dock)
        assert exact_totals(dock) == totals
        hover(dock.inspector.profile)
        assert dock.map.marker.isVisible()
        start_long_run(dock)
        dock.tabs.setCurrentIndex(0)
        click(dock.inputs.terminals.start.button)
        assert footprint(project) != before

        assert qgis.utils.unloadPlugin(PLUGIN)
        wait_until(lambda: workers() == before["threads"])
        assert footprint(project) == before
    assert set(project.mapLayers()) == layers
    in_mercator(project)

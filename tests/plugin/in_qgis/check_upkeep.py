"""What must stay right as the plugin is reloaded, and as projects are closed and saved."""

import json
import re
import subprocess
import sys
import threading
import types
import zipfile

import pytest
import qgis.utils
from desktop import PLUGIN
from forms import put
from made_runs import designs
from osgeo import ogr
from planner import answer, finish, load_example, module, pause, run, wait_until
from qgis.core import QgsSettings
from qgis.PyQt.QtGui import QTextDocument
from qgis.PyQt.QtWidgets import QMessageBox
from qgis.utils import iface

pytestmark = pytest.mark.usefixtures("unrendered")


def content(file):
    """All that an exported file says, less its time of writing and IFC's unique ids."""
    if file.suffix == ".json":
        return json.loads(file.read_bytes())
    if file.suffix == ".gpkg":
        package = ogr.Open(str(file))
        return [row.ExportToJson() for layer in package for row in layer]
    if file.suffix == ".xlsx":
        with zipfile.ZipFile(file) as book:
            return [book.read(name) for name in book.namelist() if name.startswith("xl/")]
    is_pdf = file.suffix == ".pdf"
    data = subprocess.check_output(["pdftotext", file, "-"]) if is_pdf else file.read_bytes()
    return re.sub(rb"\d\d:\d\d(:\d\d)?|\('[\w$]{22}'", b"", data)


def export_everything(dock, folder):
    """Through the dock's dialog, with no import of the test's own that QGIS would not unload."""
    dialog = dock.exporting.dialog
    dock.exporting.ask()
    for name, box in dialog.formats.items():
        box.setChecked(name != "map")  # It takes longer than all the others.
    dialog.full.setChecked(True)
    for part, box in dialog.parts.items():
        box.setChecked(part == "impacts")
    dialog.folder.setFilePath(str(folder))
    dialog.accept()
    assert finish(dock).startswith("The export is in")
    files = (file for file in folder.rglob("*") if file.is_file())
    return {str(file.relative_to(folder)): content(file) for file in files}


def test_every_export_is_the_same_after_the_plugin_is_disabled_and_enabled(example, tmp_path):
    made = designs()
    example.runner.price(type(made)(made.crs, made.named[1:]))
    finish(example)
    before = export_everything(example, tmp_path / "before")
    (road,) = json.loads((tmp_path / "before" / "result.json").read_text())["alternatives"]
    assert road["parcels"] and len(before) > 10

    writer = f"{PLUGIN}.core.export.result_json"
    assert qgis.utils.unloadPlugin(PLUGIN) and writer not in sys.modules
    sys.modules[writer] = types.ModuleType(writer)  # As the first release leaves it on an upgrade.
    assert qgis.utils.loadPlugin(PLUGIN) and qgis.utils.startPlugin(PLUGIN)
    dock = qgis.utils.plugins[PLUGIN].dock
    finish(dock)
    after = export_everything(dock, tmp_path / "after")
    assert sorted(after) == sorted(before)
    assert [name for name in before if after[name] != before[name]] == []


def test_exports_follow_the_first_save_and_a_new_project_opens_on_the_inputs(
    priced, project, tmp_path
):
    dock = priced
    dock.export_profile.trigger()
    finish(dock)
    dock.export_profile.trigger()  # This one ends after the save.
    project.write(str(tmp_path / "bypass.qgz"))
    assert "bypass-corridors" in finish(dock)
    exports = tmp_path / "bypass-corridors" / "run-001" / "export"
    names = {file.name for file in exports.iterdir()}
    assert names == {"profile-straight.pdf", "profile-straight-2.pdf"}

    assert dock.tabs.tabText(dock.tabs.currentIndex()) == "Results"
    iface.newProject(False)
    assert dock.tabs.tabText(dock.tabs.currentIndex()) == "Inputs"


def test_an_error_goes_when_the_inputs_change(dock):
    assert "There is no DEM" in run(dock)
    load_example(dock)
    end = dock.inputs.terminals.end
    point = end.point
    put(end, 0)
    assert "outside the DEM" in run(dock)
    end.set_point(point)
    assert not dock.jobs.status.isVisible()


def test_a_job_that_a_new_project_cancels_is_not_announced_as_failed(dock):
    entered, said = threading.Event(), []

    def job(task):
        entered.set()
        while True:
            module("core.model.progress").checkpoint()
            threading.Event().wait(0.02)

    QgsSettings().setValue("app/minTaskLengthForSystemNotification", 0)
    iface.messageBar().clearWidgets()
    dock.jobs.start(module("ui.runs.task").Task("Designing", job), said.append)
    wait_until(entered.is_set)
    iface.newProject(False)
    finish(dock)
    QgsSettings().remove("app/minTaskLengthForSystemNotification")
    notices = [(item.title(), item.text()) for item in iface.messageBar().items()]
    assert notices == [("Task complete", "Designing (cancelled)")] and not said


def test_a_name_is_never_read_as_markup(priced):
    dock, name = priced, "<b>A &amp; B"
    dock.store.rename(dock.store.selected, name)
    finish(dock)
    tooltip = QTextDocument()
    tooltip.setHtml(dock.results.table.item(0, 0).toolTip())
    assert name in tooltip.toPlainText()
    asked = answer(QMessageBox.StandardButton.No)
    dock.results.remove.trigger()
    pause()
    assert name in asked[0] and len(dock.store.roads) == 2

"""Makes a run and a layout in a project that is then saved. `after_restart.py` opens it again."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from made_runs import price_designs
from planner import click, finish, wait_until
from qgis.core import QgsDataProvider
from qgis.PyQt.QtWidgets import QPushButton
from qgis.utils import iface

pytestmark = pytest.mark.usefixtures("unrendered")


def print_the_layout(dock, project):
    """In three clicks."""
    for name in ("Terrain (synthetic)", "Land prices (synthetic)"):
        project.layerTreeRoot().findLayer(*project.mapLayersByName(name)).setItemVisibilityChecked(
            False
        )
    click(dock.export_button)
    dock.exporting.dialog.author.setText("Roads [% 1 + 1 %] Office")
    click(dock.exporting.dialog.layout_button)
    assert "Project ▸ Layouts" in finish(dock)
    (designer,) = iface.openLayoutDesigners()
    click(designer.window().findChild(QPushButton, "corridor_designer_save_layout"))
    wait_until(lambda: "layout.pdf" in dock.jobs.status.text())
    designer.close()

    road = dock.store.selected
    command = ["pdftotext", road.run.folder / "export" / "layout.pdf", "-"]
    pages = subprocess.check_output(command, encoding="utf-8").replace("ﬁ", "fi").split("\f")[:-1]
    first, profiles, *sheets = (" ".join(page.split()) for page in pages)
    assert f"{round(road.total, -5):,.0f}" in first and "Straight breaks the rule" in first
    assert "Axis" not in first  # The legend has the roads' names.
    assert "Old road (synthetic)" in first and "Land prices" not in first and "1 + 1" in first
    assert all(f"{one.name}: profile" in profiles for one in dock.store.roads)
    ends = [re.search(r"Stations (\S+) to (\S+)", sheet).groups() for sheet in sheets]
    assert [start for start, _ in ends] == ["0+000", *(end for _, end in ends[:-1])]
    assert float(ends[-1][1].replace("+", "")) == round(road.design.length)
    for number, (sheet, (start, _)) in enumerate(zip(sheets, ends), 1):
        assert f"sheet {number} of {len(sheets)}" in sheet and "Scale 1:5,000" in sheet
        assert f"NOT ADMISSIBLE: {road.name}" in sheet and f"{road.name}: profile" in sheet
        assert number == 1 or f"Match line {start}" in sheet


def test_a_run_is_made_and_then_the_project_is_first_saved(example, project):
    dock, folder = example, Path(os.environ["PROJECT_FOLDER"])
    for layer in project.mapLayers().values():
        source = Path(layer.source())
        shutil.copytree(source.parent, folder / "data", dirs_exist_ok=True)
        copy, options = str(folder / "data" / source.name), QgsDataProvider.ProviderOptions()
        layer.setDataSource(copy, layer.name(), layer.providerType(), options)
    dock.inputs.prices.boxes["pavement"].setValue(41)
    straight, round_ = price_designs(dock).roads
    dock.store.rename(round_, "Vía «sur» <2>")
    dock.store.select(round_)
    finish(dock)
    print_the_layout(dock, project)
    dock.store.tick(straight, False)
    round_.colour = "#009e73"  # As if it had come after other roads.
    assert project.write(str(folder / "bypass.qgz")) and not project.isDirty()
    (folder / "totals.json").write_text(json.dumps([straight.total, round_.total]))

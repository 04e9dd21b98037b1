"""Makes a run in a project that is saved only afterwards. `after_restart.py` opens it again."""

import json
import os
import shutil
from pathlib import Path

import pytest
from made_runs import price_designs
from planner import finish
from qgis.core import QgsDataProvider

pytestmark = pytest.mark.usefixtures("unrendered")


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
    dock.store.tick(straight, False)
    round_.colour = "#009e73"  # As if it had come after other roads.
    dock.store.select(round_)
    finish(dock)
    assert project.write(str(folder / "bypass.qgz")) and not project.isDirty()
    (folder / "totals.json").write_text(json.dumps([straight.total, round_.total]))

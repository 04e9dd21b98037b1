"""The algorithms through `qgis_process`, with no desktop."""

import json
import re
import shutil
import signal
from pathlib import Path

import pytest
from desktop import ROOT
from headless import finish, flags, needs_qgis_process, run, start
from made_files import coordinates, level, write_raster
from osgeo import ogr

pytestmark = needs_qgis_process


def shapes(path):
    source = ogr.Open(str(path))
    return [(one.items(), one.GetGeometryRef().Clone()) for one in source.GetLayer()]


def test_it_designs_the_waterloo_bypasses(reference, tmp_path):
    site = shutil.copytree(reference / "sites" / "waterloo", tmp_path / "site")
    case = json.loads((reference / "cases" / "waterloo.json").read_text())
    best = json.loads((reference / "cases" / "best" / "waterloo.json").read_text())["alternatives"]
    outputs = run(
        tmp_path,
        "design",
        DEM=site / "dem.tif",
        START="{},{}".format(*case["start"]),
        END="{},{}".format(*case["end"]),
        LAND=site / "land.gpkg",
        LAND_FIELD="price",
        RESTRICTED=site / "restricted.gpkg",
        SIDES="true",
        EFFORT=0,
        FOLDER="out",
        OUTPUT="axes.gpkg",
        LAND_TAKE="take.gpkg",
    )
    costs = {axis["alternative"]: axis["cost_total"] for axis, _ in shapes(tmp_path / "axes.gpkg")}
    assert costs == pytest.approx({road["name"]: road["costs"]["total"] for road in best}, rel=0.08)
    assert outputs["COST"] == pytest.approx(min(costs.values())) and outputs["BROKEN_RULES"] == 0
    takes, areas = shapes(tmp_path / "take.gpkg"), shapes(site / "restricted.gpkg")
    assert len(takes) == 2
    assert not any(take.Intersects(area) for _, take in takes for _, area in areas)
    assert Path(outputs["RESULT_FILE"]).is_file()


def test_ctrl_c_cancels_and_leaves_nothing(tmp_path):
    ends = {"START": "{},{}".format(*coordinates(0j)), "END": "{},{}".format(*coordinates(1e3))}
    dem = write_raster(tmp_path / "dem.tif", level(100))
    asked = flags(DEM=dem, **ends, EFFORT=2, ALTERNATIVES=10, FOLDER="out", OUTPUT="axes.gpkg")
    process = start(tmp_path, "run", "corridor_designer:design", *asked)
    assert any("Alternative 1" in line for line in process.stdout)
    process.send_signal(signal.SIGINT)
    status, _, errors = finish(process)
    assert status != 0 and "Cancelled" in errors
    assert not list((tmp_path / "out").iterdir())


def test_without_scipy_it_says_how_to_get_it_in_the_profiles_language(tmp_path):
    (tmp_path / "sitecustomize.py").write_text("import sys; sys.modules['scipy'] = None")
    asked = ["run", "corridor_designer:design", *flags(FOLDER="out", OUTPUT="axes.gpkg")]
    spanish = "[locale]\noverrideFlag=true\nuserLocale=es_ES\n"
    status, _, errors = finish(start(tmp_path, *asked, settings=spanish, PYTHONPATH=str(tmp_path)))
    assert status != 0 and "Traceback" not in errors
    assert "sudo apt install python3-scipy" in errors and "reinicie QGIS" in errors


def test_a_scipy_that_fails_on_import_gets_the_same_advice(tmp_path):
    (tmp_path / "scipy.py").write_text("raise ImportError('libgfortran is not found')")
    asked = ["run", "corridor_designer:design", *flags(FOLDER="out", OUTPUT="axes.gpkg")]
    status, _, errors = finish(start(tmp_path, *asked, PYTHONPATH=str(tmp_path)))
    assert status != 0 and "Traceback" not in errors
    assert "sudo apt install python3-scipy" in errors and "libgfortran is not found" in errors


def test_the_manuals_commands_name_real_parameters(tmp_path):
    page = (ROOT / "docs/reference/processing.md").read_text("utf-8").replace("\\\n", "")
    commands = re.findall(r"^    qgis_process run (\S+)(.*)", page, re.MULTILINE)
    assert commands
    for algorithm, arguments in commands:
        _, output, _ = finish(start(tmp_path, "help", algorithm, "--json"))
        assert set(re.findall(r"--(\w+)=", arguments)) <= set(json.loads(output)["parameters"])

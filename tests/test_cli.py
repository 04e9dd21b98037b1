"""The command line as a user meets it: files, output, exit statuses and errors."""

import json
import os
import pty
import re
import shutil
import subprocess
import sys
from dataclasses import asdict, replace
from pathlib import Path

import pytest
from made_sites import CRS, box, drawn, road, scenario_keys, shape, write_layer
from osgeo import gdal
from pytest import approx

from corridor_designer.__main__ import main as console_script
from corridor_designer.cli import main
from corridor_designer.core.geometry.design import GradeChange, Structure
from corridor_designer.core.read.design_keys import design_keys

ROOT = Path(__file__).parents[1]
PRICE = ["price", "scenario.json", "designs.json", "--out", "out", "--formats", "json"]
DESIGN = ["design", "scenario.json", "--out", "out", "--formats", "json"]
ROADS = {
    "Steep": road(heights=(100, 160)),
    "Vía": road(heights=(100, 106), curves=[(500 + 120j, 400, 80)]),
}


def write_scenario(**keys):
    Path("scenario.json").write_text(json.dumps(scenario_keys(Path.cwd(), **keys)))


def outputs():
    return {path.name: path.is_file() and path.read_bytes() for path in Path("out").iterdir()}


def result():
    return json.loads(Path("out/result.json").read_text(encoding="utf-8"))


def run(*arguments, **options):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, **options)


@pytest.fixture(autouse=True)
def _in_a_folder_with_inputs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_scenario()
    roads = [{"name": name, **design_keys(design)} for name, design in ROADS.items()]
    Path("designs.json").write_text(json.dumps({"format": 1, "crs": CRS, "alternatives": roads}))


def test_verbose_shows_the_stages_and_leaves_no_handler_behind(capfd):
    write_scenario(effort="quick")
    command = ["design", "scenario.json", "--out", "out", "--formats", "json"]
    assert main([*command, "--verbose"]) == 0
    log = capfd.readouterr().err
    assert log.index("Laying out corridors") < log.index("Start 1") < log.index("Checking and")
    assert "admissible" in log
    assert main(command) == 0
    assert not capfd.readouterr().err


@pytest.mark.usefixtures("either_gdal_mode")
def test_price_keeps_the_designs_and_their_order_and_names_broken_rules(capfd):
    assert main(PRICE) == 0
    printed, errors = capfd.readouterr()
    steep, gentle = result()["alternatives"]
    asked = json.loads(Path("designs.json").read_text())["alternatives"]
    for found, given in zip((steep, gentle), asked):
        assert all(found[key] == given[key] for key in given if key != "structures")
    assert (result()["format"], result()["crs"]) == (1, CRS)
    assert (steep["broken"], gentle["broken"]) == (["max_grade"], [])
    total = steep["costs"].pop("total")
    assert total == approx(sum(steep["costs"].values()))
    assert f"{total:,.0f}" in printed
    assert 'Steep breaks the rule "Greatest grade" at station 0+500.' in printed
    assert errors == ""


def test_a_result_prices_again_to_the_same_file():
    main(PRICE)
    first = outputs()
    assert main(["price", "scenario.json", "out/result.json", *PRICE[3:]]) == 0
    assert outputs() == first


@pytest.mark.usefixtures("either_gdal_mode")
@pytest.mark.parametrize(
    ("arguments", "keys", "complaint"),
    [
        (PRICE, {"dem": "absent.tif"}, "absent.tif does not exist"),
        (PRICE, {"dem": "designs.json"}, "cannot be read as a raster"),
        (PRICE, {"dem": "x" * 300}, "Check its path"),
        (PRICE, {"preset": "x" * 300}, "the path of a preset file"),
        (PRICE, {"restricted": [{"layer": "x" * 300}]}, "Check its path"),
        (PRICE, {"sead": 1}, 'write "seed"'),
        (PRICE, {"se\ned": 1}, 'write "seed"'),
        (DESIGN, {"end": [0, 0]}, "outside the DEM"),
        (["price", "scenario.json", "scenario.json", *PRICE[3:]], {}, '"crs" is missing'),
        (["price", "out", *PRICE[2:]], {}, "cannot be read"),
        ([*PRICE, "--formats", "json,dwg"], {}, "Choose from json"),
        ([*PRICE, "--out", "designs.json/out"], {}, "not a folder that can be written to"),
        ([*PRICE, "--parts", "summary,annex"], {}, 'the parts "annex"'),
        ([*PRICE, "--paper", "A9"], {}, "Choose from A4"),
        ([*PRICE, "--short", "--parts", "haul"], {}, "not both"),
        ([*PRICE, "--logo", "designs.json"], {}, "cannot be read as a picture"),
        ([*PRICE, "--scale", "0"], {}, "Choose a scale"),
        ([*PRICE, "--cell-size", "nan"], {}, "cell size"),
        (["optimise", *PRICE[1:], "--within", "-5"], {}, "may move"),
    ],
)
def test_bad_input_gets_one_line_and_leaves_earlier_outputs(capfd, arguments, keys, complaint):
    main(PRICE)
    earlier = outputs()
    capfd.readouterr()
    write_scenario(**keys)
    assert main(arguments) == 2
    printed, errors = capfd.readouterr()
    assert (printed, errors.count("\n")) == ("", 1)
    assert complaint in errors
    assert outputs() == earlier


@pytest.mark.parametrize(
    ("structures", "complaint"),
    [
        ([("ferry", 0, 50, None)], "one of bridge"),
        ([("wall", 0, 50, None)], 'side" is missing'),
        ([("bridge", 0, 50, "left")], "only a wall"),
        ([("bridge", 990, 1050, None)], "both on the road"),
        ([("tunnel", 50, 50, None)], "to a later one"),
        ([("wall", 80, 150, "left"), ("bridge", 0, 100, None)], "clear of other"),
    ],
)
def test_structures_that_cannot_be_built_are_refused(capfd, structures, complaint):
    design = replace(road(), structures=[Structure(*one) for one in structures])
    Path("designs.json").write_text(json.dumps({"crs": CRS, "alternatives": [asdict(design)]}))
    assert main(PRICE) == 2
    assert complaint in capfd.readouterr().err


def test_every_format_with_the_options_of_the_report_in_us_units(capfd):
    formats = ["--formats", "json,gpkg,pdf,LandXML,dxf,xlsx,csv,surface,ifc", "--units", "us"]
    report = ["--parts", "sheets", "--paper", "a3", "--scale", "1:2500", "--cell-size", "5"]
    report += ["--title", "Mill Lane", "--author", "Roads Office"]
    assert main([*PRICE, *formats, *report]) == 0
    files = "result.json corridor.gpkg report.pdf corridor.xml corridor.dxf tables.xlsx"
    assert set(outputs()) == {*files.split(), "corridor.ifc", "tables", "surfaces"}
    assert re.search(r"Length, ft +3,281", capfd.readouterr().out)
    assert result()["alternatives"][0]["length"] == 1000
    assert gdal.Info("out/surfaces/depth-2.tif", format="json")["geoTransform"][1] == 5
    about = subprocess.run(["pdfinfo", "out/report.pdf"], capture_output=True, text=True).stdout
    text = subprocess.run(
        ["pdftotext", "out/report.pdf", "-"], capture_output=True, text=True
    ).stdout
    assert "(A3)" in about and re.search("1:2,?500", text)
    assert "Mill Lane · page 1" in text and re.search("Author: +Roads Office", about)


def test_landxml_is_priced_and_is_not_overwritten(capfd):
    main([*PRICE, "--formats", "json,landxml"])
    totals, earlier = [one["costs"]["total"] for one in result()["alternatives"]], outputs()
    again = ["price", "scenario.json", "out/corridor.xml", *PRICE[3:]]
    assert main([*again, "--formats", "landxml"]) == 2
    assert "is an input" in capfd.readouterr().err and outputs() == earlier
    assert main(again) == 0
    assert [one["costs"]["total"] for one in result()["alternatives"]] == approx(totals)


def test_a_line_is_priced_and_then_optimised_within_a_distance(capfd):
    sketch = drawn("LINESTRING ({}, {}, {})", 0j, 500 + 200j, 1000 + 0j)
    write_layer(Path("idea.shp"), [sketch], crs=None)
    write_scenario(ground=lambda points: 100 + points.real / 50, effort="quick")
    given = ["scenario.json", "idea.shp", *PRICE[3:]]
    assert main(["price", *given]) == 2
    assert "--crs" in capfd.readouterr().err
    assert main(["price", *given, "--crs", CRS, "--road", "existing"]) == 0
    assert "read as a traced road" in capfd.readouterr().out
    assert main(["price", *given, "--crs", CRS]) == 0
    assert "The largest deviation is" in capfd.readouterr().out
    (before,) = result()["alternatives"]
    assert main(["optimise", *given, "--crs", CRS, "--within", "30"]) == 0
    (after,) = result()["alternatives"]
    assert before["broken"] == after["broken"] == []
    assert after["costs"]["total"] < before["costs"]["total"]
    assert before["length"] > after["length"] > 1030


def test_profile_only_keeps_the_plan():
    write_scenario(effort="quick")
    design = replace(ROADS["Vía"], grade_changes=(GradeChange(500, 115, 6000),))
    Path("designs.json").write_text(json.dumps({"crs": CRS, "alternatives": [asdict(design)]}))
    assert main(["optimise", *PRICE[1:], "--profile-only"]) == 0
    (found,) = result()["alternatives"]
    assert found["curves"] == [asdict(curve) for curve in design.curves]
    assert all(change["z"] < 110 for change in found["grade_changes"])


def test_no_admissible_design_is_status_3(capfd):
    main(PRICE)
    earlier = outputs()
    wall = write_layer(Path("wall.gpkg"), [shape(box(480, -900, 520, 900))])
    write_scenario(restricted=[{"layer": wall}], effort="quick")
    assert main(DESIGN) == 3
    assert capfd.readouterr().err.count("\n") == 1
    assert outputs() == earlier


def test_when_one_file_cannot_be_replaced_none_is(capfd):
    main(PRICE)
    Path("out/corridor.gpkg").mkdir()
    earlier = outputs()
    write_scenario(land_price=99)
    assert main([*PRICE, "--formats", "json,gpkg"]) == 2
    assert "cannot be written" in capfd.readouterr().err
    assert outputs() == earlier


@pytest.mark.parametrize("arguments", [[], ["build"], PRICE[:3]])
def test_wrong_arguments_point_to_the_help(capfd, arguments):
    with pytest.raises(SystemExit, match="2"):
        main(arguments)
    (line,) = capfd.readouterr().err.splitlines()
    assert line.endswith("--help.")


@pytest.mark.parametrize("way", [["roads-main"], ["-m", "roads-main"]])
def test_a_clone_works_under_any_folder_name(way):
    shutil.copytree(ROOT / "core", "roads-main/core")
    shutil.copytree(ROOT / "resources/presets", "roads-main/resources/presets")
    for module in ROOT.glob("*.py"):
        shutil.copy(module, "roads-main")
    # Only the clone has this preset, so an installed copy cannot answer in its place.
    shutil.copy(ROOT / "resources/presets/reference-80.json", "roads-main/resources/presets/x.json")
    write_scenario(preset="x")
    done = run(*way, *PRICE, env={**os.environ, "PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stderr) == (0, "")
    assert [found["name"] for found in result()["alternatives"]] == list(ROADS)


def test_a_python_without_the_libraries_is_told_so():
    done = run("-I", "-S", str(ROOT), *PRICE)
    (line,) = done.stderr.splitlines()
    assert done.returncode == 2
    assert "has no NumPy" in line


def test_a_python_without_matplotlib_is_told_so_before_the_run(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert console_script() == 2
    assert "has no matplotlib" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("arguments", "redirection", "status"),
    [
        (PRICE, "", 0),
        (PRICE, "<&- >&- 2>&-", 0),
        (["design", "absent.json", "--out", "out"], "2>&1", 2),
        (["--help"], ">/dev/full", 0),
    ],
)
def test_a_closed_pipe_or_stream_changes_neither_files_nor_status(arguments, redirection, status):
    reader, pipe = os.pipe()
    os.close(reader)
    command = ["sh", "-c", f'exec "$@" {redirection}', "sh", sys.executable, ROOT, *arguments]
    done = subprocess.run(command, stdout=pipe, stderr=subprocess.PIPE)
    os.close(pipe)
    assert (done.returncode, done.stderr) == (status, b"")
    if arguments == PRICE:
        assert [found["name"] for found in result()["alternatives"]] == list(ROADS)


def test_a_terminal_shows_progress(monkeypatch):
    screen, terminal = pty.openpty()
    with os.fdopen(terminal, "w") as stream, os.fdopen(screen, "rb", buffering=0) as shown:
        monkeypatch.setattr(sys, "stderr", stream)
        main(PRICE)
        print(file=stream, flush=True)
        assert "%  Pricing Steep" in shown.readline().decode()

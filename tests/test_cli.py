"""The command line as a user meets it: files, output, exit statuses and errors."""

import json
import os
import pty
import shutil
import subprocess
import sys
from dataclasses import asdict
from pathlib import Path

import pytest
from made_sites import CRS, box, road, scenario_keys, shape, write_layer
from pytest import approx

from corridor_designer.cli import main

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
    roads = [{"name": name, **asdict(design)} for name, design in ROADS.items()]
    Path("designs.json").write_text(json.dumps({"format": 1, "crs": CRS, "alternatives": roads}))


@pytest.mark.usefixtures("either_gdal_mode")
def test_price_keeps_the_designs_and_their_order_and_names_broken_rules(capfd):
    assert main(PRICE) == 0
    printed, errors = capfd.readouterr()
    steep, gentle = result()["alternatives"]
    asked = json.loads(Path("designs.json").read_text())["alternatives"]
    assert [{key: found[key] for key in asked[0]} for found in (steep, gentle)] == asked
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


def test_a_terminal_shows_progress(monkeypatch):
    screen, terminal = pty.openpty()
    with os.fdopen(terminal, "w") as stream, os.fdopen(screen, "rb", buffering=0) as shown:
        monkeypatch.setattr(sys, "stderr", stream)
        main(PRICE)
        print(file=stream, flush=True)
        assert "%  Pricing Steep" in shown.readline().decode()

"""Runs each file of `in_qgis` with pytest inside a real QGIS desktop of its own.

`pytest tests/plugin -k check_inputs` runs one file, and `CHECKS` in the environment is handed to
the `-k` of the pytest inside.
"""

import os
import shutil
import sys
from pathlib import Path

import pytest
from desktop import run_in_qgis

IN_QGIS = Path(__file__).with_name("in_qgis")

pytestmark = pytest.mark.skipif(
    not all(map(shutil.which, ("qgis", "Xvfb", "xdotool"))),
    reason="needs qgis, Xvfb and xdotool; scripts/setup installs them",
)


def check(checks, folder, **setting):
    options = ["-v", "--tb=short", "-o", "python_files=check_*.py", "-p", "no:cacheprovider"]
    options += ["-k", os.environ.get("CHECKS", ""), "--basetemp", folder / "checks"]
    status, output = run_in_qgis(__file__, [checks, *options], folder, **setting)
    print(output)
    assert status == 0
    assert " passed" in output


@pytest.mark.parametrize("file", sorted(IN_QGIS.glob("check_*.py")), ids=lambda file: file.stem)
def test_in_the_desktop(file, tmp_path):
    check(file, tmp_path)


def test_a_project_comes_back_after_a_restart(tmp_path):
    """Its folder has moved meanwhile, and the screen has become twice as dense."""
    saved, moved = tmp_path / "saved", tmp_path / "archive" / "moved here"
    check(IN_QGIS / "before_restart.py", tmp_path, PROJECT_FOLDER=str(saved))
    moved.parent.mkdir()
    saved.rename(moved)
    shutil.rmtree(tmp_path / "profiles" / "default" / "corridor_designer")
    dense = {"screen": "2732x1536", "QT_SCALE_FACTOR": "2"}
    check(IN_QGIS / "after_restart.py", tmp_path, PROJECT_FOLDER=str(moved), **dense)


if __name__ == "__main__":
    sys.exit(pytest.main(sys.argv[1:]))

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

FILES = sorted(Path(__file__).with_name("in_qgis").glob("check_*.py"))

pytestmark = pytest.mark.skipif(
    not all(map(shutil.which, ("qgis", "Xvfb", "xdotool"))),
    reason="needs qgis, Xvfb and xdotool; scripts/setup installs them",
)


def check(checks, folder, **variables):
    options = ["-v", "--tb=short", "-o", "python_files=check_*.py", "-p", "no:cacheprovider"]
    options += ["-k", os.environ.get("CHECKS", ""), "--basetemp", folder / "checks"]
    status, output = run_in_qgis(__file__, [checks, *options], folder, **variables)
    print(output)
    assert status == 0
    assert " passed" in output


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_in_the_desktop(file, tmp_path):
    check(file, tmp_path)


if __name__ == "__main__":
    sys.exit(pytest.main(sys.argv[1:]))

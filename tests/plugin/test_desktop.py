"""Runs the checks in `in_qgis` with pytest inside one real QGIS desktop."""

import shutil
import sys
from pathlib import Path

import pytest
from desktop import run_in_qgis


@pytest.mark.skipif(
    not all(map(shutil.which, ("qgis", "xvfb-run", "xdotool"))),
    reason="needs qgis, xvfb-run and xdotool; scripts/setup installs them",
)
def test_the_plugin_in_the_desktop(tmp_path):
    checks = Path(__file__).with_name("in_qgis")
    options = ["-v", "--tb=short", "-o", "python_files=check_*.py", "-p", "no:cacheprovider"]
    status, output = run_in_qgis(__file__, [checks, *options], tmp_path)
    print(output)
    assert status == 0
    assert " passed" in output


if __name__ == "__main__":
    sys.exit(pytest.main(sys.argv[1:]))

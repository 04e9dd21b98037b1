import os
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


@pytest.fixture(scope="session")
def reference():
    """The folder of benchmark cases and real sites, which is not part of the project."""
    folder = Path(os.environ.get("CORRIDOR_REFERENCE_DATA", ROOT.parent / "shared"))
    if not (folder / "cases").is_dir():
        pytest.skip(f"no reference data in {folder}; set CORRIDOR_REFERENCE_DATA")
    return folder

import os
from pathlib import Path

import pytest
from osgeo import gdal, ogr, osr

ROOT = Path(__file__).parents[1]
# The suite already fills every core. Tests of the workers ask for them.
os.environ.setdefault("CORRIDOR_JOBS", "1")


def pytest_collection_modifyitems(items):
    """The long tests start first, so that the short ones keep every core busy to the end."""
    items.sort(key=lambda item: item.path.name not in ("test_desktop.py", "test_zip.py"))


@pytest.fixture(scope="session")
def reference():
    """The folder of benchmark cases and real sites, which is not part of the project."""
    folder = Path(os.environ.get("CORRIDOR_REFERENCE_DATA", ROOT.parent / "shared"))
    if not (folder / "cases").is_dir():
        pytest.skip(f"no reference data in {folder}; set CORRIDOR_REFERENCE_DATA")
    return folder


@pytest.fixture(params=[False, True], ids=["gdal-returns-codes", "gdal-raises"])
def either_gdal_mode(request):
    """Runs a test under both of GDAL's error modes, since the host chooses between them."""
    modules = [module for module in (gdal, ogr, osr) if module.GetUseExceptions() != request.param]
    for module in modules:
        module.UseExceptions() if request.param else module.DontUseExceptions()
    yield
    # The modules stack their error handlers, so they must be restored last first.
    for module in reversed(modules):
        module.DontUseExceptions() if request.param else module.UseExceptions()

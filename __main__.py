"""`python3 -m corridor_designer`, or `python3 FOLDER` for a clone under any name."""

import importlib.util
import sys
from pathlib import Path

_LIBRARIES = {"numpy": "NumPy", "scipy": "SciPy", "matplotlib": "matplotlib", "osgeo": "GDAL"}


def _load_as(name: str) -> str:
    spec = importlib.util.spec_from_file_location(name, Path(__file__).with_name("__init__.py"))
    if spec and spec.loader:
        sys.modules[name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[name])
    return name


def main() -> int:
    """The `corridor-designer` command. It names a missing library before anything imports it."""
    for module, library in _LIBRARIES.items():
        if importlib.util.find_spec(module) is None:
            print(
                f"{sys.executable} has no {library}. Install it, or use the Python of QGIS.",
                file=sys.stderr,
            )
            return 2
    package = __package__ or _load_as("corridor_designer")
    return importlib.import_module(f"{package}.cli").main()


if __name__ == "__main__":
    sys.exit(main())

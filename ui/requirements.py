"""The Python packages that some installations of QGIS lack, and how to get them."""

from __future__ import annotations

import sys
from importlib.util import find_spec

from ..core.messages import Message
from .voice import say

_PACKAGES = ("numpy", "scipy", "matplotlib")
_ON_LINUX = Message(
    "Install {system_names} with the system's package manager, for example:\n\n"
    "sudo apt install {system_names}"
)
_HOW = {
    "win32": Message(
        "Open the OSGeo4W Shell from the Start menu and run:\n\npython -m pip install {names}"
    ),
    "darwin": Message(
        "In a terminal, run the Python inside the QGIS application, for example:\n\n"
        "/Applications/QGIS.app/Contents/MacOS/bin/python3 -m pip install {names}"
    ),
}


def missing_packages_advice() -> str | None:
    missing = [name for name in _PACKAGES if find_spec(name) is None]
    if not missing:
        return None
    how = Message(
        _HOW.get(sys.platform, _ON_LINUX).template,
        names=" ".join(missing),
        system_names=" ".join(f"python3-{name}" for name in missing),
    )
    return say(
        "Corridor Designer needs Python packages that this QGIS lacks: {names}.\n\n"
        "{how}\n\nThen restart QGIS.",
        names=", ".join(missing),
        how=how,
    )

"""The plugin's entry in the project. Importing this loads neither the dock nor the core."""

from __future__ import annotations

from qgis.core import QgsProject

_SCOPE, _KEY = "corridor_designer", "workspace"


def read_entry(project: QgsProject) -> str:
    """Empty if the dock has never been used in the project."""
    return str(project.readEntry(_SCOPE, _KEY)[0])


def write_entry(project: QgsProject, text: str) -> None:
    project.writeEntry(_SCOPE, _KEY, text)

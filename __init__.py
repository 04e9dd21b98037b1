"""Corridor Designer: the cheapest buildable road between two points.

QGIS enters through `classFactory`. Programs use `corridor_designer.api`.
"""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    # Imported late, so that the package also loads where there is no QGIS.
    from .plugin import CorridorDesignerPlugin

    return CorridorDesignerPlugin(iface)

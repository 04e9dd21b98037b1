"""Edits that are not yet in the results, kept in the project so that closing it loses nothing."""

from __future__ import annotations

import json

import numpy as np
from qgis.core import QgsProject

from ...core.editing.version import Version, Vertex
from ...core.geometry.design import Curve, Design, GradeChange
from ...core.read.design_keys import design_keys, with_optional_keys
from ..runs.run import Road

_SCOPE, _FORMAT = "corridor_designer", 1


def write_unfinished(road: Road, version: Version | None) -> None:
    """Stores a road's edits in the project, or with None removes them.

    This marks the project as changed, so QGIS asks before it is closed.
    """
    project = QgsProject.instance()
    if version is not None:
        locks = {"locked": sorted(version.locked), "free_radii": sorted(version.free_radii)}
        keys = {"format": _FORMAT, **design_keys(version.design), **locks}
        project.writeEntry(_SCOPE, _key(road), json.dumps(keys))
    elif project.readEntry(_SCOPE, _key(road))[0]:
        project.removeEntry(_SCOPE, _key(road))


def read_unfinished(road: Road) -> Version | None:
    """A road's stored edits; None if they are absent, damaged, newer or of another road."""
    try:
        keys = json.loads(QgsProject.instance().readEntry(_SCOPE, _key(road))[0])
        design = Design(
            tuple(keys["start"]),
            tuple(keys["end"]),
            tuple(Curve(**one) for one in keys["curves"]),
            tuple(GradeChange(**one) for one in keys["grade_changes"]),
        )
        design = with_optional_keys(design, keys)
        fits = (design.start, design.end) == (road.design.start, road.design.end)
        if keys["format"] == _FORMAT and fits and np.isfinite(design.profile.grades).all():
            locks = keys["locked"], keys.get("free_radii", ())
            return Version(design, *(frozenset(Vertex(*one) for one in own) for own in locks))
    except (LookupError, TypeError, ValueError):
        pass
    return None


def _key(road: Road) -> str:
    return f"adjusting/run{road.run.number}_{road.number}"

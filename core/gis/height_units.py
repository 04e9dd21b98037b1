"""The unit of a layer's heights: as it states, as the planner says, and never a guess."""

from __future__ import annotations

import re
from pathlib import Path

from osgeo import osr

from ..text.errors import InputError
from ..text.keys import HEIGHT_UNIT

METRES_PER_UNIT = {"m": 1.0, "ft": 0.3048, "us-ft": 1200 / 3937}
_SPELLINGS = (
    (r"(us|survey).*(ft|foot|feet)|(ft|foot|feet).*(us|survey)", METRES_PER_UNIT["us-ft"]),
    (r"\bft\b|foot|feet", METRES_PER_UNIT["ft"]),
    (r"\bmm\b|millimet", 0.001),
    (r"\bcm\b|centimet", 0.01),
    (r"\bdm\b|decimet", 0.1),
    (r"\bkm\b|kilomet", 1000.0),
    (r"\bm\b|\bmet(re|er|ro)", 1.0),
)
_SAME = 1e-4  # The two kinds of foot differ by less.


def stated_unit(name: str, crs: osr.SpatialReference, path: Path) -> float | None:
    """In metres, from a band's unit or a vertical CRS."""
    stated = [size for form, size in _SPELLINGS if re.search(form, name.lower())][:1]
    if crs.IsCompound():
        stated.append(float(crs.GetTargetLinearUnits("VERT_CS")))
    if stated and max(stated) - min(stated) > _SAME:
        raise InputError(
            '{path} gives its heights in "{unit}", and its vertical CRS in another unit. Fix the '
            "one that is wrong.",
            path=path,
            unit=name,
        )
    return stated[0] if stated else None


def metres_per_height(
    stated: float | None, height_unit: str | None, crs: osr.SpatialReference, path: Path
) -> float:
    if height_unit is not None:
        asked = METRES_PER_UNIT[height_unit]
        if stated is not None and abs(stated - asked) > _SAME:
            raise InputError(
                '{path} states its own height unit, which is not "{unit}". '
                "Leave {setting} unset, or fix the file.",
                setting=HEIGHT_UNIT,
                path=path,
                unit=height_unit,
            )
        return asked
    if stated is not None:
        return stated
    if not crs.IsGeographic() and crs.GetLinearUnits() != 1:
        raise InputError(
            "{path} is not in metres in plan and does not state the unit of its heights. "
            "Set {setting} to m, ft or us-ft.",
            setting=HEIGHT_UNIT,
            path=path,
        )
    return 1.0

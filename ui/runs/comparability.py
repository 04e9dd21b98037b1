"""Whether the difference between two roads' totals is down to the roads alone."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from operator import attrgetter
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from ...core.text.messages import Message
from .run import Road, Run

_SAME_PLACE = 25.0  # Metres. A second click on one place, or a sketch, misses it by a few pixels.
_PRICES = ("preset.prices", "preset.soils", "land_price", "currency", "borrow_pits", "tips")
_RULES = (
    *("preset.rules", "preset.section", "preset.sight", "structures"),
    *("start_bearing", "end_bearing", "start_grade", "end_grade"),
)
_SITE = (
    *("dem", "height_unit", "zero_is_ground"),
    *("restricted", "study_area", "avoid", "crossings", "flood", "ground", "drainage"),
)
_TRAFFIC = ("traffic", "existing")
_KNOWN: WeakKeyDictionary[Run, dict[tuple[str, ...], Any]] = WeakKeyDictionary()


def other_inputs(run: Run, other: Run) -> Iterator[Message]:
    """The kinds of input in which two runs differ."""
    if run is other:
        return
    if run.scenario is None or other.scenario is None:
        yield Message("inputs that cannot be read")
        return
    if run.scenario.format != other.scenario.format or _differ(run, other, _RULES):
        yield Message("rules or section")
    if _differ(run, other, _PRICES):
        yield Message("prices or soils")
    if _differ(run, other, _TRAFFIC):
        yield Message("traffic or its unit values")
    if _differ(run, other, _SITE):
        yield Message("terrain or zones")


def join_the_same_places(one: Road, other: Road) -> bool:
    """Whether two roads have the same ends, in either direction."""
    ends, others = ([road.design.start[:2], road.design.end[:2]] for road in (one, other))
    gap = min(max(map(math.dist, ends, way)) for way in (others, others[::-1]))
    return one.run.crs == other.run.crs and gap <= _SAME_PLACE


def _differ(one: Run, other: Run, names: tuple[str, ...]) -> bool:
    return bool(_inputs(one)[names] != _inputs(other)[names])


def _inputs(run: Run) -> dict[tuple[str, ...], Any]:
    if run not in _KNOWN:
        kinds = (_PRICES, _RULES, _SITE, _TRAFFIC)
        _KNOWN[run] = {names: _plain(attrgetter(*names)(run.scenario)) for names in kinds}
    return _KNOWN[run]


def _plain(value: Any) -> Any:
    """A value in a form to compare. A file is its name, as each run has its own copies."""
    if is_dataclass(value):
        return [_plain(getattr(value, one.name)) for one in fields(value)]
    if isinstance(value, tuple):
        return [_plain(one) for one in value]
    return value.name if isinstance(value, Path) else value

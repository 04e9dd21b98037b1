"""Scenarios as files. A key left out means the same in every file of one format."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..cost.terms import COST_LABELS
from ..geometry import design
from ..gis.crs import parse_crs
from ..gis.height_units import METRES_PER_UNIT
from ..model.layer import Layer
from ..model.limits import LAST_STATION, LONGEST_ROAD, MOST_LAYERS
from ..model.scenario import (
    EFFORTS,
    METHODS,
    MOST_ALTERNATIVES,
    PER_PARCEL,
    SIDES,
    SQUARE_METRES,
    TRADE_OFF,
    LandPrice,
    Scenario,
    Search,
    Uncertainty,
)
from ..text.coordinates import parse_point
from ..text.messages import Message, Notes
from ..text.numbers import DECIMAL_MARKS
from .ground_keys import GROUND_KEYS
from .json_file import Entry, read_json, read_members
from .layer_keys import LAYER_KEYS, VECTOR_KEYS, layer_members, read_layer
from .migration import format_of, migrated_scenario
from .preset_file import PRESET_KEYS, scenario_preset
from .traffic_keys import APPRAISAL, check_needs_traffic
from .zone_keys import ZONES, structure_kinds

MOST_CURRENCY_LETTERS = 8
MOST_VIA_POINTS = 100
_SEARCH: dict[str, Any] = {
    "alternatives": lambda entry: _alternatives(entry),
    "curves": lambda entry: entry.whole_number(0, 1000),
    "grade_changes": lambda entry: entry.whole_number(0, 1000),
    "effort": lambda entry: entry.choice(EFFORTS),
    "method": lambda entry: entry.choice(METHODS),
    "seed": lambda entry: entry.whole_number(0, 2**63),
    "max_length": lambda entry: entry.number(1, LONGEST_ROAD),
}
_SITE: dict[str, Any] = {
    "dem": lambda entry: _terrain(entry),
    "height_unit": lambda entry: entry.choice(METRES_PER_UNIT),
    "zero_is_ground": Entry.flag,
    "crs": Entry.text,
    "land_price": lambda entry: _land_price(entry),
    "currency": lambda entry: _currency(entry),
    **ZONES,
    **APPRAISAL,
    **GROUND_KEYS,
    **dict.fromkeys(("start_bearing", "end_bearing"), lambda entry: entry.number(-360, 360)),
    **dict.fromkeys(("start_grade", "end_grade"), lambda entry: _grade(entry)),
    "structures": lambda entry: structure_kinds(entry, design.KINDS),
    "first_station": lambda entry: entry.number(-LAST_STATION, LAST_STATION),
    "driving_side": lambda entry: entry.choice(design.SIDES),
    "uncertainty": lambda entry: _uncertainty(entry),
    "study_area": lambda entry: read_layer(layer_members(entry, VECTOR_KEYS)),
}
_LAND_PRICE: dict[str, Any] = {
    "default": lambda entry: entry.number(0),
    "per": lambda entry: entry.choice((*SQUARE_METRES, PER_PARCEL)),
    "table": lambda entry: _table(entry),
    "decimal_mark": lambda entry: entry.choice(DECIMAL_MARKS),
    "id_field": Entry.text,
}
SCENARIO_KEYS = ("format", "start", "end", "via", *_SITE, *PRESET_KEYS, *_SEARCH)


def read_scenario(path: str | os.PathLike[str]) -> Scenario:
    """The scenario in a JSON file."""
    return _scenario(read_json(Path(path), Notes()))


def parse_scenario(data: Mapping[str, Any], folder: str | os.PathLike[str] = ".") -> Scenario:
    """The scenario in a dictionary with a file's keys. Relative paths start from `folder`."""
    return _scenario(Entry(dict(data), "the scenario", Path(folder).absolute(), Notes()))


def _scenario(document: Entry) -> Scenario:
    members = document.members(SCENARIO_KEYS, ("dem", "start", "end"))
    members = migrated_scenario(document, members)
    check_needs_traffic(document, members)
    site = read_members(_SITE, members)
    allowance = members["climb_allowance"].number()
    via = members["via"].items(MOST_VIA_POINTS) if "via" in members else []
    grounds = tuple(zone.kind for zone in site.get("ground", ()))
    return Scenario(
        start=_terminal(members["start"], site.get("crs")),
        end=_terminal(members["end"], site.get("crs")),
        via=tuple(_terminal(point, site.get("crs")) for point in via),
        preset=replace(scenario_preset(members), grounds=grounds),
        search=Search(climb_allowance=allowance, **read_members(_SEARCH, members)),
        notes=tuple(document.notes),
        format=format_of(members),
        **site,
    )


def _terminal(entry: Entry, crs: str | None) -> tuple[float, ...]:
    items = entry.one_or_more()
    if len(items) not in (1, 2, 3) or not all(isinstance(item.value, str) for item in items[:2]):
        return entry.point((2, 3))
    expect_degrees = crs is not None and bool(parse_crs(crs).IsGeographic())
    first, second, *_ = [*(item.text() for item in items[:2]), ""]
    point = parse_point(first, second, expect_degrees)
    return point.x, point.y, *(item.number() for item in items[2:])


def _grade(entry: Entry) -> float:
    if abs(entry.number()) > 0.3:
        raise entry.refuse(Message("a ratio from -0.3 to 0.3 (0.05 is 5 % uphill)"))
    return entry.number()


def _uncertainty(entry: Entry) -> Uncertainty:
    def share(entry: Entry) -> float:
        if not 0 <= entry.number() <= 1:
            raise entry.refuse(Message("a ratio from 0 to 1 (0.25 is 25 % either way)"))
        return entry.number()

    readers = {
        "prices": share,
        "height": lambda entry: entry.number(0, 50),
        "by_line": lambda entry: tuple(
            (line, share(own)) for line, own in entry.members(COST_LABELS).items()
        ),
    }
    return Uncertainty(**read_members(readers, entry.members(readers)))


def _terrain(entry: Entry) -> tuple[Layer, ...]:
    items = entry.one_or_more(MOST_LAYERS)
    if not items:
        raise entry.refuse(Message("one layer or more"))
    return tuple(read_layer(layer_members(item, (*LAYER_KEYS, "field"))) for item in items)


def _alternatives(entry: Entry) -> int | str:
    if entry.value in (SIDES, TRADE_OFF):
        return str(entry.value)
    if isinstance(entry.value, str):
        raise entry.refuse(Message('a count, "sides" or "trade_off"'))
    return entry.whole_number(1, MOST_ALTERNATIVES)


def _land_price(entry: Entry) -> LandPrice:
    if not isinstance(entry.value, dict):
        return LandPrice(entry.number(0))
    members = layer_members(entry, (*LAYER_KEYS, "field", *_LAND_PRICE))
    return LandPrice(layer=read_layer(members), **read_members(_LAND_PRICE, members))


def _table(entry: Entry) -> Path | tuple[tuple[str, float], ...]:
    if not isinstance(entry.value, dict):
        return entry.path()
    return tuple((name, price.number(0)) for name, price in entry.members(None).items())


def _currency(entry: Entry) -> str:
    label = entry.text().strip()
    if len(label) > MOST_CURRENCY_LETTERS or not label.isprintable():
        raise entry.refuse(Message("a label of up to {most} letters", most=MOST_CURRENCY_LETTERS))
    return label

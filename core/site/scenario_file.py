"""Scenarios as files. A key left out means the same in every release."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..messages import Message
from ..scenario import (
    DEFAULT_LAND_PRICE,
    EFFORTS,
    METHODS,
    MOST_ALTERNATIVES,
    SIDES,
    LandPrice,
    Layer,
    Scenario,
    Search,
)
from .json_file import Entry, check_format, read_json
from .preset_file import GROUPS, scenario_preset
from .terrain import METRES_PER_UNIT

_SEARCH: dict[str, Any] = {
    "alternatives": lambda entry: _alternatives(entry),
    "curves": lambda entry: entry.whole_number(0, 1000),
    "grade_changes": lambda entry: entry.whole_number(0, 1000),
    "effort": lambda entry: entry.choice(EFFORTS),
    "method": lambda entry: entry.choice(METHODS),
    "seed": lambda entry: entry.whole_number(0, 2**63),
    "max_length": lambda entry: entry.number(1, 1e7),
}
_RESERVED = ("start_bearing", "end_bearing", "via", "structures")
_SITE = ("dem", "height_unit", "start", "end", "crs", "land_price", "restricted")
_LAYER = ("layer", "sublayer", "filter")


def read_scenario(path: str | os.PathLike[str]) -> Scenario:
    """The scenario in a JSON file."""
    return _scenario(read_json(Path(path)))


def parse_scenario(data: Mapping[str, Any], folder: str | os.PathLike[str] = ".") -> Scenario:
    """The scenario in a dictionary with a file's keys. Relative paths start from `folder`."""
    return _scenario(Entry(dict(data), "the scenario", Path(folder).absolute()))


def _scenario(document: Entry) -> Scenario:
    members = document.members(
        ("format", *_SITE, "preset", *GROUPS, *_SEARCH, *_RESERVED), ("dem", "start", "end")
    )
    check_format(members)
    for key in _RESERVED:
        if key in members and members[key].value is not False and members[key].value != []:
            raise InputError(
                'In {source}, "{key}" asks for something that this version cannot do. Remove it.',
                source=document.source,
                key=key,
            )
    restricted = members["restricted"].items() if "restricted" in members else []
    return Scenario(
        dem=members["dem"].path(),
        start=members["start"].point((2, 3)),
        end=members["end"].point((2, 3)),
        preset=scenario_preset(members),
        crs=members["crs"].text() if "crs" in members else None,
        height_unit=members["height_unit"].choice(METRES_PER_UNIT)
        if "height_unit" in members
        else None,
        land_price=_land_price(members["land_price"]) if "land_price" in members else LandPrice(),
        restricted=tuple(_layer(item.members(_LAYER, ["layer"])) for item in restricted),
        search=Search(
            **{key: read(members[key]) for key, read in _SEARCH.items() if key in members}
        ),
    )


def _alternatives(entry: Entry) -> int | str:
    if entry.value == SIDES:
        return SIDES
    if isinstance(entry.value, str):
        raise entry.refuse(Message('a count, or "sides"'))
    return entry.whole_number(1, MOST_ALTERNATIVES)


def _land_price(entry: Entry) -> LandPrice:
    if not isinstance(entry.value, dict):
        return LandPrice(entry.number(0))
    members = entry.members((*_LAYER, "field", "default"), ["layer"])
    return LandPrice(
        members["default"].number(0) if "default" in members else DEFAULT_LAND_PRICE,
        _layer(members),
        members["field"].text() if "field" in members else None,
    )


def _layer(members: dict[str, Entry]) -> Layer:
    named = {key: members[key].text() for key in ("sublayer", "filter") if key in members}
    return Layer(members["layer"].path(), **named)

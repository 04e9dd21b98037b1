"""Scenarios as files. A key left out means the same in every release."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..layer import Layer
from ..messages import Message, Notes
from ..scenario import (
    EFFORTS,
    METHODS,
    MOST_ALTERNATIVES,
    PER_PARCEL,
    SIDES,
    SQUARE_METRES,
    LandPrice,
    Restriction,
    Scenario,
    Search,
)
from .gis.crs import parse_crs
from .layer_keys import LAYER_KEYS, VECTOR_KEYS, layer_members, read_layer
from .limits import LONGEST_ROAD, MOST_LAYERS
from .preset_file import GROUPS, scenario_preset
from .terrain.units import METRES_PER_UNIT
from .text.coordinates import parse_point
from .text.json_file import Entry, check_format, read_json
from .text.numbers import DECIMAL_MARKS

MOST_CURRENCY_LETTERS = 8
WIDEST_BUFFER = 10_000.0
_SEARCH: dict[str, Any] = {
    "alternatives": lambda entry: _alternatives(entry),
    "curves": lambda entry: entry.whole_number(0, 1000),
    "grade_changes": lambda entry: entry.whole_number(0, 1000),
    "effort": lambda entry: entry.choice(EFFORTS),
    "method": lambda entry: entry.choice(METHODS),
    "seed": lambda entry: entry.whole_number(0, 2**63),
    "max_length": lambda entry: entry.number(1, LONGEST_ROAD),
}
_RESERVED = ("start_bearing", "end_bearing", "via", "structures")
_SITE: dict[str, Any] = {
    "dem": lambda entry: _terrain(entry),
    "height_unit": lambda entry: entry.choice(METRES_PER_UNIT),
    "zero_is_ground": Entry.flag,
    "crs": Entry.text,
    "land_price": lambda entry: _land_price(entry),
    "currency": lambda entry: _currency(entry),
    "restricted": lambda entry: tuple(map(_restriction, entry.items(MOST_LAYERS))),
    "study_area": lambda entry: read_layer(layer_members(entry, VECTOR_KEYS)),
}
_LAND_PRICE: dict[str, Any] = {
    "default": lambda entry: entry.number(0),
    "per": lambda entry: entry.choice((*SQUARE_METRES, PER_PARCEL)),
    "table": lambda entry: _table(entry),
    "decimal_mark": lambda entry: entry.choice(DECIMAL_MARKS),
}


def read_scenario(path: str | os.PathLike[str]) -> Scenario:
    """The scenario in a JSON file."""
    return _scenario(read_json(Path(path), Notes()))


def parse_scenario(data: Mapping[str, Any], folder: str | os.PathLike[str] = ".") -> Scenario:
    """The scenario in a dictionary with a file's keys. Relative paths start from `folder`."""
    return _scenario(Entry(dict(data), "the scenario", Path(folder).absolute(), Notes()))


def _scenario(document: Entry) -> Scenario:
    members = document.members(
        ("format", "start", "end", *_SITE, "preset", *GROUPS, *_SEARCH, *_RESERVED),
        ("dem", "start", "end"),
    )
    check_format(members)
    for key in _RESERVED:
        if key in members and members[key].value is not False and members[key].value != []:
            raise InputError(
                'In {source}, "{key}" asks for something that this version cannot do. Remove it.',
                source=document.source,
                key=key,
            )
    site = _read(_SITE, members)
    return Scenario(
        start=_terminal(members["start"], site.get("crs")),
        end=_terminal(members["end"], site.get("crs")),
        preset=scenario_preset(members),
        search=Search(**_read(_SEARCH, members)),
        notes=tuple(document.notes),
        **site,
    )


def _read(readers: Mapping[str, Any], members: dict[str, Entry]) -> dict[str, Any]:
    return {key: read(members[key]) for key, read in readers.items() if key in members}


def _terminal(entry: Entry, crs: str | None) -> tuple[float, ...]:
    items = entry.one_or_more()
    if len(items) not in (1, 2, 3) or not all(isinstance(item.value, str) for item in items[:2]):
        return entry.point((2, 3))
    expect_degrees = crs is not None and bool(parse_crs(crs).IsGeographic())
    first, second, *_ = [*(item.text() for item in items[:2]), ""]
    point = parse_point(first, second, expect_degrees)
    return point.x, point.y, *(item.number() for item in items[2:])


def _terrain(entry: Entry) -> tuple[Layer, ...]:
    items = entry.one_or_more(MOST_LAYERS)
    if not items:
        raise entry.refuse(Message("one layer or more"))
    return tuple(read_layer(layer_members(item, (*LAYER_KEYS, "field"))) for item in items)


def _alternatives(entry: Entry) -> int | str:
    if entry.value == SIDES:
        return SIDES
    if isinstance(entry.value, str):
        raise entry.refuse(Message('a count, or "sides"'))
    return entry.whole_number(1, MOST_ALTERNATIVES)


def _land_price(entry: Entry) -> LandPrice:
    if not isinstance(entry.value, dict):
        return LandPrice(entry.number(0))
    members = layer_members(entry, (*LAYER_KEYS, "field", *_LAND_PRICE))
    return LandPrice(layer=read_layer(members), **_read(_LAND_PRICE, members))


def _table(entry: Entry) -> Path | tuple[tuple[str, float], ...]:
    if not isinstance(entry.value, dict):
        return entry.path()
    return tuple((name, price.number(0)) for name, price in entry.members(None).items())


def _currency(entry: Entry) -> str:
    label = entry.text().strip()
    if len(label) > MOST_CURRENCY_LETTERS or not label.isprintable():
        raise entry.refuse(Message("a label of up to {most} letters", most=MOST_CURRENCY_LETTERS))
    return label


def _restriction(entry: Entry) -> Restriction:
    readers = {
        "buffer": lambda entry: entry.number(0, WIDEST_BUFFER),
        "values": lambda entry: tuple(item.number() for item in entry.one_or_more()),
    }
    members = layer_members(entry, (*LAYER_KEYS, *readers))
    return Restriction(read_layer(members), **_read(readers, members))

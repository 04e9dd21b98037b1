"""The keys of a scenario that list layers to keep off, to avoid, to cross or to stay above."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any, Callable

from ..geometry.design import BRIDGE, TUNNEL
from ..model.drainage import Drainage
from ..model.layer import Layer
from ..model.limits import EXCHANGE_RATES, MOST_LAYERS
from ..model.line_class import (
    ANY_SKEW,
    AT_GRADE,
    CROSSING_STRUCTURES,
    CULVERT,
    LINE_KINDS,
    OVER,
    PASSES,
)
from ..model.scenario import CROSSING_PRICES, Avoid, Crossed, CrossingTerms, Flood, Restriction
from ..model.setting import settings
from ..text.keys import STRUCTURE
from ..text.messages import Message
from .json_file import Entry, read_members
from .layer_keys import LAYER_KEYS, VECTOR_KEYS, layer_members, read_layer
from .preset_keys import read_numbers

WIDEST_BUFFER = 10_000.0
LEAST_STEP = 0.05
"""At grade, the smallest step that may be asked for."""
LEAST_SKEW = 5.0
"""In degrees, the smallest limit on skew that may be asked for."""
AREA_KEYS: dict[str, Any] = {
    "buffer": lambda entry: entry.number(0, WIDEST_BUFFER),
    "values": lambda entry: tuple(item.number() for item in entry.one_or_more()),
}


def structure_kinds(entry: Entry, kinds: Collection[str]) -> frozenset[str]:
    """`true` stands for all the kinds."""
    if isinstance(entry.value, bool):
        return frozenset(kinds if entry.value else ())
    if not isinstance(entry.value, (list, tuple)) and entry.value not in tuple(kinds):
        raise entry.refuse(Message("true, false or a list of {kinds}", kinds=", ".join(kinds)))
    return frozenset(item.choice(kinds) for item in entry.one_or_more())


def _restriction(entry: Entry) -> Restriction:
    readers = {**AREA_KEYS, "passable": lambda entry: structure_kinds(entry, (BRIDGE, TUNNEL))}
    members = layer_members(entry, (*LAYER_KEYS, *readers))
    return Restriction(read_layer(members), **read_members(readers, members))


def _avoid(entry: Entry) -> Avoid:
    readers = {"price": lambda entry: entry.number(0), "id_field": Entry.text}
    members = entry.members((*LAYER_KEYS, *AREA_KEYS, *readers), ("layer", "price"))
    area = Restriction(read_layer(members), **read_members(AREA_KEYS, members))
    return Avoid(area, **read_members(readers, members))


_CROSSING: dict[str, Any] = {
    "structure": lambda entry: entry.choice(CROSSING_STRUCTURES),
    "clearance": lambda entry: entry.number(0, 200),
    "kind": lambda entry: entry.choice(LINE_KINDS),
    "width": lambda entry: entry.number(0.1, 2000),
    "max_skew": lambda entry: entry.number(LEAST_SKEW, ANY_SKEW),
    **dict.fromkeys(CROSSING_PRICES, lambda entry: entry.number(0, 1e12)),
}


CROSSING_KEYS = ("pass", *_CROSSING)
LUMP_SUM_KEYS = ("lump_sum", "pass", "structure", "clearance", "cost", "cost_per_metre")


def _crossed(entry: Entry) -> Crossed:
    keys = (*VECTOR_KEYS, "field", "id_field", "classes", "lump_sum", "exchange_rate")
    members = layer_members(entry, (*keys, *CROSSING_KEYS))
    if lump_sum := "lump_sum" in members and members["lump_sum"].flag():
        if others := [key for key in members if key not in (*VECTOR_KEYS, *LUMP_SUM_KEYS)]:
            wanted = Message('false, its default in format 2, to go with "{key}"', key=others[0])
            raise members["lump_sum"].refuse(wanted)
        members = entry.members(None, ("layer", "pass", "clearance"))
        members["pass"].choice(PASSES[:3])
    layer, terms = read_layer(members), _crossing_terms(members)
    if terms.passes == (AT_GRADE,) and "structure" in members:
        entry.notes.add(
            "{key} does not apply to {name}, and changed nothing.",
            key=STRUCTURE,
            name=layer.name,
        )
    classes = tuple(
        (value, _crossing_terms(own.members(CROSSING_KEYS)))
        for value, own in (members["classes"].members(None) if "classes" in members else {}).items()
    )
    id_field = members["id_field"].text() if "id_field" in members else None
    rate = members["exchange_rate"].number(*EXCHANGE_RATES) if "exchange_rate" in members else 1.0
    return Crossed(layer, terms, classes, lump_sum, id_field, rate)


def _crossing_terms(members: dict[str, Entry]) -> CrossingTerms:
    passes = None
    if "pass" in members:
        ways = {one.choice(PASSES) for one in members["pass"].one_or_more()}
        passes = tuple(way for way in PASSES if way in ways)
        if not passes:
            raise members["pass"].refuse(Message("one or more of {ways}", ways=", ".join(PASSES)))
    terms = CrossingTerms(passes, **read_members(_CROSSING, members))
    if terms.structure == CULVERT and passes and OVER not in passes:
        raise members["pass"].refuse(Message('"over", as the structure is a culvert'))
    if passes == (AT_GRADE,) and "clearance" in members:
        members["clearance"].number(LEAST_STEP, 200)
    return terms


def _flood(entry: Entry) -> Flood:
    readers = {
        "level": lambda entry: entry.number(-500, 9000),
        "freeboard": lambda entry: entry.number(0, 100),
    }
    members = entry.members((*VECTOR_KEYS, "field", *readers), ["layer"])
    if ("level" in members) == ("field" in members):
        raise entry.refuse(Message('a layer with either a "level" or a "field" of levels'))
    return Flood(read_layer(members), **read_members(readers, members))


def _drainage(entry: Entry) -> Drainage | None:
    def stream(entry: Entry) -> Layer:
        return read_layer(layer_members(entry, VECTOR_KEYS))

    def lake(entry: Entry) -> Restriction:
        members = layer_members(entry, (*LAYER_KEYS, *AREA_KEYS))
        return Restriction(read_layer(members), **read_members(AREA_KEYS, members))

    if isinstance(entry.value, bool):
        return Drainage() if entry.value else None
    if not isinstance(entry.value, dict):
        raise entry.refuse(Message("true, false or an object of settings"))
    readers = {
        "streams": lambda entry: tuple(map(stream, entry.one_or_more(MOST_LAYERS))),
        "lakes": lambda entry: tuple(map(lake, entry.one_or_more(MOST_LAYERS))),
    }
    members = entry.members((*settings(Drainage), *readers))
    given: dict[str, Any] = {**read_numbers(Drainage, members), **read_members(readers, members)}
    return Drainage(**given)


def _each(read: Callable[[Entry], Any]) -> Callable[[Entry], tuple[Any, ...]]:
    return lambda entry: tuple(map(read, entry.items(MOST_LAYERS)))


ZONES = {
    "restricted": _each(_restriction),
    "avoid": _each(_avoid),
    "crossings": _each(_crossed),
    "flood": _each(_flood),
    "drainage": _drainage,
}

"""Reads the designs of a result file, leaving its figures aside."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..geometry.design import KINDS, SIDES, WALL, Curve, Design, GradeChange, Structure
from ..messages import Message, Notes
from .limits import LONGEST_ROAD, MOST_DESIGN_VERTICES, MOST_DESIGNS
from .text.json_file import Entry, check_format, read_json

_ROUNDING = 0.001


@dataclass(frozen=True)
class Designs:
    crs: str
    named: tuple[tuple[str, Design], ...]
    notes: tuple[Message, ...] = ()
    """On how they were read, and how far each strays from the line that it was fitted to."""
    without_profile: frozenset[int] = frozenset()
    """The indices of those that came with no profile. Theirs is a stand-in, to be optimised."""


def read_designs(path: str | os.PathLike[str]) -> Designs:
    """The designs in a result file, in their order."""
    members = read_json(Path(path), Notes()).members(None, ("crs", "alternatives"))
    check_format(members)
    items = members["alternatives"].items(MOST_DESIGNS)
    if not items:
        raise members["alternatives"].refuse(Message("a list of one design or more"))
    named = tuple(_named_design(item, number) for number, item in enumerate(items, 1))
    return Designs(members["crs"].text(), named)


def _named_design(entry: Entry, number: int) -> tuple[str, Design]:
    members = entry.members(None, ("start", "end", "curves", "grade_changes"))
    (x0, y0, z0), (x1, y1, z1) = members["start"].point([3]), members["end"].point([3])
    design = Design(
        (x0, y0, z0),
        (x1, y1, z1),
        tuple(_curve(item) for item in members["curves"].items(MOST_DESIGN_VERTICES)),
        tuple(_grade_change(item) for item in members["grade_changes"].items(MOST_DESIGN_VERTICES)),
    )
    if np.abs(np.diff(design.plan.vertices)).min() < 1e-3:
        raise members["curves"].refuse(Message("vertices apart from each other and the terminals"))
    if not 0 < design.length <= LONGEST_ROAD:
        raise members["curves"].refuse(Message("curves that make a road of up to 1,000 km"))
    if np.diff(design.profile.stations).min() <= 0:
        raise members["grade_changes"].refuse(Message("in order of station, between the terminals"))
    if "structures" in members:
        structures = read_structures(members["structures"], design.length)
        design = replace(design, structures=structures)
    return members["name"].text() if "name" in members else str(number), design


def _curve(entry: Entry) -> Curve:
    keys = ("x", "y", "radius", "clothoid")
    x, y, radius, clothoid = (entry.members(keys, keys)[key] for key in keys)
    return Curve(x.number(), y.number(), radius.number(0.001, 1e15), clothoid.number(0))


def _grade_change(entry: Entry) -> GradeChange:
    keys = ("station", "z", "kv")
    station, z, kv = (entry.members(keys, keys)[key] for key in keys)
    return GradeChange(station.number(), z.number(), kv.number(0, 1e15))


def read_structures(entry: Entry, length: float) -> tuple[Structure, ...]:
    """In order of station, for a road of that length."""
    items = entry.items(MOST_DESIGN_VERTICES)
    found = [(_structure(item, length), item) for item in items]
    found.sort(key=lambda pair: pair[0].from_station)
    built_to = dict.fromkeys(SIDES, 0.0)
    for structure, item in found:
        for side in [structure.side] if structure.side else SIDES:
            if structure.from_station < built_to[side] - _ROUNDING:
                raise item.refuse(Message("clear of other structures, but for a wall opposite"))
            built_to[side] = structure.to_station
    return tuple(structure for structure, _ in found)


def _structure(entry: Entry, length: float) -> Structure:
    members = entry.members(None, ("kind", "from_station", "to_station"))
    kind = members["kind"].choice(KINDS)
    start, end = members["from_station"].number(), members["to_station"].number()
    if not -_ROUNDING <= start < end <= length + _ROUNDING:
        raise entry.refuse(Message("from one station to a later one, both on the road"))
    if kind == WALL:
        return Structure(kind, start, end, entry.members(None, ["side"])["side"].choice(SIDES))
    if "side" in members:
        raise members["side"].refuse(Message("left out, since only a wall has a side"))
    return Structure(kind, start, end)

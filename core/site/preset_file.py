"""Presets as files, and a scenario's changes to them."""

from __future__ import annotations

import dataclasses
import os
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..messages import Message, Notes, Unit
from ..preset import Preset, Prices, Rules, Section, Soil
from ..setting import settings
from .layer_keys import RASTER_KEYS, layer_members, read_layer
from .text.json_file import Entry, check_format, read_json

DEFAULT_PRESET = "reference-80"
GROUPS = ("rules", "section", "soils", "prices")
_FOLDER = Path(__file__).parents[2] / "resources" / "presets"
_MOST_SOILS = 20
_HOW_TO_WRITE = {
    Unit.PERCENT: Message("a ratio from {least} to {most} (0.05 is 5 %)"),
    Unit.ANGLE: Message("an angle in radians, from {least} to {most}"),
}


def preset_names() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.json"))


def named_preset(name: str = DEFAULT_PRESET) -> Preset:
    return _read(_FOLDER / f"{name}.json", Notes())


def scenario_preset(members: dict[str, Entry]) -> Preset:
    """The preset that a scenario names, with the values that it overrides."""
    name = members["preset"].text() if "preset" in members else DEFAULT_PRESET
    if name in preset_names():
        return _build(members, named_preset(name))
    if not os.path.isfile(members["preset"].path()):  # noqa: PTH113 (Path.is_file can raise.)
        raise members["preset"].refuse(
            Message("the path of a preset file, or one of {names}", names=", ".join(preset_names()))
        )
    return _build(members, _read(members["preset"].path(), members["preset"].notes))


def _read(path: Path, notes: Notes) -> Preset:
    members = read_json(path, notes).members(("format", "description", *GROUPS), required=GROUPS)
    check_format(members)
    return _build(members, None)


def _build(members: dict[str, Entry], base: Preset | None) -> Preset:
    groups: dict[str, Any] = {} if base is None else dict(vars(base))
    for key, kind in (("rules", Rules), ("section", Section), ("prices", Prices)):
        if key in members:
            given = members[key].members(settings(kind), () if base else _required(kind))
            values = _numbers(kind, given)
            groups[key] = dataclasses.replace(groups[key], **values) if base else kind(**values)
    if "soils" in members:
        groups["soils"] = _soils(members["soils"])
    _check_ranges(groups["rules"])
    return Preset(**groups)


def _required(kind: type) -> list[str]:
    fields = dataclasses.fields(kind)
    return [f.name for f in fields if f.metadata and f.default is dataclasses.MISSING]


def _numbers(kind: type, members: dict[str, Entry]) -> dict[str, float]:
    values = {}
    for key, setting in settings(kind).items():
        if key in members:
            entry, least, most = members[key], setting.least, setting.most
            if setting.unit in _HOW_TO_WRITE and not least <= entry.number() <= most:
                raise entry.refuse(
                    Message(_HOW_TO_WRITE[setting.unit].template, least=least, most=most)
                )
            values[key] = entry.number(least, most)
    return values


def _soils(entry: Entry) -> tuple[Soil, ...]:
    items = entry.items()
    if not 1 <= len(items) <= _MOST_SOILS:
        raise entry.refuse(Message("a list of 1 to {most} strata", most=_MOST_SOILS))
    required = [key for key in _required(Soil) if key != "depth"]
    soils: list[Soil] = []
    for item in items:
        members = item.members(("name", "top", *settings(Soil)), required)
        name = members["name"].text() if "name" in members else str(len(soils) + 1)
        top = read_layer(layer_members(members["top"], RASTER_KEYS)) if "top" in members else None
        soil = Soil(name, top=top, **{"depth": 0.0, **_numbers(Soil, members)})
        if not soils:
            if soil.depth or top:
                raise item.refuse(Message('the stratum at the surface, with no "depth" or "top"'))
        elif bool(soil.depth) == bool(top):
            raise item.refuse(Message('a stratum with either a "depth" above zero or a "top"'))
        elif not top and soil.depth <= max(above.depth for above in soils):
            raise members["depth"].refuse(Message("deeper than the strata listed before it"))
        soils.append(soil)
    return tuple(soils)


def _check_ranges(rules: Rules) -> None:
    for size in ("clothoid", "tangent", "grade"):
        if getattr(rules, f"min_{size}") > getattr(rules, f"max_{size}"):
            raise InputError(
                'The rule "{least}" is above "{most}", so no road can meet both. Change one.',
                least=settings(Rules)[f"min_{size}"].label,
                most=settings(Rules)[f"max_{size}"].label,
            )

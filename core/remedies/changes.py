"""Makes a remedy's changes to a scenario, as a planner would to its file or to the form."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields, replace
from typing import Any

import numpy as np

from ..model.preset import Preset
from ..model.scenario import Scenario
from ..read.migration import standard_in
from ..read.preset_conflicts import check_consistent
from ..read.preset_file import design_speeds, is_supplied, named_preset
from ..read.speed_keys import mph_text_as_number
from ..site.site import Site
from ..site.terminals import given_points


def changed(scenario: Scenario, site: Site, changes: Mapping[str, Any]) -> Scenario:
    """`site` is the scenario's own. Raises `InputError` if the rules then contradict each other."""
    if {"start", "via", "end"} & {path.partition(".")[0] for path in changes}:
        scenario = _in_working_crs(scenario, site)
    for path, value in changes.items():
        scenario = _with(scenario, value, *path.split("."))
    check_consistent(scenario.preset)
    return scenario


def lower_speeds(scenario: Scenario) -> list[float]:
    """Those of the scenario's standard, rising. It has none if its preset is the user's own."""
    preset, name = scenario.preset, standard_in(scenario.format, scenario.preset.name)
    if not is_supplied(name) or named_preset(name).description != preset.description:
        return []
    return [speed for speed in design_speeds(name) if speed < (preset.design_speed or 0)]


def _in_working_crs(scenario: Scenario, site: Site) -> Scenario:
    places = np.insert(site.terminals, 1, site.ties.via).tolist()
    given = zip(places, given_points(scenario))
    start, *via, end = ((place.real, place.imag, *own[2:]) for place, own in given)
    return replace(scenario, crs=site.crs, start=start, via=tuple(via), end=end)


def _with(scenario: Scenario, value: Any, key: str, *within: str) -> Scenario:
    preset = scenario.preset
    if key == "rules":
        rules = replace(preset.rules, **{within[0]: value})
        return replace(scenario, preset=replace(preset, rules=rules))
    if key == "design_speed":
        return replace(scenario, preset=_at_speed(scenario, mph_text_as_number(value)))
    if key == "restricted":
        layers, index = list(scenario.restricted), int(within[0])
        layers[index] = replace(layers[index], passable=frozenset(value))
        return replace(scenario, restricted=tuple(layers))
    if key == "via":
        via = list(scenario.via)
        via[int(within[0])] = tuple(value)
        return replace(scenario, via=tuple(via))
    if hasattr(scenario.search, key):
        return replace(scenario, search=replace(scenario.search, **{key: value}))
    own: Any = value and (frozenset(value) if key == "structures" else tuple(value))
    return replace(scenario, **{key: own})


def _at_speed(scenario: Scenario, speed: float) -> Preset:
    """A value that the planner has changed stays as it is."""
    own, name = scenario.preset, standard_in(scenario.format, scenario.preset.name)
    before, after = named_preset(name, own.design_speed), named_preset(name, speed)
    groups: dict[str, Any] = {}
    for group in ("rules", "section", "sight", "prices"):
        mine, old, new = (getattr(preset, group) for preset in (own, before, after))
        keys = (one.name for one in fields(mine))
        kept = {key: getattr(mine, key) for key in keys if getattr(mine, key) != getattr(old, key)}
        groups[group] = replace(new, **kept)
    return replace(own, design_speed=speed, **groups)

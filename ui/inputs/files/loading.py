"""Turns a scenario's file into a state of the forms."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ....core.gis.opening import is_raster
from ....core.gis.vector import FEATURE_ID
from ....core.model.preset import Preset
from ....core.model.scenario import Crossed, LandPrice, Restriction, Scenario
from ....core.read.json_file import read_json
from ....core.read.migration import scenario_defaults
from ....core.read.preset_file import is_supplied, preset_values
from ....core.read.preset_keys import write_group
from ....core.read.scenario_file import read_scenario
from ....core.text.messages import Message, Notes
from ...projection import crs_definition
from ..fields.boxes import stored_path
from .opening import Opener, qgis_crs

_TIES = ("start_bearing", "end_bearing", "start_grade", "end_grade")
_UNDER_OTHER_NAMES = ("crs", "dem", *_TIES)


def load_state(path: Path) -> tuple[dict[str, Any], list[Message]]:
    """Returns the forms' state and notes on the file, and adds its layers to the project."""
    scenario, opener = read_scenario(path), Opener()
    members = read_json(path, Notes()).members(None)
    named = members.get("preset")
    preset = scenario_defaults(scenario.format)["preset"] if named is None else named.text()
    if named is not None and not is_supplied(preset):
        preset = stored_path(named.path().resolve())
    state = {
        **_terrain(scenario, opener),
        **_land(scenario.land_price, opener),
        **_zones(scenario, opener),
        **_preset(scenario.preset, opener),
        **_appraisal(scenario, opener),
        **vars(scenario.search),
        "format": scenario.format,
        "preset": preset,
        "currency": scenario.currency,
        "exchange_rate": _exchange_rate(scenario),
        "driving_side": scenario.driving_side,
        "first_station": scenario.first_station,
        "structures": sorted(scenario.structures),
        "uncertainty": {
            **vars(scenario.uncertainty),
            "by_line": dict(scenario.uncertainty.by_line),
        },
    }
    first = opener.terrain_keys(scenario.dem[0])["layer"]["id"]
    opener.add_to_project()
    crs = qgis_crs(scenario.crs) if scenario.crs else QgsProject.instance().mapLayer(first).crs()
    state.update(_points(scenario, crs_definition(crs)))
    unasked = [
        Message('The dock has no box for the key "{key}", and leaves it out.', key=key)
        for key in members
        if key not in (*state, *_UNDER_OTHER_NAMES)
    ]
    return state, [*scenario.notes, *unasked]


def preset_state(preset: Preset) -> dict[str, Any]:
    opener = Opener()
    state = _preset(preset, opener)
    opener.add_to_project()
    return state


def _preset(preset: Preset, opener: Opener) -> dict[str, Any]:
    values = preset_values(preset)
    for soil, keys in zip(preset.soils, values["soils"]):
        if soil.top is not None:
            keys["top"] = opener.keys(soil.top)
    return values


def _terrain(scenario: Scenario, opener: Opener) -> dict[str, Any]:
    first, *others = rows = list(map(opener.terrain_keys, scenario.dem))
    layers = {"dem": first, "tiles": others} if is_raster(scenario.dem[0]) else {"contours": rows}
    return {
        **layers,
        "height_unit": scenario.height_unit,
        "zero_is_ground": scenario.zero_is_ground,
    }


def _land(land: LandPrice, opener: Opener) -> dict[str, Any]:
    if land.layer is None:
        return {"land_price": land.default}
    table = stored_path(land.table) if isinstance(land.table, Path) else dict(land.table or ())
    keys = {**vars(land), "table": table, "id_field": _field(land.id_field)}
    return {"land_price": land.default, "price_layer": {**keys, **opener.keys(land.layer)}}


def _zones(scenario: Scenario, opener: Opener) -> dict[str, Any]:
    def area(one: Restriction) -> dict[str, Any]:
        keys = {"buffer": one.buffer, "values": list(one.values or ())}
        return {**keys, "passable": sorted(one.passable), **opener.keys(one.layer)}

    water = scenario.drainage
    return {
        "restricted": list(map(area, scenario.restricted)),
        "study_area": scenario.study_area and opener.keys(scenario.study_area),
        "avoid": [
            {**area(one.area), "price": one.price, "id_field": _field(one.id_field)}
            for one in scenario.avoid
        ],
        "crossings": [{**_crossing(one), **opener.keys(one.layer)} for one in scenario.crossings],
        "drainage": {
            "on": water is not None,
            "details": water
            and {
                **vars(water),
                "streams": list(map(opener.keys, water.streams)),
                "lakes": list(map(area, water.lakes)),
            },
        },
        "flood": [{**vars(one), **opener.keys(one.layer)} for one in scenario.flood],
        "ground": [
            {
                **area(one.area),
                **write_group(one.kind),
                "soils": list(map(write_group, one.kind.soils)),
            }
            for one in scenario.ground
        ],
        **{
            key: [{**vars(one), **opener.keys(one.layer)} for one in getattr(scenario, key)]
            for key in ("borrow_pits", "tips")
        },
    }


def _crossing(crossed: Crossed) -> dict[str, Any]:
    classes = {value: terms.as_typed() for value, terms in crossed.classes}
    keys = {"classes": classes, "lump_sum": crossed.lump_sum, "id_field": crossed.id_field}
    return {**crossed.terms.as_typed(), **keys, "exchange_rate": crossed.exchange_rate}


def _exchange_rate(scenario: Scenario) -> float | None:
    """A scenario spells out its prices, and has a rate only for the usual ones of crossings."""
    rates = {one.exchange_rate for one in scenario.crossings if not one.lump_sum}
    return rates.pop() if len(rates) == 1 and 1 not in rates else None


def _appraisal(scenario: Scenario, opener: Opener) -> dict[str, Any]:
    existing = scenario.existing
    return {
        "traffic": scenario.traffic and vars(scenario.traffic),
        "objective": scenario.objective,
        "existing": existing and {**vars(existing), **opener.keys(existing.layer)},
        "affected": [{**vars(one), **opener.keys(one.layer)} for one in scenario.affected],
    }


def _field(id_field: str | None) -> str | None:
    return None if id_field == FEATURE_ID else id_field


def _points(scenario: Scenario, crs: str) -> dict[str, Any]:
    def point(xyz: Sequence[float]) -> dict[str, Any]:
        return {"x": xyz[0], "y": xyz[1], "crs": crs}

    def height(xyz: Sequence[float]) -> float | None:
        return xyz[2] if len(xyz) > 2 else None

    def tie(xyz: Sequence[float], bearing: float | None, grade: float | None) -> dict[str, Any]:
        return {"height": height(xyz), "bearing": bearing and bearing % 360, "grade": grade}

    return {
        "start": point(scenario.start),
        "end": point(scenario.end),
        "ties": {
            "start": tie(scenario.start, scenario.start_bearing, scenario.start_grade),
            "end": tie(scenario.end, scenario.end_bearing, scenario.end_grade),
        },
        "via": [{"point": point(xyz), "height": height(xyz)} for xyz in scenario.via],
    }

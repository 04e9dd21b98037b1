"""The class of a crossed line, from what the scenario says and from OpenStreetMap's tags.

What the scenario says of a class comes first, then what it says of the layer, then the usual
figures below. They are placeholders for planning, in euros, and come from no standard.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..model.line_class import (
    ANY_SKEW,
    AT_GRADE,
    CLOSED,
    CULVERT,
    EXISTING,
    NEW_BRIDGE,
    OVER,
    RAILWAY,
    ROAD,
    UNDER,
    WATER,
    LineClass,
    Way,
)
from ..model.scenario import Crossed, CrossingTerms

CLASS_TAGS = {"highway": ROAD, "railway": RAILWAY, "waterway": WATER}
CLASS_FIELDS = (*CLASS_TAGS, "fclass")
"""Geofabrik's files have the class in `fclass`."""
TAGS = (*CLASS_FIELDS, "name", "ref", "bridge", "tunnel")
"""The fields that are read if a layer has them."""
USUAL_STEP = 0.3
"""At grade, where `clearance` is the headroom of another way."""
_CUT_OVER_A_TUNNEL = 2.0
"""The deepest cutting over an existing tunnel, whose own depth is not known."""
_APART = (OVER, UNDER)


def _road(passes: tuple[str, ...], width: float, clearance: float, **costs: float) -> CrossingTerms:
    return CrossingTerms(
        passes, NEW_BRIDGE, clearance, 0.0, kind=ROAD, width=width, max_skew=60.0, **costs
    )


_MAIN_ROAD = _road(_APART, 10, 5.3, cost_per_metre=800, junction_cost=150_000)
_LOCAL_ROAD = _road((*_APART, AT_GRADE), 7, 4.5, cost_per_metre=400, junction_cost=60_000)
_TRACK = _road((*_APART, AT_GRADE, CLOSED), 4, 4.5, cost_per_metre=60, junction_cost=10_000)
_PATH = _road((*_APART, AT_GRADE, CLOSED), 3, 2.5, cost_per_metre=30, junction_cost=3_000)
_RAILWAY = CrossingTerms(_APART, NEW_BRIDGE, 7.0, 100_000, 3_000, RAILWAY, 12, 60.0)
_RIVER = CrossingTerms((OVER,), NEW_BRIDGE, 3.0, 0.0, 2_000, WATER, 15, ANY_SKEW)
_STREAM = CrossingTerms((OVER,), CULVERT, 1.5, 5_000, 600, WATER, 2, ANY_SKEW)
USUAL_TERMS = {
    "road": _MAIN_ROAD,
    "junction": replace(
        _LOCAL_ROAD, passes=(AT_GRADE,), structure=None, clearance=USUAL_STEP, cost=None
    ),
    "railway": _RAILWAY,
    "river": _RIVER,
    "stream": _STREAM,
}
"""For a form to offer."""
_BY_KIND = {ROAD: _MAIN_ROAD, RAILWAY: _RAILWAY, WATER: _RIVER}
TERMS_BY_TAGS = {
    "motorway trunk": replace(_MAIN_ROAD, width=14, cost_per_metre=2_000, junction_cost=500_000),
    "primary secondary": _MAIN_ROAD,
    "motorway_link trunk_link primary_link secondary_link": replace(_MAIN_ROAD, width=7),
    "tertiary tertiary_link busway": _LOCAL_ROAD,
    "unclassified residential living_street road": replace(
        _LOCAL_ROAD, passes=_TRACK.passes, width=6, junction_cost=30_000, closing_cost=150_000
    ),
    "track service": replace(_TRACK, closing_cost=20_000),
    "path footway cycleway bridleway steps pedestrian": replace(_PATH, closing_cost=5_000),
    "rail": _RAILWAY,
    "light_rail narrow_gauge tram subway funicular preserved disused": replace(_RAILWAY, width=8),
    "river canal": _RIVER,
    "stream": _STREAM,
    "ditch drain": replace(_STREAM, clearance=1.0, cost=2_000, cost_per_metre=250, width=1),
}
_BY_TAG = {tag: terms for tags, terms in TERMS_BY_TAGS.items() for tag in tags.split()}
_NOT_LINES = {"proposed", "abandoned", "razed", "dismantled", "platform", "dam", "weir"}
"""Values of those tags that are nothing to cross."""
_USUAL_CLOSING = CrossingTerms(closing_cost=50_000.0)
_NAMED = {
    "railway": r"rail|ferrocarril|ffcc",
    "stream": r"stream|creek|brook|arroyo",
    "river": r"river(?!side)|waterway|watercourse|hydro|r[ií]os?\b|cauce|hidro",
}
"""How the words in a layer's name begin, in English and Spanish."""


def named_like(name: str) -> str | None:
    """A "railway", "stream" or "river", if a layer's name suggests one."""
    name = name.lower().replace("_", " ")
    return next((kind for kind, words in _NAMED.items() if re.search(rf"\b({words})", name)), None)


def class_of(asked: Crossed, value: str | None, tags: Mapping[str, Any]) -> LineClass | None:
    """Of a feature with `value` in the layer's field; `None` if it is nothing to cross."""
    name = asked.layer.name
    if asked.lump_sum:
        free = CrossingTerms(None, NEW_BRIDGE, 0.0, 0.0, 0.0, None, 0.0, ANY_SKEW)
        own = asked.terms.over(replace(free, kind=_usual(asked.terms, name).kind))
        return replace(_resolved(name, own, own, ""), lump_sum=True)
    tag = next((tags[key] for key in CLASS_FIELDS if tags.get(key)), None)
    value = (value if asked.layer.field else tag) or ""
    given = dict(asked.classes).get(value, CrossingTerms()).over(asked.terms)
    if tag in _NOT_LINES and not given.passes:
        return None
    kind = next((kind for key, kind in CLASS_TAGS.items() if tags.get(key)), None)
    usual = _BY_TAG.get(value) or _BY_TAG.get((tag or "").split("_grade")[0])
    if usual is None or given.kind not in (None, usual.kind):
        usual = _usual(given.over(CrossingTerms(kind=kind)), name)
    if given.passes and given.passes != (OVER,):
        usual = replace(usual, structure=NEW_BRIDGE)
    usual = usual.over(_USUAL_CLOSING).priced(asked.exchange_rate)
    line = _resolved(name, given, given.over(usual), value)
    if _is_set(tags.get("tunnel")) and line.kind != WATER:
        return replace(line, ways=(Way(OVER, EXISTING, -_CUT_OVER_A_TUNNEL),), cost_per_metre=0.0)
    if _is_set(tags.get("bridge")):
        headroom = max(way.clearance for way in line.ways)
        over = [way for way in line.ways if way.passes in (OVER, CLOSED)]
        under = Way(UNDER, EXISTING, max(headroom, _MAIN_ROAD.clearance or 0))
        return replace(line, ways=(*(over or line.ways), under), is_elevated=True)
    return line


def _usual(given: CrossingTerms, layer: str) -> CrossingTerms:
    """For a line with no known tag."""
    named = named_like(layer)
    if given.structure == CULVERT or (named == "stream" and not given.kind and not given.structure):
        return _STREAM
    guess = {None: ROAD, "railway": RAILWAY}.get(named, WATER)
    return _BY_KIND[given.kind or guess]


def _resolved(layer: str, given: CrossingTerms, terms: Any, value: str) -> LineClass:
    """`terms` are those that were `given`, with the usual ones for the rest."""

    def way(passes: str) -> Way:
        is_only_way = len(terms.passes) == 1
        if passes == CLOSED:
            costs = (given.closing_cost, given.cost if is_only_way else None, terms.closing_cost)
            return Way(CLOSED, cost=next(cost for cost in costs if cost is not None))
        if passes == AT_GRADE:
            step = (is_only_way and given.clearance) or USUAL_STEP
            cost = given.cost if is_only_way and given.cost is not None else terms.junction_cost
            return Way(AT_GRADE, clearance=step, cost=cost or 0.0)
        structure = terms.structure if passes == OVER else NEW_BRIDGE
        return Way(passes, structure, terms.clearance, terms.cost)

    return LineClass(
        layer,
        tuple(map(way, terms.passes)),
        terms.kind,
        terms.width,
        terms.cost_per_metre,
        terms.max_skew,
        terms.junction_cost or 0.0,
        value,
    )


def _is_set(tag: str | None) -> bool:
    return (tag or "no").lower() not in ("no", "f", "false", "0", "building_passage")

"""The alternatives side by side, as the terminal, the dock and the report all show them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable, TypeVar, cast

from ..cost.terms import COST_LABELS
from ..geometry.design import BRIDGE, TUNNEL, WALL
from ..gis.crs import crs_name, parse_crs
from ..model.alternative import Alternative
from ..model.result import Result
from ..model.scenario import WHOLE_LIFE
from ..solver.route_constraints import corridor_half_width
from ..studies import studies_of
from ..text.messages import Message, Quantity, Unit
from ..text.names import road_label
from .appraisal import basis

PLACEHOLDERS = Message(
    "The unit prices supplied with Corridor Designer are placeholders. Unless local prices have "
    "replaced them, these costs compare the routes and are not a budget."
)
_ESTIMATE_DIGITS = 3
_Text = TypeVar("_Text")


@dataclass(frozen=True)
class Row:
    label: Message
    unit: Unit
    values: tuple[Quantity, ...]
    """One for each alternative."""
    is_total: bool = False


def quantity_rows(result: Result) -> list[Row]:
    rows = [
        _row(result, Message("Length"), Unit.LENGTH, lambda a: a.length),
        _row(result, Message("Curves"), Unit.NUMBER, lambda a: len(a.design.horizontal.curves)),
        _row(
            result, Message("Grade changes"), Unit.NUMBER, lambda a: len(a.design.vertical.curves)
        ),
        _row(result, Message("Land take"), Unit.LAND, lambda a: a.quantities.land_take),
        _row(result, Message("Cut"), Unit.VOLUME, lambda a: a.quantities.cut),
        _row(result, Message("Fill"), Unit.VOLUME, lambda a: a.quantities.fill),
        _row(result, Message("Borrow"), Unit.VOLUME, lambda a: a.quantities.fill_borrowed),
        _row(result, Message("Waste"), Unit.VOLUME, lambda a: a.quantities.waste),
    ]
    optional = [
        _row(result, Message("Overhaul"), Unit.HAUL, lambda a: a.quantities.overhaul),
        _row(result, Message("On bridges"), Unit.LENGTH, partial(built_length, kind=BRIDGE)),
        _row(result, Message("In tunnels"), Unit.LENGTH, partial(built_length, kind=TUNNEL)),
        _row(result, Message("Wall length"), Unit.LENGTH, partial(built_length, kind=WALL)),
        _row(result, Message("Lines crossed"), Unit.NUMBER, lambda a: len(a.crossings)),
        _row(result, Message("Channels crossed"), Unit.NUMBER, lambda a: len(a.drainage)),
    ]
    rows += [row for row in optional if any(one.value for one in row.values)]
    if _has_overlaps(result):
        shares = tuple(Quantity(a.overlap or 0, Unit.PERCENT, 0) for a in result.alternatives)
        rows.append(Row(Message("Overlap"), Unit.PERCENT, shares))
    return rows


def cost_rows(result: Result) -> list[Row]:
    roads = result.alternatives
    rows = [
        Row(
            label,
            Unit.MONEY,
            tuple(Quantity(road.costs.get(line, 0), Unit.MONEY) for road in roads),
        )
        for line, label in COST_LABELS.items()
        if any(line in road.costs for road in roads)
    ]
    totals = tuple(Quantity(road.total, Unit.MONEY) for road in roads)
    return [*rows, Row(Message("Total"), Unit.MONEY, totals, is_total=True)]


def faults(result: Result, with_review: bool = True) -> list[Message]:
    """The broken rules and the serious findings."""
    said = [
        Message(
            '{name} breaks the rule "{rule}" at station {station}.',
            name=road_label(road.name),
            rule=breach.label,
            station=road.design.stationing.station(breach.station or 0),
        )
        for road in result.alternatives
        for breach in road.broken
    ]
    for road in result.alternatives if with_review else ():
        said += studies_of(result).review(road).caution(road_label(road.name))
    return said


def remarks(result: Result, with_review: bool = True) -> list[Message]:
    """What belongs under the table: broken rules, serious findings, notes and how to read it.

    The review reads the terrain, so a caller that may not wait does without it.
    """
    said = [*faults(result, with_review), *result.notes, *basis(result)]
    if _has_overlaps(result):
        start, end = result.site.terminals
        said.append(
            Message(
                "Overlap is the share of a road's length that lies in the cheapest road's "
                "corridor, which reaches {reach} to each side of it.",
                reach=Quantity(corridor_half_width(abs(end - start)), Unit.LENGTH),
            )
        )
    said.append(Message("The results are in {crs}.", crs=crs_name(parse_crs(result.crs))))
    if result.lower_bound is not None and result.scenario.objective == WHOLE_LIFE:
        said.append(
            Message(
                "The search minimised the whole-life cost. A better road may exist, but none can "
                "cost less than {bound} over its life.",
                bound=Quantity(result.lower_bound // 1, Unit.MONEY),
            )
        )
    elif result.lower_bound is not None:
        said.append(
            Message(
                "These are the cheapest roads that the search found. A cheaper one may exist, "
                "but none can cost less than {bound}.",
                bound=Quantity(result.lower_bound // 1, Unit.MONEY),
            )
        )
    return said


def estimate_decimals(size: float) -> int:
    """The decimals that an estimate of this size deserves. They are negative for a large one."""
    return _ESTIMATE_DIGITS - 1 - math.floor(math.log10(abs(size) or 1))


def as_estimate(text: _Text) -> _Text:
    """A quantity or a message, with each sum of money in it rounded."""
    if isinstance(text, Message):
        values = {name: as_estimate(value) for name, value in text.values.items()}
        return cast("_Text", Message(text.template, **values))
    if isinstance(text, Quantity) and text.unit is Unit.MONEY and math.isfinite(text.value):
        return cast("_Text", replace(text, value=round(text.value, estimate_decimals(text.value))))
    return text


def first_choice(roads: Sequence[Alternative]) -> Alternative:
    """The cheapest by the objective that meets every rule; or of all, if none does."""
    return min(roads, key=lambda road: (bool(road.broken), road.objective))


def built_length(road: Alternative, kind: str) -> float:
    """Of all its structures of one kind. Walls on both sides count twice."""
    return sum(one.length for one in road.design.structures or () if one.kind == kind)


def _has_overlaps(result: Result) -> bool:
    return len(result.alternatives) > 1 and result.alternatives[0].overlap is not None


def _row(result: Result, label: Message, unit: Unit, value: Callable[[Alternative], float]) -> Row:
    return Row(label, unit, tuple(Quantity(value(road), unit) for road in result.alternatives))

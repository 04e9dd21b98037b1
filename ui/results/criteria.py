"""The criteria by which roads are compared, from the figures of the day of each run."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable

from ...core.cost.terms import COST_LABELS
from ...core.geometry.design import BRIDGE, TUNNEL, WALL
from ...core.tables.appraisal import FIGURES
from ...core.text.messages import Message, Unit
from ..runs.run import Road

MAIN = (
    *("total", "difference", "whole_life", "net_present_value", "length", "land_take"),
    *("cut", "fill", BRIDGE, TUNNEL, "broken"),
)
"""Those that are shown at first, in their order."""
_MORE_IS_BETTER = ("net_present_value", "benefit_cost_ratio", "minutes_saved")


@dataclass(frozen=True)
class Criterion:
    key: str
    label: Message
    unit: Unit
    of: Callable[[Road], float | None]
    best: Callable[[list[float]], float] | None = min


def criteria(roads: Sequence[Road], are_alike: bool) -> list[Criterion]:
    """Those in which any of the roads has a figure, the main ones first."""
    admissible = [road.total for road in roads if not road.broken]
    cheapest = min(admissible, default=None) if are_alike else None
    every = [
        Criterion("total", Message("Cost to build"), Unit.MONEY, lambda road: road.total),
        Criterion(
            "difference", Message("Extra cost"), Unit.PERCENT, partial(_extra, cheapest), None
        ),
        Criterion("length", Message("Length"), Unit.LENGTH, lambda road: road.design.length),
        Criterion("broken", Message("Rules broken"), Unit.NUMBER, lambda road: road.broken, None),
        *(
            Criterion(f"cost of {line}", label, Unit.MONEY, partial(_cost, line))
            for line, label in COST_LABELS.items()
        ),
        _quantity("land_take", Message("Land take"), Unit.LAND),
        _quantity("cut", Message("Cut"), Unit.VOLUME),
        _quantity("fill", Message("Fill"), Unit.VOLUME),
        _quantity("fill_borrowed", Message("Borrow"), Unit.VOLUME),
        _quantity("waste", Message("Waste"), Unit.VOLUME),
        Criterion(BRIDGE, Message("On bridges"), Unit.LENGTH, partial(_built, BRIDGE)),
        Criterion(TUNNEL, Message("In tunnels"), Unit.LENGTH, partial(_built, TUNNEL)),
        Criterion(WALL, Message("Wall length"), Unit.LENGTH, partial(_built, WALL)),
        Criterion("curves", Message("Curves"), Unit.NUMBER, _curves, None),
        Criterion("overlap", Message("Overlap"), Unit.PERCENT, partial(_overlap, roads), None),
        *map(_appraised, FIGURES),
    ]
    every.sort(key=lambda one: MAIN.index(one.key) if one.key in MAIN else len(MAIN))
    return [one for one in every if any(map(one.of, roads))]


def _extra(cheapest: float | None, road: Road) -> float | None:
    """Over the cheapest road that meets every rule."""
    return road.total / cheapest - 1 if cheapest and road.total != cheapest else None


def _cost(line: str, road: Road) -> float:
    return road.costs.get(line, 0.0)


def _appraised(key: str) -> Criterion:
    best = max if key in _MORE_IS_BETTER else min
    return Criterion(key, *FIGURES[key], lambda road: road.appraisal.get(key), best)


def _quantity(key: str, label: Message, unit: Unit) -> Criterion:
    return Criterion(key, label, unit, lambda road: road.quantities[key])


def _built(kind: str, road: Road) -> float:
    return sum(one.length for one in road.design.structures or () if one.kind == kind)


def _curves(road: Road) -> float:
    return len(road.design.horizontal.curves)


def _overlap(roads: Sequence[Road], road: Road) -> float | None:
    """It was measured against the first road of a run, so it tells nothing of other runs."""
    first = roads[0]
    return road.overlap if first.number == 1 and road.run is first.run and road != first else None

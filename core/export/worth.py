"""Which road is worth building, in plain sentences."""

from __future__ import annotations

from collections.abc import Iterator

from ..model.alternative import Alternative
from ..model.appraisal import Appraisal, Baseline
from ..model.result import Result
from ..tables.appraisal import Naming
from ..text.messages import Message, Quantity, Unit
from ..text.names import road_label

_CLOSE = 0.25
"""A benefit within this share of the cost could fall either side of it."""


def worth(
    result: Result, named: Naming = lambda road: road_label(road.name)
) -> list[list[Message]]:
    """Paragraphs on the best of the roads that meet every rule. There are none without traffic."""
    roads, best = _rivals(result), best_over_life(result)
    traffic, existing = result.scenario.traffic, result.scenario.existing
    if traffic is None or best is None or best.appraisal is None:
        return []
    values: dict[str, object] = {
        "name": named(best),
        "years": Quantity(traffic.years, Unit.NUMBER),
        "build": _money(best.total),
    }
    rivalry = list(_against_the_cheapest(best, roads, named))
    if best.baseline is None or existing is None:
        opening = Message(
            "{name} costs {build} to build, and {users} over {years} years in travel time, "
            "driving, crashes and CO₂.",
            users=_money(best.life_cost),
            **values,
        )
        return [[opening, *rivalry]]
    benefit = best.baseline.benefit(best.appraisal)
    return [
        [_verdict(benefit, best.total, named(best)), _sums(benefit, best.total, values)],
        list(_traffic(best, best.appraisal, best.baseline, existing.share)),
        *([rivalry] if rivalry else []),
    ]


def best_over_life(result: Result) -> Alternative | None:
    return min(_rivals(result), key=lambda road: road.total + road.life_cost, default=None)


def _rivals(result: Result) -> list[Alternative]:
    roads = [road for road in result.alternatives if road.appraisal and not road.broken]
    return [road for road in roads if road.baseline] or roads


def _verdict(benefit: float, build: float, name: object) -> Message:
    if benefit > (1 + _CLOSE) * build:
        return Message("On these figures, {name} is worth building.", name=name)
    if benefit < (1 - _CLOSE) * build:
        return Message("On these figures, no road here pays for itself.")
    return Message("On these figures, {name} is a close call against doing nothing.", name=name)


def _sums(benefit: float, build: float, values: dict[str, object]) -> Message:
    gap = _rounded(benefit, 3) - _rounded(build, 3)  # The reader's own subtraction must give it.
    values = {**values, "benefit": _money(abs(benefit)), "net": _money(abs(gap))}
    if benefit <= 0:
        return Message(
            "{name} costs {build} to build, and over {years} years it adds {benefit} to the cost "
            "of travel time, driving, crashes and CO₂ on the existing road.",
            **values,
        )
    sums = Message(
        "{name} costs {build} to build. Against keeping the existing road, it saves {benefit} "
        "over {years} years in travel time, driving, crashes and CO₂, at today's value.",
        **values,
    )
    ratio = Quantity(benefit / (build or 1), Unit.RATIO, 1)
    if benefit > build:
        net = Message(
            "That is {ratio} times its cost: a gain of about {net}.", ratio=ratio, **values
        )
    else:
        net = Message("That falls about {net} short of its cost.", **values)
    return Message("{first} {rest}", first=sums, rest=net)


def _traffic(
    road: Alternative, new: Appraisal, baseline: Baseline, share: float
) -> Iterator[Message]:
    yield Message(
        "A car's trip takes {new} in place of {old}.",
        new=Quantity(new.car_seconds / 60, Unit.MINUTES, 1),
        old=Quantity(baseline.appraisal.car_seconds / 60, Unit.MINUTES, 1),
    )
    yield Message(
        "This assumes {daily} vehicles a day, of which {share} move to the new road.",
        daily=Quantity(baseline.traffic.daily, Unit.NUMBER),
        share=Quantity(share, Unit.PERCENT, 0),
    )
    if (daily := baseline.break_even(new, road.total)) is None:
        yield Message("No amount of traffic would make it pay.")
    else:
        yield Message(
            "It pays for itself from about {daily} vehicles a day.",
            daily=Quantity(_rounded(daily, 2), Unit.NUMBER),
        )
    yield Message(
        "Noise, air and quieter streets are not counted, and the supplied values of time, fuel "
        "and crashes are placeholders."
    )


def _against_the_cheapest(
    best: Alternative, roads: list[Alternative], named: Naming
) -> Iterator[Message]:
    cheapest = min(roads, key=lambda road: road.total)
    if best is not cheapest:
        yield Message(
            "{name} costs {more} more to build than {other}, but saves {saved} more in use.",
            name=named(best),
            more=_money(best.total - cheapest.total),
            other=named(cheapest),
            saved=_money(cheapest.life_cost - best.life_cost),
        )
    elif len(roads) > 1:
        yield Message(
            "{name} is both the cheapest to build and the best over its life.", name=named(best)
        )


def _money(amount: float) -> Quantity:
    """A forecast over decades deserves no more than three digits."""
    return Quantity(_rounded(amount, 3), Unit.MONEY)


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")

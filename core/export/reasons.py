"""Why the alternatives differ in cost, in plain sentences."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

from ..geometry.design import KINDS
from ..model.alternative import Alternative
from ..model.result import Result
from ..studies import studies_of
from ..tables.appraisal import Naming
from ..tables.comparison import built_length
from ..text.messages import Message, Quantity, Unit
from ..text.names import road_label
from .colours import BRIDGE, CROSSING, WATER

_SAME = 0.0005
_WORTH_SAYING = 0.25  # Of the largest difference.


class Outlay(NamedTuple):
    """Cost lines that a layman would take as one."""

    label: Message
    colour: str
    lines: Sequence[str]
    measure: Callable[[Alternative], object]
    dearer: Message
    cheaper: Message
    """Both take the difference as `money`, and the two roads' measures as `own` and `other`."""

    def cost(self, road: Alternative) -> float:
        return sum(road.costs.get(line, 0) for line in self.lines)


def _land_bought(road: Alternative) -> Message:
    area = road.quantities.land_take
    price = Quantity(road.costs["land"] / (area or 1), Unit.PER_LAND)
    return Message("{area} at about {price}", area=Quantity(area, Unit.LAND), price=price)


OUTLAYS = (
    Outlay(
        Message("Land"),
        "#88b04b",
        ("land",),
        _land_bought,
        Message("Its land costs {money} more, for {own} against {other}."),
        Message("Its land costs {money} less, for {own} against {other}."),
    ),
    Outlay(
        Message("Pavement and maintenance"),
        "#8c8c8c",
        ("clearance", "pavement", "maintenance"),
        lambda road: Quantity(road.length, Unit.LENGTH),
        Message("Pavement and maintenance cost {money} more, for {own} of road against {other}."),
        Message("Pavement and maintenance cost {money} less, for {own} of road against {other}."),
    ),
    Outlay(
        Message("Earthworks"),
        "#e6b65c",
        ("cut", "fill_reused", "fill_borrowed", "waste", "haul", "stabilisation", "ground"),
        lambda road: Quantity(road.quantities.cut + road.quantities.fill, Unit.VOLUME),
        Message("Earthworks cost {money} more, to dig and fill {own} against {other}."),
        Message("Earthworks cost {money} less, to dig and fill {own} against {other}."),
    ),
    Outlay(
        Message("Structures"),
        BRIDGE,
        KINDS,
        lambda road: Quantity(sum(built_length(road, kind) for kind in KINDS), Unit.LENGTH),
        Message("Bridges, tunnels and walls cost {money} more, for {own} of them against {other}."),
        Message("Bridges, tunnels and walls cost {money} less, for {own} of them against {other}."),
    ),
    Outlay(
        Message("Crossings"),
        CROSSING,
        ("crossing",),
        lambda road: Quantity(len(road.crossings), Unit.NUMBER),
        Message("Crossings cost {money} more, for {own} of them against {other}."),
        Message("Crossings cost {money} less, for {own} of them against {other}."),
    ),
    Outlay(
        Message("Drainage"),
        WATER,
        ("drainage",),
        lambda road: Quantity(len(road.drainage), Unit.NUMBER),
        Message("Drainage costs {money} more, for {own} channels crossed against {other}."),
        Message("Drainage costs {money} less, for {own} channels crossed against {other}."),
    ),
    Outlay(
        Message("Avoided areas"),
        "#cc6677",
        ("avoidance",),
        lambda road: Quantity(road.costs.get("avoidance", 0), Unit.MONEY),
        Message("The charge for entering avoided areas is {money} higher: {own} against {other}."),
        Message("The charge for entering avoided areas is {money} lower: {own} against {other}."),
    ),
)


def reasons(
    result: Result, named: Naming = lambda road: road_label(road.name)
) -> list[list[Message]]:
    """A paragraph for each road that meets every rule, from the cheapest up.

    Each names what is serious in its road's design review.
    """
    roads = result.alternatives

    def caution(road: Alternative) -> list[Message]:
        return studies_of(result).review(road).caution(named(road))

    best = min(roads, key=lambda road: (bool(road.broken), road.total))
    if best.broken:
        return [[Message("No design here meets every rule, so none can be recommended.")]]
    others = sorted((r for r in roads if r is not best and not r.broken), key=lambda r: r.total)
    name, total = named(best), Quantity(best.total, Unit.MONEY)
    if others and best.appraisal:
        opening = Message("{name} is the cheapest to build, at {total}.", name=name, total=total)
    elif others:
        opening = Message(
            "{name} is the cheapest that meets every rule, at {total}.", name=name, total=total
        )
    else:
        opening = Message("{name} meets every rule, and costs {total}.", name=name, total=total)
    largest = max(OUTLAYS, key=lambda outlay: outlay.cost(best))
    share = Quantity(largest.cost(best) / (best.total or 1), Unit.PERCENT, 0)
    item = Message('Its largest item is "{item}", at {share}.', item=largest.label, share=share)
    size = Message(
        "It is {length} long, takes {area} of land, and needs {cut} of cut and {fill} of fill.",
        length=Quantity(best.length, Unit.LENGTH),
        area=Quantity(best.quantities.land_take, Unit.LAND),
        cut=Quantity(best.quantities.cut, Unit.VOLUME),
        fill=Quantity(best.quantities.fill, Unit.VOLUME),
    )
    return [
        [opening, *caution(best), item, *([] if others else [size])],
        *(_against(road, best, named) + caution(road) for road in others),
    ]


def _against(road: Alternative, best: Alternative, named: Naming) -> list[Message]:
    extra, names = road.total - best.total, {"name": named(road), "best": named(best)}
    if extra <= _SAME * best.total:
        said = [Message("{name} costs about the same as {best}.", **names)]
    else:
        money = Quantity(extra, Unit.MONEY)
        share = Quantity(extra / (best.total or extra), Unit.PERCENT, 1)
        said = [
            Message(
                "{name} costs {money} ({share}) more than {best}.",
                money=money,
                share=share,
                **names,
            )
        ]
    gaps = sorted(((one.cost(road) - one.cost(best), one) for one in OUTLAYS), key=lambda g: -g[0])
    least = max(_WORTH_SAYING * gaps[0][0], _SAME * best.total)
    dearer = [(gap, one, one.dearer) for gap, one in gaps[:2] if gap > least]
    cheaper = [(-gap, one, one.cheaper) for gap, one in gaps[-1:] if -gap > least]
    for gap, outlay, sentence in dearer + cheaper:
        own, other = outlay.measure(road), outlay.measure(best)
        said.append(
            Message(sentence.template, money=Quantity(gap, Unit.MONEY), own=own, other=other)
        )
    return said

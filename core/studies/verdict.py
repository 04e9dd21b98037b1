"""The study of the ranking, in sentences."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..cost.terms import COST_LABELS
from ..model.alternative import Alternative
from ..model.scenario import Uncertainty
from ..text.messages import Message, Quantity, Unit
from ..text.names import road_label
from .swing import HEIGHT, Swing

_A_TIE = 0.5
_MOST_NAMED = 3


@dataclass(frozen=True, eq=False)
class Lead:
    """Of the cheapest road over the others."""

    road: Alternative
    second: Alternative
    threat: Alternative
    least: float
    """Over `threat`, with every value at its worst for `road`. No other lead is less."""
    least_apart: float
    """At the given prices, if the ground is out by another height under each road."""

    @property
    def holds(self) -> bool:
        return self.least > _A_TIE


def findings(lead: Lead, swings: Sequence[Swing], asked: Uncertainty) -> Iterator[Message]:
    if lead.second.objective - lead.road.objective < _A_TIE:
        one, other = road_label(lead.road.name), road_label(lead.second.name)
        yield Message("{one} and {other} cost the same.", one=one, other=other)
    else:
        turning = [swing for swing in swings if swing.turns]
        yield _verdict(lead, bool(turning))
        nearest = [swing for swing in swings if swing.is_within_double][:1]
        yield from map(_turn, turning[:_MOST_NAMED] or nearest)
        if not nearest:
            yield Message("No single price makes another road cheaper, even at zero or at double.")
    if lead.road.appraisal and lead.road.appraisal.is_objective:
        yield Message(
            "These are whole-life costs. The range of users' costs covers both their unit values "
            "and the traffic."
        )
    if lead.holds and lead.least_apart < 0:
        yield Message(
            "The order could still change if the DEM is too high under one road and too low "
            "under another."
        )
    yield Message(
        "The ranges are {share} either way for prices, and {height} for the ground's height.",
        share=Quantity(asked.prices, Unit.PERCENT, 0),
        height=Quantity(asked.height, Unit.HEIGHT),
    )
    for line, spread in asked.by_line:
        share = Quantity(spread, Unit.PERCENT, 0)
        yield Message('For "{line}" the range is {share}.', line=COST_LABELS[line], share=share)
    yield Message(
        "The roads were priced again as they stand, not designed again. At other prices, a road "
        "that is not among them may be cheaper still."
    )


def not_ranked(road: Alternative) -> Message:
    return Message("{name} is not ranked: it breaks a rule.", name=road_label(road.name))


def nothing_to_rank(admissible: str | None) -> Message:
    if admissible is None:
        return Message("No design meets every rule, so there is no ranking.")
    return Message(
        "Only {name} meets every rule, so there is no ranking to test.", name=road_label(admissible)
    )


def _verdict(lead: Lead, one_is_enough: bool) -> Message:
    gap = lead.second.objective - lead.road.objective
    values = {
        "name": road_label(lead.road.name),
        "second": road_label(lead.second.name),
        "gap": Quantity(gap, Unit.MONEY),
    }
    if lead.holds:
        return Message(
            "{name} costs {gap} less than {second}, and stays the cheapest with every "
            "price and the ground's height anywhere in their ranges.",
            **values,
        )
    if one_is_enough:
        return Message(
            "{name} costs {gap} less than {second}, but that is not certain: a single value within "
            "its range can make another road cheaper.",
            **values,
        )
    return Message(
        "{name} costs {gap} less than {second}. No single value within its range "
        "changes that, but several together can make {threat} cheaper.",
        threat=road_label(lead.threat.name),
        **values,
    )


def _turn(swing: Swing) -> Message:
    given, turn = swing.given, swing.turns_at or swing.given
    rises, rival, line = turn.value > given.value, road_label(swing.rival or ""), swing.label
    change = Quantity(abs(turn.value - given.value), given.unit)
    if swing.key == HEIGHT:
        said = (
            Message("{rival} is cheaper if the ground lies over {change} below the DEM."),
            Message("{rival} is cheaper if the ground lies over {change} above the DEM."),
        )
    elif given.unit is Unit.PERCENT:
        change = Quantity(change.value, Unit.PERCENT, 1)
        said = (
            Message('{rival} is cheaper if the prices of "{line}" fall by over {change}.'),
            Message('{rival} is cheaper if the prices of "{line}" rise by over {change}.'),
        )
    else:
        said = (
            Message(
                '{rival} is cheaper if the price of "{line}" falls from {given} to below {turn}.'
            ),
            Message(
                '{rival} is cheaper if the price of "{line}" rises from {given} to above {turn}.'
            ),
        )
    values = {"rival": rival, "line": line, "change": change, "given": given, "turn": turn}
    return Message(said[rises].template, **values)

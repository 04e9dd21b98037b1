"""What needs a planner's action at some place on a road."""

from __future__ import annotations

from dataclasses import dataclass

from ..evaluator.notes import road_notes
from ..model.alternative import Alternative
from ..model.check import Check
from ..model.result import Result
from ..studies import studies_of
from ..text.messages import Message, Station

BROKEN_RULE, SERIOUS_FINDING, DOUBTFUL_DATA = range(3)
"""From the most urgent down."""


@dataclass(frozen=True)
class Caution:
    urgency: int
    station: float
    """In metres from the start."""
    text: Message
    advice: Message | None = None

    def about(self, name: str) -> Message:
        """Its text, for the road as it is now called."""
        return Message(self.text.template, **{**self.text.values, "name": name})


def cautions(result: Result, road: Alternative) -> list[Caution]:
    """Its broken rules, the worst of each kind of serious finding, and notes that name a place."""
    found = [_breach(road, check) for check in road.broken]
    for one in studies_of(result).review(road).serious:
        station = road.design.stationing.station(one.station, 0)
        text = Message(
            "{name}: {finding} at {station}",
            name=road.name,
            finding=one.kind.label,
            station=station,
        )
        found.append(Caution(SERIOUS_FINDING, one.station, text, one.text))
    for note in road_notes([road], result.site, result.scenario):
        if isinstance(place := note.values.get("station"), Station):
            found.append(Caution(DOUBTFUL_DATA, place.distance, note))
    return found


def _breach(road: Alternative, check: Check) -> Caution:
    text = Message(
        '{name} breaks "{rule}" at {station}',
        name=road.name,
        rule=check.label,
        station=road.design.stationing.station(check.station or 0),
    )
    advice = None
    if check.limit and check.worst:
        advice = Message(
            "It has {worst}, and the limit is {limit}.", worst=check.worst, limit=check.limit
        )
    return Caution(BROKEN_RULE, check.station or 0, text, advice)

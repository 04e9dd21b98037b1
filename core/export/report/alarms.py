"""The red band on every page that shows a design which breaks a rule."""

from __future__ import annotations

from collections.abc import Sequence

from ...alternative import Alternative
from ...messages import Message, Quantity, Unit
from ..lettering import shorten
from .page import Page


def warn_of_broken_rules(page: Page, roads: Sequence[Alternative]) -> None:
    names = [shorten(road.name, 130, 10, bold=True) for road in roads if road.broken]
    if names:
        page.alarm(
            Message(
                "NOT ADMISSIBLE: {names}. A design that breaks a rule cannot be built as drawn, "
                "and its cost cannot be compared.",
                names=", ".join(names),
            )
        )


def list_broken_rules(page: Page, road: Alternative) -> None:
    breaches = [
        Message(
            '"{rule}" at {station}',
            rule=breach.label,
            station=Quantity(breach.station or 0, Unit.STATION),
        )
        for breach in road.broken
    ]
    if breaches:
        rules = "; ".join(map(page.voice.say, breaches))
        page.alarm(Message("NOT ADMISSIBLE. This design breaks: {rules}.", rules=rules))

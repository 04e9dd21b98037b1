"""The report being written: what its parts draw on, and the pages that they ask for."""

from __future__ import annotations

from math import inf
from typing import Callable

from ...model.alternative import Alternative
from ...model.result import Result
from ...studies import studies_of
from ...studies.sight import Shortfall
from ...text.messages import Formatter, Message
from ...text.names import road_label
from ..colours import road_colours
from .options import PAPERS
from .paper.flow import Flow
from .paper.lettering import shorten
from .paper.page import Page

_SIZES = {
    "A4": 841.89 + 595.28j,
    "A3": 1190.55 + 841.89j,
    "letter": 792 + 612j,
    "tabloid": 1224 + 792j,
}
_TITLE = 15.0


class Report:
    """`begin` is handed each new page, by when the one before is finished."""

    def __init__(
        self,
        result: Result,
        formatter: Formatter,
        paper: str,
        scale: float | None,
        begin: Callable[[Page], None],
    ) -> None:
        self.result, self.site, self.roads = result, result.site, result.alternatives
        self.colours = road_colours(self.roads)
        self.studies, self.formatter, self.scale = studies_of(result), formatter, scale
        self.paper, self._size, self._begin = PAPERS[paper], _SIZES[paper], begin

    def blank(self, road: Alternative | None = None, title: Message | None = None) -> Page:
        """A page that is not yet in the report. It warns of what its road, or any road, breaks."""
        page = Page(self._size, self.formatter, [one.name for one in self.roads], self.colours)
        if title:
            self._head(page, title, road)
        if road and road.broken:
            page.alarm(self._broken_rules(road))
        elif not road and any(one.broken for one in self.roads):
            page.alarm(self._broken_roads())
        return page

    def page(self, title: Message | None, road: Alternative | None = None) -> Page:
        page = self.blank(road, title)
        self._begin(page)
        return page

    def flow(
        self, title: Message, road: Alternative | None = None, least_width: float = inf
    ) -> Flow:
        return Flow(lambda: self.page(title, road), least_width)

    def name(self, road: Alternative) -> str:
        return self.formatter.say(road_label(road.name))

    def shortfalls(self, road: Alternative) -> tuple[Shortfall, ...]:
        sight = self.studies.sight(road)
        return sight.shortfalls if sight else ()

    def _head(self, page: Page, title: Message, road: Alternative | None) -> None:
        box = page.take_top(20, 7)
        place = complex(box.left, box.middle.imag)
        if road:
            page.badge(place + 10, self.roads.index(road), 10)
            room = box.width - 50 - page.width(title, _TITLE, True)
            name = shorten(self.name(road), room, _TITLE, True)
            place, title = place + 27, Message("{name}: {title}", name=name, title=title)
        page.text(place, title, _TITLE, bold=True)

    def _broken_roads(self) -> Message:
        return Message(
            "NOT ADMISSIBLE: {names}. A design that breaks a rule cannot be built as drawn, "
            "and its cost cannot be compared.",
            names=", ".join(
                self.formatter.say(short_name(road)) for road in self.roads if road.broken
            ),
        )

    def _broken_rules(self, road: Alternative) -> Message:
        breaches = [
            Message(
                '"{rule}" at {station}',
                rule=breach.label,
                station=road.design.stationing.station(breach.station or 0),
            )
            for breach in road.broken
        ]
        rules = "; ".join(map(self.formatter.say, breaches))
        return Message("NOT ADMISSIBLE. This design breaks: {rules}.", rules=rules)


def short_name(road: Alternative) -> Message | str:
    """For use in a sentence."""
    return road_label(shorten(road.name, 18, 1))

"""The report being written: what its parts draw on, and the pages that they ask for."""

from __future__ import annotations

from collections.abc import Iterator
from math import inf
from typing import Callable

from ...model.alternative import Alternative
from ...model.result import Result
from ...studies import studies_of
from ...studies.sight import Shortfall
from ...text.messages import Formatter, Message
from ...text.names import road_label
from ..colours import road_colours
from .cover import Cover
from .options import PAPER_SIZES, PAPERS
from .paper.flow import Flow
from .paper.lettering import shorten
from .paper.page import Page

_TITLE = 15.0
_HEAD, _UNDER_HEAD, _BETWEEN_PARTS = 20.0, 7.0, 16.0


class Report:
    """`begin` is handed each new page, by when the one before is finished."""

    def __init__(
        self,
        result: Result,
        formatter: Formatter,
        paper: str,
        scale: float | None,
        cover: Cover,
        begin: Callable[[Page], None],
    ) -> None:
        self.result, self.site, self.roads = result, result.site, result.alternatives
        self.colours = road_colours(self.roads)
        self.studies, self.formatter, self.scale = studies_of(result), formatter, scale
        self.paper, self._size, self._begin = PAPERS[paper], PAPER_SIZES[paper], begin
        self.cover = cover
        self._flowing: tuple[Page, str] | None = None
        """The page in hand with its warning, if a flow is on it."""

    def blank(self, road: Alternative | None = None, title: Message | None = None) -> Page:
        """A page that is not yet in the report. It warns of what its road, or any road, breaks."""
        names = [*(one.name for one in self.roads), self.formatter.say(self.cover.title)]
        page = Page(self._size, self.formatter, [*names, self.cover.author], self.colours)
        if title:
            self._head(page, title, road)
        if warning := self._warning(road):
            page.alarm(warning)
        return page

    def page(self, title: Message | None, road: Alternative | None = None) -> Page:
        page = self.blank(road, title)
        self._begin(page)
        self._flowing = None
        return page

    def flow(
        self,
        title: Message,
        road: Alternative | None = None,
        least_width: float = inf,
        keep: float = 150,
    ) -> Flow:
        """It goes on under the flow before it, if that has the same warning and leaves `keep`."""

        def pages() -> Iterator[Page]:
            warning = self.formatter.say(self._warning(road) or "")
            if self._flowing and self._flowing[1] == warning:
                page = self._flowing[0]
                if page.free.height >= _BETWEEN_PARTS + _HEAD + _UNDER_HEAD + keep:
                    page.take_top(_BETWEEN_PARTS)
                    page.shown.clear()
                    self._head(page, title, road)
                    yield page
            while True:
                page = self.page(title, road)
                self._flowing = page, warning
                yield page

        return Flow(pages(), least_width)

    def name(self, road: Alternative) -> str:
        return self.formatter.say(road_label(road.name))

    def shortfalls(self, road: Alternative) -> tuple[Shortfall, ...]:
        sight = self.studies.sight(road)
        return sight.shortfalls if sight else ()

    def _head(self, page: Page, title: Message, road: Alternative | None) -> None:
        box = page.take_top(_HEAD, _UNDER_HEAD)
        place = complex(box.left, box.middle.imag)
        if road:
            page.badge(place + 10, self.roads.index(road), 10)
            room = box.width - 50 - page.width(title, _TITLE, True)
            name = shorten(self.name(road), room, _TITLE, True)
            place, title = place + 27, Message("{name}: {title}", name=name, title=title)
        page.text(place, title, _TITLE, bold=True)

    def _warning(self, road: Alternative | None) -> Message | None:
        if road:
            return self._broken_rules(road) if road.broken else None
        return self._broken_roads() if any(one.broken for one in self.roads) else None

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

"""The road's start and end."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....core.site.terminals import TERMINALS
from ....core.text.messages import Message
from ...formatter import say
from ...projection import crs_definition, point_in
from ...snapshot import Snapshot
from ...widgets import paragraph
from ..fields.boxes import Flag
from ..fields.form import SHORT_LABELS, Form
from ..fields.problem import Problem
from .map_link import MapLink
from .place import Place
from .site_lookup import SiteLookup


class TerminalsForm(Form):
    def __init__(self, link: MapLink, lookup: SiteLookup) -> None:
        super().__init__(SHORT_LABELS)
        self._link, self._lookup = link, lookup
        start = Place(link, TERMINALS[0], link.add_marker("A", "#1b7837"))
        end = Place(link, TERMINALS[1], link.add_marker("B", "#b2182b", arrives=True))
        self.start = self.add("start", say("Start (A)"), start)
        self.tie_ticks = {start: self._tie_tick()}
        self.end = self.add("end", say("End (B)"), end)
        self.tie_ticks[end] = self._tie_tick()
        self._hint = self.place("", paragraph())
        start.button.picked.connect(self._go_on_to_the_end)
        for signal in (start.button.toggled, end.button.toggled):
            signal.connect(self._show_hint)
        self._show_hint()

    def clear(self) -> None:
        self._link.stop_picking()
        self.restore({})

    def distance(self) -> float | None:
        """The straight distance in the working CRS, or None unless both are on the terrain."""
        points = [place.point for place in (self.start, self.end) if place.point is not None]
        grid = self._lookup.grid(points) if len(points) == 2 else None
        start, end = (point_in(point, grid) for point in points) if grid else (None, None)
        return None if start is None or end is None else float(start.distance(end))

    def scenario_keys(self, snapshot: Snapshot) -> dict[str, Any]:
        extent, name = snapshot.extent, snapshot.terrain[0].name()
        points = {key: place.on(extent, name) for key, place in self.fields.items()}
        return {"crs": crs_definition(extent.crs()), **points}

    def problems(self) -> Iterator[Problem]:
        yield from self._lookup.problems(self.start)
        if not (self.start.is_blank() and self.end.is_blank()):
            yield from self._lookup.problems(self.end)
        if self.start.point is not None and self.start.state() == self.end.state():
            text = Message("The start and the end are the same point. Move one of them.")
            yield Problem(self.end, text)

    def _go_on_to_the_end(self) -> None:
        if self.end.point is None:
            self._link.pick_for(self.end.button)

    def _tie_tick(self) -> Flag:
        """For the terminal's `Tie` to show and to work."""
        tick = Flag(
            "", say("The new road takes the height, bearing and grade of the existing one.")
        )
        self.place(" ", tick)
        tick.setAccessibleName("")
        return tick

    def _show_hint(self) -> None:
        picking = [one.button for one in (self.start, self.end) if one.button.isChecked()]
        self._hint.setText("".join(button.toolTip() for button in picking))
        self.ask(self._hint, bool(picking))

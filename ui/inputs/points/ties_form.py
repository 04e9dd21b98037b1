"""The tie-ins of both ends, and whether their bearings suit the way between them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....core.site.terminals import TERMINALS, bearing_warning
from ...formatter import say
from ...projection import point_in
from ...snapshot import Snapshot
from ...widgets import heading, paragraph
from ..fields.form import Form, given
from ..fields.problem import Problem, Severity
from .map_link import MapLink
from .site_lookup import SiteLookup
from .terminals import TerminalsForm
from .ties import Tie
from .via import ViaRows


class TiesForm(Form):
    def __init__(
        self, terminals: TerminalsForm, via: ViaRows, rules: dict, link: MapLink, lookup: SiteLookup
    ) -> None:
        super().__init__()
        self._terminals, self._via, self._lookup = terminals, via, lookup
        self.place("", paragraph(say("Pick an end on a road to have these filled in.")))
        self.place("", heading(say("Start (A)")))
        self.start = self.add("start", "", Tie(terminals.start, terminals, rules, link, lookup))
        self.place("", heading(say("End (B)")))
        self.end = self.add("end", "", Tie(terminals.end, terminals, rules, link, lookup))

    def follow(self) -> None:
        self.start.follow()
        self.end.follow()

    def scenario_keys(self, snapshot: Snapshot) -> dict[str, Any]:
        """The terminals with their heights, and the bearings and grades that are set."""
        keys = self._terminals.scenario_keys(snapshot)
        for end, tie in self.fields.items():
            if tie.level.state() is not None:
                keys[end].append(tie.level.state())
            keys.update({f"{end}_bearing": tie.bearing.state(), f"{end}_grade": tie.grade.state()})
        return given(keys)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        for name, tie, leg in zip(TERMINALS, (self.start, self.end), self._outer_legs()):
            if (bearing := tie.bearing.state()) is not None:
                direction = 1j * np.exp(-1j * np.radians(bearing))
                if warning := bearing_warning(name, direction, leg):
                    yield Problem(tie.bearing, warning, Severity.WARNING)

    def _outer_legs(self) -> list[complex]:
        """The first and last straight line of the way from A to B, once both are on the terrain."""
        start, end = self._terminals.start.point, self._terminals.end.point
        grid = None if start is None or end is None else self._lookup.grid([start, end])
        if grid is None:
            return []
        points = (start, *(row.where.point for row in self._via.rows), end)
        placed = (point_in(point, grid) for point in points if point is not None)
        legs = np.diff([complex(point.x(), point.y()) for point in placed if point is not None])
        return [legs[0], legs[-1]]

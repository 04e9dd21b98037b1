"""The height, bearing and grade at either end: typed, or taken from an existing road."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsReferencedPointXY
from qgis.PyQt.QtWidgets import QPushButton

from ....core.model.setting import Setting
from ....core.text.messages import Message, Quantity, Unit
from ...formatter import formatter, say
from ...projection import point_in
from ...widgets import shrinkable
from ..fields.form import Form
from ..fields.problem import Problem, Severity
from ..fields.quantity_box import BearingBox, is_number
from .existing_road import RoadPoint, road_at
from .map_link import MapLink
from .place import Place
from .site_lookup import SiteLookup
from .terminals import TerminalsForm
from .via import HEIGHT

_BEARING = Setting(
    Message("Bearing"),
    Unit.BEARING,
    Message("Clockwise from grid north, in the direction of travel from A to B."),
    0,
    360,
)
_GRADE = Setting(
    Message("Grade"), Unit.PERCENT, Message("Positive climbs, on the way from A to B."), -0.3, 0.3
)
_SAME_PLACE = 50.0
"""Metres. A terminal that moves further is at another place, which its tie-in does not fit."""
_STEP = 10.0


class Tie(Form):
    """One terminal's tie-in, which is cleared when the terminal moves to another place.

    What a road has filled in follows the terminals and the rules, until it is typed over.
    """

    def __init__(
        self,
        terminal: Place,
        terminals: TerminalsForm,
        rules: dict,
        link: MapLink,
        lookup: SiteLookup,
    ) -> None:
        super().__init__()
        self._terminal, self._ends = terminal, (terminals.start, terminals.end)
        self._rules, self._link, self._lookup = rules, link, lookup
        self._terminals, self.tick = terminals, terminals.tie_ticks[terminal]
        self.level = self.add_quantity("height", HEIGHT, unset=say("On the ground"))
        bearing = BearingBox(_BEARING, unset=say("Any"))
        self.bearing = self.add("bearing", formatter().say(_BEARING.label), bearing)
        self.grade = self.add_quantity("grade", _GRADE, unset=say("Any"))
        self.flip = self.place(" ", shrinkable(QPushButton(say("Flip"))))
        self.flip.setAccessibleName("")
        self.flip.setToolTip(say("Follows the same line the other way."))
        self.tick.clicked.connect(self._switch)
        terminal.dragged.connect(self._note_drag)
        terminal.placed.connect(self._look_for_road)
        self.flip.clicked.connect(self._flip)
        self._road: RoadPoint | None = None
        self._taken: dict[Any, float | None] = dict.fromkeys(self.fields.values())
        self._is_oriented = False
        self._offer: tuple[QgsReferencedPointXY, RoadPoint] | None = None
        """Where the mouse put the terminal, and the road that was there."""
        self._stays_tied = False
        self._given_at: QgsReferencedPointXY | None = None
        """Where the terminal was when the tie-in got its values."""
        self._cleared_at: QgsReferencedPointXY | None = None

    def restore(self, state: Any) -> None:
        self._road, self._taken = None, dict.fromkeys(self._taken)
        self._given_at = self._cleared_at = None
        super().restore(state)

    def follow(self) -> None:
        """Brings the values and the map's arrow up to date. To be called after any edit."""
        self._clear_if_moved()
        if self._road is not None and self._terminal.point is not self._road.place:
            self._road = None
            self._fill(None, None, None)
        has_bearing = self._road is not None or self.bearing.state() is not None
        grid = self._working_crs(self._terminal.point) if has_bearing else None
        if self._road is not None and grid is not None:
            self._fill_from(self._road, grid)
            self._given_at = self._terminal.point
        point, bearing, ahead = self._terminal.point, self.bearing.state(), None
        if grid is not None and bearing is not None:
            here = QgsReferencedPointXY(point_in(point, grid), grid)
            ahead = point_in(_ahead(here, bearing), self._link.crs())
        self._terminal.marker.aim_at(ahead)
        self.flip.setEnabled(bearing is not None or self.grade.state() is not None)
        self._show_tick()

    def problems(self) -> Iterator[Problem]:
        road, grade, (least, most) = self._road, self.grade.state(), self._grades()
        limits = {"least": Quantity(least, Unit.PERCENT), "most": Quantity(most, Unit.PERCENT)}
        if road is not None and road.height is None:
            text = Message("Neither the line nor the terrain has heights there.")
            yield Problem(self.level, text, Severity.WARNING)
        if warning := self._lookup.height_warning(self._terminal, self.level.state()):
            yield Problem(self.level, warning, Severity.WARNING)
        if self._cleared_at is not None and self._cleared_at is self._terminal.point:
            text = Message(
                "The {terminal} point has moved, so its tie-in was cleared.",
                terminal=self._terminal.name,
            )
            yield Problem(self._terminal, text, Severity.WARNING)
        if grade is not None and not least <= abs(grade) <= most:
            text = Message(
                "The rules allow a grade of {least} to {most}, up or down. Change the grade at the "
                "{terminal}, clear it, or relax the rule.",
                terminal=self._terminal.name,
                **limits,
            )
            yield Problem(self.grade, text)
        own = road.grade if road is not None and grade == self._taken[self.grade] else None
        if own is not None and not least <= abs(own) <= most:
            text = Message(
                "The existing road's grade is {grade}, but the rules allow {least} to {most}, "
                "up or down, so the nearest is used.",
                grade=Quantity(own, Unit.PERCENT),
                **limits,
            )
            yield Problem(self.grade, text, Severity.WARNING)

    def _clear_if_moved(self) -> None:
        point = self._terminal.point
        if not self.state():
            self._given_at = None
            return
        self._cleared_at = None
        grid = None if point is None else self._lookup.grid([point])
        if grid is None:  # Off the terrain, as it is while its coordinates are being typed.
            return
        if self._given_at is None:
            self._given_at = point
        before, now = point_in(self._given_at, grid), point_in(point, grid)
        if before is None or before.distance(now) > _SAME_PLACE:
            self.restore({})
            self._cleared_at = point

    def _grades(self) -> tuple[float, float]:
        states = (self._rules[key].state() for key in ("min_tied_grade", "min_grade"))
        return next(filter(is_number, states), 0), self._rules["max_grade"].state()

    def _working_crs(self, own: QgsReferencedPointXY | None) -> QgsCoordinateReferenceSystem | None:
        if own is None:
            return None
        points = [own if end is self._terminal else end.point for end in self._ends]
        placed = [point for point in points if point is not None]
        return self._lookup.grid(placed) or self._lookup.grid([own])

    def _offered_road(self) -> RoadPoint | None:
        if self._offer is None:
            return None
        click, road = self._offer
        return road if any(self._terminal.point is one for one in (click, road.place)) else None

    def _show_tick(self) -> None:
        road = self._offered_road()
        text = say("Tied in") if road is None else say("Tie in to {road}", road=road.name)
        self.tick.setText(text.replace("&", "&&"))
        self.tick.setChecked(bool(self.state()))
        self._terminals.ask(self.tick, road is not None or self.tick.isChecked())

    def _note_drag(self) -> None:
        self._stays_tied = self.bearing.state() is not None

    def _look_for_road(self) -> None:
        """Offers the tie-in. A terminal that is dragged along its road keeps it unasked."""
        click = self._terminal.point
        grid = self._working_crs(click)
        road = None if grid is None else road_at(self._link.canvas, click, grid, self._lookup)
        self._offer = None if road is None else (click, road)
        if self._stays_tied and road is not None:
            self._switch(True)
        self._stays_tied = False
        self._show_tick()

    def _switch(self, is_on: bool) -> None:
        road = self._offered_road()
        self.restore({})
        if is_on and road is not None:
            self._terminal.set_point(road.place)
            self._road, self._is_oriented = road, False
        self.edited.emit()

    def _fill_from(self, road: RoadPoint, grid: QgsCoordinateReferenceSystem) -> None:
        start, end = (end.point for end in self._ends)
        bearing = _bearing(road.place, _ahead(road.place, road.bearing), grid)
        if not self._is_oriented and start is not None and end is not None:
            self._is_oriented = True
            if math.cos(math.radians(bearing - _bearing(start, end, grid))) < 0:
                self._road, bearing = (road := road.reversed()), bearing + 180
        (least, most), grade = self._grades(), road.grade
        if grade is not None:
            grade = math.copysign(min(max(round(abs(grade), 4), least), most), grade)
        height = None if road.height is None else round(road.height, 2)
        self._fill(height, round(bearing % 360, 3), grade)

    def _fill(self, *values: float | None) -> None:
        for box, value in zip(self.fields.values(), values):
            if box.state() == self._taken[box] != value:
                box.restore(value)
                self._taken[box] = box.state()

    def _flip(self) -> None:
        bearing, grade = self.bearing.state(), self.grade.state()
        if bearing not in (None, self._taken[self.bearing]):
            self.bearing.restore((bearing + 180) % 360)
        if grade not in (None, self._taken[self.grade]):
            self.grade.restore(-grade)
        if self._road is not None:
            self._road, self._is_oriented = self._road.reversed(), True
        self.edited.emit()


def _ahead(point: QgsReferencedPointXY, bearing: float) -> QgsReferencedPointXY:
    return QgsReferencedPointXY(point.project(_STEP, bearing), point.crs())


def _bearing(
    start: QgsReferencedPointXY, end: QgsReferencedPointXY, grid: QgsCoordinateReferenceSystem
) -> float:
    first, second = (point_in(point, grid) or QgsPointXY() for point in (start, end))
    return float(first.azimuth(second))
